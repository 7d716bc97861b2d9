#include "engine/reasoner/builtin/step_graph.h"

#include "engine/base/diagnostic.h"
#include "engine/base/text.h"

#include <numeric>

namespace ontogauge::reasoner {

void requireStorable(std::size_t pairs)
{
    constexpr std::size_t mostPairs = 250'000'000;
    if (pairs > mostPairs)
        throw InputError(Text::tr("The property axioms imply more than %1 relations, which is past the limit. A "
                                  "transitive property over a very long chain is the usual cause.")
                             .with(mostPairs));
}

StepGraph::StepGraph(std::span<const Pair> steps)
{
    m_terms.reserve(steps.size() * 2);
    for (const Pair step : steps)
        m_terms.insert(m_terms.end(), {step.from, step.to});
    sortIds(m_terms);
    m_terms.shrink_to_fit();
    m_starts.resize(m_terms.size() + 1);
    m_targets.reserve(steps.size());
    std::uint32_t from = 0;
    for (const Pair step : steps) {
        while (m_terms[from] != step.from)
            ++from;
        ++m_starts[from + 1];
        m_targets.push_back(nodeOf(step.to));
    }
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
}

std::uint32_t StepGraph::nodeOf(TermId term) const
{
    const auto found = std::ranges::lower_bound(m_terms, term);
    return found != m_terms.end() && *found == term ? static_cast<std::uint32_t>(found - m_terms.begin()) : noTerm;
}

std::vector<TermId> StepGraph::Walker::reached(std::uint32_t start)
{
    std::vector<TermId> found;
    from(start, [&](std::uint32_t node) {
        found.push_back(m_graph.m_terms[node]);
        return true;
    });
    sortIds(found);
    return found;
}

PairSet StepGraph::closure(const Job& job) const
{
    Walker walker(*this);
    std::size_t count = 0;
    for (std::uint32_t node = 0; node < m_terms.size(); ++node) {
        job.poll();
        walker.from(node, [&](std::uint32_t) { return ++count != 0; });
        requireStorable(count);
    }
    std::vector<Pair> pairs;
    pairs.reserve(count);
    for (std::uint32_t node = 0; node < m_terms.size(); ++node) {
        job.poll();
        for (const TermId end : walker.reached(node))
            pairs.push_back({m_terms[node], end});
    }
    return PairSet(std::move(pairs));
}

std::size_t StepGraph::closureSizeGuess() const
{
    constexpr std::size_t samples = 61;
    Walker walker(*this);
    std::size_t count = 0;
    for (std::size_t i = 0; i < samples && !m_terms.empty(); ++i)
        walker.from(static_cast<std::uint32_t>(i * m_terms.size() / samples),
                    [&](std::uint32_t) { return ++count != 0; });
    return count * m_terms.size() / samples;
}

} // namespace ontogauge::reasoner
