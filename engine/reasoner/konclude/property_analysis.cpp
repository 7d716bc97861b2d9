#include "engine/reasoner/konclude/property_analysis.h"

#include "engine/rdf/graph/vocabulary.h"
#include "engine/reasoner/konclude/assertions.h"

namespace ontogauge::reasoner {

bool hasNoLogicalEffect(const Ontology& ontology, const Axiom& axiom)
{
    switch (axiom.kind) {
    case AxiomKind::DatatypeDefinition: return true;
    case AxiomKind::Domain:
    case AxiomKind::Range: return ontology.entities.isAnnotation(axiom.roles.front().property());
    case AxiomKind::SubPropertyOf:
    case AxiomKind::PropertyChain:
        return axiom.roles.back().property() == OWL::topObjectProperty ||
               axiom.roles.back().property() == OWL::topDataProperty;
    case AxiomKind::DisjointClasses:
    case AxiomKind::DisjointProperties:
    case AxiomKind::DifferentIndividuals: return axiom.classes.size() + axiom.roles.size() + axiom.terms.size() < 2;
    case AxiomKind::SubClassOf:
    case AxiomKind::EquivalentClasses:
    case AxiomKind::DisjointUnion:
    case AxiomKind::EquivalentProperties:
    case AxiomKind::InverseProperties:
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
    case AxiomKind::Rule:
    case AxiomKind::Declaration: break;
    }
    return false;
}

PropertyAnalysis::PropertyAnalysis(const Ontology& ontology, std::span<const ExprId> queries) : m_ontology(ontology)
{
    for (AxiomId id = 0; id < ontology.axioms.size(); ++id) {
        if (!hasNoLogicalEffect(ontology, ontology.axioms[id])) {
            m_roles.add(ontology.axioms[id], id);
            joinFamilies(ontology.axioms[id]);
        }
    }
    m_roles.close();
    for (const Axiom& axiom : ontology.axioms)
        if (!hasNoLogicalEffect(ontology, axiom))
            note(axiom);
    for (const ExprId query : queries)
        note(query);
    sortUnique(m_properties);
    for (const TermId property : m_properties)
        noteAssertions(property);
}

TermId PropertyAnalysis::familyRoot(TermId property) const
{
    for (auto up = m_parents.find(property); up != m_parents.end(); up = m_parents.find(property))
        property = up->second;
    return property;
}

void PropertyAnalysis::joinFamilies(const Axiom& axiom)
{
    if (axiom.kind == AxiomKind::HasKey)
        return;
    for (const Role role : axiom.roles) {
        const TermId last = axiom.roles.back().property();
        if (const TermId a = familyRoot(role.property()), b = familyRoot(last); a != b)
            m_parents[std::max(a, b)] = std::min(a, b);
        if (axiom.kind == AxiomKind::DisjointProperties)
            continue;
        m_implied[role.property()].push_back(last);
        if (axiom.kind == AxiomKind::EquivalentProperties || axiom.kind == AxiomKind::InverseProperties)
            m_implied[last].push_back(role.property());
    }
}

PropertyAnalysis::Family& PropertyAnalysis::addProperty(Role role)
{
    m_properties.push_back(role.property());
    Family& family = m_families[familyRoot(role.property())];
    family.objects |= role.isInverse();
    return family;
}

void PropertyAnalysis::note(const Axiom& axiom)
{
    using enum AxiomKind;
    for (const ExprId root : axiom.classes)
        note(root);
    for (const Role role : axiom.roles) {
        Family& family = addProperty(role);
        family.objects |= contains(
            std::array{PropertyChain, Transitive, InverseProperties, Symmetric, Asymmetric, Reflexive}, axiom.kind);
        if (axiom.kind == Range && axiom.classes.front() != ExprPool::anything)
            (m_ontology.expressions[axiom.classes.front()].isData() ? family.literals : family.objects) = true;
        if (axiom.kind == NegativeAssertion)
            (m_ontology.terms().isLiteral(axiom.terms[1]) ? family.literals : family.objects) = true;
    }
}

void PropertyAnalysis::note(ExprId root)
{
    const ExprPool& pool = m_ontology.expressions;
    pool.walk(root, [&](ExprId id) {
        const Expr& e = pool[id];
        const bool literals = e.kind == ExprKind::Value ? m_ontology.terms().isLiteral(e.term)
                                                        : (e.operands.empty() ? e : pool[e.filler()]).isData();
        if (!e.isRestriction())
            return;
        Family& family = addProperty(e.role);
        if (e.operands.empty() || (e.filler() != ExprPool::anything && e.filler() != ExprPool::nothing))
            (literals ? family.literals : family.objects) = true;
    });
}

void PropertyAnalysis::noteAssertions(TermId property)
{
    Family& family = m_families.at(familyRoot(property));
    family.literals |= m_ontology.entities.is(property, Use::DataProperty);
    if (m_ontology.entities.is(property, Use::ObjectProperty) || property == OWL::topObjectProperty)
        family.objects = family.declaredForObjects = true;
    forEachAssertion(m_ontology, property, [&](const Triple& triple) {
        (m_ontology.terms().isLiteral(triple.object) ? family.literals : family.objects) = true;
    });
}

bool PropertyAnalysis::isData(Role role) const
{
    const Family& family = familyOf(role);
    return family.literals && !family.declaredForObjects &&
           (!family.objects || m_ontology.graph->has(familyRoot(role.property()), RDF::type, OWL::DatatypeProperty));
}

bool PropertyAnalysis::isSimple(Role role) const
{
    return !m_roles.isComposite(role) && role.property() != OWL::topObjectProperty;
}

bool PropertyAnalysis::isRegular(const Axiom& chain) const
{
    const Role super = chain.roles.back();
    std::span<const Role> steps = std::span(chain.roles).first(chain.roles.size() - 1);
    if (std::ranges::equal(steps, std::array{super, super}))
        return true;
    if (steps.front() == super)
        steps = steps.subspan(1);
    else if (steps.back() == super)
        steps = steps.first(steps.size() - 1);
    IdSet<TermId> above{super.property()};
    for (std::vector<TermId> open{super.property()}; !open.empty();) {
        const TermId property = open.back();
        open.pop_back();
        std::ranges::copy_if(listAt(m_implied, property), std::back_inserter(open),
                             [&](TermId next) { return above.insert(next).second; });
    }
    return std::ranges::none_of(steps, [&](Role step) { return above.contains(step.property()); });
}

} // namespace ontogauge::reasoner
