#pragma once

#include "engine/authoring/layer.h"
#include "engine/rdf/graph/statement.h"
#include "engine/validation/constraints/model.h"
#include "engine/validation/constraints/patterns.h"
#include "engine/validation/review/request.h"

// Which edits a constraint allows, depending on its origin: a file, a built-in pattern, a pack or a mark.

namespace ontogauge::authoring {

/// The path of the file that holds a constraint.
[[nodiscard]] const std::string& homeOf(const Model& model, const Constraint& constraint);
/// Returns sentences that say so if that file is neither given nor a module of the project; otherwise empty.
[[nodiscard]] std::string whyBorrowed(const Sources& sources, const Model& model, const Constraint& constraint);

/// The built-in pattern or pack that gives a constraint, if one does.
[[nodiscard]] std::optional<Pattern> patternBehind(const Model& model, const Constraint& constraint);

/// Returns sentences that say why the constraint cannot be replaced or removed directly; empty if it can. A shape
/// can be removed unless it is borrowed.
[[nodiscard]] std::string whyNotEditable(const Sources& sources, const Model& model, const Constraint& constraint);

/// Returns the change to the user's files that switches a constraint on or off by a statement about its IRI. It works
/// for a constraint of a pack, and for any other that has an IRI.
[[nodiscard]] Change switchingInPack(const Model& model, const Constraint& constraint, bool on);
/// Returns the change that removes a constraint's mark (`Origin::Mark`), or else its RDF-CV rows.
[[nodiscard]] Change unmarking(const Model& model, const Constraint& constraint);

} // namespace ontogauge::authoring
