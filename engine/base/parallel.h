#pragma once

#include <cstddef>
#include <functional>

namespace ontogauge::base {

/// How many threads share a piece of work: the machine's cores, unless `setThreadCount` has said otherwise.
[[nodiscard]] unsigned threadCount();
/// For the whole process; 0 goes back to the machine's cores. No result depends on it.
void setThreadCount(unsigned count);

/// Calls `work` with each number below `count`, on this thread and on others, and returns when all calls have ended.
/// Numbers are handed out in order. If calls throw, no more are begun, and what the least number threw is thrown
/// again, as in a plain loop. Inside `work`, a further `parallelFor` is a plain loop.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work);

/// `parallelFor` over different pieces of work.
void sideBySide(std::initializer_list<std::function<void()>> pieces);

} // namespace ontogauge::base
