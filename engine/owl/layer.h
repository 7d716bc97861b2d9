#pragma once

#include "engine/rdf/layer.h"

/// OWL: axioms and class expressions, the OWL syntaxes, and loading an ontology with its imports.
namespace ontogauge::owl {
using namespace rdf;
} // namespace ontogauge::owl
