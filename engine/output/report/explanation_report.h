#pragma once

#include "engine/output/layer.h"
#include "engine/validation/review/review.h"

#include <iosfwd>

namespace ontogauge::output {

/// Writes, as indented text, why an object passes or violates each constraint that checks it, and its clashes; with
/// `inferences`, also why each thing that was inferred of it holds.
void writeExplanations(const Review& review, TermId focus, bool inferences, std::ostream& out);

} // namespace ontogauge::output
