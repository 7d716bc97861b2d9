#include "engine/base/large_vector.h"

#include <sys/mman.h>

namespace ontogauge::base {
namespace {

constexpr std::size_t leastMapped = std::size_t{1} << 20U;

} // namespace

void* allocateLarge(std::size_t bytes)
{
    if (bytes < leastMapped)
        return ::operator new(bytes);
    void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
    // Page faults on small pages cost more than filling the array. The kernel may ignore the advice.
    madvise(memory, bytes, MADV_HUGEPAGE);
#endif
    return memory;
}

void releaseLarge(void* memory, std::size_t bytes) noexcept
{
    if (bytes < leastMapped)
        ::operator delete(memory);
    else
        munmap(memory, bytes);
}

} // namespace ontogauge::base
