#pragma once

#include "engine/rdf/syntax/xml/rdfxml_terms.h"
#include "engine/rdf/syntax/xml/xml_literal.h"

namespace ontogauge::rdf::rdfxml {

/// The grammar of RDF/XML, in which node elements and property elements alternate.
class Parser final : public TermParser {
public:
    Parser(const FileReading& reading, const XmlPiece& text, RdfXmlAssembler& assembler)
        : TermParser(reading, text), m_assembler(assembler)
    {
    }

    void commit() override { m_assembler.add(piece()); }

private:
    /// What an element may hold.
    enum class Content : std::uint8_t {
        Nodes,      ///< In `rdf:RDF`.
        Properties, ///< In a node, and with `rdf:parseType="Resource"`.
        Value,      ///< Text, or one node.
        Nothing,    ///< With `rdf:resource` or `rdf:nodeID`.
        Members,    ///< With `rdf:parseType="Collection"`.
        Markup,     ///< With `rdf:parseType="Literal"`.
        LeftOut     ///< With `rdf:parseType="Triple"`.
    };

    /// An open element.
    struct Element {
        Content content = Content::Nodes;
        Scope scope;
        std::size_t begin = 0;
        std::uint32_t line = 0;
        Number node = noTerm;      ///< The node that it describes, or a property's value once that is known.
        Number predicate = noTerm; ///< `noTerm` unless it is a property.
        Number reifier = noTerm;
        Number datatype = noTerm;
        Number lastCell = noTerm;
        Number bag = noTerm;
        std::uint32_t valueLine = 0;
        std::uint32_t items = 0; ///< How many `rdf:li` it has had.
        std::uint32_t bagSize = 0;
        /// For a member of a collection, the index of the first of the statements that put it in the list.
        std::size_t cellStatements = 0;
        TextSpan lastChild;
    };

    /// Where a statement is written.
    struct Site {
        TextSpan span;
        std::uint32_t line;
        std::uint32_t subjectLine;
    };

    /// A property attribute whose subject may not be known yet.
    struct PropertyAttribute {
        const XmlName* name;
        Number predicate;
        Number object;
        TextSpan span;
        std::uint32_t line;
    };

    void startNamespace(std::string_view prefix, std::string_view space, std::size_t index) override;
    void startElement(const XmlName& name, std::span<const XmlAttribute> attributes) override;
    void endElement(const XmlName& name) override;
    void characters(std::string_view text) override;
    void comment(std::string_view text) override;

    void startRoot(const Attributes& attributes);
    void startNode(const XmlName& name, const Attributes& attributes);
    Number nodeOf(const Attributes& attributes, Scope scope);
    void linkToParent(Element& element, Element& parent);
    void startProperty(const XmlName& name, const Attributes& attributes);
    void startParseType(const Attributes& attributes, Element& element);
    void startValue(const Attributes& attributes, Element& element);
    void takeValueForMarkup();
    void endProperty(Element& element, Element& parent);
    void endValue(Element& element);

    void startBag(const Attributes& attributes, Element& element);
    void keepPropertyAttributes(const Attributes& attributes, const Element& element);
    void statePropertyAttributes(Element& element);
    void dropPropertyAttributes();
    void stateProperty(const Element& property, Element& owner, TextSpan span);
    /// States something about the node of `owner`, and reifies that if there is a `reifier` or `owner` has a bag.
    void describe(Element& owner, Number predicate, Number object, const Site& site, Number reifier = noTerm,
                  std::uint32_t reifierLine = 0);
    void state(Number subject, Number predicate, Number object, const Site& site);

    RdfXmlAssembler& m_assembler;
    std::vector<Element> m_elements = std::vector<Element>(1); ///< The first stands for the document.
    std::vector<PropertyAttribute> m_propertyAttributes;
    std::string m_value;                      ///< The text in the innermost element, if that can have any.
    std::optional<std::size_t> m_valueStart;  ///< Where the first character of `m_value` is that is not white space.
    std::optional<XmlLiteralWriter> m_markup; ///< Set inside an XML literal.
};

} // namespace ontogauge::rdf::rdfxml
