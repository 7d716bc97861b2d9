#pragma once

#include "engine/owl/model/expression.h"
#include "engine/rdf/graph/term_table.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// Does this very term pass a component for which `Component::isOfTerm`?
[[nodiscard]] bool termPasses(const TermTable& terms, const Expr& e, TermId term);

/// As in SPARQL. Only literals have an order, and ill-formed ones have none.
[[nodiscard]] bool areInOrder(const TermTable& terms, TermId a, Order order, TermId b);

/// In characters.
[[nodiscard]] std::size_t lengthOf(std::string_view text);

/// Without the white space at its ends.
[[nodiscard]] std::string_view trimmed(std::string_view text);

} // namespace ontogauge::validation
