#pragma once

#include "engine/owl/model/profile_fault.h"

namespace ontogauge::owl {

/// The typing constraints and the global restrictions of OWL 2 DL, as they bear on axioms.
class DlRestrictions {
public:
    explicit DlRestrictions(const Ontology& ontology);

    /// A domain, range or super-property of an annotation property, which every profile allows.
    [[nodiscard]] bool isAboutAnnotations(const Axiom& axiom) const;
    [[nodiscard]] MaybeFault faultOf(const Axiom& axiom);
    /// The one global restriction that OWL 2 EL adds.
    [[nodiscard]] MaybeFault chainRangeFault(const Axiom& axiom) const;

    [[nodiscard]] MaybeFault literalFault(TermId datatype) const;
    /// Of a property that is used with data values, or with individuals.
    [[nodiscard]] MaybeFault propertyFault(TermId property, bool data) const;

private:
    using Links = IdMap<TermId, std::vector<TermId>>;

    void index(const Axiom& axiom);
    [[nodiscard]] bool isData(Role role) const;
    [[nodiscard]] MaybeFault role(Role role, bool data) const;
    [[nodiscard]] MaybeFault simple(Role role) const;
    [[nodiscard]] MaybeFault individual(TermId term, bool mayBeBlank) const;
    [[nodiscard]] MaybeFault value(TermId term) const;
    [[nodiscard]] MaybeFault datatype(const Expr& e) const;
    [[nodiscard]] MaybeFault definition(const Axiom& axiom) const;
    [[nodiscard]] MaybeFault chain(const Axiom& axiom) const;
    [[nodiscard]] MaybeFault rolesOf(const Axiom& axiom) const;
    [[nodiscard]] MaybeFault restriction(const Expr& e) const;
    [[nodiscard]] MaybeFault topOf(const Expr& e) const;
    [[nodiscard]] MaybeFault expression(ExprId id);

    const Ontology& m_ontology;
    const Entities& m_entities;
    const ExprPool& m_pool;
    Links m_supers;  ///< From a property to those just above it.
    Links m_feeds;   ///< The same, and from a step of a chain to what the chain implies.
    Links m_defines; ///< From a datatype to those that its definitions name.
    IdMap<TermId, std::uint32_t> m_definitionCounts;
    IdMap<TermId, std::vector<ExprId>> m_ranges;
    IdSet<TermId> m_notSimple;
    std::vector<bool> m_fits; ///< By ExprId: it has been found to fit.
};

} // namespace ontogauge::owl
