#include "engine/reasoner/builtin/abox/assertion_loader.h"

#include "engine/rdf/graph/term_ranges.h"
#include "engine/reasoner/builtin/incremental/incremental_start.h"

namespace ontogauge::reasoner {
namespace {

/// The properties that an expression or an axiom uses, which may be built-in ones, and those of the Subclass pattern.
IdSet<TermId> propertiesInUse(const RuleBase& rules)
{
    IdSet<TermId> used;
    for (ExprId id = 0; id < rules.expressions.size(); ++id)
        if (rules.expressions[id].isRestriction())
            used.insert(rules.expressions[id].role.property());
    for (const Axiom& axiom : rules.ontology->axioms)
        for (const Role role : axiom.roles)
            used.insert(role.property());
    for (const TermId property : subclassRelations.members())
        used.insert(property);
    return used;
}

/// Each individual is an `owl:Thing`, each class an `owl:Class`, and so on. An individual a is also in its nominal {a}.
void loadEntityTypes(ABox& abox)
{
    const Entities& entities = abox.rules.ontology->entities;
    const ExprPool& pool = abox.rules.expressions;
    const Atom named = pool.findClass(OWL::NamedIndividual);
    const auto declare = [&](TermId node, Atom atom) {
        if (atom != noExpr)
            abox.types.add(node, atom, [] { return Derivation(); });
    };
    for (TermId term = 0; term < abox.terms.size(); ++term) {
        if (!entities.isObject(term))
            continue;
        abox.job.poll();
        const TermId node = abox.representative(term);
        if (entities.is(term, Use::Individual)) {
            declare(node, ExprPool::thing);
            if (abox.terms.isIri(term))
                declare(node, named);
        }
        if (entities.is(term, Use::Class)) {
            declare(node, pool.findClass(OWL::Class));
            declare(node, pool.findClass(RDFS::Class));
        }
        if (entities.is(term, Use::Property))
            declare(node, pool.findClass(RDF::Property));
    }
    for (const Pair nominal : abox.rules.nominals)
        abox.types.add(abox.representative(nominal.from), nominal.to, [] { return Derivation(); });
}

} // namespace

std::function<bool(TermId)> relationTest(const RuleBase& rules)
{
    return [&entities = rules.ontology->entities, used = propertiesInUse(rules)](TermId predicate) {
        return entities.isRelation(predicate) || entities.isAnnotation(predicate) || used.contains(predicate);
    };
}

void loadIndividualAssertions(ABox& abox, const IncrementalStart* incremental)
{
    const Ontology& ontology = *abox.rules.ontology;
    const Graph& graph = *ontology.graph;
    const ExprPool& pool = abox.rules.expressions;
    const auto addType = [&](const Triple& triple) {
        abox.job.poll();
        if (ontology.isAssertion(triple) && (triple.object != OWL::NamedIndividual || abox.terms.isIri(triple.subject)))
            abox.types.add(abox.representative(triple.subject), pool.findClass(triple.object),
                           [&] { return Derivation{.statement = graph.idOf(triple)}; });
    };
    // These derivations need no sameAs premise: only an incremental run has merges by now, and it keeps no trace.
    if (incremental == nullptr)
        std::ranges::for_each(graph.with(RDF::type), addType);
    else
        for (const TripleId id : incremental->addedTypes)
            addType(graph.triples()[id]);
    for (const AxiomId id : abox.rules.assertions) {
        const Axiom& axiom = ontology.axioms[id];
        const auto derivation = [id] { return Derivation{.provenance = {id}}; };
        if (axiom.kind == AxiomKind::ClassAssertion)
            abox.types.add(abox.representative(axiom.terms[0]), axiom.classes[0], derivation);
        else if (axiom.kind == AxiomKind::SameIndividual)
            abox.equality.add(axiom.terms[0], axiom.terms[1], derivation);
        else if (axiom.kind == AxiomKind::DifferentIndividuals)
            abox.inequality.add(axiom.terms, derivation());
    }
    for (const Triple& fact : ontology.computed)
        if (const Atom type = pool.findClass(fact.object); fact.predicate == RDF::type && type != noExpr)
            abox.types.add(abox.representative(fact.subject), type,
                           [] { return Derivation{.provenance = {byPattern}}; });
    loadEntityTypes(abox);
}

void loadPropertyAssertions(const ABox& abox, EdgeStore& store, const std::function<bool(TermId)>& wanted,
                            const IncrementalStart* incremental)
{
    const Ontology& ontology = *abox.rules.ontology;
    const Graph& graph = *ontology.graph;
    const auto pairOf = [&abox](const Triple& triple) {
        return Pair{abox.representative(triple.subject), abox.representative(triple.object)};
    };
    const auto addOne = [&](const Triple& triple) {
        abox.job.poll();
        const Pair pair = pairOf(triple);
        store.add(Role(triple.predicate), pair, [&] {
            return Derivation{
                .statement = graph.idOf(triple),
                .premises = {Assertion::same(triple.subject, pair.from), Assertion::same(triple.object, pair.to)}};
        });
    };
    const auto addAll = [&](TermId predicate) {
        std::vector<Pair> pairs;
        pairs.reserve(abox.trace == nullptr ? graph.with(predicate).size() : 0);
        for (const Triple& triple : graph.with(predicate)) {
            if (ontology.isAssertion(triple) && abox.trace == nullptr)
                pairs.push_back(pairOf(triple));
            else if (ontology.isAssertion(triple))
                addOne(triple);
        }
        abox.job.poll();
        sortPairs(pairs);
        store.add(predicate, PairSet(std::move(pairs)));
    };
    if (incremental != nullptr) {
        for (const TripleId id : incremental->addedRelations)
            if (wanted(graph.triples()[id].predicate))
                addOne(graph.triples()[id]);
    } else {
        const std::function<bool(TermId)> relates = relationTest(abox.rules);
        for (const TermId predicate : graph.predicates())
            if (relates(predicate) && wanted(predicate))
                addAll(predicate);
    }
    for (const Triple& fact : ontology.computed)
        if (fact.predicate != RDF::type && wanted(fact.predicate))
            store.add(Role(fact.predicate), pairOf(fact), [] { return Derivation{.provenance = {byPattern}}; });
    for (const AxiomId id : abox.rules.assertions)
        if (const Axiom& axiom = ontology.axioms[id];
            axiom.kind == AxiomKind::Reflexive && wanted(axiom.roles[0].property()))
            for (const TermId individual : ontology.entities.all(Use::Individual))
                store.add(axiom.roles[0], {abox.representative(individual), abox.representative(individual)},
                          [id] { return Derivation{.provenance = {id}}; });
}

void loadRuleFacts(ABox& abox)
{
    const Ontology& ontology = *abox.rules.ontology;
    if (ontology.ruleFacts.empty())
        return;
    const std::function<bool(TermId)> relates = relationTest(abox.rules);
    for (const Triple& fact : ontology.ruleFacts) {
        abox.job.poll();
        if (ontology.entities.is(fact.subject, Use::Structure))
            continue;
        const Pair pair{abox.representative(fact.subject), abox.representative(fact.object)};
        const auto derivation = [&] {
            Derivation made{.provenance = {byShaclRule}};
            made.premises = {Assertion::same(fact.subject, pair.from)};
            if (fact.predicate != RDF::type)
                made.premises.push_back(Assertion::same(fact.object, pair.to));
            return made;
        };
        if (fact.predicate != RDF::type && relates(fact.predicate))
            abox.relations.derive(Role(fact.predicate), pair, derivation);
        else if (const Atom type = abox.rules.expressions.findClass(fact.object);
                 fact.predicate == RDF::type && type != noExpr)
            abox.types.add(pair.from, type, derivation);
    }
}

void loadGivenFacts(ABox& abox, const GivenFacts& facts)
{
    const auto given = [] { return Derivation{.provenance = {byDlReasoner}}; };
    const auto renamed = [&](TermId a, TermId b) {
        Derivation derivation = given();
        derivation.premises = {Assertion::same(a, abox.representative(a)), Assertion::same(b, abox.representative(b))};
        return derivation;
    };
    for (const Pair type : facts.types)
        abox.types.add(abox.representative(type.from), type.to, [&] { return renamed(type.from, type.from); });
    for (const Pair same : facts.equalities)
        abox.equality.add(same.from, same.to, given);
    for (const Triple& relation : facts.relations)
        abox.relations.derive(Role(relation.predicate),
                              {abox.representative(relation.subject), abox.representative(relation.object)},
                              [&] { return renamed(relation.subject, relation.object); });
}

} // namespace ontogauge::reasoner
