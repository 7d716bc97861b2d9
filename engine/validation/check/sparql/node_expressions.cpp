#include "engine/validation/check/sparql/node_expressions.h"

#include "engine/base/text.h"

namespace ontogauge::validation {

void NodeExpressions::refuse(const NodeExpression& expression, std::string message) const
{
    throw query::NotRunnable(m_matcher.closure().ontology().graph->diagnostic(Diagnostic::Level::Error,
                                                                              expression.place, std::move(message)));
}

Nodes NodeExpressions::inputOf(const NodeExpression& expression, TermId focus)
{
    Nodes nodes = evaluate(expression.operands.front(), focus);
    const auto isNew = [this](TermId node) { return node >= m_matcher.closure().terms().size(); };
    // A term that is in no statement has no values.
    if (expression.kind == NodeExpression::Kind::Path && expression.path.isStep())
        std::erase_if(nodes, isNew);
    for (TermId& node : nodes) {
        if (isNew(node))
            refuse(expression, Text::tr("A shape or a path cannot be applied to %1, which is computed and in no file.")
                                   .with(m_session.terms.table().nTriples(node)));
        node = m_matcher.nodeFor(node, m_reading);
    }
    sortIds(nodes);
    return nodes;
}

/// Returns `SELECT (function(?0, ?1…) AS ?result) {}`, so that casts and SHACL functions are called alike.
query::PreparedQuery& NodeExpressions::callerOf(const NodeExpression& expression)
{
    if (const auto known = m_callers.find(&expression); known != m_callers.end())
        return known->second;
    using PatternKind = query::GraphPattern::Kind;
    const Location at = m_matcher.closure().ontology().graph->locate(expression.place);
    query::Query caller{.file = at.file};
    query::Expression call{.kind = query::Expression::Kind::Extension, .position = {at.line, 0}};
    call.term = Node::of(m_matcher.closure().terms(), expression.term);
    for (query::Variable argument = 0; argument < expression.operands.size(); ++argument) {
        caller.variables.push_back(std::to_string(argument));
        call.arguments.push_back({.kind = query::Expression::Kind::Lookup, .variable = argument});
    }
    const std::vector<std::string> arguments = caller.variables;
    caller.columns = {size32(arguments)};
    caller.variables.emplace_back("result");
    query::GraphPattern extend{.kind = PatternKind::Extend, .variables = caller.columns};
    extend.operands.emplace_back();
    extend.expressions.push_back(std::move(call));
    caller.pattern = {.kind = PatternKind::Project, .variables = caller.columns};
    caller.pattern.operands.push_back(std::move(extend));
    return m_callers.try_emplace(&expression, caller, m_session, arguments).first->second;
}

/// Calls the function with each combination of the arguments' nodes. An argument with none is unbound.
Nodes NodeExpressions::call(const NodeExpression& expression, TermId focus)
{
    query::PreparedQuery& caller = callerOf(expression);
    std::vector<Nodes> choices;
    for (const NodeExpression& operand : expression.operands)
        if (choices.emplace_back(evaluate(operand, focus)).empty())
            choices.back().push_back(noTerm);
    IdSet<TermId> found;
    const auto take = [&](query::Row row) {
        if (row.front() != noTerm)
            found.insert(row.front());
        return true;
    };
    std::vector<std::size_t> chosen(choices.size());
    Nodes arguments(choices.size());
    for (bool more = true; more;) {
        m_session.budget.tick();
        for (std::size_t i = 0; i < choices.size(); ++i)
            arguments[i] = choices[i][chosen[i]];
        caller.select(take, arguments);
        more = false;
        for (std::size_t i = 0; i < choices.size() && !more; ++i) {
            chosen[i] = (chosen[i] + 1) % choices[i].size();
            more = chosen[i] != 0;
        }
    }
    Nodes nodes(found.begin(), found.end());
    sortIds(nodes);
    return nodes;
}

Nodes NodeExpressions::evaluate(const NodeExpression& expression, TermId focus)
{
    using Kind = NodeExpression::Kind;
    m_session.budget.tick();
    switch (expression.kind) {
    case Kind::Focus: return {focus};
    case Kind::Constant: return {expression.term};
    case Kind::Path: return m_matcher.along(expression.path, m_reading, inputOf(expression, focus));
    case Kind::Filter: return m_matcher.select(expression.shape, m_reading, inputOf(expression, focus));
    case Kind::Function: return call(expression, focus);
    case Kind::Unknown: refuse(expression, Text::tr("This kind of node expression is not supported.").str());
    case Kind::Intersection:
    case Kind::Union: break;
    }
    std::optional<Nodes> found;
    for (const NodeExpression& operand : expression.operands) {
        const Nodes own = evaluate(operand, focus);
        found = !found ? own : expression.kind == Kind::Union ? setUnion(*found, own) : within(*found, own);
    }
    return found.value_or(Nodes());
}

} // namespace ontogauge::validation
