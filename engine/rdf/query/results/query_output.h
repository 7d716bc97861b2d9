#pragma once

#include "engine/rdf/query/algebra.h"
#include "engine/rdf/query/results/result_writer.h"
#include "engine/rdf/query/session.h"

namespace ontogauge::rdf::query {

/// Whether a format can hold the results of a query of this form. Text holds any, and a graph as Turtle.
[[nodiscard]] bool canHold(ResultFormat format, Query::Form form);

/// Runs a query and writes its results as they are found, in a format that can hold them. Text and Turtle abbreviate
/// IRIs with the query's prefixes, then with `prefixes`. It stops early if `out` fails.
///
/// Throws as PreparedQuery does. If some results have been written by then, they end in a line that says so, and that
/// is a syntax error in every format.
void writeResults(std::ostream& out, ResultFormat format, const Query& query, Session& session,
                  std::span<const Prefix> prefixes = {});

} // namespace ontogauge::rdf::query
