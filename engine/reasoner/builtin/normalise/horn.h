#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/reasoner/layer.h"

namespace ontogauge::reasoner {

/// Is the expression Horn on the left of ⊑? Then all its instances are found without reasoning by cases.
[[nodiscard]] bool isHornCondition(const ExprPool& pool, ExprId id);

/// Is the expression Horn on the right of ⊑? Then all that it says of its instances follows without cases.
[[nodiscard]] bool isHornConclusion(const ExprPool& pool, ExprId id);

/// Is the axiom Horn? If not, it is reported as used in part. `findShortfall` says which Horn axioms are too.
[[nodiscard]] bool isUsedInFull(const Ontology& ontology, const Axiom& axiom);

/// `owl:topObjectProperty value owl:Thing`, where `owl:Thing` names one arbitrary individual. Everything is linked to
/// that individual, so that an `only` on the top property reaches everything in two steps.
[[nodiscard]] Expr topPropertyLink();

} // namespace ontogauge::reasoner
