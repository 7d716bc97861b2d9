#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/reasoner/layer.h"

namespace ontogauge::reasoner {

/// The axioms that can bear on the individuals: the ⊥-locality module for the classes and properties of the assertions.
/// If the ontology has a model, it has one in which every class and property outside the module is empty, so Konclude
/// need not be asked for their instances or pairs.
class ABoxModule {
public:
    explicit ABoxModule(const Ontology& ontology);

    [[nodiscard]] bool hasAxiom(AxiomId id) const { return m_axioms[id]; }
    [[nodiscard]] bool mayHavePairs(Role role) const { return m_properties.contains(role.property()); }
    [[nodiscard]] bool mayHaveInstances(ExprId id) const;

private:
    [[nodiscard]] bool isLocal(const Axiom& axiom) const;
    void addTermsOf(const Axiom& axiom);

    const ExprPool& m_pool;
    std::vector<bool> m_axioms;
    IdSet<ExprId> m_classes;
    IdSet<TermId> m_properties;
};

} // namespace ontogauge::reasoner
