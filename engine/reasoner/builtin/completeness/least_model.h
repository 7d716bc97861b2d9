#pragma once

#include "engine/reasoner/builtin/abox/abox.h"

#include <set>

namespace ontogauge::reasoner {

/// The elements of the least model that a finished ABox describes: the individuals, and below each a tree of anonymous
/// successors. A link to a nominal is an edge to that individual, and starts no tree. An element stands for all that
/// have the same context. Contradictory contexts are left out, as they are in no model.
struct LeastModel {
    /// `classes` are the contexts of classes. Each gets one unnamed instance, with a tree of its own.
    explicit LeastModel(const ABox& abox, std::span<const ContextId> classes = {});

    std::set<ContextId> named;
    std::set<ContextId> unnamed;
    std::vector<LinkId> treeLinks;    ///< To an anonymous successor.
    std::vector<LinkId> nominalLinks; ///< From an unnamed element to an individual.
};

} // namespace ontogauge::reasoner
