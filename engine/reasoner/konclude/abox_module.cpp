#include "engine/reasoner/konclude/abox_module.h"

namespace ontogauge::reasoner {

ABoxModule::ABoxModule(const Ontology& ontology) : m_pool(ontology.expressions), m_axioms(ontology.axioms.size())
{
    const Graph& graph = *ontology.graph;
    m_properties.insert({OWL::topObjectProperty, OWL::topDataProperty});
    m_properties.insert(graph.predicates().begin(), graph.predicates().end());
    for (const TermId builtIn : std::to_array<TermId>({OWL::NamedIndividual, OWL::Class, RDFS::Class, RDF::Property}))
        m_classes.insert(m_pool.findClass(builtIn));
    for (const Triple& triple : graph.with(RDF::type))
        m_classes.insert(m_pool.findClass(triple.object));
    for (const std::vector<Triple>* facts : {&ontology.computed, &ontology.ruleFacts}) {
        for (const Triple& fact : *facts) {
            m_properties.insert(fact.predicate);
            m_classes.insert(m_pool.findClass(fact.object));
        }
    }
    // The passes go forward and backward by turns, as the axioms of a long hierarchy mostly come in one of those
    // orders.
    const auto count = size32(ontology.axioms);
    for (bool grown = true, backward = false; std::exchange(grown, false); backward = !backward) {
        for (AxiomId i = 0; i < count; ++i) {
            const AxiomId id = backward ? count - 1 - i : i;
            if (m_axioms[id] || isLocal(ontology.axioms[id]))
                continue;
            m_axioms[id] = grown = true;
            addTermsOf(ontology.axioms[id]);
        }
    }
}

bool ABoxModule::mayHaveInstances(ExprId id) const
{
    const Expr& e = m_pool[id];
    const auto may = [this](ExprId part) { return mayHaveInstances(part); };
    if (e.isData())
        return true;
    switch (e.kind) {
    case ExprKind::Nothing: return false;
    case ExprKind::Class: return m_classes.contains(id);
    case ExprKind::And: return std::ranges::all_of(e.operands, may);
    case ExprKind::Or: return std::ranges::any_of(e.operands, may);
    case ExprKind::Value:
    case ExprKind::Self: return mayHavePairs(e.role);
    case ExprKind::Some: return mayHavePairs(e.role) && may(e.filler());
    case ExprKind::Min:
    case ExprKind::Exactly: return e.count == 0 || (mayHavePairs(e.role) && may(e.filler()));
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Not:
    case ExprKind::OneOf:
    case ExprKind::Only:
    case ExprKind::Max:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    return true;
}

/// Does the axiom hold, whatever the terms in the module mean, once all the others are empty?
bool ABoxModule::isLocal(const Axiom& axiom) const
{
    const auto inhabited = [this](ExprId id) { return mayHaveInstances(id); };
    const auto related = [this](Role role) { return mayHavePairs(role); };
    switch (axiom.kind) {
    case AxiomKind::SubClassOf:
    case AxiomKind::HasKey: return !inhabited(axiom.classes.front());
    case AxiomKind::EquivalentClasses:
    case AxiomKind::DisjointUnion: return std::ranges::none_of(axiom.classes, inhabited);
    case AxiomKind::DisjointClasses: return std::ranges::count_if(axiom.classes, inhabited) < 2;
    case AxiomKind::DisjointProperties: return std::ranges::count_if(axiom.roles, related) < 2;
    case AxiomKind::SubPropertyOf:
    case AxiomKind::PropertyChain: return !std::all_of(axiom.roles.begin(), axiom.roles.end() - 1, related);
    case AxiomKind::EquivalentProperties:
    case AxiomKind::InverseProperties:
    case AxiomKind::Domain:
    case AxiomKind::Range:
    case AxiomKind::Functional:
    case AxiomKind::InverseFunctional:
    case AxiomKind::Transitive:
    case AxiomKind::Symmetric:
    case AxiomKind::Asymmetric:
    case AxiomKind::Irreflexive:
    case AxiomKind::NegativeAssertion: return std::ranges::none_of(axiom.roles, related);
    case AxiomKind::Rule:
        return std::ranges::any_of(axiom.rule->body, [&](const RuleAtom& atom) {
            return (atom.kind == RuleAtom::Kind::Class && !inhabited(atom.type)) ||
                   (atom.kind == RuleAtom::Kind::Property && !related(atom.role));
        });
    case AxiomKind::Reflexive:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::ClassAssertion:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::SameIndividual:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Declaration: break;
    }
    return false;
}

void ABoxModule::addTermsOf(const Axiom& axiom)
{
    const auto addExpression = [this](ExprId root) {
        m_pool.walk(root, [this](ExprId id) {
            if (m_pool[id].isRestriction())
                m_properties.insert(m_pool[id].role.property());
            else if (m_pool[id].kind == ExprKind::Class)
                m_classes.insert(id);
        });
    };
    std::ranges::for_each(axiom.classes, addExpression);
    for (const Role role : axiom.roles)
        m_properties.insert(role.property());
    for (const RuleAtom& atom : axiom.rule ? axiom.rule->head : std::span<const RuleAtom>()) {
        if (atom.kind == RuleAtom::Kind::Class)
            addExpression(atom.type);
        else if (atom.kind == RuleAtom::Kind::Property)
            m_properties.insert(atom.role.property());
    }
}

} // namespace ontogauge::reasoner
