#pragma once

#include "engine/base/job.h"
#include "engine/owl/model/ontology.h"
#include "engine/validation/constraints/constraint.h"

namespace ontogauge::validation {

/// Reads each axiom of the graph's files from `firstFile` on as an integrity constraint, and withholds it from the
/// reasoner unless an earlier file has it too. Each one that cannot be read adds to `errors`.
[[nodiscard]] std::vector<Constraint> readIntegrity(Ontology& ontology, std::size_t firstFile, Diagnostics& errors,
                                                    const Job& job);

/// A prescriptive constraint for each subclass axiom whose superclass holds a restriction. The axioms stay.
[[nodiscard]] std::vector<Constraint> restrictionsAsConstraints(const Ontology& ontology);

} // namespace ontogauge::validation
