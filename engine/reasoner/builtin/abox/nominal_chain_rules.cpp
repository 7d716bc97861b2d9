#include "engine/reasoner/builtin/abox/nominal_chain_rules.h"

#include "engine/reasoner/builtin/abox/successor_walk.h"

namespace ontogauge::reasoner {
namespace {

/// Where a path has got to, in the ABox and in the automaton.
struct PathPosition {
    TermId node;       ///< The individual, if `context` is none.
    ContextId context; ///< That of an anonymous successor.
    std::uint32_t state;
    std::size_t before; ///< The index of the position that it came from.
    const Automaton::Transition* by;
    LinkId link; ///< None if it came by a property assertion or an empty transition.
};

/// The premises of the path from the first position to `last`.
Derivation derivationOfPath(const ABox& abox, std::span<const PathPosition> positions, std::size_t last)
{
    Derivation made;
    SuccessorPath below{.atom = noExpr};
    for (std::size_t at = last; at != 0; at = positions[at].before) {
        const PathPosition& to = positions[at];
        const PathPosition& from = positions[to.before];
        append(made.provenance, to.by->axioms);
        if (to.link == noLink && to.by->role != Role())
            made.premises.push_back(Assertion::edge(to.by->role, {from.node, to.node}));
        if (to.link == noLink)
            continue;
        if (below.path.empty()) {
            below.atom = abox.contexts[abox.contexts.link(to.link).target].nominals.front();
            made.premises.push_back(Assertion::same(abox.rules.atoms[below.atom].nominal, to.node));
        }
        below.path.insert(below.path.begin(), to.link);
        below.roles.insert(below.roles.begin(), to.by->role);
        below.node = from.node;
        if (from.context == noContext)
            made.successorPaths.push_back(std::exchange(below, {}));
    }
    return made;
}

} // namespace

void NominalChainRules::apply()
{
    const RoleBox& roles = m_abox.rules.roles;
    if (roles.chains().empty() || gaveUp())
        return;
    const std::vector<TermId> nodes = m_abox.individuals();
    if (!hasChainToNominal(nodes))
        return;
    std::set<Role> implied;
    for (const RoleBox::Chain& chain : roles.chains())
        implied.insert({chain.super, chain.super.inverse()});
    for (const Role role : implied) {
        Automaton automaton = roles.automaton(role);
        std::ranges::stable_sort(automaton.transitions, {}, &Automaton::Transition::from);
        for (const TermId node : nodes)
            followPaths(node, role, automaton);
    }
}

/// A pre-filter: is there an anonymous successor that one step of a chain leads to, and another from it to a nominal?
bool NominalChainRules::hasChainToNominal(std::span<const TermId> individuals) const
{
    const Contexts& contexts = m_abox.contexts;
    const auto isChainStep = [&](const Link& link) {
        return std::ranges::any_of(m_abox.rules.roles.chains(), [&](const RoleBox::Chain& chain) {
            return std::ranges::any_of(
                chain.steps, [&](Role step) { return link.roles->has(step) || link.roles->has(step.inverse()); });
        });
    };
    bool found = false;
    IdSet<ContextId> anonymous;
    IdSet<ContextId> reachNominal;
    SuccessorWalk walk(contexts);
    for (const TermId node : individuals) {
        walk.from(node, m_abox.types.contextIdOf(node), [&](LinkId id) {
            const Link& link = contexts.link(id);
            if (!isChainStep(link))
                return;
            const bool named = !contexts[link.target].nominals.empty();
            (named ? reachNominal : anonymous).insert(named ? link.owner : link.target);
            found = found || (named ? anonymous.contains(link.owner) : reachNominal.contains(link.target));
        });
    }
    return found;
}

/// A breadth-first search from one individual. The transitions must be sorted by the state that they leave.
void NominalChainRules::followPaths(TermId start, Role role, const Automaton& automaton)
{
    const Contexts& contexts = m_abox.contexts;
    std::vector<PathPosition> positions{{start, noContext, 0, 0, nullptr, noLink}};
    IdSet<std::uint64_t> seen{pack(start, 0)};
    for (std::size_t at = 0; at < positions.size() && !gaveUp(); ++at) {
        m_abox.job.poll();
        const PathPosition here = positions[at];
        if (here.state == 1 && here.context == noContext)
            m_abox.relations.derive(role, {start, here.node}, [&] { return derivationOfPath(m_abox, positions, at); });
        for (const Automaton::Transition& transition :
             std::ranges::equal_range(automaton.transitions, here.state, {}, &Automaton::Transition::from)) {
            const auto reach = [&](TermId node, ContextId context, LinkId link) {
                ++m_steps;
                const std::uint64_t key =
                    context == noContext ? pack(node, transition.to * 2) : pack(context, transition.to * 2 + 1);
                if (seen.insert(key).second)
                    positions.push_back({node, context, transition.to, at, &transition, link});
            };
            if (transition.role == Role()) {
                reach(here.node, here.context, noLink);
                continue;
            }
            if (here.context == noContext)
                for (const TermId value : m_abox.values(transition.role, here.node))
                    reach(value, noContext, noLink);
            for (const LinkId id :
                 contexts[here.context == noContext ? m_abox.types.contextIdOf(here.node) : here.context].links) {
                const Link& link = contexts.link(id);
                if (link.target == noContext || !link.roles->has(transition.role))
                    continue;
                if (const std::vector<Atom>& nominals = contexts[link.target].nominals; nominals.empty())
                    reach(noTerm, link.target, id);
                else
                    reach(m_abox.representative(m_abox.rules.atoms[nominals.front()].nominal), noContext, id);
            }
        }
    }
}

} // namespace ontogauge::reasoner
