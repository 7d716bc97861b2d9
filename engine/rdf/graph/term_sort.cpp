#include "engine/rdf/graph/term_sort.h"

#include "engine/base/containers.h"

#include <bit>

namespace ontogauge::rdf {
namespace {

/// A few bytes of a term's text, packed into a number that sorts as they do.
struct NamePart {
    std::uint32_t high;
    std::uint32_t low;
    TermId term;

    [[nodiscard]] std::uint64_t key() const { return pack(high, low); }
    bool operator<(const NamePart& other) const { return key() < other.key(); }
};

constexpr std::size_t partBytes = 7;

/// Packs up to seven bytes of `text` from offset `depth`, followed by the number of bytes taken.
NamePart partOf(TermId term, std::string_view text, std::size_t depth)
{
    const std::size_t count = std::min(text.size() - depth, partBytes);
    std::uint64_t key = count;
    for (std::size_t i = 0; i < count; ++i)
        key |= std::uint64_t{static_cast<unsigned char>(text[depth + i])} << (8 * (partBytes - i));
    return {static_cast<std::uint32_t>(key >> 32U), static_cast<std::uint32_t>(key), term};
}

/// The length of the common prefix of the terms' texts, which are known to agree in their first `depth` bytes.
std::size_t sharedDepth(std::span<const NamePart> parts, const TermTable& terms, std::size_t depth)
{
    std::string_view shared = terms.text(parts.front().term).substr(depth);
    for (std::size_t i = parts.size() - 1; i > 0 && !shared.empty(); --i)
        if (const std::string_view text = terms.text(parts[i].term).substr(depth); !text.starts_with(shared))
            shared = {shared.begin(), std::ranges::mismatch(shared, text).in1};
    return depth + shared.size();
}

/// Sorts a long list in pieces, so that the job is polled often enough for cancellation.
void sortParts(std::span<NamePart> parts, const Job& job)
{
    constexpr std::size_t mostAtOnce = 500'000;
    job.poll();
    if (parts.size() <= mostAtOnce) {
        std::sort(parts.begin(), parts.end());
        return;
    }
    std::nth_element(parts.begin(), parts.begin() + std::ssize(parts) / 2, parts.end());
    sortParts(parts.first(parts.size() / 2), job);
    sortParts(parts.subspan(parts.size() / 2), job);
}

void sortTexts(std::span<TermId> ids, const TermTable& terms, const Job& job)
{
    std::vector<NamePart> all(ids.size());
    for (std::size_t i = 0; i < ids.size(); ++i)
        all[i].term = ids[i];
    std::vector<std::pair<std::span<NamePart>, std::size_t>> open;
    if (all.size() > 1)
        open.emplace_back(all, 0);
    while (!open.empty()) {
        const std::span<NamePart> parts = open.back().first;
        const std::size_t depth = sharedDepth(parts, terms, open.back().second);
        open.pop_back();
        for (NamePart& part : parts)
            part = partOf(part.term, terms.text(part.term), depth);
        sortParts(parts, job);
        for (std::size_t first = 0, end = 0; first < parts.size(); first = end) {
            while (end < parts.size() && parts[end].key() == parts[first].key())
                ++end;
            const std::span<NamePart> tied = parts.subspan(first, end - first);
            if (tied.size() > 1 && (tied.front().low & 0xffU) == partBytes)
                open.emplace_back(tied, depth + partBytes);
            else if (tied.size() > 1)
                std::ranges::sort(
                    tied, [&](TermId a, TermId b) { return terms.less(a, b); }, &NamePart::term);
        }
    }
    std::ranges::transform(all, ids.begin(), &NamePart::term);
}

/// Ranks triple terms level by level, so that no comparison has to descend into the terms nested in them.
void sortTripleTerms(std::span<TermId> ids, const TermTable& terms, const Job& job)
{
    IdMap<TermId, std::uint32_t> ranks;
    std::vector<std::vector<TermId>> byDepth;
    for (TermId term : ids) {
        byDepth.resize(std::max<std::size_t>(byDepth.size(), terms.depth(term)));
        for (; terms.isTripleTerm(term) && ranks.emplace(term, 0).second; term = terms.parts(term)[2])
            byDepth[terms.depth(term) - 1].push_back(term);
    }
    std::uint32_t rank = 0;
    for (std::vector<TermId>& level : byDepth) {
        job.poll();
        std::ranges::sort(level, [&](TermId a, TermId b) {
            const TermTable::Parts ofA = terms.parts(a);
            const TermTable::Parts ofB = terms.parts(b);
            const auto [first, second] = std::ranges::mismatch(ofA, ofB);
            return a != b &&
                   (terms.isTripleTerm(*first) ? ranks.at(*first) < ranks.at(*second) : terms.less(*first, *second));
        });
        for (const TermId term : level)
            ranks[term] = rank++;
    }
    std::ranges::sort(ids, {}, [&](TermId term) { return ranks.at(term); });
}

} // namespace

void sortByName(std::span<TermId> ids, const TermTable& terms, const Job& job)
{
    constexpr std::size_t few = 24;
    if (ids.size() <= few) {
        std::ranges::sort(ids, [&](TermId a, TermId b) { return terms.less(a, b); });
        return;
    }
    for (const TermKind kind : {TermKind::Iri, TermKind::Blank, TermKind::Literal}) {
        const auto rest = std::ranges::partition(ids, [&](TermId term) { return terms.kind(term) == kind; });
        sortTexts({ids.begin(), rest.begin()}, terms, job);
        ids = {rest.begin(), rest.end()};
    }
    sortTripleTerms(ids, terms, job);
}

} // namespace ontogauge::rdf
