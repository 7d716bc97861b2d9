#pragma once

#include "engine/reasoner/konclude/konclude.h"
#include "engine/validation/constraints/model.h"

namespace ontogauge::validation {

/// For an ontology that the DL reasoner found inconsistent: an error that says so, and then one for each statement of a
/// justification. That is a set of statements that contradict each other, and do not once any of them is removed. If
/// Konclude fails or runs out of time first, the set may be larger than that, or the errors say that none was found.
[[nodiscard]] Diagnostics explainInconsistency(const Model& model, const Konclude& konclude, const Job& job);

} // namespace ontogauge::validation
