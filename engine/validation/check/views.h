#pragma once

#include "engine/owl/load/sources.h"
#include "engine/rdf/query/triple_index.h"
#include "engine/reasoner/builtin/closure.h"
#include "engine/validation/constraints/view.h"

namespace ontogauge::validation {

/// The statements of the user's files and their imports, without those of built-in patterns, of shapes that are kept
/// apart, and of integrity files. Cheap to make, as `query::TripleIndex` is; share it to share its lists.
[[nodiscard]] query::Dataset assertedDataset(const std::shared_ptr<const Graph>& graph, const FileLayout& layout);

/// The statements of a view, as the default graph.
[[nodiscard]] query::Dataset datasetOf(View view, const std::shared_ptr<const Closure>& closure,
                                       const FileLayout& layout);

} // namespace ontogauge::validation
