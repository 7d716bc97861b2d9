#pragma once

#include "engine/rdf/syntax/xml_parser.h"

#include <deque>
#include <optional>

namespace ontogauge::rdf {

/// What Raptor loses of an RDF/XML element.
struct RdfXmlElement {
    enum class Role : std::uint8_t { Root, Node, Property, InLiteral };

    /// An attribute that makes a statement.
    struct Attribute {
        std::string property;
        std::string value;
        std::uint32_t line;
    };

    Role role = Role::Root;
    Role childRole = Role::Node;
    bool isCollection = false;
    bool hasId = false;
    bool hasNode = false; ///< Whether a node, by reference or as a child, is this property's value.
    std::optional<std::size_t> firstText;
    std::size_t offset = 0;
    std::uint32_t line = 0;
    std::uint32_t endLine = 0;     ///< Of its end tag, once that is read.
    std::uint32_t subjectLine = 0; ///< Where the subject of this property, or of the one around this node, begins.
    std::uint32_t objectLine = 0;  ///< Where a property's value begins.
    std::size_t base = 0;          ///< An index into the hidden IRIs.
    std::string language;
    std::vector<Attribute> attributes;
};

/// Writes XML again for Raptor: entities expanded, no DOCTYPE, and each tag ending on a line of its own, so that the
/// line at which Raptor stands tells the element.
class RdfXmlTags final : public XmlParser {
public:
    explicit RdfXmlTags(const FileReading& reading);

    /// The next piece of the rewritten XML. Throws InputError.
    const std::string& nextPiece();
    /// The base with which Raptor must start.
    [[nodiscard]] static std::string documentBase();
    /// The term for an IRI as Raptor reports it.
    [[nodiscard]] TermId iri(std::string_view reported) const;
    /// The element whose start or end tag was the last to end by this line of the rewritten XML.
    [[nodiscard]] const RdfXmlElement& elementAt(int line) const;
    /// Says that no line before this one will be asked for.
    void forgetBefore(int line);

private:
    struct Tag {
        int line; ///< In the rewritten XML.
        RdfXmlElement element;
    };
    struct Open {
        RdfXmlElement element;
        std::size_t outerNamespaces;
    };

    void startElement(const char* name, const char** attributes) override;
    void endElement(const char* name) override;
    void characters(const char* text, int size) override;
    void comment(const char* text) override;

    RdfXmlElement place(std::string_view name);
    void declare(std::string_view name, std::string_view space);
    std::string note(std::string_view name, std::string value, RdfXmlElement& element);
    [[nodiscard]] std::string resolve(std::string_view name, std::string_view iri, const RdfXmlElement& element) const;
    void checkIri(std::string_view attribute, std::string_view iri) const;
    /// The index under which an IRI is kept from Raptor.
    std::size_t hide(const std::string& iri);
    [[nodiscard]] std::string_view namespaceOf(std::string_view name) const;
    void writeEscaped(std::string_view text, bool inAttribute);
    void endTag(RdfXmlElement element);

    std::vector<Open> m_open;
    std::vector<Prefix> m_namespaces;
    std::vector<std::string> m_hidden; ///< The first is the document's base.
    NameMap<std::size_t> m_hiddenIndices;
    std::deque<Tag> m_tags;
    std::string m_piece;
    int m_pieceLine = 1;
};

} // namespace ontogauge::rdf
