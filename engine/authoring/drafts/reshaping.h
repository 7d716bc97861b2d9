#pragma once

#include "engine/authoring/drafts/draft.h"

namespace ontogauge::authoring {

/// Converts an expression to another constructor, keeping as much of it as possible. And, Or and Not wrap it.
[[nodiscard]] ClassExpression reshaped(ClassExpression expression, Constructor kind);

/// Returns a restriction that asks for at least one value, with a hole for the property.
[[nodiscard]] ClassExpression newRequirement();

/// Returns the IRI of the named class that is the whole expression or an operand of its `and`; empty if there is none.
[[nodiscard]] std::string mainClassOf(const ClassExpression& expression);

} // namespace ontogauge::authoring
