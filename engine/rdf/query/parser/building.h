#pragma once

#include "engine/rdf/query/algebra.h"

namespace ontogauge::rdf::query::building {

/// An operator with one operand, whose position it takes.
[[nodiscard]] GraphPattern over(GraphPattern::Kind kind, GraphPattern operand);
/// Leaves out an empty group, and makes one Join of nested ones.
[[nodiscard]] GraphPattern join(GraphPattern left, GraphPattern right);
/// Returns the pattern itself if there are no conditions.
[[nodiscard]] GraphPattern filter(GraphPattern pattern, std::vector<Expression> conditions);
[[nodiscard]] GraphPattern extend(GraphPattern pattern, Variable variable, Expression expression);
[[nodiscard]] Expression lookup(Variable variable, Position position);

/// The variables that a pattern may bind (SPARQL 1.1 §18.2.1).
[[nodiscard]] std::set<Variable> inScope(const GraphPattern& pattern);

} // namespace ontogauge::rdf::query::building
