#pragma once

#include "engine/owl/load/sources.h"
#include "engine/rdf/graph/graph.h"

namespace ontogauge::owl {

/// Returns the ontology header of the last file that was added to `graph`.
[[nodiscard]] Header lastHeader(const GraphBuilder& graph);

/// An N-Triples document that has this header and nothing else.
[[nodiscard]] std::string headerText(const Header& header);

} // namespace ontogauge::owl
