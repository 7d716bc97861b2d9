#pragma once

#include "engine/rdf/query/expressions/expressions.h"
#include "engine/rdf/query/expressions/functions.h"

namespace ontogauge::rdf::query {

/// A node of a compiled expression. It keeps its last result, so it must not be evaluated from within itself.
class ExpressionNode : public CompiledExpression {
public:
    explicit ExpressionNode(ExpressionContext& context) : m_context(context) {}

    /// A typed literal may be left unparsed.
    [[nodiscard]] virtual Item evaluate(Row row) = 0;
    /// The effective boolean value.
    [[nodiscard]] virtual Truth test(Row row) { return values().effectiveBooleanValue(evaluate(row)); }
    [[nodiscard]] virtual bool isConstant() const { return false; }

    [[nodiscard]] TermId value(Row row) override { return values().termOf(evaluate(row)); }
    [[nodiscard]] bool holds(Row row) final { return test(row) == Truth::True; }

    [[nodiscard]] Item parsed(Row row)
    {
        Item item = evaluate(row);
        values().parse(item);
        return item;
    }
    /// The term of a variable or a constant, with no look at its text. `noTerm` if only `evaluate` can tell.
    [[nodiscard]] TermId knownTerm(Row row) const { return m_variable != noVariable ? row[m_variable] : m_term; }

protected:
    [[nodiscard]] TermValues& values() const { return m_context.values; }

    ExpressionContext& m_context;
    Variable m_variable = noVariable;
    TermId m_term = noTerm;
};

/// A node whose value is a boolean.
class ConditionNode : public ExpressionNode {
public:
    using ExpressionNode::ExpressionNode;

    [[nodiscard]] Item evaluate(Row row) final { return Item::boolean(test(row)); }
    [[nodiscard]] Truth test(Row row) override = 0;
};

using NodePointer = std::unique_ptr<ExpressionNode>;
using NodeList = std::vector<NodePointer>;

// nodes.cpp
[[nodiscard]] NodePointer variableNode(ExpressionContext& context, Variable variable);
/// Copies the text of the item.
[[nodiscard]] NodePointer constantNode(ExpressionContext& context, const Item& item);
[[nodiscard]] NodePointer callNode(ExpressionContext& context, const FunctionDefinition& function, NodeList arguments,
                                   const Expression& source);
[[nodiscard]] NodePointer customCallNode(ExpressionContext& context, const CustomFunction& function,
                                         NodeList arguments);

// operator_nodes.cpp
[[nodiscard]] NodePointer existsNode(ExpressionContext& context, std::function<bool()> hasSolution);
/// For the logical and comparison operators, IN, BOUND, IF, COALESCE and the tests of a term's kind.
[[nodiscard]] NodePointer operatorNode(ExpressionContext& context, Function function, NodeList arguments);

// regex_nodes.cpp
/// For REGEX and REPLACE. Throws NotRunnable if a constant pattern or flags are not valid.
[[nodiscard]] NodePointer regexNode(ExpressionContext& context, Function function, NodeList arguments,
                                    Position position);

} // namespace ontogauge::rdf::query
