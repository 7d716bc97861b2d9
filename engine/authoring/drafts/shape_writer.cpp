#include "engine/authoring/drafts/shape_writer.h"

#include "engine/authoring/drafts/reshaping.h"
#include "engine/base/text.h"
#include "engine/validation/constraints/shacl/shacl_path.h"

namespace ontogauge::authoring {
namespace {

[[noreturn]] void refuseInShacl(std::string_view what)
{
    throw InputError(Text::tr("SHACL Core has nothing for “%1”.").with(what));
}

bool comparesDownwards(const ClassExpression& block)
{
    return block.kind == Constructor::Compare && (block.order == Order::Greater || block.order == Order::AtLeast);
}

} // namespace

std::optional<PropertyExpression> ShapeWriter::pathOf(const ClassExpression& block)
{
    if (!block.isRestriction() && block.kind != Constructor::Compare)
        return std::nullopt;
    return PropertyExpression{comparesDownwards(block) ? block.values.front().text : block.iri, block.inverse};
}

void ShapeWriter::occupy(const Node& shape, std::string_view parameter)
{
    // These two would change the meaning of a new pattern or qualified shape.
    m_occupied.emplace(shape, parameter == "flags"                          ? "pattern"
                              : parameter == "qualifiedValueShapesDisjoint" ? "qualifiedValueShape"
                                                                            : parameter);
}

void ShapeWriter::add(const Node& shape, std::string_view parameter, Node value)
{
    occupy(shape, parameter);
    m_statements.push_back({shape, shaclNode(parameter), std::move(value)});
}

bool ShapeWriter::addIfRoom(const Node& shape, const Parameters& parameters)
{
    constexpr auto repeatable = std::to_array<std::string_view>({"class", "not", "or"});
    for (const auto& parameter : parameters)
        if (!contains(repeatable, parameter.first) && m_occupied.contains({shape, parameter.first}))
            return false;
    for (const auto& [name, value] : parameters)
        add(shape, name, value);
    return true;
}

Node ShapeWriter::newShape()
{
    return Node::blank("shape" + std::to_string(++m_shapes));
}

Node ShapeWriter::shapeFor(const ClassExpression& block)
{
    Node shape = newShape();
    addOnValues(shape, block, false);
    return shape;
}

void ShapeWriter::addTarget(const Node& shape, const ClassExpression& target)
{
    if (target.isName() && !target.datatype && !target.is(RDFS::Resource)) {
        add(shape, "targetClass", Node::iri(target.iri));
    } else if (target.kind == Constructor::OneOf) {
        for (const Node& value : target.values)
            add(shape, "targetNode", value);
    } else if (((target.kind == Constructor::Min && target.count == 1) || target.kind == Constructor::Some) &&
               target.operands.front().is(RDFS::Resource)) {
        add(shape, target.inverse ? "targetObjectsOf" : "targetSubjectsOf", Node::iri(target.iri));
    } else {
        throw InputError(Text::tr("A shape can target a class, a list of individuals, whatever has at least 1 value of "
                                  "a property, or any of several such.")
                             .str());
    }
}

void ShapeWriter::addPath(const Node& shape, const PropertyExpression& path)
{
    const Node node = path.inverse ? newShape() : Node::iri(path.iri);
    add(shape, "path", node);
    if (path.inverse)
        add(node, "inversePath", Node::iri(path.iri));
}

ShapeWriter::Parameters ShapeWriter::parametersOfName(const ClassExpression& block)
{
    if (block.is(RDFS::Resource))
        return {};
    Parameters found{block.is(RDFS::Literal) ? std::pair("nodeKind", shaclNode("Literal"))
                                             : std::pair(block.datatype ? "datatype" : "class", Node::iri(block.iri))};
    for (const FacetRestriction& facet : block.facets) {
        const std::string name(localName(facet.iri));
        if (name.ends_with("Digits"))
            refuseInShacl(name);
        if (name == "length")
            append(found, Parameters{{"minLength", facet.value}, {"maxLength", facet.value}});
        else if (name == "langRange")
            found.emplace_back("languageIn", addList(m_statements, std::array{facet.value}));
        else // The pattern of a datatype must match the whole value.
            found.emplace_back(name, name == "pattern" ? Node::literal("^(" + facet.value.text + ")$") : facet.value);
    }
    return found;
}

ShapeWriter::Parameters ShapeWriter::parametersOf(const ClassExpression& block)
{
    if (block.kind == Constructor::Named)
        return parametersOfName(block);
    if (block.kind == Constructor::Matches)
        return {{"pattern", block.values.front()}};
    if (block.kind == Constructor::Not)
        return {{"not", shapeFor(block.operands.front())}};
    if (block.kind == Constructor::OneOf)
        return {{"in", addList(m_statements, block.values)}};
    const std::vector<ClassExpression> choices = operandsOf(block, Constructor::Or);
    const bool areLanguages =
        std::ranges::all_of(choices, [](const ClassExpression& e) { return e.kind == Constructor::Language; });
    std::vector<Node> members;
    members.reserve(choices.size());
    for (const ClassExpression& choice : choices)
        members.push_back(areLanguages ? choice.values.front() : shapeFor(choice));
    return {{areLanguages ? "languageIn" : "or", addList(m_statements, members)}};
}

void ShapeWriter::addOnValues(const Node& shape, const ClassExpression& block, bool shapeHasPath)
{
    // A shape under `sh:node` has room for what this one has not, and stays part of the same constraint.
    std::optional<Node> overflow;
    const auto inner = [&] {
        if (!overflow)
            add(shape, "node", overflow.emplace(newShape()));
        return *overflow;
    };
    for (const ClassExpression& part : operandsOf(block.simplified(), Constructor::And)) {
        const std::optional<PropertyExpression> path = pathOf(part);
        if (!path) {
            for (const auto& parameter : parametersOf(part)) {
                if (addIfRoom(shape, {parameter}) || addIfRoom(inner(), {parameter}))
                    continue;
                overflow.reset();
                add(inner(), parameter.first, parameter.second);
            }
            continue;
        }
        const Node parent = shapeHasPath ? inner() : shape;
        std::vector<Node>& children = m_propertyShapes[{parent, *path}];
        if (std::ranges::any_of(children, [&](const Node& child) { return addOnProperty(child, part); }))
            continue;
        const Node child = children.emplace_back(newShape());
        add(parent, "property", child);
        addPath(child, *path);
        std::ignore = addOnProperty(child, part);
    }
}

bool ShapeWriter::addCount(const Node& shape, const ClassExpression& block)
{
    const ClassExpression& filler = block.operands.front();
    const bool isQualified = !filler.is(RDFS::Resource);
    const Node count = Node::integer(block.kind == Constructor::Some ? 1 : block.count);
    Parameters counts;
    if (block.kind != Constructor::Max)
        counts.emplace_back(isQualified ? "qualifiedMinCount" : "minCount", count);
    if (block.kind == Constructor::Max || block.kind == Constructor::Exactly)
        counts.emplace_back(isQualified ? "qualifiedMaxCount" : "maxCount", count);
    if (!isQualified || (m_qualifiers.contains(shape) && m_qualifiers.at(shape) == filler))
        return addIfRoom(shape, counts);
    for (const char* name : {"qualifiedValueShape", "qualifiedMinCount", "qualifiedMaxCount"})
        if (m_occupied.contains({shape, name}))
            return false;
    m_qualifiers[shape] = filler;
    counts.insert(counts.begin(), {"qualifiedValueShape", shapeFor(filler)});
    return addIfRoom(shape, counts);
}

bool ShapeWriter::addOnProperty(const Node& shape, const ClassExpression& block)
{
    if (block.kind == Constructor::Self)
        refuseInShacl("Self");
    if (block.kind == Constructor::Only) {
        addOnValues(shape, block.operands.front(), true);
    } else if (block.kind == Constructor::Value) {
        add(shape, "hasValue", block.values.front());
    } else if (block.kind == Constructor::Compare) {
        if (block.order == Order::Equal || block.order == Order::Unequal)
            refuseInShacl(spelt(orderSigns, block.order));
        add(shape, block.order == Order::Less || block.order == Order::Greater ? "lessThan" : "lessThanOrEquals",
            comparesDownwards(block) ? Node::iri(block.iri) : block.values.front());
    } else {
        return addCount(shape, block);
    }
    return true;
}

Statements shapeStatementsOf(const ConstraintDraft& draft)
{
    const Node self = draft.iri.empty() ? Node::blank("self") : Node::iri(draft.iri);
    ShapeWriter writer;
    Statements& statements = writer.statements();
    statements.push_back({self, Node::builtIn(RDF::type), Node::builtIn(SH::NodeShape)});
    if (!draft.condition.is(RDFS::Resource))
        for (const ClassExpression& target : operandsOf(draft.condition.simplified(), Constructor::Or))
            writer.addTarget(self, target);
    writer.addOnValues(self, draft.conclusion, false);
    // SHACL's messages and severities are those of the shape that has the parameter.
    std::vector<Node> shapes;
    for (const Statement& statement : statements)
        if (statement.subject == self && statement.predicate == shaclNode("property"))
            shapes.push_back(statement.object);
    const auto parts = operandsOf(draft.conclusion.simplified(), Constructor::And);
    if (!std::ranges::all_of(parts, [](const auto& part) { return ShapeWriter::pathOf(part).has_value(); }))
        shapes.push_back(self);
    for (const Node& shape : shapes) {
        const auto annotate = [&](Node property, const Node& text) {
            if (!text.text.empty())
                statements.push_back({shape, std::move(property), text});
        };
        annotate(shape == self ? Node::builtIn(RDFS::label) : shaclNode("name"), draft.label);
        annotate(shape == self ? Node::builtIn(RDFS::comment) : shaclNode("description"), draft.comment);
        annotate(Node::builtIn(SH::message), draft.message);
        if (draft.severity != Severity::Error)
            annotate(Node::builtIn(SH::severity), shaclNode(draft.severity == Severity::Info ? "Info" : "Warning"));
        if (!draft.active)
            annotate(Node::builtIn(SH::deactivated), Node::boolean(true));
    }
    return std::move(statements);
}

} // namespace ontogauge::authoring
