#pragma once

#include "engine/base/job.h"
#include "engine/owl/model/ontology.h"
#include "engine/validation/constraints/constraint.h"

namespace ontogauge::validation {

/// Reads each axiom of the graph's files from `firstFile` on as an integrity constraint, and withholds it from the
/// reasoner unless an earlier file has it too. An axiom that cannot be read adds to `errors`.
[[nodiscard]] std::vector<Constraint> readIntegrity(Ontology& ontology, std::size_t firstFile, Diagnostics& errors,
                                                    const Job& job);

/// Returns a prescriptive constraint for each SubClassOf axiom whose superclass contains a restriction. The reasoner
/// still uses the axioms.
[[nodiscard]] std::vector<Constraint> restrictionsAsConstraints(const Ontology& ontology);

} // namespace ontogauge::validation
