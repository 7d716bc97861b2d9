#pragma once

#include "engine/rdf/syntax/xml/rdfxml_keywords.h"
#include "engine/rdf/syntax/xml/rdfxml_piece.h"
#include "engine/rdf/syntax/xml/xml_parser.h"

namespace ontogauge::rdf::rdfxml {

using Number = RdfXmlPiece::Number;

/// The `xml:base` and `xml:lang` of an element, which its children inherit.
struct Scope {
    Number base = noTerm; ///< `noTerm` for the document's own.
    Number language = noTerm;
};

/// The attributes of a start tag, sorted by what the grammar makes of them.
struct Attributes {
    [[nodiscard]] const XmlAttribute* operator[](Keyword keyword) const
    {
        return syntax[static_cast<std::size_t>(keyword)];
    }

    std::array<const XmlAttribute*, syntaxAttributeCount> syntax{};
    const XmlAttribute* language = nullptr;
    std::vector<const XmlAttribute*> properties; ///< Each gives a statement.
};

/// The part of the RDF/XML parser that turns names, attributes and text into the terms of a piece.
class TermParser : public XmlParser {
public:
    using XmlParser::XmlParser;

protected:
    RdfXmlPiece& piece() { return m_piece; }
    Keyword keyword(const XmlName& name, XmlNames::Of owner) { return meaningOf(name, owner).keyword; }
    /// The IRI that the name of an element or a property attribute stands for.
    Number iriOf(const XmlName& name, XmlNames::Of owner);
    /// The IRI of `rdf:_1`, `rdf:_2` and so on.
    Number membership(std::uint32_t ordinal);
    /// Sorts the attributes of the current tag, and applies `xml:base` and `xml:lang` to `scope`. The result is valid
    /// until the next call.
    const Attributes& sort(std::span<const XmlAttribute> attributes, Scope& scope);

    /// Resolves the value of an attribute such as `rdf:about`.
    Number reference(const XmlAttribute& attribute, Scope scope);
    /// As `reference`, but xsd:string and the datatypes that the grammar treats apart come as their built-in ids.
    Number datatype(const XmlAttribute& attribute, Scope scope);
    /// The IRI that `rdf:ID` or `rdf:bagID` gives.
    Number fragment(const XmlAttribute& attribute, Scope scope);
    Number label(const XmlAttribute& attribute);
    /// A literal with the language in scope, if any. An invalid language is an error at `element`.
    Number plainLiteral(std::string_view text, Scope scope, std::size_t element);

    /// Remarks on a character that no IRI can hold, in the value of the attribute at `index`.
    void checkIri(std::string_view iri, std::size_t index);
    std::size_t placeOf(const XmlAttribute& attribute) { return attributeSpan(attribute.index).begin; }
    [[noreturn]] void failOnBoth(const XmlAttribute& one, const XmlAttribute& other);

private:
    struct Meaning {
        Keyword keyword = Keyword::Ordinary;
        bool isKnown = false;
        Number iri = noTerm; ///< `noTerm` until it is needed.
    };

    Meaning& meaningOf(const XmlName& name, XmlNames::Of owner)
    {
        if (name.number >= m_meanings.size())
            m_meanings.resize(name.number + 1);
        Meaning& meaning = m_meanings[name.number];
        if (!meaning.isKnown)
            meaning = {keywordOf(name, owner), true};
        return meaning;
    }

    void sortOne(const XmlAttribute& attribute, Scope& scope);
    Number language(const XmlAttribute& attribute);
    Number resolved(std::string_view iri, Scope scope);
    bool checkName(const XmlAttribute& attribute, std::string_view value);

    RdfXmlPiece m_piece;
    std::vector<Meaning> m_meanings; ///< By the number of the name.
    Attributes m_sorted;
};

} // namespace ontogauge::rdf::rdfxml
