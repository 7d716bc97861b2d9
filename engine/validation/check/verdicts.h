#pragma once

#include "engine/validation/check/result.h"

namespace ontogauge::validation {

/// The objects that violate one constraint, in a form small enough to keep for a thousand constraints at once.
struct Verdicts {
    struct Entry {
        TermId focus;
        std::uint32_t valueCount : 31;
        std::uint32_t isImplied : 1; ///< The violation is inferred-only.
    };

    Status status = Status::Unmet; ///< The status of the entries that are not inferred-only.
    std::vector<Entry> entries;    ///< Sorted by the focus node's IRI.
    std::vector<TermId> values;    ///< The offending values of each entry in turn, as written, sorted by name.
    PairSet atFault;               ///< The same values as (focus, value) pairs of representatives.
};

/// Checks the nodes in `checked` against a constraint that has a condition and a conclusion, not an axiom.
[[nodiscard]] Verdicts judge(const Matcher& matcher, const Constraint& constraint, Mode mode, const Nodes& checked,
                             const Job& job);

/// Builds the verdicts for the `failing` nodes. Those also in `implied` are inferred-only; the others get `status`.
[[nodiscard]] Verdicts listVerdicts(const Closure& closure, const Nodes& failing, const Nodes& implied, Status status,
                                    PairSet atFault, const Job& job, Reading reading = Reading::Known);

} // namespace ontogauge::validation
