#pragma once

#include "engine/reasoner/builtin/normalise/role_box.h"

#include <set>

namespace ontogauge::reasoner {

/// The last steps of the chains that imply a role, and of those that imply these; or, with `anyStep`, all their steps.
/// Transitivity adds none.
[[nodiscard]] std::set<Role> stepsInto(const RoleBox& roles, Role role, bool anyStep);

} // namespace ontogauge::reasoner
