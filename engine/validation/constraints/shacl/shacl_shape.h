#pragma once

#include "engine/owl/model/expression.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// What SHACL's report needs to know of a constraint that comes from a shape.
struct ShaclShape {
    /// One constraint of the shape, in SHACL's sense.
    struct Part {
        enum class Results : std::uint8_t {
            One,            ///< One result, with no value.
            ByValue,        ///< One for each value that fails `ofValue`.
            ByFault,        ///< One for each Fault of `whole`, which is a constraint component.
            ByFaultOfValue, ///< One for each fault that `ofValue` finds in a value.
            BySolution      ///< One for each solution of `whole`, which is a query.
        };

        std::string_view component; ///< The component's name without `ConstraintComponent`, such as "MinCount".
        ExprId whole = noExpr;
        Results results = Results::One;
        ExprId ofValue = noExpr;
    };

    TermId node = noTerm;
    TermId root = noTerm;    ///< The shape with the targets: this one, or one that leads here by `sh:property`.
    ExprId targets = noExpr; ///< Matches the target nodes of `root`.
    std::vector<Path> route; ///< The paths that lead in turn from those targets to this shape's focus nodes.
    Path path;               ///< The shape's `sh:path`, from a focus node to its value nodes.
    std::vector<Part> parts; ///< The conclusion is that all of them hold.
};

} // namespace ontogauge::validation
