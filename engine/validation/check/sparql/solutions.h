#pragma once

#include "engine/rdf/query/session.h"
#include "engine/validation/check/matcher.h"
#include "engine/validation/constraints/shacl/sparql_shapes.h"

namespace ontogauge::validation {

/// The value of a variable: a term of the graph, one that a query computed, or neither if it is unbound.
struct SolutionTerm {
    [[nodiscard]] bool isBound() const { return term != noTerm || computed; }
    [[nodiscard]] Node node(const TermTable& terms) const { return computed ? *computed : Node::of(terms, term); }

    TermId term = noTerm;
    std::shared_ptr<const Node> computed;
};

/// The validation results that a query of a shape gives for one focus node.
struct Solutions {
    /// The value of a variable in a row, where the query selects it or it is pre-bound.
    [[nodiscard]] SolutionTerm valueOf(std::size_t row, std::string_view variable) const;

    const QueryComponent* component = nullptr;
    TermId focus = noTerm;
    std::shared_ptr<const std::vector<std::string>> columns;
    std::vector<std::vector<SolutionTerm>> rows; ///< Sorted by their text.
};

/// The name of the shapes graph, and so the value of `$shapesGraph`.
inline constexpr std::string_view shapesGraphIri = "urn:ontogauge:shapes";

/// Runs a query of a shape, and returns the solutions of those of `nodes` that have any. Throws as a PreparedQuery
/// does, and InputError if a solution has `?failure` true.
[[nodiscard]] std::vector<Solutions> findSolutions(const Matcher& matcher, Reading reading, query::Session& session,
                                                   const QueryComponent& component, const Nodes& nodes);

/// Returns the distinct values of one column of a query with no focus node: a target, or else a free query.
[[nodiscard]] Nodes selectNodes(query::Session& session, const query::Query& query, const QueryComponent* target);

} // namespace ontogauge::validation
