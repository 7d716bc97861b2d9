#pragma once

#include "engine/rdf/syntax/xml/xml_names.h"

#include <optional>
#include <span>

namespace ontogauge::rdf {

/// Writes the content of `rdf:parseType="Literal"` as the lexical form of an rdf:XMLLiteral. That is close to exclusive
/// canonical XML: each element declares the namespaces that it uses, attributes are sorted, and no tag is `<a/>`.
/// Stored ids are made from this text, so its form must not change.
class XmlLiteralWriter {
public:
    void startElement(const XmlName& name, std::span<const XmlAttribute> attributes);
    void endElement(const XmlName& name);
    void characters(std::string_view text);
    void comment(std::string_view text);

    [[nodiscard]] bool hasOpenElement() const { return !m_outerDeclarations.empty(); }
    [[nodiscard]] const std::string& text() const { return m_text; }

private:
    std::string m_text;
    /// The namespace of each prefix, as `m_text` declares it.
    std::map<std::string_view, std::optional<std::string_view>> m_declared;
    std::vector<std::pair<std::string_view, std::optional<std::string_view>>> m_shadowed;
    std::vector<std::size_t> m_outerDeclarations; ///< For each open element, the size of `m_shadowed` before it.
};

} // namespace ontogauge::rdf
