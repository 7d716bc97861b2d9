#pragma once

#include "engine/authoring/hierarchy/diagram.h"

// The steps of `makeDiagram`.

namespace ontogauge::authoring {

/// Adds the frames of every class. Those of `Diagram::top` are added later.
void addSubclassFrames(Diagram& diagram, const ToldHierarchy& told, const Job& job);
/// Groups `classes` into frames of pairwise disjoint classes. Each of the first `wanted` classes gets a frame if it is
/// disjoint with any class in the list. The remaining classes are used as little as possible.
[[nodiscard]] SiblingFrames exclusionFrames(const ToldHierarchy& told, const ExprPool& pool,
                                            std::span<const TermId> classes, std::size_t wanted, const Job& job);
/// Adds the direct subclasses that the reasoner finds and that are in no frame yet.
void addInferredFrames(Diagram& diagram, const Job& job);

/// Adds the frames of `ClassLinks::Related`. `Diagram::top` gets none, as this view is of one class at a time.
void addRelatedFrames(Diagram& diagram, const Job& job);

void addRelationFrames(Diagram& diagram, const Job& job);

/// Puts a node in the last frame of this kind, which is added if there is none.
inline void addToFrame(SiblingFrames& frames, SiblingFrame::Kind kind, TermId node)
{
    const auto found = std::ranges::find(frames.rbegin(), frames.rend(), kind, &SiblingFrame::kind);
    (found == frames.rend() ? frames.emplace_back(SiblingFrame{kind}) : *found).members.push_back(node);
}

} // namespace ontogauge::authoring
