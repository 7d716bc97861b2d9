#pragma once

#include "engine/reasoner/builtin/trace.h"

namespace ontogauge::reasoner {

/// Which individuals are the same, as a union-find forest. That structure gives eq-ref, eq-sym and eq-trans. Each set
/// of equal names is known by its root, the representative. Literals of one value start out in one set (dt-eq).
class Equality {
public:
    /// `merged` was a representative, and is now in the set of `kept`.
    struct Merge {
        TermId kept;
        TermId merged;
    };

    Equality(const RuleBase& rules, Trace* trace, const Job& job)
        : m_trace(trace), m_job(job), m_parents(rules.leastLiterals)
    {
    }

    [[nodiscard]] TermId representative(TermId term) const
    {
        // The smaller set joins the larger, so the trees stay shallow without compressing paths.
        while (m_parents[term] != term)
            term = m_parents[term];
        return term;
    }
    [[nodiscard]] bool isRepresentative(TermId term) const { return m_parents[term] == term; }
    /// By term. The reference stays valid, and shows later merges.
    [[nodiscard]] const std::vector<TermId>& parents() const { return m_parents; }

    /// Queues `a sameAs b`, which takes effect in `applyPending`.
    template <typename MakeDerivation>
    void add(TermId a, TermId b, MakeDerivation makeDerivation)
    {
        if (representative(a) != representative(b))
            m_pending.push_back({{a, b}, m_trace != nullptr ? makeDerivation() : Derivation()});
    }
    [[nodiscard]] bool hasPending() const { return !m_pending.empty(); }
    /// Unites the queued sets, and returns the merges in order. The caller carries their assertions over.
    [[nodiscard]] std::vector<Merge> applyPending();

    /// For incremental reasoning: puts `name` straight under the representative that it had in the previous run.
    void restore(TermId name, TermId representative);

    [[nodiscard]] bool hasMerged() const { return !m_sizes.empty(); }
    /// Has this run merged any individuals, beyond those that were restored?
    [[nodiscard]] bool hasNewMerges() const { return m_hasNewMerges; }
    /// Visits every name of each individual that has several, in no particular order.
    template <typename Visit>
    void forEachMergedName(Visit visit) const
    {
        for (const auto& entry : m_sizes)
            visit(entry.first);
    }

private:
    struct Pending {
        Pair pair;
        Derivation derivation;
    };

    Trace* m_trace;
    const Job& m_job;
    std::vector<TermId> m_parents;
    IdMap<TermId, std::uint32_t> m_sizes; ///< By each term that took part in a merge: the size of its tree.
    std::vector<Pending> m_pending;
    bool m_hasNewMerges = false;
};

} // namespace ontogauge::reasoner
