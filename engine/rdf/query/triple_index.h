#pragma once

#include "engine/rdf/graph/graph.h"

#include <memory>

namespace ontogauge::rdf::query {

/// Two terms of a triple. Which two depends on the list that it is in.
struct Edge {
    TermId from;
    TermId to;

    auto operator<=>(const Edge&) const = default;
};

/// Distinct edges, sorted, with a table that finds those from a node in constant time.
class EdgeList {
public:
    EdgeList() = default;
    /// `edges` may be in any order and have repeats.
    explicit EdgeList(std::vector<Edge> edges);

    [[nodiscard]] std::span<const Edge> all() const { return m_edges; }
    [[nodiscard]] std::span<const Edge> from(TermId node) const;
    [[nodiscard]] bool contains(Edge edge) const;
    /// The number of distinct nodes that have an edge.
    [[nodiscard]] std::size_t sources() const { return m_sources; }

private:
    [[nodiscard]] std::span<const Edge> bucketOf(TermId node) const;

    std::vector<Edge> m_edges;
    std::vector<std::uint32_t> m_bucketStarts; ///< Bucket n has the nodes whose id, shifted right, is n.
    std::uint32_t m_shift = 0;
    std::size_t m_sources = 0;
};

enum class Direction : std::uint8_t { Forward, Backward };

[[nodiscard]] constexpr Direction opposite(Direction direction)
{
    return direction == Direction::Forward ? Direction::Backward : Direction::Forward;
}

/// A set of triples as queries read it. It is cheap to make, as each list is built when it is first used. Safe to read
/// from any thread.
class TripleIndex {
public:
    /// Returns the (subject, object) pairs of a predicate, in any order. It is called once for each, on any thread.
    using Supplier = std::function<std::vector<Edge>(TermId predicate)>;
    using Shared = std::shared_ptr<const TripleIndex>;

    TripleIndex(std::vector<TermId> predicates, Supplier supplier);
    TripleIndex(const TripleIndex&) = delete;
    TripleIndex(TripleIndex&&) = delete;
    TripleIndex& operator=(const TripleIndex&) = delete;
    TripleIndex& operator=(TripleIndex&&) = delete;
    ~TripleIndex();

    /// The triples that are written in the files from `firstFile` up to `endFile`, which are indices into
    /// `Graph::files`.
    [[nodiscard]] static Shared of(std::shared_ptr<const Graph> graph, std::size_t firstFile = 0,
                                   std::size_t endFile = SIZE_MAX);
    /// The given triples. Their places are ignored.
    [[nodiscard]] static Shared of(std::span<const Triple> triples);
    /// The triples that are in any of `parts`.
    [[nodiscard]] static Shared unionOf(std::vector<Shared> parts);

    /// Sorted. Some may have no triple.
    [[nodiscard]] std::span<const TermId> predicates() const { return m_predicates; }
    /// Forward: from subject to object. Backward: from object to subject.
    [[nodiscard]] const EdgeList& edges(TermId predicate, Direction direction = Direction::Forward) const;
    /// Forward: from each subject to its predicates. Backward: from each object to its predicates.
    [[nodiscard]] const EdgeList& predicatesByNode(Direction direction) const;
    /// The number of triples. This builds the forward list of every predicate.
    [[nodiscard]] std::size_t size() const;

private:
    struct Lists;

    std::vector<TermId> m_predicates;
    Supplier m_supplier;
    mutable std::vector<Lists> m_lists; ///< By index into `m_predicates`, then one for `predicatesByNode`.
};

/// The graphs that a query runs over (SPARQL 1.1 §13). They share one table of terms.
struct Dataset {
    struct NamedGraph {
        std::string iri;
        TripleIndex::Shared triples;
    };

    std::shared_ptr<const TermTable> terms;
    TripleIndex::Shared defaultGraph;
    std::vector<NamedGraph> named;
};

} // namespace ontogauge::rdf::query
