#pragma once

#include "engine/rdf/graph/graph.h"

#include <iosfwd>

namespace ontogauge::rdf {

/// Only ASCII names that need no escapes are shortened, which every reader of Turtle takes.
[[nodiscard]] bool isPlainName(std::string_view name);
[[nodiscard]] bool isWritable(const Prefix& prefix);
/// Whether the lexical form, without quotes, reads back with this datatype.
[[nodiscard]] bool standsBare(std::string_view lexical, TermId datatype);

/// One statement a line, in the order in which they were read.
void writeNTriples(const Graph& graph, std::ostream& out);

/// With the graph's prefixes, grouped by subject. It reads back as the same graph.
void writeTurtle(const Graph& graph, std::ostream& out);

} // namespace ontogauge::rdf
