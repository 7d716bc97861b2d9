#include "engine/rdf/query/expressions/nodes.h"

namespace ontogauge::rdf::query {
namespace {

class VariableNode final : public ExpressionNode {
public:
    VariableNode(ExpressionContext& context, Variable variable) : ExpressionNode(context) { m_variable = variable; }

    Item evaluate(Row row) override { return values().itemOf(row[m_variable]); }
    TermId value(Row row) override { return row[m_variable]; }
};

class ConstantNode final : public ExpressionNode {
public:
    ConstantNode(ExpressionContext& context, const Item& item)
        : ExpressionNode(context), m_text(context.values.session().budget), m_item(item)
    {
        m_item.text = m_text.keep(item.text);
        values().parse(m_item);
        m_term = m_item.term;
    }

    Item evaluate(Row /*row*/) override { return m_item; }
    TermId value(Row /*row*/) override { return m_term = m_item.term = values().termOf(m_item); }
    [[nodiscard]] bool isConstant() const override { return true; }

private:
    TextBuffer m_text;
    Item m_item;
};

class CallNode final : public ExpressionNode {
public:
    CallNode(ExpressionContext& context, const FunctionDefinition& function, NodeList arguments,
             const Expression& source)
        : ExpressionNode(context),
          m_function(function),
          m_arguments(std::move(arguments)),
          m_items(m_arguments.size()),
          m_buffer(context.values.session().budget),
          m_iri(source.term.text),
          m_call{m_items, context, m_buffer, m_iri, source.position}
    {
    }

    Item evaluate(Row row) override
    {
        constexpr std::size_t slowText = 1U << 16U;
        for (std::size_t i = 0; i < m_items.size(); ++i) {
            m_items[i] = m_arguments[i]->evaluate(row);
            if (m_items[i].isError())
                return {};
            if (m_function.takes == FunctionDefinition::Takes::Values)
                values().parse(m_items[i]);
            if (m_items[i].text.size() > slowText)
                values().session().budget.poll();
        }
        return m_function.apply(m_call);
    }

private:
    const FunctionDefinition& m_function;
    NodeList m_arguments;
    std::vector<Item> m_items;
    TextBuffer m_buffer;
    std::string m_iri;
    Invocation m_call;
};

class CustomCallNode final : public ExpressionNode {
public:
    CustomCallNode(ExpressionContext& context, const CustomFunction& function, NodeList arguments)
        : ExpressionNode(context), m_function(function), m_arguments(std::move(arguments)), m_terms(m_arguments.size())
    {
    }

    Item evaluate(Row row) override { return values().itemOf(value(row)); }
    TermId value(Row row) override
    {
        for (std::size_t i = 0; i < m_terms.size(); ++i)
            m_terms[i] = m_arguments[i]->value(row);
        return m_function(m_terms);
    }

private:
    const CustomFunction& m_function;
    NodeList m_arguments;
    std::vector<TermId> m_terms;
};

} // namespace

NodePointer variableNode(ExpressionContext& context, Variable variable)
{
    return std::make_unique<VariableNode>(context, variable);
}

NodePointer constantNode(ExpressionContext& context, const Item& item)
{
    return std::make_unique<ConstantNode>(context, item);
}

NodePointer callNode(ExpressionContext& context, const FunctionDefinition& function, NodeList arguments,
                     const Expression& source)
{
    return std::make_unique<CallNode>(context, function, std::move(arguments), source);
}

NodePointer customCallNode(ExpressionContext& context, const CustomFunction& function, NodeList arguments)
{
    return std::make_unique<CustomCallNode>(context, function, std::move(arguments));
}

} // namespace ontogauge::rdf::query
