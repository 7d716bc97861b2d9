#pragma once

#include <map>

#include "engine/rdf/graph/stable_ids.h"
#include "engine/rdf/graph/statement.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// The terms and triples fetched from a store about the violating objects. They are added to the graph of the files, so
/// that findings have labels and classes. Until then, terms are identified by the numbers from `addTerm`.
class StoreExcerpt {
public:
    std::uint32_t addTerm(const Node& node);
    /// As `addTerm`, and also types the node as `owl:Thing` unless it is a literal.
    std::uint32_t addObject(const Node& node);
    /// As `addTerm`, and also lists an IRI among the objects, without making it an individual.
    std::uint32_t addDescribed(const Node& node);
    void add(const Statement& statement);
    /// Records a statement about a blank node for `stableIds`. It is not added to the graph.
    void addToIdentity(Statement statement);

    [[nodiscard]] bool hasObject(const Node& node) const { return m_objects.contains(node); }
    /// Whether some object is neither a blank node nor among `namedObjects`.
    [[nodiscard]] bool hasInvalidIri() const;
    /// Returns the objects that have a valid IRI, each in angle brackets.
    [[nodiscard]] std::vector<std::string> namedObjects() const;
    /// Adds everything to the builder's current source, and returns the id of each term, by number.
    [[nodiscard]] std::vector<TermId> addTo(GraphBuilder& graph) const;
    /// Returns the ids for `graph`, to which `addTo` gave `ids`. A blank node of the store gets the id that it would
    /// have if the store's statements were in a file.
    [[nodiscard]] std::shared_ptr<const StableIds> stableIds(std::shared_ptr<const Graph> graph,
                                                             std::span<const TermId> ids) const;

private:
    std::map<Node, std::uint32_t> m_numbers;
    std::vector<const Node*> m_terms; ///< By number.
    std::set<Node> m_objects;
    std::vector<std::array<std::uint32_t, 3>> m_statements;
    Statements m_identities;
};

} // namespace ontogauge::validation
