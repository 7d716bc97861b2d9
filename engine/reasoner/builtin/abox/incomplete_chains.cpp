#include "engine/reasoner/builtin/abox/incomplete_chains.h"

#include "engine/reasoner/builtin/normalise/chain_steps.h"

namespace ontogauge::reasoner {
namespace {

/// A place where a path can turn back: the roles that lead to it, and whether it has a `Self` loop along which the path
/// can go on first.
struct AnonymousSuccessor {
    const RoleSet* roles;
    bool hasSelfLoop;

    auto operator<=>(const AnonymousSuccessor&) const = default;
};

/// Those that can be reached from an individual, at any depth.
std::set<AnonymousSuccessor> anonymousSuccessors(const ABox& abox)
{
    const Contexts& contexts = abox.contexts;
    std::set<AnonymousSuccessor> successors;
    IdSet<ContextId> seen;
    std::vector<ContextId> open;
    for (const TermId node : abox.individuals())
        if (seen.insert(abox.contextOf(node)).second)
            open.push_back(abox.contextOf(node));
    while (!open.empty()) {
        const Context& context = contexts[open.back()];
        open.pop_back();
        for (const LinkId id : context.links) {
            const Link& link = contexts.link(id);
            if (link.target == noContext)
                continue;
            if (contexts[link.target].nominals.empty())
                successors.insert({link.roles, !contexts[link.target].selves.empty()});
            if (seen.insert(link.target).second)
                open.push_back(link.target);
        }
    }
    return successors;
}

} // namespace

std::vector<AxiomId> incompleteChains(const Materialiser& materialiser)
{
    const RuleBase& rules = materialiser.abox().rules;
    std::vector<AxiomId> found;
    for (const RoleBox::Chain& chain : rules.roles.chains())
        if (materialiser.gaveUpOnPaths())
            found.push_back(chain.axiom);
    if (!found.empty() || std::ranges::all_of(rules.roles.chains(), &RoleBox::Chain::isTransitivity))
        return found;
    std::map<std::pair<Role, bool>, std::set<Role>> steps;
    // Can the successor be reached by the last step of a longer path that implies the role?
    const auto endsInside = [&](Role role, const AnonymousSuccessor& successor) {
        const auto [entry, added] = steps.try_emplace({role, successor.hasSelfLoop});
        if (added)
            entry->second = stepsInto(rules.roles, role, successor.hasSelfLoop);
        return std::ranges::any_of(entry->second, [&](Role step) { return successor.roles->has(step); });
    };
    // Can the chain go to the successor by `out` and return by `back`, other than as a plain loop of two steps?
    const auto turnsAt = [&](const RoleBox::Chain& chain, Role out, Role back, const AnonymousSuccessor& successor) {
        const bool outInside = endsInside(out, successor);
        const bool backInside = endsInside(back.inverse(), successor);
        return (outInside || successor.roles->has(out)) && (backInside || successor.roles->has(back.inverse())) &&
               (outInside || backInside || chain.steps.size() > 2);
    };
    for (const AnonymousSuccessor& successor : anonymousSuccessors(materialiser.abox()))
        for (const RoleBox::Chain& chain : rules.roles.chains())
            for (std::size_t back = 1; back < chain.steps.size(); ++back)
                for (std::size_t out = successor.hasSelfLoop ? 0 : back - 1; out < back; ++out)
                    if (turnsAt(chain, chain.steps[out], chain.steps[back], successor))
                        found.push_back(chain.axiom);
    return found;
}

} // namespace ontogauge::reasoner
