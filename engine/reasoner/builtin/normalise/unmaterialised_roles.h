#pragma once

#include "engine/reasoner/builtin/normalise/rule_base.h"

namespace ontogauge::reasoner {

/// The transitive properties, sorted, whose closure need not be materialised: it would have over `mostPaths` pairs, and
/// no rule needs each pair of it or of a super-property. `rules` must have its axioms and its role box.
[[nodiscard]] std::vector<TermId> chooseUnmaterialised(const RuleBase& rules, std::size_t mostPaths);

/// The unmaterialised properties, and their inverses, that are sub-roles of this one.
[[nodiscard]] std::vector<Role> unmaterialisedSubRoles(const RuleBase& rules, Role role);

} // namespace ontogauge::reasoner
