#pragma once

#include "engine/owl/model/expression.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// What SHACL's report needs to know of a constraint that comes from a shape.
struct ShaclShape {
    /// One constraint of the shape, in SHACL's sense.
    struct Part {
        enum class Results : std::uint8_t {
            One,           ///< One result, with no value.
            ByValue,       ///< One for each value that fails `ofValue`.
            ByFault,       ///< One for each fault of `whole`, which is a component.
            ByFaultOfValue ///< One for each fault that `ofValue` finds in a value.
        };

        std::string_view component; ///< Its name without `ConstraintComponent`.
        ExprId whole = noExpr;
        Results results = Results::One;
        ExprId ofValue = noExpr;
    };

    TermId node = noTerm;
    TermId root = noTerm;    ///< The shape with the targets: this one, or one that leads here by `sh:property`.
    ExprId targets = noExpr; ///< Those of the root.
    std::vector<Path> route; ///< From them to the focus nodes.
    Path path;               ///< From a focus node to its values.
    std::vector<Part> parts; ///< The conclusion is that all of them hold.
};

} // namespace ontogauge::validation
