#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/constraints/constraint.h"

namespace ontogauge::validation {

/// Reads the constraints in Hartmann's RDF Constraints Vocabulary, and withholds their triples from the reasoner.
[[nodiscard]] std::vector<Constraint> readRdfCv(Ontology& ontology, Diagnostics& errors, Diagnostics& warnings);

} // namespace ontogauge::validation
