#pragma once

#include "engine/authoring/hierarchy/class_pairs.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::authoring {

/// A group of children of one parent that are related in one way, such as a partition. A child may be in several
/// frames.
struct SiblingFrame {
    /// In the order in which they are drawn.
    enum class Kind : std::uint8_t {
        Loose, ///< Nothing says how the members are related to their siblings.
        Partition,
        Exclusive, ///< The members are pairwise disjoint.
        Declared,  ///< Declared exclusive or alone, but no axiom backs that up.
        Lone,
        Role,
        Plain,    ///< No design pattern checks links of this kind or the next.
        Implied,  ///< The links follow from a definition or a restriction.
        Inferred, ///< Only the reasoner finds the links.
        Related   ///< In a diagram of relations. The frame's `caption` says how.
    };

    Kind kind;
    std::vector<TermId> members;   ///< Sorted by name; a long list of roots by number of descendants.
    std::vector<TripleId> sources; ///< The statements that list the members of a partition.
    bool judged = false;
    bool breaks = false; ///< Its links break the pattern.
    std::string caption;
};

using SiblingFrames = std::vector<SiblingFrame>;

/// What a diagram of classes shows.
enum class ClassLinks : std::uint8_t {
    Stated,   ///< The subclass links as they are written.
    Inferred, ///< Those, and the direct subclasses that the reasoner finds.
    Related   ///< For each class: its superclasses, subclasses and restrictions, and the classes that refer to it.
};

/// The links of a hierarchy, grouped as its design pattern sees them. Immutable once made.
struct Diagram {
    /// The artificial parent of the nodes that have no other.
    static constexpr TermId top = OWL::Thing;

    struct Links {
        std::size_t judged = 0;
        std::size_t broken = 0;
    };

    [[nodiscard]] bool isOfClasses() const { return relation == Role() && links != ClassLinks::Related; }
    [[nodiscard]] bool has(TermId node) const { return names.contains(node); }
    [[nodiscard]] std::span<const SiblingFrame> framesOf(TermId parent) const { return listAt(frames, parent); }
    /// Returns the children from all the parent's frames, without duplicates.
    [[nodiscard]] std::vector<TermId> childrenOf(TermId parent) const;
    /// Counts the links below a node, at any depth.
    [[nodiscard]] Links linksBelow(TermId node) const;
    void sortByName(std::vector<TermId>& nodes) const;

    std::shared_ptr<const Review> review;
    Role relation; ///< From a parent to its children; none for the subclass links.
    ClassLinks links = ClassLinks::Stated;
    std::vector<TermId> relations; ///< The transitive properties that could be drawn, sorted by name.
    bool strict = false;           ///< Only partitions meet the pattern.
    bool checked = false;          ///< The review has a constraint for the pattern.
    IdMap<TermId, SiblingFrames> frames;
    IdMap<TermId, std::vector<TermId>> parents; ///< Each list is sorted by name.
    IdMap<TermId, std::string> names;
    IdSet<TermId> aboveFault;        ///< The nodes with a broken link somewhere below them.
    std::optional<ClassPairs> pairs; ///< Set only in a diagram of subclass links.
};

/// Whether the property leads from many nodes to few, as `partOf` does, so that its inverse should be drawn. Always
/// false if the design pattern is on for the property, since the pattern checks the links from each subject.
[[nodiscard]] bool leadsUpwards(const Graph& graph, TermId property);

/// Builds the diagram of a transitive relation. With no relation, or one that is not transitive, it builds the diagram
/// of `links`. Throws Cancelled.
[[nodiscard]] std::shared_ptr<const Diagram> makeDiagram(std::shared_ptr<const Review> review, Role relation = {},
                                                         ClassLinks links = ClassLinks::Stated, const Job& job = {});

} // namespace ontogauge::authoring
