#include "engine/validation/packs/link_graph.h"

namespace ontogauge::validation {

LinkGraph::LinkGraph(std::vector<Link> links) : m_links(std::move(links))
{
    std::ranges::sort(m_links, {}, [](const Link& link) { return std::tuple(link.from, link.to, link.statement); });
    const auto repeats = std::ranges::unique(m_links, {}, [](const Link& link) { return pack(link.from, link.to); });
    m_links.erase(repeats.begin(), repeats.end());
    findCycles();
}

LinkGraph LinkGraph::of(const Graph& graph, TermId property, bool backward)
{
    std::vector<Link> links;
    for (const Triple& triple : graph.with(property))
        if (graph.terms().isIri(triple.subject) && graph.terms().isIri(triple.object))
            links.push_back({backward ? triple.object : triple.subject, backward ? triple.subject : triple.object,
                             graph.idOf(triple)});
    return LinkGraph(std::move(links));
}

std::span<const LinkGraph::Link> LinkGraph::from(TermId term) const
{
    const auto found = std::ranges::equal_range(m_links, term, {}, &Link::from);
    return {found.begin(), found.end()};
}

std::vector<TermId> LinkGraph::reached(std::vector<TermId> starts) const
{
    IdSet<TermId> seen;
    std::erase_if(starts, [&](TermId start) { return !seen.insert(start).second; });
    for (std::size_t i = 0; i < starts.size(); ++i) // NOLINT(modernize-loop-convert): it grows.
        for (const Link& link : from(starts[i]))
            if (seen.insert(link.to).second)
                starts.push_back(link.to);
    return starts;
}

std::vector<TripleId> LinkGraph::path(TermId start, TermId end) const
{
    IdMap<TermId, const Link*> reachedBy{{start, nullptr}};
    std::vector<TermId> open{start};
    for (std::size_t i = 0; i < open.size() && !reachedBy.contains(end); ++i)
        for (const Link& link : from(open[i]))
            if (reachedBy.try_emplace(link.to, &link).second)
                open.push_back(link.to);
    std::vector<TripleId> statements;
    for (const Link* link = reachedBy[end]; link != nullptr; link = reachedBy.at(link->from))
        statements.push_back(link->statement);
    std::reverse(statements.begin(), statements.end());
    return statements;
}

bool LinkGraph::areOnOneCycle(TermId a, TermId b) const
{
    const auto first = m_cycles.find(a);
    const auto second = m_cycles.find(b);
    return a == b || (first != m_cycles.end() && second != m_cycles.end() && first->second == second->second);
}

/// Tarjan's algorithm, with a stack of its own, as a hierarchy may be very deep.
void LinkGraph::findCycles()
{
    struct Visit {
        TermId term;
        std::span<const Link> rest;
        std::uint32_t lowest;
    };
    IdMap<TermId, std::uint32_t> numbers;
    std::vector<TermId> unassigned;
    std::vector<Visit> visits;
    const auto enter = [&](TermId term) {
        if (!numbers.try_emplace(term, size32(numbers)).second)
            return false;
        unassigned.push_back(term);
        visits.push_back({term, from(term), numbers.at(term)});
        return true;
    };
    for (const Link& first : m_links) {
        for (enter(first.from); !visits.empty();) {
            if (Visit& visit = visits.back(); !visit.rest.empty()) {
                const TermId next = visit.rest.front().to;
                visit.rest = visit.rest.subspan(1);
                if (!enter(next) && !m_cycles.contains(next))
                    visit.lowest = std::min(visit.lowest, numbers.at(next));
                continue;
            }
            const Visit done = visits.back();
            visits.pop_back();
            if (!visits.empty())
                visits.back().lowest = std::min(visits.back().lowest, done.lowest);
            for (; done.lowest == numbers.at(done.term) && !m_cycles.contains(done.term); unassigned.pop_back()) {
                m_cycles[unassigned.back()] = done.term;
                m_topDown.push_back(unassigned.back());
            }
        }
    }
}

} // namespace ontogauge::validation
