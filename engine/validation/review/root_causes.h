#pragma once

#include "engine/validation/explain/explainer.h"
#include "engine/validation/review/review.h"

namespace ontogauge::validation {

/// Sets `causedBy` for the review's clashes, fills its `rootCauses`, and puts each class's clash under its root cause.
/// The clashes must be sorted by message.
void findRootCauses(Review& review);

/// The heading of a clash's group: that the ontology contradicts itself, or which root cause it is under.
[[nodiscard]] std::string clashGroupTitle(const Review& review, const ClashReport& clash);

/// An axiom in the proof of one or more root causes.
struct AxiomImpact {
    TripleId statement;
    std::uint32_t classes; ///< The unsatisfiable classes at or under those root causes.
};

/// The axioms behind the root causes: the one that takes most classes down first and, of equals, the project's own.
/// Each root cause has one proof, so a class may stay unsatisfiable for another reason once an axiom is removed.
[[nodiscard]] std::vector<AxiomImpact> rankAxioms(const Review& review, const Explainer& explainer);

} // namespace ontogauge::validation
