#pragma once

#include "engine/validation/check/matcher.h"
#include "engine/validation/constraints/constraint.h"

namespace ontogauge::validation {

/// One `sh:ValidationResult`. There is one per failed constraint component and, for most components, per value node.
struct ShapeResult {
    std::size_t part = 0; ///< An index into `ShaclShape::parts`.
    TermId value = noTerm;
    TermId property = noTerm; ///< The `sh:resultPath`, where it is not the shape's path, as with `sh:closed`.
    std::size_t solution = 0; ///< For a query: an index into the focus node's solutions.
};

/// Expands a violation of a shape into SHACL results. A focus node that is reached from the targets in several ways has
/// its results once for each way.
[[nodiscard]] std::vector<ShapeResult> resultsOf(const Matcher& matcher, const ShaclShape& shape, Mode mode,
                                                 TermId focus);

} // namespace ontogauge::validation
