// How Materialiser takes over what an earlier run found, and applies to it only the rules that are new.

#include "engine/reasoner/builtin/abox/materialiser.h"
#include "engine/reasoner/builtin/incremental/incremental_start.h"

namespace ontogauge::reasoner {

void Materialiser::resumeFrom(const IncrementalStart& incremental)
{
    m_incremental = &incremental;
    m_unstated = incremental.unstated;
    for (const Pair name : incremental.merged) {
        m_parents[name.from] = name.to;
        m_sizes[name.from] = 1;
        ++m_sizes.try_emplace(name.to, 1).first.value();
    }
    struct Start {
        ContextId context;
        std::uint32_t state;
        bool hasWork;
    };
    std::vector<Start> starts;
    starts.reserve(incremental.cores.size());
    for (const std::vector<Atom>& core : incremental.cores)
        starts.push_back({m_contexts.withCore(core), 0, false});
    m_contexts.saturate();
    for (Start& start : starts)
        start = {start.context, rootOf(start.context), planRestored(start.context)};
    for (TermId node = 0; node < m_parents.size(); ++node) {
        if (incremental.coreOf[node] == 0)
            continue;
        const Start& start = starts[incremental.coreOf[node]];
        m_contextOf[node] = start.context;
        m_stateOf[node] = start.state;
        if (start.hasWork)
            m_moves.push_back({node, start.context});
    }
    m_edges.preload(incremental.known);
    for (const auto& [property, pairs] : incremental.known)
        applyNewRules(property, pairs);
    applyMoves();
    propagate();
}

/// Plans the move from an inherited context to itself, and returns whether that calls for anything.
bool Materialiser::planRestored(ContextId id)
{
    const Context& context = m_contexts[id];
    Plan plan = planFor(noContext, id);
    plan.pushes.clear();
    for (const Atom holder : context.forAlls)
        for (const RuleBase::ForAll& rule : m_rules.atoms[holder].forAlls)
            if (!std::ranges::binary_search(context.core, holder) ||
                !m_incremental->forAlls.contains({rule.role, holder, rule.filler}))
                plan.pushes.push_back(rule.role);
    sortUnique(plan.pushes);
    const bool hasWork =
        !plan.pushes.empty() || !plan.atoms.empty() || !plan.values.empty() || !context.atMosts.empty();
    m_plans[pack(id, id)] = std::move(plan);
    return hasWork;
}

void Materialiser::applyNewRules(TermId property, const PairSet& pairs)
{
    const IncrementalStart& old = *m_incremental;
    const Role forward(property);
    for (const Role role : {forward, forward.inverse()})
        for (const RuleBase::Consequence& range : listAt(m_rules.ranges, role.key()))
            if (!old.forAlls.contains({role, ExprPool::anything, range.atom}))
                applyRange(role, pairs, range);
    bool hasNewTest =
        std::ranges::any_of(listAt(m_rules.dataConditions, forward.key()), [&](const RuleBase::MinCondition& test) {
            return !old.dataConditions.contains({forward, test.filler, test.result});
        });
    for (const auto& [key, results] : m_rules.hasValueConditions)
        for (const Atom result : key >> 32U == forward.key() ? results : std::span<const Atom>())
            hasNewTest = hasNewTest || !old.hasValueConditions.contains({forward, static_cast<TermId>(key), result});
    if (hasNewTest)
        applyDataTests(forward, pairs);
    if (!old.hasSelfConditions.contains(property))
        applySelfTest(property, pairs);
}

} // namespace ontogauge::reasoner
