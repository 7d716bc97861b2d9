#pragma once

#include "engine/validation/review/class_answers.h"

namespace ontogauge::validation {

/// The class that stands for the expression of a query, and what was concluded about it.
struct AskedClass {
    std::shared_ptr<const Model> model;
    std::shared_ptr<const Closure> closure; ///< Of a QueryOntology for the model.
    TermId subject;
    TermId thing; ///< See `QueryOntology::thing`.
};

/// See `ClassAnswers::explain`.
[[nodiscard]] Explanation explainAnswer(const AskedClass& asked, ClassRelation relation, TermId answer,
                                        const std::string& language, const Job& job);

} // namespace ontogauge::validation
