#include "engine/reasoner/builtin/pair_set.h"

#include <array>
#include <numeric>
#include <utility>

namespace ontogauge::reasoner {
namespace {

/// A stable radix sort by one end.
template <TermId Pair::*end>
void sortBy(std::vector<Pair>& pairs)
{
    constexpr unsigned bits = 11;
    constexpr TermId mask = (1U << bits) - 1;
    TermId used = 0;
    for (const Pair& pair : pairs)
        used |= pair.*end;
    std::vector<Pair> other(pairs.size());
    for (unsigned shift = 0; shift < 32 && used >> shift != 0; shift += bits) {
        std::array<std::size_t, mask + 2> next{};
        for (const Pair& pair : pairs)
            ++next[(pair.*end >> shift & mask) + 1];
        std::partial_sum(next.begin(), next.end(), next.begin());
        for (const Pair& pair : pairs)
            other[next[pair.*end >> shift & mask]++] = pair;
        pairs.swap(other);
    }
}

/// Drops the pairs below `pair` from the front of `rest`, by exponential search, and says whether `pair` comes next.
bool skipTo(std::span<const Pair>& rest, Pair pair)
{
    std::size_t reach = 1;
    while (reach < rest.size() && rest[reach - 1] < pair)
        reach *= 2;
    const std::span<const Pair> window = rest.first(std::min(reach, rest.size())).subspan(reach / 2);
    rest = {std::lower_bound(window.begin(), window.end(), pair), rest.end()};
    return !rest.empty() && rest.front() == pair;
}

/// Merges the last set into the one before while it is over half that one's size; with `all`, until one set is left.
void uniteLast(std::vector<PairSet>& sets, bool all)
{
    while (sets.size() > 1 && (all || sets.back().size() * 2 > sets[sets.size() - 2].size())) {
        sets[sets.size() - 2] = sets[sets.size() - 2].setUnion(sets.back());
        sets.pop_back();
    }
}

} // namespace

void sortPairs(std::vector<Pair>& pairs)
{
    constexpr std::size_t many = 1000;
    if (pairs.size() < many) {
        std::sort(pairs.begin(), pairs.end());
    } else if (!std::is_sorted(pairs.begin(), pairs.end())) {
        if (!std::ranges::is_sorted(pairs, {}, &Pair::to))
            sortBy<&Pair::to>(pairs);
        sortBy<&Pair::from>(pairs);
    }
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
}

PairSet::PairSet(std::vector<Pair> pairs)
{
    if (pairs.empty())
        return;
    if (pairs.capacity() > pairs.size() + pairs.size() / 4)
        pairs.shrink_to_fit();
    m_orders = std::make_shared<Orders>();
    m_orders->kept = std::move(pairs);
}

std::span<const Pair> PairSet::pairs(bool backward) const
{
    if (backward == m_reversed || empty())
        return kept();
    std::call_once(m_orders->otherMade, [this] {
        std::vector<Pair> other(size());
        std::ranges::transform(kept(), other.begin(), [](Pair pair) { return pair.reversed(); });
        sortPairs(other);
        m_orders->other = std::move(other);
    });
    return m_orders->other;
}

std::span<const Pair> PairSet::from(TermId node, bool backward) const
{
    const std::span<const Pair> all = pairs(backward);
    const auto found = std::ranges::equal_range(all, node, {}, &Pair::from);
    return {found.begin(), found.end()};
}

bool PairSet::contains(Pair pair) const
{
    const std::span<const Pair> all = kept();
    return std::binary_search(all.begin(), all.end(), m_reversed ? pair.reversed() : pair);
}

PairSet PairSet::reversed(bool really) const
{
    PairSet mirror = *this;
    mirror.m_reversed = m_reversed != really;
    return mirror;
}

PairSet PairSet::setUnion(const PairSet& other) const
{
    if (size() < other.size())
        return other.setUnion(*this);
    if (other.empty())
        return *this;
    const std::span<const Pair> own = kept();
    const std::span<const Pair> more = other.pairs(m_reversed);
    std::vector<Pair> both;
    both.reserve(own.size() + more.size());
    constexpr std::size_t pairsPerCopy = 16;
    if (more.size() * pairsPerCopy > own.size()) {
        std::set_union(own.begin(), own.end(), more.begin(), more.end(), std::back_inserter(both));
    } else {
        std::span<const Pair> rest = own;
        for (const Pair pair : more) {
            const Pair* const first = rest.data();
            const bool isThere = skipTo(rest, pair);
            both.insert(both.end(), first, rest.data());
            if (!isThere)
                both.push_back(pair);
        }
        append(both, rest);
    }
    return both.size() == own.size() ? *this : PairSet(std::move(both)).reversed(m_reversed);
}

PairSet PairSet::without(const PairSet& other) const
{
    if (isCopyOf(other))
        return {};
    constexpr std::size_t pairsPerSearch = 8;
    if (m_reversed != other.m_reversed && size() * pairsPerSearch < other.size())
        return filtered([&](Pair pair) { return !other.contains(pair); });
    std::span<const Pair> rest = other.pairs(m_reversed);
    if (size() * pairsPerSearch >= other.size()) {
        auto next = rest.begin();
        return filtered([&](Pair pair) {
            const Pair own = m_reversed ? pair.reversed() : pair;
            while (next != rest.end() && *next < own)
                ++next;
            return next == rest.end() || *next != own;
        });
    }
    return filtered([&](Pair pair) { return !skipTo(rest, m_reversed ? pair.reversed() : pair); });
}

PairSet PairSet::renamed(std::span<const TermId> names) const
{
    std::vector<Pair> moved;
    const PairSet staying = filtered([&](Pair pair) {
        const Pair named{names[pair.from], names[pair.to]};
        if (named != pair)
            moved.push_back(named);
        return named == pair;
    });
    sortPairs(moved);
    return staying.setUnion(PairSet(std::move(moved)));
}

bool GrowingPairs::contains(Pair pair) const
{
    return std::ranges::any_of(m_runs, [pair](const PairSet& run) { return run.contains(pair); });
}

PairSet GrowingPairs::lacking(PairSet pairs) const
{
    for (const PairSet& run : m_runs)
        if (!pairs.empty())
            pairs = pairs.without(run);
    return pairs;
}

std::size_t GrowingPairs::size() const
{
    std::size_t total = 0;
    for (const PairSet& run : m_runs)
        total += run.size();
    return total;
}

PairSet GrowingPairs::advance()
{
    sortPairs(m_offered);
    offer(PairSet(std::exchange(m_offered, {})));
    std::vector<PairSet> delta;
    for (const PairSet& offered : std::exchange(m_offeredSets, {})) {
        delta.push_back(lacking(offered));
        uniteLast(delta, false);
    }
    uniteLast(delta, true);
    if (!delta.front().empty())
        m_runs.push_back(delta.front());
    uniteLast(m_runs, false);
    return delta.front();
}

PairSet GrowingPairs::whole()
{
    uniteLast(m_runs, true);
    return m_runs.empty() ? PairSet() : m_runs.front();
}

} // namespace ontogauge::reasoner
