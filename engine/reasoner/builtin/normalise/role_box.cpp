#include "engine/reasoner/builtin/normalise/role_box.h"

namespace ontogauge::reasoner {

bool RoleBox::add(const Axiom& axiom, AxiomId id)
{
    const std::vector<Role>& roles = axiom.roles;
    switch (axiom.kind) {
    case AxiomKind::SubPropertyOf: include(roles[0], roles[1], id); return true;
    case AxiomKind::Symmetric: include(roles[0], roles[0].inverse(), id); return true;
    case AxiomKind::EquivalentProperties:
    case AxiomKind::InverseProperties: {
        const Role other = axiom.kind == AxiomKind::InverseProperties ? roles[1].inverse() : roles[1];
        include(roles[0], other, id);
        include(other, roles[0], id);
        return true;
    }
    case AxiomKind::Transitive: m_chains.push_back({{roles[0], roles[0]}, roles[0], id}); return true;
    case AxiomKind::PropertyChain:
        m_chains.push_back({{roles.begin(), roles.end() - 1}, roles.back(), id});
        return true;
    case AxiomKind::SubClassOf:
    case AxiomKind::EquivalentClasses:
    case AxiomKind::DisjointClasses:
    case AxiomKind::DisjointUnion:
    case AxiomKind::DisjointProperties:
    case AxiomKind::Domain:
    case AxiomKind::Range:
    case AxiomKind::Functional:
    case AxiomKind::InverseFunctional:
    case AxiomKind::Asymmetric:
    case AxiomKind::Reflexive:
    case AxiomKind::Irreflexive:
    case AxiomKind::HasKey:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::ClassAssertion:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::NegativeAssertion:
    case AxiomKind::SameIndividual:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Rule:
    case AxiomKind::Declaration: break;
    }
    return false;
}

void RoleBox::include(Role sub, Role super, AxiomId axiom)
{
    m_inclusions.push_back({sub, super, axiom});
    m_above[sub.key()].push_back({sub, super, axiom});
    m_above[sub.inverse().key()].push_back({sub.inverse(), super.inverse(), axiom});
}

void RoleBox::close()
{
    for (const auto& entry : m_above) {
        std::vector<Role> found{Role::fromKey(entry.first)};
        IdSet<std::uint32_t> seen{entry.first};
        for (std::size_t i = 0; i < found.size(); ++i) // NOLINT(modernize-loop-convert): it grows.
            for (const Inclusion& inclusion : listAt(m_above, found[i].key()))
                if (seen.insert(inclusion.super.key()).second)
                    found.push_back(inclusion.super);
        std::ranges::sort(found);
        m_supers[entry.first] = std::move(found);
    }
    for (const Chain& chain : m_chains) {
        Chain mirror{{chain.steps.rbegin(), chain.steps.rend()}, chain.super.inverse(), chain.axiom};
        for (Role& step : mirror.steps)
            step = step.inverse();
        m_chainsInto[chain.super].push_back(chain);
        m_chainsInto[mirror.super].push_back(mirror);
        for (const Role super : supers(chain.super))
            m_composite.insert(super.property());
    }
}

bool RoleBox::isSub(Role sub, Role super) const
{
    return sub == super || std::ranges::binary_search(listAt(m_supers, sub.key()), super);
}

std::vector<Role> RoleBox::supers(Role role) const
{
    const auto found = m_supers.find(role.key());
    return found == m_supers.end() ? std::vector{role} : found->second;
}

std::vector<AxiomId> RoleBox::why(Role sub, Role super) const
{
    std::map<Role, Inclusion> reachedBy;
    std::vector<Role> open{sub};
    for (std::size_t i = 0; i < open.size() && open[i] != super; ++i)
        for (const Inclusion& inclusion : listAt(m_above, open[i].key()))
            if (inclusion.super != sub && reachedBy.try_emplace(inclusion.super, inclusion).second)
                open.push_back(inclusion.super);
    std::vector<AxiomId> axioms;
    for (Role at = super; at != sub; at = reachedBy.at(at).sub)
        axioms.insert(axioms.begin(), reachedBy.at(at).axiom);
    return axioms;
}

std::vector<AxiomId> RoleBox::chainsInto(Role role) const
{
    std::vector<AxiomId> found;
    for (const Chain& chain : m_chains)
        if (isSub(chain.super, role) || isSub(chain.super, role.inverse()))
            found.push_back(chain.axiom);
    return found;
}

/// The construction of Horrocks and Sattler for regular role hierarchies: each non-simple step is replaced by its own
/// automaton, and a chain that starts or ends with the role that it implies becomes a loop.
struct RoleBox::AutomatonBuilder {
    static constexpr std::uint32_t mostStates = 400;

    const RoleBox& box;
    Automaton result;
    std::vector<Role> open;

    [[nodiscard]] bool same(Role a, Role b) const { return box.isSub(a, b) && box.isSub(b, a); }

    /// Adds the automaton of a role between `start` and `end`, which no other role's automaton may share.
    void build(Role role, std::uint32_t start, std::uint32_t end)
    {
        open.push_back(role);
        result.transitions.push_back({start, end, role, {}});
        std::vector<Role> below;
        for (const auto& [implied, chains] : box.m_chainsInto) {
            if (same(implied, role))
                for (const Chain& chain : chains)
                    addChain(chain, role, start, end);
            else if (box.isSub(implied, role))
                below.push_back(implied);
        }
        for (const Role sub : below) {
            const auto covers = [&](Role other) { return box.isSub(sub, other) && (!same(sub, other) || other < sub); };
            if (std::ranges::none_of(below, covers))
                step(sub, start, end, box.why(sub, role), box.m_chainsInto.at(sub).front().axiom);
        }
        open.pop_back();
    }

    void addChain(const Chain& chain, Role role, std::uint32_t start, std::uint32_t end)
    {
        std::vector<AxiomId> axioms = box.why(chain.super, role);
        axioms.push_back(chain.axiom);
        std::span<const Role> steps = chain.steps;
        if (steps.size() == 2 && same(steps[0], role) && same(steps[1], role)) {
            append(axioms, box.why(role, steps[0]));
            append(axioms, box.why(role, steps[1]));
            result.transitions.push_back({end, start, Role(), axioms});
            return;
        }
        if (same(steps.front(), role)) {
            append(axioms, box.why(role, steps.front()));
            steps = steps.subspan(1);
            start = end;
        } else if (same(steps.back(), role)) {
            append(axioms, box.why(role, steps.back()));
            steps = steps.first(steps.size() - 1);
            end = start;
        }
        for (const Role& next : steps) {
            const std::uint32_t to = &next == &steps.back() ? end : result.states++;
            step(next, start, to, axioms, chain.axiom);
            start = to;
        }
    }

    void step(Role role, std::uint32_t from, std::uint32_t to, const std::vector<AxiomId>& axioms, AxiomId chain)
    {
        const bool cyclic = std::ranges::any_of(open, [&](Role outer) { return same(outer, role); });
        if (!box.isComposite(role) || cyclic || result.states > mostStates) {
            if (box.isComposite(role))
                result.truncatedChains.push_back(chain);
            result.transitions.push_back({from, to, role, axioms});
            return;
        }
        const std::uint32_t start = result.states++;
        const std::uint32_t end = result.states++;
        result.transitions.push_back({from, start, Role(), axioms});
        result.transitions.push_back({end, to, Role(), {}});
        build(role, start, end);
    }
};

Automaton RoleBox::automaton(Role role) const
{
    AutomatonBuilder builder{*this};
    builder.build(role, 0, 1);
    return std::move(builder.result);
}

} // namespace ontogauge::reasoner
