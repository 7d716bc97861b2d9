#pragma once

#include "engine/validation/check/matcher.h"

namespace ontogauge::validation {

/// Why a match is vacuous: `only`, `max` and a comparison all hold of an object that has no values to test.
struct Absence {
    TermId holder;    ///< The node that has no value: the one that matches, or one of its values.
    const Expr* test; ///< The part of the expression that had nothing to test.
};

/// Returns those of the nodes that match the expression only vacuously. All of `matching` must match it. What asks for
/// absence outright, such as `p max 0` or `not (p some C)`, does not count.
[[nodiscard]] IdMap<TermId, Absence> vacuousMatches(const Matcher& matcher, ExprId id, Reading reading,
                                                    const Nodes& matching);

/// Returns the paths of the test along which the holder has no value.
[[nodiscard]] std::vector<Path> emptyPaths(const Matcher& matcher, const Absence& absence, Reading reading);

} // namespace ontogauge::validation
