#pragma once

#include "engine/rdf/query/algebra.h"
#include "engine/rdf/query/session.h"
#include "tests/support/layer.h"

namespace ontogauge::testing {

/// The value of each variable of a query, or `noTerm`.
using Solution = std::vector<TermId>;

/// The default graph under `noTerm`, and each named graph under its name.
using PlainGraphs = std::map<TermId, std::vector<Triple>>;

/// Evaluates a query bottom up, by the definitions of SPARQL 1.1 §18.5, with no plan and no index. It shares only the
/// evaluation of expressions with the engine. `prebound` has the values that are seen throughout the query.
[[nodiscard]] std::vector<Solution> naiveSolutions(const query::Query& parsed, query::Session& session,
                                                   const PlainGraphs& graphs, const Solution& prebound);

} // namespace ontogauge::testing
