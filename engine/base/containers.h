#pragma once

#include <tsl/robin_map.h>
#include <tsl/robin_set.h>

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace ontogauge::base {

/// Hashes ids and lists of ids. `std::hash` is the identity on integers, which clusters badly under open addressing.
struct IdHash {
    std::size_t operator()(std::uint64_t key) const
    {
        key *= 0x9e3779b97f4a7c15U;
        return key ^ (key >> 32U);
    }
    std::size_t operator()(std::span<const std::uint32_t> ids) const
    {
        std::size_t hash = ids.size();
        for (const std::uint32_t id : ids)
            hash = (*this)(hash + id);
        return hash;
    }
};

template <typename Key, typename Value>
using IdMap = tsl::robin_map<Key, Value, IdHash>;
template <typename Key>
using IdSet = tsl::robin_set<Key, IdHash>;

/// Packs two ids into one 64-bit key.
constexpr std::uint64_t pack(std::uint32_t high, std::uint32_t low)
{
    return std::uint64_t{high} << 32U | low;
}

/// The size of a container as a 32-bit number, the width of an id.
template <typename Container>
std::uint32_t size32(const Container& items)
{
    return static_cast<std::uint32_t>(items.size());
}

template <typename T>
void sortUnique(std::vector<T>& items)
{
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

/// `sortUnique` for ids, in linear time if they are dense.
void sortIds(std::vector<std::uint32_t>& ids);

template <typename Range, typename T>
bool contains(const Range& items, const T& item)
{
    return std::find(items.begin(), items.end(), item) != items.end();
}

template <typename T, typename Range>
void append(std::vector<T>& items, const Range& more)
{
    items.insert(items.end(), more.begin(), more.end());
}

/// Returns the list stored under `key`, or an empty span.
template <typename Key, typename T>
std::span<const T> listAt(const IdMap<Key, std::vector<T>>& lists, std::type_identity_t<Key> key)
{
    const auto found = lists.find(key);
    return found == lists.end() ? std::span<const T>() : found->second;
}

} // namespace ontogauge::base
