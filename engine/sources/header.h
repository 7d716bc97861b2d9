#pragma once

#include "engine/rdf/graph.h"
#include "engine/sources/sources.h"

namespace ontogauge {

/// That of the file which was read last.
[[nodiscard]] Header lastHeader(const GraphBuilder& graph);

/// A Turtle document that has this header and nothing else.
[[nodiscard]] std::string headerText(const Header& header);

} // namespace ontogauge
