#pragma once

#include "engine/base/job.h"
#include "engine/owl/load/sources.h"
#include "engine/rdf/graph/graph.h"

namespace ontogauge::owl {

struct SourceGraph {
    Graph graph;
    FileLayout layout;
};

/// What an earlier reading gave.
struct EarlierReading {
    const Graph& graph;
    const FileLayout& layout;
};

/// Adds statements that are in no file. It must begin their source with `GraphBuilder::beginStore`.
using DataSupplier = std::function<void(GraphBuilder&)>;

/// Reads the files, what they import, and the `packs` of the built-in patterns. An import is looked for where the user
/// has located it, in the catalogs, among the files read, and in their folders. It is never fetched.
/// Large files that have not changed are taken from `earlier`. What `data` adds counts as one more given file; the ids
/// that it sees are those of the graph only if there is no `earlier`.
/// Throws InputError if a file cannot be read; an import that is not found gets a warning.
[[nodiscard]] SourceGraph readSources(const Sources& sources, std::span<const std::string> packs, Diagnostics& warnings,
                                      const Job& job, const std::optional<EarlierReading>& earlier = {},
                                      const DataSupplier& data = {});

} // namespace ontogauge::owl
