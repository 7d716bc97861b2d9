#pragma once

#include "engine/draft/statement.h"

namespace ontogauge {

/// As a Turtle document, with those of the graph's prefixes that it uses. Blank nodes nest where they can.
[[nodiscard]] std::string turtleOf(Statements statements, const Graph& graph);

} // namespace ontogauge
