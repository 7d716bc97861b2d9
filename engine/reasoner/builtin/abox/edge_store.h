#pragma once

#include "engine/reasoner/builtin/trace.h"

namespace ontogauge::reasoner {

/// The property assertions, closed under the property axioms by semi-naive evaluation:
/// - prp-spo1: p ⊑ q, x p y  ⟹  x q y. With inverse roles this is also prp-eqp1, prp-eqp2, prp-inv1, prp-inv2 and
///   prp-symp.
/// - prp-spo2: p ∘ q ⊑ r, x p y, y q z  ⟹  x r z
/// - prp-trp: p is transitive, x p y, y p z  ⟹  x p z
///
/// A pair is live while both its ends are representatives. After a merge the old pair stays, but is skipped.
class EdgeStore {
public:
    /// The pairs that a property has just gained.
    struct Delta {
        TermId property;
        PairSet pairs;
    };

    /// `parents` is the union-find forest of equal terms, which may change later. A representative is its own parent.
    EdgeStore(const RuleBase& rules, const std::vector<TermId>& parents, Trace* trace, const Job& job);

    template <typename MakeDerivation>
    void add(Role role, Pair pair, MakeDerivation makeDerivation)
    {
        if (role.isInverse())
            pair = pair.reversed();
        offer(entry(table(role.property()), pair), pair, makeDerivation);
    }
    /// Adds in bulk and records no derivation, so it is not for a run with a trace.
    void add(TermId property, const PairSet& pairs);
    /// Loads relations that are closed under the property axioms already. They are in no delta.
    void preload(const std::map<TermId, PairSet>& relations);

    /// Takes in what was added, and applies the property axioms to a fixpoint. Calls `onDelta` for each batch of new
    /// pairs.
    void close(const std::function<void(const Delta&)>& onDelta);
    /// eq-rep-s, eq-rep-o: adds each pair of `merged` again, with both ends replaced by what `find` gives.
    void rename(TermId merged, const std::function<TermId(TermId)>& find);

    [[nodiscard]] bool isLive(Pair pair) const
    {
        return m_parents[pair.from] == pair.from && m_parents[pair.to] == pair.to;
    }
    [[nodiscard]] bool contains(Role role, Pair pair) const;
    [[nodiscard]] std::span<const PairSet> runs(TermId property) const;
    [[nodiscard]] std::size_t size(TermId property) const;
    [[nodiscard]] std::vector<TermId> values(Role role, TermId node) const;
    /// The live pairs, in no particular order.
    [[nodiscard]] std::vector<Pair> pairs(Role role) const;
    /// The live pairs of each property that has any, with each end replaced by its entry in `names`, if that is not
    /// empty.
    [[nodiscard]] std::map<TermId, PairSet> finish(std::span<const TermId> names);

private:
    struct Table;
    struct Side {
        Table* table;
        bool backward;
    };
    /// A sub-property axiom, kept with the table of the sub-property.
    struct Copy {
        Table* into;
        bool reverse;
        AxiomId axiom;
    };
    /// first ∘ second ⊑ result
    struct Join {
        Side first;
        Side second;
        Side result;
        Provenance provenance;
        bool closes; ///< It is prp-trp, so its results go into the closure and not among the steps.
    };
    struct Table {
        TermId property = noTerm;
        GrowingPairs pairs;
        /// Of a transitive property: the pairs that prp-trp did not derive. The closure is joined with these and not
        /// with itself, which for a path of n steps takes n² operations and not n³.
        Table* steps = nullptr;
        Table* closure = nullptr; ///< Of a table of steps: the table of its property.
        std::vector<Copy> copies;
        std::vector<const Join*> joins;
        bool queued = false;
    };

    template <typename MakeDerivation>
    void offer(Table* table, Pair pair, MakeDerivation makeDerivation)
    {
        if (table == nullptr)
            return;
        record(m_trace, Assertion::edge(table->property, pair), makeDerivation);
        table->pairs.offer(pair);
        enqueue(*table);
    }
    void enqueue(Table& table)
    {
        if (!std::exchange(table.queued, true))
            m_queue.push_back(&table);
    }

    Table& table(TermId property);
    /// A table for steps, or for the start of a long chain. Its property id is past those of the terms.
    Table& auxiliaryTable() { return table(m_nextAuxiliary++); }
    static Table* entry(Table& table, Pair pair);
    void addChain(const RoleBox::Chain& chain);
    void addJoin(const Join& join);
    void applyRules(Table& table, const PairSet& delta, bool isClosed,
                    const std::function<void(const Delta&)>& onDelta);
    void applyCopy(const Table& source, const Copy& copy, const PairSet& delta);
    void applyJoin(const Join& join, const PairSet& delta, bool isFirst);

    const std::vector<TermId>& m_parents;
    Trace* m_trace;
    const Job& m_job;
    const TermTable& m_terms;
    TermId m_nextAuxiliary;
    std::map<TermId, Table> m_tables;
    Table* m_lastUsed = nullptr;
    std::deque<Join> m_joins;
    std::deque<Table*> m_queue;
    std::size_t m_pairs = 0;
};

} // namespace ontogauge::reasoner
