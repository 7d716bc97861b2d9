#pragma once

#include "engine/validation/check/result.h"
#include "engine/validation/review/request.h"

namespace ontogauge::validation {

/// Has the reasoner answer the query checks and competency questions that are class expressions, and adds their rows
/// to `CheckOptions::answered`. Throws InputError, with every expression that cannot be read.
void answerClassQuestions(const std::shared_ptr<const Model>& model, const Closure& closure, const Request& request,
                          CheckOptions& options, const Job& job);

} // namespace ontogauge::validation
