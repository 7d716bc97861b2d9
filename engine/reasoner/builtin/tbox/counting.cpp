// The rule of Contexts that counts successors in disjoint classes against a maximum.

#include "engine/reasoner/builtin/tbox/contexts.h"

namespace ontogauge::reasoner {
namespace {

/// Every subset of the links may be tried, so there must be few.
constexpr std::size_t mostCountedLinks = 16;

/// Adds pairwise disjoint links from `candidates` to `chosen` until they have `needed` more successors. Returns whether
/// that is possible.
bool chooseDifferent(const Contexts& contexts, std::span<const LinkId> candidates, std::int64_t needed,
                     std::vector<LinkId>& chosen)
{
    for (std::size_t i = 0; i < candidates.size() && needed > 0; ++i) {
        const LinkId next = candidates[i];
        if (!std::ranges::all_of(chosen,
                                 [&](LinkId other) { return contexts.disjointnessAxiom(other, next).has_value(); }))
            continue;
        chosen.push_back(next);
        if (chooseDifferent(contexts, candidates.subspan(i + 1), needed - contexts.link(next).count, chosen))
            return true;
        chosen.pop_back();
    }
    return needed <= 0;
}

} // namespace

std::optional<AxiomId> Contexts::disjointnessAxiom(LinkId a, LinkId b) const
{
    const IdMap<AxiomId, Atom>& others = m_contexts[m_links[b].target].disjointSubsumers;
    for (const auto& [axiom, member] : m_contexts[m_links[a].target].disjointSubsumers)
        if (const auto other = others.find(axiom); other != others.end() && other->second != member)
            return axiom;
    return std::nullopt;
}

/// M ⊑ r max 2, and M has links by r to three disjoint classes  ⟹  M ⊑ Nothing; likewise for a larger maximum. Under a
/// maximum of 1, R5 merges the links instead.
void Contexts::countDifferentValues(ContextId id)
{
    const Context& context = m_contexts[id];
    for (const Atom limit : context.atMosts) {
        const RuleBase::Count& rule = m_rules.atoms[limit].atMost;
        if (rule.count < 2 || context.isContradictory())
            continue;
        std::vector<LinkId> candidates;
        std::ranges::copy_if(context.links, std::back_inserter(candidates), [&](LinkId linkId) {
            const Link& link = m_links[linkId];
            return link.target != noContext && link.roles->has(rule.role) && leadsTo(link, rule.filler);
        });
        Reason reason{.step = Reason::Step::Count, .premise = limit};
        if (candidates.size() <= mostCountedLinks &&
            chooseDifferent(*this, candidates, std::int64_t{rule.count} + 1, reason.branches))
            derive(id, ExprPool::nothing, reason);
    }
}

} // namespace ontogauge::reasoner
