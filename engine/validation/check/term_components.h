#pragma once

#include "engine/owl/model/expression.h"
#include "engine/rdf/graph/term_table.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// True if the term itself, ignoring its aliases, passes `e`, a component for which `Component::isOfTerm` holds.
[[nodiscard]] bool termPasses(const TermTable& terms, const Expr& e, TermId term);

/// Compares two terms as SPARQL does. Only well-formed literals are ordered; other terms are just equal or unequal.
[[nodiscard]] bool areInOrder(const TermTable& terms, TermId a, Order order, TermId b);

/// Returns the length of UTF-8 text in code points.
[[nodiscard]] std::size_t lengthOf(std::string_view text);

/// Returns the text without leading and trailing white space.
[[nodiscard]] std::string_view trimmed(std::string_view text);

} // namespace ontogauge::validation
