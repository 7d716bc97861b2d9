#pragma once

#include "engine/validation/check/matcher.h"

#include <map>

namespace ontogauge::validation {

/// The outcome of checking an axiom, such as a key or a property characteristic, as an integrity constraint.
struct AxiomVerdicts {
    Nodes checked;
    std::map<TermId, Nodes>
        violations; ///< Maps each failing focus node to its offending values, or to the nodes that share its key.
};

[[nodiscard]] AxiomVerdicts checkAxiom(const Matcher& matcher, const Axiom& axiom, const Job& job);

/// For `p SubPropertyOf q`, checks that each asserted `x p y` has an asserted or inferred `x q y`.
[[nodiscard]] AxiomVerdicts checkAssertedRelations(const Closure& closure, const Axiom& axiom);

} // namespace ontogauge::validation
