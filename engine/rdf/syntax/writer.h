#pragma once

#include <iosfwd>

#include "engine/rdf/graph/statement.h"

namespace ontogauge::rdf {

/// One statement a line, in the order in which they were read.
void writeNTriples(const Graph& graph, std::ostream& out);

/// With the graph's prefixes, grouped by subject. It reads back as the same graph.
void writeTurtle(const Graph& graph, std::ostream& out);

/// As a Turtle document, with those of the standard prefixes and of the graph's that it uses. Blank nodes nest where
/// they can.
[[nodiscard]] std::string turtleOf(const Statements& statements, const Graph& graph = {});

} // namespace ontogauge::rdf
