#pragma once

#include "engine/base/text.h"
#include "engine/rdf/graph/graph.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// Looks up the parts of `og:` records in a graph. The readers of answers and of review notes are built on it.
class RecordGraph {
public:
    explicit RecordGraph(const Graph& graph) : m_graph(graph) {}

    /// Returns the `rdf:type` triples of the records of an `og:` class, in file order.
    [[nodiscard]] std::vector<Triple> findRecords(std::string_view type) const;
    /// The statements about the records, and about the blank nodes and the agents that only they refer to.
    [[nodiscard]] std::vector<TripleId> spelling(std::span<const Triple> heads) const;

protected:
    [[nodiscard]] const Graph& graph() const { return m_graph; }
    // These give `noTerm`, or nothing, for what the graph lacks, and accept `noTerm`.
    [[nodiscard]] TermId og(std::string_view name) const;
    [[nodiscard]] TermId prov(std::string_view name) const;
    [[nodiscard]] std::span<const Triple> values(TermId node, TermId property) const;
    [[nodiscard]] TermId value(TermId node, TermId property) const;
    [[nodiscard]] std::string text(TermId term) const;
    /// The label of the agent that a record is attributed to, or else the agent's own text.
    [[nodiscard]] std::string authorOf(TermId record) const;

    [[noreturn]] void fail(Place place, const std::string& message) const;

private:
    [[nodiscard]] bool isPart(const Triple& link) const;

    const Graph& m_graph;
};

} // namespace ontogauge::validation
