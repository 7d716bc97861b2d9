#pragma once

#include "engine/owl/layer.h"
#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::owl {

// How the files of each OWL syntax are edited in place.

[[nodiscard]] TextRewriter owlXmlRewriting();
[[nodiscard]] TextRewriter functionalRewriting();
[[nodiscard]] TextRewriter manchesterRewriting();
[[nodiscard]] TextRewriter oboRewriting();

} // namespace ontogauge::owl
