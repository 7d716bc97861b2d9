#pragma once

#include "engine/rdf/syntax/splicing/tree_edit.h"
#include "engine/rdf/syntax/xml/rdfxml_spelling.h"

namespace ontogauge::rdf::rdfxml {

/// Where new elements are written.
struct XmlPlace {
    std::size_t context = 0;           ///< That of the element around them.
    std::optional<std::string> indent; ///< Nothing if all goes on one line.
};

/// Writes the elements for new statements, as the file around them would. Throws Inexpressible.
class XmlFragmentWriter {
public:
    /// The arguments must outlive this object.
    XmlFragmentWriter(const XmlOutline& outline, const XmlHabits& habits, const TreeEdit& edit, XmlSpelling& spelling)
        : m_outline(outline), m_habits(habits), m_edit(edit), m_spelling(spelling)
    {
    }

    /// A node element with the statements about a new subject.
    [[nodiscard]] std::string part(const Node& subject, const XmlPlace& place);
    [[nodiscard]] std::string property(const Node& predicate, const Node& object, const XmlPlace& place);
    /// A node element that describes a nested blank node, or only names any other node.
    [[nodiscard]] std::string member(const Node& node, const XmlPlace& place);

    /// The attribute that names a subject, after a space. Empty for an anonymous one.
    [[nodiscard]] std::string naming(const Node& subject, std::size_t context, bool prefersId);
    /// Whether a value can be a property attribute of an element with this context.
    [[nodiscard]] bool fitsAttribute(const Node& predicate, const Node& object, std::size_t context) const;
    /// Whether it can, and the file writes this property so.
    [[nodiscard]] bool prefersAttribute(const Statement& statement, std::size_t context) const;
    [[nodiscard]] std::string propertyAttribute(const Statement& statement, std::size_t context);
    /// Whether a statement gives a type that the name of a node element should state.
    [[nodiscard]] bool prefersTag(const Statement& statement) const;

private:
    [[nodiscard]] XmlPlace inside(const XmlPlace& place) const;
    [[nodiscard]] std::string element(const std::string& name, const std::string& attributes,
                                      std::span<const std::string> children, const XmlPlace& place) const;
    [[nodiscard]] std::string describe(const Node& subject, const XmlPlace& place);
    [[nodiscard]] std::string literal(const Node& predicate, const Node& value, std::size_t context);
    [[nodiscard]] bool readsAsMarkup(const std::string& text, std::size_t context) const;
    void refuseIfBeyondXml(const Node& node) const;

    const XmlOutline& m_outline;
    const XmlHabits& m_habits;
    const TreeEdit& m_edit;
    XmlSpelling& m_spelling;
};

} // namespace ontogauge::rdf::rdfxml
