#pragma once

#include "engine/base/containers.h"
#include "engine/rdf/graph/term.h"
#include "engine/reasoner/layer.h"

namespace ontogauge::reasoner {

/// The entailed subclass relation between the named classes of an ontology.
class ClassHierarchy {
public:
    /// `supers` may come in any order, and must not hold the class itself.
    void add(TermId named, std::vector<TermId> supers, bool satisfiable);

    /// Sorted; equivalent classes are among them, the class itself and `owl:Thing` are not.
    [[nodiscard]] std::span<const TermId> supers(TermId named) const { return listAt(m_supers, named); }
    [[nodiscard]] bool isSub(TermId sub, TermId super) const { return std::ranges::binary_search(supers(sub), super); }
    [[nodiscard]] bool isUnsatisfiable(TermId named) const { return m_unsatisfiable.contains(named); }
    [[nodiscard]] std::vector<TermId> equivalents(TermId named) const;
    /// Its direct superclasses: not equivalent to it, and with none in between.
    [[nodiscard]] std::vector<TermId> parents(TermId named) const;

private:
    IdMap<TermId, std::vector<TermId>> m_supers;
    IdSet<TermId> m_unsatisfiable;
};

} // namespace ontogauge::reasoner
