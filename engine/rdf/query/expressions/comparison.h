#pragma once

#include "engine/rdf/query/expressions/term_values.h"

namespace ontogauge::rdf::query {

// These take parsed items.

[[nodiscard]] bool equalIgnoringCase(std::string_view a, std::string_view b);

/// `sameTerm`, for items that are not errors. They may be unparsed.
[[nodiscard]] bool areSameTerm(const Item& a, const Item& b, const TermValues& values);
/// The operator `=`. Values of different known kinds are unequal. It is an error if a literal's value is unknown.
[[nodiscard]] Truth areEqual(const Item& a, const Item& b, TermValues& values);
/// The order of `<` and its like. Returns nothing for an error, and `unordered` for NaN.
[[nodiscard]] std::optional<std::partial_ordering> compareItems(const Item& a, const Item& b, const TermValues& values);

/// The total order of ORDER BY, MIN and MAX, on items that have a `term` or are errors.
[[nodiscard]] bool sortsBefore(const Item& a, const Item& b, const TermTable& terms);

} // namespace ontogauge::rdf::query
