#pragma once

#include "engine/rdf/graph/graph.h"

#include <optional>

namespace ontogauge::rdf {

/// The graph of some files, for the cost of a copy where the large ones have been read before. `fresh` lists them all,
/// but has no statements for those that `origins` gives an index among the files of `old`.
///
/// The terms of `old` keep their ids, or are retired if no file has them any more. Nothing is returned if `old` cannot
/// tell where a subject is first described: the files must then be read again.
[[nodiscard]] std::optional<Graph> mergeGraphs(const Graph& old, const Graph& fresh,
                                               std::span<const std::optional<std::size_t>> origins);

} // namespace ontogauge::rdf
