#include "engine/rdf/query/expressions/functions.h"

#include "engine/rdf/datatypes/datatypes.h"
#include "engine/rdf/syntax/iri.h"

namespace ontogauge::rdf::query {
namespace {

template <typename Test>
const FunctionDefinition* firstDefinition(Test test)
{
    for (const auto definitions : {termFunctions(), stringFunctions(), numericFunctions(), timeFunctions()})
        if (const auto found = std::ranges::find_if(definitions, test); found != definitions.end())
            return &*found;
    return nullptr;
}

} // namespace

void ExpressionContext::refuse(Position position, std::string message) const
{
    throw NotRunnable(
        Diagnostic{.file = file, .line = position.line, .column = position.column, .message = std::move(message)});
}

std::string& TextBuffer::start(std::size_t size)
{
    constexpr std::size_t slowSize = 1U << 16U;
    if (size > m_charged) {
        m_memory.add(size - m_charged);
        m_charged = size;
    }
    if (size > slowSize)
        m_budget.poll();
    m_text.clear();
    m_text.reserve(size);
    return m_text;
}

std::string prefixedFunctionName(std::string_view iri)
{
    constexpr std::string_view olderJena = "http://jena.hpl.hp.com/ARQ/function#";
    if (iri.starts_with(olderJena))
        return std::string("afn:").append(iri.substr(olderJena.size()));
    for (const std::string_view prefix : {"afn", "fn", "math"})
        if (const std::string_view space = wellKnownNamespace(prefix); iri.starts_with(space))
            return std::string(prefix).append(":").append(iri.substr(space.size()));
    return {};
}

const FunctionDefinition* findFunction(Function keyword)
{
    return firstDefinition([&](const FunctionDefinition& definition) { return definition.keyword == keyword; });
}

const FunctionDefinition* findFunction(std::string_view iri)
{
    static constexpr FunctionDefinition cast{{}, {}, 1, 1, FunctionDefinition::Takes::Values, castItem};
    if (iri.starts_with(xsd::xsdNamespace))
        return xsd::isKnownDatatype(iri) ? &cast : nullptr;
    const std::string name = prefixedFunctionName(iri);
    return firstDefinition(
        [&](const FunctionDefinition& definition) { return contains(namesIn(definition.names), name); });
}

} // namespace ontogauge::rdf::query
