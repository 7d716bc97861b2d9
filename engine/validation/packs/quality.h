#pragma once

#include "engine/base/job.h"
#include "engine/owl/model/ontology.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// The `og:` types and relations that the constraints of `resources/patterns/quality.ttl` speak of. They come from
/// what is written, so no reasoner changes them. The user's files are those before `fileCount`.
[[nodiscard]] std::vector<Triple> qualityFacts(const Ontology& ontology, std::size_t fileCount, const Job& job);

} // namespace ontogauge::validation
