#pragma once

#include "engine/reasoner/builtin/abox/equality.h"

namespace ontogauge::reasoner {

/// The types of each individual. They are the atoms of its context, which it shares with every individual that has the
/// same core, so the TBox rules (cax-sco, cls-int1 and so on) run once for all of them. Adding a type only notes it;
/// `assignContexts` then moves the individual to the context with the larger core.
class IndividualTypes {
public:
    /// A context together with the atoms added since. Individuals in one state have the same types.
    using StateId = std::uint32_t;

    /// `node` was in the context `from`, and has another now. With `noContext`, all its types count as new.
    struct ContextChange {
        TermId node;
        ContextId from;
    };

    /// `contexts` must be empty, so that context 0 becomes that of the terms with no type.
    IndividualTypes(const RuleBase& rules, Contexts& contexts, const Equality& equality, Trace* trace, const Job& job);

    /// Adds `node type atom` for a representative.
    template <typename MakeDerivation>
    void add(TermId node, Atom atom, MakeDerivation makeDerivation)
    {
        const StateId next = transition(m_stateOf[node], atom);
        if (next == m_stateOf[node])
            return;
        record(m_trace, Assertion::type(node, atom), makeDerivation);
        setState(node, next);
    }
    /// eq-rep-s, for types: x sameAs y, x type A  ⟹  y type A
    void carryOver(Equality::Merge merge);

    /// Has a type been added since `assignContexts`?
    [[nodiscard]] bool hasPending() const { return !m_pending.empty(); }
    /// Gives each individual that gained types its new context, saturates it, and queues the change.
    void assignContexts();
    void queueChange(ContextChange change) { m_changes.push_back(change); }
    /// Empties the queue. A trace gets a snapshot of each new context.
    [[nodiscard]] std::vector<ContextChange> takeChanges();

    // These take a representative, and show its types as of the last `assignContexts`.
    [[nodiscard]] ContextId contextIdOf(TermId node) const { return m_contextOf[node]; }
    [[nodiscard]] const Context& contextOf(TermId node) const { return m_contexts[m_contextOf[node]]; }
    [[nodiscard]] bool isTyped(TermId node) const { return m_contextOf[node] != 0; }
    /// A literal is tested against a data range.
    [[nodiscard]] bool isA(TermId node, ExprId type) const;
    /// The representatives that are an `owl:Thing`.
    [[nodiscard]] std::vector<TermId> individuals() const;
    /// Is every term still in context 0, with nothing derived there?
    [[nodiscard]] bool isNothingTyped() const { return m_roots.size() == 1 && m_contexts[0].atoms.size() == 1; }

    [[nodiscard]] StateId stateOf(TermId node) const { return m_stateOf[node]; }
    /// Adds several types at once. `state` must be one that `add` has reached from the node's present state.
    void setState(TermId node, StateId state)
    {
        if (m_states[std::exchange(m_stateOf[node], state)].atom == noExpr)
            m_pending.push_back(node);
    }
    /// Call when existing contexts have gained atoms, which makes the cached transitions stale.
    void clearCache() { m_transitions.clear(); }

    /// The state of an individual that is in this context, with nothing added.
    StateId rootOf(ContextId context);
    /// For incremental reasoning: puts a node in the context of this root state, and queues nothing.
    void restore(TermId node, StateId root)
    {
        m_contextOf[node] = m_states[root].context;
        m_stateOf[node] = root;
    }

private:
    /// A node of a trie whose root is a context and whose edges are added atoms. Individuals that gain the same types
    /// in the same order take the same path, so each transition is worked out once.
    struct State {
        ContextId context; ///< That of the root.
        StateId parent = noTerm;
        Atom atom = noExpr;
        ContextId assigned = noContext; ///< The context for its whole core, once that has been looked up.
    };

    StateId transition(StateId state, Atom atom)
    {
        const auto found = m_transitions.find(pack(state, atom));
        return found != m_transitions.end() ? found->second : addTransition(state, atom);
    }
    StateId addTransition(StateId state, Atom atom);
    [[nodiscard]] std::vector<Atom> coreOf(StateId state) const;

    const RuleBase& m_rules;
    const TermTable& m_terms;
    Contexts& m_contexts;
    const Equality& m_equality;
    Trace* m_trace;
    const Job& m_job;
    std::vector<ContextId> m_contextOf; ///< By term.
    std::vector<StateId> m_stateOf;     ///< By term.
    std::vector<State> m_states;
    IdMap<std::uint64_t, StateId> m_transitions; ///< By state and atom.
    IdMap<ContextId, StateId> m_roots;
    std::vector<TermId> m_pending; ///< The nodes that are not in a root state.
    std::vector<ContextChange> m_changes;
};

} // namespace ontogauge::reasoner
