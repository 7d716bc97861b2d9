#pragma once

#include "engine/rdf/query/algebra.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// Throws InputError, with the place, if a query does what SHACL forbids where variables are pre-bound (appendix A):
/// MINUS, VALUES, `AS` with a pre-bound variable, or a subquery that does not return `$this`.
void refuseWhatPrebindingForbids(const query::Query& query, std::span<const std::string> prebound);
/// Of those, refuses only `AS` with a pre-bound variable.
void refuseAssignments(const query::Query& query, std::span<const std::string> prebound);

/// The IRIs of the functions that a query calls, each once.
[[nodiscard]] std::vector<std::string> functionsCalledBy(const query::Query& query);
/// True if it calls a built-in function that may give another value each time, such as UUID().
[[nodiscard]] bool callsVolatileFunction(const query::Query& query);

} // namespace ontogauge::validation
