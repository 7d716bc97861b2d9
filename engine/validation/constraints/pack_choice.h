#pragma once

#include "engine/validation/constraints/model.h"

// Which checks of the built-in packs a run has, and how severe each is.
namespace ontogauge::validation {

/// The Qt resources to read for these patterns and conventions. Throws InputError for an unknown pattern.
[[nodiscard]] std::vector<std::string> packResources(const Sources& sources);

/// Needs: the model's own terms and concepts. Drops the checks that were read but belong to no pack that is switched
/// on, and gives the others their `fact` and the severity that their packs ask for. Sets `Model::packs`.
void choosePackChecks(Model& model);

/// Applies `Conventions::severities` to a constraint that has its id.
void applyChosenSeverity(Constraint& constraint, const Conventions& conventions);

/// Works out the `og:` facts that the model's constraints name. Null if they name none.
[[nodiscard]] std::shared_ptr<const PackFacts> packFactsFor(const Model& model, const Closure& closure, const Job& job);

} // namespace ontogauge::validation
