#pragma once

#include "engine/validation/check/result.h"

namespace ontogauge::validation {

/// Looks up, on the web, each HTTP IRI that some constraint asks to be a valid identifier. Returns those that lead
/// nowhere, each with a sentence on why.
[[nodiscard]] IdMap<TermId, std::string> findDeadLinks(const Model& model, const Matcher& matcher, const Job& job);

} // namespace ontogauge::validation
