// Where Materialiser starts from, and the axioms that it matches against individuals: keys and rules.

#include "engine/rdf/graph/vocabulary.h"
#include "engine/reasoner/builtin/abox/materialiser.h"
#include "engine/reasoner/builtin/incremental/incremental_start.h"

namespace ontogauge::reasoner {
namespace {

/// The built-in predicates that an expression or an axiom uses as a relation.
IdSet<TermId> propertiesInUse(const RuleBase& rules)
{
    IdSet<TermId> used;
    for (ExprId id = 0; id < rules.expressions.size(); ++id)
        if (rules.expressions[id].isRestriction())
            used.insert(rules.expressions[id].role.property());
    for (const Axiom& axiom : rules.ontology->axioms)
        for (const Role role : axiom.roles)
            used.insert(role.property());
    for (TermId property = SUB::subclass; property <= SUB::looseSubclass; ++property)
        used.insert(property);
    return used;
}

/// Pairs that have the same literal as value, each with the first such pair.
std::vector<std::array<Pair, 2>> sharingLiterals(std::span<const Pair> pairs, const TermTable& terms)
{
    std::vector<std::array<Pair, 2>> found;
    IdMap<TermId, Pair> firstWith;
    for (const Pair pair : pairs)
        if (terms.isLiteral(pair.to))
            if (const auto [entry, added] = firstWith.try_emplace(pair.to, pair); !added)
                found.push_back({entry->second, pair});
    return found;
}

} // namespace

std::function<bool(TermId)> relationTest(const RuleBase& rules)
{
    return [&entities = rules.ontology->entities, used = propertiesInUse(rules)](TermId predicate) {
        return entities.isRelation(predicate) || entities.isAnnotation(predicate) || used.contains(predicate);
    };
}

void Materialiser::seedKinds()
{
    const Entities& entities = m_ontology.entities;
    const ExprPool& pool = m_rules.expressions;
    const Atom named = pool.findClass(OWL::NamedIndividual);
    const auto declare = [&](TermId node, Atom atom) {
        if (atom != noExpr)
            seed(node, atom, [] { return Derivation(); });
    };
    for (TermId term = 0; term < m_terms.size(); ++term) {
        if (!entities.isObject(term))
            continue;
        m_job.poll();
        const TermId node = representative(term);
        if (entities.is(term, Use::Individual)) {
            declare(node, ExprPool::thing);
            if (m_terms.isIri(term))
                declare(node, named);
        }
        if (entities.is(term, Use::Class)) {
            declare(node, pool.findClass(OWL::Class));
            declare(node, pool.findClass(RDFS::Class));
        }
        if (entities.is(term, Use::Property))
            declare(node, pool.findClass(RDF::Property));
    }
    for (const Pair nominal : m_rules.nominals)
        seed(representative(nominal.from), nominal.to, [] { return Derivation(); });
}

void Materialiser::seedAssertions()
{
    const Graph& graph = *m_ontology.graph;
    const auto given = [] { return Derivation{.provenance = {byDlReasoner}}; };
    const auto seedType = [&](const Triple& triple) {
        m_job.poll();
        if (m_ontology.isAssertion(triple) && (triple.object != OWL::NamedIndividual || m_terms.isIri(triple.subject)))
            seed(representative(triple.subject), m_rules.expressions.findClass(triple.object),
                 [&] { return Derivation{.statement = graph.idOf(triple)}; });
    };
    // Nothing is merged yet but what is inherited, which has no trace, so causes need not speak of other names.
    if (m_incremental == nullptr)
        std::ranges::for_each(graph.with(RDF::type), seedType);
    else
        for (const TripleId id : m_incremental->addedTypes)
            seedType(graph.triples()[id]);
    for (const AxiomId id : m_rules.assertions) {
        const Axiom& axiom = m_ontology.axioms[id];
        const auto cause = [id] { return Derivation{.provenance = {id}}; };
        if (axiom.kind == AxiomKind::ClassAssertion)
            seed(representative(axiom.terms[0]), axiom.classes[0], cause);
        else if (axiom.kind == AxiomKind::SameIndividual)
            merge(axiom.terms[0], axiom.terms[1], cause);
        else if (axiom.kind == AxiomKind::DifferentIndividuals)
            addDifference(axiom.terms, cause());
    }
    for (const Triple& fact : m_ontology.computed)
        if (const Atom type = m_rules.expressions.findClass(fact.object); fact.predicate == RDF::type && type != noExpr)
            seed(representative(fact.subject), type, [] { return Derivation{.provenance = {byPattern}}; });
    seedKinds();
    applyMerges();
    addStatedEdges(
        m_edges, [](TermId) { return true; }, true);

    // The DL reasoner's findings come once ours are drawn, so that a proof rests on them only where it must.
    const GivenFacts& facts = m_rules.given;
    if (!facts.types.empty() || !facts.equalities.empty() || !facts.relations.empty())
        propagate();
    const auto renamed = [&](TermId a, TermId b) {
        Derivation cause = given();
        cause.premises = {Assertion::same(a, representative(a)), Assertion::same(b, representative(b))};
        return cause;
    };
    for (const Pair type : facts.types)
        seed(representative(type.from), type.to, [&] { return renamed(type.from, type.from); });
    for (const Pair same : facts.equalities)
        merge(same.from, same.to, given);
    for (const Triple& relation : facts.relations)
        deriveEdge(Role(relation.predicate), {representative(relation.subject), representative(relation.object)},
                   [&] { return renamed(relation.subject, relation.object); });
}

void Materialiser::addStatedEdges(EdgeStore& store, const std::function<bool(TermId)>& wanted, bool onlyNew) const
{
    const Graph& graph = *m_ontology.graph;
    const auto pairOf = [this](const Triple& triple) {
        return Pair{representative(triple.subject), representative(triple.object)};
    };
    const auto addOne = [&](const Triple& triple) {
        m_job.poll();
        const Pair pair = pairOf(triple);
        store.add(Role(triple.predicate), pair, [&] {
            return Derivation{
                .statement = graph.idOf(triple),
                .premises = {Assertion::same(triple.subject, pair.from), Assertion::same(triple.object, pair.to)}};
        });
    };
    const auto addAll = [&](TermId predicate) {
        std::vector<Pair> pairs;
        pairs.reserve(m_trace == nullptr ? graph.with(predicate).size() : 0);
        for (const Triple& triple : graph.with(predicate)) {
            if (m_ontology.isAssertion(triple) && m_trace == nullptr)
                pairs.push_back(pairOf(triple));
            else if (m_ontology.isAssertion(triple))
                addOne(triple);
        }
        m_job.poll();
        sortPairs(pairs);
        store.add(predicate, PairSet(std::move(pairs)));
    };
    if (onlyNew && m_incremental != nullptr) {
        for (const TripleId id : m_incremental->addedRelations)
            if (wanted(graph.triples()[id].predicate))
                addOne(graph.triples()[id]);
    } else {
        const std::function<bool(TermId)> relates = relationTest(m_rules);
        for (const TermId predicate : graph.predicates())
            if (relates(predicate) && wanted(predicate))
                addAll(predicate);
    }
    for (const Triple& fact : m_ontology.computed)
        if (fact.predicate != RDF::type && wanted(fact.predicate))
            store.add(Role(fact.predicate), pairOf(fact), [] { return Derivation{.provenance = {byPattern}}; });
    for (const AxiomId id : m_rules.assertions)
        if (const Axiom& axiom = m_ontology.axioms[id];
            axiom.kind == AxiomKind::Reflexive && wanted(axiom.roles[0].property()))
            for (const TermId individual : m_ontology.entities.all(Use::Individual))
                store.add(axiom.roles[0], {representative(individual), representative(individual)},
                          [id] { return Derivation{.provenance = {id}}; });
}

void Materialiser::addDifference(std::vector<TermId> members, Derivation cause)
{
    for (const TermId member : members)
        m_differences[representative(member)].push_back({size32(m_differenceGroups), member});
    m_differenceGroups.emplace_back(std::move(members), std::move(cause));
}

std::optional<Derivation> Materialiser::whyDifferent(TermId a, TermId b) const
{
    if (m_terms.isLiteral(a) && m_terms.isLiteral(b)) {
        const auto isKnown = [this](TermId literal) {
            const std::optional<xsd::Value> value = valueOf(m_terms, literal);
            return value && !value->isOpaque();
        };
        return a != b && isKnown(a) && isKnown(b) ? std::optional(Derivation()) : std::nullopt;
    }
    for (const Difference& first : listAt(m_differences, a)) {
        for (const Difference& second : listAt(m_differences, b)) {
            if (first.group != second.group || &first == &second)
                continue;
            Derivation cause = m_differenceGroups[first.group].second;
            append(cause.premises, std::array{Assertion::same(first.member, a), Assertion::same(second.member, b)});
            return cause;
        }
    }
    return std::nullopt;
}

/// Returns whether a rule found a new difference. All else that it finds is pending work.
bool Materialiser::applyKeysAndRules()
{
    const std::size_t differences = m_differenceGroups.size();
    IdSet<TermId> named;
    for (const auto& merged : m_sizes)
        if (m_terms.isIri(merged.first))
            named.insert(representative(merged.first));
    const auto counts = [&](TermId node) {
        return node != assumedIndividual && (!m_terms.isBlank(node) || named.contains(node));
    };
    for (const AxiomId id : m_rules.assertions) {
        const Axiom& axiom = m_ontology.axioms[id];
        if (axiom.kind == AxiomKind::Rule && whyNotRunnable(m_ontology, *axiom.rule).empty())
            applyRule(id);
        if (axiom.kind == AxiomKind::InverseFunctional || axiom.kind == AxiomKind::Functional) {
            const Role role(axiom.roles[0].property());
            for (const std::array<Pair, 2>& two : sharingLiterals(pairs(role), m_terms))
                merge(two[0].from, two[1].from, [&] {
                    return Derivation{.provenance = {id},
                                      .premises = {Assertion::edge(role, two[0]), Assertion::edge(role, two[1])}};
                });
        }
        if (axiom.kind != AxiomKind::HasKey)
            continue;
        for (const KeyMatch& match : matchKey(axiom, *this, counts, m_job)) {
            merge(match.first, match.second, [&] {
                Derivation cause{.provenance = {id}};
                for (const TermId node : {match.first, match.second}) {
                    cause.premises.push_back(Assertion::type(node, axiom.classes[0]));
                    for (std::size_t i = 0; i < axiom.roles.size(); ++i)
                        cause.premises.push_back(Assertion::edge(axiom.roles[i], {node, match.shared[i]}));
                }
                return cause;
            });
        }
    }
    return m_differenceGroups.size() != differences;
}

Derivation Materialiser::causeOfMatch(AxiomId id, const RuleMatcher& match) const
{
    const Rule& rule = *m_ontology.axioms[id].rule;
    Derivation cause{.provenance = {id}};
    for (const RuleAtom& atom : rule.body) {
        const Pair ends{match.valueOf(atom.arguments.front()), match.valueOf(atom.arguments.back())};
        if (atom.kind == RuleAtom::Kind::Class && !m_terms.isLiteral(ends.from))
            cause.premises.push_back(Assertion::type(ends.from, atom.type));
        if (atom.kind == RuleAtom::Kind::Property)
            cause.premises.push_back(Assertion::edge(atom.role, ends));
        if (atom.kind == RuleAtom::Kind::Different) {
            const Derivation different = whyDifferent(ends.from, ends.to).value();
            append(cause.provenance, different.provenance);
            append(cause.premises, different.premises);
        }
    }
    for (const std::vector<RuleAtom>* atoms : {&rule.body, &rule.head})
        for (const RuleAtom& atom : *atoms)
            for (const TermId argument : atom.arguments)
                if (!contains(rule.variables, argument))
                    cause.premises.push_back(Assertion::same(argument, representative(argument)));
    return cause;
}

void Materialiser::applyRule(AxiomId id)
{
    const Rule& rule = *m_ontology.axioms[id].rule;
    RuleMatcher match(m_ontology, rule, *this, m_job);
    const auto cause = [&] { return causeOfMatch(id, match); };
    match.forEach([&] {
        // Rules speak of known individuals only.
        if (std::ranges::any_of(rule.variables, [&](TermId v) { return match.valueOf(v) == assumedIndividual; }))
            return;
        // An empty head says that the body never holds.
        if (rule.head.empty() && !rule.variables.empty() && !m_terms.isLiteral(match.valueOf(rule.variables[0])))
            seed(match.valueOf(rule.variables[0]), ExprPool::nothing, cause);
        for (const RuleAtom& atom : rule.head) {
            const Pair ends{match.valueOf(atom.arguments.front()), match.valueOf(atom.arguments.back())};
            if (m_terms.isLiteral(ends.from))
                continue;
            if (atom.kind == RuleAtom::Kind::Class)
                seed(ends.from, atom.type, cause);
            else if (atom.kind == RuleAtom::Kind::Property)
                deriveEdge(atom.role, ends, cause);
            else if (atom.kind == RuleAtom::Kind::Same && !m_terms.isLiteral(ends.to))
                merge(ends.from, ends.to, cause);
            else if (atom.kind == RuleAtom::Kind::Different && !differ(ends.from, ends.to))
                addDifference({ends.from, ends.to}, cause());
        }
    });
}

} // namespace ontogauge::reasoner
