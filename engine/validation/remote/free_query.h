#pragma once

#include "engine/rdf/graph/graph.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation::sparql {

/// A user's SELECT query, split up so that it can be nested as a subquery.
struct FreeQuery {
    std::string prologue; ///< Its BASE and PREFIX lines, plus those for known prefixes that it does not declare.
    std::string select;   ///< Without comments.
    std::string variable; ///< The first variable that it selects.
};

/// Throws InputError for anything but a SELECT that only reads the store: no update, no SERVICE, no procedure.
[[nodiscard]] FreeQuery readFreeQuery(std::string_view text, std::span<const Prefix> prefixes);

} // namespace ontogauge::validation::sparql
