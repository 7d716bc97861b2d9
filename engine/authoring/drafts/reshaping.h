#pragma once

#include "engine/authoring/drafts/draft.h"

namespace ontogauge::authoring {

/// Converts an expression to another constructor, keeping as much of it as possible. And, Or and Not wrap it.
/// A comparison that requires values counts as one comparison, not as a group.
[[nodiscard]] ClassExpression reshaped(ClassExpression expression, Constructor kind);

/// Returns a restriction that asks for at least one value, with a hole for the property.
[[nodiscard]] ClassExpression newRequirement();

/// A comparison holds of an object that has nothing to compare, so in a condition it should ask for the values too.
/// This returns `p < q and p min 1 and q min 1` for `p < q`, and any other expression as it is.
[[nodiscard]] ClassExpression requiringValues(ClassExpression expression);
/// True for a comparison as `requiringValues` returns it. The comparison itself is then the first operand.
[[nodiscard]] bool isComparisonRequiringValues(const ClassExpression& expression);

/// The operands of an `and` or an `or`, with those of nested groups of that kind. Any other expression is its own
/// operand.
[[nodiscard]] std::vector<ClassExpression> operandsOf(const ClassExpression& expression, Constructor group);

/// Returns the IRI of the named class that is the whole expression or an operand of its `and`; empty if there is none.
[[nodiscard]] std::string mainClassOf(const ClassExpression& expression);

} // namespace ontogauge::authoring
