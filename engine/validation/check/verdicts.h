#pragma once

#include "engine/validation/check/result.h"

namespace ontogauge::validation {

/// The objects that violate one constraint, in a form small enough to keep for a thousand constraints at once.
struct Verdicts {
    struct Entry {
        TermId focus;
        std::uint32_t valueCount : 31;
        std::uint32_t isImplied : 1; ///< It is inferred-only.
    };

    Status status = Status::Unmet; ///< Of those that are not implied.
    std::vector<Entry> entries;    ///< By the focus's IRI.
    std::vector<TermId> values;    ///< Those of each entry in turn, as written, by name.
    PairSet atFault;               ///< The same by representatives: a focus and a value.
};

/// Matches the objects that a constraint on expressions checks.
[[nodiscard]] Verdicts judge(const Matcher& matcher, const Constraint& constraint, Mode mode, const Nodes& checked,
                             const Job& job);

/// `failing` are the violations. Those among `implied` are inferred-only, and the others have `status`.
[[nodiscard]] Verdicts listVerdicts(const Closure& closure, const Nodes& failing, const Nodes& implied, Status status,
                                    PairSet atFault, const Job& job, Reading reading = Reading::Known);

} // namespace ontogauge::validation
