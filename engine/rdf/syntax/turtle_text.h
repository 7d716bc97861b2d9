#pragma once

#include "engine/rdf/graph/statement.h"

namespace ontogauge::rdf {

/// As a Turtle document, with those of the graph's prefixes that it uses. Blank nodes nest where they can.
[[nodiscard]] std::string turtleOf(Statements statements, const Graph& graph);

} // namespace ontogauge::rdf
