#pragma once

#include "engine/authoring/layer.h"
#include "engine/validation/constraints/model.h"

namespace ontogauge::authoring {

/// The SPARQL or the class expression of a query check or a competency question. For a SPARQL constraint of a shape,
/// its query with its prefixes declared. Empty for any other constraint, and for an open question.
[[nodiscard]] std::string queryTextOf(const Model& model, const Constraint& constraint);

} // namespace ontogauge::authoring
