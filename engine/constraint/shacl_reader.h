#pragma once

#include "engine/constraint/constraint.h"
#include "engine/owl/ontology.h"

namespace ontogauge {

/// A constraint for each shape that has targets, and one for each property shape that it leads to, as each has a
/// severity and a message of its own. Throws InputError if one of them is ill-formed.
[[nodiscard]] std::vector<Constraint> readShapes(Ontology& ontology, Diagnostics& warnings, const Job& job);

} // namespace ontogauge
