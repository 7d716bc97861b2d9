#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/constraints/constraint.h"

namespace ontogauge::validation {

/// The constraints in Hartmann's RDF Constraints Vocabulary. It withholds their statements from the reasoner.
[[nodiscard]] std::vector<Constraint> readRdfCv(Ontology& ontology, Diagnostics& errors, Diagnostics& warnings);

} // namespace ontogauge::validation
