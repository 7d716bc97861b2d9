#pragma once

#include "engine/output/layer.h"
#include "engine/validation/constraints/model.h"
#include "engine/validation/constraints/shacl/sparql_shapes.h"

namespace ontogauge::output {

/// Gives `shape` a query of one of the model's shapes, as it is written there. The definitions of its constraint
/// component, its target type and its functions come with it, and each query declares the prefixes that it uses.
void addShapeQuery(Statements& statements, const Model& model, const QueryComponent& component, const Node& shape);

} // namespace ontogauge::output
