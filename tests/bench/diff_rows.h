#pragma once

#include "tests/bench/row.h"

namespace ontogauge::testing::bench {

/// A release of the generated terminology at 60,000 classes, and one in which every class is renamed.
[[nodiscard]] std::vector<Row> diffRows();

/// Returns whether the row ran, with the right count.
bool runDiffRow(const Row& row, unsigned runs, bool withPeers);

} // namespace ontogauge::testing::bench
