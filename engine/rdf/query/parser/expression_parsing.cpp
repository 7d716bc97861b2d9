// Expressions and aggregates.

#include "engine/rdf/query/parser/building.h"
#include "engine/rdf/query/parser/built_ins.h"
#include "engine/rdf/query/parser/query_parser.h"

#include <utility>

namespace ontogauge::rdf::query {
namespace {

/// A call with its first argument.
Expression operationOn(Function function, Position position, Expression first)
{
    Expression call{.kind = Expression::Kind::Call, .function = function, .position = position};
    call.arguments.push_back(std::move(first));
    return call;
}

std::string argumentCountMessage(const FunctionSyntax& syntax)
{
    if (syntax.fewestArguments != syntax.mostArguments)
        return Text::tr("%1 takes %2 or %3 arguments.").with(syntax.name, syntax.fewestArguments, syntax.mostArguments);
    return Text::tr("%1 takes %n {argument|arguments}.", nullptr, static_cast<std::ptrdiff_t>(syntax.mostArguments))
        .with(syntax.name);
}

} // namespace

Expression QueryParser::expression()
{
    Expression all = conjunction();
    if (is("||"))
        all = operationOn(Function::Or, position(), std::move(all));
    while (take("||"))
        all.arguments.push_back(conjunction());
    return all;
}

Expression QueryParser::conjunction()
{
    const auto operand = [this] { return measured(Stacking::Beside, [this] { return comparison(); }); };
    Expression all = operand();
    if (is("&&"))
        all = operationOn(Function::And, position(), std::move(all));
    while (take("&&"))
        all.arguments.push_back(operand());
    return all;
}

Expression QueryParser::comparison()
{
    static constexpr std::array<std::pair<std::string_view, Function>, 6> operators{{{"=", Function::Equal},
                                                                                     {"!=", Function::NotEqual},
                                                                                     {"<", Function::Less},
                                                                                     {">", Function::Greater},
                                                                                     {"<=", Function::LessOrEqual},
                                                                                     {">=", Function::GreaterOrEqual}}};
    Expression left = sum();
    const Position at = position();
    for (const auto& [spelling, function] : operators) {
        if (take(spelling)) {
            left = operationOn(function, at, std::move(left));
            left.arguments.push_back(sum());
            return left;
        }
    }
    if (is("IN") || is("NOT")) {
        left = operationOn(take("NOT") ? Function::NotIn : Function::In, at, std::move(left));
        expect("IN");
        std::ranges::move(arguments(), std::back_inserter(left.arguments));
    }
    return left;
}

Expression QueryParser::sum()
{
    Expression left = product();
    while ((kind() == Kind::Punctuation || kind() == Kind::Number) &&
           (text().starts_with('+') || text().starts_with('-'))) {
        left = operationOn(text().starts_with('+') ? Function::Add : Function::Subtract, position(), std::move(left));
        if (kind() == Kind::Number)
            takeSign();
        else
            take();
        left.arguments.push_back(product());
        deepen();
    }
    return left;
}

Expression QueryParser::product()
{
    Expression left = unary();
    while (is("*") || is("/")) {
        left = operationOn(is("*") ? Function::Multiply : Function::Divide, position(), std::move(left));
        take();
        left.arguments.push_back(unary());
        deepen();
    }
    return left;
}

Expression QueryParser::unary()
{
    if (!is("!") && !is("+") && !is("-"))
        return primary();
    const Function function = is("!") ? Function::Not : is("+") ? Function::UnaryPlus : Function::UnaryMinus;
    const Position at = position();
    take();
    return operationOn(function, at, primary());
}

Expression QueryParser::primary()
{
    const Position at = position();
    if (is("("))
        return bracketed();
    if (kind() == Kind::Variable)
        return building::lookup(variable(), at);
    if (!atConstant()) {
        if (!atCall())
            expected(Text::tr("A variable, a value or a function must come here.").str());
        return call();
    }
    Expression value{.position = at};
    value.term = constant();
    if (value.term.kind == TermKind::Iri && is("(")) {
        value.kind = Expression::Kind::Extension;
        value.arguments = arguments();
    }
    return value;
}

Expression QueryParser::bracketed()
{
    expect("(");
    Expression inner = expression();
    if (!take(")"))
        expected(Text::tr("An operator or the ) that closes the expression must come here.").str());
    return inner;
}

bool QueryParser::atCall() const
{
    return isIri() || is("EXISTS") || is("NOT") ||
           (kind() == Kind::Word && (functionCalled(text()) != nullptr || aggregateCalled(text())));
}

Expression QueryParser::constraint()
{
    if (is("("))
        return bracketed();
    if (!atCall())
        expected(Text::tr("An expression in brackets or a function must come here.").str());
    Expression called = primary();
    if (called.kind == Expression::Kind::Constant)
        expect("(");
    return called;
}

Expression QueryParser::call()
{
    if (is("EXISTS") || is("NOT"))
        return exists();
    if (const std::optional<Aggregate::Kind> which = aggregateCalled(text()))
        return aggregate(*which);
    const FunctionSyntax& syntax = *functionCalled(text());
    const Mark name = mark();
    Expression called{.kind = Expression::Kind::Call, .function = syntax.function, .position = position()};
    take();
    if (syntax.function == Function::Bound) {
        expect("(");
        const Position at = position();
        called.arguments.push_back(building::lookup(variable(), at));
        expect(")");
        return called;
    }
    called.arguments = arguments();
    if (called.arguments.size() < syntax.fewestArguments || called.arguments.size() > syntax.mostArguments)
        fail(name, argumentCountMessage(syntax));
    return called;
}

Expression QueryParser::exists()
{
    const Position at = position();
    const bool isNegated = take("NOT");
    expect("EXISTS");
    const std::size_t block = m_block;
    Expression test{.kind = Expression::Kind::Exists, .position = at};
    test.pattern = std::make_shared<const GraphPattern>(groupPattern());
    m_block = block;
    if (isNegated)
        return operationOn(Function::Not, at, std::move(test));
    return test;
}

Expression QueryParser::aggregate(Aggregate::Kind kind)
{
    if (m_aggregates == nullptr)
        fail(mark(), Text::tr("An aggregate such as %1 may stand only in SELECT, HAVING or ORDER BY, and not inside "
                              "another.")
                         .with(text()));
    const Position at = position();
    take();
    expect("(");
    Aggregate found{.kind = kind};
    found.isDistinct = take("DISTINCT");
    std::vector<Aggregate>* const all = std::exchange(m_aggregates, nullptr);
    if (kind != Aggregate::Kind::Count || !take("*"))
        found.argument = expression();
    m_aggregates = all;
    if (kind == Aggregate::Kind::GroupConcat && take(";")) {
        expect("SEPARATOR");
        expect("=");
        found.separator = quotedString();
    }
    expect(")");
    found.result = unnamedVariable();
    return building::lookup(all->emplace_back(std::move(found)).result, at);
}

std::vector<Expression> QueryParser::arguments()
{
    std::vector<Expression> all;
    expect("(");
    if (take(")"))
        return all;
    do
        all.push_back(expression());
    while (take(","));
    if (!take(")"))
        expected(Text::tr("An operator, a comma or the ) that closes the list must come here.").str());
    return all;
}

} // namespace ontogauge::rdf::query
