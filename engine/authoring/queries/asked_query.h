#pragma once

#include "engine/authoring/queries/inferred_rows.h"
#include "engine/authoring/queries/matched_statements.h"
#include "engine/validation/review/class_answers.h"

namespace ontogauge::validation {
struct Review;
}

namespace ontogauge::authoring {

/// A SPARQL query or a class expression that a user runs on a review. It holds IRIs instead of term ids, so it can be
/// run on a later review too.
struct AskedQuery {
    [[nodiscard]] const query::Query* sparql() const { return std::get_if<query::Query>(&content); }

    std::variant<query::Query, ClassQuery> content;
    View view = View::Asserted;                                                   ///< For SPARQL.
    std::chrono::system_clock::time_point now = std::chrono::system_clock::now(); ///< The value of NOW().
};

/// One row of the result of a query.
struct AskedRow {
    std::shared_ptr<const AskedQuery> query;
    ResultRow cells;
    bool isAsserted = false; ///< The asserted statements give it too, so they are its simplest reason.
};

/// Why a row is in a result: the statements that SPARQL matched, or the proof for a class expression.
struct RowReasons {
    MatchedStatements matched;
    std::optional<Explanation> proof;
};

/// A table with the query's columns, and no rows yet.
[[nodiscard]] ResultTable emptyResultOf(const AskedQuery& asked, const std::shared_ptr<const Review>& review);

// These keep to the limits of the review's request. They throw InputError and Cancelled.

/// Pushes the rows as they are found, and returns any warnings. With more than `mostRows`, it throws LimitReached.
Diagnostics streamResults(const AskedQuery& asked, const Review& review, ResultStream& stream, std::size_t mostRows,
                          const Job& job = {});
/// False if no row of this query can be only inferred.
[[nodiscard]] bool usesInference(const AskedQuery& asked, const Review& review);
/// For a class expression, these are the answers that are lost with no reasoner.
[[nodiscard]] InferredRows findInferredRows(const AskedQuery& asked, const ResultTable& table, const Review& review,
                                            const Job& job = {});
/// Gives no reasons for a row that the query does not return on this review.
[[nodiscard]] RowReasons explainRow(const AskedRow& row, const Review& review, const Job& job = {});

} // namespace ontogauge::authoring
