#include "engine/base/containers.h"

#include <bit>
#include <functional>

namespace ontogauge::base {

void sortIds(std::vector<std::uint32_t>& ids)
{
    if (std::ranges::adjacent_find(ids, std::greater_equal()) == ids.end())
        return;
    const auto [least, most] = std::ranges::minmax(ids);
    const std::size_t words = (most - least) / 64 + 1;
    if (ids.size() < 32 || words > ids.size() * 8)
        return sortUnique(ids);
    std::vector<std::uint64_t> bits(words);
    for (const std::uint32_t id : ids)
        bits[(id - least) / 64] |= std::uint64_t{1} << (id - least) % 64;
    ids.clear();
    for (std::uint32_t word = 0; word < words; ++word)
        for (std::uint64_t rest = bits[word]; rest != 0; rest &= rest - 1)
            ids.push_back(least + word * 64 + static_cast<std::uint32_t>(std::countr_zero(rest)));
}

} // namespace ontogauge::base
