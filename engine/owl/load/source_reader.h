#pragma once

#include "engine/base/job.h"
#include "engine/owl/load/sources.h"
#include "engine/rdf/graph/graph.h"

namespace ontogauge::owl {

struct SourceGraph {
    Graph graph;
    FileLayout layout;
};

/// The result of a previous `readSources`, from which unchanged files can be reused.
struct EarlierReading {
    const Graph& graph;
    const FileLayout& layout;
};

/// Adds statements that come from no file, such as those of a triple store. It must first call
/// `GraphBuilder::beginStore`.
using DataSupplier = std::function<void(GraphBuilder&)>;

/// Reads the files, their imports closure, and the `packs` of the built-in patterns. `FileFinder` looks for the
/// imports. Large unchanged files are reused from `earlier`. What `data` adds counts as one more input file; the term
/// ids that it sees are those of the final graph only if there is no `earlier`. Throws InputError if a file cannot be
/// read; an import that is not found gets a warning. Each of `queries` adds the statements of one query check, after
/// a call of `GraphBuilder::beginFile`.
[[nodiscard]] SourceGraph readSources(const Sources& sources, std::span<const std::string> packs, Diagnostics& warnings,
                                      const Job& job, const std::optional<EarlierReading>& earlier = {},
                                      const DataSupplier& data = {}, std::span<const DataSupplier> queries = {});

} // namespace ontogauge::owl
