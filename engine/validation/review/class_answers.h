#pragma once

#include "engine/owl/model/structure.h"
#include "engine/reasoner/builtin/closure.h"
#include "engine/reasoner/proofs/explanation.h"
#include "engine/validation/constraints/class_relation.h"
#include "engine/validation/constraints/model.h"
#include "engine/validation/review/request.h"

namespace ontogauge::validation {

/// A question about a class expression, as in Protégé's DL Query tab.
struct ClassQuery {
    ClassExpression expression;
    ClassRelation relation = ClassRelation::Subclasses;
    /// Only the nearest subclasses or superclasses, the instances of no subclass, or the most general compatible
    /// classes.
    bool isDirect = false;
    std::string language = "en"; ///< The preferred language of the labels in explanations.
};

/// What a reasoner found for a ClassQuery. Immutable, and safe to read from any thread.
struct ClassAnswers {
    std::vector<TermId> terms; ///< In the model's graph, sorted by IRI.
    bool isUnsatisfiable = false;
    /// Says if the expression is unsatisfiable, and why answers may be missing or, for `Compatible`, too many. The
    /// level is `NotChecked` if that is for the expression's sake.
    Diagnostics warnings;
    /// Why one of `terms` is an answer. It reasons again, so call it off the GUI thread. The terms and
    /// statements of the steps are those of the model's graph. Throws InputError and Cancelled.
    std::function<Explanation(TermId term, const Job& job)> explain;
};

/// Answers a query by entailment. `closure` is what `reasoning` gave for the model; it saves time, and may be null.
/// Throws InputError if the expression is not a complete OWL class expression, or the DL reasoner fails; and Cancelled.
[[nodiscard]] ClassAnswers answerClassQuery(const ClassQuery& query, const std::shared_ptr<const Model>& model,
                                            const Reasoning& reasoning, const Closure* closure, const Job& job = {});

} // namespace ontogauge::validation
