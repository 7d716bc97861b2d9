#include "engine/rdf/syntax/xml/rdfxml_fragment_writer.h"

#include "engine/base/text.h"
#include "engine/rdf/syntax/splicing/part_survey.h"

namespace ontogauge::rdf::rdfxml {

XmlPlace XmlFragmentWriter::inside(const XmlPlace& place) const
{
    return {place.context, place.indent ? std::optional(*place.indent + m_habits.step) : std::nullopt};
}

std::string XmlFragmentWriter::element(const std::string& name, const std::string& attributes,
                                       std::span<const std::string> children, const XmlPlace& place) const
{
    std::string text = '<' + name + attributes;
    if (children.empty())
        return text + m_habits.closer;
    const std::string lineStart = place.indent ? '\n' + *place.indent : "";
    text += '>';
    for (const std::string& child : children)
        text.append(lineStart).append(place.indent ? m_habits.step : "").append(child);
    return text + lineStart + "</" + name + '>';
}

void XmlFragmentWriter::refuseIfBeyondXml(const Node& node) const
{
    if (node.isTripleTerm() || !directionIn(node.language).empty())
        m_spelling.refuse(
            Text::tr("The triple terms and base directions of RDF 1.2 cannot be written in RDF/XML.").str());
}

std::string XmlFragmentWriter::naming(const Node& subject, std::size_t context, bool prefersId)
{
    if (subject.isBlank()) {
        const auto label = m_edit.labels.find(subject.text);
        return label == m_edit.labels.end()
                   ? ""
                   : m_spelling.attribute(m_spelling.keyword("nodeID", context), label->second);
    }
    if (const std::string_view id = prefersId ? idFor(subject.text, m_outline.contexts[context].base) : ""; !id.empty())
        return m_spelling.attribute(m_spelling.keyword("ID", context), m_spelling.inAttribute(id));
    return m_spelling.attribute(m_spelling.keyword("about", context), m_spelling.reference(subject.text, context));
}

bool XmlFragmentWriter::fitsAttribute(const Node& predicate, const Node& object, std::size_t context) const
{
    return object.kind == TermKind::Literal && object.datatype.empty() &&
           object.language == m_outline.contexts[context].language && predicate.text != builtInIri(RDF::type);
}

bool XmlFragmentWriter::prefersAttribute(const Statement& statement, std::size_t context) const
{
    const auto habit = m_habits.asAttribute.find(statement.predicate.text);
    return habit != m_habits.asAttribute.end() && habit->second.usual() &&
           fitsAttribute(statement.predicate, statement.object, context);
}

std::string XmlFragmentWriter::propertyAttribute(const Statement& statement, std::size_t context)
{
    return m_spelling.attribute(m_spelling.name(statement.predicate.text, context, XmlNames::Of::Attribute),
                                m_spelling.inAttribute(statement.object.text));
}

bool XmlFragmentWriter::prefersTag(const Statement& statement) const
{
    return statement.predicate.text == builtInIri(RDF::type) && statement.object.kind == TermKind::Iri &&
           m_habits.typedElements.usual(true) && m_spelling.hasName(statement.object.text);
}

std::string XmlFragmentWriter::describe(const Node& subject, const XmlPlace& place)
{
    const Statements statements = m_edit.about(subject);
    SubjectSort sort;
    for (const Statement& statement : statements)
        sort.note(statement);
    std::string name;
    std::string attributes = naming(subject, place.context, m_habits.ids.usual() && !sort.type.empty());
    std::vector<std::string> children;
    const Node* lastAttribute = nullptr;
    for (const Statement& statement : statements) {
        if (statement.object.text == sort.type && prefersTag(statement)) {
            name = m_spelling.name(sort.type, place.context);
        } else if (prefersAttribute(statement, place.context) &&
                   (lastAttribute == nullptr || *lastAttribute != statement.predicate)) {
            attributes += propertyAttribute(statement, place.context);
            lastAttribute = &statement.predicate;
        } else {
            children.push_back(property(statement.predicate, statement.object, inside(place)));
        }
    }
    return element(name.empty() ? m_spelling.keyword("Description", place.context, XmlNames::Of::Element) : name,
                   attributes, children, place);
}

std::string XmlFragmentWriter::part(const Node& subject, const XmlPlace& place)
{
    return describe(subject,
                    subject.isBlank() && m_habits.blankPartsOnOneLine.usual() ? XmlPlace{place.context} : place);
}

std::string XmlFragmentWriter::member(const Node& node, const XmlPlace& place)
{
    refuseIfBeyondXml(node);
    if (m_edit.nesting.nests(node))
        return describe(node, place);
    return element(m_spelling.keyword("Description", place.context, XmlNames::Of::Element),
                   naming(node, place.context, false), {}, place);
}

std::string XmlFragmentWriter::property(const Node& predicate, const Node& object, const XmlPlace& place)
{
    refuseIfBeyondXml(object);
    const std::size_t context = place.context;
    if (object.kind == TermKind::Literal)
        return literal(predicate, object, context);
    const std::string name = m_spelling.name(predicate.text, context);
    const auto syntax = [&](std::string_view keyword, const std::string& value) {
        return m_spelling.attribute(m_spelling.keyword(keyword, context), value);
    };
    if (!object.isBlank())
        return element(name, syntax("resource", m_spelling.reference(object.text, context)), {}, place);
    if (!m_edit.nesting.nests(object))
        return element(name, naming(object, context, false), {}, place);
    const XmlPlace here = m_habits.nestedOnOneLine.usual() ? XmlPlace{context} : place;
    std::vector<std::string> children;
    const std::optional<std::vector<Node>> members = m_edit.nesting.membersOf(object);
    if (members && std::ranges::find(*members, TermKind::Literal, &Node::kind) == members->end()) {
        for (const Node& node : *members)
            children.push_back(member(node, inside(here)));
        return element(name, syntax("parseType", "Collection"), children, here);
    }
    const auto isTag = [this](const Statement& statement) { return prefersTag(statement); };
    if (m_habits.parseTypeResource.usual() && std::ranges::none_of(m_edit.nesting.about(object), isTag)) {
        for (const Statement& statement : m_edit.about(object))
            children.push_back(property(statement.predicate, statement.object, inside(here)));
        return element(name, syntax("parseType", "Resource"), children, here);
    }
    children.push_back(describe(object, inside(here)));
    return element(name, "", children, here);
}

/// The reader puts markup in a canonical form, so only a text that is in that form already can be written unescaped.
bool XmlFragmentWriter::readsAsMarkup(const std::string& text, std::size_t context) const
{
    std::string document = "<r:Description xmlns:r='" + std::string(RDF::space) + '\'';
    for (bool isFound = false; context != noIndex && !isFound; context = m_outline.contexts[context].outer) {
        const std::vector<Prefix>& namespaces = m_outline.contexts[context].namespaces;
        const auto unnamed = std::ranges::find(namespaces, "", &Prefix::name);
        isFound = unnamed != namespaces.end();
        document += isFound ? m_spelling.attribute("xmlns", m_spelling.inAttribute(unnamed->space)) : "";
    }
    document += "><r:value r:parseType='Literal'>" + text + "</r:value></r:Description>";
    try {
        const Statements read = layOutRdfXml({"", document}, "").tree.statements;
        return read.size() == 1 && read.front().object.text == text && m_spelling.inComment(text) == text;
    } catch (const InputError&) {
        return false;
    }
}

std::string XmlFragmentWriter::literal(const Node& predicate, const Node& value, std::size_t context)
{
    const std::string name = m_spelling.name(predicate.text, context);
    const auto habit = m_habits.stringDatatypeOf.find(predicate.text);
    const bool typesString =
        (habit == m_habits.stringDatatypeOf.end() ? m_habits.stringDatatype : habit->second).usual();
    std::string text =
        m_spelling.inElement(value.text, m_habits.cdata.usual() && value.text.find_first_of("<&") != noIndex);
    std::string attribute;
    if (value.datatype == builtInIri(RDF::XMLLiteral) && m_habits.hasMarkupLiterals &&
        readsAsMarkup(value.text, context)) {
        attribute = m_spelling.attribute(m_spelling.keyword("parseType", context), "Literal");
        text = value.text;
    } else if (!value.datatype.empty() || (value.language.empty() && typesString)) {
        const std::string datatype = value.datatype.empty() ? std::string(builtInIri(XSD::string)) : value.datatype;
        attribute =
            m_spelling.attribute(m_spelling.keyword("datatype", context), m_spelling.reference(datatype, context));
    } else if (value.language != m_outline.contexts[context].language) {
        attribute = m_spelling.attribute("xml:lang", m_spelling.inAttribute(value.language));
    }
    return '<' + name + attribute + '>' + text + "</" + name + '>';
}

} // namespace ontogauge::rdf::rdfxml
