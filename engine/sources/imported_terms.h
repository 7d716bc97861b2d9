#pragma once

#include "engine/rdf/graph.h"
#include "engine/sources/sources.h"

namespace ontogauge {

/// By term: does it come from an import? It does if the imported files make more statements about it than the given
/// ones, which often declare again what they borrow. One that no statement is about does if only they mention it.
[[nodiscard]] std::vector<bool> importedTerms(const Graph& graph, const FileLayout& layout);

} // namespace ontogauge
