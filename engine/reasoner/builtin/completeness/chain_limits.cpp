#include "engine/reasoner/builtin/completeness/chain_limits.h"

#include "engine/reasoner/builtin/normalise/chain_steps.h"

namespace ontogauge::reasoner {
namespace {

/// The roles by which a path can take each kind of step that has an unnamed end.
struct UnnamedSteps {
    UnnamedSteps(const RuleBase& rules, const Contexts& contexts, const LeastModel& model)
    {
        for (const LinkId id : model.treeLinks)
            down.insert(contexts.link(id).roles->supers.begin(), contexts.link(id).roles->supers.end());
        for (const LinkId id : model.nominalLinks)
            toNominal.insert(contexts.link(id).roles->supers.begin(), contexts.link(id).roles->supers.end());
        for (const ContextId id : model.unnamed)
            for (const Atom self : contexts[id].selves)
                for (const Role role : rules.roles.supers(rules.atoms[self].self))
                    loop.insert({role, role.inverse()});
    }

    [[nodiscard]] bool has(Role role) const
    {
        return down.contains(role) || down.contains(role.inverse()) || toNominal.contains(role) ||
               toNominal.contains(role.inverse()) || loop.contains(role);
    }

    std::set<Role> down;
    std::set<Role> toNominal;
    std::set<Role> loop;
};

/// The chains that can go down to an anonymous successor and come back up, other than as a plain loop of two steps.
std::set<AxiomId> chainsThatTurnBack(const RuleBase& rules, const Contexts& contexts, const LeastModel& model)
{
    /// The roles that lead to a successor, and whether it has a `Self` loop along which the path can go on first.
    using Successor = std::pair<const RoleSet*, bool>;
    std::set<AxiomId> found;
    if (std::ranges::all_of(rules.roles.chains(), &RoleBox::Chain::isTransitivity))
        return found;
    std::set<Successor> successors;
    for (const LinkId id : model.treeLinks)
        successors.emplace(contexts.link(id).roles, !contexts[contexts.link(id).target].selves.empty());
    std::map<std::pair<Role, bool>, std::set<Role>> steps;
    // Can the successor be reached by the last step of a longer path that implies the role?
    const auto endsInside = [&](Role role, Successor successor) {
        const auto [entry, added] = steps.try_emplace({role, successor.second});
        if (added)
            entry->second = stepsInto(rules.roles, role, successor.second);
        return std::ranges::any_of(entry->second, [&](Role step) { return successor.first->has(step); });
    };
    const auto turnsAt = [&](const RoleBox::Chain& chain, Role out, Role back, Successor successor) {
        const bool outInside = endsInside(out, successor);
        const bool backInside = endsInside(back.inverse(), successor);
        return (outInside || successor.first->has(out)) && (backInside || successor.first->has(back.inverse())) &&
               (outInside || backInside || chain.steps.size() > 2);
    };
    for (const Successor& successor : successors)
        for (const RoleBox::Chain& chain : rules.roles.chains())
            for (std::size_t back = 1; back < chain.steps.size(); ++back)
                for (std::size_t out = successor.second ? 0 : back - 1; out < back; ++out)
                    if (turnsAt(chain, chain.steps[out], chain.steps[back], successor))
                        found.insert(chain.axiom);
    return found;
}

/// Does every path for this role that passes a link to a nominal either only go down, or only go up?
bool passesNominalsOneWay(const RoleBox& roles, Role role, const UnnamedSteps& unnamed)
{
    const std::set<Role> steps = stepsOfPaths(roles, role);
    const auto takes = [&](const std::set<Role>& offered, bool backward) {
        return std::ranges::any_of(steps,
                                   [&](Role step) { return offered.contains(backward ? step.inverse() : step); });
    };
    const bool arrives = takes(unnamed.toNominal, false);
    const bool leaves = takes(unnamed.toNominal, true);
    if (!arrives && !leaves)
        return true;
    return arrives != leaves && !takes(unnamed.down, arrives) && !takes(unnamed.loop, false) &&
           roles.automaton(arrives ? role : role.inverse()).truncatedChains.empty();
}

/// The properties in the restrictions and axioms that OWL 2 DL allows only on simple ones.
IdSet<TermId> propertiesThatMustBeSimple(const RuleBase& rules)
{
    IdSet<TermId> found;
    for (const RuleBase::AtomRules& atom : rules.atoms)
        if (atom.atMost.count != 0 && atom.axiom != noTerm)
            found.insert(atom.atMost.role.property());
    for (const auto& condition : rules.hasSelfConditions)
        found.insert(condition.first);
    for (const auto& entry : rules.disjointRoles)
        found.insert(Role::fromKey(entry.first).property());
    return found;
}

} // namespace

std::set<AxiomId> incompleteChains(const RuleBase& rules, const Contexts& contexts, const LeastModel& ofIndividuals,
                                   const LeastModel& withClasses)
{
    const RoleBox& roles = rules.roles;
    std::set<AxiomId> found = chainsThatTurnBack(rules, contexts, ofIndividuals);
    const UnnamedSteps belowIndividuals(rules, contexts, ofIndividuals);
    const UnnamedSteps anywhere(rules, contexts, withClasses);
    const IdSet<TermId> mustBeSimple = propertiesThatMustBeSimple(rules);
    const IdSet<TermId> matched = propertiesMatchedByPairs(rules);
    std::set<Role> implied;
    for (const RoleBox::Chain& chain : roles.chains())
        for (const Role super : roles.supers(chain.super))
            implied.insert(Role(super.property()));
    for (const Role role : implied) {
        const std::set<Role> steps = stepsOfPaths(roles, role);
        const auto takesUnnamedStep = [&](Role step) { return anywhere.has(step); };
        const auto takesNominalLink = [&](Role step) {
            return anywhere.toNominal.contains(step) || anywhere.toNominal.contains(step.inverse());
        };
        // The pairs that an instance of a class would add are not stored, so no key, rule or denial sees them.
        const bool isComplete =
            passesNominalsOneWay(roles, role, belowIndividuals) &&
            (!mustBeSimple.contains(role.property()) || std::ranges::none_of(steps, takesUnnamedStep)) &&
            (!matched.contains(role.property()) || std::ranges::none_of(steps, takesNominalLink));
        for (const AxiomId chain : isComplete ? std::vector<AxiomId>() : roles.chainsInto(role))
            found.insert(chain);
    }
    return found;
}

} // namespace ontogauge::reasoner
