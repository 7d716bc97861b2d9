#pragma once

#include "engine/rdf/query/prepared_query.h"

// The query forms whose result is a graph. Each triple is passed on once.
namespace ontogauge::rdf::query {

/// Runs the query's pattern, and gives each solution to a sink as a row of all the variables.
using SolutionSource = std::function<void(const PreparedQuery::RowSink& sink)>;

/// CONSTRUCT (SPARQL 1.1 §16.2). A triple with an unbound variable, or that RDF does not allow, is left out.
void fillTemplate(const Query& query, Session& session, const SolutionSource& solve,
                  const PreparedQuery::TripleSink& sink);

/// DESCRIBE, as Jena does it: the triples about each resource and, in turn, about the blank nodes that those lead to.
void describeResources(const Query& query, Session& session, const TripleIndex& graph, const SolutionSource& solve,
                       const PreparedQuery::TripleSink& sink);

} // namespace ontogauge::rdf::query
