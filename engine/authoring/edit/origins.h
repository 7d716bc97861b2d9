#pragma once

#include "engine/authoring/layer.h"
#include "engine/rdf/graph/statement.h"
#include "engine/validation/constraints/model.h"
#include "engine/validation/constraints/patterns.h"
#include "engine/validation/review/request.h"

// Where a constraint comes from decides what can be done to it.

namespace ontogauge::authoring {

/// The built-in pattern or pack that gives a constraint, if one does.
[[nodiscard]] std::optional<Pattern> patternBehind(const Model& model, const Constraint& constraint);

/// Why a constraint cannot be replaced or removed as such, in sentences; empty if it can.
[[nodiscard]] std::string whyFixed(const Sources& sources, const Model& model, const Constraint& constraint);

/// Switches one constraint of a pack, or another that has an IRI, by a statement about it in the user's files.
[[nodiscard]] Change switchingInPack(const Model& model, const Constraint& constraint, bool on);
/// Takes out the statement that gives a constraint whose origin is a mark, or the rows of one in RDF-CV.
[[nodiscard]] Change unmarking(const Model& model, const Constraint& constraint);

} // namespace ontogauge::authoring
