#include "engine/rdf/query/parser/building.h"

namespace ontogauge::rdf::query::building {
namespace {

void addInScope(const GraphPattern& pattern, std::set<Variable>& variables)
{
    const auto add = [&](const PatternTerm& term) {
        if (const auto* variable = std::get_if<Variable>(&term))
            variables.insert(*variable);
    };
    variables.insert(pattern.variables.begin(), pattern.variables.end());
    for (const TriplePattern& triple : pattern.triples) {
        add(triple.subject);
        add(triple.predicate);
        add(triple.object);
    }
    for (const Aggregate& aggregate : pattern.aggregates)
        variables.insert(aggregate.result);
    if (pattern.kind == GraphPattern::Kind::Graph)
        add(pattern.graph);
    if (pattern.kind == GraphPattern::Kind::Minus)
        addInScope(pattern.operands.front(), variables);
    else if (pattern.kind != GraphPattern::Kind::Project && pattern.kind != GraphPattern::Kind::Group)
        for (const GraphPattern& operand : pattern.operands)
            addInScope(operand, variables);
}

} // namespace

GraphPattern over(GraphPattern::Kind kind, GraphPattern operand)
{
    GraphPattern pattern{.kind = kind, .position = operand.position};
    pattern.operands.push_back(std::move(operand));
    return pattern;
}

GraphPattern join(GraphPattern left, GraphPattern right)
{
    const auto isEmpty = [](const GraphPattern& pattern) {
        return pattern.kind == GraphPattern::Kind::Basic && pattern.triples.empty();
    };
    if (isEmpty(right))
        return left;
    if (isEmpty(left))
        return right;
    if (left.kind != GraphPattern::Kind::Join)
        left = over(GraphPattern::Kind::Join, std::move(left));
    if (right.kind == GraphPattern::Kind::Join)
        std::ranges::move(right.operands, std::back_inserter(left.operands));
    else
        left.operands.push_back(std::move(right));
    return left;
}

GraphPattern filter(GraphPattern pattern, std::vector<Expression> conditions)
{
    if (conditions.empty())
        return pattern;
    GraphPattern filtered = over(GraphPattern::Kind::Filter, std::move(pattern));
    filtered.position = conditions.front().position;
    filtered.expressions = std::move(conditions);
    return filtered;
}

GraphPattern extend(GraphPattern pattern, Variable variable, Expression expression)
{
    GraphPattern extended = over(GraphPattern::Kind::Extend, std::move(pattern));
    extended.position = expression.position;
    extended.variables = {variable};
    extended.expressions.push_back(std::move(expression));
    return extended;
}

Expression lookup(Variable variable, Position position)
{
    return {.kind = Expression::Kind::Lookup, .variable = variable, .position = position};
}

std::set<Variable> inScope(const GraphPattern& pattern)
{
    std::set<Variable> variables;
    addInScope(pattern, variables);
    return variables;
}

} // namespace ontogauge::rdf::query::building
