// How a filled-in constraint type is written in RDF-CV.

#include "engine/authoring/drafts/constraint_types.h"

#include "engine/validation/constraints/kept_ids.h"

namespace ontogauge::authoring {

Statements statementsOf(const ConstraintType& type, std::span<const Node> values, Mode mode)
{
    std::map<std::string, std::vector<Node>> parts;
    for (std::size_t i = 0; i < type.blanks.size(); ++i) {
        const std::string& name = type.blanks[i].name;
        if (!isHole(values[i]))
            parts[name.substr(0, name.find_first_of("0123456789"))].push_back(values[i]);
        else if (!type.blanks[i].isOptional)
            return {};
    }
    SimpleConstraint row{parts.contains("element") ? parts["element"].front().text : type.element,
                         parts.contains("context") ? parts["context"] : std::vector{Node::builtIn(OWL::Thing)},
                         parts["left"],
                         parts["right"],
                         parts["class"],
                         parts["value"]};
    Statements statements;
    const auto add = [&](const SimpleConstraint& written, bool isConstraint) {
        const Node node =
            isConstraint ? Node::iri(newConstraintIri()) : Node::blank("row" + std::to_string(statements.size()));
        addStatements(statements, node, written);
        if (isConstraint && mode == Mode::Descriptive)
            statements.push_back({node, Node::builtIn(RDF::type), Node::builtIn(CSTR::DescriptiveConstraint)});
    };
    // A value range takes one RDF-CV row for each bound.
    for (const auto& [end, facet] : {std::pair("from", "xsd:minInclusive"), std::pair("to", "xsd:maxInclusive")})
        if (parts.contains(end))
            add({.element = type.element + facet, .context = row.context, .left = row.left, .values = parts[end]},
                true);
    if (!statements.empty())
        return statements;
    const std::array<std::string, 2> groups{"first", "second"};
    for (const std::string& group : groups)
        if (parts.contains(group))
            row.classes.push_back(Node::blank(group));
    add(row, true);
    for (const std::string& group : groups)
        if (parts.contains(group))
            add({.element = "property group", .context = {Node::blank(group)}, .left = parts[group]}, false);
    return statements;
}

} // namespace ontogauge::authoring
