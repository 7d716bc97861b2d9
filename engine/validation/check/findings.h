#pragma once

#include "engine/validation/check/matcher.h"

namespace ontogauge::validation {

/// Why one node does or does not match an expression, part by part. Values at fault, sentences and explanations are
/// all read off this.
struct Finding {
    enum class Kind : std::uint8_t {
        Whole,    ///< It has no parts to look into. `others` are the values that a component blames.
        All,      ///< Every one of `parts` is needed. If it does not hold, only those that fail are listed.
        Any,      ///< One of `parts` is needed. If it holds, only those that do are listed.
        Negation, ///< `parts` has the opposite finding.
        Defined,  ///< The node is in this class, and `parts` are its definitions, of which one is needed.
        AtLeast,  ///< `fitting` against `count`; `others` are the values that do not count.
        AtMost,   ///< `fitting` against `count`.
        Only      ///< `others` are the values that break it.
    };

    Kind kind = Kind::Whole;
    ExprId expression = noExpr;
    Reading reading = Reading::Known;
    bool holds = false;
    std::uint32_t count = 0;
    Nodes fitting;
    Nodes others;
    std::vector<Finding> parts;
};

[[nodiscard]] Finding examine(const Matcher& matcher, TermId node, ExprId id, Reading reading);

/// The values that break an `only`, those under a broken `max`, and those that meet a `some` that must not hold.
/// `wanted` is whether the finding should have held.
[[nodiscard]] Nodes valuesAtFault(const Finding& finding, bool wanted);

/// The same for many nodes at once, as each node with each of its values. If the expression is `wanted`, none of the
/// nodes may match it; and otherwise all must.
[[nodiscard]] PairSet valuesAtFault(const Matcher& matcher, const Nodes& nodes, ExprId id, Reading reading,
                                    bool wanted);

} // namespace ontogauge::validation
