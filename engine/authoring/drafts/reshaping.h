#pragma once

#include "engine/authoring/drafts/draft.h"

namespace ontogauge::authoring {

/// An expression of another kind that keeps all it can of this one. And, Or and Not go around it.
[[nodiscard]] ClassExpression reshaped(ClassExpression expression, Constructor kind);

/// "At least one value", with a hole for the property.
[[nodiscard]] ClassExpression newRequirement();

/// The class that an expression names as a whole or as a part of an `and`; empty if there is none.
[[nodiscard]] std::string mainClassOf(const ClassExpression& expression);

} // namespace ontogauge::authoring
