#pragma once

#include "engine/base/job.h"
#include "engine/owl/model/expression_reader.h"

#include <functional>

namespace ontogauge::owl {

/// Reads the axioms whose main triple `wanted` accepts. Property assertions, and class assertions with a named class,
/// are not turned into axioms: they stay in the graph. A malformed axiom is left out, and its error is added to
/// `errors`.
[[nodiscard]] std::vector<Axiom> readAxioms(Ontology& ontology, ExpressionReader& reader,
                                            const std::function<bool(const Triple&)>& wanted, Diagnostics& errors,
                                            const Job& job);

/// Marks what the axioms show to be individuals and data properties. `Entities::settle` must follow.
void markUses(Ontology& ontology);

/// Reads all the axioms that are not `withheld` into `ontology.axioms`, and decides the entity kinds of each term. Call
/// it after the constraints have been read.
void readOntology(Ontology& ontology, Diagnostics& warnings, const Job& job = {});

} // namespace ontogauge::owl
