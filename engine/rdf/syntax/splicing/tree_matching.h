#pragma once

#include "engine/rdf/syntax/splicing/edited_graph.h"

namespace ontogauge::rdf {

/// Finds which of the statements after an edit the existing text can go on stating, with small changes. It goes down
/// the tree a level at a time. A value that is removed takes an added statement with the same subject and predicate, or
/// else with the same subject and object. The description inside it is then matched with that statement's object, so
/// that a restriction that is replaced by a similar one changes only where they differ.
struct TreeMatching {
    using Id = EditedGraph::Id;

    struct Value {
        std::size_t fact = noIndex; ///< What it states after the edit; `noIndex` if it is removed.
        bool isRewritten = false;   ///< Its object must be written anew.
    };
    struct Member {
        std::size_t list;
        std::size_t before; ///< An index into the list's values, or their number.
        std::size_t fact;
    };

    TreeMatching(const TextTree& tree, const EditedGraph& graph);

    std::vector<Value> values;
    std::vector<Id> subjects; ///< By description: its subject after the edit, or `noTerm` if it has no place left.
    std::vector<Member> newMembers;
    std::vector<bool> isStated;    ///< By fact: whether the text that stays, with these changes, states it.
    std::vector<bool> isPlaced;    ///< By anonymous node: whether existing text stands for it.
    IdSet<std::size_t> gainLabels; ///< The descriptions of anonymous nodes that become shared.
    IdMap<Id, Id> successors;      ///< For renamed subjects, and for labelled blank nodes that a new one replaces.
};

/// Whether a description only names an IRI inside a value, at most with the type that its XML element gives.
[[nodiscard]] bool isMereReference(const TextTree& tree, const TextTree::Description& description);

} // namespace ontogauge::rdf
