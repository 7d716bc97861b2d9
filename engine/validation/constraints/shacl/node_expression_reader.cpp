#include "engine/validation/constraints/shacl/node_expression_reader.h"

#include "engine/validation/constraints/shacl/shape_query.h"

namespace ontogauge::validation {
namespace {

class NodeExpressionReader {
public:
    NodeExpressionReader(Ontology& ontology, ShapeCompiler& compiler)
        : m_ontology(ontology), m_graph(*ontology.graph), m_compiler(compiler)
    {
    }

    NodeExpression read(TermId node, Place place)
    {
        if (m_parts++ == mostParts)
            refuse(place, Text::tr("This node expression contains itself, or has over %1 parts.").with(mostParts));
        if (!m_graph.terms().isBlank(node))
            return {.kind = node == shaclTerm(m_graph, "this") ? Kind::Focus : Kind::Constant,
                    .term = node,
                    .place = place};
        m_ontology.entities.mark(node, Use::Structure);
        const std::vector<Triple> input = m_compiler.said(node, "nodes");
        if (input.size() > 1)
            refuse(input[1].place, Text::tr("There are several %1 here, where one is needed.").with("sh:nodes"));
        const auto operand = [&] { return input.empty() ? NodeExpression() : read(input[0].object, input[0].place); };
        if (const std::vector<Triple> shapes = m_compiler.said(node, "filterShape"); !shapes.empty()) {
            if (shapes.size() > 1)
                refuse(shapes[1].place,
                       Text::tr("There are several %1 here, where one is needed.").with("sh:filterShape"));
            NodeExpression filter{.kind = Kind::Filter, .place = place};
            filter.shape = m_compiler.meaningOf(shapes[0].object, shapes[0].place);
            filter.operands.push_back(operand());
            return filter;
        }
        if (!m_compiler.said(node, "path").empty()) {
            NodeExpression walk{.kind = Kind::Path, .place = place};
            walk.path = m_compiler.pathOf(node);
            walk.operands.push_back(operand());
            return walk;
        }
        for (const auto& [name, kind] :
             {std::pair("intersection", Kind::Intersection), std::pair("union", Kind::Union)})
            if (const std::vector<Triple> lists = m_compiler.said(node, name); !lists.empty())
                return withMembers(kind, lists.front());
        std::vector<Triple> calls;
        for (const TripleId id : m_graph.about(node))
            if (const Triple& triple = m_graph.triples()[id]; isCall(triple))
                calls.push_back(triple);
        return calls.size() == 1 ? withMembers(Kind::Function, calls.front())
                                 : NodeExpression{.kind = Kind::Unknown, .place = place};
    }

private:
    using Kind = NodeExpression::Kind;

    static constexpr std::size_t mostParts = 500;

    [[noreturn]] void refuse(Place place, std::string message) const
    {
        throw InputError(m_graph.diagnostic(Diagnostic::Level::Error, place, std::move(message)));
    }

    [[nodiscard]] bool isCall(const Triple& triple) const
    {
        return triple.predicate != RDF::rest && triple.predicate != RDF::first &&
               (triple.object == RDF::nil || m_graph.value(triple.object, RDF::first) != noTerm);
    }

    NodeExpression withMembers(Kind kind, const Triple& list)
    {
        NodeExpression whole{.kind = kind, .term = list.predicate, .place = list.place};
        for (const TermId member : m_compiler.membersOf(list))
            whole.operands.push_back(read(member, list.place));
        return whole;
    }

    Ontology& m_ontology;
    const Graph& m_graph;
    ShapeCompiler& m_compiler;
    std::size_t m_parts = 0;
};

} // namespace

NodeExpression readNodeExpression(Ontology& ontology, ShapeCompiler& compiler, const Triple& use)
{
    return NodeExpressionReader(ontology, compiler).read(use.object, use.place);
}

std::string nodeExpressionText(const NodeExpression& expression, const std::function<std::string(TermId)>& name,
                               const std::function<std::string(ExprId)>& shape)
{
    using Kind = NodeExpression::Kind;
    const std::string operands = joined(
        expression.operands, ", ", [&](const NodeExpression& each) { return nodeExpressionText(each, name, shape); });
    switch (expression.kind) {
    case Kind::Focus: return "$this";
    case Kind::Constant: return name(expression.term);
    case Kind::Path: return operands + '/' + sparqlPath(expression.path, name);
    case Kind::Filter: return operands + '[' + shape(expression.shape) + ']';
    case Kind::Intersection:
    case Kind::Union:
    case Kind::Function: return name(expression.term) + '(' + operands + ')';
    case Kind::Unknown: break;
    }
    return "[]";
}

} // namespace ontogauge::validation
