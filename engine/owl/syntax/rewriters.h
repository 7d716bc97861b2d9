#pragma once

#include "engine/owl/layer.h"
#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::owl {

// How the files of each OWL syntax are edited in place.

[[nodiscard]] Rewriting owlXmlRewriting();
[[nodiscard]] Rewriting functionalRewriting();
[[nodiscard]] Rewriting manchesterRewriting();
[[nodiscard]] Rewriting oboRewriting();

} // namespace ontogauge::owl
