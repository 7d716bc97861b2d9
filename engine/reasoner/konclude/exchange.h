#pragma once

#include "engine/reasoner/builtin/closure.h"
#include "engine/reasoner/konclude/konclude.h"
#include "engine/reasoner/konclude/owllink.h"

namespace ontogauge::reasoner {

/// An unsatisfiable class is a clash, but leaves the ontology consistent.
[[nodiscard]] bool isConsistent(const Closure& closure);

/// Asks Konclude about an ontology in functional syntax. Throws as `Konclude::respond` does.
[[nodiscard]] DlAnswers askKonclude(const Konclude& konclude, const std::string& ontology, const DlQuestions& questions,
                                    bool hasCases);

/// What Konclude found that the closure lacks.
[[nodiscard]] GivenFacts newFactsForBuiltIn(const DlAnswers& answers, const Closure& closure);

/// Runs the built-in reasoner and Konclude in turn, giving each what the other found, until nothing is new. With
/// `queriesNeedCases`, the answers to the queries may rest on reasoning by cases even where the axioms are Horn. Throws
/// as `reasonWithDl` does.
[[nodiscard]] std::shared_ptr<const Closure> reasonWithKonclude(const std::shared_ptr<const Ontology>& ontology,
                                                                std::span<const ExprId> queries, bool queriesNeedCases,
                                                                const Konclude& konclude, const Job& job);

} // namespace ontogauge::reasoner
