#pragma once

#include "engine/authoring/queries/result_table.h"

namespace ontogauge::authoring {

/// The statements that give one row of a result.
struct MatchedStatements {
    Statements statements;  ///< In the order of the query's patterns, each once.
    bool isPartial = false; ///< The row sums up more solutions than were looked at.
};

/// Finds one solution that gives the row, or for a group its first members, and returns the statements that its
/// patterns match, with each step of a property path. `session` has the dataset that gave the row. Throws as
/// PreparedQuery does.
[[nodiscard]] MatchedStatements findMatchedStatements(const query::Query& query, const ResultRow& row,
                                                      query::Session& session);

} // namespace ontogauge::authoring
