#include "engine/reasoner/builtin/abox/new_type_rules.h"

#include "engine/reasoner/builtin/normalise/horn.h"

namespace ontogauge::reasoner {

void NewTypeRules::apply()
{
    IndividualTypes& types = m_abox.types;
    IdMap<std::uint64_t, std::vector<TermId>> nodesByPlan;
    for (const IndividualTypes::ContextChange& change : types.takeChanges()) {
        m_abox.job.poll();
        if (!m_abox.equality.isRepresentative(change.node))
            continue;
        const ContextId to = types.contextIdOf(change.node);
        const Plan& plan = planFor(change.from, to);
        applyPlan(change.node, plan);
        if (!plan.forAllRoles.empty())
            nodesByPlan[pack(change.from, to)].push_back(change.node);
        if (!m_abox.contexts[to].atMosts.empty())
            m_maxCardinalityRules.schedule(change.node);
    }
    std::map<Role, std::vector<std::span<const TermId>>> nodesByRole;
    for (const auto& [key, nodes] : nodesByPlan)
        for (const Role role : m_plans.at(key).forAllRoles)
            nodesByRole[role].emplace_back(nodes);
    for (const auto& [role, groups] : nodesByRole)
        m_forAllRules.applyToIndividuals(role, groups);
}

bool NewTypeRules::planRestored(ContextId id, std::vector<Role> forAllRoles)
{
    Plan plan = planFor(noContext, id);
    plan.forAllRoles = std::move(forAllRoles);
    const bool hasWork = !plan.forAllRoles.empty() || !plan.atoms.empty() || !plan.values.empty() ||
                         !m_abox.contexts[id].atMosts.empty();
    m_plans[pack(id, id)] = std::move(plan);
    return hasWork;
}

const NewTypeRules::Plan& NewTypeRules::planFor(ContextId from, ContextId to)
{
    if (const auto found = m_plans.find(pack(from, to)); found != m_plans.end())
        return found->second;
    const RuleBase& rules = m_abox.rules;
    const Contexts& contexts = m_abox.contexts;
    const Context& context = contexts[to];
    const auto isNew = [&](Atom atom) { return from == noContext || !contexts[from].has(atom); };
    Plan plan;
    for (const Atom holder : context.forAlls)
        if (isNew(holder))
            for (const RuleBase::ForAll& rule : rules.atoms[holder].forAlls)
                plan.forAllRoles.push_back(rule.role);
    sortUnique(plan.forAllRoles);
    std::ranges::copy_if(context.nominals, std::back_inserter(plan.atoms), isNew);
    std::ranges::copy_if(context.selves, std::back_inserter(plan.atoms), isNew);
    for (const LinkId id : context.links) {
        const Link& link = contexts.link(id);
        // The link that encodes owl:topObjectProperty is needed among the contexts only, and is no relation to report.
        if (link.roles->roles == std::vector{Role(OWL::topObjectProperty)} &&
            contains(link.core, rules.expressions.find({.kind = ExprKind::OneOf, .terms = {topPropertyLink().term}})))
            continue;
        if (link.target != noContext && !contexts[link.target].nominals.empty())
            plan.values.emplace_back(id, rules.atoms[contexts[link.target].nominals.front()].nominal);
        else if (const TermId literal = contexts.onlyLiteral(link); literal != noTerm)
            plan.values.emplace_back(id, literal);
    }
    return m_plans[pack(from, to)] = std::move(plan);
}

void NewTypeRules::applyPlan(TermId node, const Plan& plan)
{
    for (const Atom atom : plan.atoms) {
        const RuleBase::AtomRules& rules = m_abox.rules.atoms[atom];
        const auto derivation = [&] { return Derivation{.premises = {Assertion::type(node, atom)}}; };
        if (rules.nominal != noTerm)
            m_abox.equality.add(node, rules.nominal, derivation);
        else
            m_abox.relations.derive(rules.self, {node, node}, derivation);
    }
    for (const auto& entry : plan.values) {
        const LinkId id = entry.first;
        const TermId named = entry.second;
        const Link& link = m_abox.contexts.link(id);
        const TermId value = m_abox.representative(named);
        for (const Role role : link.roles->roles) {
            m_abox.relations.derive(role, {node, value}, [&] {
                const Atom what = link.values ? ExprPool::anything : m_abox.contexts[link.target].nominals.front();
                return Derivation{.premises = {Assertion::same(named, value)},
                                  .successorPaths = {{node, {id}, {role}, what}}};
            });
        }
    }
}

} // namespace ontogauge::reasoner
