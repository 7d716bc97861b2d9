#pragma once

#include "engine/owl/model/profile_fault.h"

namespace ontogauge::owl {

/// Checks axioms against the typing constraints and the global restrictions of OWL 2 DL.
class DlRestrictions {
public:
    explicit DlRestrictions(const Ontology& ontology);

    /// Whether the axiom gives a domain, range or super-property of an annotation property, which every profile allows.
    [[nodiscard]] bool isAboutAnnotations(const Axiom& axiom) const;
    [[nodiscard]] MaybeFault faultOf(const Axiom& axiom);
    /// Checks the global restriction that OWL 2 EL adds: the last property of a chain must have each range of its
    /// super-property.
    [[nodiscard]] MaybeFault chainRangeFault(const Axiom& axiom) const;

    [[nodiscard]] MaybeFault literalFault(TermId datatype) const;
    /// Checks that `property` can be used as a data property if `data` is true, and as an object property otherwise.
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
    Links m_supers;  ///< Maps a property to its direct super-properties.
    Links m_feeds;   ///< `m_supers`, plus edges from the `lowerSteps` of each chain to its super-property.
    Links m_defines; ///< Maps a datatype to the datatypes that its definitions mention.
    IdMap<TermId, std::uint32_t> m_definitionCounts;
    IdMap<TermId, std::vector<ExprId>> m_ranges;
    IdSet<TermId> m_notSimple;
    std::vector<bool> m_fits; ///< By ExprId: true once the expression is known to be valid.
};

} // namespace ontogauge::owl
