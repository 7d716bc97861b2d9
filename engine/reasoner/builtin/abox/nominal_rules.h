#pragma once

#include "engine/reasoner/builtin/abox/abox.h"

namespace ontogauge::reasoner {

// The rules that pass types between an individual a and the contexts that hold its nominal {a}. They keep no state.

/// From contexts to the individual: x type (p some ({a} and B))  ⟹  a type B. The successor may be at any depth. It
/// must be reachable from an individual, as otherwise it need not exist.
void addTypesFromNominalSuccessors(ABox& abox);

/// From the individual to contexts: M ⊑ {a}, a type B  ⟹  M ⊑ B. Returns whether a nominal got a new type. If so, the
/// contexts are saturated again, each individual that may be affected has a change queued, and all that was cached
/// about contexts is stale.
[[nodiscard]] bool addTypesToNominalContexts(ABox& abox);

} // namespace ontogauge::reasoner
