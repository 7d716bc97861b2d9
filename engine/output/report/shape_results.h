#pragma once

#include "engine/output/layer.h"
#include "engine/validation/check/result.h"

namespace ontogauge::output {

/// One result as SHACL lists them: by component, and mostly by value.
struct ShapeResult {
    const ShaclShape::Part* part;
    TermId value = noTerm;
    TermId property = noTerm; ///< The path, where it is not that of the shape.
};

/// For a violation of a constraint that comes from a shape. A focus that is reached in several ways has its results
/// several times.
[[nodiscard]] std::vector<ShapeResult> resultsOf(const Result& result, const Violation& violation);

} // namespace ontogauge::output
