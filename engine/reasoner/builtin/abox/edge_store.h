#pragma once

#include "engine/reasoner/builtin/trace.h"

namespace ontogauge::reasoner {

/// The relations between objects, closed under the property axioms. A pair whose end has since been merged into
/// another individual stays in the store, but is passed over.
class EdgeStore {
public:
    struct Delta {
        TermId property;
        PairSet pairs;
    };

    /// `parents` is the live forest of equal terms: a term stands for itself if it is its own parent.
    EdgeStore(const RuleBase& rules, const std::vector<TermId>& parents, Trace* trace, const Job& job);

    template <typename MakeDerivation>
    void add(Role role, Pair pair, MakeDerivation makeDerivation)
    {
        if (role.isInverse())
            pair = pair.reversed();
        offer(entry(table(role.property()), pair), pair, makeDerivation);
    }
    /// With a trace, use the other, which takes a cause.
    void add(TermId property, const PairSet& pairs);
    /// Starts from relations that are closed under the property axioms already. They are not fresh.
    void preload(const std::map<TermId, PairSet>& relations);

    /// Takes in what was added and draws all that follows. Calls `onDelta` for each batch that is new.
    void close(const std::function<void(const Delta&)>& onDelta);
    /// Copies the pairs of `merged` to the terms that `find` gives for their ends.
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
        bool closes; ///< It is the closure of a transitive property, so its results are no new steps.
    };
    struct Table {
        TermId property = noTerm;
        GrowingPairs pairs;
        /// Of a transitive property: the single steps. Each of its pairs is a path of these, and joining with them
        /// alone keeps the closure of a long chain quadratic.
        Table* steps = nullptr;
        Table* closure = nullptr; ///< Of such steps: the property's table.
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
