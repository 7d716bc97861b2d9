#pragma once

#include "engine/validation/check/matcher.h"
#include "engine/validation/constraints/model.h"

#include <chrono>

namespace ontogauge::validation {

/// Reasons with Konclude, as a child process. Throws InputError if it is missing, fails, runs past the limit or finds
/// the ontology inconsistent; and Cancelled.
[[nodiscard]] std::shared_ptr<const Matcher> reasonWithDl(const Model& model, bool openWorld,
                                                          std::chrono::seconds timeLimit, const Job& job);

} // namespace ontogauge::validation
