#include "engine/rdf/query/expressions/expressions.h"

#include "engine/base/text.h"
#include "engine/rdf/query/expressions/aggregates.h"
#include "engine/rdf/query/expressions/comparison.h"
#include "engine/rdf/query/expressions/nodes.h"

namespace ontogauge::rdf::query {
namespace {

void requireArity(const ExpressionContext& context, const Expression& call, std::size_t least, std::size_t most)
{
    const std::size_t count = call.arguments.size();
    if (count < least || count > most)
        context.refuse(call.position, Text::tr("The function <%1> cannot be called with %n {argument|arguments}.",
                                               nullptr, static_cast<std::ptrdiff_t>(count))
                                          .with(call.term.text));
}

NodePointer extensionNode(ExpressionContext& context, const Expression& call, NodeList arguments)
{
    if (const std::string name = prefixedFunctionName(call.term.text); name == "fn:matches" || name == "fn:replace") {
        const std::size_t least = name == "fn:matches" ? 2 : 3;
        requireArity(context, call, least, least + 1);
        return regexNode(context, least == 2 ? Function::Regex : Function::Replace, std::move(arguments),
                         call.position);
    }
    const FunctionDefinition* const function = findFunction(call.term.text);
    if (function == nullptr)
        context.refuse(call.position, Text::tr("The function <%1> is unknown.").with(call.term.text));
    requireArity(context, call, function->leastArguments, function->mostArguments);
    return callNode(context, *function, std::move(arguments), call);
}

NodePointer keywordNode(ExpressionContext& context, const Expression& call, NodeList arguments)
{
    if (call.function == Function::Regex || call.function == Function::Replace)
        return regexNode(context, call.function, std::move(arguments), call.position);
    if (const FunctionDefinition* const function = findFunction(call.function))
        return callNode(context, *function, std::move(arguments), call);
    return operatorNode(context, call.function, std::move(arguments));
}

NodePointer compileNode(ExpressionContext& context, const Expression& expression,
                        const Expressions::ExistsCompiler& compileExists)
{
    switch (expression.kind) {
    case Expression::Kind::Constant: return constantNode(context, context.values.itemOf(expression.term));
    case Expression::Kind::Lookup: return variableNode(context, expression.variable);
    case Expression::Kind::Exists: return existsNode(context, compileExists(*expression.pattern));
    case Expression::Kind::Call:
    case Expression::Kind::Extension: break;
    }
    NodeList arguments;
    arguments.reserve(expression.arguments.size());
    for (const Expression& argument : expression.arguments)
        arguments.push_back(compileNode(context, argument, compileExists));
    const bool isExtension = expression.kind == Expression::Kind::Extension;
    const auto& custom = context.values.session().functions;
    if (const auto found = custom.find(expression.term.text); isExtension && found != custom.end())
        return customCallNode(context, found->second, std::move(arguments));

    const bool isConstant = !isVolatile(expression) && std::ranges::all_of(arguments, &ExpressionNode::isConstant);
    NodePointer node = isExtension ? extensionNode(context, expression, std::move(arguments))
                                   : keywordNode(context, expression, std::move(arguments));
    return isConstant ? constantNode(context, node->evaluate({})) : std::move(node);
}

} // namespace

struct Expressions::State {
    ExpressionContext context;
};

Expressions::Expressions(Session& session, std::string base, std::string file)
    : m_state(std::make_unique<State>(State{ExpressionContext{TermValues(session), std::move(base), std::move(file)}}))
{
}

Expressions::~Expressions() = default;

std::unique_ptr<CompiledExpression> Expressions::compile(const Expression& expression,
                                                         const ExistsCompiler& compileExists)
{
    return compileNode(m_state->context, expression, compileExists);
}

std::unique_ptr<Accumulator> Expressions::accumulator(const Aggregate& aggregate)
{
    return makeAccumulator(aggregate, m_state->context.values);
}

void Expressions::sort(std::vector<TermId>& terms)
{
    TermValues& values = m_state->context.values;
    Budget& budget = values.session().budget;
    MemoryCharge memory(budget);
    memory.add(terms.size() * (sizeof(Item) + sizeof(void*)));
    std::vector<Item> items;
    items.reserve(terms.size());
    std::vector<const Item*> order;
    order.reserve(terms.size());
    for (const TermId term : terms) {
        budget.tick();
        order.push_back(&items.emplace_back(values.valueOf(term)));
    }
    std::ranges::sort(order, [&](const Item* a, const Item* b) {
        budget.tick();
        return sortsBefore(*a, *b, values.table());
    });
    std::ranges::transform(order, terms.begin(), &Item::term);
}

void Expressions::nextSolution()
{
    m_state->context.blanks.clear();
}

bool isVolatile(const Expression& expression)
{
    std::optional<Function> function;
    if (expression.kind == Expression::Kind::Call)
        function = expression.function;
    else if (expression.kind == Expression::Kind::Extension)
        if (const FunctionDefinition* const definition = findFunction(expression.term.text))
            function = definition->keyword;
    return function == Function::Rand || function == Function::Uuid || function == Function::StrUuid ||
           function == Function::BNode;
}

} // namespace ontogauge::rdf::query
