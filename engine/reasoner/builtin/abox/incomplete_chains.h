#pragma once

#include "engine/reasoner/builtin/abox/materialiser.h"

namespace ontogauge::reasoner {

/// The property chains that may relate two individuals by a path that goes out to an implied value and comes back.
/// Such a relation is drawn only where the way out and the way back are the two steps of one chain. If `facts`, which
/// must have run, gave up on paths, they are all the chains.
[[nodiscard]] std::vector<AxiomId> incompleteChains(const Materialiser& materialiser);

} // namespace ontogauge::reasoner
