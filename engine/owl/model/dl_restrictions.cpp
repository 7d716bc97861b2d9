#include "engine/owl/model/dl_restrictions.h"

#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::owl {
namespace {

using Kind = ProfileFault::Kind;

/// Returns the terms that are reachable through `links` from those in `open`, including those themselves.
IdSet<TermId> reach(const IdMap<TermId, std::vector<TermId>>& links, std::vector<TermId> open)
{
    IdSet<TermId> seen(open.begin(), open.end());
    while (!open.empty()) {
        const TermId from = open.back();
        open.pop_back();
        for (const TermId to : listAt(links, from))
            if (seen.insert(to).second)
                open.push_back(to);
    }
    return seen;
}

/// The properties of a chain that regularity requires to be strictly below its super-property: all of them, except the
/// super-property itself at one end.
std::span<const Role> lowerSteps(const Axiom& chain)
{
    const Role implied = chain.roles.back();
    const std::span steps(chain.roles.data(), chain.roles.size() - 1);
    if (implied.property() == OWL::topObjectProperty || chain.roles == std::vector(3, implied))
        return {};
    if (steps.front() == implied)
        return steps.subspan(1);
    return steps.back() == implied ? steps.first(steps.size() - 1) : steps;
}

} // namespace

DlRestrictions::DlRestrictions(const Ontology& ontology)
    : m_ontology(ontology), m_entities(ontology.entities), m_pool(ontology.expressions), m_fits(m_pool.size())
{
    std::vector<TermId> composite{OWL::topObjectProperty, OWL::bottomObjectProperty};
    for (const Axiom& axiom : ontology.axioms) {
        index(axiom);
        if (axiom.kind == AxiomKind::Transitive || axiom.kind == AxiomKind::PropertyChain)
            composite.push_back(axiom.roles.back().property());
    }
    m_notSimple = reach(m_supers, std::move(composite));
}

void DlRestrictions::index(const Axiom& axiom)
{
    const auto include = [this](Role sub, Role super) {
        m_supers[sub.property()].push_back(super.property());
        m_feeds[sub.property()].push_back(super.property());
    };
    switch (axiom.kind) {
    case AxiomKind::EquivalentProperties:
    case AxiomKind::InverseProperties: include(axiom.roles[1], axiom.roles[0]); [[fallthrough]];
    case AxiomKind::SubPropertyOf: include(axiom.roles[0], axiom.roles[1]); break;
    case AxiomKind::PropertyChain:
        for (const Role step : lowerSteps(axiom))
            m_feeds[step.property()].push_back(axiom.roles.back().property());
        break;
    case AxiomKind::Range: m_ranges[axiom.roles[0].property()].push_back(axiom.classes[0]); break;
    case AxiomKind::DatatypeDefinition: {
        const TermId defined = m_pool[axiom.classes[0]].term;
        ++m_definitionCounts[defined];
        m_pool.walk(axiom.classes[1], [&](ExprId id) {
            if (m_pool[id].kind == ExprKind::Datatype)
                m_defines[defined].push_back(m_pool[id].term);
        });
        break;
    }
    case AxiomKind::SubClassOf:
    case AxiomKind::EquivalentClasses:
    case AxiomKind::DisjointClasses:
    case AxiomKind::DisjointUnion:
    case AxiomKind::DisjointProperties:
    case AxiomKind::Domain:
    case AxiomKind::Functional:
    case AxiomKind::InverseFunctional:
    case AxiomKind::Transitive:
    case AxiomKind::Symmetric:
    case AxiomKind::Asymmetric:
    case AxiomKind::Reflexive:
    case AxiomKind::Irreflexive:
    case AxiomKind::HasKey:
    case AxiomKind::ClassAssertion:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::NegativeAssertion:
    case AxiomKind::SameIndividual:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Rule:
    case AxiomKind::Declaration: break;
    }
}

bool DlRestrictions::isAboutAnnotations(const Axiom& axiom) const
{
    if (axiom.kind != AxiomKind::Domain && axiom.kind != AxiomKind::Range && axiom.kind != AxiomKind::SubPropertyOf)
        return false;
    const auto annotates = [this](Role role) { return m_entities.isAnnotation(role.property()); };
    const auto isNamed = [this](ExprId id) { return m_pool[id].term != noTerm && !m_pool[id].isRestriction(); };
    const auto isOtherKind = [&](Role role) {
        return m_entities.is(role.property(), Use::ObjectProperty) ||
               m_ontology.graph->has(role.property(), RDF::type, OWL::DatatypeProperty);
    };
    return std::ranges::any_of(axiom.roles, annotates) && std::ranges::none_of(axiom.roles, isOtherKind) &&
           std::ranges::all_of(axiom.classes, isNamed);
}

MaybeFault DlRestrictions::faultOf(const Axiom& axiom)
{
    // SWRL is no part of OWL 2, but DL-safe rules keep it decidable, and the OWL API counts them as in OWL 2 DL.
    if (axiom.kind == AxiomKind::Rule)
        return std::nullopt;
    const bool takesData = axiom.kind == AxiomKind::Range || axiom.kind == AxiomKind::DatatypeDefinition;
    for (const ExprId id : axiom.classes) {
        if (const MaybeFault fault = expression(id))
            return fault;
        if (!takesData && m_pool[id].isData())
            return {{Kind::DatatypeAsClass}};
    }
    if (const MaybeFault fault = rolesOf(axiom))
        return fault;
    switch (axiom.kind) {
    case AxiomKind::DatatypeDefinition: return definition(axiom);
    case AxiomKind::PropertyChain: return chain(axiom);
    case AxiomKind::Functional:
    case AxiomKind::InverseFunctional:
    case AxiomKind::Irreflexive:
    case AxiomKind::Asymmetric:
    case AxiomKind::DisjointProperties: return firstFault(axiom.roles, [this](Role each) { return simple(each); });
    case AxiomKind::NegativeAssertion: return firstFault(axiom.terms, [this](TermId term) { return value(term); });
    case AxiomKind::SubClassOf:
    case AxiomKind::EquivalentClasses:
    case AxiomKind::DisjointClasses:
    case AxiomKind::DisjointUnion:
    case AxiomKind::SubPropertyOf:
    case AxiomKind::EquivalentProperties:
    case AxiomKind::InverseProperties:
    case AxiomKind::Domain:
    case AxiomKind::Range:
    case AxiomKind::Transitive:
    case AxiomKind::Symmetric:
    case AxiomKind::Reflexive:
    case AxiomKind::HasKey:
    case AxiomKind::ClassAssertion:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::SameIndividual:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Rule:
    case AxiomKind::Declaration: break;
    }

    return firstFault(axiom.terms,
                      [&](TermId term) { return individual(term, axiom.kind == AxiomKind::ClassAssertion); });
}

MaybeFault DlRestrictions::rolesOf(const Axiom& axiom) const
{
    std::span<const Role> roles = axiom.roles;
    bool data = false;
    switch (axiom.kind) {
    case AxiomKind::HasKey: return firstFault(roles, [this](Role each) { return role(each, isData(each)); });
    case AxiomKind::Range: data = m_pool[axiom.classes[0]].isData(); break;
    case AxiomKind::NegativeAssertion: data = m_ontology.terms().isLiteral(axiom.terms[1]); break;
    case AxiomKind::SubPropertyOf:
    case AxiomKind::EquivalentProperties:
    case AxiomKind::DisjointProperties:
    case AxiomKind::Domain:
    case AxiomKind::Functional: data = std::ranges::any_of(roles, [this](Role each) { return isData(each); }); break;
    case AxiomKind::SubClassOf:
    case AxiomKind::EquivalentClasses:
    case AxiomKind::DisjointClasses:
    case AxiomKind::DisjointUnion:
    case AxiomKind::PropertyChain:
    case AxiomKind::InverseProperties:
    case AxiomKind::InverseFunctional:
    case AxiomKind::Transitive:
    case AxiomKind::Symmetric:
    case AxiomKind::Asymmetric:
    case AxiomKind::Reflexive:
    case AxiomKind::Irreflexive:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::ClassAssertion:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::SameIndividual:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Rule:
    case AxiomKind::Declaration: break;
    }
    if (axiom.kind == AxiomKind::SubPropertyOf && roles.back() == Role(OWL::topDataProperty))
        roles = roles.first(1);
    return firstFault(roles, [&](Role each) { return role(each, data); });
}

MaybeFault DlRestrictions::chain(const Axiom& axiom) const
{
    const TermId implied = axiom.roles.back().property();
    const IdSet<TermId> above = reach(m_feeds, {implied});
    if (std::ranges::any_of(lowerSteps(axiom), [&](Role step) { return above.contains(step.property()); }))
        return {{Kind::Irregular, implied}};
    return std::nullopt;
}

MaybeFault DlRestrictions::chainRangeFault(const Axiom& axiom) const
{
    if (axiom.kind != AxiomKind::PropertyChain)
        return std::nullopt;
    const auto rangesOf = [this](Role role) {
        std::vector<ExprId> ranges{ExprPool::thing};
        for (const TermId property : reach(m_supers, {role.property()}))
            append(ranges, listAt(m_ranges, property));
        sortUnique(ranges);
        return ranges;
    };
    if (std::ranges::includes(rangesOf(axiom.roles[axiom.roles.size() - 2]), rangesOf(axiom.roles.back())))
        return std::nullopt;
    return {{Kind::ChainRange, axiom.roles.back().property()}};
}

MaybeFault DlRestrictions::definition(const Axiom& axiom) const
{
    const Expr& name = m_pool[axiom.classes[0]];
    if (name.kind != ExprKind::Datatype || !name.terms.empty())
        return {{Kind::DatatypeAsClass}};
    const std::span<const TermId> named = listAt(m_defines, name.term);
    if (isReserved(m_ontology, name.term) || m_definitionCounts.at(name.term) > 1 ||
        reach(m_defines, {named.begin(), named.end()}).contains(name.term))
        return {{Kind::BadDefinition, name.term}};
    return std::nullopt;
}

bool DlRestrictions::isData(Role role) const
{
    return m_entities.is(role.property(), Use::DataProperty);
}

MaybeFault DlRestrictions::propertyFault(TermId property, bool data) const
{
    if (property == OWL::topDataProperty)
        return {{Kind::TopData, property}};
    if (m_entities.isAnnotation(property))
        return {{Kind::AnnotationInAxiom, property}};
    const bool builtInObject = property == OWL::topObjectProperty || property == OWL::bottomObjectProperty;
    if (!builtInObject && property != OWL::bottomDataProperty && isReserved(m_ontology, property))
        return {{Kind::Reserved, property}};
    if (!data)
        return isData(Role(property)) ? ProfileFault{Kind::DataAsObject, property} : MaybeFault();
    // An undeclared property counts as a data property unless it has a value that is not a literal.
    const bool hasObjects = !isData(Role(property)) && !m_ontology.graph->with(property).empty();
    if (builtInObject || hasObjects || m_entities.is(property, Use::ObjectProperty))
        return {{Kind::ObjectAsData, property}};
    return std::nullopt;
}

MaybeFault DlRestrictions::role(Role role, bool data) const
{
    if (data && role.isInverse())
        return {{isData(role) ? Kind::DataAsObject : Kind::ObjectAsData, role.property()}};
    return propertyFault(role.property(), data);
}

MaybeFault DlRestrictions::simple(Role role) const
{
    return m_notSimple.contains(role.property()) ? ProfileFault{Kind::NotSimple, role.property()} : MaybeFault();
}

MaybeFault DlRestrictions::individual(TermId term, bool mayBeBlank) const
{
    if (m_ontology.terms().isLiteral(term))
        return {{Kind::LiteralAsIndividual, term}};
    if (m_ontology.terms().isBlank(term) && !mayBeBlank)
        return {{Kind::AnonymousInAxiom}};
    return isReserved(m_ontology, term) ? ProfileFault{Kind::Reserved, term} : MaybeFault();
}

MaybeFault DlRestrictions::literalFault(TermId datatype) const
{
    if (hasDatatype(Profile::Dl, m_ontology.terms().text(datatype)))
        return std::nullopt;
    return {{m_definitionCounts.contains(datatype) ? Kind::DefinedDatatypeUse : Kind::UnknownDatatype, datatype}};
}

MaybeFault DlRestrictions::value(TermId term) const
{
    const TermTable& terms = m_ontology.terms();
    return terms.isLiteral(term) ? literalFault(terms.datatype(term)) : individual(term, false);
}

MaybeFault DlRestrictions::datatype(const Expr& e) const
{
    if (e.terms.empty() && m_definitionCounts.contains(e.term))
        return std::nullopt;
    if (const MaybeFault fault = literalFault(e.term))
        return fault;
    return firstFault(e.terms,
                      [this](TermId term) { return m_ontology.terms().isLiteral(term) ? value(term) : MaybeFault(); });
}

MaybeFault DlRestrictions::restriction(const Expr& e) const
{
    const bool counts = e.isCardinality();
    bool data = e.kind == ExprKind::Value && m_ontology.terms().isLiteral(e.term);
    if (!e.operands.empty())
        data = e.filler() == ExprPool::anything ? isData(e.role) : m_pool[e.filler()].isData();
    if (const MaybeFault fault = role(e.role, data))
        return fault;
    if (e.kind == ExprKind::Value)
        return value(e.term);
    return counts || e.kind == ExprKind::Self ? simple(e.role) : MaybeFault();
}

MaybeFault DlRestrictions::topOf(const Expr& e) const
{
    switch (e.kind) {
    case ExprKind::Anything:
    case ExprKind::Class: return isReserved(m_ontology, e.term) ? ProfileFault{Kind::Reserved, e.term} : MaybeFault();
    case ExprKind::Datatype: return datatype(e);
    case ExprKind::OneOf: return firstFault(e.terms, [this](TermId term) { return value(term); });
    case ExprKind::And:
    case ExprKind::Or:
        return firstFault(e.operands, [&](ExprId id) {
            return m_pool[id].isData() == e.isData() ? MaybeFault() : ProfileFault{Kind::MixedRange};
        });
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Not:
    case ExprKind::Some:
    case ExprKind::Only:
    case ExprKind::Value:
    case ExprKind::Self:
    case ExprKind::Min:
    case ExprKind::Max:
    case ExprKind::Exactly:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    return e.isRestriction() ? restriction(e) : MaybeFault();
}

MaybeFault DlRestrictions::expression(ExprId id)
{
    if (m_fits[id])
        return std::nullopt;
    const Expr& e = m_pool[id];
    MaybeFault fault = topOf(e);
    const bool countsAll = e.isCardinality() && e.filler() == ExprPool::anything;
    if (!fault && !countsAll)
        fault = firstFault(e.operands, [this](ExprId operand) { return expression(operand); });
    m_fits[id] = !fault;
    return fault;
}

} // namespace ontogauge::owl
