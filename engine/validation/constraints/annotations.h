#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/constraints/constraint.h"

namespace ontogauge::validation {

/// Reads the `sh:severity` and `sh:deactivated` of constraints, and finds the node that holds their annotations.
class Annotations {
public:
    explicit Annotations(const Graph& graph);

    /// The `owl:Axiom` node that annotates a statement; `noTerm` if none does.
    [[nodiscard]] TermId nodeOf(const Triple& statement) const;
    /// Reads `sh:severity` and `sh:deactivated` from `constraint.annotations`, then appends the constraint to
    /// `constraints`. Throws InputError for an invalid value.
    void add(Constraint constraint, std::vector<Constraint>& constraints) const;

private:
    [[nodiscard]] bool isSameNode(TermId a, TermId b, int depth) const;

    const Graph& m_graph;
    IdMap<TermId, std::vector<TermId>> m_bySource;
};

} // namespace ontogauge::validation
