#include "engine/validation/constraints/shacl/shacl_compiler.h"

#include "engine/owl/model/names.h"

namespace ontogauge::validation {
namespace {

constexpr std::size_t deepestShape = 100;
constexpr std::size_t longestPath = 500;

} // namespace

TermId shaclTerm(const Graph& graph, std::string_view name)
{
    return graph.terms().findIri(std::string(SH::space).append(name));
}

ShapeCompiler::ShapeCompiler(Ontology& ontology, Extension extension)
    : m_graph(*ontology.graph),
      m_pool(ontology.expressions),
      m_build(ontology),
      m_reader(ontology, ExpressionReader::Strictness::Constraint),
      m_extension(std::move(extension))
{
    for (const Triple& triple : m_graph.with(shaclTerm(m_graph, "property")))
        m_parents[triple.object].push_back(triple.subject);
}

std::vector<Triple> ShapeCompiler::said(TermId shape, std::string_view name) const
{
    const auto [entry, added] = m_terms.try_emplace(name);
    if (added)
        entry->second = shaclTerm(m_graph, name);
    std::vector<Triple> found;
    append(found, m_graph.with(shape, entry->second));
    std::ranges::stable_sort(found, {}, &Triple::place);
    return found;
}

void ShapeCompiler::fail(const Triple& triple, const Text& wanted) const
{
    m_reader.fail(triple.place, Text::tr("%1 takes %2, not %3.")
                                    .with(prefixedName(m_graph, triple.predicate), wanted.str(),
                                          prefixedName(m_graph, triple.object)));
}

bool ShapeCompiler::isTrue(TermId shape, std::string_view name) const
{
    bool found = false;
    for (const Triple& triple : said(shape, name)) {
        const std::string_view text = m_graph.terms().text(triple.object);
        if (!contains(std::array<std::string_view, 4>{"true", "false", "1", "0"}, text))
            fail(triple, Text::tr("true or false"));
        // SHACL requires the literal `true` itself, so "1" does not count.
        found = found || text == "true";
    }
    return found;
}

std::uint32_t ShapeCompiler::count(const Triple& triple) const
{
    const std::optional<std::uint32_t> number = countIn(m_graph.terms().text(triple.object));
    if (!number || !m_graph.terms().isLiteral(triple.object))
        fail(triple, Text::tr("a whole number from 0 to 2147483647"));
    return *number;
}

std::string ShapeCompiler::text(const Triple& triple) const
{
    if (!m_graph.terms().isLiteral(triple.object))
        fail(triple, Text::tr("text in quotes"));
    return std::string(m_graph.terms().text(triple.object));
}

Path ShapeCompiler::property(const Triple& triple)
{
    if (!m_graph.terms().isIri(triple.object))
        fail(triple, Text::tr("a property"));
    return m_build.step(triple.object);
}

Path ShapeCompiler::path(TermId node, const Triple& source, std::size_t& room)
{
    if (room-- == 0)
        m_reader.fail(source.place, Text::tr("This path contains itself, or has over %1 parts.").with(longestPath));
    if (m_graph.terms().isIri(node) && node != RDF::nil)
        return m_build.step(node);
    const auto group = [&](Path::Kind kind, TermId head) {
        std::vector<Path> parts;
        for (const TermId member : m_reader.list(head, source.place))
            parts.push_back(path(member, source, room));
        if (parts.empty())
            fail(source, Text::tr("a property or a path"));
        return Path::group(kind, std::move(parts));
    };
    if (m_graph.value(node, RDF::first) != noTerm)
        return group(Path::Kind::Sequence, node);
    if (const std::vector<Triple> found = said(node, "alternativePath"); !found.empty())
        return group(Path::Kind::Alternative, found.front().object);
    if (const std::vector<Triple> found = said(node, "inversePath"); !found.empty())
        return path(found.front().object, source, room).inverse();
    for (const auto& [name, kind] :
         {std::pair("zeroOrMorePath", Path::Kind::ZeroOrMore), std::pair("oneOrMorePath", Path::Kind::OneOrMore),
          std::pair("zeroOrOnePath", Path::Kind::ZeroOrOne)})
        if (const std::vector<Triple> found = said(node, name); !found.empty())
            return {.kind = kind, .parts = {path(found.front().object, source, room)}};
    fail(source, Text::tr("a property or a path"));
}

Path ShapeCompiler::pathOf(TermId shape)
{
    const std::vector<Triple> paths = said(shape, "path");
    if (paths.size() > 1)
        m_reader.fail(paths[1].place, Text::tr("This shape has several sh:path. Write one shape for each.").str());
    std::size_t room = longestPath;
    return paths.empty() ? Path() : path(paths.front().object, paths.front(), room);
}

std::vector<TermId> ShapeCompiler::propertyShapes(TermId shape) const
{
    std::vector<TermId> found;
    for (const Triple& triple : said(shape, "property")) {
        if (said(triple.object, "path").empty())
            fail(triple, Text::tr("a shape with an sh:path"));
        found.push_back(triple.object);
    }
    return found;
}

void ShapeCompiler::addForValues(Parts& parts, std::string_view component, ExprId ofValue)
{
    parts.found.push_back({component, m_build.only(parts.path, ofValue), Part::Results::ByValue, ofValue});
}

void ShapeCompiler::addKinds(Parts& parts)
{
    const TermTable& terms = m_graph.terms();
    for (const Triple& triple : said(parts.shape, "class")) {
        if (terms.isLiteral(triple.object))
            fail(triple, Text::tr("a class"));
        addForValues(parts, "Class", m_build.instanceOf(triple.object));
    }
    for (const Triple& triple : said(parts.shape, "datatype")) {
        if (!terms.isIri(triple.object))
            fail(triple, Text::tr("a datatype"));
        addForValues(parts, "Datatype", m_build.component({.kind = Component::Kind::Datatype}, {triple.object}));
    }
    for (const Triple& triple : said(parts.shape, "nodeKind")) {
        const std::uint32_t iri = bitOf(TermKind::Iri);
        const std::uint32_t blank = bitOf(TermKind::Blank);
        const std::uint32_t literal = bitOf(TermKind::Literal);
        std::uint32_t bits = 0;
        for (const auto& [name, kinds] :
             {std::pair("IRI", iri), std::pair("BlankNode", blank), std::pair("Literal", literal),
              std::pair("BlankNodeOrIRI", blank | iri), std::pair("BlankNodeOrLiteral", blank | literal),
              std::pair("IRIOrLiteral", iri | literal)})
            bits |= triple.object == shaclTerm(m_graph, name) ? kinds : 0;
        if (bits == 0)
            fail(triple, Text::tr("sh:IRI, sh:BlankNode, sh:Literal or a pair such as sh:BlankNodeOrIRI"));
        addForValues(parts, "NodeKind", m_build.component({.kind = Component::Kind::TermKind, .count = bits}));
    }
}

void ShapeCompiler::addLimits(Parts& parts)
{
    for (const Triple& triple : said(parts.shape, "minCount"))
        parts.found.push_back({"MinCount", m_build.atLeast(count(triple), parts.path)});
    for (const Triple& triple : said(parts.shape, "maxCount"))
        parts.found.push_back({"MaxCount", m_build.atMost(count(triple), parts.path)});
    const TermTable& terms = m_graph.terms();
    for (const auto& [name, component, order] : {std::tuple("minExclusive", "MinExclusive", Order::Greater),
                                                 std::tuple("minInclusive", "MinInclusive", Order::AtLeast),
                                                 std::tuple("maxExclusive", "MaxExclusive", Order::Less),
                                                 std::tuple("maxInclusive", "MaxInclusive", Order::AtMost)}) {
        for (const Triple& triple : said(parts.shape, name)) {
            const ExprId bound = terms.isLiteral(triple.object)
                                     ? m_build.limited({.kind = Component::Kind::Bound, .order = order}, text(triple),
                                                       terms.text(terms.datatype(triple.object)))
                                     : noExpr;
            if (bound == noExpr)
                fail(triple, Text::tr("a well-formed number, date or text"));
            addForValues(parts, component, bound);
        }
    }
}

void ShapeCompiler::addTexts(Parts& parts)
{
    for (const auto& [name, component, order] :
         {std::tuple("minLength", "MinLength", Order::AtLeast), std::tuple("maxLength", "MaxLength", Order::AtMost)})
        for (const Triple& triple : said(parts.shape, name))
            addForValues(parts, component,
                         m_build.component({.kind = Component::Kind::Length, .order = order, .count = count(triple)}));
    for (const Triple& triple : said(parts.shape, "pattern")) {
        const std::vector<Triple> flags = said(parts.shape, "flags");
        try {
            addForValues(parts, "Pattern",
                         m_build.component(patternComponent(text(triple), flags.empty() ? "" : text(flags[0]))));
        } catch (const xsd::FacetError& error) {
            m_reader.fail(triple.place, error.what());
        }
    }
    for (const Triple& triple : said(parts.shape, "languageIn")) {
        Component component{.kind = Component::Kind::Language};
        for (const TermId tag : m_reader.list(triple.object, triple.place))
            component.texts.push_back(text({triple.subject, triple.predicate, tag, triple.place}));
        addForValues(parts, "LanguageIn", m_build.component(std::move(component)));
    }
    if (isTrue(parts.shape, "uniqueLang"))
        parts.found.push_back({"UniqueLang",
                               m_build.component({.kind = Component::Kind::UniqueLanguage, .paths = {parts.path}}),
                               Part::Results::ByFault});
}

void ShapeCompiler::addPairs(Parts& parts)
{
    for (const auto& [name, component, kind, order] :
         {std::tuple("equals", "Equals", Component::Kind::Same, Order::Equal),
          std::tuple("disjoint", "Disjoint", Component::Kind::Disjoint, Order::Equal),
          std::tuple("lessThan", "LessThan", Component::Kind::Compare, Order::Less),
          std::tuple("lessThanOrEquals", "LessThanOrEquals", Component::Kind::Compare, Order::AtMost)})
        for (const Triple& triple : said(parts.shape, name))
            parts.found.push_back(
                {component, m_build.component({.kind = kind, .order = order, .paths = {parts.path, property(triple)}}),
                 Part::Results::ByFault});
}

std::vector<ExprId> ShapeCompiler::meaningsOf(const Triple& list)
{
    std::vector<ExprId> found;
    for (const TermId member : m_reader.list(list.object, list.place))
        found.push_back(meaningOf(member, list.place));
    return found;
}

void ShapeCompiler::addLogic(Parts& parts)
{
    for (const Triple& triple : said(parts.shape, "not"))
        addForValues(parts, "Not", m_build.negation(meaningOf(triple.object, triple.place)));
    for (const Triple& triple : said(parts.shape, "and"))
        addForValues(parts, "And", m_build.all(meaningsOf(triple)));
    for (const Triple& triple : said(parts.shape, "or"))
        addForValues(parts, "Or", m_build.any(meaningsOf(triple)));
    for (const Triple& triple : said(parts.shape, "xone"))
        addForValues(parts, "Xone", m_build.component({.kind = Component::Kind::ExactlyOne}, {}, meaningsOf(triple)));
    for (const Triple& triple : said(parts.shape, "node"))
        addForValues(parts, "Node", meaningOf(triple.object, triple.place));
}

void ShapeCompiler::addQualified(Parts& parts)
{
    for (const Triple& triple : said(parts.shape, "qualifiedValueShape")) {
        std::vector<ExprId> components{meaningOf(triple.object, triple.place)};
        if (isTrue(parts.shape, "qualifiedValueShapesDisjoint"))
            for (const TermId parent : listAt(m_parents, parts.shape))
                for (const TermId sibling : propertyShapes(parent))
                    for (const Triple& other : said(sibling, "qualifiedValueShape"))
                        if (other.object != triple.object)
                            components.push_back(m_build.negation(meaningOf(other.object, other.place)));
        const ExprId counted = m_build.all(std::move(components));
        for (const Triple& least : said(parts.shape, "qualifiedMinCount"))
            parts.found.push_back({"QualifiedMinCount", m_build.atLeast(count(least), parts.path, counted)});
        for (const Triple& most : said(parts.shape, "qualifiedMaxCount"))
            parts.found.push_back({"QualifiedMaxCount", m_build.atMost(count(most), parts.path, counted)});
    }
}

void ShapeCompiler::addOthers(Parts& parts)
{
    for (const Triple& triple : said(parts.shape, "hasValue"))
        parts.found.push_back({"HasValue", m_build.hasValue(parts.path, triple.object)});
    for (const Triple& triple : said(parts.shape, "in"))
        addForValues(parts, "In", m_build.oneOf(m_reader.list(triple.object, triple.place)));
    if (!isTrue(parts.shape, "closed"))
        return;
    std::vector<TermId> allowed;
    for (const TermId child : propertyShapes(parts.shape))
        if (const TermId property = said(child, "path").front().object; m_graph.terms().isIri(property))
            allowed.push_back(property);
    for (const Triple& triple : said(parts.shape, "ignoredProperties"))
        append(allowed, m_reader.list(triple.object, triple.place));
    addForValues(parts, "Closed", m_build.component({.kind = Component::Kind::Properties}, std::move(allowed)));
    parts.found.back().results = Part::Results::ByFaultOfValue;
}

std::vector<ShapeCompiler::Part> ShapeCompiler::partsOf(TermId shape)
{
    Parts parts{shape, pathOf(shape)};
    addLimits(parts);
    addKinds(parts);
    addTexts(parts);
    addPairs(parts);
    addLogic(parts);
    addQualified(parts);
    addOthers(parts);
    std::erase_if(parts.found, [](const Part& part) { return part.whole == ExprPool::anything; });
    return std::move(parts.found);
}

ExprId ShapeCompiler::meaningOf(TermId shape, Place place)
{
    if (const auto known = m_meanings.find(shape); known != m_meanings.end())
        return known->second;
    if (m_graph.terms().isLiteral(shape))
        m_reader.fail(place, Text::tr("%1 is a literal where a shape is needed.").with(prefixedName(m_graph, shape)));
    if (isOff(shape))
        return ExprPool::anything;
    if (contains(m_open, shape)) {
        m_recursive.push_back(shape);
        return m_build.component({.kind = Component::Kind::Conforms}, {shape});
    }
    if (m_open.size() >= deepestShape)
        m_reader.fail(place, Text::tr("These shapes are nested more than %1 levels deep.").with(deepestShape));
    m_open.push_back(shape);
    std::vector<ExprId> components;
    for (const Part& part : partsOf(shape))
        components.push_back(part.whole);
    for (const TermId child : propertyShapes(shape))
        components.push_back(m_build.only(pathOf(shape), meaningOf(child, place)));
    // Queries cost most, so they come last, and are run only for the nodes that pass the rest.
    if (m_extension)
        append(components, m_extension(shape));
    m_open.pop_back();
    const ExprId meaning = m_build.all(std::move(components));
    m_reader.refuseOversize(meaning, place);
    if (m_extension)
        m_pool.setShape(shape, meaning);
    return m_meanings[shape] = meaning;
}

} // namespace ontogauge::validation
