#pragma once

#include "engine/authoring/drafts/draft.h"

// Edits to the constraints of SHACL shapes. They change only the statements that differ, and write down the id of each
// constraint that would otherwise get another.

namespace ontogauge::authoring {

/// `draft` is an edited `ShapeBlocks::draft`. Blocks that the shape has no room for, such as those on another property,
/// go to the shape above it, and so become constraints of their own. Throws InputError.
[[nodiscard]] Change replacingShape(const Model& model, const Constraint& constraint, const ConstraintDraft& draft);
/// Switching on also switches on the shapes above it.
[[nodiscard]] Change switchingShape(const Model& model, const Constraint& constraint, bool on);
/// The shape goes too, unless it gives other constraints or is used elsewhere.
[[nodiscard]] Change removingShape(const Model& model, const Constraint& constraint);

/// Sentences for the user who edits a shape: what the blocks leave out, and what else an edit would change.
[[nodiscard]] std::string adviceOnShape(const Model& model, const Constraint& constraint);

} // namespace ontogauge::authoring
