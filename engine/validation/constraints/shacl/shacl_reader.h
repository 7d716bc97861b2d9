#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/constraints/constraint.h"

namespace ontogauge::validation {

struct SparqlShapes;

/// Returns a constraint for each shape with targets, for each property shape reached from it, and for each of their
/// queries, as each has its own severity and message. Fills `sparql`, with its rules only if `runsRules`. Throws
/// InputError if a shape is ill-formed.
[[nodiscard]] std::vector<Constraint> readShapes(Ontology& ontology, SparqlShapes& sparql, bool runsRules,
                                                 Diagnostics& warnings, const Job& job);

} // namespace ontogauge::validation
