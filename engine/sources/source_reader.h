#pragma once

#include "engine/base/job.h"
#include "engine/rdf/graph.h"
#include "engine/sources/sources.h"

namespace ontogauge {

/// Reads the files, what they import, and the `packs` of the built-in patterns. An import is looked for where the user
/// has located it, in the catalogs, among the files read, and in their folders. It is never fetched.
/// Throws InputError if a file cannot be read; an import that is not found gets a warning.
[[nodiscard]] FileLayout readSources(const Sources& sources, std::span<const std::string> packs, GraphBuilder& graph,
                                     Diagnostics& warnings, const Job& job);

} // namespace ontogauge
