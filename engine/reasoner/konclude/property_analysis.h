#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/reasoner/builtin/normalise/role_box.h"

namespace ontogauge::reasoner {

/// Decides what OWL 2 DL must know of each property and RDF leaves open: whether it is an object or a data property,
/// and whether it is simple. Properties that property axioms connect form a family, and are all of one kind.
class PropertyAnalysis {
public:
    PropertyAnalysis(const Ontology& ontology, std::span<const ExprId> queries);

    /// Those that an axiom or a query names. No others bear on what is entailed. Sorted.
    [[nodiscard]] std::span<const TermId> properties() const { return m_properties; }
    [[nodiscard]] bool isData(Role role) const;
    /// Is it used both with literals and with individuals?
    [[nodiscard]] bool isMixed(Role role) const { return familyOf(role).literals && familyOf(role).objects; }
    [[nodiscard]] bool isSimple(Role role) const;
    /// Is this chain free of the cycles that OWL 2 DL forbids?
    [[nodiscard]] bool isRegular(const Axiom& chain) const;
    [[nodiscard]] bool areRelated(Role a, Role b) const { return &familyOf(a) == &familyOf(b); }
    [[nodiscard]] const RoleBox& roles() const { return m_roles; }

private:
    struct Family {
        bool literals = false;
        bool objects = false;
        bool declaredForObjects = false;
    };

    [[nodiscard]] TermId familyRoot(TermId property) const;
    [[nodiscard]] const Family& familyOf(Role role) const { return m_families.at(familyRoot(role.property())); }
    Family& addProperty(Role role);
    void joinFamilies(const Axiom& axiom);
    void note(const Axiom& axiom);
    void note(ExprId root);
    void noteAssertions(TermId property);

    const Ontology& m_ontology;
    RoleBox m_roles;
    std::vector<TermId> m_properties;
    IdMap<TermId, TermId> m_parents;
    std::map<TermId, Family> m_families;
    IdMap<TermId, std::vector<TermId>> m_implied; ///< By property: those that it is a sub-property or a chain step of.
};

/// Is it the domain or range of an annotation property, a datatype's definition, or another axiom that says nothing?
[[nodiscard]] bool hasNoLogicalEffect(const Ontology& ontology, const Axiom& axiom);

} // namespace ontogauge::reasoner
