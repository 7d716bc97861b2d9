// The part of Normaliser that encodes property chains and transitivity into `only` rules, so that saturation need not
// compose links. For a transitive p, A ⊑ p only B gives, in effect, A ⊑ p only X, X ⊑ p only X and X ⊑ B.

#include "engine/reasoner/builtin/normalise/chain_steps.h"
#include "engine/reasoner/builtin/normalise/normaliser.h"
#include "engine/reasoner/builtin/normalise/unmaterialised_roles.h"

namespace ontogauge::reasoner {

Provenance Normaliser::provenanceOf(std::vector<AxiomId> axioms, Provenance more)
{
    if (axioms.empty())
        return more;
    append(axioms, m_rules.axiomsOf(more));
    m_rules.axiomLists.push_back(std::move(axioms));
    return size32(m_rules.ontology->axioms) + size32(m_rules.axiomLists) - 1;
}

void Normaliser::addStep(Atom holder, const RuleBase::ForAll& rule)
{
    if (holder == ExprPool::anything) {
        m_rules.ranges[rule.role.key()].push_back({rule.filler, rule.provenance});
        return;
    }
    rulesOf(holder).forAlls.push_back(rule);
    m_rules.forAllRoles.insert(rule.role.key());
}

/// Makes an atom for each state of the automaton, which means "every path from this state to the accepting one ends in
/// the filler", and a rule for each transition.
void Normaliser::addPaths(const PendingForAll& pending, const Automaton& automaton)
{
    std::vector<Atom> states;
    while (states.size() < automaton.states)
        states.push_back(auxiliary({RuleBase::AuxiliaryDefinition::Kind::State, pending.holder, pending.rule.filler,
                                    pending.rule.role, size32(states)}));
    implies(states[1], pending.rule.filler, pending.rule.provenance);
    for (const Automaton::Transition& transition : automaton.transitions) {
        const Provenance provenance = provenanceOf(transition.axioms, byDefinition);
        if (transition.role == Role())
            implies(states[transition.from], states[transition.to], provenance);
        else
            addStep(states[transition.from], {transition.role, states[transition.to], provenance});
    }
    if (pending.holder != ExprPool::anything) {
        implies(pending.holder, states[0]);
        return;
    }
    // The holder of a range is everything, which would put the start state in every context. The transitions out of
    // that state become ranges instead.
    std::map<std::uint32_t, std::vector<AxiomId>> reached{{0, {}}};
    for (std::vector<std::uint32_t> open{0}; !open.empty();) {
        const std::uint32_t state = open.back();
        open.pop_back();
        for (const Automaton::Transition& transition : automaton.transitions) {
            if (transition.from != state)
                continue;
            std::vector<AxiomId> axioms = reached[state];
            append(axioms, transition.axioms);
            if (transition.role != Role())
                addStep(ExprPool::anything,
                        {transition.role, states[transition.to], provenanceOf(axioms, byDefinition)});
            else if (reached.try_emplace(transition.to, axioms).second)
                open.push_back(transition.to);
        }
    }
}

/// Is `filler` a range of the role, or a told superclass of one?
bool Normaliser::rangesImply(Role role, Atom filler) const
{
    std::vector<RuleBase::Consequence> open;
    for (const Role super : m_rules.roles.supers(role))
        append(open, listAt(m_rules.ranges, super.key()));
    IdSet<Atom> seen;
    while (!open.empty() && !seen.contains(filler)) {
        const Atom atom = open.back().atom;
        open.pop_back();
        if (seen.insert(atom).second && atom < m_rules.atoms.size())
            append(open, m_rules.atoms[atom].consequences);
    }
    return seen.contains(filler);
}

/// Writes the pending `only` rules. One needs an automaton only where `EdgeStore` does not supply the pairs: for paths
/// through anonymous successors, and for unmaterialised roles.
void Normaliser::expandForAlls()
{
    IdSet<std::uint32_t> throughImplied;
    for (const std::uint32_t key : m_impliedRoles)
        for (const Role super : m_rules.roles.supers(Role::fromKey(key)))
            throughImplied.insert(super.key());
    const auto isImplied = [&](const Automaton::Transition& step) { return throughImplied.contains(step.role.key()); };

    std::map<Role, Automaton> automata;
    for (const PendingForAll& pending : m_forAlls)
        addStep(pending.holder, pending.rule);
    for (const PendingForAll& pending : m_forAlls) {
        const Role role = pending.rule.role;
        if (!m_rules.roles.isComposite(role))
            continue;
        m_job.poll();
        // A range needs none for an unmaterialised role, as the last step of each path is stored and gives the range.
        const bool unmaterialised =
            pending.holder != ExprPool::anything && !unmaterialisedSubRoles(m_rules, role).empty();
        if (!unmaterialised && throughImplied.empty())
            continue;
        // Nor does it if every role that can end a path has that range too, as is usual.
        const auto hasRange = [&](Role step) { return rangesImply(step, pending.rule.filler); };
        if (pending.holder == ExprPool::anything &&
            std::ranges::all_of(stepsInto(m_rules.roles, role, false), hasRange))
            continue;
        if (!automata.contains(role))
            automata[role] = m_rules.roles.automaton(role);
        const Automaton& automaton = automata[role];
        if (!unmaterialised && automaton.truncatedChains.empty() &&
            std::ranges::none_of(automaton.transitions, isImplied))
            continue;
        append(m_rules.partlyUsed, automaton.truncatedChains);
        addPaths(pending, automaton);
    }
}

} // namespace ontogauge::reasoner
