#pragma once

#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::rdf {

/// As `TextRewriter::blocksOf`, for Turtle, TriG and N-Triples. A block with a directive or the brace of a graph is
/// context.
[[nodiscard]] std::vector<TextBlock> turtleBlocks(std::string_view text);

} // namespace ontogauge::rdf
