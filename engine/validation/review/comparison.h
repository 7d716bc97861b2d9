#pragma once

#include "engine/validation/review/baseline.h"

namespace ontogauge::validation {

struct ClashReport;
struct Review;

/// How a review differs from a baseline. A violation is the same one if it has the same constraint and object.
struct Comparison {
    /// A finding of the baseline that the review does not have.
    struct Fixed {
        const Baseline::Finding* finding;
        std::optional<std::uint32_t> constraint; ///< Nothing for a clash.
        TermId focus;                            ///< `noTerm` if the object is gone too.
        bool isGone = false;                     ///< Its object was deleted, so nothing was mended.
    };
    struct ClassChange {
        TermId term;
        Share before;
        Share now;
    };

    std::shared_ptr<const Baseline> baseline;
    std::vector<bool> newViolations; ///< Parallel to the review's violations, as `newClashes` is to its clashes.
    std::vector<bool> newClashes;
    std::size_t newCount = 0;
    std::vector<Fixed> fixed;
    std::size_t unchecked = 0;        ///< Findings whose constraint is gone or off, or whose object is left out.
    std::vector<ClassChange> changes; ///< The greatest loss first.
    Diagnostics warnings;
};

[[nodiscard]] Comparison compare(const Review& review, std::shared_ptr<const Baseline> baseline, const Job& job);

/// Returns the hash that identifies a clash in a baseline. It does not depend on labels, line numbers or blank node
/// labels.
[[nodiscard]] std::string keyOf(const Review& review, const ClashReport& clash);

} // namespace ontogauge::validation
