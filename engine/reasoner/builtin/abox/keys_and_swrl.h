#pragma once

#include "engine/reasoner/builtin/abox/abox.h"

namespace ontogauge::reasoner {

/// Matches each key and each DL-safe SWRL rule against the whole ABox, in the order of the axioms. Returns whether a
/// rule concluded a new `differentFrom`. Any other conclusion shows as pending work in the part that it was added to.
[[nodiscard]] bool applyKeysAndSwrlRules(ABox& abox);

} // namespace ontogauge::reasoner
