#include "engine/rdf/syntax/xml/rdfxml_tags.h"

#include "engine/base/text.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/iri.h"

#include <algorithm>
#include <charconv>

namespace ontogauge::rdf {
namespace {

using Role = RdfXmlElement::Role;

/// Raptor drops the query of a base IRI, adds a slash to a bare host, and removes dot segments from absolute IRIs. So
/// references are resolved before Raptor sees them, and base IRIs and IRIs with dot segments are replaced with a
/// placeholder: this prefix followed by an index.
constexpr std::string_view standInPrefix = "x-ontogauge-iri:/";

std::string standIn(std::size_t index)
{
    return std::string(standInPrefix) + std::to_string(index);
}

std::string_view localPart(std::string_view name)
{
    return name.substr(name.find(':') + 1);
}

bool declaresNamespace(std::string_view attribute)
{
    return attribute == "xmlns" || attribute.starts_with("xmlns:");
}

/// The error for text between elements, which Raptor would drop silently.
std::string strayTextMessage()
{
    return Text::tr("RDF/XML has no place for text here. Remove it, or put it in a property element of its own.").str();
}

} // namespace

RdfXmlTags::RdfXmlTags(const FileReading& reading)
    : XmlParser(reading), m_namespaces{{"", ""}, {"xml", "http://www.w3.org/XML/1998/namespace"}}, m_tags{{0, {}}}
{
    hide(reading.base);
}

const std::string& RdfXmlTags::nextPiece()
{
    m_piece.clear();
    parsePiece();
    return m_piece;
}

std::string RdfXmlTags::documentBase()
{
    return standIn(0);
}

TermId RdfXmlTags::iri(std::string_view reported) const
{
    TermTable& terms = reading().graph.terms();
    if (!hasScheme(reported))
        return terms.iri(resolveIri(m_hidden.front(), reported));
    std::size_t index = m_hidden.size();
    if (reported.starts_with(standInPrefix))
        std::from_chars(reported.begin() + standInPrefix.size(), reported.end(), index);
    if (index >= m_hidden.size())
        return terms.iri(reported);
    const std::size_t id = reported.find('#');
    return terms.iri(id == std::string_view::npos ? m_hidden[index] : resolveIri(m_hidden[index], reported.substr(id)));
}

const RdfXmlElement& RdfXmlTags::elementAt(int line) const
{
    return std::prev(std::ranges::upper_bound(m_tags.begin() + 1, m_tags.end(), line, {}, &Tag::line))->element;
}

void RdfXmlTags::forgetBefore(int line)
{
    while (m_tags.size() > 1 && m_tags[1].line <= line)
        m_tags.pop_front();
}

void RdfXmlTags::startElement(const char* name, const char** attributes)
{
    if (m_open.size() == nestingLimit)
        reading().source.fail(offset(), Text::tr("Elements nest more than %1 deep here. Give some of the nodes an "
                                                 "rdf:nodeID and describe them apart.")
                                            .with(nestingLimit));
    const std::size_t outerNamespaces = m_namespaces.size();
    for (const char** attribute = attributes; *attribute != nullptr; attribute += 2)
        if (declaresNamespace(attribute[0]))
            declare(attribute[0], attribute[1]);
    RdfXmlElement element = place(name);
    for (const char** attribute = attributes; *attribute != nullptr; attribute += 2)
        if (attribute[0] == std::string_view("xml:base") && element.role != Role::InLiteral)
            element.base = hide(resolve(attribute[0], attribute[1], element));
    m_piece.append("<").append(name);
    for (const char** attribute = attributes; *attribute != nullptr; attribute += 2) {
        const bool asItIs = declaresNamespace(attribute[0]) || element.role == Role::InLiteral;
        m_piece.append(" ").append(attribute[0]).append("=\"");
        writeEscaped(asItIs ? attribute[1] : note(attribute[0], attribute[1], element), true);
        m_piece += '"';
    }
    m_open.push_back({element, outerNamespaces});
    endTag(std::move(element));
}

void RdfXmlTags::endElement(const char* name)
{
    m_piece.append("</").append(name);
    m_open.back().element.endLine = lineAt(offset());
    endTag(std::move(m_open.back().element));
    m_namespaces.resize(m_open.back().outerNamespaces);
    m_open.pop_back();
}

void RdfXmlTags::characters(const char* text, int size)
{
    const std::string_view content(text, static_cast<std::size_t>(size));
    RdfXmlElement& element = m_open.back().element;
    const std::size_t visible = content.find_first_not_of(whiteSpace);
    if (element.childRole != Role::InLiteral && visible != std::string_view::npos) {
        if (element.role != Role::Property || element.childRole != Role::Node || element.isCollection ||
            element.hasNode)
            reading().source.fail(offset() + visible, strayTextMessage());
        element.firstText = element.firstText.value_or(offset() + visible);
    }
    writeEscaped(content, false);
}

void RdfXmlTags::comment(const char* text)
{
    if (m_open.empty() || m_open.back().element.childRole != Role::InLiteral)
        return;
    m_piece.append("<!--").append(text).append("-->");
    m_pieceLine += static_cast<int>(std::ranges::count(std::string_view(text), '\n'));
}

/// Makes the record of the element that starts here: its source position, its role, and what it inherits from its
/// parent.
RdfXmlElement RdfXmlTags::place(std::string_view name)
{
    const bool isRoot = namespaceOf(name) == RDF::space && localPart(name) == "RDF" && m_open.empty();
    RdfXmlElement element{.role = isRoot ? Role::Root : Role::Node, .offset = offset(), .line = lineAt(offset())};
    element.subjectLine = element.line;
    element.objectLine = lineAt(offset() + rawTag().size());
    if (!m_open.empty()) {
        RdfXmlElement& parent = m_open.back().element;
        element.role = parent.childRole;
        element.language = parent.language;
        element.base = parent.base;
        if (parent.role != Role::Root)
            element.subjectLine = element.role == Role::Property ? parent.line : parent.subjectLine;
        if (parent.firstText)
            reading().source.fail(*parent.firstText, strayTextMessage());
        if (element.role == Role::Node && !std::exchange(parent.hasNode, true))
            parent.objectLine = element.line;
    }
    if (element.role != Role::InLiteral && namespaceOf(name).empty())
        reading().source.fail(
            offset(),
            Text::tr("The element %1 has no namespace. Give it a prefix, or declare one with xmlns.").with(name));
    if (element.role == Role::Node || element.role == Role::InLiteral)
        element.childRole = element.role == Role::Node ? Role::Property : Role::InLiteral;
    return element;
}

void RdfXmlTags::declare(std::string_view name, std::string_view space)
{
    const std::string_view prefix = name == "xmlns" ? "" : localPart(name);
    checkIri(name, space);
    m_namespaces.push_back({std::string(prefix), std::string(space)});
    if (hasScheme(space) && prefix != "xml" && (m_open.empty() || m_open.back().element.childRole != Role::InLiteral))
        reading().graph.addPrefix(prefix, space);
}

/// Records an attribute in `element`, and returns the value to pass to Raptor.
std::string RdfXmlTags::note(std::string_view name, std::string value, RdfXmlElement& element)
{
    const auto line = [&] { return lineAt(attributeOffset(name)); };
    const std::string_view space = name.find(':') != std::string_view::npos ? namespaceOf(name) : RDF::space;
    const std::string_view keyword = space == RDF::space ? localPart(name) : "";
    if (name == "xml:base")
        return standIn(element.base);
    // Raptor would skip the whole element.
    if (keyword.starts_with("aboutEach"))
        reading().source.fail(
            attributeOffset(name),
            Text::tr("%1 is no longer part of RDF. Describe each resource with rdf:about.").with(name));
    if (keyword == "about" || keyword == "resource" || keyword == "datatype" || keyword == "type") {
        value = resolve(name, value, element);
        if (value.find("/.") != std::string::npos)
            value = standIn(hide(value));
    }
    if (name == "xml:lang") {
        element.language = value;
    } else if (keyword == "parseType") {
        element.isCollection = value == "Collection";
        element.childRole = element.isCollection ? Role::Node : value == "Resource" ? Role::Property : Role::InLiteral;
    } else if (keyword == "ID") {
        element.hasId = true;
    } else if (keyword == "resource" || keyword == "nodeID") {
        element.objectLine = line();
        element.hasNode = true;
    } else if (keyword != "about" && keyword != "datatype") {
        element.attributes.push_back({std::string(space).append(localPart(name)), value, line()});
    }
    return value;
}

std::string RdfXmlTags::resolve(std::string_view name, std::string_view iri, const RdfXmlElement& element) const
{
    iri = iri.substr(0, iri.find_last_not_of(' ') + 1);
    iri.remove_prefix(std::min(iri.find_first_not_of(' '), iri.size()));
    checkIri(name, iri);
    return resolveIri(m_hidden[element.base], iri);
}

void RdfXmlTags::checkIri(std::string_view attribute, std::string_view iri) const
{
    const auto* const bad = std::ranges::find_if(iri, [](unsigned char c) { return c <= ' ' || c == '<' || c == '>'; });
    if (bad != iri.end())
        reading().source.fail(attributeOffset(attribute), notInIriMessage(*bad));
}

std::size_t RdfXmlTags::hide(const std::string& iri)
{
    const auto [entry, isNew] = m_hiddenIndices.emplace(iri, m_hidden.size());
    if (isNew)
        m_hidden.push_back(iri);
    return entry->second;
}

std::string_view RdfXmlTags::namespaceOf(std::string_view name) const
{
    const std::size_t colon = name.find(':');
    const std::string_view prefix = name.substr(0, colon == std::string_view::npos ? 0 : colon);
    const auto declared = std::ranges::find(m_namespaces.rbegin(), m_namespaces.rend(), prefix, &Prefix::name);
    if (declared != m_namespaces.rend())
        return declared->space;
    const std::string_view space = wellKnownNamespace(prefix);
    const Text message = space.empty() ? Text::tr("The prefix %1: is not declared. Add xmlns:%1 with its namespace to "
                                                  "the first element.")
                                       : Text::tr("The prefix %1: is not declared. Add this to the first element: "
                                                  "xmlns:%1=\"%2\"");
    reading().source.fail(attributeOffset(name), message.with(prefix, space));
}

void RdfXmlTags::writeEscaped(std::string_view text, bool inAttribute)
{
    for (const char c : text) {
        if (c == '&') {
            m_piece += "&amp;";
        } else if (c == '<' || c == '>' || c == '\r' || (inAttribute && (c == '"' || c == '\n' || c == '\t'))) {
            m_piece.append("&#").append(std::to_string(int{c})) += ';';
        } else {
            m_piece += c;
            m_pieceLine += c == '\n' ? 1 : 0;
        }
    }
}

void RdfXmlTags::endTag(RdfXmlElement element)
{
    m_piece += "\n>";
    m_tags.push_back({++m_pieceLine, std::move(element)});
}

} // namespace ontogauge::rdf
