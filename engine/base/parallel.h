#pragma once

#include <cstddef>
#include <functional>

namespace ontogauge::base {

/// The number of threads that `parallelFor` may use: one per core, unless `setThreadCount` overrides that.
[[nodiscard]] unsigned threadCount();
/// Sets the thread count for the whole process; 0 restores one per core. Results do not depend on it.
void setThreadCount(unsigned count);

/// Calls `work(i)` for each i below `count`, on this thread and on others, and returns when all calls have ended.
/// Indices are handed out in order. Once a call throws, no more are started, and the exception of the lowest index is
/// rethrown, as in a plain loop. A nested `parallelFor` runs sequentially.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work);

/// Runs the given functions in parallel, by the rules of `parallelFor`.
void parallelInvoke(std::initializer_list<std::function<void()>> pieces);

} // namespace ontogauge::base
