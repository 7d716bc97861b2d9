#pragma once

#include "engine/rdf/query/session.h"
#include "engine/validation/constraints/queries/saved_query.h"

namespace ontogauge::validation {

/// What the query of a check or a question returned, whether it ran here, in a store or in the reasoner.
struct QueryRows {
    /// A copy of the graph's table with any further terms of the rows; null if the graph has them all.
    std::shared_ptr<const TermTable> terms;
    std::vector<std::string> columns;
    std::vector<std::vector<TermId>> rows;
    std::string whyNotChecked; ///< A sentence, if the query was not run.
    std::uint32_t line = 0;    ///< The line of its file that `whyNotChecked` is about, if one is known.
    std::string caveat;        ///< A sentence, if rows may be missing.
};

/// Runs a query. An ASK that holds gives one row with no column. A CONSTRUCT gives a row for each SHACL result
/// that it makes or, if it makes none, for each triple. Throws NotRunnable, LimitReached and Cancelled.
[[nodiscard]] QueryRows rowsOfQuery(const query::Query& parsed, const query::Dataset& dataset,
                                    const query::Limits& limits, const Job& job);

/// As `rowsOfQuery`, but a query that could give no rows whatever the data is not checked.
[[nodiscard]] QueryRows runQueryCheck(const QueryCheck& check, const query::Dataset& dataset,
                                      const query::Limits& limits, const Job& job);

/// Says why a check's SPARQL has no meaning over any data; `whyNotChecked` is empty if it has one.
[[nodiscard]] QueryRows tryQueryCheck(const QueryCheck& check);

} // namespace ontogauge::validation
