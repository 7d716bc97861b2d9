#include "engine/reasoner/builtin/abox/counting_rules.h"

namespace ontogauge::reasoner {

void CountingRules::apply()
{
    const RuleBase& rules = m_abox.rules;
    m_abox.tooManyValues.clear();
    const auto limitsToSeveral = [](const RuleBase::AtomRules& atom) { return atom.atMost.count > 1; };
    if (rules.minConditions.empty() && std::ranges::none_of(rules.atoms, limitsToSeveral))
        return;
    std::vector<std::optional<Plan>> plans(m_abox.contexts.size());
    for (TermId node = 0; node < m_abox.terms.size(); ++node) {
        if (!m_abox.types.isTyped(node) || !m_abox.equality.isRepresentative(node))
            continue;
        std::optional<Plan>& plan = plans[m_abox.types.contextIdOf(node)];
        if (!plan)
            plan = planFor(m_abox.types.contextOf(node));
        for (const auto& [role, conditions] : plan->minimums)
            if (hasDistinctImpliedValue(node, role))
                for (const RuleBase::MinCondition& condition : conditions)
                    applyMinimum(node, role, condition);
        for (const Atom limit : plan->maximums)
            applyMaximum(node, limit);
    }
    // A constraint counts known values by itself, so a mere query needs no help with those.
    for (const auto& [key, conditions] : rules.minConditions)
        for (const RuleBase::MinCondition& condition : conditions)
            if (!rules.atoms[condition.result].isOnlyQuery)
                countKnownValues(Role::fromKey(key), condition);
}

CountingRules::Plan CountingRules::planFor(const Context& context) const
{
    const Contexts& contexts = m_abox.contexts;
    Plan plan;
    IdSet<Atom> planned;
    for (const LinkId id : context.links) {
        const Link& link = contexts.link(id);
        for (const Role role : link.roles->supers)
            for (const RuleBase::MinCondition& condition : listAt(m_abox.rules.minConditions, role.key()))
                if (!context.has(condition.result) && contexts.leadsTo(link, condition.filler) &&
                    planned.insert(condition.result).second)
                    plan.minimums[role].push_back(condition);
    }
    std::ranges::copy_if(context.atMosts, std::back_inserter(plan.maximums),
                         [&](Atom limit) { return m_abox.rules.atoms[limit].atMost.count > 1; });
    return plan;
}

/// Does some implied value differ from another value? If not, counting the known ones finds all that there is to find.
bool CountingRules::hasDistinctImpliedValue(TermId node, Role role)
{
    const std::vector<CountedValue> values = m_counter.valuesOf(node, role, ExprPool::anything);
    for (std::size_t i = 0; i < values.size() && values[i].link != noLink; ++i)
        for (std::size_t j = i + 1; j < values.size(); ++j)
            if (m_counter.whyDifferent(node, values[i], values[j]))
                return true;
    return false;
}

void CountingRules::countKnownValues(Role role, const RuleBase::MinCondition& condition)
{
    std::vector<Pair> pairs = m_abox.pairs(role);
    sortPairs(pairs);
    for (std::span<const Pair> rest = pairs; !rest.empty();) {
        const TermId node = rest.front().from;
        if (takePairs(rest, node).size() >= condition.count && !m_abox.terms.isLiteral(node) &&
            !m_abox.isA(node, condition.result))
            applyMinimum(node, role, condition);
    }
}

void CountingRules::applyMinimum(TermId node, Role role, const RuleBase::MinCondition& condition)
{
    m_abox.job.poll();
    const std::vector<CountedValue> different =
        m_counter.findDifferent(node, m_counter.valuesOf(node, role, condition.filler), condition.count);
    if (!different.empty())
        m_abox.types.add(node, condition.result,
                         [&] { return m_counter.premisesOf(node, role, condition.filler, different); });
}

void CountingRules::applyMaximum(TermId node, Atom limit)
{
    m_abox.job.poll();
    const RuleBase::Count& rule = m_abox.rules.atoms[limit].atMost;
    std::vector<CountedValue> values = m_counter.valuesOf(node, rule.role, rule.filler);
    // Implied values may be what its own clash is about.
    if (m_abox.types.contextOf(node).isContradictory())
        std::erase_if(values, [](const CountedValue& value) { return value.link != noLink; });
    // Known values come first and by name, so that the clash names them if they suffice, and always the same ones.
    std::ranges::stable_sort(values, [this](const CountedValue& a, const CountedValue& b) {
        return a.link == noLink && (b.link != noLink || m_abox.terms.less(a.known, b.known));
    });
    const std::vector<CountedValue> different = m_counter.findDifferent(node, values, std::uint64_t{rule.count} + 1);
    if (different.empty())
        return;
    Clash clash{Clash::Kind::TooMany, {node}, false, {limit}, {rule.role}};
    clash.derivation.premises = {Assertion::type(node, limit)};
    clash.derivation.add(m_counter.premisesOf(node, rule.role, rule.filler, different));
    for (const CountedValue& value : different) {
        if (value.link == noLink) {
            clash.values.push_back(value.known);
            continue;
        }
        clash.kind = Clash::Kind::Impossible;
        append(clash.classes, m_abox.contexts.originsOf(value.link));
    }
    m_abox.tooManyValues.push_back(std::move(clash));
}

} // namespace ontogauge::reasoner
