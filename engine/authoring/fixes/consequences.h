#pragma once

#include "engine/authoring/layer.h"
#include "engine/validation/review/review.h"

namespace ontogauge::authoring {

/// The contradictions that an edit would bring in.
struct Consequences {
    [[nodiscard]] bool isHarmless() const { return reasons.empty() && emptied.empty(); }

    std::vector<std::string> individuals; ///< The names of the individuals in a new clash.
    std::vector<std::string> emptied;     ///< The names of the classes that would become unsatisfiable.
    std::vector<std::string> reasons;     ///< A sentence for each new clash.
};

/// Finds the contradictions that `edited` has and `before` has not, using a reasoner that detects clashes even if the
/// review's does not. Throws InputError if either review fails, and Cancelled.
[[nodiscard]] Consequences consequencesOf(const Review& before, Request edited, const Job& job = {});
[[nodiscard]] Consequences consequencesOf(const Review& before, const Review& after, const Job& job = {});

} // namespace ontogauge::authoring
