#pragma once

#include "engine/validation/constraints/shacl/shacl_compiler.h"
#include "engine/validation/constraints/shacl/sparql_shapes.h"

namespace ontogauge::validation {

/// Reads the node expression that is the object of `use`. Throws InputError if it is ill-formed.
[[nodiscard]] NodeExpression readNodeExpression(Ontology& ontology, ShapeCompiler& compiler, const Triple& use);

/// A node expression on one line, with each term as `name` writes it and each filter's shape as `shape` does. Stored
/// ids are hashed from this text, so it must never change.
[[nodiscard]] std::string nodeExpressionText(const NodeExpression& expression,
                                             const std::function<std::string(TermId)>& name,
                                             const std::function<std::string(ExprId)>& shape);

} // namespace ontogauge::validation
