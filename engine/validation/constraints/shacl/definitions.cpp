#include "engine/validation/constraints/shacl/definitions.h"

#include "engine/owl/model/names.h"
#include "engine/validation/constraints/shacl/query_analysis.h"
#include "engine/validation/constraints/shacl/shacl_compiler.h"
#include "engine/validation/constraints/shacl/shape_query.h"

#include <QByteArrayView>

namespace ontogauge::validation {
namespace {

ShapeFunction readFunction(const Graph& graph, const Triple& written)
{
    ShapeFunction function{.node = written.subject, .parameters = parametersOf(graph, written.subject)};
    try {
        IdMap<TermId, double> orders;
        for (const Triple& parameter : graph.with(function.node, shaclTerm(graph, "parameter")))
            orders[graph.value(parameter.object, shaclTerm(graph, "path"))] = orderOf(graph, parameter.object);
        std::ranges::stable_sort(function.parameters, {},
                                 [&](const ShapeParameter& parameter) { return orders.at(parameter.property); });
        std::vector<std::string> names(function.parameters.size());
        std::ranges::transform(function.parameters, names.begin(), &ShapeParameter::name);
        function.query = readShapeQuery(graph, written, std::move(names));
        const query::Query& parsed = *function.query.parsed;
        if (parsed.form == query::Query::Form::Select && parsed.columns.size() != 1)
            throw InputError(graph.diagnostic(Diagnostic::Level::Error, written.place,
                                              Text::tr("The query of a function must select one variable.").str()));
    } catch (const InputError& error) {
        function.errors = error.errors();
    }
    return function;
}

} // namespace

std::span<const Triple> CustomComponent::usesBy(const Graph& graph, TermId shape) const
{
    const auto isMet = [&](const ShapeParameter& parameter) {
        return parameter.isOptional || graph.value(shape, parameter.property) != noTerm;
    };
    if (parameters.empty() || parameters.front().isOptional || !std::ranges::all_of(parameters, isMet))
        return {};
    return graph.with(shape, parameters.front().property);
}

const Triple* CustomComponent::validator(const Graph& graph, bool isForPropertyShape) const
{
    for (const std::string_view name : {isForPropertyShape ? "propertyValidator" : "nodeValidator", "validator"})
        for (const Triple& triple : graph.with(node, shaclTerm(graph, name)))
            if (const Triple* const written = selectOrAsk(graph, triple.object))
                return written;
    return nullptr;
}

std::vector<TermId> shaclTypesOf(const Graph& graph, TermId node)
{
    std::vector<TermId> types;
    for (const Triple& triple : graph.with(node, RDF::type))
        types.push_back(triple.object);
    for (std::size_t i = 0; i < types.size(); ++i) // NOLINT(modernize-loop-convert): it grows.
        for (const Triple& triple : graph.with(types[i], RDFS::subClassOf))
            if (!contains(types, triple.object))
                types.push_back(triple.object);
    return types;
}

bool hasTrue(const Graph& graph, TermId node, std::string_view name)
{
    return std::ranges::any_of(graph.with(node, shaclTerm(graph, name)),
                               [&](const Triple& triple) { return graph.terms().text(triple.object) == "true"; });
}

double orderOf(const Graph& graph, TermId node)
{
    const std::span<const Triple> orders = graph.with(node, shaclTerm(graph, "order"));
    if (orders.empty())
        return 0;
    bool isNumber = false;
    const double order = QByteArrayView(graph.terms().text(orders.front().object)).toDouble(&isNumber);
    if (!isNumber || orders.size() > 1 || std::isnan(order))
        throw InputError(graph.diagnostic(Diagnostic::Level::Error, orders.front().place,
                                          Text::tr("sh:order takes one number.").str()));
    return order;
}

const Triple* selectOrAsk(const Graph& graph, TermId node)
{
    for (const std::string_view name : {"select", "ask"})
        if (const std::span<const Triple> found = graph.with(node, shaclTerm(graph, name)); !found.empty())
            return &found.front();
    return nullptr;
}

std::vector<ShapeParameter> parametersOf(const Graph& graph, TermId node)
{
    std::vector<ShapeParameter> found;
    for (const Triple& parameter : graph.with(node, shaclTerm(graph, "parameter")))
        if (const TermId path = graph.value(parameter.object, shaclTerm(graph, "path"));
            path != noTerm && graph.terms().isIri(path))
            found.push_back(
                {path, std::string(localName(graph.terms().text(path))), hasTrue(graph, parameter.object, "optional")});
    std::ranges::stable_sort(found, {}, &ShapeParameter::name);
    return found;
}

std::vector<CustomComponent> findCustomComponents(const Graph& graph)
{
    std::vector<TermId> nodes;
    for (const std::string_view name : {"validator", "nodeValidator", "propertyValidator"})
        for (const Triple& triple : graph.with(shaclTerm(graph, name)))
            nodes.push_back(triple.subject);
    for (const Triple& triple : graph.with(shaclTerm(graph, "parameter")))
        if (contains(shaclTypesOf(graph, triple.subject), shaclTerm(graph, "ConstraintComponent")))
            nodes.push_back(triple.subject);
    sortUnique(nodes);
    std::ranges::stable_sort(nodes, {}, [&](TermId node) { return graph.subjectPlace(node); });
    std::vector<CustomComponent> found;
    for (const TermId node : nodes) {
        // Libraries give validators to the components of SHACL itself, too.
        if (graph.terms().text(node).starts_with(SH::space) || hasTrue(graph, node, "deactivated"))
            continue;
        found.push_back({node, parametersOf(graph, node)});
        std::ranges::stable_sort(found.back().parameters, {}, &ShapeParameter::isOptional);
    }
    return found;
}

std::vector<ShapeFunction> readFunctions(const Graph& graph)
{
    std::vector<ShapeFunction> functions;
    for (const std::string_view name : {"select", "ask"}) {
        for (const Triple& written : graph.with(shaclTerm(graph, name))) {
            const std::vector<TermId> types = shaclTypesOf(graph, written.subject);
            if (graph.terms().isIri(written.subject) && &written == selectOrAsk(graph, written.subject) &&
                (contains(types, shaclTerm(graph, "SPARQLFunction")) || contains(types, shaclTerm(graph, "Function"))))
                functions.push_back(readFunction(graph, written));
        }
    }
    for (ShapeFunction& function : functions) {
        std::vector<const ShapeFunction*> used = functionsUsedBy(graph, functions, function.query);
        used.push_back(&function);
        function.isVolatile = std::ranges::any_of(used, [](const ShapeFunction* each) {
            return each->query.parsed && callsVolatileFunction(*each->query.parsed);
        });
    }
    return functions;
}

std::vector<const ShapeFunction*> functionsUsedBy(const Graph& graph, std::span<const ShapeFunction> functions,
                                                  const ShapeQuery& query, std::span<const NodeExpression> expressions)
{
    std::vector<const ShapeFunction*> found;
    const auto add = [&](TermId node) {
        const auto function = std::ranges::find(functions, node, &ShapeFunction::node);
        if (function != functions.end() && !contains(found, &*function))
            found.push_back(&*function);
    };
    const auto addCalls = [&](const ShapeQuery& caller) {
        if (caller.parsed && !functions.empty())
            for (const std::string& iri : functionsCalledBy(*caller.parsed))
                add(graph.terms().findIri(iri));
    };
    addCalls(query);
    for (const NodeExpression& expression : expressions)
        expression.walk([&](const NodeExpression& part) {
            if (part.kind == NodeExpression::Kind::Function)
                add(part.term);
        });
    for (std::size_t i = 0; i < found.size(); ++i) // NOLINT(modernize-loop-convert): it grows.
        addCalls(found[i]->query);
    return found;
}

} // namespace ontogauge::validation
