#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/constraints/constraint.h"

namespace ontogauge::validation {

/// Reads the constraints in the three forms of CSTR, and withholds their statements from the reasoner. Each one that
/// cannot be read adds to `errors`.
[[nodiscard]] std::vector<Constraint> readCstr(Ontology& ontology, Diagnostics& errors);

} // namespace ontogauge::validation
