#pragma once

#include "engine/validation/review/comparison.h"

namespace ontogauge::validation {

/// Sets `isGone` for each of `comparison.fixed` whose object was deleted. See "Fixed or gone" in docs/reports.md.
void markDeletions(const Review& review, Comparison& comparison, const Job& job);

} // namespace ontogauge::validation
