#pragma once

#include "engine/rdf/query/expressions/expressions.h"
#include "engine/rdf/query/expressions/term_values.h"

namespace ontogauge::rdf::query {

/// As in Jena, COUNT and SAMPLE skip a value that is unbound or in error, and it makes any other aggregate an error.
[[nodiscard]] std::unique_ptr<Accumulator> makeAccumulator(const Aggregate& aggregate, TermValues& values);

} // namespace ontogauge::rdf::query
