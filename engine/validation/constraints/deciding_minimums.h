#pragma once

#include "engine/owl/model/expression.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// The n of each `min n` that decides a `some` or a cardinality; none for any other expression. `max n` holds where
/// `min n+1` does not.
[[nodiscard]] inline std::vector<std::uint32_t> decidingMinimums(const Expr& e)
{
    std::vector<std::uint32_t> counts;
    if (e.kind == ExprKind::Some || e.kind == ExprKind::Min || e.kind == ExprKind::Exactly)
        counts.push_back(e.kind == ExprKind::Some ? 1 : e.count);
    if (e.kind == ExprKind::Max || e.kind == ExprKind::Exactly)
        counts.push_back(e.count + 1);
    return counts;
}

} // namespace ontogauge::validation
