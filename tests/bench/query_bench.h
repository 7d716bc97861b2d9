#pragma once

#include "engine/validation/constraints/view.h"
#include "tests/bench/processes.h"
#include "tests/bench/row.h"

namespace ontogauge::testing::bench {

/// SPARQL queries to run over the files of a row.
struct QueryWork {
    std::map<std::string, std::size_t> rows; ///< By the path of each query: how many rows it must give.
    View view = View::Asserted;
    std::string peerData; ///< The one file that peers load.
};

/// Times the whole process and each query in it, for `ontogauge-cli query` and, if `withPeers`, for Oxigraph and Jena.
/// Returns whether every count is right.
[[nodiscard]] bool runQueryRow(const Row& row, unsigned runs, bool withPeers);

} // namespace ontogauge::testing::bench
