#include "engine/base/parallel.h"

#include "engine/base/locale.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

#include <sched.h>

namespace ontogauge::base {
namespace {

std::atomic<unsigned>& chosenThreadCount()
{
    static std::atomic<unsigned> count = 0;
    return count;
}

bool& sharesWork()
{
    thread_local bool shares = false;
    return shares;
}

/// The number of cores that this process may use, which in a container can be fewer than the machine has.
unsigned coreCount()
{
#ifdef __linux__
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return static_cast<unsigned>(CPU_COUNT(&allowed));
#endif
    return std::max(std::thread::hardware_concurrency(), 1U);
}

} // namespace

unsigned threadCount()
{
    static const unsigned cores = coreCount();
    const unsigned chosen = chosenThreadCount();
    return chosen == 0 ? cores : chosen;
}

void setThreadCount(unsigned count)
{
    chosenThreadCount() = count;
}

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work)
{
    const std::size_t threads = sharesWork() ? 1 : std::min<std::size_t>(threadCount(), count);
    if (threads <= 1) {
        for (std::size_t i = 0; i < count; ++i)
            work(i);
        return;
    }
    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
    std::size_t firstFailed = count;
    std::exception_ptr thrown;
    const auto takeTurns = [&, locale = currentLocale()] {
        const ScopedLocale callersLocale(locale);
        sharesWork() = true;
        for (std::size_t i = next++; i < count; i = next++) {
            try {
                work(i);
            } catch (...) {
                next = count;
                const std::scoped_lock lock(mutex);
                if (i < firstFailed) {
                    firstFailed = i;
                    thrown = std::current_exception();
                }
            }
        }
        sharesWork() = false;
    };
    {
        std::vector<std::jthread> others;
        for (std::size_t i = 1; i < threads; ++i)
            others.emplace_back(takeTurns);
        takeTurns();
    }
    if (thrown)
        std::rethrow_exception(thrown);
}

void parallelInvoke(std::initializer_list<std::function<void()>> pieces)
{
    parallelFor(pieces.size(), [&](std::size_t i) { std::data(pieces)[i](); });
}

} // namespace ontogauge::base
