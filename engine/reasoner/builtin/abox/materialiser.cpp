// The main loop of Materialiser: individuals move between contexts, and merge.

#include "engine/reasoner/builtin/abox/materialiser.h"

#include "engine/rdf/graph/vocabulary.h"
#include "engine/reasoner/builtin/normalise/horn.h"

namespace ontogauge::reasoner {

// A built-in term is never an individual, so it is free to stand for one.
const TermId Materialiser::assumedIndividual = OWL::Thing;

Materialiser::Materialiser(const RuleBase& rules, Trace* trace, const Job& job)
    : m_rules(rules),
      m_ontology(*rules.ontology),
      m_terms(rules.terms()),
      m_trace(trace),
      m_job(job),
      m_contexts(rules, trace != nullptr, job),
      m_parents(rules.leastLiterals),
      m_edges(rules, m_parents, trace, job),
      m_contextOf(m_terms.size(), m_contexts.withCore({})),
      m_stateOf(m_terms.size())
{
    m_contexts.saturate();
    rootOf(m_contexts.withCore({}));
    for (const RuleBase::AtomRules& atom : rules.atoms) {
        if (atom.atMost.count != 1)
            continue;
        m_limitedRoles.insert(atom.atMost.role.key());
        m_hasQualifiedLimits = m_hasQualifiedLimits || atom.atMost.filler != ExprPool::anything;
    }
}

void Materialiser::assumeInstance(Atom atom)
{
    for (const Atom type : {atom, ExprPool::thing})
        seed(assumedIndividual, type, [] { return Derivation(); });
}

TermId Materialiser::representative(TermId term) const
{
    // The smaller set joins the larger, so the trees stay shallow without compressing paths.
    while (m_parents[term] != term)
        term = m_parents[term];
    return term;
}

std::vector<TermId> Materialiser::individuals() const
{
    std::vector<TermId> found;
    for (TermId node = 0; node < m_parents.size(); ++node)
        if (m_parents[node] == node && m_contextOf[node] != 0 && m_contexts[m_contextOf[node]].has(ExprPool::thing))
            found.push_back(node);
    return found;
}

bool Materialiser::isA(TermId node, ExprId type) const
{
    if (!m_terms.isLiteral(node))
        return m_contexts[m_contextOf[node]].has(type);
    const Expr& range = m_rules.expressions[type];
    if (!range.isData())
        return type == ExprPool::anything;
    const std::optional<xsd::Value> value = valueOf(m_terms, node);
    return value && range.values->surelyContains(*value);
}

std::vector<Pair> Materialiser::pairs(Role role) const
{
    std::vector<Pair> found;
    for (const PairSet& run : m_edges.runs(role.property()))
        for (const Pair pair : run.pairs())
            if (m_edges.isLive(pair))
                found.push_back(role.isInverse() ? pair.reversed() : pair);
    return found;
}

std::uint32_t Materialiser::rootOf(ContextId context)
{
    const auto [entry, added] = m_roots.try_emplace(context, size32(m_states));
    if (added)
        m_states.push_back({.context = context, .settled = context});
    return entry->second;
}

std::uint32_t Materialiser::addStep(std::uint32_t state, Atom atom)
{
    bool known = m_contexts[m_states[state].context].has(atom);
    for (std::uint32_t at = state; at != noTerm && !known; at = m_states[at].parent)
        known = m_states[at].atom == atom;
    if (!known)
        m_states.push_back({m_states[state].context, state, atom});
    return m_steps[pack(state, atom)] = known ? state : size32(m_states) - 1;
}

std::vector<Atom> Materialiser::coreOf(std::uint32_t state) const
{
    std::vector<Atom> core = m_contexts[m_states[state].context].core;
    for (; m_states[state].atom != noExpr; state = m_states[state].parent)
        core.push_back(m_states[state].atom);
    return core;
}

void Materialiser::run()
{
    seedAssertions();
    for (bool again = true; again;) {
        propagate();
        m_progressed = false;
        // A neighbour's new type can bring it under a limit, and nothing else would notice.
        for (TermId node = 0; m_hasQualifiedLimits && node < m_parents.size(); ++node)
            if (!m_contexts[m_contextOf[node]].atMosts.empty())
                m_limitChecks.push_back(node);
        applyLimits();
        again = exchangeWithNominals();
        again = applyKeysAndRules() || again;
        again = again || m_progressed || !m_unsettled.empty() || !m_merges.empty();
    }
}

void Materialiser::propagate()
{
    const auto closeEdges = [this] { m_edges.close([this](const EdgeStore::Delta& delta) { onDelta(delta); }); };
    do {
        m_progressed = false;
        closeEdges();
        applyMerges();
        closeEdges();
        settle();
        applyMoves();
        applyLimits();
    } while (m_progressed || !m_unsettled.empty() || !m_merges.empty());
}

/// No pair may be on offer: only those in the store are renamed.
void Materialiser::applyMerges()
{
    std::vector<TermId> losers;
    for (Merge& merge : std::exchange(m_merges, {})) {
        m_job.poll();
        TermId winner = representative(merge.pair.from);
        TermId loser = representative(merge.pair.to);
        if (winner == loser)
            continue;
        if (m_trace != nullptr) {
            const Assertion same = Assertion::same(merge.pair.from, merge.pair.to);
            m_trace->derivations.emplace(same, std::move(merge.cause));
            m_trace->merges[merge.pair.from].push_back(same);
            m_trace->merges[merge.pair.to].push_back(same);
        }
        const auto sizeOf = [this](TermId node) { return m_sizes.try_emplace(node, 1).first->second; };
        if (sizeOf(winner) < sizeOf(loser))
            std::swap(winner, loser);
        const std::uint32_t together = sizeOf(winner) + sizeOf(loser);
        m_sizes[winner] = together;
        m_parents[loser] = winner;
        m_mergedAnew = true;
        losers.push_back(loser);
        for (const Atom atom : coreOf(m_stateOf[loser]))
            seed(winner, atom, [&] {
                return Derivation{.premises = {Assertion::type(loser, atom), Assertion::same(loser, winner)}};
            });
        if (const std::span<const Difference> own = listAt(m_differences, loser); !own.empty()) {
            const std::vector<Difference> moved(own.begin(), own.end());
            append(m_differences[winner], moved);
        }
        m_limitChecks.push_back(winner);
    }
    for (const TermId loser : losers) {
        m_job.poll();
        m_edges.rename(loser, [this](TermId term) { return representative(term); });
    }
}

void Materialiser::settle()
{
    m_moves.reserve(m_moves.size() + m_unsettled.size());
    for (const TermId node : std::exchange(m_unsettled, {})) {
        if (m_parents[node] != node)
            continue;
        m_job.poll();
        const std::uint32_t state = m_stateOf[node];
        if (m_states[state].settled == noContext)
            m_states[state].settled = m_contexts.withCore(coreOf(state));
        const ContextId context = m_states[state].settled;
        m_moves.push_back({node, std::exchange(m_contextOf[node], context)});
        m_stateOf[node] = rootOf(context);
    }
    m_contexts.saturate();
}

const Materialiser::Plan& Materialiser::planFor(ContextId from, ContextId to)
{
    if (const auto found = m_plans.find(pack(from, to)); found != m_plans.end())
        return found->second;
    const Context& context = m_contexts[to];
    const auto isNew = [&](Atom atom) { return from == noContext || !m_contexts[from].has(atom); };
    Plan plan;
    for (const Atom holder : context.forAlls)
        if (isNew(holder))
            for (const RuleBase::ForAll& rule : m_rules.atoms[holder].forAlls)
                plan.pushes.push_back(rule.role);
    sortUnique(plan.pushes);
    std::ranges::copy_if(context.nominals, std::back_inserter(plan.atoms), isNew);
    std::ranges::copy_if(context.selves, std::back_inserter(plan.atoms), isNew);
    for (const LinkId id : context.links) {
        const Link& link = m_contexts.link(id);
        // The link to the hub does its work among the contexts, and is no relation to report.
        if (link.roles->roles == std::vector{Role(OWL::topObjectProperty)} &&
            contains(link.core, m_rules.expressions.find({.kind = ExprKind::OneOf, .terms = {topPropertyLink().term}})))
            continue;
        if (link.target != noContext && !m_contexts[link.target].nominals.empty())
            plan.values.emplace_back(id, m_rules.atoms[m_contexts[link.target].nominals.front()].nominal);
        else if (const TermId literal = m_contexts.onlyLiteral(link); literal != noTerm)
            plan.values.emplace_back(id, literal);
    }
    return m_plans[pack(from, to)] = std::move(plan);
}

void Materialiser::applyPlan(TermId node, const Plan& plan)
{
    for (const Atom atom : plan.atoms) {
        const RuleBase::AtomRules& rules = m_rules.atoms[atom];
        const auto cause = [&] { return Derivation{.premises = {Assertion::type(node, atom)}}; };
        if (rules.nominal != noTerm)
            merge(node, rules.nominal, cause);
        else
            deriveEdge(rules.self, {node, node}, cause);
    }
    for (const auto& entry : plan.values) {
        const LinkId id = entry.first;
        const TermId named = entry.second;
        const Link& link = m_contexts.link(id);
        const TermId value = representative(named);
        for (const Role role : link.roles->roles) {
            deriveEdge(role, {node, value}, [&] {
                const Atom what = link.values ? ExprPool::anything : m_contexts[link.target].nominals.front();
                return Derivation{.premises = {Assertion::same(named, value)},
                                  .successorPaths = {{node, {id}, {role}, what}}};
            });
        }
    }
}

void Materialiser::applyMoves()
{
    const std::vector<Move> moves = std::exchange(m_moves, {});
    if (m_trace != nullptr)
        for (const Move& move : moves)
            m_trace->stages[move.node].push_back(
                {m_contextOf[move.node], size32(m_contexts[m_contextOf[move.node]].atoms)});

    IdMap<std::uint64_t, std::vector<TermId>> pushersByPlan;
    for (const Move& move : moves) {
        m_job.poll();
        if (m_parents[move.node] != move.node)
            continue;
        const Plan& plan = planFor(move.from, m_contextOf[move.node]);
        applyPlan(move.node, plan);
        if (!plan.pushes.empty())
            pushersByPlan[pack(move.from, m_contextOf[move.node])].push_back(move.node);
        if (!m_contexts[m_contextOf[move.node]].atMosts.empty())
            m_limitChecks.push_back(move.node);
    }
    std::map<Role, std::vector<std::span<const TermId>>> pushers;
    for (const auto& [key, nodes] : pushersByPlan)
        for (const Role role : m_plans.at(key).pushes)
            pushers[role].emplace_back(nodes);
    for (const auto& [role, groups] : pushers) {
        std::size_t count = 0;
        for (const std::span<const TermId> nodes : groups)
            count += nodes.size();
        constexpr std::size_t pairsPerSearch = 32;
        if (count * pairsPerSearch >= m_edges.size(role.property())) {
            for (const PairSet& run : m_edges.runs(role.property()))
                pushAlong(role, run);
            continue;
        }
        for (const std::span<const TermId> nodes : groups)
            for (const TermId node : nodes)
                for (const TermId value : m_edges.values(role, node))
                    pushAlong(role, {node, value}, pushesOf(m_contextOf[node], role));
    }
}

} // namespace ontogauge::reasoner
