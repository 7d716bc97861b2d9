#pragma once

#include "engine/authoring/drafts/draft.h"
#include "engine/validation/review/review.h"

namespace ontogauge::authoring {

/// A habit of the data that no constraint asks for yet.
struct SuggestedConstraint {
    std::string sentence; ///< "47 of 50 instances of painting have exactly one creator."
    ConstraintDraft draft;
    std::uint32_t instances = 0;
    std::vector<TermId> exceptions;
};

/// For each class with at least five instances, each property for which four in five of them have a stated value, or
/// exactly one. Left out is what a constraint or a suggestion for the class or a superclass covers. Those that the
/// most instances bear out come first.
[[nodiscard]] std::vector<SuggestedConstraint> suggestConstraints(const Review& review, const Job& job = {});

} // namespace ontogauge::authoring
