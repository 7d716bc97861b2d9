#pragma once

#include "engine/owl/test.h"
#include "engine/rdf/term_table.h"

#include <span>

namespace ontogauge {

/// Is `result` what the function of a Computed test gives for these arguments and for the test's own?
[[nodiscard]] bool isResultOf(const TermTable& terms, const Test& test, std::span<const TermId> arguments,
                              TermId result);

/// Do these values, which may repeat, give the limit of an Aggregate test?
[[nodiscard]] bool meetsAggregate(const TermTable& terms, const Test& test, std::span<const TermId> values);

} // namespace ontogauge
