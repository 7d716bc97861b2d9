#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/constraints/constraint.h"

namespace ontogauge::validation {

/// Reads CSTR constraints in their individual-based, SubclassOf-analogous and SubclassOf-based forms, and withholds
/// their triples from the reasoner. A constraint that cannot be read adds to `errors`.
[[nodiscard]] std::vector<Constraint> readCstr(Ontology& ontology, Diagnostics& errors);

} // namespace ontogauge::validation
