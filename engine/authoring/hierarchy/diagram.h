#pragma once

#include "engine/authoring/hierarchy/class_pairs.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::authoring {

/// Children of one parent that stand to each other in one way. A child may be in several frames.
struct SiblingFrame {
    /// In the order in which they are drawn.
    enum class Kind : std::uint8_t {
        Loose, ///< Nothing says how they stand to their siblings.
        Partition,
        Exclusive, ///< Each member excludes every other.
        Declared,  ///< Said to be exclusive or alone, with no axiom to show for it.
        Lone,
        Role,
        Plain,  ///< No pattern judges these links, nor those that follow.
        Implied ///< By a definition or a restriction.
    };

    Kind kind;
    std::vector<TermId> members;   ///< By name; many at the top go by how much is under them.
    std::vector<TripleId> sources; ///< The statements that list the members of a partition.
    bool judged = false;
    bool breaks = false; ///< Its links break the pattern.
};

using SiblingFrames = std::vector<SiblingFrame>;

/// The links of a hierarchy, grouped as its design pattern sees them. Immutable once made.
struct Diagram {
    /// Stands above the nodes that have no parent.
    static constexpr TermId top = OWL::Thing;

    struct Links {
        std::size_t judged = 0;
        std::size_t broken = 0;
    };

    [[nodiscard]] bool isOfClasses() const { return relation == Role(); }
    [[nodiscard]] bool has(TermId node) const { return names.contains(node); }
    [[nodiscard]] std::span<const SiblingFrame> framesOf(TermId parent) const { return listAt(frames, parent); }
    /// Each once.
    [[nodiscard]] std::vector<TermId> childrenOf(TermId parent) const;
    /// At any depth.
    [[nodiscard]] Links linksBelow(TermId node) const;
    void sortByName(std::vector<TermId>& nodes) const;

    std::shared_ptr<const Review> review;
    Role relation;                 ///< From a parent to its children; none for the subclass links.
    std::vector<TermId> relations; ///< The transitive ones that could be drawn, by name.
    bool strict = false;           ///< Only partitions meet the pattern.
    bool checked = false;          ///< The review has a constraint for the pattern.
    IdMap<TermId, SiblingFrames> frames;
    IdMap<TermId, std::vector<TermId>> parents; ///< By name.
    IdMap<TermId, std::string> names;
    IdSet<TermId> aboveFault;        ///< The nodes with a broken link somewhere below them.
    std::optional<ClassPairs> pairs; ///< For the subclass links.
};

/// Does it lead from many nodes to few, as `partOf` does, so that it reads best backwards? Not if the pattern is on for
/// it, since that judges the links of each source.
[[nodiscard]] bool leadsUpwards(const Graph& graph, TermId property);

/// With no relation, or one that is not transitive, it is that of the subclass links. Throws Cancelled.
[[nodiscard]] std::shared_ptr<const Diagram> makeDiagram(std::shared_ptr<const Review> review, Role relation = {},
                                                         const Job& job = {});

} // namespace ontogauge::authoring
