#include "engine/validation/constraints/rdfcv/simple_constraint.h"

#include "engine/rdf/graph/rdfcv.h"

namespace ontogauge::validation {
namespace {

Node ofRdfCv(std::string_view name)
{
    return Node::iri(std::string(RDFCV::spaces[0]).append(name));
}

} // namespace

void addStatements(Statements& statements, const Node& node, const SimpleConstraint& row)
{
    statements.push_back({node, Node::builtIn(RDF::type), ofRdfCv("SimpleConstraint")});
    const auto add = [&](std::string_view property, const std::vector<Node>& members, bool isAlwaysList) {
        if (members.empty())
            return;
        const Node object = isAlwaysList || members.size() > 1 ? addList(statements, members) : members.front();
        statements.push_back({node, ofRdfCv(property), object});
    };
    add("contextClass", row.context, false);
    add("leftProperties", row.left, true);
    add("rightProperties", row.right, true);
    add("classes", row.classes, true);
    add("constrainingElement", {Node::literal(row.element)}, false);
    add("constrainingValue", row.values, false);
}

} // namespace ontogauge::validation
