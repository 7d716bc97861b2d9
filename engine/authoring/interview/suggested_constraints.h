#pragma once

#include "engine/authoring/drafts/draft.h"
#include "engine/validation/review/review.h"

namespace ontogauge::authoring {

/// A regularity in the data that no constraint requires yet.
struct SuggestedConstraint {
    std::string sentence; ///< "47 of 50 instances of painting have exactly one creator."
    ConstraintDraft draft;
    std::uint32_t instances = 0;
    std::vector<TermId> exceptions;
};

/// Suggests a constraint for each class with at least five instances and each property for which at least 80% of them
/// have a stated value, or exactly one. It skips what a constraint or another suggestion already covers for the class
/// or a superclass. Suggestions that rest on the most instances come first.
[[nodiscard]] std::vector<SuggestedConstraint> suggestConstraints(const Review& review, const Job& job = {});

} // namespace ontogauge::authoring
