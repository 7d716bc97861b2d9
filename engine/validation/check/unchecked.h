#pragma once

#include "engine/validation/check/result.h"

namespace ontogauge::validation {

/// Returns warnings about the constraints that checked nothing, and about a run that did so. `idle` is by constraint:
/// true if no object matches its condition, even outside the scope of the check.
[[nodiscard]] Diagnostics findUnchecked(const Result& result, const std::vector<bool>& idle);

/// True for a constraint in free SPARQL, which only a store can run.
[[nodiscard]] bool isFreeQuery(const Model& model, const Constraint& constraint);

} // namespace ontogauge::validation
