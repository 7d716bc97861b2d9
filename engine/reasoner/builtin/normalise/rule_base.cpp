#include "engine/reasoner/builtin/normalise/rule_base.h"

#include "engine/rdf/graph/quoted_terms.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/reasoner/builtin/normalise/horn.h"
#include "engine/reasoner/builtin/normalise/normaliser.h"
#include "engine/reasoner/builtin/normalise/unmaterialised_roles.h"

namespace ontogauge::reasoner {
namespace {

/// Does the chosen reasoner use this axiom? `rdfs` uses only subclass, sub-property, domain and range axioms on named
/// classes, and class assertions.
bool isInScope(const Ontology& ontology, const Axiom& axiom, Reasoner reasoner)
{
    const auto isNamed = [&](ExprId id) {
        return ontology.expressions[id].term != noTerm && !ontology.expressions[id].isRestriction() &&
               !ontology.expressions[id].isData();
    };
    switch (axiom.kind) {
    case AxiomKind::ClassAssertion: return true;
    case AxiomKind::Domain:
    case AxiomKind::Range:
        // OWL gives those of an annotation property no meaning.
        if (ontology.entities.isAnnotation(axiom.roles.front().property()))
            return false;
        [[fallthrough]];
    case AxiomKind::SubClassOf:
    case AxiomKind::SubPropertyOf:
        return reasoner >= Reasoner::Owl || (reasoner == Reasoner::Rdfs && std::ranges::all_of(axiom.classes, isNamed));
    case AxiomKind::EquivalentClasses:
    case AxiomKind::DisjointClasses:
    case AxiomKind::DisjointUnion:
    case AxiomKind::PropertyChain:
    case AxiomKind::EquivalentProperties:
    case AxiomKind::InverseProperties:
    case AxiomKind::DisjointProperties:
    case AxiomKind::Functional:
    case AxiomKind::InverseFunctional:
    case AxiomKind::Transitive:
    case AxiomKind::Symmetric:
    case AxiomKind::Asymmetric:
    case AxiomKind::Reflexive:
    case AxiomKind::Irreflexive:
    case AxiomKind::HasKey:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::NegativeAssertion:
    case AxiomKind::SameIndividual:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Rule:
    case AxiomKind::Declaration: break;
    }
    return reasoner >= Reasoner::Owl;
}

/// Turns each axiom into rules of the rule base.
class AxiomCompiler {
public:
    AxiomCompiler(RuleBase& rules, const Job& job) : m_rules(rules), m_pool(rules.expressions), m_normaliser(rules, job)
    {
    }

    void add(const Axiom& axiom, AxiomId id)
    {
        if (m_rules.roles.add(axiom, id))
            return;
        m_normaliser.setAxiom(id);
        const std::vector<ExprId>& classes = axiom.classes;
        switch (axiom.kind) {
        case AxiomKind::EquivalentClasses: include(classes[1], classes[0], id); [[fallthrough]];
        case AxiomKind::SubClassOf: include(classes[0], classes[1], id); break;
        case AxiomKind::DisjointClasses: disjointClasses(classes, id); break;
        case AxiomKind::DisjointUnion: {
            const ExprId either = m_pool.group(ExprKind::Or, {classes.begin() + 1, classes.end()});
            include(classes[0], either, id);
            for (const ExprId part : std::span(classes).subspan(1))
                include(part, classes[0], id);
            disjointClasses(std::span(classes).subspan(1), id);
            break;
        }
        case AxiomKind::Domain: range(axiom.roles[0].inverse(), classes[0], id); break;
        case AxiomKind::Range: range(axiom.roles[0], classes[0], id); break;
        case AxiomKind::Functional: functional(axiom.roles[0], id); break;
        case AxiomKind::InverseFunctional: functional(axiom.roles[0].inverse(), id); break;
        case AxiomKind::Irreflexive: include(m_normaliser.self(axiom.roles[0]), ExprPool::nothing, id); break;
        case AxiomKind::Asymmetric: disjointRoles(axiom.roles[0], axiom.roles[0].inverse(), id); break;
        case AxiomKind::DisjointProperties:
            for (std::size_t i = 0; i < axiom.roles.size(); ++i)
                for (std::size_t j = 0; j < i; ++j)
                    disjointRoles(axiom.roles[j], axiom.roles[i], id);
            break;
        // The role box has taken these, and a datatype definition is part of its data range already.
        case AxiomKind::SubPropertyOf:
        case AxiomKind::PropertyChain:
        case AxiomKind::EquivalentProperties:
        case AxiomKind::InverseProperties:
        case AxiomKind::Transitive:
        case AxiomKind::Symmetric:
        case AxiomKind::DatatypeDefinition: break;
        case AxiomKind::Reflexive:
        case AxiomKind::HasKey:
        case AxiomKind::ClassAssertion:
        case AxiomKind::PropertyAssertion:
        case AxiomKind::NegativeAssertion:
        case AxiomKind::SameIndividual:
        case AxiomKind::DifferentIndividuals:
        case AxiomKind::Rule:
        case AxiomKind::Declaration: assertion(axiom, id); break;
        }
    }

    void finish(std::span<const ExprId> queries, std::size_t mostPaths)
    {
        m_normaliser.setAxiom(noTerm);
        for (const Pair subsumption : m_rules.given.subsumptions)
            m_normaliser.implies(subsumption.from, subsumption.to, byDlReasoner);
        m_rules.roles.close();
        if (m_rules.reasoner >= Reasoner::Owl) {
            for (const ExprId query : queries)
                m_normaliser.query(query);
            for (const TermId bottom : std::to_array<TermId>({OWL::bottomObjectProperty, OWL::bottomDataProperty}))
                range(Role(bottom).inverse(), ExprPool::nothing, byDefinition);
            addLoops();
            addDifferences();
        }
        // The exchange with Konclude needs every pair, so there all roles are materialised.
        if (m_rules.reasoner == Reasoner::Owl)
            m_rules.unmaterialised = chooseUnmaterialised(m_rules, mostPaths);
        m_normaliser.finish();
    }

private:
    void include(ExprId sub, ExprId super, AxiomId id)
    {
        m_normaliser.implies(m_normaliser.condition(sub), m_normaliser.conclusion(super), id);
        // cls-svf2: `p some Thing` holds with any value, even a class, which is no `owl:Thing` here. So it is a domain.
        const Expr& e = m_pool[sub];
        if (e.kind == ExprKind::Some && e.filler() == ExprPool::thing)
            m_normaliser.forAll(ExprPool::anything, e.role.inverse(), super, id);
    }

    void disjointClasses(std::span<const ExprId> classes, AxiomId id)
    {
        for (const ExprId member : classes) {
            std::vector<AxiomId>& disjointnessAxioms =
                m_normaliser.rulesOf(m_normaliser.condition(member)).disjointnessAxioms;
            if (disjointnessAxioms.empty() || disjointnessAxioms.back() != id)
                disjointnessAxioms.push_back(id);
            else
                m_normaliser.implies(member, ExprPool::nothing, id);
        }
    }

    void range(Role role, ExprId filler, Provenance provenance)
    {
        m_normaliser.forAll(ExprPool::anything, role, m_normaliser.conclusion(filler), provenance);
    }

    /// A functional p becomes the domain `p max 1`, so that only what has a value for p carries the restriction.
    void functional(Role role, AxiomId id)
    {
        range(role.inverse(), m_pool.restriction(ExprKind::Max, role, ExprPool::anything, 1), id);
        // A literal has no context to carry `inverse p max 1`, so subjects that share one are matched as for a key.
        if (role.isInverse())
            m_rules.assertions.push_back(id);
    }

    void disjointRoles(Role a, Role b, AxiomId id)
    {
        m_rules.disjointRoles[a.key()].push_back({b, id});
        m_rules.disjointRoles[a.inverse().key()].push_back({b.inverse(), id});
    }

    void assertion(const Axiom& axiom, AxiomId id)
    {
        m_rules.assertions.push_back(id);
        if (m_rules.reasoner < Reasoner::Owl)
            return;
        if (axiom.kind == AxiomKind::Reflexive)
            include(ExprPool::thing, m_normaliser.self(axiom.roles[0]), id);
        if (axiom.kind == AxiomKind::ClassAssertion)
            m_normaliser.conclusion(axiom.classes[0]);
        // An empty entry makes `Contexts::onlyLiteral` recognise this literal, so that a successor which must be it
        // becomes a property assertion, and prp-npa2 can fire.
        if (axiom.kind == AxiomKind::NegativeAssertion && m_rules.terms().isLiteral(axiom.terms[1]))
            m_rules.hasValueConditions.try_emplace(pack(axiom.roles[0].key(), m_rules.leastLiterals[axiom.terms[1]]));
        if (axiom.kind == AxiomKind::HasKey)
            m_normaliser.condition(axiom.classes[0]);
        if (axiom.kind != AxiomKind::Rule)
            return;
        for (const RuleAtom& atom : axiom.rule->body)
            if (atom.type != noExpr)
                m_normaliser.condition(atom.type);
        for (const RuleAtom& atom : axiom.rule->head)
            if (atom.type != noExpr)
                m_normaliser.conclusion(atom.type);
    }

    /// Makes a `RuleBase::Loop` for each chain of two steps, which can go to an anonymous successor and straight back.
    void addLoops()
    {
        for (const RoleBox::Chain& chain : m_rules.roles.chains()) {
            if (chain.steps.size() != 2)
                continue;
            const Atom self = m_normaliser.self(chain.super);
            m_normaliser.rulesOf(self).self = Role(chain.super.property());
            m_rules.loops[chain.steps[0].key()].push_back({chain.steps[1], self, chain.axiom});
        }
    }

    /// a differentFrom b makes the nominals {a} and {b} disjoint.
    void addDifferences()
    {
        for (const AxiomId id : m_rules.assertions) {
            const Axiom& axiom = m_rules.ontology->axioms[id];
            if (axiom.kind != AxiomKind::DifferentIndividuals)
                continue;
            for (const TermId member : axiom.terms)
                if (const Atom atom = m_pool.find({.kind = ExprKind::OneOf, .terms = {member}}); atom != noExpr)
                    m_normaliser.rulesOf(atom).disjointnessAxioms.push_back(id);
        }
    }

    RuleBase& m_rules;
    ExprPool& m_pool;
    Normaliser m_normaliser;
};

} // namespace

std::vector<AxiomId> RuleBase::axiomsOf(Provenance provenance) const
{
    if (provenance >= byShaclRule)
        return {};
    return provenance < ontology->axioms.size() ? std::vector{provenance}
                                                : axiomLists[provenance - ontology->axioms.size()];
}

std::size_t affordableReruns(const RuleBase& rules)
{
    constexpr std::size_t mostStatements = 300'000;
    return mostStatements / std::max<std::size_t>(rules.ontology->graph->triples().size(), 1);
}

IdSet<TermId> propertiesMatchedByPairs(const RuleBase& rules)
{
    IdSet<TermId> found;
    for (const AxiomId id : rules.assertions) {
        const Axiom& axiom = rules.ontology->axioms[id];
        // A denied literal is among `hasValueConditions`, where the contexts see it too.
        const bool deniesLiteral =
            axiom.kind == AxiomKind::NegativeAssertion && rules.terms().isLiteral(axiom.terms[1]);
        for (const Role role :
             axiom.kind == AxiomKind::Reflexive || deniesLiteral ? std::span<const Role>() : axiom.roles)
            found.insert(role.property());
        for (const RuleAtom& atom : axiom.rule ? axiom.rule->body : std::span<const RuleAtom>())
            if (atom.kind == RuleAtom::Kind::Property)
                found.insert(atom.role.property());
    }
    return found;
}

std::shared_ptr<const RuleBase> buildRules(std::shared_ptr<const Ontology> ontology, Reasoner reasoner,
                                           std::span<const ExprId> queries, GivenFacts given, const Job& job,
                                           std::size_t mostPaths)
{
    auto rules = std::make_shared<RuleBase>();
    rules->reasoner = reasoner;
    rules->given = std::move(given);
    rules->expressions = ontology->expressions;
    rules->leastLiterals = leastEqualLiterals(ontology->terms(), job, onlyQuotedTerms(*ontology->graph));
    rules->ontology = std::move(ontology);

    AxiomCompiler compiler(*rules, job);
    for (AxiomId id = 0; id < rules->ontology->axioms.size(); ++id) {
        const Axiom& axiom = rules->ontology->axioms[id];
        if (!isInScope(*rules->ontology, axiom, reasoner))
            continue;
        job.poll();
        compiler.add(axiom, id);
        if (reasoner >= Reasoner::Owl && !isUsedInFull(*rules->ontology, axiom))
            rules->partlyUsed.push_back(id);
    }
    compiler.finish(queries, mostPaths);
    sortUnique(rules->partlyUsed);
    return rules;
}

} // namespace ontogauge::reasoner
