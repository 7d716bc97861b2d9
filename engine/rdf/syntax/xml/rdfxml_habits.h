#pragma once

#include "engine/rdf/syntax/splicing/text_lines.h"
#include "engine/rdf/syntax/splicing/votes.h"
#include "engine/rdf/syntax/xml/rdfxml_layout.h"

namespace ontogauge::rdf::rdfxml {

/// How a file chooses among the ways in which RDF/XML can say the same thing.
struct XmlHabits {
    XmlHabits(const TextLines& lines, const XmlLayout& layout);

    std::string partIndent;
    std::string step;   ///< One level of indentation.
    std::string closer; ///< `/>`, with any space before it.
    char quote = '"';
    bool escapesQuotes = false; ///< Also in text, as the OWL API does.
    bool isAscii = false;       ///< The XML declaration names an encoding that may lack a character.
    bool hasMarkupLiterals = false;
    Votes<bool> typedElements; ///< As against `rdf:Description` with `rdf:type`.
    Votes<bool> nestedOnOneLine;
    Votes<bool> blankPartsOnOneLine;
    Votes<bool> parseTypeResource; ///< For a nested blank node that has no type.
    Votes<bool> ids;               ///< `rdf:ID` for a subject that could have one.
    Votes<bool> entities;          ///< For the IRIs in attributes.
    Votes<bool> cdata;             ///< For text with `<` or `&`.
    Votes<bool> stringDatatype;
    // By predicate.
    NameMap<Votes<bool>> stringDatatypeOf;
    NameMap<Votes<bool>> asAttribute;
    NameMap<Votes<std::string>> stems; ///< By namespace: what is written for it in attributes, such as `&obo;` or `#`.
    Votes<std::string_view> prefixes;  ///< Of the elements.

private:
    void noteDescription(const TextLines& lines, const XmlLayout& layout, std::size_t index);
    void noteValue(const TextLines& lines, const XmlLayout& layout, std::size_t index);
    void noteReference(std::string_view written, const Node& node, bool hasRootBase);
};

/// The name for `rdf:ID` that gives this IRI, or an empty string.
[[nodiscard]] std::string_view idFor(std::string_view iri, std::string_view base);

} // namespace ontogauge::rdf::rdfxml
