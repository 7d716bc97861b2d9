#pragma once

#include "engine/authoring/layer.h"
#include "engine/validation/constraints/model.h"

namespace ontogauge::authoring {

/// Old and new ids. An empty one stands for a constraint that was not there, or is there no more.
using Renames = std::vector<std::pair<std::string, std::string>>;

/// How the constraints of two models differ, by what they say and not by their ids.
struct ConstraintCensus {
    /// `target`, a constraint of `before` or null, counts as lost in any case.
    ConstraintCensus(const Model& before, const Model& after, const Constraint* target);

    std::vector<const Constraint*> lost; ///< Without `target`.
    std::vector<const Constraint*> gained;
    Renames renames; ///< Of the constraints that stay. Twins are numbered, so one may take the id of another.
};

/// Among those that are switched on or off; null if there is none.
[[nodiscard]] const Constraint* findConstraint(const Model& model, const std::string& id);

/// Is it an `rdfs:subClassOf` statement that a mark withholds from the reasoner?
[[nodiscard]] bool isSubclassBased(const Model& model, const Constraint& constraint);

} // namespace ontogauge::authoring
