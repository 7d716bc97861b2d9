#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/constraints/constraint.h"

namespace ontogauge::validation {

/// Returns a constraint for each shape with targets, and for each property shape reached from it, as each has its own
/// severity and message. Throws InputError if a shape is ill-formed.
[[nodiscard]] std::vector<Constraint> readShapes(Ontology& ontology, Diagnostics& warnings, const Job& job);

} // namespace ontogauge::validation
