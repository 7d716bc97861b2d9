#pragma once

#include "engine/rdf/graph/graph.h"

#include <optional>

namespace ontogauge::rdf {

/// Builds the graph of a set of files, copying the unchanged ones from `old` instead of parsing them again. `fresh`
/// lists all the files. If `origins[i]` is set, file i has no statements in `fresh` and is the file with that index in
/// `old`. The terms of `old` keep their ids, or are retired if no file uses them any more. Returns nothing if the kept
/// files have changed order, or if `old` cannot tell where a subject is first described: the files must then be read
/// again.
[[nodiscard]] std::optional<Graph> mergeGraphs(const Graph& old, const Graph& fresh,
                                               std::span<const std::optional<std::size_t>> origins);

} // namespace ontogauge::rdf
