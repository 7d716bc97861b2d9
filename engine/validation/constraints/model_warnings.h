#pragma once

#include "engine/validation/constraints/model.h"

namespace ontogauge::validation {

/// What can be told before reasoning: terms that only constraints name, and input that will have no effect.
[[nodiscard]] Diagnostics findModelWarnings(const Model& model);

} // namespace ontogauge::validation
