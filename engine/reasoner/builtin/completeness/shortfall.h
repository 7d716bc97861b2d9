#pragma once

#include "engine/reasoner/builtin/abox/materialiser.h"

#include <set>

namespace ontogauge::reasoner {

/// The parts of Horn axioms that the reasoner may not have used in full. `RuleBase::partlyUsed` has the other axioms.
struct Shortfall {
    /// The chains, and the axioms in which one of the atoms occurs or which were normalised to one, as a functional
    /// property is to `max 1`.
    [[nodiscard]] std::vector<AxiomId> axioms(const RuleBase& rules) const;
    [[nodiscard]] bool includes(const Shortfall& other) const
    {
        return std::ranges::includes(atoms, other.atoms) && std::ranges::includes(chains, other.chains);
    }

    std::set<Atom> atoms;
    std::set<AxiomId> chains;
};

/// The reasoner is complete if what it derived is a model of the axioms, since then nothing else is entailed. That
/// holds for individuals with trees of anonymous successors below them, which is all that Horn-SHIQ needs. So this
/// looks at every part of the `LeastModel` that is anything else: a link to a nominal, a `Self` loop, a path of a
/// chain, a data value. Each must meet a condition under which the rules are known to cover it, or it is part of the
/// shortfall.
///
/// The materialiser must have run. `classes` are the saturated contexts of the classes whose superclasses are wanted.
[[nodiscard]] Shortfall findShortfall(const Materialiser& materialiser, std::span<const ContextId> classes = {});

/// What Konclude has been seen to miss as well: a choice among data values, and a maximum that merges an anonymous
/// successor with an individual or with itself. This looks in every context, the cases of a union included.
[[nodiscard]] Shortfall findKoncludeShortfall(const ABox& abox, std::span<const ContextId> classes);

} // namespace ontogauge::reasoner
