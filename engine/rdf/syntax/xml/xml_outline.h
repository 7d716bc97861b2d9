#pragma once

#include "engine/rdf/syntax/reading.h"
#include "engine/rdf/syntax/splicing/text_tree.h"
#include "engine/rdf/syntax/xml/rdfxml_keywords.h"

namespace ontogauge::rdf::rdfxml {

/// Where the elements and attributes of an RDF/XML text are written. Those inside an entity are left out.
struct XmlOutline {
    struct Attribute {
        TextSpan span;
        TextSpan value; ///< Between the quotes.
        Keyword keyword = Keyword::Ordinary;
    };
    /// What an element inherits, with what its own start tag changes.
    struct Context {
        std::string base;
        std::string language;
        std::vector<Prefix> namespaces; ///< Those of this tag alone.
        std::size_t outer = noIndex;
    };
    struct Element {
        [[nodiscard]] TextSpan span() const { return {startTag.begin, endTag.end}; }
        [[nodiscard]] TextSpan content() const { return {startTag.end, endTag.begin}; }
        [[nodiscard]] bool isSelfClosing() const { return endTag.begin == endTag.end; }
        [[nodiscard]] const Attribute* operator[](Keyword wanted) const
        {
            const auto found = std::ranges::find(attributes, wanted, &Attribute::keyword);
            return found == attributes.end() ? nullptr : &*found;
        }

        TextSpan startTag;
        TextSpan endTag;
        TextSpan name;
        Keyword keyword = Keyword::Ordinary;
        std::vector<Attribute> attributes; ///< Without the declarations of namespaces.
        std::vector<std::size_t> children;
        std::size_t parent = noIndex;
        std::size_t context = 0;
    };
    struct Declaration {
        Prefix prefix; ///< Or the name and the text of an entity.
        TextSpan span;
    };

    std::vector<Element> elements;       ///< In the order of their start tags, so the first is the root.
    std::vector<Context> contexts;       ///< The first is that of the document.
    std::vector<Declaration> namespaces; ///< Those on the root.
    std::vector<Declaration> entities;
    std::vector<TextSpan> comments;
};

/// The text must be one that `readRdfXml` accepts.
[[nodiscard]] XmlOutline outlineXml(const FileReading& reading);

} // namespace ontogauge::rdf::rdfxml
