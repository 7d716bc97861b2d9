#pragma once

#include "engine/authoring/layer.h"
#include "engine/validation/constraints/entity_finder.h"
#include "engine/validation/review/class_answers.h"
#include "engine/validation/review/review.h"

namespace ontogauge::authoring {

/// Reads a class expression in Manchester syntax, with labels, local names, prefixed names or IRIs. Throws InputError,
/// with the line and column in `text`. `source` names the text in that error.
[[nodiscard]] ClassExpression readClassExpression(std::string_view text, const EntityFinder& names,
                                                  const std::string& source = {});

/// Answers a query with the ontology and the reasoner of a review. Throws InputError and Cancelled.
[[nodiscard]] ClassAnswers askReview(const ClassQuery& query, const Review& review, const Job& job = {});

} // namespace ontogauge::authoring
