#include "engine/reasoner/builtin/abox/condition_rules.h"

namespace ontogauge::reasoner {

void applyDataConditions(ABox& abox, Role role, const PairSet& pairs)
{
    const RuleBase& rules = abox.rules;
    const std::span<const RuleBase::MinCondition> conditions = listAt(rules.dataConditions, role.key());
    if (conditions.empty() && rules.hasValueConditions.empty())
        return;
    pairs.forEach([&](Pair pair) {
        if (!abox.terms.isLiteral(pair.to) || !abox.relations.store().isLive(pair))
            return;
        abox.job.poll();
        const auto derivation = [&] { return Derivation{.premises = {Assertion::edge(role, pair)}}; };
        for (const Atom result : listAt(rules.hasValueConditions, pack(role.key(), pair.to)))
            abox.types.add(pair.from, result, derivation);
        std::optional<xsd::Value> value;
        for (const RuleBase::MinCondition& condition : conditions) {
            const Expr& range = rules.expressions[condition.filler];
            const bool plainly = isPlainlyIn(abox.terms, pair.to, range);
            if (!plainly && !value)
                value = valueOf(abox.terms, pair.to);
            if (plainly || (value && range.values->surelyContains(*value)))
                abox.types.add(pair.from, condition.result, derivation);
        }
    });
}

void applyHasSelfCondition(ABox& abox, TermId property, const PairSet& pairs)
{
    const auto condition = abox.rules.hasSelfConditions.find(property);
    if (condition == abox.rules.hasSelfConditions.end())
        return;
    pairs.forEach([&](Pair pair) {
        if (pair.from == pair.to && abox.relations.store().isLive(pair))
            abox.types.add(pair.from, condition->second,
                           [&] { return Derivation{.premises = {Assertion::edge(property, pair)}}; });
    });
}

} // namespace ontogauge::reasoner
