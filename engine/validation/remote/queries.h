#pragma once

#include "engine/validation/check/result.h"
#include "engine/validation/remote/not_pushed_down.h"

namespace ontogauge::validation::sparql {

/// The graph patterns that check one constraint. Each binds `?focus`.
struct Patterns {
    std::string prologue; ///< The PREFIX lines for a query that uses these patterns.
    std::string checked;
    std::string failing;
    std::string implied;         ///< Binds the inferred-only violations; empty if the mode has none.
    std::string blamed;          ///< Also binds `?value` to each offending value; empty if there can be none.
    std::size_t listedNodes = 0; ///< How many nodes they list in VALUES clauses.
};

/// Throws InputError, with the reason, if SPARQL cannot express the constraint.
[[nodiscard]] Patterns patternsOf(const Matcher& matcher, const Rewriting& rewriting, const Constraint& constraint,
                                  Mode mode);
/// Binds `?focus` to each instance of a class.
[[nodiscard]] std::string membersPattern(const Matcher& matcher, const Rewriting& rewriting, ExprId type);
/// Returns `SELECT DISTINCT variables WHERE { pattern }`. Each variable includes its `?`.
[[nodiscard]] std::string selectDistinct(const std::string& variables, const std::string& pattern);

/// True if the constraint is about classes or properties, so that the ontology alone decides it.
[[nodiscard]] bool isAboutOntology(const Model& model, const Constraint& constraint);

/// A constraint as a query that lists its violations.
struct Query {
    std::uint32_t constraint;
    std::string text; ///< Empty if the constraint has no query; `whyNone` then says why.
    std::string whyNone;
    std::vector<std::string> notPushedDown;
};

/// Returns a query for each of these indexes into `result.constraints`, in the mode that the result used.
[[nodiscard]] std::vector<Query> queriesOf(const Result& result, std::span<const std::uint32_t> constraints,
                                           const Job& job = {});
/// Returns the query's text, after comments that name the constraint and the reasoning that the query leaves out.
[[nodiscard]] std::string withComments(const Result& result, const Query& query);

/// The names of the generic queries, which check any CSTR constraint on the output of `writeClones`; and the text of
/// one.
[[nodiscard]] std::vector<std::string> genericQueries();
[[nodiscard]] std::string genericQuery(const std::string& name);

} // namespace ontogauge::validation::sparql
