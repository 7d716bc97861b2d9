#include "engine/validation/check/sparql/shape_functions.h"

#include "engine/base/text.h"

#include <QScopeGuard>

namespace ontogauge::validation {

ShapeFunctions::ShapeFunctions(const Model& model, query::Session& session)
    : m_graph(model.graph()), m_session(session), m_memory(session.budget)
{
    for (const ShapeFunction& function : model.sparql->functions) {
        Callable& callable = m_callables.emplace_back(&function);
        session.functions[m_graph.terms().id(function.node)] = [this, &callable](query::Row arguments) {
            return call(callable, arguments);
        };
    }
}

ShapeFunctions::~ShapeFunctions()
{
    for (const Callable& callable : m_callables)
        m_session.functions.erase(m_graph.terms().id(callable.function->node));
}

TermId ShapeFunctions::call(Callable& callable, query::Row arguments)
{
    const ShapeFunction& function = *callable.function;
    if (!function.errors.empty())
        throw query::NotRunnable(function.errors);
    if (arguments.size() > function.parameters.size())
        throw query::NotRunnable(m_graph.diagnostic(Diagnostic::Level::Error, function.query.written.place,
                                                    Text::tr("%1 has %n {parameter|parameters}, but is called with %2.",
                                                             nullptr, std::ssize(function.parameters))
                                                        .with(prefixedName(m_graph, function.node), arguments.size())));
    std::vector<TermId> values(arguments.begin(), arguments.end());
    values.resize(function.parameters.size(), noTerm);
    for (std::size_t i = 0; i < values.size(); ++i)
        if (values[i] == noTerm && !function.parameters[i].isOptional)
            return noTerm;
    if (const auto known = callable.results.find(values); known != callable.results.end())
        return known->second;
    const TermId result = run(callable, values);
    constexpr std::size_t mostRemembered = 1'000'000;
    constexpr std::size_t bytesPerResult = 96;
    if (!function.isVolatile && callable.results.size() < mostRemembered) {
        m_memory.add(bytesPerResult);
        callable.results.emplace(std::move(values), result);
    }
    return result;
}

TermId ShapeFunctions::run(Callable& callable, query::Row arguments)
{
    constexpr std::size_t deepestCall = 100;
    const ShapeFunction& function = *callable.function;
    m_session.budget.tick();
    if (m_depth == deepestCall)
        throw query::LimitReached(m_graph.diagnostic(Diagnostic::Level::Error, function.query.written.place,
                                                     Text::tr("Calls of the function %1 are nested more than %2 deep.")
                                                         .with(prefixedName(m_graph, function.node), deepestCall)));
    ++m_depth;
    const auto leave = qScopeGuard([this] { --m_depth; });
    if (callable.idle.empty()) {
        std::vector<std::string> names;
        names.reserve(function.parameters.size());
        for (const ShapeParameter& parameter : function.parameters)
            names.push_back(parameter.name);
        callable.idle.emplace_back(*function.query.parsed, m_session, names);
    }
    query::PreparedQuery prepared = std::move(callable.idle.back());
    callable.idle.pop_back();
    TermId result = noTerm;
    if (function.query.parsed->form == query::Query::Form::Ask) {
        result = m_session.terms.literal(prepared.ask(arguments) ? "true" : "false", XSD::boolean);
    } else {
        const auto takeFirst = [&](query::Row row) {
            result = row.front();
            return false;
        };
        prepared.select(takeFirst, arguments);
    }
    callable.idle.push_back(std::move(prepared));
    return result;
}

} // namespace ontogauge::validation
