#include "engine/authoring/drafts/shape_blocks.h"

#include "engine/authoring/drafts/reshaping.h"
#include "engine/authoring/drafts/shown_literal.h"
#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/literals.h"
#include "engine/validation/constraints/shacl/definitions.h"
#include "engine/validation/constraints/shacl/shacl_compiler.h"

namespace ontogauge::authoring {
namespace {

using Group = ShapeBlocks::Group;
using MaybeBlock = std::optional<ClassExpression>;

ClassExpression groupOfBlocks(Constructor kind, std::vector<ClassExpression> blocks)
{
    return blocks.empty() ? ClassExpression::builtIn(RDFS::Resource)
                          : ClassExpression{.kind = kind, .operands = std::move(blocks)}.simplified();
}

std::vector<ClassExpression> blocksIn(std::span<const Group> groups)
{
    std::vector<ClassExpression> blocks;
    for (const Group& group : groups)
        append(blocks, group.blocks);
    return blocks;
}

/// Reads the parameters of one shape, which the model has found well-formed.
class ShapeBlockReader {
public:
    ShapeBlockReader(const Graph& graph, TermId shape, int depth)
        : m_graph(graph), m_terms(graph.terms()), m_shape(shape), m_depth(depth)
    {
        const TermId path = graph.value(shape, shaclTerm(graph, "path"));
        const TermId inverse = m_graph.value(path, shaclTerm(graph, "inversePath"));
        const TermId property = inverse != noTerm ? inverse : path;
        m_hasPlainPath = path == noTerm || m_terms.isIri(property);
        if (path != noTerm && m_hasPlainPath)
            m_role = ClassExpression{.iri = m_terms.id(property), .inverse = inverse != noTerm};
    }

    [[nodiscard]] bool hasPlainPath() const { return m_hasPlainPath; }

    std::vector<Group> components() &&
    {
        if (m_role)
            addCounts("minCount", "maxCount", ClassExpression::builtIn(RDFS::Resource), {});
        for (const Triple* triple : said("class"))
            if (m_terms.isIri(triple->object) && triple->object != RDFS::Resource)
                addForValues({m_graph.idOf(*triple)}, ClassExpression::named(m_terms.text(triple->object)));
        addDatatype();
        for (const char* name : {"in", "pattern", "languageIn", "not", "and", "or", "node"})
            for (const Triple* triple : said(name))
                if (const MaybeBlock block = valueBlock(name, triple->object))
                    addForValues({m_graph.idOf(*triple)}, *block);
        for (const Triple* triple : said("hasValue"))
            if (const std::optional<std::vector<Node>> values = valuesOf({triple->object}))
                m_groups.push_back(
                    {{m_graph.idOf(*triple)}, {onRole(m_role ? Constructor::Value : Constructor::OneOf, *values)}});
        if (m_role)
            addQualified();
        for (const auto& [name, order] : {std::pair("lessThan", Order::Less), {"lessThanOrEquals", Order::AtMost}}) {
            for (const Triple* triple : m_role && !m_role->inverse ? said(name) : std::vector<const Triple*>()) {
                ClassExpression block = onRole(Constructor::Compare, {Node::of(m_terms, triple->object)});
                block.order = order;
                m_groups.push_back({{m_graph.idOf(*triple)}, {block}});
            }
        }
        return std::move(m_groups);
    }

    /// Words a statement that has no block. For one about shapes, it names the first part of them that is in the way.
    [[nodiscard]] std::string unshownPart(const Triple& triple) const
    {
        const std::string name = prefixedName(m_graph, triple.predicate);
        if (!m_terms.isBlank(triple.object))
            return name + ' ' + prefixedName(m_graph, triple.object);
        constexpr auto holders =
            std::to_array<std::string_view>({"not", "and", "or", "node", "property", "qualifiedValueShape"});
        const std::vector<TermId> members = membersOf(triple.object);
        for (const TermId member : members.empty() ? std::vector{triple.object} : members) {
            const Triple* obstacle = nullptr;
            if (!contains(holders, shaclNameOf(m_graph, triple.predicate)) || inner(member, &obstacle))
                continue;
            if (!m_terms.isBlank(member))
                return name + " (" + prefixedName(m_graph, member) + " …)";
            if (obstacle != nullptr)
                return name + " [" + ShapeBlockReader(m_graph, member, m_depth + 1).unshownPart(*obstacle) + ']';
        }
        return name + " …";
    }

private:
    [[nodiscard]] std::vector<const Triple*> said(std::string_view name) const
    {
        std::vector<const Triple*> found;
        for (const Triple& triple : m_graph.with(m_shape, shaclTerm(m_graph, name)))
            found.push_back(&triple);
        std::ranges::stable_sort(found, {}, &Triple::place);
        return found;
    }

    [[nodiscard]] ClassExpression onRole(Constructor kind, std::vector<Node> values = {}) const
    {
        ClassExpression block = m_role.value_or(ClassExpression());
        block.kind = kind;
        block.values = std::move(values);
        return block;
    }

    [[nodiscard]] ClassExpression forValues(const ClassExpression& filler) const
    {
        if (!m_role)
            return filler;
        ClassExpression block = onRole(Constructor::Only);
        block.operands = {filler};
        return block;
    }

    void addForValues(std::vector<TripleId> triples, const ClassExpression& filler)
    {
        m_groups.push_back({std::move(triples), operandsOf(forValues(filler), Constructor::And)});
    }

    /// With `shape`, the statement of a qualified shape, the counts make one group with it.
    void addCounts(std::string_view least, std::string_view most, const ClassExpression& filler,
                   std::vector<TripleId> shape)
    {
        Group both{std::move(shape)};
        for (const auto& [name, kind] : {std::pair(least, Constructor::Min), {most, Constructor::Max}}) {
            for (const Triple* triple : said(name)) {
                both.triples.push_back(m_graph.idOf(*triple));
                ClassExpression& block = both.blocks.emplace_back(onRole(kind));
                block.count = countIn(m_terms.text(triple->object)).value_or(0);
                block.operands = {filler};
            }
        }
        std::vector<ClassExpression>& blocks = both.blocks;
        if (blocks.size() == 2 && blocks[0].kind != blocks[1].kind && blocks[0].count == blocks[1].count) {
            blocks.pop_back();
            blocks[0].kind = Constructor::Exactly;
        }
        if (!blocks.empty())
            m_groups.push_back(std::move(both));
    }

    void addQualified()
    {
        const std::vector<const Triple*> shapes = said("qualifiedValueShape");
        if (shapes.size() != 1 || !said("qualifiedValueShapesDisjoint").empty())
            return;
        if (const MaybeBlock filler = inner(shapes[0]->object))
            addCounts("qualifiedMinCount", "qualifiedMaxCount", *filler, {m_graph.idOf(*shapes[0])});
    }

    /// The blocks have limits only on a datatype.
    void addDatatype()
    {
        const std::vector<const Triple*> types = said("datatype");
        if (types.size() != 1)
            return;
        ClassExpression type{.iri = m_terms.id(types[0]->object), .datatype = true};
        std::vector<TripleId> triples{m_graph.idOf(*types[0])};
        for (const char* name :
             {"minInclusive", "minExclusive", "maxInclusive", "maxExclusive", "minLength", "maxLength"}) {
            for (const Triple* triple : said(name)) {
                type.facets.push_back({FacetSpelling{.name = name}.iri(), Node::of(m_terms, triple->object)});
                if (faultOfFacets(type.iri, type.facets).empty())
                    triples.push_back(m_graph.idOf(*triple));
                else
                    type.facets.pop_back();
            }
        }
        addForValues(std::move(triples), type);
    }

    /// Empty if the list does not end.
    [[nodiscard]] std::vector<TermId> membersOf(TermId list) const
    {
        std::vector<TermId> members;
        for (IdSet<TermId> seen; list != RDF::nil; list = m_graph.value(list, RDF::rest)) {
            if (list == noTerm || m_graph.value(list, RDF::first) == noTerm || !seen.insert(list).second)
                return {};
            members.push_back(m_graph.value(list, RDF::first));
        }
        return members;
    }

    /// A list in a block has only IRIs or only well-formed literals.
    [[nodiscard]] std::optional<std::vector<Node>> valuesOf(const std::vector<TermId>& members) const
    {
        std::vector<Node> values;
        for (const TermId member : members) {
            const Node& value = values.emplace_back(Node::of(m_terms, member));
            if (value.isBlank() || value.isTripleTerm() || value.kind != values[0].kind ||
                !faultOfLiteral(value).empty())
                return std::nullopt;
        }
        return values.empty() ? std::nullopt : std::optional(values);
    }

    [[nodiscard]] MaybeBlock valueBlock(std::string_view name, TermId object) const
    {
        const auto text = [&](Constructor kind, TermId literal) -> MaybeBlock {
            if (m_terms.text(literal).empty())
                return std::nullopt;
            return ClassExpression{.kind = kind, .values = {Node::literal(m_terms.text(literal))}};
        };
        if (name == "pattern")
            return said("flags").empty() ? text(Constructor::Matches, object) : std::nullopt;
        if (name == "in") {
            const std::optional<std::vector<Node>> values = valuesOf(membersOf(object));
            return values ? MaybeBlock({.kind = Constructor::OneOf, .values = *values}) : std::nullopt;
        }
        std::vector<ClassExpression> operands;
        for (const TermId member : name == "not" || name == "node" ? std::vector{object} : membersOf(object)) {
            const MaybeBlock operand = name == "languageIn" ? text(Constructor::Language, member) : inner(member);
            if (!operand)
                return std::nullopt;
            operands.push_back(*operand);
        }
        if (operands.empty())
            return std::nullopt;
        if (name == "not")
            return ClassExpression{.kind = Constructor::Not, .operands = operands};
        return groupOfBlocks(name == "and" ? Constructor::And : Constructor::Or, operands);
    }

    /// A shape inside another is written anew when its blocks change, so it has blocks only if they show all of it.
    [[nodiscard]] MaybeBlock inner(TermId shape, const Triple** obstacle = nullptr) const
    {
        constexpr int deepest = 12;
        if (!m_terms.isBlank(shape) || m_depth > deepest)
            return std::nullopt;
        const ShapeBlockReader reader(m_graph, shape, m_depth + 1);
        const std::vector<Group> groups = ShapeBlockReader(reader).components();
        std::vector<ClassExpression> blocks = blocksIn(groups);
        for (const TripleId id : m_graph.about(shape)) {
            const Triple& triple = m_graph.triples()[id];
            const std::string_view name = shaclNameOf(m_graph, triple.predicate);
            if ((name == "path" && reader.hasPlainPath()) ||
                (triple.predicate == RDF::type && !shaclNameOf(m_graph, triple.object).empty()) ||
                std::ranges::any_of(groups, [&](const Group& group) { return contains(group.triples, id); }))
                continue;
            const MaybeBlock child = name == "property" ? reader.inner(triple.object) : std::nullopt;
            if (!child && obstacle != nullptr)
                *obstacle = &triple;
            if (!child)
                return std::nullopt;
            append(blocks, operandsOf(reader.forValues(*child), Constructor::And));
        }
        return groupOfBlocks(Constructor::And, std::move(blocks));
    }

    const Graph& m_graph;
    const TermTable& m_terms;
    TermId m_shape;
    int m_depth;
    bool m_hasPlainPath = true;
    MaybeBlock m_role; ///< Has the property and the direction of a property shape.
    std::vector<Group> m_groups;
};

/// Empty unless the blocks can show all the targets.
std::vector<Group> targetBlocksOf(const Graph& graph, const ShaclShape& shape)
{
    const TermTable& terms = graph.terms();
    const std::vector<TermId> types = shaclTypesOf(graph, shape.root);
    if (!shape.route.empty() || contains(types, OWL::Class) || contains(types, RDFS::Class))
        return {};
    std::vector<Group> groups;
    Group nodes{{}, {{.kind = Constructor::OneOf}}};
    for (const TripleId id : graph.about(shape.root)) {
        const Triple& triple = graph.triples()[id];
        const std::string_view name = shaclNameOf(graph, triple.predicate);
        if (!name.starts_with("target"))
            continue;
        if (name == "target" || !terms.isIri(triple.object) || triple.object == RDFS::Resource)
            return {};
        ClassExpression block = name == "targetClass" ? ClassExpression() : newRequirement();
        block.iri = terms.id(triple.object);
        block.inverse = name == "targetObjectsOf";
        if (name != "targetNode") {
            groups.push_back({{id}, {block}});
            continue;
        }
        nodes.triples.push_back(id);
        nodes.blocks[0].values.push_back(Node::iri(block.iri));
    }
    if (!nodes.triples.empty())
        groups.push_back(std::move(nodes));
    return groups;
}

void readShapeTexts(const Model& model, TermId node, ShapeBlocks& found)
{
    const Graph& graph = model.graph();
    const auto shown = [&](TermId property) {
        const TermId literal = property == noTerm ? noTerm : shownLiteral(model, node, property);
        return literal == noTerm ? noTriple : graph.find(node, property, literal);
    };
    auto& [label, comment, message] = found.texts;
    label = shown(shaclTerm(graph, "name"));
    if (const std::string title = model.names->label(node); !title.empty())
        for (const TripleId id : graph.about(node))
            if (const TermId property = graph.triples()[id].predicate; model.names->text(node, property) == title)
                label = shown(property);
    comment = shown(shaclTerm(graph, "description"));
    comment = comment != noTriple ? comment : shown(RDFS::comment);
    message = shown(SH::message);
    for (std::size_t i = 0; Node * field : {&found.draft.label, &found.draft.comment, &found.draft.message})
        if (const TripleId id = found.texts.at(i++); id != noTriple)
            *field = Node::of(graph.terms(), graph.triples()[id].object);
}

} // namespace

std::string_view shaclNameOf(const Graph& graph, TermId term)
{
    const std::string_view iri = graph.terms().text(term);
    return graph.terms().isIri(term) && iri.starts_with(SH::space) ? iri.substr(SH::space.size()) : std::string_view();
}

bool isCoreParameter(const Graph& graph, TermId predicate)
{
    constexpr std::string_view names =
        " class datatype nodeKind minCount maxCount minExclusive minInclusive maxExclusive maxInclusive minLength "
        "maxLength pattern flags languageIn uniqueLang equals disjoint lessThan lessThanOrEquals not and or xone node "
        "qualifiedValueShape qualifiedValueShapesDisjoint qualifiedMinCount qualifiedMaxCount closed ignoredProperties "
        "hasValue in ";
    return names.find(std::string(" ").append(shaclNameOf(graph, predicate)).append(" ")) != std::string_view::npos;
}

ShapeBlocks blocksOfShape(const Model& model, const Constraint& constraint)
{
    const Graph& graph = model.graph();
    const ShaclShape& shape = *constraint.shape;
    ShapeBlocks found{{.mode = Mode::Shacl, .severity = constraint.severity, .active = constraint.active}};
    if (shape.parts.front().results == ShaclShape::Part::Results::BySolution) {
        found.obstacle = Text::tr("The blocks cannot show %1.").with("SPARQL");
        return found;
    }
    const ShapeBlockReader reader(graph, shape.node, 0);
    if (!reader.hasPlainPath()) {
        found.obstacle =
            Text::tr("Its sh:path is more than a property or its inverse, which the blocks cannot show.").str();
        return found;
    }
    found.components = ShapeBlockReader(reader).components();
    for (const TripleId id : graph.about(shape.node)) {
        const Triple& triple = graph.triples()[id];
        const auto shows = [&](const Group& group) { return contains(group.triples, id); };
        if (isCoreParameter(graph, triple.predicate) && std::ranges::none_of(found.components, shows))
            found.unshown.push_back(reader.unshownPart(triple));
    }
    sortUnique(found.unshown);
    if (found.components.empty())
        found.obstacle = Text::tr("The blocks cannot show %1.").with(listed(found.unshown));
    found.targets = targetBlocksOf(graph, shape);
    found.draft.condition = groupOfBlocks(Constructor::Or, blocksIn(found.targets));
    found.draft.conclusion = groupOfBlocks(Constructor::And, blocksIn(found.components));
    readShapeTexts(model, shape.node, found);
    return found;
}

} // namespace ontogauge::authoring
