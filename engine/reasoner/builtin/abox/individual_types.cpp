#include "engine/reasoner/builtin/abox/individual_types.h"

namespace ontogauge::reasoner {

IndividualTypes::IndividualTypes(const RuleBase& rules, Contexts& contexts, const Equality& equality, Trace* trace,
                                 const Job& job)
    : m_rules(rules),
      m_terms(rules.terms()),
      m_contexts(contexts),
      m_equality(equality),
      m_trace(trace),
      m_job(job),
      m_contextOf(m_terms.size(), contexts.withCore({})),
      m_stateOf(m_terms.size())
{
    m_contexts.saturate();
    rootOf(m_contexts.withCore({}));
}

void IndividualTypes::carryOver(Equality::Merge merge)
{
    for (const Atom atom : coreOf(m_stateOf[merge.merged]))
        add(merge.kept, atom, [&] {
            return Derivation{
                .premises = {Assertion::type(merge.merged, atom), Assertion::same(merge.merged, merge.kept)}};
        });
}

void IndividualTypes::assignContexts()
{
    m_changes.reserve(m_changes.size() + m_pending.size());
    for (const TermId node : std::exchange(m_pending, {})) {
        if (!m_equality.isRepresentative(node))
            continue;
        m_job.poll();
        const StateId state = m_stateOf[node];
        if (m_states[state].assigned == noContext)
            m_states[state].assigned = m_contexts.withCore(coreOf(state));
        const ContextId context = m_states[state].assigned;
        m_changes.push_back({node, std::exchange(m_contextOf[node], context)});
        m_stateOf[node] = rootOf(context);
    }
    m_contexts.saturate();
}

std::vector<IndividualTypes::ContextChange> IndividualTypes::takeChanges()
{
    if (m_trace != nullptr)
        for (const ContextChange& change : m_changes)
            m_trace->stages[change.node].push_back({m_contextOf[change.node], size32(contextOf(change.node).atoms)});
    return std::exchange(m_changes, {});
}

bool IndividualTypes::isA(TermId node, ExprId type) const
{
    if (!m_terms.isLiteral(node))
        return contextOf(node).has(type);
    const Expr& range = m_rules.expressions[type];
    if (!range.isData())
        return type == ExprPool::anything;
    const std::optional<xsd::Value> value = valueOf(m_terms, node);
    return value && range.values->surelyContains(*value);
}

std::vector<TermId> IndividualTypes::individuals() const
{
    std::vector<TermId> found;
    for (TermId node = 0; node < m_contextOf.size(); ++node)
        if (m_equality.isRepresentative(node) && isTyped(node) && contextOf(node).has(ExprPool::thing))
            found.push_back(node);
    return found;
}

IndividualTypes::StateId IndividualTypes::rootOf(ContextId context)
{
    const auto [entry, added] = m_roots.try_emplace(context, size32(m_states));
    if (added)
        m_states.push_back({.context = context, .assigned = context});
    return entry->second;
}

IndividualTypes::StateId IndividualTypes::addTransition(StateId state, Atom atom)
{
    bool known = m_contexts[m_states[state].context].has(atom);
    for (StateId at = state; at != noTerm && !known; at = m_states[at].parent)
        known = m_states[at].atom == atom;
    if (!known)
        m_states.push_back({m_states[state].context, state, atom});
    return m_transitions[pack(state, atom)] = known ? state : size32(m_states) - 1;
}

std::vector<Atom> IndividualTypes::coreOf(StateId state) const
{
    std::vector<Atom> core = m_contexts[m_states[state].context].core;
    for (; m_states[state].atom != noExpr; state = m_states[state].parent)
        core.push_back(m_states[state].atom);
    return core;
}

} // namespace ontogauge::reasoner
