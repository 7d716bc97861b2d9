#pragma once

#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::rdf {

[[nodiscard]] Rewriting rdfXmlRewriting();

} // namespace ontogauge::rdf
