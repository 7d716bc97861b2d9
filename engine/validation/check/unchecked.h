#pragma once

#include "engine/validation/check/result.h"

namespace ontogauge::validation {

/// Returns warnings about the constraints that checked nothing, and about a run that did so. `idle` is by constraint:
/// true if no object matches its condition, even outside the scope of the check.
[[nodiscard]] Diagnostics findUnchecked(const Result& result, const std::vector<bool>& idle);

} // namespace ontogauge::validation
