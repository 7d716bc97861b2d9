#pragma once

#include "engine/validation/check/result.h"
#include "engine/validation/remote/not_pushed_down.h"

namespace ontogauge::validation::sparql {

/// The graph patterns that check one constraint. Each binds `?focus`.
struct Patterns {
    std::string prologue; ///< What must come before a query that holds them.
    std::string checked;
    std::string failing;
    std::string implied; ///< Those that fail and are inferred-only; empty if none can be.
    std::string blamed;  ///< It binds `?value` too; empty if no value can be at fault.
};

/// Throws InputError, with the reason, if SPARQL cannot say the constraint.
[[nodiscard]] Patterns patternsOf(const Matcher& matcher, const Rewriting& rewriting, const Constraint& constraint,
                                  Mode mode);
/// Binds `?focus` to each individual.
[[nodiscard]] std::string individualsPattern(const Matcher& matcher, const Rewriting& rewriting);
/// Likewise, to each member of a class.
[[nodiscard]] std::string membersPattern(const Matcher& matcher, const Rewriting& rewriting, ExprId type);
/// `variables` have their `?`.
[[nodiscard]] std::string selectDistinct(const std::string& variables, const std::string& pattern);

/// Is it about classes and properties, so that the ontology alone decides it?
[[nodiscard]] bool isAboutOntology(const Model& model, const Constraint& constraint);

/// A constraint as a query that lists its violations.
struct Query {
    std::uint32_t constraint;
    std::string text; ///< Empty if there is none.
    std::string whyNone;
    std::vector<std::string> notPushedDown;
};

/// For the constraints with these indexes, in the modes in which the result has them.
[[nodiscard]] std::vector<Query> queriesOf(const Result& result, std::span<const std::uint32_t> constraints,
                                           const Job& job = {});
/// With comments that name the constraint and say what the query leaves out.
[[nodiscard]] std::string withComments(const Result& result, const Query& query);

/// The names of the queries that check any CSTR constraints in a graph with clones, and the text of one.
[[nodiscard]] std::vector<std::string> genericQueries();
[[nodiscard]] std::string genericQuery(const std::string& name);

} // namespace ontogauge::validation::sparql
