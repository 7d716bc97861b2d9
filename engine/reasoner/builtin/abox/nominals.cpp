// The rules of Materialiser for individuals that axioms name, where implied values and known ones meet.

#include "engine/reasoner/builtin/abox/materialiser.h"

namespace ontogauge::reasoner {
namespace {

/// Visits the contexts that implied values lead to, each once, and can say how it got there.
class LinkWalk {
public:
    explicit LinkWalk(const Contexts& contexts) : m_contexts(contexts) {}

    /// Calls `visit(link)` for each link below the node's context that no earlier walk has met.
    template <typename Visit>
    void from(TermId node, ContextId start, Visit visit)
    {
        if (!m_origins.try_emplace(start, Pair{node, noLink}).second)
            return;
        for (std::vector<ContextId> open{start}; !open.empty();) {
            const ContextId id = open.back();
            open.pop_back();
            for (const LinkId link : m_contexts[id].links) {
                const ContextId target = m_contexts.link(link).target;
                if (target == noContext)
                    continue;
                if (m_origins.try_emplace(target, Pair{node, link}).second)
                    open.push_back(target);
                visit(link);
            }
        }
    }

    [[nodiscard]] SuccessorPath successorPath(LinkId last, Atom atom) const
    {
        SuccessorPath found{.atom = atom};
        for (LinkId link = last; link != noLink;) {
            found.path.insert(found.path.begin(), link);
            const Pair origin = m_origins.at(m_contexts.link(link).owner);
            found.node = origin.from;
            link = origin.to;
        }
        found.roles.resize(found.path.size());
        return found;
    }

private:
    const Contexts& m_contexts;
    IdMap<ContextId, Pair> m_origins; ///< The individual that it is below, and the link that leads to it.
};

} // namespace

/// Returns whether any context learnt something.
bool Materialiser::exchangeWithNominals()
{
    if (m_rules.nominals.empty())
        return false;
    learnFromImpliedValues();
    followChainsToNominals();

    std::vector<std::size_t> sizes;
    for (ContextId id = 0; id < m_contexts.size(); ++id)
        sizes.push_back(m_contexts[id].atoms.size());
    bool shared = false;
    for (const Pair nominal : m_rules.nominals) {
        // A clash stays with its individual, and does not spread to all that refer to it.
        const TermId individual = representative(nominal.from);
        const Context& context = m_contexts[m_contextOf[individual]];
        for (std::size_t i = 0; i < sizes[m_contextOf[individual]] && !context.isContradictory(); ++i)
            shared = m_contexts.addNominalType(nominal.to, context.atoms[i], individual) || shared;
    }
    if (!shared)
        return false;
    m_contexts.saturate();
    m_steps.clear();
    m_leaps.clear();
    m_plans.clear();
    m_pushes.clear();
    for (TermId node = 0; node < m_parents.size(); ++node) {
        const Context& context = m_contexts[m_contextOf[node]];
        if (m_parents[node] == node && (context.atoms.size() != sizes[m_contextOf[node]] || !context.links.empty()))
            m_moves.push_back({node, noContext});
    }
    applyMoves();
    return true;
}

/// An implied value that surely exists, and is a named individual, tells us about that individual.
void Materialiser::learnFromImpliedValues()
{
    LinkWalk walk(m_contexts);
    for (TermId node = 0; node < m_parents.size(); ++node) {
        if (m_parents[node] != node)
            continue;
        walk.from(node, m_contextOf[node], [&](LinkId link) {
            const Context& target = m_contexts[m_contexts.link(link).target];
            for (const Atom nominal : target.nominals) {
                const TermId named = m_rules.atoms[nominal].nominal;
                for (const Atom atom : target.core) {
                    seed(representative(named), atom, [&] {
                        return Derivation{
                            .premises = {Assertion::same(named, representative(named))},
                            .successorPaths = {walk.successorPath(link, nominal), walk.successorPath(link, atom)}};
                    });
                }
            }
        });
    }
}

/// A chain of properties can pass through implied values and come out at a named individual.
void Materialiser::followChainsToNominals()
{
    if (m_rules.roles.chains().empty() || gaveUpOnPaths())
        return;
    const auto isComposing = [&](const Link& link) {
        return std::ranges::any_of(m_rules.roles.chains(), [&](const RoleBox::Chain& chain) {
            return std::ranges::any_of(
                chain.steps, [&](Role step) { return link.roles->has(step) || link.roles->has(step.inverse()); });
        });
    };
    bool possible = false;
    IdSet<ContextId> anonymous;
    IdSet<ContextId> reachNominal;
    LinkWalk walk(m_contexts);
    const std::vector<TermId> nodes = individuals();
    for (const TermId node : nodes) {
        walk.from(node, m_contextOf[node], [&](LinkId id) {
            const Link& link = m_contexts.link(id);
            if (!isComposing(link))
                return;
            const bool named = !m_contexts[link.target].nominals.empty();
            (named ? reachNominal : anonymous).insert(named ? link.owner : link.target);
            possible = possible || (named ? anonymous.contains(link.owner) : reachNominal.contains(link.target));
        });
    }
    if (!possible)
        return;
    std::set<Role> implied;
    for (const RoleBox::Chain& chain : m_rules.roles.chains())
        implied.insert({chain.super, chain.super.inverse()});
    for (const Role role : implied) {
        Automaton automaton = m_rules.roles.automaton(role);
        std::ranges::stable_sort(automaton.transitions, {}, &Automaton::Transition::from);
        for (const TermId node : nodes)
            followChains(node, role, automaton);
    }
}

/// The transitions must be sorted by the state that they leave.
void Materialiser::followChains(TermId start, Role role, const Automaton& automaton)
{
    // A walk is at an individual, or at an implied value in `context`.
    struct Stop {
        TermId node;
        ContextId context;
        std::uint32_t state;
        std::size_t before;
        const Automaton::Transition* by;
        LinkId link;
    };
    std::vector<Stop> stops{{start, noContext, 0, 0, nullptr, noLink}};
    IdSet<std::uint64_t> seen{pack(start, 0)};
    const auto cause = [&](std::size_t last) {
        Derivation made;
        SuccessorPath below{.atom = noExpr};
        for (std::size_t at = last; at != 0; at = stops[at].before) {
            const Stop& stop = stops[at];
            const Stop& from = stops[stop.before];
            append(made.provenance, stop.by->axioms);
            if (stop.link == noLink && stop.by->role != Role())
                made.premises.push_back(Assertion::edge(stop.by->role, {from.node, stop.node}));
            if (stop.link == noLink)
                continue;
            if (below.path.empty()) {
                below.atom = m_contexts[m_contexts.link(stop.link).target].nominals.front();
                made.premises.push_back(Assertion::same(m_rules.atoms[below.atom].nominal, stop.node));
            }
            below.path.insert(below.path.begin(), stop.link);
            below.roles.insert(below.roles.begin(), stop.by->role);
            below.node = from.node;
            if (from.context == noContext)
                made.successorPaths.push_back(std::exchange(below, {}));
        }
        return made;
    };
    for (std::size_t at = 0; at < stops.size() && !gaveUpOnPaths(); ++at) {
        m_job.poll();
        const Stop here = stops[at];
        if (here.state == 1 && here.context == noContext)
            deriveEdge(role, {start, here.node}, [&] { return cause(at); });
        for (const Automaton::Transition& transition :
             std::ranges::equal_range(automaton.transitions, here.state, {}, &Automaton::Transition::from)) {
            const auto reach = [&](TermId node, ContextId context, LinkId link) {
                ++m_pathSteps;
                if (seen.insert(context == noContext ? pack(node, transition.to * 2)
                                                     : pack(context, transition.to * 2 + 1))
                        .second)
                    stops.push_back({node, context, transition.to, at, &transition, link});
            };
            if (transition.role == Role()) {
                reach(here.node, here.context, noLink);
                continue;
            }
            if (here.context == noContext)
                for (const TermId value : m_edges.values(transition.role, here.node))
                    reach(value, noContext, noLink);
            for (const LinkId id :
                 m_contexts[here.context == noContext ? m_contextOf[here.node] : here.context].links) {
                const Link& link = m_contexts.link(id);
                if (link.target == noContext || !link.roles->has(transition.role))
                    continue;
                if (const std::vector<Atom>& nominals = m_contexts[link.target].nominals; nominals.empty())
                    reach(noTerm, link.target, id);
                else
                    reach(representative(m_rules.atoms[nominals.front()].nominal), noContext, id);
            }
        }
    }
}

} // namespace ontogauge::reasoner
