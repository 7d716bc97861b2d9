#pragma once

#include "engine/reasoner/layer.h"

/// Validation: constraints in every language, checking them, explaining the verdicts, and the review that holds it all.
namespace ontogauge::validation {
using namespace reasoner;
} // namespace ontogauge::validation
