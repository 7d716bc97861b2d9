#pragma once

#include "engine/validation/check/shape_results.h"

namespace ontogauge::validation {

/// The results of checking the data in a triple store. Of that data, the local graph holds only the violating objects,
/// with their classes and labels.
struct StoreFindings {
    struct OfConstraint {
        std::uint32_t checked = 0;
        IdMap<TermId, std::uint32_t> checkedByClass;
        Nodes failing;
        Nodes implied; ///< The nodes of `failing` that are inferred-only.
        PairSet atFault;
        bool wasRun = false;
        std::vector<std::string> notPushedDown; ///< Relevant reasoning that was not rewritten into the queries.
        IdMap<TermId, std::vector<ShapeResult>> shapeResults; ///< By the focus node, if the constraint is a shape.
    };
    struct Counts {
        std::uint32_t all = 0;
        std::uint32_t checked = 0;
    };

    std::string address; ///< The endpoint's URL, without the password.
    std::size_t statements = 0;
    Counts individuals;
    IdMap<TermId, Counts> classes;
    /// By constraint. Empty for a constraint on the ontology itself, which is checked locally.
    std::vector<std::optional<OfConstraint>> constraints;
};

} // namespace ontogauge::validation
