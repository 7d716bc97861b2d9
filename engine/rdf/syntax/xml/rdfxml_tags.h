#pragma once

#include "engine/rdf/syntax/xml/xml_parser.h"

#include <deque>
#include <optional>

namespace ontogauge::rdf {

/// The details of an RDF/XML element that Raptor does not preserve, such as its source lines and its exact language
/// tag.
struct RdfXmlElement {
    enum class Role : std::uint8_t { Root, Node, Property, InLiteral };

    /// A property attribute, which produces a statement.
    struct Attribute {
        std::string property;
        std::string value;
        std::uint32_t line;
    };

    Role role = Role::Root;
    Role childRole = Role::Node;
    bool isCollection = false;
    bool hasId = false;
    bool hasNode = false; ///< Whether this property's value is a node, by reference or as a child element.
    std::optional<std::size_t> firstText;
    std::size_t offset = 0;
    std::uint32_t line = 0;
    std::uint32_t endLine = 0; ///< The line of its end tag, once that is read.
    /// The line where the subject of this property element, or of the one around this node element, begins.
    std::uint32_t subjectLine = 0;
    std::uint32_t objectLine = 0; ///< The line where a property's value begins.
    std::size_t base = 0;         ///< Its base IRI, as an index into `RdfXmlTags::m_hidden`.
    std::string language;
    std::vector<Attribute> attributes;
};

/// Preprocesses XML for Raptor: expands entities, drops the DOCTYPE and ends each tag on a line of its own, so that
/// Raptor's current line number identifies the element.
class RdfXmlTags final : public XmlParser {
public:
    explicit RdfXmlTags(const FileReading& reading);

    /// The next piece of the rewritten XML. Throws InputError.
    const std::string& nextPiece();
    /// The base IRI to give Raptor, which is a placeholder for the document's own.
    [[nodiscard]] static std::string documentBase();
    /// Interns an IRI that Raptor reports, replacing a placeholder with the real IRI.
    [[nodiscard]] TermId iri(std::string_view reported) const;
    /// The element whose start or end tag was the last to end by this line of the rewritten XML.
    [[nodiscard]] const RdfXmlElement& elementAt(int line) const;
    /// Discards the tags before this line, which `elementAt` will not be asked for again.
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
    /// Stores an IRI that Raptor must not see, and returns the index for its placeholder.
    std::size_t hide(const std::string& iri);
    [[nodiscard]] std::string_view namespaceOf(std::string_view name) const;
    void writeEscaped(std::string_view text, bool inAttribute);
    void endTag(RdfXmlElement element);

    std::vector<Open> m_open;
    std::vector<Prefix> m_namespaces;
    std::vector<std::string> m_hidden; ///< The IRIs that placeholders stand for. The first is the document's base.
    NameMap<std::size_t> m_hiddenIndices;
    std::deque<Tag> m_tags;
    std::string m_piece;
    int m_pieceLine = 1;
};

} // namespace ontogauge::rdf
