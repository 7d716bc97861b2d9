#pragma once

#include "engine/validation/constraints/queries/saved_query.h"

// What the constants in the text of a query check say about it.

namespace ontogauge::validation {

/// Whether a column of this name holds a ready-made message, as `?error` does.
[[nodiscard]] bool isMessageColumn(std::string_view name);

/// A message, parted from the mark of its severity: `WARN: …`, or `::warning title=…::…` as GitHub's workflows have it.
struct MarkedMessage {
    std::optional<Severity> severity;
    std::string_view text;
};
[[nodiscard]] MarkedMessage withoutMark(std::string_view message);

/// The highest severity that the marks of a query's messages give; nothing if it has none.
[[nodiscard]] std::optional<Severity> severityOfMessages(const query::Query& parsed);

/// A build's placeholder that was not filled in and may decide the rows, such as `<FILTER_PARAMETER>` or `${base}`;
/// empty if there is none.
[[nodiscard]] std::string placeholderIn(const QueryCheck& check);

/// The IRIs of the graphs that a query names.
[[nodiscard]] std::vector<std::string> graphsNamedIn(const query::Query& parsed);

} // namespace ontogauge::validation
