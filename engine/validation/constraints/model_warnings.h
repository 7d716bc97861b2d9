#pragma once

#include "engine/validation/constraints/model.h"

namespace ontogauge::validation {

/// Returns the warnings that need no reasoning: terms that occur only in constraints, and input that has no effect.
[[nodiscard]] Diagnostics findModelWarnings(const Model& model);

} // namespace ontogauge::validation
