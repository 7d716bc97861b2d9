#pragma once

#include "engine/base/job.h"
#include "engine/reasoner/builtin/pair_set.h"

namespace ontogauge::reasoner {

/// The steps of a transitive property as an adjacency array. Its nodes are numbered in the order of their terms.
class StepGraph {
public:
    /// `steps` must be sorted.
    explicit StepGraph(std::span<const Pair> steps);

    [[nodiscard]] std::span<const TermId> terms() const { return m_terms; }
    /// `noTerm` if no step has it.
    [[nodiscard]] std::uint32_t nodeOf(TermId term) const;

    /// A depth-first search that can be run from many start nodes without clearing its marks.
    class Walker {
    public:
        explicit Walker(const StepGraph& graph) : m_graph(graph), m_lastWalk(graph.m_terms.size()) {}

        /// Calls `visit` once for each node reached in one step or more. Where it returns false, the search goes no
        /// further.
        template <typename Visit>
        void from(std::uint32_t start, Visit visit)
        {
            ++m_walk;
            for (m_open.assign(1, start); !m_open.empty();) {
                const std::uint32_t node = m_open.back();
                m_open.pop_back();
                for (std::uint32_t i = m_graph.m_starts[node]; i < m_graph.m_starts[node + 1]; ++i)
                    if (const std::uint32_t next = m_graph.m_targets[i];
                        std::exchange(m_lastWalk[next], m_walk) != m_walk && visit(next))
                        m_open.push_back(next);
            }
        }

        /// The terms that one step or more lead to, sorted.
        [[nodiscard]] std::vector<TermId> reached(std::uint32_t start);

    private:
        const StepGraph& m_graph;
        std::vector<std::uint32_t> m_lastWalk; ///< By node: the last walk that reached it.
        std::vector<std::uint32_t> m_open;
        std::uint32_t m_walk = 0;
    };

    /// The transitive closure (prp-trp). Throws InputError if it is too large to store.
    [[nodiscard]] PairSet closure(const Job& job) const;
    /// An estimate of the size of the closure, from a sample of start nodes.
    [[nodiscard]] std::size_t closureSizeGuess() const;

private:
    std::vector<TermId> m_terms;
    std::vector<std::uint32_t> m_starts; ///< By node, and one more: its first entry in `m_targets`.
    std::vector<std::uint32_t> m_targets;
};

/// Throws InputError if so many pairs are too many to store.
void requireStorable(std::size_t pairs);

} // namespace ontogauge::reasoner
