#pragma once

#include "engine/validation/review/review.h"
#include "ui/layer.h"

#include <QString>

namespace ontogauge::ui {

/// An index into `Result::classes`, and into the lists of a ClassIndex.
using ClassId = std::uint32_t;
inline constexpr ClassId noClass = noTerm;
using ClassIds = std::vector<ClassId>;

/// Classes and their direct links. Each list is in the order of the names, but roots with a label come first.
struct Taxonomy {
    /// Returns a class and all its descendants, without duplicates.
    [[nodiscard]] ClassIds below(ClassId top) const;
    /// Returns a shortest path from a root down to a class, including both ends.
    [[nodiscard]] ClassIds pathTo(ClassId id) const;

    ClassIds roots; ///< Every class can be reached from them, even in a cycle.
    std::vector<ClassIds> children;
    std::vector<ClassIds> parents;
    std::vector<ClassIds> equivalents;
    ClassIds reachedFrom; ///< The parent on a shortest chain; `noClass` for a root.
};

/// What the views need to know of a review's classes. Immutable; slow to make, so it is made with the review.
struct ClassIndex {
    ClassIndex(const Review& review, const Job& job);

    /// `noClass` if the term is not a class.
    [[nodiscard]] ClassId find(TermId term) const;
    /// Returns the classes whose labels, synonyms and ids contain all the typed words. Prefix matches come first.
    [[nodiscard]] ClassIds search(const QString& typed, const Job& job) const;

    IdMap<TermId, ClassId> ids;
    std::vector<QString> names;
    std::vector<QString> searchTexts; ///< Case-folded. Each starts with the name.
    ClassIds byName;
    Taxonomy asserted;
    Taxonomy inferred;
};

} // namespace ontogauge::ui
