#pragma once

#include "engine/owl/model/component.h"
#include "engine/rdf/graph/term_table.h"
#include "engine/validation/layer.h"

#include <span>

namespace ontogauge::validation {

/// True if a Computed component's function gives `result` for `arguments` and the constants in `component.texts`.
[[nodiscard]] bool isResultOf(const TermTable& terms, const Component& component, std::span<const TermId> arguments,
                              TermId result);

/// True if an Aggregate component's function, such as SUM, gives its `limit` for this multiset of values.
[[nodiscard]] bool meetsAggregate(const TermTable& terms, const Component& component, std::span<const TermId> values);

} // namespace ontogauge::validation
