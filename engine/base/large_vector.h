#pragma once

#include <cstddef>
#include <new>
#include <vector>

namespace ontogauge::base {

/// Allocates memory. A large block is mapped on its own, on huge pages if available, and returns to the system on
/// release.
[[nodiscard]] void* allocateLarge(std::size_t bytes);
void releaseLarge(void* memory, std::size_t bytes) noexcept;

template <typename T>
struct LargeAllocator {
    using value_type = T;

    LargeAllocator() = default;
    template <typename Other>
    explicit LargeAllocator(const LargeAllocator<Other>& /*other*/)
    {
    }

    T* allocate(std::size_t count) { return static_cast<T*>(allocateLarge(count * sizeof(T))); }
    void deallocate(T* items, std::size_t count) { releaseLarge(items, count * sizeof(T)); }
    template <typename Item>
    void construct(Item* item)
    {
        ::new (static_cast<void*>(item)) Item;
    }
    bool operator==(const LargeAllocator&) const = default;
};

/// For arrays of millions of plain items. Unlike `std::vector`, it leaves new items uninitialised unless given a value.
template <typename T>
using LargeVector = std::vector<T, LargeAllocator<T>>;

} // namespace ontogauge::base
