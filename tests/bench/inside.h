#pragma once

#include "tests/bench/row.h"

namespace ontogauge::testing::bench {

/// Makes a row's files, reviews them in this process, and prints the time of each stage, or of its edit. With `cancel`
/// it also prints how long a review takes to stop. Returns the number of statements. Throws if a count is wrong.
std::size_t lookInside(const Row& row, unsigned runs, bool cancel);

struct ReadingTime {
    double seconds = 0;
    std::size_t statements = 0;
};

/// Makes a row's file, and times reading it into a sorted graph, each time in a new process. Returns nothing, and says
/// why, if that fails or a count is wrong.
[[nodiscard]] std::optional<ReadingTime> timeReading(const Row& row, unsigned runs);

} // namespace ontogauge::testing::bench
