#pragma once

#include "engine/reasoner/builtin/normalise/role_box.h"

#include <set>

namespace ontogauge::reasoner {

/// The roles with which a path that implies `role` can end: given p ∘ q ⊑ r and s ∘ t ⊑ q, they are q and t for r. With
/// `anyStep`, the roles anywhere on such a path. Transitivity axioms are ignored.
[[nodiscard]] std::set<Role> stepsInto(const RoleBox& roles, Role role, bool anyStep);

/// The role, and each role that can be a step of a path that implies it.
[[nodiscard]] std::set<Role> stepsOfPaths(const RoleBox& roles, Role role);

} // namespace ontogauge::reasoner
