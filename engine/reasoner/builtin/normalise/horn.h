#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/reasoner/layer.h"

namespace ontogauge::reasoner {

/// Can the built-in reasoner find every instance of this expression without reasoning by cases?
[[nodiscard]] bool isHornCondition(const ExprPool& pool, ExprId id);

/// Can it draw every consequence of this axiom?
[[nodiscard]] bool isUsedInFull(const Ontology& ontology, const Axiom& axiom);

/// "owl:topObjectProperty value owl:Thing". As an individual, that term stands for any one that there is.
[[nodiscard]] Expr topPropertyLink();

} // namespace ontogauge::reasoner
