#pragma once

#include "engine/base/job.h"
#include "engine/owl/model/expression.h"
#include "engine/rdf/graph/term_table.h"

namespace ontogauge::owl {

/// Nothing if the literal is ill-formed.
[[nodiscard]] std::optional<xsd::Value> valueOf(const TermTable& terms, TermId literal);

/// A quick component for the commonest cases, which parses no value. False says nothing.
[[nodiscard]] bool isPlainlyIn(const TermTable& terms, TermId literal, const Expr& range);

/// For each term, the least term with the same value. It is the term itself for all but some literals.
[[nodiscard]] std::vector<TermId> leastEqualLiterals(const TermTable& terms, const Job& job = {});

} // namespace ontogauge::owl
