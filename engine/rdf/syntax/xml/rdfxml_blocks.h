#pragma once

#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::rdf {

/// As `TextRewriter::blocksOf`: cuts RDF/XML between the children of `rdf:RDF`.
[[nodiscard]] std::vector<TextBlock> rdfXmlBlocks(std::string_view text);

} // namespace ontogauge::rdf
