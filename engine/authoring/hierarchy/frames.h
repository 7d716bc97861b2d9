#pragma once

#include "engine/authoring/hierarchy/diagram.h"

// The steps of `makeDiagram`.

namespace ontogauge::authoring {

/// For every class, and so not yet for the top.
void addSubclassFrames(Diagram& diagram, const ToldHierarchy& told, const Job& job);
/// Frames that hold each of the first `wanted` classes that excludes any of the classes. Each holds as few of the
/// others as it can.
[[nodiscard]] SiblingFrames exclusionFrames(const ToldHierarchy& told, const ExprPool& pool,
                                            std::span<const TermId> classes, std::size_t wanted, const Job& job);
void addRelationFrames(Diagram& diagram, const Job& job);

/// Puts a node in the last frame of this kind, which is added if there is none.
inline void addToFrame(SiblingFrames& frames, SiblingFrame::Kind kind, TermId node)
{
    const auto found = std::ranges::find(frames.rbegin(), frames.rend(), kind, &SiblingFrame::kind);
    (found == frames.rend() ? frames.emplace_back(SiblingFrame{kind}) : *found).members.push_back(node);
}

} // namespace ontogauge::authoring
