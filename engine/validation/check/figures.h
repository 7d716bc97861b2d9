#pragma once

#include "engine/validation/check/result.h"

namespace ontogauge::validation {

/// Works out the completeness of the whole and of each class from the verdicts. If there is a `scope`, only the
/// objects in it count.
void addFigures(Result& result, const std::optional<Nodes>& scope, const PairSet& atFault, const Job& job);

} // namespace ontogauge::validation
