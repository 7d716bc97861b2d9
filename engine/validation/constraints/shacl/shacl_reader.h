#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/constraints/constraint.h"

namespace ontogauge::validation {

/// A constraint for each shape that has targets, and one for each property shape that it leads to, as each has a
/// severity and a message of its own. Throws InputError if one of them is ill-formed.
[[nodiscard]] std::vector<Constraint> readShapes(Ontology& ontology, Diagnostics& warnings, const Job& job);

} // namespace ontogauge::validation
