#pragma once

#include "engine/authoring/layer.h"
#include "engine/validation/constraints/model.h"

namespace ontogauge::authoring {

/// Pairs of old and new constraint ids. The old id is empty for an added constraint, and the new id for a removed one.
using Renames = std::vector<std::pair<std::string, std::string>>;

/// The difference between the constraints of two models, which are matched by content and not by id.
struct ConstraintDiff {
    /// `target` is the constraint of `before` that is being edited, or null. It is never matched with one of `after`.
    ConstraintDiff(const Model& before, const Model& after, const Constraint* target);

    std::vector<const Constraint*> lost; ///< Only in `before`; `target` is not listed.
    std::vector<const Constraint*> gained;
    Renames renames; ///< For constraints in both. Duplicates are numbered, so one may take another's id.
};

/// Returns the constraint with this id, whether it is switched on or off; null if there is none.
[[nodiscard]] const Constraint* findConstraint(const Model& model, const std::string& id);

/// Whether the two have one id but for its number, as constraints with the same content do. Their order decides which
/// has which number.
[[nodiscard]] bool areTwins(const Constraint& a, const Constraint& b);
[[nodiscard]] bool hasTwin(const Model& model, const Constraint& constraint);

/// Whether the constraint is an `rdfs:subClassOf` statement that a SubclassOf-based mark withholds from the reasoner.
[[nodiscard]] bool isSubclassBased(const Model& model, const Constraint& constraint);

} // namespace ontogauge::authoring
