#pragma once

#include "tests/bench/row.h"

namespace ontogauge::testing::bench {

/// Makes a row's files, reviews them in this process, and prints the time of each stage, or of its edit. With `cancel`
/// it also prints how long a review takes to stop. Returns the number of statements. Throws if a count is wrong.
std::size_t lookInside(const Row& row, unsigned runs, bool cancel);

} // namespace ontogauge::testing::bench
