#pragma once

#include "engine/authoring/queries/result_table.h"

namespace ontogauge::authoring {

/// Which rows of a result the asserted statements alone do not give.
struct InferredRows {
    std::vector<bool> marks; ///< By row. Empty if there is no telling, as the rows depend on chance.
    std::size_t count = 0;
    /// The columns that were not compared, as their values may differ from one run to the next: those that come from
    /// RAND, UUID, SAMPLE or GROUP_CONCAT.
    std::vector<std::string> ignored;
};

/// Runs `query`, which gave `table`, in a session over the asserted statements. A row that only a LIMIT or an OFFSET
/// keeps from that result is not marked. One whose aggregate has another value there is. The session should have
/// the `now` of the first run. Throws as PreparedQuery does.
[[nodiscard]] InferredRows findInferredRows(const query::Query& query, const ResultTable& table,
                                            query::Session& asserted);

} // namespace ontogauge::authoring
