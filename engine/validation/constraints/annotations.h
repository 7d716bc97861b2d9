#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/constraints/constraint.h"

namespace ontogauge::validation {

/// Gives constraints their severity, and finds the node that holds their label.
class Annotations {
public:
    explicit Annotations(const Graph& graph);

    /// The `owl:Axiom` node that annotates a statement; `noTerm` if none does.
    [[nodiscard]] TermId nodeOf(const Triple& statement) const;
    /// Reads the severity and the switch from `constraint.annotations`, and adds it to `constraints`.
    /// Throws InputError for a value that makes no sense.
    void add(Constraint constraint, std::vector<Constraint>& constraints) const;

private:
    [[nodiscard]] bool isSameNode(TermId a, TermId b, int depth) const;

    const Graph& m_graph;
    IdMap<TermId, std::vector<TermId>> m_bySource;
};

} // namespace ontogauge::validation
