#pragma once

#include "engine/validation/review/review.h"

namespace ontogauge::validation {

/// The few figures that head a review.
struct Totals {
    struct Figure {
        Share share;
        std::string caption; ///< Follows the share: "of 12 individuals complete".
        Share before;        ///< The same figure in the baseline, if it has one.
    };

    /// Never empty. Where individuals and terms are both checked there is one for each, the lower first.
    std::vector<Figure> figures;
    Tally tally;
    std::ptrdiff_t clashes = 0;
    std::ptrdiff_t rootCauses = 0;
    std::ptrdiff_t waived = 0;
    std::ptrdiff_t added = 0; ///< Violations and clashes that are new since the baseline.
    std::ptrdiff_t fixed = 0;
    std::ptrdiff_t gone = 0; ///< Findings of the baseline that went with their objects. They are not among `fixed`.
};

/// Whether figures of terms should come before those of individuals: if only terms are checked, or more of them fail.
[[nodiscard]] bool termsLead(const Result& result);

/// The part of a review that is about one class: its instances, itself and its subclasses. It may also be a SKOS
/// concept with the narrower ones.
struct Scope {
    [[nodiscard]] bool holds(TermId object) const;
    [[nodiscard]] bool holds(const ClashReport& clash) const;
    /// Returns one constraint's tally over the objects in scope.
    [[nodiscard]] Tally tallyOf(std::uint32_t constraint) const;
    [[nodiscard]] bool holds(const Comparison::Fixed& fixed) const;
    /// Returns the classes in scope whose completeness differs from the baseline's.
    [[nodiscard]] std::vector<Comparison::ClassChange> changes() const;
    /// True if `type` is `named` or one of its subclasses, or if the scope is the whole review.
    [[nodiscard]] bool covers(TermId type) const;
    /// The branches in scope in which a term was checked, ranked by how much is wrong. A borrowed class is left out if
    /// it only passes on the terms of one subclass.
    [[nodiscard]] std::vector<const ClassResult*> worstBranches() const;
    [[nodiscard]] Totals totals(const Job& job) const;

    std::shared_ptr<const Review> review;
    TermId named = noTerm; ///< `noTerm` for all of the review.
};

} // namespace ontogauge::validation
