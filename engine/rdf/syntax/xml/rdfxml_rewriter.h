#pragma once

#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::rdf {

/// Edits to RDF/XML change as little text as they can, and new elements follow the habits of the file.
[[nodiscard]] TextRewriter rdfXmlRewriting();

} // namespace ontogauge::rdf
