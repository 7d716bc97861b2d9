#pragma once

#include "engine/authoring/edit/change_builder.h"
#include "engine/validation/constraints/model.h"

// How SHACL shapes refer to each other, and so which constraints an edit to one of them touches.

namespace ontogauge::authoring {

/// The `sh:property` statements that lead from a constraint's root shape to its own, the last one first.
[[nodiscard]] std::vector<TripleId> linksToShape(const Graph& graph, const ShaclShape& shape);
/// How many statements use the shape as a part of another.
[[nodiscard]] std::size_t usesOfShape(const Graph& graph, TermId shape);

/// What an edit does to shapes.
struct TouchedShapes {
    std::vector<TermId> changed;  ///< Their parameters change.
    std::vector<TermId> moved;    ///< Their targets or their path change, and with them the focus nodes of those below.
    std::vector<TermId> switched; ///< Only the shapes that refer to these change.
    bool removes = false;         ///< The edited constraint goes.
};

/// Adds an `og:id` for each constraint whose id is made from content that an edit to `edited` changes.
void keepShapeIds(const Model& model, const Constraint& edited, const TouchedShapes& touched, ChangeBuilder& builder);

} // namespace ontogauge::authoring
