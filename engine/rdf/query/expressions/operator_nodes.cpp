#include "engine/rdf/query/expressions/comparison.h"
#include "engine/rdf/query/expressions/nodes.h"

namespace ontogauge::rdf::query {
namespace {

/// Makes a condition of a function from a row to a Truth.
template <typename Test>
NodePointer conditionNode(ExpressionContext& context, Test decide)
{
    class Condition final : public ConditionNode {
    public:
        Condition(ExpressionContext& shared, Test how) : ConditionNode(shared), m_decide(std::move(how)) {}

        Truth test(Row row) override { return m_decide(row); }

    private:
        Test m_decide;
    };
    return std::make_unique<Condition>(context, std::move(decide));
}

NodePointer negationNode(ExpressionContext& context, NodePointer operand)
{
    return conditionNode(context, [operand = std::move(operand)](Row row) { return negated(operand->test(row)); });
}

/// `decisive` is True for `||` and False for `&&`. It outweighs an error.
NodePointer junctionNode(ExpressionContext& context, Truth decisive, NodeList operands)
{
    return conditionNode(context, [decisive, operands = std::move(operands)](Row row) {
        Truth result = negated(decisive);
        for (const NodePointer& operand : operands) {
            const Truth truth = operand->test(row);
            if (truth == decisive)
                return truth;
            if (truth == Truth::Error)
                result = truth;
        }
        return result;
    });
}

/// Whether the first operand equals any of the others: IN, and `=`.
NodePointer membershipNode(ExpressionContext& context, NodeList operands)
{
    return conditionNode(context, [&values = context.values, operands = std::move(operands)](Row row) {
        const auto isResource = [&](TermId term) { return values.table().isIri(term) || values.table().isBlank(term); };
        const TermId term = operands.front()->knownTerm(row);
        std::optional<Item> item;
        Truth result = Truth::False;
        for (const NodePointer& member : std::span(operands).subspan(1)) {
            const TermId other = member->knownTerm(row);
            if (term != noTerm && other != noTerm && (isResource(term) || isResource(other))) {
                if (term == other)
                    return Truth::True;
                continue;
            }
            if (!item)
                item = operands.front()->parsed(row);
            const Truth truth = areEqual(*item, member->parsed(row), values);
            if (truth == Truth::True)
                return truth;
            if (truth == Truth::Error)
                result = truth;
        }
        return result;
    });
}

NodePointer orderNode(ExpressionContext& context, Function function, NodeList operands)
{
    return conditionNode(context, [&values = context.values, function, operands = std::move(operands)](Row row) {
        const std::optional<std::partial_ordering> order =
            compareItems(operands[0]->parsed(row), operands[1]->parsed(row), values);
        if (!order)
            return Truth::Error;
        return truthOf(function == Function::Less          ? std::is_lt(*order)
                       : function == Function::Greater     ? std::is_gt(*order)
                       : function == Function::LessOrEqual ? std::is_lteq(*order)
                                                           : std::is_gteq(*order));
    });
}

NodePointer kindTestNode(ExpressionContext& context, TermKind kind, NodePointer operand)
{
    return conditionNode(context, [&values = context.values, kind, operand = std::move(operand)](Row row) {
        if (const TermId term = operand->knownTerm(row); term != noTerm)
            return truthOf(values.table().kind(term) == kind);
        const Item item = operand->evaluate(row);
        if (item.isError())
            return Truth::Error;
        if (item.term != noTerm)
            return truthOf(values.table().kind(item.term) == kind);
        return truthOf(kind == (item.isLiteral() ? TermKind::Literal : TermKind::Iri));
    });
}

NodePointer boundNode(ExpressionContext& context, NodePointer operand)
{
    return conditionNode(context,
                         [operand = std::move(operand)](Row row) { return truthOf(operand->value(row) != noTerm); });
}

class IfNode final : public ExpressionNode {
public:
    IfNode(ExpressionContext& context, NodeList operands) : ExpressionNode(context), m_operands(std::move(operands)) {}

    Item evaluate(Row row) override
    {
        const Truth truth = m_operands[0]->test(row);
        return truth == Truth::Error ? Item() : m_operands[truth == Truth::True ? 1 : 2]->evaluate(row);
    }

private:
    NodeList m_operands;
};

class CoalesceNode final : public ExpressionNode {
public:
    CoalesceNode(ExpressionContext& context, NodeList operands)
        : ExpressionNode(context), m_operands(std::move(operands))
    {
    }

    Item evaluate(Row row) override
    {
        for (const NodePointer& operand : m_operands)
            if (Item item = operand->evaluate(row); !item.isError())
                return item;
        return {};
    }

private:
    NodeList m_operands;
};

} // namespace

NodePointer existsNode(ExpressionContext& context, std::function<bool()> hasSolution)
{
    return conditionNode(context, [hasSolution = std::move(hasSolution)](Row) { return truthOf(hasSolution()); });
}

NodePointer operatorNode(ExpressionContext& context, Function function, NodeList arguments)
{
    using enum Function;
    if (function == Or || function == And)
        return junctionNode(context, truthOf(function == Or), std::move(arguments));
    if (function == Not)
        return negationNode(context, std::move(arguments[0]));
    if (function == Equal || function == In)
        return membershipNode(context, std::move(arguments));
    if (function == NotEqual || function == NotIn)
        return negationNode(context, membershipNode(context, std::move(arguments)));
    if (function == Less || function == Greater || function == LessOrEqual || function == GreaterOrEqual)
        return orderNode(context, function, std::move(arguments));
    if (function == IsIri || function == IsBlank)
        return kindTestNode(context, function == IsIri ? TermKind::Iri : TermKind::Blank, std::move(arguments[0]));
    if (function == IsLiteral || function == IsTriple)
        return kindTestNode(context, function == IsLiteral ? TermKind::Literal : TermKind::TripleTerm,
                            std::move(arguments[0]));
    if (function == Bound)
        return boundNode(context, std::move(arguments[0]));
    if (function == If)
        return std::make_unique<IfNode>(context, std::move(arguments));
    return std::make_unique<CoalesceNode>(context, std::move(arguments));
}

} // namespace ontogauge::rdf::query
