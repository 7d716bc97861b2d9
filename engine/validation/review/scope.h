#pragma once

#include "engine/validation/review/review.h"

namespace ontogauge::validation {

/// The few figures that head a review.
struct Totals {
    Share share;
    Share shareBefore;   ///< In the baseline, if it has the same figure.
    std::string caption; ///< Follows the share: "of 12 individuals complete".
    Tally tally;
    std::ptrdiff_t clashes = 0;
    std::ptrdiff_t waived = 0;
    std::ptrdiff_t added = 0; ///< Violations and clashes since the baseline, like `fixed`.
    std::ptrdiff_t fixed = 0;
};

/// The part of a review that is about one class: its instances and, for constraints on classes, itself and its
/// subclasses.
struct Scope {
    [[nodiscard]] bool holds(TermId object) const;
    [[nodiscard]] bool holds(const ClashReport& clash) const;
    /// How the objects in it fare under one constraint.
    [[nodiscard]] Tally tallyOf(std::uint32_t constraint) const;
    [[nodiscard]] bool holds(const Comparison::Fixed& fixed) const;
    /// The classes in it whose completeness differs from the baseline's.
    [[nodiscard]] std::vector<Comparison::ClassChange> changes() const;
    /// Is the class the chosen one, or below it?
    [[nodiscard]] bool covers(TermId type) const;
    [[nodiscard]] Totals totals(const Job& job) const;

    std::shared_ptr<const Review> review;
    TermId named = noTerm; ///< `noTerm` for all of the review.
};

} // namespace ontogauge::validation
