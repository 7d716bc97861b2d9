#pragma once

#include "engine/base/containers.h"
#include "engine/rdf/graph/graph.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// A directed graph of terms in which each link is a statement, such as from a class up to its superclass. Cycles are
/// allowed. Immutable.
class LinkGraph {
public:
    struct Link {
        TermId from;
        TermId to;
        TripleId statement = noTriple;
    };

    /// Of several links between the same two terms, the one with the least statement is kept.
    explicit LinkGraph(std::vector<Link> links = {});
    /// The asserted statements of one property, from subject to object, or the other way if `backward`.
    [[nodiscard]] static LinkGraph of(const Graph& graph, TermId property, bool backward = false);

    /// Sorted by their two ends.
    [[nodiscard]] std::span<const Link> links() const { return m_links; }
    [[nodiscard]] std::span<const Link> from(TermId term) const;
    /// Returns `starts` and every term that links lead to from them, the nearest first.
    [[nodiscard]] std::vector<TermId> reached(std::vector<TermId> starts) const;
    /// The statements of a shortest path. Empty if there is none, or the terms are the same.
    [[nodiscard]] std::vector<TripleId> path(TermId start, TermId end) const;
    /// Whether each term can be reached from the other. A term is on a cycle with itself.
    [[nodiscard]] bool areOnOneCycle(TermId a, TermId b) const;
    /// Every term of a link. Apart from cycles, a link's `to` comes before its `from`.
    [[nodiscard]] std::span<const TermId> topDown() const { return m_topDown; }

private:
    void findCycles();

    std::vector<Link> m_links;
    IdMap<TermId, TermId> m_cycles; ///< For each term: one fixed member of its strongly connected component.
    std::vector<TermId> m_topDown;
};

} // namespace ontogauge::validation
