#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// An error for each statement that would have been part of a constraint, but for a misspelt or misplaced CSTR term.
[[nodiscard]] Diagnostics findMisusedTerms(const Ontology& ontology);

} // namespace ontogauge::validation
