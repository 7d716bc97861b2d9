#pragma once

#include "engine/rdf/query/budget.h"
#include "engine/validation/constraints/model.h"

namespace ontogauge::validation {

/// Runs the rules of a model's shapes until they add nothing, and returns the model with their `Ontology::ruleFacts`.
/// `sources` are those that the model was read from. `limits` are for all the rules together. Throws InputError if a
/// rule is ill-formed or a limit is reached; a rule that cannot be run gets a warning.
[[nodiscard]] std::shared_ptr<const Model> withRulesRun(std::shared_ptr<const Model> model, const Sources& sources,
                                                        const query::Limits& limits, const Job& job);

} // namespace ontogauge::validation
