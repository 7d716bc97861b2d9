#pragma once

#include "engine/base/diagnostic.h"
#include "engine/rdf/graph/graph.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// Returns a warning at each place where the shapes ask for something that no constraint will check: a feature beyond
/// SHACL Core, a misspelt or misplaced parameter, a shape that is missing, or one that no target leads to. `declared`
/// are the nodes typed as shapes, and `roots` the shapes with a target of SHACL Core.
[[nodiscard]] Diagnostics findUnrunShacl(const Graph& graph, std::span<const TermId> declared,
                                         std::span<const TermId> roots);

/// Returns a warning for each near miss of SHACL's namespace, such as one with `https`, and for each constraint in
/// DASH or SPIN.
[[nodiscard]] Diagnostics findForeignShapes(const Graph& graph);

} // namespace ontogauge::validation
