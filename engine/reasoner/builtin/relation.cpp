#include "engine/reasoner/builtin/relation.h"

#include "engine/reasoner/builtin/step_graph.h"

namespace ontogauge::reasoner {

Relation::Relation(PairSet stored, std::vector<PairSet> steps) : m_stored(std::move(stored)), m_steps(std::move(steps))
{
    for (const bool backward : {false, true})
        for (const PairSet& some : m_steps)
            m_graphs.at(backward ? 1 : 0).push_back(std::make_shared<const StepGraph>(some.pairs(backward)));
}

std::span<const Pair> Relation::pairs(bool backward) const
{
    if (!hasPaths())
        return m_stored.pairs(backward);
    std::call_once(m_wholeMade, [this] {
        PairSet whole = m_stored;
        for (const auto& graph : m_graphs[0])
            whole = whole.setUnion(graph->closure({}));
        m_whole = whole;
    });
    return m_whole.pairs(backward);
}

std::vector<Pair> Relation::from(TermId node, bool backward) const
{
    std::vector<Pair> found;
    append(found, m_stored.from(node, backward));
    if (found.empty() || !hasPaths())
        return found;
    for (const auto& graph : m_graphs.at(backward ? 1 : 0)) {
        const std::uint32_t start = graph->nodeOf(node);
        if (start == noTerm)
            continue;
        const std::ptrdiff_t before = std::ssize(found);
        for (const TermId end : StepGraph::Walker(*graph).reached(start))
            found.push_back({node, end});
        std::inplace_merge(found.begin(), found.begin() + before, found.end());
    }
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

bool Relation::contains(Pair pair) const
{
    bool found = m_stored.contains(pair);
    for (const auto& graph : m_graphs[0]) {
        const Pair nodes{graph->nodeOf(pair.from), graph->nodeOf(pair.to)};
        if (!found && nodes.from != noTerm && nodes.to != noTerm)
            StepGraph::Walker(*graph).from(nodes.from, [&](std::uint32_t node) {
                found = found || node == nodes.to;
                return !found;
            });
    }
    return found;
}

std::vector<Pair> Relation::between(std::span<const TermId> sources, std::span<const TermId> targets, bool backward,
                                    std::size_t enough) const
{
    std::vector<Pair> found;
    std::span<const Pair> rest = m_stored.pairs(backward);
    for (const TermId source : sources)
        for (const Pair pair : takePairs(rest, source))
            if (std::ranges::binary_search(targets, pair.to))
                found.push_back(pair);
    // Searches backwards from each target. It stops at a node that has reached `enough` targets, since every node that
    // leads to that one has too.
    for (const auto& graph : m_graphs.at(backward ? 0 : 1)) {
        const std::span<const TermId> terms = graph->terms();
        std::vector<bool> wanted(terms.size());
        for (const TermId source : sources)
            if (const std::uint32_t node = graph->nodeOf(source); node != noTerm)
                wanted[node] = true;
        std::vector<std::uint32_t> counts(terms.size());
        StepGraph::Walker walker(*graph);
        for (const TermId target : targets) {
            const std::uint32_t start = graph->nodeOf(target);
            if (start == noTerm)
                continue;
            walker.from(start, [&](std::uint32_t node) {
                if (counts[node] >= enough)
                    return false;
                ++counts[node];
                if (wanted[node])
                    found.push_back({terms[node], target});
                return true;
            });
            requireStorable(found.size());
        }
    }
    sortPairs(found);
    return found;
}

} // namespace ontogauge::reasoner
