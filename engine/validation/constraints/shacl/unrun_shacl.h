#pragma once

#include "engine/base/diagnostic.h"
#include "engine/rdf/graph/graph.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// Returns a warning at each place where the shapes ask for something that no constraint will check: a feature that is
/// not run, a misspelt or misplaced parameter, a shape that is missing, or one that no target leads to. `declared`
/// are the nodes typed as shapes, and `roots` the shapes with a target that is run.
[[nodiscard]] Diagnostics findUnrunShacl(const Graph& graph, std::span<const TermId> declared,
                                         std::span<const TermId> roots, bool runsRules);

/// Returns a warning for each near miss of SHACL's namespace, such as one with `https`, and for each constraint in
/// SPIN, or in DASH if no file defines it.
[[nodiscard]] Diagnostics findForeignShapes(const Graph& graph);

} // namespace ontogauge::validation
