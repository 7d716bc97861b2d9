#include "engine/reasoner/builtin/abox/edge_store.h"

#include "engine/reasoner/builtin/step_graph.h"

namespace ontogauge::reasoner {

EdgeStore::EdgeStore(const RuleBase& rules, const std::vector<TermId>& parents, Trace* trace, const Job& job)
    : m_parents(parents), m_trace(trace), m_job(job), m_terms(rules.terms()), m_nextAuxiliary(m_terms.size())
{
    for (const RoleBox::Chain& chain : rules.roles.chains())
        if (!chain.isTransitivity() || !base::contains(rules.unmaterialised, chain.super.property()))
            addChain(chain);
    for (const RoleBox::Inclusion& inclusion : rules.roles.inclusions()) {
        Table& sub = table(inclusion.sub.property());
        Table& super = table(inclusion.super.property());
        Table& source = sub.steps != nullptr && super.steps != nullptr ? *sub.steps : sub;
        source.copies.push_back({&super, inclusion.sub.isInverse() != inclusion.super.isInverse(), inclusion.axiom});
    }
}

EdgeStore::Table& EdgeStore::table(TermId property)
{
    if (m_lastUsed == nullptr || m_lastUsed->property != property) {
        m_lastUsed = &m_tables[property];
        m_lastUsed->property = property;
    }
    return *m_lastUsed;
}

/// The table that takes a new pair of this property: its steps, if it is transitive. Null if the closure has the pair.
EdgeStore::Table* EdgeStore::entry(Table& table, Pair pair)
{
    if (table.steps == nullptr)
        return &table;
    return table.pairs.contains(pair) ? nullptr : table.steps;
}

/// A long chain is split into joins of two: p ∘ q ∘ r ⊑ s becomes p ∘ q ⊑ t and t ∘ r ⊑ s, with an auxiliary t.
void EdgeStore::addChain(const RoleBox::Chain& chain)
{
    const auto side = [this](Role role) { return Side{&table(role.property()), role.isInverse()}; };
    if (chain.isTransitivity()) {
        Table& closure = table(chain.super.property());
        if (closure.steps != nullptr)
            return;
        closure.steps = &auxiliaryTable();
        closure.steps->closure = &closure;
        closure.steps->copies.push_back({&closure, false, byDefinition});
        addJoin({{&closure, false}, {closure.steps, false}, {&closure, false}, chain.axiom, true});
        return;
    }
    Side sofar = side(chain.steps.front());
    for (std::size_t i = 1; i < chain.steps.size(); ++i) {
        const bool last = i + 1 == chain.steps.size();
        const Side result = last ? side(chain.super) : Side{&auxiliaryTable(), false};
        addJoin({sofar, side(chain.steps[i]), result, last ? chain.axiom : byDefinition, false});
        sofar = result;
    }
}

void EdgeStore::addJoin(const Join& join)
{
    const Join* const stored = &m_joins.emplace_back(join);
    join.first.table->joins.push_back(stored);
    if (join.second.table != join.first.table)
        join.second.table->joins.push_back(stored);
}

void EdgeStore::add(TermId property, const PairSet& pairs)
{
    Table& own = table(property);
    Table& into = own.steps == nullptr ? own : *own.steps;
    into.pairs.offer(own.steps == nullptr ? pairs : own.pairs.lacking(pairs));
    enqueue(into);
}

void EdgeStore::preload(const std::map<TermId, PairSet>& relations)
{
    for (const auto& [property, pairs] : relations) {
        // The previous run did not keep the steps apart. Treating every pair as a step gives the same closure.
        for (Table* const each : {&table(property), table(property).steps}) {
            if (each != nullptr) {
                each->pairs.offer(pairs);
                each->pairs.advance();
            }
        }
        m_pairs += pairs.size();
    }
    // Nor did it keep the auxiliary tables of long chains, so those are computed again.
    for (const Join& join : m_joins)
        if (join.result.table->property >= m_terms.size())
            for (const PairSet& run : join.first.table->pairs.runs())
                applyJoin(join, run, true);
}

void EdgeStore::close(const std::function<void(const Delta&)>& onDelta)
{
    while (!m_queue.empty()) {
        m_job.poll();
        Table& table = *m_queue.front();
        m_queue.pop_front();
        table.queued = false;
        const PairSet delta = table.pairs.advance();
        if (delta.empty())
            continue;
        Table* const closure = table.closure;
        if (closure == nullptr || m_trace != nullptr || closure->pairs.size() != 0 || closure->queued ||
            table.pairs.size() != delta.size()) {
            applyRules(table, delta, false, onDelta);
            continue;
        }
        // prp-trp for the first batch of steps: a graph search is far quicker than repeated joins.
        const PairSet live = delta.filtered([this](Pair pair) { return isLive(pair); });
        closure->pairs.offer(StepGraph(live.pairs()).closure(m_job));
        for (const Copy& copy : table.copies)
            if (copy.into != closure || copy.reverse)
                applyCopy(table, copy, live);
        applyRules(*closure, closure->pairs.advance(), true, onDelta);
    }
}

/// Fires the property axioms on a delta. With `isClosed` it is transitively closed already, so prp-trp is skipped.
void EdgeStore::applyRules(Table& table, const PairSet& delta, bool isClosed,
                           const std::function<void(const Delta&)>& onDelta)
{
    requireStorable(m_pairs += delta.size());
    for (const Copy& copy : table.copies)
        applyCopy(table, copy, delta);
    for (const Join* join : table.joins) {
        if (join->first.table == &table && !(isClosed && join->closes))
            applyJoin(*join, delta, true);
        if (join->second.table == &table)
            applyJoin(*join, delta, false);
    }
    if (table.property < m_terms.size())
        onDelta({table.property, delta});
}

/// prp-spo1: p ⊑ q, x p y  ⟹  x q y
void EdgeStore::applyCopy(const Table& source, const Copy& copy, const PairSet& delta)
{
    m_job.poll();
    PairSet copied = delta.reversed(copy.reverse).filtered([this](Pair pair) {
        return isLive(pair) && !m_terms.isLiteral(pair.from);
    });
    Table* into = copy.into;
    if (copy.axiom != byDefinition && into->steps != nullptr) {
        copied = into->pairs.lacking(copied);
        into = into->steps;
    }
    if (copied.empty())
        return;
    if (m_trace != nullptr) {
        copied.forEach([&](Pair pair) {
            m_job.poll();
            record(m_trace, Assertion::edge(into->property, pair), [&] {
                return Derivation{
                    .provenance = {copy.axiom},
                    .premises = {Assertion::edge(source.property, copy.reverse ? pair.reversed() : pair)}};
            });
        });
    }
    into->pairs.offer(copied);
    enqueue(*into);
}

/// prp-spo2, prp-trp: x first y, y second z  ⟹  x result z. `isFirst` says which premise the delta is for.
void EdgeStore::applyJoin(const Join& join, const PairSet& delta, bool isFirst)
{
    const Side own = isFirst ? join.first : join.second;
    const Side other = isFirst ? join.second : join.first;
    const auto assertion = [](Side side, Pair pair) {
        return Assertion::edge(side.table->property, side.backward ? pair.reversed() : pair);
    };
    for (const PairSet& run : other.table->pairs.runs()) {
        delta.reversed(own.backward).forEach([&](Pair pair) {
            if (!isLive(pair))
                return;
            m_job.poll();
            const TermId middle = isFirst ? pair.to : pair.from;
            for (const Pair next : run.from(middle, isFirst == other.backward)) {
                const Pair joined = isFirst ? Pair{pair.from, next.to} : Pair{next.to, pair.to};
                const Pair result = join.result.backward ? joined.reversed() : joined;
                if (!isLive(next) || m_terms.isLiteral(result.from))
                    continue;
                offer(join.closes ? join.result.table : entry(*join.result.table, result), result, [&] {
                    return Derivation{.provenance = {join.provenance},
                                      .premises = {assertion(join.first, {joined.from, middle}),
                                                   assertion(join.second, {middle, joined.to})}};
                });
            }
        });
    }
}

void EdgeStore::rename(TermId merged, const std::function<TermId(TermId)>& find)
{
    for (auto& entry : m_tables) {
        Table& table = entry.second;
        for (const PairSet& run : table.pairs.runs()) {
            for (const bool backward : {false, true}) {
                for (const Pair found : run.from(merged, backward)) {
                    const Pair old = backward ? found.reversed() : found;
                    const Pair renamed{find(old.from), find(old.to)};
                    offer(&table, renamed, [&] {
                        return Derivation{.premises = {Assertion::edge(table.property, old),
                                                       Assertion::same(old.from, renamed.from),
                                                       Assertion::same(old.to, renamed.to)}};
                    });
                }
            }
        }
    }
}

std::span<const PairSet> EdgeStore::runs(TermId property) const
{
    const auto found = m_tables.find(property);
    return found == m_tables.end() ? std::span<const PairSet>() : found->second.pairs.runs();
}

bool EdgeStore::contains(Role role, Pair pair) const
{
    return std::ranges::any_of(runs(role.property()), [&](const PairSet& run) {
        return run.contains(role.isInverse() ? pair.reversed() : pair);
    });
}

std::size_t EdgeStore::size(TermId property) const
{
    const auto found = m_tables.find(property);
    return found == m_tables.end() ? 0 : found->second.pairs.size();
}

std::vector<TermId> EdgeStore::values(Role role, TermId node) const
{
    std::vector<TermId> found;
    for (const PairSet& run : runs(role.property()))
        for (const Pair pair : run.from(node, role.isInverse()))
            if (isLive(pair))
                found.push_back(pair.to);
    return found;
}

std::vector<Pair> EdgeStore::pairs(Role role) const
{
    std::vector<Pair> found;
    for (const PairSet& run : runs(role.property()))
        for (const Pair pair : run.pairs())
            if (isLive(pair))
                found.push_back(role.isInverse() ? pair.reversed() : pair);
    return found;
}

std::map<TermId, PairSet> EdgeStore::finish(std::span<const TermId> names)
{
    std::map<TermId, PairSet> found;
    for (auto& [property, table] : m_tables) {
        m_job.poll();
        if (property >= m_terms.size() || table.pairs.size() == 0)
            continue;
        const PairSet whole = table.pairs.whole();
        found[property] =
            names.empty() ? whole : whole.filtered([this](Pair pair) { return isLive(pair); }).renamed(names);
    }
    return found;
}

} // namespace ontogauge::reasoner
