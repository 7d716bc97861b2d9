#pragma once

#include "engine/rdf/graph/graph.h"
#include "tests/support/layer.h"

#include <iosfwd>

namespace ontogauge::testing::bench {

/// Writes compacted JSON-LD: the graph's prefixes as the context, and a node object for each subject, with its blank
/// nodes and lists inside it. It suits only the generated terminology, whose literals are plain text with nothing to
/// escape, and whose blank nodes form trees.
void writeJsonLd(const Graph& graph, std::ostream& out);

} // namespace ontogauge::testing::bench
