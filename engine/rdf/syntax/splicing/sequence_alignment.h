#pragma once

#include "engine/rdf/layer.h"

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace ontogauge::rdf {

using IndexPairs = std::vector<std::pair<std::size_t, std::size_t>>;

/// Pairs the items of two sequences without crossing: as many equal items as possible, and then the items between
/// those in their order.
[[nodiscard]] IndexPairs aligned(std::span<const std::uint64_t> before, std::span<const std::uint64_t> after);

/// Pairs as many items of two sets as possible, the highest scores first. Large sets are just paired in their order.
[[nodiscard]] IndexPairs bestPairs(std::size_t leftCount, std::size_t rightCount,
                                   const std::function<double(std::size_t, std::size_t)>& score);

/// The indexes of a longest subsequence of `keys` that is in ascending order.
[[nodiscard]] std::vector<std::size_t> longestAscending(std::span<const std::string> keys);

} // namespace ontogauge::rdf
