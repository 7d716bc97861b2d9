#pragma once

#include "engine/output/layer.h"
#include "engine/validation/check/result.h"

namespace ontogauge::output {

/// One `sh:ValidationResult`. There is one per failed constraint component and, for most components, per value node.
struct ShapeResult {
    const ShaclShape::Part* part;
    TermId value = noTerm;
    TermId property = noTerm; ///< The `sh:resultPath`, where it is not the shape's path, as with `sh:closed`.
};

/// Expands a violation of a shape into SHACL results. A focus node that is reached from the targets in several ways has
/// its results once for each way.
[[nodiscard]] std::vector<ShapeResult> resultsOf(const Result& result, const Violation& violation);

} // namespace ontogauge::output
