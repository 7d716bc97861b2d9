#pragma once

#include "engine/reasoner/builtin/abox/abox.h"

namespace ontogauge::reasoner {

/// The contradictions among the individuals of a complete ABox. These are the rules of OWL 2 RL that conclude `false`.
/// They run last and derive nothing, so a clash makes nothing else true.
[[nodiscard]] std::vector<Clash> findClashes(const ABox& abox);

} // namespace ontogauge::reasoner
