#pragma once

#include "engine/reasoner/builtin/normalise/rule_base.h"

namespace ontogauge::reasoner {

/// The transitive properties, sorted, that would have over `mostPaths` pairs and can do with their steps alone: no
/// axiom needs to see each pair of them, or of a property above them. `rules` must have its axioms and its role box.
[[nodiscard]] std::vector<TermId> chooseUnmaterialised(const RuleBase& rules, std::size_t mostPaths);

/// The unstored roles, read either way, whose paths belong to this one.
[[nodiscard]] std::vector<Role> unmaterialisedSubRoles(const RuleBase& rules, Role role);

} // namespace ontogauge::reasoner
