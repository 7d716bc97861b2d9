#pragma once

#include <iosfwd>

#include "engine/rdf/graph/statement.h"

namespace ontogauge::rdf {

/// Writes one statement per line, in the order in which they were read.
void writeNTriples(const Graph& graph, std::ostream& out);

/// Writes the graph with its prefixes, grouped by subject. The output parses back to the same graph.
void writeTurtle(const Graph& graph, std::ostream& out);

/// Serialises statements as a Turtle document, declaring only the standard prefixes and prefixes of `graph` that it
/// uses. Blank nodes nest where they can.
[[nodiscard]] std::string turtleOf(const Statements& statements, const Graph& graph = {});

} // namespace ontogauge::rdf
