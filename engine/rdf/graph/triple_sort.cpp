#include "engine/rdf/graph/triple_sort.h"

#include "engine/base/job.h"
#include "engine/base/parallel.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace ontogauge::rdf {
namespace {

constexpr std::size_t sliceSize = std::size_t{1} << 16U;
constexpr unsigned widestDigit = 12;

std::size_t sliceCount(std::span<const Triple> triples)
{
    return (triples.size() + sliceSize - 1) / sliceSize;
}

std::span<const Triple> sliceOf(std::span<const Triple> triples, std::size_t slice)
{
    return triples.subspan(slice * sliceSize, std::min(sliceSize, triples.size() - slice * sliceSize));
}

/// A stable counting sort by a digit below `radix`.
template <typename Digit>
void distribute(std::span<const Triple> from, std::span<Triple> to, std::size_t radix, Digit digit, const Job& job)
{
    std::vector<std::vector<TripleId>> next(sliceCount(from), std::vector<TripleId>(radix));
    parallelFor(next.size(), [&](std::size_t slice) {
        job.poll();
        for (const Triple& triple : sliceOf(from, slice))
            ++next[slice][digit(triple)];
    });
    TripleId start = 0;
    for (std::size_t value = 0; value < radix; ++value)
        for (std::vector<TripleId>& counts : next)
            start += std::exchange(counts[value], start);
    parallelFor(next.size(), [&](std::size_t slice) {
        job.poll();
        TripleId* const places = next[slice].data();
        for (const Triple& triple : sliceOf(from, slice))
            to[places[digit(triple)]++] = triple;
    });
}

/// A radix sort whose key is the rank of the predicate and then the subject.
void groupTriples(LargeVector<Triple>& triples, std::uint32_t terms, const Job& job)
{
    LargeVector<std::uint32_t> ranks(terms, 0);
    for (const Triple& triple : triples)
        ranks[triple.predicate] = 1;
    std::uint32_t predicates = 0;
    for (std::uint32_t& rank : ranks)
        predicates += std::exchange(rank, predicates);

    const auto subjectBits = static_cast<unsigned>(std::bit_width(terms - 1));
    const unsigned bits = subjectBits + static_cast<unsigned>(std::bit_width(predicates - 1));
    const unsigned passes = (bits + widestDigit - 1) / widestDigit;
    const unsigned width = (bits + passes - 1) / passes;
    const std::size_t radix = std::size_t{1} << width;
    LargeVector<Triple> other(triples.size());
    for (unsigned shift = 0; shift < bits; shift += width) {
        const auto digit = [rank = ranks.data(), subjectBits, shift, radix](const Triple& triple) {
            return ((std::uint64_t{rank[triple.predicate]} << subjectBits | triple.subject) >> shift) & (radix - 1);
        };
        distribute(triples, other, radix, digit, job);
        triples.swap(other);
    }
}

bool inOneGroup(const Triple& a, const Triple& b)
{
    return a.subject == b.subject && a.predicate == b.predicate;
}

void sortGroups(std::span<Triple> triples)
{
    for (auto first = triples.begin(), last = first; first != triples.end(); first = last) {
        bool sorted = true;
        for (++last; last != triples.end() && inOneGroup(*first, *last); ++last)
            sorted = sorted && !comesBefore(*last, *(last - 1));
        if (!sorted)
            std::sort(first, last, [](const Triple& a, const Triple& b) { return comesBefore(a, b); });
    }
}

} // namespace

void sortTriples(LargeVector<Triple>& triples, std::uint32_t terms, const Job& job)
{
    if (triples.empty())
        return;
    groupTriples(triples, terms, job);
    std::vector<std::span<Triple>> slices;
    for (std::span<Triple> rest = triples; !rest.empty(); rest = rest.subspan(slices.back().size())) {
        std::size_t size = std::min(sliceSize, rest.size());
        while (size < rest.size() && inOneGroup(rest[size - 1], rest[size]))
            ++size;
        slices.push_back(rest.first(size));
    }
    parallelFor(slices.size(), [&](std::size_t slice) {
        job.poll();
        sortGroups(slices[slice]);
    });
}

} // namespace ontogauge::rdf
