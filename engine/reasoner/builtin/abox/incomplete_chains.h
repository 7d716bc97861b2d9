#pragma once

#include "engine/reasoner/builtin/abox/materialiser.h"

namespace ontogauge::reasoner {

/// The property chains whose conclusions may be incomplete, because a path can leave an individual for an anonymous
/// successor and come back. `RuleBase::Loop` finds the case of two steps: with p ∘ inverse p ⊑ r, x type (p some A)
/// gives x r x. A longer way out or back is not followed. If the materialiser, which must have run, gave up on paths,
/// every chain is listed.
[[nodiscard]] std::vector<AxiomId> incompleteChains(const Materialiser& materialiser);

} // namespace ontogauge::reasoner
