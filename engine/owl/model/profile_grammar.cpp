#include "engine/owl/model/profile_grammar.h"

#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::owl {

using Kind = ProfileFault::Kind;

ProfileGrammar::ProfileGrammar(const Ontology& ontology, Profile profile)
    : m_ontology(ontology), m_pool(ontology.expressions), m_profile(profile), m_fits(m_pool.size())
{
}

MaybeFault ProfileGrammar::faultOf(const Axiom& axiom)
{
    if (!hasKindOf(axiom))
        return {{Kind::AxiomType, static_cast<std::uint32_t>(axiom.kind)}};
    if (m_profile == Profile::Ql && axiom.kind == AxiomKind::ClassAssertion &&
        !m_pool[axiom.classes.front()].isNamedClass())
        return {{Kind::ComplexType}};
    if (m_profile != Profile::Rl && axiom.kind == AxiomKind::ClassAssertion &&
        m_ontology.terms().isBlank(axiom.terms.front()))
        return {{Kind::Anonymous, RDF::type}};
    for (std::size_t i = 0; i < axiom.classes.size(); ++i)
        if (const MaybeFault fault = expression(axiom.classes[i], sideOf(axiom, i)))
            return fault;
    if (const MaybeFault fault = firstFault(axiom.roles, [this](Role each) { return role(each); }))
        return fault;
    return firstFault(axiom.terms, [this](TermId term) { return value(term); });
}

bool ProfileGrammar::hasKindOf(const Axiom& axiom) const
{
    switch (axiom.kind) {
    case AxiomKind::Rule:
    case AxiomKind::DisjointUnion: return false;
    case AxiomKind::InverseFunctional: return m_profile == Profile::Rl;
    case AxiomKind::Functional:
        return m_profile == Profile::Rl ||
               (m_profile == Profile::El && m_ontology.entities.is(axiom.roles.front().property(), Use::DataProperty));
    case AxiomKind::InverseProperties:
    case AxiomKind::DisjointProperties:
    case AxiomKind::Symmetric:
    case AxiomKind::Asymmetric:
    case AxiomKind::Irreflexive: return m_profile != Profile::El;
    case AxiomKind::PropertyChain:
    case AxiomKind::Transitive:
    case AxiomKind::HasKey:
    case AxiomKind::NegativeAssertion:
    case AxiomKind::SameIndividual: return m_profile != Profile::Ql;
    case AxiomKind::Reflexive: return m_profile != Profile::Rl;
    case AxiomKind::SubClassOf:
    case AxiomKind::EquivalentClasses:
    case AxiomKind::DisjointClasses:
    case AxiomKind::SubPropertyOf:
    case AxiomKind::EquivalentProperties:
    case AxiomKind::Domain:
    case AxiomKind::Range:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::ClassAssertion:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Declaration: break;
    }
    return true;
}

ProfileGrammar::Side ProfileGrammar::sideOf(const Axiom& axiom, std::size_t position)
{
    switch (axiom.kind) {
    case AxiomKind::SubClassOf: return position == 0 ? Side::Sub : Side::Super;
    case AxiomKind::EquivalentClasses: return Side::Both;
    case AxiomKind::DisjointClasses:
    case AxiomKind::HasKey: return Side::Sub;
    case AxiomKind::DisjointUnion:
    case AxiomKind::SubPropertyOf:
    case AxiomKind::PropertyChain:
    case AxiomKind::EquivalentProperties:
    case AxiomKind::InverseProperties:
    case AxiomKind::DisjointProperties:
    case AxiomKind::Domain:
    case AxiomKind::Range:
    case AxiomKind::Functional:
    case AxiomKind::InverseFunctional:
    case AxiomKind::Transitive:
    case AxiomKind::Symmetric:
    case AxiomKind::Asymmetric:
    case AxiomKind::Reflexive:
    case AxiomKind::Irreflexive:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::ClassAssertion:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::NegativeAssertion:
    case AxiomKind::SameIndividual:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Rule:
    case AxiomKind::Declaration: break;
    }
    return Side::Super;
}

MaybeFault ProfileGrammar::role(Role role) const
{
    const TermId property = role.property();
    if (m_profile == Profile::El && role.isInverse())
        return {{Kind::Inverse, property}};
    if (m_profile == Profile::Rl && topAndBottomProperties.contains(property))
        return {{Kind::Term, property}};
    return std::nullopt;
}

MaybeFault ProfileGrammar::value(TermId term) const
{
    const TermTable& terms = m_ontology.terms();
    if (terms.isLiteral(term) && !hasDatatype(m_profile, terms.text(terms.datatype(term))))
        return {{Kind::Term, terms.datatype(term)}};
    return std::nullopt;
}

MaybeFault ProfileGrammar::dataRange(const Expr& e) const
{
    if (e.kind == ExprKind::And)
        return firstFault(e.operands, [this](ExprId id) { return dataRange(m_pool[id]); });
    if (e.kind == ExprKind::OneOf && m_profile == Profile::El)
        return e.terms.size() == 1 ? value(e.terms.front()) : ProfileFault{Kind::LongEnumeration};
    if (e.kind != ExprKind::Datatype)
        return {{Kind::Construct, static_cast<std::uint32_t>(e.kind)}};
    if (!e.terms.empty())
        return {{Kind::Facet, e.term}};
    if (isReserved(m_ontology, e.term) && !hasDatatype(m_profile, m_ontology.terms().text(e.term)))
        return {{Kind::Term, e.term}};
    return std::nullopt;
}

MaybeFault ProfileGrammar::inEl(const Expr& e)
{
    switch (e.kind) {
    case ExprKind::Thing:
    case ExprKind::Self: return std::nullopt;
    case ExprKind::And:
    case ExprKind::Some: return operands(e, Side::Both);
    case ExprKind::Value: return value(e.term);
    case ExprKind::OneOf: return e.terms.size() == 1 ? MaybeFault() : ProfileFault{Kind::LongEnumeration};
    case ExprKind::Anything:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::Or:
    case ExprKind::Not:
    case ExprKind::Only:
    case ExprKind::Min:
    case ExprKind::Max:
    case ExprKind::Exactly:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    return {{Kind::Construct, static_cast<std::uint32_t>(e.kind)}};
}

MaybeFault ProfileGrammar::inQl(const Expr& e, Side side)
{
    switch (e.kind) {
    case ExprKind::Thing: return std::nullopt;
    case ExprKind::And: return side == Side::Super ? operands(e, side) : misplaced(e, side);
    case ExprKind::Not: return side == Side::Super ? operands(e, Side::Sub) : misplaced(e, side);
    case ExprKind::Some: {
        const Expr& filler = m_pool[e.filler()];
        if (filler.isData())
            return dataRange(filler);
        if (side != Side::Super && filler.kind != ExprKind::Thing)
            return {{Kind::NarrowFiller, e.role.property()}};
        return filler.isNamedClass() ? MaybeFault() : ProfileFault{Kind::ComplexFiller, e.role.property()};
    }
    case ExprKind::Anything:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::Or:
    case ExprKind::OneOf:
    case ExprKind::Only:
    case ExprKind::Value:
    case ExprKind::Self:
    case ExprKind::Min:
    case ExprKind::Max:
    case ExprKind::Exactly:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    return {{Kind::Construct, static_cast<std::uint32_t>(e.kind)}};
}

MaybeFault ProfileGrammar::inRl(const Expr& e, Side side)
{
    const auto counted = [&] { return e.filler() <= ExprPool::thing ? MaybeFault() : operands(e, Side::Sub); };
    switch (e.kind) {
    case ExprKind::And: return operands(e, side);
    case ExprKind::Value: return value(e.term);
    case ExprKind::Or:
    case ExprKind::OneOf: return side == Side::Sub ? operands(e, side) : misplaced(e, side);
    case ExprKind::Some: return side == Side::Sub ? counted() : misplaced(e, side);
    case ExprKind::Not: return side == Side::Super ? operands(e, Side::Sub) : misplaced(e, side);
    case ExprKind::Only: return side == Side::Super ? operands(e, side) : misplaced(e, side);
    case ExprKind::Max:
        if (side != Side::Super)
            return misplaced(e, side);
        return e.count <= 1 ? counted() : ProfileFault{Kind::HighMaximum, e.role.property()};
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::Self:
    case ExprKind::Min:
    case ExprKind::Exactly:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    return {{Kind::Construct, static_cast<std::uint32_t>(e.kind)}};
}

MaybeFault ProfileGrammar::expression(ExprId id, Side side)
{
    bool& fits = m_fits[id].at(static_cast<std::size_t>(side));
    if (fits)
        return std::nullopt;
    const Expr& e = m_pool[id];
    MaybeFault fault;
    if (e.isData())
        fault = dataRange(e);
    else if (e.kind != ExprKind::Class && e.kind != ExprKind::Nothing)
        fault = m_profile == Profile::El ? inEl(e) : m_profile == Profile::Ql ? inQl(e, side) : inRl(e, side);
    if (!fault && e.isRestriction())
        fault = role(e.role);
    fits = !fault;
    return fault;
}

MaybeFault ProfileGrammar::operands(const Expr& e, Side side)
{
    return firstFault(e.operands, [&](ExprId id) { return expression(id, side); });
}

ProfileFault ProfileGrammar::misplaced(const Expr& e, Side side)
{
    constexpr std::array kinds{Kind::InCondition, Kind::InConclusion, Kind::InEquivalence};
    return {kinds.at(static_cast<std::size_t>(side)), static_cast<std::uint32_t>(e.kind)};
}

} // namespace ontogauge::owl
