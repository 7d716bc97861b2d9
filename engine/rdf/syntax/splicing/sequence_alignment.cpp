#include "engine/rdf/syntax/splicing/sequence_alignment.h"

#include <algorithm>
#include <tuple>

namespace ontogauge::rdf {
namespace {

/// The positions of a longest strictly ascending subsequence, by patience sorting.
template <typename Key>
std::vector<std::size_t> ascendingRun(std::span<const Key> keys)
{
    std::vector<std::size_t> previous;
    std::vector<std::size_t> ends; // For each length, the position that ends a run of it with the least key.
    for (std::size_t at = 0; at < keys.size(); ++at) {
        const auto end =
            std::ranges::lower_bound(ends, keys[at], {}, [&](std::size_t i) -> const Key& { return keys[i]; });
        previous.push_back(end == ends.begin() ? SIZE_MAX : *(end - 1));
        if (end == ends.end())
            ends.push_back(at);
        else
            *end = at;
    }
    std::vector<std::size_t> run;
    for (std::size_t at = ends.empty() ? SIZE_MAX : ends.back(); at != SIZE_MAX; at = previous[at])
        run.push_back(at);
    std::ranges::reverse(run);
    return run;
}

} // namespace

IndexPairs aligned(std::span<const std::uint64_t> before, std::span<const std::uint64_t> after)
{
    // The first use of an item is matched with its first use, the second with its second, and so on.
    std::map<std::uint64_t, std::vector<std::size_t>> places;
    for (std::size_t at = after.size(); at-- > 0;)
        places[after[at]].push_back(at);
    std::vector<std::size_t> sources;
    std::vector<std::size_t> targets;
    for (std::size_t at = 0; at < before.size(); ++at) {
        if (std::vector<std::size_t>& left = places[before[at]]; !left.empty()) {
            sources.push_back(at);
            targets.push_back(left.back());
            left.pop_back();
        }
    }
    IndexPairs pairs;
    std::size_t source = 0;
    std::size_t target = 0;
    const auto pairUpTo = [&](std::size_t sourceEnd, std::size_t targetEnd) {
        while (source < sourceEnd && target < targetEnd)
            pairs.emplace_back(source++, target++);
        source = sourceEnd;
        target = targetEnd;
    };
    for (const std::size_t match : ascendingRun<std::size_t>(targets)) {
        pairUpTo(sources[match], targets[match]);
        pairs.emplace_back(source++, target++);
    }
    pairUpTo(before.size(), after.size());
    return pairs;
}

IndexPairs bestPairs(std::size_t leftCount, std::size_t rightCount,
                     const std::function<double(std::size_t, std::size_t)>& score)
{
    constexpr std::size_t mostScored = 10000;
    IndexPairs pairs;
    if (leftCount * rightCount <= 1 || leftCount * rightCount > mostScored) {
        for (std::size_t i = 0; i < std::min(leftCount, rightCount); ++i)
            pairs.emplace_back(i, i);
        return pairs;
    }
    std::vector<std::tuple<double, std::size_t, std::size_t>> ranked;
    for (std::size_t left = 0; left < leftCount; ++left)
        for (std::size_t right = 0; right < rightCount; ++right)
            ranked.emplace_back(-score(left, right), left, right);
    std::ranges::sort(ranked);
    std::vector<bool> isTaken(leftCount + rightCount);
    for (const auto& [rank, left, right] : ranked) {
        if (isTaken[left] || isTaken[leftCount + right])
            continue;
        isTaken[left] = true;
        isTaken[leftCount + right] = true;
        pairs.emplace_back(left, right);
    }
    return pairs;
}

std::vector<std::size_t> longestAscending(std::span<const std::string> keys)
{
    return ascendingRun(keys);
}

} // namespace ontogauge::rdf
