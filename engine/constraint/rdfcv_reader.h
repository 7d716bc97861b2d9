#pragma once

#include "engine/constraint/constraint.h"
#include "engine/owl/ontology.h"

namespace ontogauge {

/// The constraints in Hartmann's RDF Constraints Vocabulary. It withholds their statements from the reasoner.
[[nodiscard]] std::vector<Constraint> readRdfCv(Ontology& ontology, Diagnostics& errors, Diagnostics& warnings);

} // namespace ontogauge
