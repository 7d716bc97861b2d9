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
        for (const Minimum& minimum : plan->minimums)
            applyMinimum(node, minimum);
        for (const Atom limit : plan->maximums)
            applyMaximum(node, limit);
    }
    // A constraint counts known values by itself, so a mere query needs no help with those.
    for (const auto& [key, conditions] : rules.minConditions)
        for (const RuleBase::MinCondition& condition : conditions)
            if (!rules.atoms[condition.result].isOnlyQuery)
                countKnownValues({Role::fromKey(key), condition});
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
                    plan.minimums.push_back({role, condition});
    }
    std::ranges::copy_if(context.atMosts, std::back_inserter(plan.maximums),
                         [&](Atom limit) { return m_abox.rules.atoms[limit].atMost.count > 1; });
    return plan;
}

void CountingRules::countKnownValues(const Minimum& minimum)
{
    std::vector<Pair> pairs = m_abox.pairs(minimum.role);
    sortPairs(pairs);
    for (std::span<const Pair> rest = pairs; !rest.empty();) {
        const TermId node = rest.front().from;
        if (takePairs(rest, node).size() >= minimum.condition.count && !m_abox.terms.isLiteral(node) &&
            !m_abox.isA(node, minimum.condition.result))
            applyMinimum(node, minimum);
    }
}

void CountingRules::applyMinimum(TermId node, const Minimum& minimum)
{
    m_abox.job.poll();
    const RuleBase::MinCondition& condition = minimum.condition;
    const std::vector<CountedValue> different =
        m_counter.findDifferent(node, m_counter.valuesOf(node, minimum.role, condition.filler), condition.count);
    if (!different.empty())
        m_abox.types.add(node, condition.result,
                         [&] { return m_counter.premisesOf(node, minimum.role, condition.filler, different); });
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
