#pragma once

#include "engine/validation/check/matcher.h"
#include "engine/validation/constraints/model.h"

#include <chrono>

namespace ontogauge::validation {

/// See `Reasoning`.
struct DlOptions {
    bool openWorld;
    bool everyRelation;
    std::chrono::seconds timeLimit;
};

/// Reasons with Konclude, as a child process. Throws InputError if it is missing, fails or runs past the limit; if the
/// ontology is inconsistent, with the statements at fault; and Cancelled.
[[nodiscard]] std::shared_ptr<const Matcher> reasonWithDl(const Model& model, const DlOptions& options, const Job& job);

} // namespace ontogauge::validation
