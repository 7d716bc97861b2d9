#pragma once

#include "engine/owl/load/sources.h"
#include "engine/rdf/graph/graph.h"

namespace ontogauge::owl {

/// By term: does it come from an import? It does if the imported files make more statements about it than the given
/// ones, which often declare again what they borrow. One that no statement is about does if only they mention it.
[[nodiscard]] std::vector<bool> importedTerms(const Graph& graph, const FileLayout& layout);

} // namespace ontogauge::owl
