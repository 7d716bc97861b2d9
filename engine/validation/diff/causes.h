#pragma once

#include "engine/validation/diff/side.h"

namespace ontogauge::validation {

/// Proves entailments of one side, and returns for each the changed axioms that its proof uses, sorted. The object of
/// a subsumption may be `owl:Nothing`. It reasons again, but only about the classes that the proofs need.
[[nodiscard]] std::vector<std::vector<ChangeIndex>> findCauses(const Side& side, std::span<const Entailment> goals,
                                                               const Job& job);

} // namespace ontogauge::validation
