#pragma once

#include "engine/rdf/syntax/editable_text.h"
#include "engine/rdf/syntax/xml/rdfxml_habits.h"

namespace ontogauge::rdf::rdfxml {

/// Spells names, IRIs and text for insertion into existing RDF/XML, and declares the namespaces that they need. A
/// `context` is an index into those of the outline. The functions throw Inexpressible for what XML cannot hold.
class XmlSpelling {
public:
    /// The arguments must outlive this object.
    XmlSpelling(const Source& source, const TextLines& lines, const XmlOutline& outline, const XmlHabits& habits,
                const Spelling& spelling);

    /// Whether an IRI can be the name of a property element or a typed node element.
    [[nodiscard]] bool hasName(std::string_view iri) const { return nameStart(iri) != noIndex; }
    [[nodiscard]] std::string name(const std::string& iri, std::size_t context,
                                   XmlNames::Of owner = XmlNames::Of::Element);
    /// A name of the syntax, such as `rdf:about`.
    [[nodiscard]] std::string keyword(std::string_view local, std::size_t context,
                                      XmlNames::Of owner = XmlNames::Of::Attribute);
    /// An IRI as the value of an attribute, without quotes.
    [[nodiscard]] std::string reference(const std::string& iri, std::size_t context);
    [[nodiscard]] std::string inAttribute(std::string_view text) const { return escaped(text, true); }
    [[nodiscard]] std::string inElement(std::string_view text, bool prefersCdata) const;
    [[nodiscard]] std::string inComment(std::string_view text) const;
    /// `name="value"`, after a space.
    [[nodiscard]] std::string attribute(const std::string& name, const std::string& value) const;

    /// The splices that declare the namespaces and entities that were needed.
    [[nodiscard]] std::vector<Splice> declarations() const;
    [[noreturn]] void refuse(const std::string& message) const;

private:
    [[nodiscard]] std::size_t nameStart(std::string_view iri) const;
    [[nodiscard]] bool canEncode(char32_t code) const;
    [[nodiscard]] std::string escaped(std::string_view text, bool isAttribute) const;
    [[nodiscard]] std::string qualified(const std::string& iri, std::size_t start, std::size_t context,
                                        XmlNames::Of owner);
    [[nodiscard]] bool isFree(const std::string& prefix) const;
    const Prefix& declare(const std::string& space);

    const Source& m_source;
    const TextLines& m_lines;
    const XmlOutline& m_outline;
    const XmlHabits& m_habits;
    const Spelling& m_spelling;
    std::set<std::string> m_takenPrefixes;
    std::vector<Prefix> m_newNamespaces;
    std::vector<Prefix> m_newEntities;
};

} // namespace ontogauge::rdf::rdfxml
