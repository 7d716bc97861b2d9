#pragma once

#include "engine/rdf/query/algebra.h"

// What can be told from the constants in a query, without running it.
namespace ontogauge::rdf::query {

/// The terms of the table that a constant of a triple pattern matches. The table keeps the case of language tags, which
/// does not matter to SPARQL, so `"a"@en-gb` also matches `"a"@en-GB` and `"a"@EN-GB`.
[[nodiscard]] std::vector<TermId> spellingsOf(const Node& constant, const TermTable& terms);

/// A test that a variable is one of some IRIs.
struct IriChoice {
    Variable variable = noVariable;
    std::vector<std::string_view> iris;
};

/// Recognises `?v = :a`, `sameTerm(?v, :a)`, `?v IN (:a, :b)` and disjunctions of those. It points into `expression`.
[[nodiscard]] std::optional<IriChoice> iriChoiceOf(const Expression& expression);

/// True if the path leads from any node to itself by no step at all.
[[nodiscard]] bool canBeEmpty(const PropertyPath& path);

} // namespace ontogauge::rdf::query
