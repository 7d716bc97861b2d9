#include "engine/validation/constraints/shacl/sparql_reader.h"

#include "engine/owl/model/names.h"
#include "engine/validation/constraints/shacl/node_expression_reader.h"
#include "engine/validation/constraints/shacl/query_analysis.h"
#include "engine/validation/constraints/shacl/shape_query.h"
#include "engine/validation/records/frozen_text.h"

namespace ontogauge::validation {

SparqlReader::SparqlReader(Ontology& ontology, ShapeCompiler& compiler, SparqlShapes& shapes)
    : m_ontology(ontology),
      m_graph(*ontology.graph),
      m_compiler(compiler),
      m_shapes(shapes),
      m_custom(findCustomComponents(m_graph))
{
}

void SparqlReader::refuse(Place place, std::string message) const
{
    throw InputError(m_graph.diagnostic(Diagnostic::Level::Error, place, std::move(message)));
}

/// Returns the text that ids are hashed from, which must never change, and then the text to show.
std::vector<std::string> SparqlReader::textsOf(const QueryComponent& component) const
{
    const TermTable& terms = m_graph.terms();
    const auto frozen = [&](TermId term) { return terms.isBlank(term) ? "[]" : terms.nTriples(term); };
    const auto shown = [&](TermId term) { return prefixedName(m_graph, term); };
    const auto write = [&](const std::function<std::string(TermId)>& name, bool isFrozen) {
        std::string text = component.path.isSelf() ? "" : sparqlPath(component.path, name) + ' ';
        if (component.kind == QueryComponent::Kind::Expression)
            return text + "expression " + nodeExpressionText(component.expression, name, [&](ExprId shape) {
                       return isFrozen ? FrozenText(m_ontology.expressions, terms).expression(shape) : "…";
                   });
        if (component.definition == noTerm)
            return isFrozen ? text + component.query.text : "SPARQL " + component.query.text;
        std::vector<std::string> given;
        for (const ShapeParameter& parameter : component.parameters)
            if (parameter.value != noTerm)
                given.push_back(parameter.name + ' ' + name(parameter.value));
        return text + name(component.definition) + '(' + join(given, ", ") + ')';
    };
    return {write(frozen, true), write(shown, false)};
}

ExprId SparqlReader::add(QueryComponent component, const std::function<void(QueryComponent&)>& read)
{
    try {
        read(component);
    } catch (const InputError& error) {
        component.errors = error.errors();
    }
    const TermId validator = component.query.written.subject;
    for (const TermId holder : {component.source(), component.shape(), validator, component.definition})
        if (component.messages == noTerm && m_graph.value(holder, SH::message) != noTerm)
            component.messages = holder;
    std::vector<ExprId> filters;
    component.expression.walk([&](const NodeExpression& part) {
        if (part.kind == NodeExpression::Kind::Filter)
            filters.push_back(part.shape);
    });
    std::vector<TermId> target;
    if (component.kind == QueryComponent::Kind::Target)
        target.push_back(component.use.object);
    Component made{.kind = Component::Kind::Query, .count = size32(m_shapes.components) + 1};
    made.texts = textsOf(component);
    m_shapes.components.push_back(std::move(component));
    return m_ontology.expressions.component(std::move(made), std::move(target), std::move(filters));
}

std::vector<ResultAnnotation> SparqlReader::annotationsOf(TermId holder) const
{
    std::vector<ResultAnnotation> found;
    for (const Triple& use : m_compiler.said(holder, "resultAnnotation")) {
        const std::vector<Triple> properties = m_compiler.said(use.object, "annotationProperty");
        if (properties.size() != 1 || !m_graph.terms().isIri(properties.front().object))
            m_compiler.fail(use, Text::tr("a node with one sh:annotationProperty"));
        const TermId property = properties.front().object;
        const TermId name = m_graph.value(use.object, shaclTerm(m_graph, "annotationVarName"));
        ResultAnnotation& annotation = found.emplace_back(property);
        annotation.variable = name == noTerm ? localName(m_graph.terms().text(property)) : m_graph.terms().text(name);
        for (const Triple& value : m_compiler.said(use.object, "annotationValue"))
            annotation.defaults.push_back(value.object);
    }
    return found;
}

void SparqlReader::readQuery(QueryComponent& component, const Triple& written) const
{
    std::vector<std::string> prebound{"shapesGraph", "currentShape"};
    if (component.kind != QueryComponent::Kind::Target)
        prebound.emplace_back("this");
    if (component.kind == QueryComponent::Kind::Ask)
        prebound.emplace_back("value");
    for (const ShapeParameter& parameter : component.parameters) {
        if (contains(prebound, parameter.name) || parameter.name == "this" || parameter.name == "PATH")
            refuse(m_graph.subjectPlace(component.definition),
                   Text::tr("A parameter of %1 cannot be called “%2”, as that variable is taken.")
                       .with(prefixedName(m_graph, component.definition), parameter.name));
        prebound.push_back(parameter.name);
    }
    component.query = readShapeQuery(m_graph, written, prebound, component.path);
    component.annotations = annotationsOf(written.subject);
    const query::Query& parsed = *component.query.parsed;
    try {
        if (component.kind == QueryComponent::Kind::Target)
            refuseAssignments(parsed, prebound);
        else
            refuseWhatPrebindingForbids(parsed, prebound);
    } catch (const InputError& error) {
        throw InputError(placedInFile(m_graph, written.place, error.errors().front()));
    }
    if (component.kind == QueryComponent::Kind::Target && !contains(parsed.columns, parsed.find("this")))
        refuse(written.place, Text::tr("The query of a target must select ?this.").str());
}

/// Adds a constraint for each combination of the values that the shape gives to the parameters.
void SparqlReader::addUses(std::vector<ExprId>& found, const CustomComponent& custom, TermId shape, const Path& path)
{
    constexpr std::size_t mostCombinations = 10'000;
    const Triple* const validator = custom.validator(m_graph, !path.isSelf());
    if (validator == nullptr)
        return;
    const bool isAsk = validator->predicate == shaclTerm(m_graph, "ask");
    std::vector<std::vector<ShapeParameter>> combinations{custom.parameters};
    for (std::size_t i = 0; i < custom.parameters.size(); ++i) {
        const std::span<const Triple> values = m_graph.with(shape, custom.parameters[i].property);
        if (values.size() * combinations.size() > mostCombinations)
            refuse(values.front().place,
                   Text::tr("The values of these parameters make over %1 constraints.").with(mostCombinations));
        if (values.empty())
            continue;
        for (const std::vector<ShapeParameter>& earlier : std::exchange(combinations, {}))
            for (const Triple& value : values)
                combinations.emplace_back(earlier)[i].value = value.object;
    }
    for (std::vector<ShapeParameter>& parameters : combinations) {
        QueryComponent component{.kind = isAsk ? QueryComponent::Kind::Ask : QueryComponent::Kind::Select};
        component.use = m_graph.triples()[m_graph.find(shape, parameters[0].property, parameters[0].value)];
        component.path = path;
        component.definition = custom.node;
        component.parameters = std::move(parameters);
        found.push_back(add(std::move(component), [&](QueryComponent& own) { readQuery(own, *validator); }));
    }
}

std::vector<ExprId> SparqlReader::constraintsOf(TermId shape)
{
    if (const auto known = m_constraints.find(shape); known != m_constraints.end())
        return known->second;
    std::vector<ExprId> found;
    const auto start = [&](QueryComponent::Kind kind, const Triple& use) {
        QueryComponent component{.kind = kind, .use = use, .isOff = hasTrue(m_graph, use.object, "deactivated")};
        component.path = m_compiler.pathOf(shape);
        return component;
    };
    for (const Triple& use : m_compiler.said(shape, "sparql")) {
        found.push_back(add(start(QueryComponent::Kind::Sparql, use), [&](QueryComponent& own) {
            own.severity = m_graph.value(use.object, SH::severity);
            const std::vector<Triple> written = m_compiler.said(use.object, "select");
            if (written.empty())
                m_compiler.fail(use, Text::tr("a node with an sh:select"));
            readQuery(own, written.front());
        }));
    }
    for (const Triple& use : m_compiler.said(shape, "expression"))
        found.push_back(add(start(QueryComponent::Kind::Expression, use), [&](QueryComponent& own) {
            own.expression = readNodeExpression(m_ontology, m_compiler, use);
        }));
    for (const CustomComponent& custom : m_custom)
        if (!custom.usesBy(m_graph, shape).empty())
            addUses(found, custom, shape, m_compiler.pathOf(shape));
    return m_constraints[shape] = found;
}

ExprId SparqlReader::target(const Triple& use)
{
    if (m_graph.terms().isBlank(use.object))
        m_ontology.entities.mark(use.object, Use::Structure);
    const Triple* const written = queryOfTarget(m_graph, use.object);
    if (written == nullptr || hasTrue(m_graph, use.object, "deactivated"))
        return noExpr;
    return add({.kind = QueryComponent::Kind::Target, .use = use}, [&](QueryComponent& own) {
        if (written->subject != use.object) {
            own.definition = written->subject;
            own.parameters = parametersOf(m_graph, own.definition);
        }
        for (ShapeParameter& parameter : own.parameters) {
            const std::span<const Triple> values = m_graph.with(use.object, parameter.property);
            if (values.size() > 1)
                refuse(values[1].place, Text::tr("There are several %1 here, where one is needed.")
                                            .with(prefixedName(m_graph, parameter.property)));
            parameter.value = m_graph.value(use.object, parameter.property);
        }
        readQuery(own, *written);
    });
}

const Triple* queryOfTarget(const Graph& graph, TermId target)
{
    const TermId select = shaclTerm(graph, "select");
    if (const std::span<const Triple> own = graph.with(target, select); !own.empty())
        return &own.front();
    const auto isMet = [&](const ShapeParameter& parameter) {
        return parameter.isOptional || graph.value(target, parameter.property) != noTerm;
    };
    for (const TermId type : shaclTypesOf(graph, target))
        if (const std::span<const Triple> ofType = graph.with(type, select); !ofType.empty())
            return std::ranges::all_of(parametersOf(graph, type), isMet) ? &ofType.front() : nullptr;
    return nullptr;
}

} // namespace ontogauge::validation
