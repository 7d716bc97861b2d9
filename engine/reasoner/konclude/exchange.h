#pragma once

#include "engine/reasoner/builtin/closure.h"
#include "engine/reasoner/konclude/konclude.h"

namespace ontogauge::reasoner {

/// The error that an ontology has no model.
class Inconsistency : public InputError {
public:
    Inconsistency();
};

/// What the caller needs of the DL reasoner, beside the types, the equalities and the class hierarchy.
struct DlWants {
    std::vector<ExprId> queries;
    bool queriesNeedCases = false;           ///< They may rest on reasoning by cases even where the axioms are Horn.
    std::optional<IdSet<TermId>> properties; ///< Those whose relations must be complete; all if not set.
};

[[nodiscard]] bool isConsistent(const Closure& closure);
/// By both reasoners. Throws as `Konclude::ask` does.
[[nodiscard]] bool isConsistentInDl(const std::shared_ptr<const Ontology>& ontology, const Konclude& konclude,
                                    const Job& job);

/// What Konclude found that the closure lacks.
[[nodiscard]] GivenFacts newFactsForBuiltIn(const DlAnswers& answers, const Closure& closure);

/// Runs the built-in reasoner and Konclude in turn, giving each what the other found, until nothing is new. Throws
/// Inconsistency, and as `Konclude::ask` does.
[[nodiscard]] std::shared_ptr<const Closure> reasonWithKonclude(const std::shared_ptr<const Ontology>& ontology,
                                                                const DlWants& wants, const Konclude& konclude,
                                                                const Job& job);

} // namespace ontogauge::reasoner
