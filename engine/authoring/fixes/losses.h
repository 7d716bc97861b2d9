#pragma once

#include "engine/authoring/fixes/diagnosis.h"

#include <string>

namespace ontogauge::authoring {

/// What the removal of some axioms does to the whole ontology, by the built-in reasoner.
struct Losses {
    /// The subclass links, disjointness and types between named terms that no longer follow, apart from the axioms
    /// themselves. Only the first few, in Manchester syntax.
    std::vector<std::string> shown;
    std::size_t count = 0;
    std::size_t heirs = 0;          ///< The subclasses that inherited a restriction or a disjointness from the axioms.
    std::size_t contradictions = 0; ///< How many fewer clashes of individuals there are.
    std::vector<TermId> cleared;    ///< The classes that become satisfiable.
    std::vector<TermId> remaining;  ///< The classes under the clash's root cause that have another reason to be empty.
};

/// Reasons over the whole ontology again. Throws Cancelled.
[[nodiscard]] Losses lossesOf(const Review& review, const ClashReport& clash, std::span<const TripleId> removed,
                              const Job& job = {});

} // namespace ontogauge::authoring
