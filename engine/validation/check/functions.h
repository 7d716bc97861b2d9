#pragma once

#include "engine/owl/model/component.h"
#include "engine/rdf/graph/term_table.h"
#include "engine/validation/layer.h"

#include <span>

namespace ontogauge::validation {

/// Is `result` what the function of a Computed component gives for these arguments and for the component's own?
[[nodiscard]] bool isResultOf(const TermTable& terms, const Component& component, std::span<const TermId> arguments,
                              TermId result);

/// Do these values, which may repeat, give the limit of an Aggregate component?
[[nodiscard]] bool meetsAggregate(const TermTable& terms, const Component& component, std::span<const TermId> values);

} // namespace ontogauge::validation
