#pragma once

#include "engine/rdf/query/algebra.h"

#include <functional>

namespace ontogauge::rdf::query {

/// Visits each pattern and each expression of a query, those inside EXISTS included, parents first.
struct AlgebraWalk {
    void operator()(const GraphPattern& pattern) const
    {
        if (onPattern)
            onPattern(pattern);
        for (const GraphPattern& operand : pattern.operands)
            (*this)(operand);
        for (const Expression& expression : pattern.expressions)
            (*this)(expression);
        for (const OrderCondition& condition : pattern.order)
            (*this)(condition.expression);
        for (const Aggregate& aggregate : pattern.aggregates)
            if (aggregate.argument)
                (*this)(*aggregate.argument);
    }

    void operator()(const Expression& expression) const
    {
        if (onExpression)
            onExpression(expression);
        for (const Expression& argument : expression.arguments)
            (*this)(argument);
        if (expression.pattern)
            (*this)(*expression.pattern);
    }

    std::function<void(const GraphPattern&)> onPattern;
    std::function<void(const Expression&)> onExpression;
};

} // namespace ontogauge::rdf::query
