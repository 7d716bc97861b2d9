#pragma once

#include "engine/validation/review/review.h"
#include "ui/layer.h"

#include <QString>

namespace ontogauge::ui {

/// The kinds of entity that have a tree of their own.
enum class EntityType : std::uint8_t { Class, ObjectProperty, DataProperty, AnnotationProperty, Individual, Concept };

/// A property that nothing declares counts as an object property, and a SKOS concept as no plain individual.
[[nodiscard]] bool isOfType(const Review& review, TermId term, EntityType type);

/// True for a class, a property or a concept of another project. Always false if the project has none of its own.
[[nodiscard]] bool isBorrowed(const Review& review, TermId term);

/// Says what the term is, and whether it is imported or deprecated.
[[nodiscard]] QString kindOf(const Review& review, TermId term);

/// An index into the lists of a TermIndex. For classes, it is also one into `Result::classes`.
using ItemId = std::uint32_t;
inline constexpr ItemId noItem = noTerm;
using ItemIds = std::vector<ItemId>;

/// The parts of a tree. The main part has the project's own terms and all that are above them.
enum class Folder : std::uint8_t { Main, Imported, Deprecated };

/// Terms and their direct links within one folder. Each list is in the order of the names, but roots with a label
/// come first.
struct Taxonomy {
    /// Returns a shortest path from a root down to an item, including both ends.
    [[nodiscard]] ItemIds pathTo(ItemId id) const;

    std::vector<Folder> folders;
    std::array<ItemIds, 3> roots; ///< By Folder. Every item can be reached from them, even in a cycle.
    std::vector<ItemIds> children;
    std::vector<ItemIds> parents;
    std::vector<ItemIds> equivalents;
    ItemIds reachedFrom; ///< The parent on a shortest chain; `noItem` for a root.
};

/// What the views need to know of a review's entities of one type. Immutable, and slow to make.
struct TermIndex {
    TermIndex(const Review& review, EntityType entityType, const Job& job);

    /// `noItem` if the term is not of this type.
    [[nodiscard]] ItemId find(TermId term) const;

    EntityType type;
    std::vector<TermId> terms;
    IdMap<TermId, ItemId> ids;
    std::vector<QString> names;
    std::vector<QString> searchTexts; ///< Only for classes: the `searchTextOf` each.
    ItemIds byName;
    Taxonomy asserted;
    Taxonomy inferred; ///< Only for classes.
};

/// The case-folded name, followed by the labels, the synonyms and the id.
[[nodiscard]] QString searchTextOf(const Review& review, TermId term, const QString& name);

/// Returns the positions of the names, in the order of the user's language.
[[nodiscard]] ItemIds sortedByName(const std::vector<QString>& names);

} // namespace ontogauge::ui
