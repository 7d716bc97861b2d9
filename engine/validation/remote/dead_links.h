#pragma once

#include "engine/validation/check/result.h"

namespace ontogauge::validation {

/// Dereferences each HTTP IRI that a constraint requires to be a valid identifier. Returns the dead ones, each with a
/// sentence that says why.
[[nodiscard]] IdMap<TermId, std::string> findDeadLinks(const Model& model, const Matcher& matcher, const Job& job);

} // namespace ontogauge::validation
