#include "engine/rdf/query/triple_index.h"

#include "engine/base/containers.h"

#include <array>
#include <atomic>
#include <mutex>
#include <numeric>
#include <utility>

namespace ontogauge::rdf::query {
namespace {

/// An edge list that the first thread to ask for it builds.
class LazyEdges {
public:
    template <typename Build>
    const EdgeList& get(Build build)
    {
        if (!m_isBuilt.load(std::memory_order_acquire)) {
            const std::scoped_lock lock(m_mutex);
            if (!m_isBuilt.load(std::memory_order_relaxed))
                m_list = EdgeList(build());
            m_isBuilt.store(true, std::memory_order_release);
        }
        return m_list;
    }

private:
    std::atomic<bool> m_isBuilt = false;
    std::mutex m_mutex;
    EdgeList m_list;
};

} // namespace

EdgeList::EdgeList(std::vector<Edge> edges) : m_edges(std::move(edges))
{
    if (m_edges.empty())
        return;
    const TermId last = std::ranges::max(m_edges, {}, &Edge::from).from;
    while (last >> m_shift > m_edges.size())
        ++m_shift;
    const auto countBuckets = [&] {
        m_bucketStarts.assign((last >> m_shift) + 2, 0);
        for (const Edge edge : m_edges)
            ++m_bucketStarts[(edge.from >> m_shift) + 1];
        std::partial_sum(m_bucketStarts.begin(), m_bucketStarts.end(), m_bucketStarts.begin());
    };
    countBuckets();
    if (!std::ranges::is_sorted(m_edges)) {
        std::vector<Edge> sorted(m_edges.size());
        std::vector<std::uint32_t> ends = m_bucketStarts;
        for (const Edge edge : m_edges)
            sorted[ends[edge.from >> m_shift]++] = edge;
        for (std::size_t bucket = 0; bucket + 1 < ends.size(); ++bucket)
            if (const std::span members(sorted.data() + m_bucketStarts[bucket], sorted.data() + ends[bucket]);
                !std::ranges::is_sorted(members))
                std::ranges::sort(members);
        m_edges = std::move(sorted);
    }
    if (const auto repeats = std::ranges::unique(m_edges); !repeats.empty()) {
        m_edges.erase(repeats.begin(), repeats.end());
        countBuckets();
    }
    TermId previous = noTerm;
    for (const Edge edge : m_edges)
        m_sources += std::exchange(previous, edge.from) != edge.from ? 1 : 0;
}

std::span<const Edge> EdgeList::bucketOf(TermId node) const
{
    const std::size_t bucket = node >> m_shift;
    if (bucket + 1 >= m_bucketStarts.size())
        return {};
    return {m_edges.data() + m_bucketStarts[bucket], m_edges.data() + m_bucketStarts[bucket + 1]};
}

std::span<const Edge> EdgeList::from(TermId node) const
{
    const std::span<const Edge> bucket = bucketOf(node);
    if (bucket.empty() || (bucket.front().from == node && bucket.back().from == node))
        return bucket;
    return std::ranges::equal_range(bucket, node, {}, &Edge::from);
}

bool EdgeList::contains(Edge edge) const
{
    return std::ranges::binary_search(bucketOf(edge.from), edge);
}

struct TripleIndex::Lists {
    LazyEdges& operator[](Direction direction) { return direction == Direction::Forward ? forward : backward; }

    LazyEdges forward;
    LazyEdges backward;
};

TripleIndex::TripleIndex(std::vector<TermId> predicates, Supplier supplier)
    : m_predicates(std::move(predicates)), m_supplier(std::move(supplier))
{
    sortUnique(m_predicates);
    m_lists = std::vector<Lists>(m_predicates.size() + 1);
}

TripleIndex::~TripleIndex() = default;

TripleIndex::Shared TripleIndex::of(std::shared_ptr<const Graph> graph, std::size_t firstFile, std::size_t endFile)
{
    const auto before = [&](std::size_t file) {
        return file < graph->files().size() ? graph->files()[file].before : noTerm;
    };
    const auto isInFiles = [low = before(firstFile), high = before(endFile)](const Triple& triple) {
        return triple.place > low && triple.place <= high;
    };
    // A triple has the place where it is first written, so one that an earlier file has too is among the repeats.
    IdMap<TermId, std::vector<Edge>> repeated;
    for (const Triple& triple : firstFile > 0 ? graph->repeats() : std::span<const Triple>())
        if (isInFiles(triple))
            repeated[triple.predicate].push_back({triple.subject, triple.object});
    std::vector<TermId> predicates(graph->predicates().begin(), graph->predicates().end());
    return std::make_shared<const TripleIndex>(
        std::move(predicates), [graph = std::move(graph), repeated = std::move(repeated), isInFiles](TermId predicate) {
            std::vector<Edge> edges;
            edges.reserve(graph->with(predicate).size());
            for (const Triple& triple : graph->with(predicate))
                if (isInFiles(triple))
                    edges.push_back({triple.subject, triple.object});
            append(edges, listAt(repeated, predicate));
            return edges;
        });
}

TripleIndex::Shared TripleIndex::of(std::span<const Triple> triples)
{
    IdMap<TermId, std::vector<Edge>> edges;
    for (const Triple& triple : triples)
        edges[triple.predicate].push_back({triple.subject, triple.object});
    std::vector<TermId> predicates;
    for (const auto& entry : edges)
        predicates.push_back(entry.first);
    return std::make_shared<const TripleIndex>(
        std::move(predicates), [edges = std::move(edges)](TermId predicate) { return edges.at(predicate); });
}

TripleIndex::Shared TripleIndex::unionOf(std::vector<Shared> parts)
{
    if (parts.size() == 1)
        return parts.front();
    std::vector<TermId> predicates;
    for (const Shared& part : parts)
        append(predicates, part->predicates());
    return std::make_shared<const TripleIndex>(std::move(predicates), [parts = std::move(parts)](TermId predicate) {
        std::vector<Edge> edges;
        for (const Shared& part : parts)
            append(edges, part->edges(predicate).all());
        return edges;
    });
}

const EdgeList& TripleIndex::edges(TermId predicate, Direction direction) const
{
    static const EdgeList none;
    const auto found = std::ranges::lower_bound(m_predicates, predicate);
    if (found == m_predicates.end() || *found != predicate)
        return none;
    return m_lists[static_cast<std::size_t>(found - m_predicates.begin())][direction].get([&] {
        if (direction == Direction::Forward)
            return m_supplier(predicate);
        const std::span<const Edge> forward = edges(predicate).all();
        std::vector<Edge> backward(forward.size());
        std::ranges::transform(forward, backward.begin(), [](Edge edge) { return Edge{edge.to, edge.from}; });
        return backward;
    });
}

const EdgeList& TripleIndex::predicatesByNode(Direction direction) const
{
    return m_lists.back()[direction].get([&] {
        std::vector<Edge> uses;
        for (const TermId predicate : m_predicates) {
            for (const Edge edge : edges(predicate).all())
                if (const Edge use{direction == Direction::Forward ? edge.from : edge.to, predicate};
                    uses.empty() || uses.back() != use)
                    uses.push_back(use);
        }
        return uses;
    });
}

std::size_t TripleIndex::size() const
{
    std::size_t triples = 0;
    for (const TermId predicate : m_predicates)
        triples += edges(predicate).all().size();
    return triples;
}

} // namespace ontogauge::rdf::query
