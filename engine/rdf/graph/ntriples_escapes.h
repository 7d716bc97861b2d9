#pragma once

#include "engine/rdf/layer.h"

#include <string>
#include <string_view>

namespace ontogauge::rdf {

/// Appends an IRI or a lexical form, with the escapes of N-Triples. Stored ids depend on them, so they never change.
void appendEscaped(std::string& out, std::string_view text, bool inIri);

} // namespace ontogauge::rdf
