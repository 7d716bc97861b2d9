// The rules of Contexts that go beyond Horn logic. They are sound but not complete: cases are not split within cases,
// and all stop once `mostAssumedAtoms` atoms have been derived under assumptions.

#include "engine/reasoner/builtin/tbox/contexts.h"

namespace ontogauge::reasoner {
namespace {

constexpr std::size_t widestUnion = 64;
constexpr std::size_t mostAssumedAtoms = 3'000'000;

} // namespace

/// The context with the same core plus an assumption, or `noContext` once the limit is reached. The marker in its core,
/// which its successors get too, keeps them from making further assumptions of that kind.
ContextId Contexts::assume(ContextId id, Atom assumption, Atom marker)
{
    std::vector<Atom> core = m_contexts[id].core;
    std::erase(core, m_rules.refutationMarker);
    append(core, listAt(m_proved, id));
    append(core, std::array{assumption, marker});
    sortUnique(core);
    if (m_assumedAtoms > mostAssumedAtoms && !m_byCore.contains(core)) {
        m_gaveUp = true;
        return noContext;
    }
    const ContextId branch = withCore(core);
    depend(id, branch);
    return branch;
}

/// Case analysis: M ⊑ B or C, M and B ⊑ D, M and C ⊑ D  ⟹  M ⊑ D. An unsatisfiable case is left out.
void Contexts::tryCases(ContextId id)
{
    const Context& context = m_contexts[id];
    if (context.core.back() == m_rules.caseMarker)
        return;
    for (const Atom either : context.unions) {
        const std::vector<Atom>& cases = m_rules.atoms[either].cases;
        if (context.isContradictory() || cases.size() > widestUnion ||
            std::ranges::any_of(cases, [&](Atom one) { return context.has(one); }))
            continue;
        Reason reason{.step = Reason::Step::Cases, .premise = either};
        std::vector<const Context*> possible;
        for (const Atom one : cases) {
            const ContextId branch = assume(id, one, m_rules.caseMarker);
            if (branch == noContext)
                return;
            reason.branches.push_back(branch);
            if (!m_contexts[branch].isContradictory())
                possible.push_back(&m_contexts[branch]);
        }
        if (!m_queue.empty()) {
            enqueue(id); // Comes back when the branches are complete.
            continue;
        }
        if (possible.empty())
            return derive(id, ExprPool::nothing, reason);
        for (const Atom atom : possible.front()->atoms) {
            if (atom == m_rules.caseMarker || context.has(atom) ||
                !std::ranges::all_of(possible, [atom](const Context* branch) { return branch->has(atom); }))
                continue;
            derive(id, atom, reason);
            m_proved[id].push_back(atom);
        }
    }
}

/// Is this a `max` that cannot cause a contradiction here, so that assuming it would be wasted? That is so if the
/// context has no more successors than it allows, and no other rule uses it.
bool Contexts::isIrrelevantMaximum(const Context& context, Atom limit) const
{
    const RuleBase::AtomRules& rules = m_rules.atoms[limit];
    if (rules.atMost.count == 0 || !context.unions.empty() || !context.selves.empty() || !rules.consequences.empty() ||
        !rules.conjunctions.empty() || !rules.disjointnessAxioms.empty() || !rules.forAlls.empty())
        return false;
    std::uint64_t values = 0;
    for (const LinkId id : context.links)
        values += m_links[id].roles->has(rules.atMost.role) ? m_links[id].count : 0;
    return values <= rules.atMost.count;
}

/// Refutation: M and not E ⊑ Nothing  ⟹  M ⊑ E
void Contexts::tryRefutations(ContextId id)
{
    const Context& context = m_contexts[id];
    if (context.core.back() >= m_rules.refutationMarker || context.isContradictory() || context.queued)
        return;
    std::vector<Atom> proved;
    for (const Atom guard : context.refutationGuards) {
        for (const RuleBase::Refutation& rule : m_rules.atoms[guard].refutations) {
            if (context.has(rule.goal) || context.has(rule.negation) || isIrrelevantMaximum(context, rule.negation))
                continue;
            const ContextId branch = assume(id, rule.negation, m_rules.refutationMarker);
            if (branch == noContext || !m_contexts[branch].isContradictory())
                continue;
            derive(id, rule.goal, {.step = Reason::Step::Refutation, .premise = rule.negation, .branches = {branch}});
            proved.push_back(rule.goal);
        }
    }
    if (!proved.empty())
        append(m_proved[id], proved);
}

} // namespace ontogauge::reasoner
