#pragma once

#include "engine/authoring/hierarchy/diagram.h"

namespace ontogauge::authoring {

/// The siblings that something is known to be in both of: a class, an individual, or a value that a restriction
/// implies.
class SiblingOverlaps {
public:
    struct Overlap {
        TermId sibling;
        TermId witness; ///< The common subclass or instance; `noTerm` for an implied value.
    };

    /// `parents` has the classes to look at, each with the parents under which it has siblings. `closure` is of the
    /// diagram's review, by a reasoner that finds clashes.
    SiblingOverlaps(const Diagram& diagram, const Closure& closure, const IdMap<TermId, std::vector<TermId>>& parents,
                    const Job& job);

    [[nodiscard]] std::span<const Overlap> of(TermId named) const { return listAt(m_overlaps, named); }

private:
    IdMap<TermId, std::vector<Overlap>> m_overlaps;
};

} // namespace ontogauge::authoring
