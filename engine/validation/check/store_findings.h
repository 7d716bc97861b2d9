#pragma once

#include "engine/validation/check/matcher.h"

namespace ontogauge::validation {

/// What a triple store said of the data that it holds. Of that data, the graph has only the objects at fault, with
/// their classes and labels.
struct StoreFindings {
    struct OfConstraint {
        std::uint32_t checked = 0;
        IdMap<TermId, std::uint32_t> checkedByClass;
        Nodes failing;
        Nodes implied; ///< Those of them that are inferred-only.
        PairSet atFault;
        bool wasRun = false;
        std::vector<std::string> notPushedDown; ///< The reasoning that bears on it and that the store did not do.
    };
    struct Counts {
        std::uint32_t all = 0;
        std::uint32_t checked = 0;
    };

    std::string address; ///< With no password.
    std::size_t statements = 0;
    Counts individuals;
    IdMap<TermId, Counts> classes;
    /// By constraint. Nothing for one about the ontology itself, which is checked in the files.
    std::vector<std::optional<OfConstraint>> constraints;
};

} // namespace ontogauge::validation
