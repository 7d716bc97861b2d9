#pragma once

#include "engine/base/job.h"
#include "engine/owl/model/expression.h"
#include "engine/rdf/graph/term_table.h"

namespace ontogauge::owl {

/// Returns the data value of a literal, or nothing if it is ill-formed.
[[nodiscard]] std::optional<xsd::Value> valueOf(const TermTable& terms, TermId literal);

/// A fast check that a literal is in a data range, for the commonest cases and without parsing it. True is certain, but
/// false proves nothing.
[[nodiscard]] bool isPlainlyIn(const TermTable& terms, TermId literal, const Expr& range);

/// Maps each term id to a representative with the same value: the least such literal by `TermTable::less`. For example,
/// `1` and `01` get the same one. Every other term maps to itself. A literal flagged in `onlyQuoted` never represents
/// one that is not.
[[nodiscard]] std::vector<TermId> leastEqualLiterals(const TermTable& terms, const Job& job = {},
                                                     const std::vector<bool>& onlyQuoted = {});

} // namespace ontogauge::owl
