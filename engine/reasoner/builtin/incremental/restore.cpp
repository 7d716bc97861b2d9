#include "engine/reasoner/builtin/incremental/restore.h"

#include "engine/reasoner/builtin/abox/condition_rules.h"

namespace ontogauge::reasoner {
namespace {

/// The sorted roles along which a restored context has an `only` that the previous run did not apply: either the rule
/// is new, or the context did not have its atom then.
std::vector<Role> rolesWithNewForAlls(const IncrementalStart& start, const RuleBase& rules, const Context& context)
{
    std::vector<Role> roles;
    for (const Atom holder : context.forAlls)
        for (const RuleBase::ForAll& rule : rules.atoms[holder].forAlls)
            if (!std::ranges::binary_search(context.core, holder) ||
                !start.forAlls.contains({rule.role, holder, rule.filler}))
                roles.push_back(rule.role);
    sortUnique(roles);
    return roles;
}

/// Puts each individual in the context whose core is all its previous types, and queues those that have rules to fire.
void restoreTypes(const IncrementalStart& start, ABox& abox, NewTypeRules& newTypeRules)
{
    struct Restored {
        ContextId context;
        IndividualTypes::StateId root = 0;
        bool hasWork = false;
    };
    std::vector<Restored> byCore;
    byCore.reserve(start.cores.size());
    for (const std::vector<Atom>& core : start.cores)
        byCore.push_back({abox.contexts.withCore(core)});
    abox.contexts.saturate();
    for (Restored& each : byCore) {
        each.root = abox.types.rootOf(each.context);
        each.hasWork = newTypeRules.planRestored(each.context,
                                                 rolesWithNewForAlls(start, abox.rules, abox.contexts[each.context]));
    }
    for (TermId node = 0; node < abox.terms.size(); ++node) {
        if (start.coreOf[node] == 0)
            continue;
        const Restored& restored = byCore[start.coreOf[node]];
        abox.types.restore(node, restored.root);
        if (restored.hasWork)
            abox.types.queueChange({node, restored.context});
    }
}

/// Fires the new domains, ranges and conditions of a property on its restored pairs.
void applyNewPropertyRules(const IncrementalStart& start, ABox& abox, ForAllRules& forAllRules, TermId property,
                           const PairSet& pairs)
{
    const RuleBase& rules = abox.rules;
    const Role forward(property);
    for (const Role role : {forward, forward.inverse()})
        for (const RuleBase::Consequence& range : listAt(rules.ranges, role.key()))
            if (!start.forAlls.contains({role, ExprPool::anything, range.atom}))
                forAllRules.applyRange(role, pairs, range);
    const auto isNew = [&](const RuleBase::MinCondition& condition) {
        return !start.dataConditions.contains({forward, condition.filler, condition.result});
    };
    bool hasNewCondition = std::ranges::any_of(listAt(rules.dataConditions, forward.key()), isNew);
    for (const auto& [key, results] : rules.hasValueConditions)
        for (const Atom result : key >> 32U == forward.key() ? results : std::span<const Atom>())
            hasNewCondition =
                hasNewCondition || !start.hasValueConditions.contains({forward, static_cast<TermId>(key), result});
    if (hasNewCondition)
        applyDataConditions(abox, forward, pairs);
    if (!start.hasSelfConditions.contains(property))
        applyHasSelfCondition(abox, property, pairs);
}

} // namespace

void restoreABox(const IncrementalStart& start, ABox& abox, ForAllRules& forAllRules, NewTypeRules& newTypeRules)
{
    for (const Pair name : start.merged)
        abox.equality.restore(name.from, name.to);
    restoreTypes(start, abox, newTypeRules);
    abox.relations.restore(start.known, start.unstated);
    for (const auto& [property, pairs] : start.known)
        applyNewPropertyRules(start, abox, forAllRules, property, pairs);
    newTypeRules.apply();
}

} // namespace ontogauge::reasoner
