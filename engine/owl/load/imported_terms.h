#pragma once

#include "engine/owl/load/sources.h"
#include "engine/rdf/graph/graph.h"

namespace ontogauge::owl {

/// Returns, by TermId, whether each term comes from an import. It does if it is the subject of more statements in the
/// imported files than in the others, which often redeclare what they import. A term that is never a subject counts as
/// imported if only imported files mention it.
[[nodiscard]] std::vector<bool> importedTerms(const Graph& graph, const FileLayout& layout);

} // namespace ontogauge::owl
