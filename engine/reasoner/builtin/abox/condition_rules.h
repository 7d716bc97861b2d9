#pragma once

#include "engine/reasoner/builtin/abox/abox.h"

namespace ontogauge::reasoner {

// The rules that give the subject of a property assertion a type from that assertion alone. They keep no state.

/// For the pairs whose value v is a literal:
/// - cls-hv2: x p v  ⟹  x type (p value v)
/// - cls-svf1: x p v, v is in the data range D  ⟹  x type (p some D)
void applyDataConditions(ABox& abox, Role role, const PairSet& pairs);

/// x p x  ⟹  x type (p Self). prp-irp follows, as an irreflexive p is normalised to `p Self ⊑ Nothing`.
void applyHasSelfCondition(ABox& abox, TermId property, const PairSet& pairs);

} // namespace ontogauge::reasoner
