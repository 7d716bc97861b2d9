#pragma once

#include "engine/base/job.h"
#include "engine/owl/model/ontology.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// Computes the `og:` triples that the constraints in `resources/patterns/quality.ttl` test. They depend on asserted
/// triples only, so the choice of reasoner does not change them. The user's files are those before `fileCount`.
[[nodiscard]] std::vector<Triple> qualityFacts(const Ontology& ontology, std::size_t fileCount, const Job& job);

} // namespace ontogauge::validation
