#pragma once

#include "engine/base/job.h"
#include "engine/owl/model/expression_reader.h"

#include <functional>

namespace ontogauge::owl {

/// Reads the axioms whose main statement `wanted` accepts. Types with a named class and relations are left in the
/// graph. An axiom that cannot be read is left out, and its error is added to `errors`.
[[nodiscard]] std::vector<Axiom> readAxioms(Ontology& ontology, ExpressionReader& reader,
                                            const std::function<bool(const Triple&)>& wanted, Diagnostics& errors,
                                            const Job& job);

/// Reads all that is not withheld into `ontology.axioms`, and settles what each term is. Comes after the constraints
/// have been read.
void readOntology(Ontology& ontology, Diagnostics& warnings, const Job& job = {});

} // namespace ontogauge::owl
