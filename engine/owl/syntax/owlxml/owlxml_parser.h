#pragma once

#include "engine/owl/syntax/arguments.h"
#include "engine/owl/syntax/document.h"
#include "engine/rdf/syntax/xml/xml_parser.h"

#include <mutex>

namespace ontogauge::owl::parsing::owlxml {

/// What the parsers of the pieces of one file share.
struct File {
    explicit File(const FileReading& reading) : source(reading.source, reading.warnings), builder(reading) {}

    SourceText source;
    OntologyBuilder builder;
    std::mutex prefixesMutex;
    std::vector<Prefix> prefixes; ///< Those of the pieces that are committed.
};

/// The grammar of OWL/XML. It fails on whatever would be lost, such as stray text and foreign elements.
class Parser final : public XmlParser {
public:
    Parser(const FileReading& reading, const XmlPiece& piece, File& file);

    [[nodiscard]] bool isStale() const override { return m_knownPrefixes != m_file.prefixes.size(); }
    void commit() override;

private:
    /// An open element.
    struct Element {
        enum class Kind : std::uint8_t {
            Root,
            Construct,
            // These hold nothing.
            Entity, ///< Such as `<Class IRI="A"/>`. Most elements are these, so they skip the work of a Construct.
            Prefix,
            Anonymous,
            // These hold text.
            Literal,
            Iri,
            AbbreviatedIri,
            Import
        };

        Kind kind;
        std::string_view name;
        Position position;
        std::string_view base;
        std::string_view language;
        std::size_t outerScopeTexts;
    };

    /// What the name of an element stands for.
    struct Meaning {
        Element::Kind kind;
        const Construct* construct;
    };

    void startElement(const XmlName& name, std::span<const XmlAttribute> attributes) override;
    void endElement(const XmlName& name) override;
    void characters(std::string_view text) override;

    Meaning meaningOf(const XmlName& name);
    [[nodiscard]] Element::Kind kindHere(Element::Kind named) const;
    void keepAttributes(const XmlName& name, std::span<const XmlAttribute> attributes, Element& element);
    void startRoot(const Element& element);
    void startPrefix();
    void startConstruct(const Element& element);
    void startLiteral(const Element& element);
    Argument finishArgument(const Element& element);

    [[nodiscard]] std::string absolute(std::string_view reference);
    [[nodiscard]] std::string iri(std::string_view reference);
    [[nodiscard]] std::string takeName();
    /// Removes an attribute of the current start tag. Those left at the end are the unknown ones.
    [[nodiscard]] std::optional<std::string_view> take(std::string_view attribute);
    /// Removes an attribute and returns its value as an IRI, which is empty if the attribute is absent.
    [[nodiscard]] std::string takeIri(std::string_view attribute);
    [[nodiscard]] std::string_view require(std::string_view attribute);
    [[noreturn]] void failMissing(std::string_view attribute) const;
    void refuseOtherAttributes() const;
    [[nodiscard]] Position position() const { return m_elements.back().position; }

    File& m_file;
    Diagnostics m_ownWarnings;
    SourceText m_source;
    OntologyBuilder m_builder;
    std::size_t m_knownPrefixes = 0; ///< How many of the file's prefixes there were when this parser was made.
    Document m_document;
    std::vector<Prefix> m_newPrefixes;
    bool m_appendsToBase = false;

    std::vector<std::optional<Meaning>> m_meanings; ///< By the number of the name.
    std::vector<Element> m_elements;
    std::vector<OpenConstruct> m_constructs;
    std::deque<std::string> m_scopeTexts; ///< The values of `xml:base` and `xml:lang` on the open elements.
    std::vector<XmlAttribute> m_attributes;
    std::string m_text;     ///< The text of the innermost element, or the label of an anonymous individual.
    std::string m_datatype; ///< Of the open literal.
};

} // namespace ontogauge::owl::parsing::owlxml
