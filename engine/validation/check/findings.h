#pragma once

#include "engine/validation/check/matcher.h"

namespace ontogauge::validation {

/// A tree that says why one node does or does not match an expression. Offending values, messages and explanations are
/// all derived from it.
struct Finding {
    enum class Kind : std::uint8_t {
        Whole,    ///< A leaf. For a constraint component, `others` holds the offending values.
        All,      ///< An intersection. If it fails, `parts` holds only the operands that fail.
        Any,      ///< A union. If it holds, `parts` has only the operands that hold.
        Negation, ///< A complement. `parts` holds the finding for its operand.
        Defined,  ///< The node is in this defined class, and must also match one of the definitions in `parts`.
        AtLeast,  ///< `fitting` needs at least `count` values. `others` holds the values that do not qualify.
        AtMost,   ///< `fitting` may have at most `count` values.
        Only      ///< A universal restriction. `others` holds the values outside its filler.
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

/// Returns the offending values: those outside an `only`, those counted by an exceeded `max`, and those that satisfy a
/// forbidden `some`. `wanted` says whether the expression should have matched.
[[nodiscard]] Nodes valuesAtFault(const Finding& finding, bool wanted);

/// Returns the offending values of many nodes at once, as (node, value) pairs. If `wanted`, all of `nodes` must fail
/// the expression; otherwise all must match it.
[[nodiscard]] PairSet valuesAtFault(const Matcher& matcher, const Nodes& nodes, ExprId id, Reading reading,
                                    bool wanted);

} // namespace ontogauge::validation
