#include "tests/engine/reasoner/builtin/w3c/refuter.h"

#include "engine/reasoner/builtin/closure.h"

namespace ontogauge::testing {
namespace {

Axiom typed(TermId individual, ExprId type)
{
    return {.kind = AxiomKind::ClassAssertion, .classes = {type}, .terms = {individual}};
}

Axiom denial(Role role, TermId from, TermId to)
{
    return {.kind = AxiomKind::NegativeAssertion, .roles = {role}, .terms = {from, to}};
}

Axiom inclusion(Role sub, Role super)
{
    return {.kind = AxiomKind::SubPropertyOf, .roles = {sub, super}};
}

Axiom difference(TermId a, TermId b)
{
    return {.kind = AxiomKind::DifferentIndividuals, .terms = {a, b}};
}

template <typename T, typename Ask>
Answer forEachPair(const std::vector<T>& items, Ask ask)
{
    Answer answer = Answer::Proved;
    for (std::size_t i = 0; i < items.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            answer = std::max(answer, ask(items[j], items[i]));
    return answer;
}

} // namespace

Answer isInconsistent(std::shared_ptr<const Ontology> ontology)
{
    const auto closure = reason(buildRules(std::move(ontology), Reasoner::Owl, {}));
    if (std::ranges::any_of(closure->clashes, &Clash::isInconsistency))
        return Answer::Proved;
    return closure->partlyUsed.empty() ? Answer::Disproved : Answer::Open;
}

FreshTerms::FreshTerms(TermTable& terms) : property(terms.iri("urn:fresh:property"))
{
    constexpr std::size_t longestPath = 8;
    while (nodes.size() <= longestPath)
        nodes.push_back(terms.newBlank("fresh"));
}

Answer Refuter::refute(const std::vector<Axiom>& counterExample) const
{
    auto extended = std::make_shared<Ontology>(m_premise);
    for (const Axiom& axiom : counterExample) {
        extended->axioms.push_back(axiom);
        std::vector<TermId> individuals = axiom.terms;
        for (const ExprId root : axiom.classes) {
            m_pool.walk(root, [&](ExprId id) {
                if (m_pool[id].kind == ExprKind::Value)
                    individuals.push_back(m_pool[id].term);
                if (m_pool[id].kind == ExprKind::OneOf)
                    append(individuals, m_pool[id].terms);
            });
        }
        for (const TermId term : individuals)
            if (!extended->terms().isLiteral(term))
                extended->entities.mark(term, Use::Individual);
        if (axiom.kind == AxiomKind::SubPropertyOf && isData(axiom.roles[1]))
            extended->entities.mark(axiom.roles[0].property(), Use::DataProperty);
    }
    return isInconsistent(extended);
}

Axiom Refuter::relation(Role role, TermId from, TermId to)
{
    return typed(from, m_pool.add({.kind = ExprKind::Value, .role = role, .term = to}));
}

Axiom Refuter::hasValue(Role role)
{
    return typed(m_fresh.nodes[0], m_pool.atLeast(1, role, ExprPool::anything));
}

/// A conjunction is proved part by part, as its negation would be a choice.
Answer Refuter::isA(TermId individual, ExprId given, ExprId wanted)
{
    const Expr& e = m_pool[wanted];
    if (e.isData() || m_pool[given].isData())
        return Answer::Open;
    std::vector<ExprId> parts = e.kind == ExprKind::And ? e.operands : std::vector<ExprId>();
    if (e.kind == ExprKind::Exactly)
        parts = {m_pool.atLeast(e.count, e.role, e.filler()),
                 m_pool.restriction(ExprKind::Max, e.role, e.filler(), e.count)};
    if (parts.empty())
        return refute({typed(individual, given), typed(individual, m_pool.complement(wanted))});
    Answer answer = Answer::Proved;
    for (const ExprId part : parts)
        answer = std::max(answer, isA(individual, given, part));
    return answer;
}

Answer Refuter::hasInstance(ExprId type)
{
    return refute({{.kind = AxiomKind::SubClassOf, .classes = {type, ExprPool::nothing}}});
}

Answer Refuter::implies(std::span<const Role> path, Role super)
{
    // No literal stands for any value, so a fresh property picks one out.
    const Role fresh(m_fresh.property);
    if (isData(path.front()))
        return refute({hasValue(fresh),
                       inclusion(fresh, path.front()),
                       {.kind = AxiomKind::DisjointProperties, .roles = {fresh, super}}});
    std::vector counterExample{denial(super, m_fresh.nodes[0], m_fresh.nodes.at(path.size()))};
    for (std::size_t i = 0; i < path.size(); ++i)
        counterExample.push_back(relation(path[i], m_fresh.nodes[i], m_fresh.nodes[i + 1]));
    return refute(counterExample);
}

Answer Refuter::excludes(Role a, Role b)
{
    const Role fresh(m_fresh.property);
    if (isData(a))
        return refute({hasValue(fresh), inclusion(fresh, a), inclusion(fresh, b)});
    return refute({relation(a, m_fresh.nodes[0], m_fresh.nodes[1]), relation(b, m_fresh.nodes[0], m_fresh.nodes[1])});
}

Answer Refuter::isFunctional(Role role)
{
    const std::vector<TermId>& nodes = m_fresh.nodes;
    if (isData(role))
        return refute({typed(nodes[0], m_pool.atLeast(2, role, ExprPool::anything))});
    return refute(
        {relation(role, nodes[0], nodes[1]), relation(role, nodes[0], nodes[2]), difference(nodes[1], nodes[2])});
}

Answer Refuter::isDisjointUnion(const Axiom& axiom)
{
    const std::vector<ExprId> parts(axiom.classes.begin() + 1, axiom.classes.end());
    const ExprId either = m_pool.group(ExprKind::Or, parts);
    return std::max(entails({.kind = AxiomKind::DisjointClasses, .classes = parts}),
                    entails({.kind = AxiomKind::EquivalentClasses, .classes = {axiom.classes[0], either}}));
}

Answer Refuter::entails(const Axiom& axiom)
{
    const std::vector<ExprId>& classes = axiom.classes;
    const std::vector<Role>& roles = axiom.roles;
    const std::vector<TermId>& terms = axiom.terms;
    const TermId x = m_fresh.nodes[0];
    const auto equal = [this](Role a, Role b) { return std::max(implies({&a, 1}, b), implies({&b, 1}, a)); };
    switch (axiom.kind) {
    case AxiomKind::SubClassOf: return includes(classes[0], classes[1]);
    case AxiomKind::EquivalentClasses:
        return std::max(includes(classes[0], classes[1]), includes(classes[1], classes[0]));
    case AxiomKind::DisjointClasses:
        return forEachPair(classes, [&](ExprId a, ExprId b) { return refute({typed(x, a), typed(x, b)}); });
    case AxiomKind::DisjointUnion: return isDisjointUnion(axiom);
    case AxiomKind::SubPropertyOf:
    case AxiomKind::PropertyChain: return implies(std::span(roles).first(roles.size() - 1), roles.back());
    case AxiomKind::EquivalentProperties: return equal(roles[0], roles[1]);
    case AxiomKind::InverseProperties: return equal(roles[0], roles[1].inverse());
    case AxiomKind::DisjointProperties: return forEachPair(roles, [this](Role a, Role b) { return excludes(a, b); });
    case AxiomKind::Domain: return includes(m_pool.atLeast(1, roles[0], ExprPool::anything), classes[0]);
    case AxiomKind::Range: return refute({typed(x, m_pool.atLeast(1, roles[0], m_pool.complement(classes[0])))});
    case AxiomKind::Functional: return isFunctional(roles[0]);
    case AxiomKind::InverseFunctional: return isFunctional(roles[0].inverse());
    case AxiomKind::Transitive: return implies(std::array{roles[0], roles[0]}, roles[0]);
    case AxiomKind::Symmetric: return implies(roles, roles[0].inverse());
    case AxiomKind::Asymmetric: return excludes(roles[0], roles[0].inverse());
    case AxiomKind::Reflexive: return refute({denial(roles[0], x, x)});
    case AxiomKind::Irreflexive: return refute({relation(roles[0], x, x)});
    case AxiomKind::ClassAssertion: return isA(terms[0], ExprPool::thing, classes[0]);
    case AxiomKind::PropertyAssertion: return refute({denial(roles[0], terms[0], terms[1])});
    case AxiomKind::NegativeAssertion: return refute({relation(roles[0], terms[0], terms[1])});
    case AxiomKind::SameIndividual: return refute({difference(terms[0], terms[1])});
    case AxiomKind::DifferentIndividuals:
        return forEachPair(terms, [this](TermId a, TermId b) {
            return refute({{.kind = AxiomKind::SameIndividual, .terms = {a, b}}});
        });
    case AxiomKind::HasKey:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::Rule:
    case AxiomKind::Declaration: break;
    }
    throw std::logic_error("There is no counter-example for this kind of axiom.");
}

} // namespace ontogauge::testing
