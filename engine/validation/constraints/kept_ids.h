#pragma once

#include "engine/rdf/graph/statement.h"
#include "engine/validation/constraints/constraint.h"

// Waivers, answers and baselines name a constraint by its id. One with no IRI has an id made from its content, so an
// edit writes that id down, as `og:id "…"` beside its label. A property shape that several shapes use has an id under
// each: `og:id ( shape "…" )`.

namespace ontogauge::validation {

[[nodiscard]] inline Node keptIdProperty()
{
    return Node::own("id");
}

/// Whether the constraint's annotations are its own, and not those of the shape that it is a query of.
[[nodiscard]] bool canKeepId(const Constraint& constraint);
/// The `og:id` of a constraint; empty if it has none.
[[nodiscard]] std::string keptIdOf(const Graph& graph, const Constraint& constraint);
/// A fresh `urn:uuid:` IRI.
[[nodiscard]] std::string newConstraintIri();

} // namespace ontogauge::validation
