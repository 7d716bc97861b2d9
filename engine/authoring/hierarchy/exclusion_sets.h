#pragma once

#include "engine/authoring/hierarchy/diagram.h"

namespace ontogauge::authoring {

/// Siblings that can be made pairwise disjoint with no clash.
struct ExclusionSet {
    /// A sibling that breaks the pattern, and is in none of the parent's sets.
    struct LeftOut {
        TermId named;
        TermId rival = noTerm;   ///< A member that it overlaps with; `noTerm` if only a trial showed a clash.
        TermId witness = noTerm; ///< Their common subclass or instance; `noTerm` for an implied value.
    };

    TermId parent;
    std::vector<TermId> members; ///< Sorted by name.
    /// How many pairs of classes would become disjoint that are now related by neither subclass nor exclusion.
    std::uint64_t pairs = 0;
    std::vector<LeftOut> leftOut; ///< Only in a parent's first set.
};

/// Proposes sets of the project's own classes for the parents that break the Subclass ODP in a diagram of subclass
/// links. The parent whose sets settle the most pairs comes first. The reasoner has tried all the sets together, so any
/// choice among them or their members brings no clash and no unsatisfiable class that it can find. It is the review's
/// DL reasoner, or else the built-in OWL one. Throws Cancelled, and InputError if the DL reasoner fails.
[[nodiscard]] std::vector<ExclusionSet> proposeExclusions(const Diagram& diagram, const Job& job = {});

} // namespace ontogauge::authoring
