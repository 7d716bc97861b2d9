#include "engine/output/export/shape_query_writer.h"

#include "engine/validation/constraints/shacl/definitions.h"
#include "engine/validation/constraints/shacl/shacl_compiler.h"
#include "engine/validation/constraints/shacl/shacl_path.h"

namespace ontogauge::output {
namespace {

/// Copies descriptions from the graph. A node has the same label in each copy, so repeats are the same statements.
class DefinitionCopier {
public:
    DefinitionCopier(Statements& statements, const Graph& graph) : m_statements(statements), m_graph(graph) {}

    /// Returns the node for a term. A blank one is copied.
    Node value(TermId term)
    {
        if (m_graph.terms().isBlank(term))
            copy(term);
        return nodeOf(term);
    }

    /// Copies the statements about a node and its parts.
    void copy(TermId node)
    {
        constexpr auto parts = std::to_array<std::string_view>(
            {"parameter", "validator", "nodeValidator", "propertyValidator", "resultAnnotation"});
        if (!m_copied.insert(node).second)
            return;
        for (const TripleId id : m_graph.about(node)) {
            const Triple& triple = m_graph.triples()[id];
            const std::string_view iri = m_graph.terms().text(triple.predicate);
            const std::string_view name = iri.starts_with(SH::space) ? iri.substr(SH::space.size()) : "";
            if (name == "prefixes")
                continue;
            m_statements.push_back({nodeOf(node), nodeOf(triple.predicate), value(triple.object)});
            if (contains(parts, name))
                copy(triple.object);
        }
    }

    /// Copies what belongs to an `sh:sparql`, whose node may be a shape as well, to a new node.
    Node copyConstraint(TermId constraint)
    {
        Node node = Node::blank("query" + std::to_string(constraint));
        for (const std::string_view name : {"select", "message", "severity", "resultAnnotation"})
            for (const Triple& triple : m_graph.with(constraint, shaclTerm(m_graph, name))) {
                m_statements.push_back({node, shaclNode(name), nodeOf(triple.object)});
                copy(triple.object);
            }
        return node;
    }

    void declarePrefixes(const ShapeQuery& query, const Node& holder)
    {
        const std::string anyUri = std::string(XSD::space).append("anyURI");
        const std::string label = "prefixes" + std::to_string(query.written.subject);
        for (const Prefix& prefix : query.parsed->prefixes) {
            const Node declaration = Node::blank(label + 'x' + digestOf(prefix.name));
            m_statements.push_back({holder, shaclNode("prefixes"), Node::blank(label)});
            m_statements.push_back({Node::blank(label), shaclNode("declare"), declaration});
            m_statements.push_back({declaration, shaclNode("prefix"), Node::literal(prefix.name)});
            m_statements.push_back({declaration, shaclNode("namespace"), Node::literal(prefix.space, anyUri)});
        }
    }

    [[nodiscard]] Node nodeOf(TermId term) const
    {
        return m_graph.terms().isBlank(term) ? Node::blank("copy" + std::to_string(term))
                                             : Node::of(m_graph.terms(), term);
    }

private:
    Statements& m_statements;
    const Graph& m_graph;
    IdSet<TermId> m_copied;
};

} // namespace

void addShapeQuery(Statements& statements, const Model& model, const QueryComponent& component, const Node& shape)
{
    const Graph& graph = model.graph();
    DefinitionCopier copier(statements, graph);
    const auto give = [&](TermId property, Node value) {
        statements.push_back({shape, copier.nodeOf(property), std::move(value)});
    };
    if (component.kind == QueryComponent::Kind::Sparql) {
        const Node constraint = copier.copyConstraint(component.use.object);
        give(component.use.predicate, constraint);
        copier.declarePrefixes(component.query, constraint);
    } else if (component.kind == QueryComponent::Kind::Expression) {
        give(component.use.predicate, copier.value(component.use.object));
    } else {
        if (component.kind == QueryComponent::Kind::Target) {
            copier.copy(component.use.object);
            give(component.use.predicate, copier.nodeOf(component.use.object));
        }
        for (const ShapeParameter& parameter : component.parameters)
            if (component.kind != QueryComponent::Kind::Target && parameter.value != noTerm)
                give(parameter.property, copier.value(parameter.value));
        if (component.definition != noTerm)
            copier.copy(component.definition);
        copier.declarePrefixes(component.query, copier.nodeOf(component.query.written.subject));
    }
    for (const ShapeFunction* function :
         functionsUsedBy(graph, model.sparql->functions, component.query, {&component.expression, 1})) {
        copier.copy(function->node);
        copier.declarePrefixes(function->query, copier.nodeOf(function->node));
    }
}

} // namespace ontogauge::output
