#pragma once

#include "engine/reasoner/konclude/konclude_document.h"

namespace ontogauge::reasoner {

/// What Konclude says, with nothing of ours added. Each list is sorted, and all are empty if it is not consistent.
struct DlAnswers {
    bool consistent = true;
    std::vector<Pair> types; ///< An individual and an atom.
    /// Subclass and superclass, direct or not. An unsatisfiable class is listed under `ExprPool::nothing` alone.
    std::vector<Pair> subsumptions;
    std::vector<Pair> equalities;                  ///< An individual, and the one with the least id that it equals.
    std::map<TermId, std::vector<Pair>> relations; ///< By property. Data values are those that were probed for.
};

/// The questions in OWLlink, the one protocol in which Konclude answers them all in one run.
[[nodiscard]] std::string writeRequest(const DlQuestions& questions, const std::string& ontologyPath);

/// Throws InputError unless every question has its answer.
[[nodiscard]] DlAnswers readResponse(std::string_view response, const DlQuestions& questions);

} // namespace ontogauge::reasoner
