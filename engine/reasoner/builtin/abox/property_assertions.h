#pragma once

#include "engine/reasoner/builtin/abox/edge_store.h"
#include "engine/reasoner/builtin/abox/equality.h"

namespace ontogauge::reasoner {

/// The known relations, and which properties have a relation that is known but not stated. Asserted pairs go straight
/// into `store()`. A pair that any rule other than a property axiom concludes goes through `derive`.
class PropertyAssertions {
public:
    PropertyAssertions(const RuleBase& rules, const Equality& equality, Trace* trace, const Job& job)
        : m_store(rules, equality.parents(), trace, job)
    {
    }

    [[nodiscard]] EdgeStore& store() { return m_store; }
    [[nodiscard]] const EdgeStore& store() const { return m_store; }

    /// Adds a pair that is known but need not be stated, such as one from `hasValue` or a SWRL rule.
    template <typename MakeDerivation>
    void derive(Role role, Pair pair, MakeDerivation makeDerivation)
    {
        if (m_store.contains(role, pair))
            return;
        m_hasDerived = true;
        m_unstated.insert(role.property());
        m_store.add(role, pair, makeDerivation);
    }
    /// Has `derive` added a pair since `beginRound`?
    [[nodiscard]] bool hasDerived() const { return m_hasDerived; }
    void beginRound() { m_hasDerived = false; }

    /// The properties that got a pair from `derive`.
    [[nodiscard]] const IdSet<TermId>& unstatedProperties() const { return m_unstated; }

    /// For incremental reasoning: starts from the relations of the previous run.
    void restore(const std::map<TermId, PairSet>& known, const IdSet<TermId>& unstated)
    {
        m_unstated = unstated;
        m_store.preload(known);
    }

private:
    EdgeStore m_store;
    IdSet<TermId> m_unstated;
    bool m_hasDerived = false;
};

} // namespace ontogauge::reasoner
