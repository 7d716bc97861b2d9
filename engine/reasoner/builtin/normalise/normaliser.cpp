#include "engine/reasoner/builtin/normalise/normaliser.h"

#include "engine/rdf/graph/vocabulary.h"
#include "engine/reasoner/builtin/normalise/horn.h"

namespace ontogauge::reasoner {

using AuxiliaryKind = RuleBase::AuxiliaryDefinition::Kind;

Normaliser::Normaliser(RuleBase& rules, const Job& job) : m_rules(rules), m_pool(rules.expressions), m_job(job)
{
    // Pages that are reserved and never touched cost no memory.
    m_rules.atoms.reserve(std::size_t{m_pool.size()} * 2);
}

Atom Normaliser::auxiliary(const RuleBase::AuxiliaryDefinition& definition)
{
    return m_rules.auxiliaries.emplace_back(m_pool.auxiliary(), definition).first;
}

RuleBase::AtomRules& Normaliser::rulesOf(Atom atom)
{
    if (atom >= m_rules.atoms.size())
        m_rules.atoms.resize(m_pool.size());
    return m_rules.atoms[atom];
}

void Normaliser::implies(Atom premise, Atom consequence, Provenance provenance)
{
    if (premise != consequence)
        rulesOf(premise).consequences.push_back({consequence, provenance});
}

void Normaliser::conjunction(Atom a, Atom b, Atom result)
{
    rulesOf(a).conjunctions.push_back({b, result});
    rulesOf(b).conjunctions.push_back({a, result});
}

void Normaliser::forAll(Atom holder, Role role, Atom filler, Provenance provenance)
{
    if (filler == ExprPool::anything || filler == ExprPool::thing)
        return;
    if (role.property() == OWL::topObjectProperty)
        forEverything(holder, filler, provenance);
    else
        m_forAlls.push_back({holder, {role, filler, provenance}});
}

/// holder ⊑ topObjectProperty only filler: if the holder has an instance, everything is a filler. This goes in two
/// steps, to the individual of `topPropertyLink` and back from it, which avoids relating every pair of individuals.
void Normaliser::forEverything(Atom holder, Atom filler, Provenance provenance)
{
    if (holder == ExprPool::anything || holder == ExprPool::thing)
        return implies(ExprPool::thing, filler, provenance);
    const ExprId link = m_pool.add(topPropertyLink());
    if (!rulesOf(link).isConclusion)
        implies(ExprPool::thing, conclusion(link));
    const Role top(OWL::topObjectProperty);
    const Atom universal = auxiliary({AuxiliaryKind::Universal, holder, filler});
    addStep(holder, {top, universal, byDefinition});
    addStep(universal, {top.inverse(), filler, provenance});
}

Atom Normaliser::nominal(TermId individual)
{
    const Atom atom = m_pool.nominal(individual);
    if (rulesOf(atom).nominal == noTerm) {
        rulesOf(atom).nominal = individual;
        m_rules.nominals.push_back({individual, atom});
    }
    return atom;
}

ExprId Normaliser::asMinAndMax(const Expr& exactly)
{
    return m_pool.group(ExprKind::And,
                        {m_pool.atLeast(exactly.count, exactly.role, exactly.filler()),
                         m_pool.restriction(ExprKind::Max, exactly.role, exactly.filler(), exactly.count)});
}

/// The complement, pushed one level in, as `not (p only A)` is `p some not A`. `noExpr` where that would not help.
ExprId Normaliser::negation(ExprId id)
{
    const Expr& e = m_pool[id];
    std::vector<ExprId> parts;
    switch (e.kind) {
    case ExprKind::Not: return e.filler();
    case ExprKind::Only: return m_pool.restriction(ExprKind::Some, e.role, m_pool.complement(e.filler()));
    case ExprKind::Some:
        return isHornCondition(m_pool, id) ? noExpr
                                           : m_pool.restriction(ExprKind::Only, e.role, m_pool.complement(e.filler()));
    case ExprKind::Max: return m_pool.atLeast(e.count + 1, e.role, e.filler());
    case ExprKind::Min:
        return e.count < 2 ? noExpr : m_pool.restriction(ExprKind::Max, e.role, e.filler(), e.count - 1);
    case ExprKind::Or:
        for (const ExprId part : e.operands)
            parts.push_back(m_pool.complement(part));
        return m_pool.group(ExprKind::And, std::move(parts));
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::And:
    case ExprKind::OneOf:
    case ExprKind::Value:
    case ExprKind::Self:
    case ExprKind::Exactly:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    return noExpr;
}

Atom Normaliser::conclusion(ExprId id)
{
    const Expr& e = m_pool[id];
    if (e.isData() || std::exchange(rulesOf(id).isConclusion, true))
        return id;
    rulesOf(id).axiom = m_axiom;
    switch (e.kind) {
    case ExprKind::And:
        for (const ExprId part : e.operands)
            implies(id, conclusion(part));
        break;
    case ExprKind::Or:
    case ExprKind::OneOf: concludeUnion(id); break;
    case ExprKind::Not:
        if (const ExprId inside = negation(e.filler()); inside != noExpr && !isHornCondition(m_pool, e.filler())) {
            implies(id, conclusion(inside));
            conjunction(id, e.filler(), ExprPool::nothing);
        } else {
            conjunction(id, condition(e.filler(), id), ExprPool::nothing);
        }
        break;
    case ExprKind::Only:
        if (e.filler() == ExprPool::nothing)
            conjunction(id, condition(m_pool.atLeast(1, e.role, ExprPool::anything)), ExprPool::nothing);
        else
            forAll(id, e.role, conclusion(e.filler()));
        break;
    case ExprKind::Self:
        rulesOf(id).self = e.role;
        m_impliedRoles.insert({e.role.key(), e.role.inverse().key()});
        break;
    case ExprKind::Exactly: implies(id, conclusion(asMinAndMax(e))); break;
    case ExprKind::Some:
    case ExprKind::Value:
    case ExprKind::Min:
    case ExprKind::Max: concludeCount(id); break;
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    return id;
}

void Normaliser::concludeUnion(ExprId id)
{
    // "not A or B" is the Horn rule "A implies B".
    const Expr& e = m_pool[id];
    Atom premise = id;
    std::vector<Atom> cases;
    cases.reserve(e.terms.size() + e.operands.size());
    for (const TermId member : e.terms)
        cases.push_back(nominal(member));
    for (std::uint32_t i = 0; i < e.operands.size(); ++i) {
        const ExprId part = e.operands[i];
        if (m_pool[part].kind == ExprKind::Not && isHornCondition(m_pool, m_pool[part].filler())) {
            const Atom both = auxiliary({.kind = AuxiliaryKind::Prefix, .first = id, .index = i});
            conjunction(premise, condition(m_pool[part].filler()), both);
            premise = both;
        } else {
            cases.push_back(conclusion(part));
        }
    }
    m_concludedUnions.push_back(id);
    if (cases.size() <= 1)
        implies(premise, cases.empty() ? ExprPool::nothing : cases.front());
    else
        rulesOf(premise).cases = std::move(cases);
}

void Normaliser::concludeCount(ExprId id)
{
    const Expr& e = m_pool[id];
    if (e.kind == ExprKind::Max && e.count == 0) {
        conjunction(id, condition(m_pool.atLeast(1, e.role, e.filler()), id), ExprPool::nothing);
        return;
    }
    if (e.kind == ExprKind::Max) {
        const Atom filler = condition(e.filler());
        rulesOf(id).atMost = {e.role, filler, e.count};
        return;
    }
    Atom filler = noExpr;
    if (e.kind != ExprKind::Value)
        filler = conclusion(e.filler());
    else if (!m_rules.terms().isLiteral(e.term))
        filler = nominal(e.term);
    else
        filler = m_pool.add({.kind = ExprKind::OneOf,
                             .terms = {e.term},
                             .values = xsd::ValueSet::of(valueOf(m_rules.terms(), e.term).value())});
    rulesOf(id).atLeast = {e.role, filler, e.kind == ExprKind::Min ? e.count : 1};
    m_impliedRoles.insert({e.role.key(), e.role.inverse().key()});
}

Atom Normaliser::condition(ExprId id, Atom guard)
{
    const Expr& e = m_pool[id];
    if (isHornCondition(m_pool, id))
        guard = ExprPool::thing;
    rulesOf(id).isOnlyQuery = false;
    if (e.isData() || !m_derived.insert(pack(id, guard)).second)
        return id;
    rulesOf(id).isCondition = true;
    switch (e.kind) {
    case ExprKind::And: deriveIntersection(id, guard); break;
    case ExprKind::Or:
        for (const ExprId part : e.operands) {
            implies(condition(part, guard), id);
            m_derivedUnions[part].push_back(id);
        }
        break;
    case ExprKind::OneOf:
        for (const TermId member : e.terms)
            implies(nominal(member), id);
        break;
    case ExprKind::Some:
    case ExprKind::Min: deriveMinimum(id, guard); break;
    case ExprKind::Value: deriveValue(id); break;
    case ExprKind::Self:
        m_rules.hasSelfConditions[e.role.property()] = self(e.role);
        implies(self(e.role), id);
        break;
    case ExprKind::Exactly: implies(condition(asMinAndMax(e), guard), id); break;
    case ExprKind::Not:
    case ExprKind::Only:
    case ExprKind::Max: refute(id, guard); break;
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    return id;
}

void Normaliser::query(ExprId id)
{
    const bool isNew = !rulesOf(id).isCondition;
    condition(id);
    rulesOf(id).isOnlyQuery = isNew;
    if (isHornCondition(m_pool, id))
        return;
    if (m_pool[id].kind == ExprKind::Some)
        refute(id, ExprPool::thing);
    // `QueryEvaluator` looks its Horn parts up.
    m_pool.walk(id, [this](ExprId part) {
        if (isHornCondition(m_pool, part))
            condition(part);
    });
    m_rules.nonHornQueries.push_back({id, denial(id)});
}

/// A Horn conclusion that contradicts a query, or `noExpr`. For a minimum it is `max 1`, the only Horn maximum.
Atom Normaliser::denial(ExprId query)
{
    const Expr& e = m_pool[query];
    ExprId opposite = negation(query);
    if (e.kind == ExprKind::Min && m_rules.roles.isComposite(e.role))
        return noExpr;
    if (e.kind == ExprKind::Min && e.count > 1)
        opposite = m_pool.restriction(ExprKind::Max, e.role,
                                      isHornCondition(m_pool, e.filler()) ? e.filler() : ExprPool::anything, 1);
    return opposite != noExpr && isHornConclusion(m_pool, opposite) ? conclusion(opposite) : noExpr;
}

void Normaliser::refute(Atom goal, Atom guard)
{
    const ExprId inside = negation(goal);
    if (inside == noExpr)
        return;
    conclusion(inside);
    rulesOf(guard).refutations.push_back({inside, goal});
}

void Normaliser::deriveIntersection(ExprId id, Atom guard)
{
    // A and B and C becomes (A and B) and C, with an auxiliary atom for each prefix. The Horn operands come first, so
    // that refutation is tried for the others only where those hold.
    std::vector<ExprId> parts = m_pool[id].operands;
    std::ranges::stable_partition(parts, [this](ExprId part) { return isHornCondition(m_pool, part); });
    Atom sofar = condition(parts.front(), guard);
    for (std::uint32_t i = 1; i < parts.size(); ++i) {
        const Atom part = condition(parts[i], sofar);
        if (i + 1 == parts.size())
            return conjunction(sofar, part, id);
        const auto [entry, added] = m_prefixes.try_emplace(pack(sofar, part));
        if (added) {
            entry.value() = auxiliary({.kind = AuxiliaryKind::Prefix, .first = id, .index = i});
            conjunction(sofar, part, entry->second);
        }
        sofar = entry->second;
    }
}

void Normaliser::deriveMinimum(ExprId id, Atom guard)
{
    const Expr& e = m_pool[id];
    const std::uint32_t count = e.kind == ExprKind::Some ? 1 : e.count;
    if (count == 0) {
        implies(ExprPool::thing, id);
    } else if (count > 1) {
        const Atom filler = condition(e.filler()); // This may rehash minConditions, so it comes first.
        m_rules.minConditions[e.role.key()].push_back({filler, count, id});
        refute(id, guard == ExprPool::thing ? condition(m_pool.atLeast(1, e.role, e.filler())) : guard);
    } else if (m_pool[e.filler()].isData()) {
        m_rules.dataConditions[e.role.key()].push_back({e.filler(), 1, id});
    } else {
        forAll(condition(e.filler()), e.role.inverse(), id);
    }
}

void Normaliser::deriveValue(ExprId id)
{
    const Expr& e = m_pool[id];
    if (m_rules.terms().isLiteral(e.term))
        m_rules.hasValueConditions[pack(e.role.key(), m_rules.leastLiterals[e.term])].push_back(id);
    else
        forAll(nominal(e.term), e.role.inverse(), id);
}

/// Adds `A or B` ⊑ `A or B or C`. Case analysis would find it too, but that has limits.
void Normaliser::relateUnions()
{
    for (const ExprId narrow : m_concludedUnions) {
        std::vector<ExprId> members = m_pool[narrow].operands;
        if (members.empty())
            continue;
        sortUnique(members);
        for (const ExprId wide : listAt(m_derivedUnions, members.front())) {
            std::vector<ExprId> others = m_pool[wide].operands;
            sortUnique(others);
            if (std::ranges::includes(others, members))
                implies(narrow, wide);
        }
    }
}

void Normaliser::finish()
{
    relateUnions();
    expandForAlls();
    m_rules.refutationMarker = m_pool.auxiliary();
    m_rules.caseMarker = m_pool.auxiliary();
    m_rules.atoms.resize(m_pool.size());
    for (RuleBase::AtomRules& rules : m_rules.atoms)
        std::ranges::sort(rules.conjunctions, {}, &RuleBase::Conjunction::other);
}

} // namespace ontogauge::reasoner
