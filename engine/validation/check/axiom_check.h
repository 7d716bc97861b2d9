#pragma once

#include "engine/validation/check/matcher.h"

#include <map>

namespace ontogauge::validation {

/// The outcome of an integrity constraint that is checked on known relations.
struct AxiomVerdicts {
    Nodes checked;
    std::map<TermId, Nodes>
        violations; ///< By focus: the other end of each relation at fault, or those that share its key.
};

[[nodiscard]] AxiomVerdicts checkAxiom(const Matcher& matcher, const Axiom& axiom, const Job& job);

/// Is each asserted relation of a sub-property axiom's first role a known one of its second?
[[nodiscard]] AxiomVerdicts checkAssertedRelations(const Closure& closure, const Axiom& axiom);

} // namespace ontogauge::validation
