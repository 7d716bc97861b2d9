#pragma once

#include "tests/support/layer.h"

// Each fills the table of a test of `ManchesterDocumentTest`. In its texts, a backtick stands for a double quote.

namespace ontogauge::testing {

/// Frames, the same axioms in functional syntax but for the declarations, and a part of the warning, if there is one.
void addFrameCases();
/// Frames that start on line 2, the place of their error, and a part of its message.
void addFrameErrorCases();

} // namespace ontogauge::testing
