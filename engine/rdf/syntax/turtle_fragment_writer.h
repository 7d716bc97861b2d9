#pragma once

#include "engine/rdf/syntax/editable_text.h"
#include "engine/rdf/syntax/splicing/tree_edit.h"
#include "engine/rdf/syntax/turtle_habits.h"

namespace ontogauge::rdf {

/// Where on a line new text begins.
struct TurtlePlace {
    [[nodiscard]] static TurtlePlace startOfLine(const std::string& indent) { return {indent, indent.size()}; }
    [[nodiscard]] TurtlePlace after(std::string_view text) const;
    /// The start of a later line, in this same column.
    [[nodiscard]] TurtlePlace below() const;

    std::string indent; ///< Of the line.
    std::size_t column = 0;
};

/// Serialises new statements for insertion into existing Turtle, with the prefixes in scope at that point and in the
/// layout of the file. Whole documents are written by `RdfWriter`; Serd cannot follow the layout of an existing file.
class TurtleFragmentWriter {
public:
    /// The first three arguments must outlive this object.
    TurtleFragmentWriter(const TurtleLayout& layout, const TurtleHabits& habits, const TreeEdit& edit,
                         Spelling spelling);

    /// Sets the offset at which the next text will be inserted, which determines the prefixes in scope.
    void moveTo(std::size_t offset) { m_offset = offset; }

    /// An IRI or a labelled blank node.
    [[nodiscard]] std::string name(const Node& node);
    [[nodiscard]] std::string predicate(const Node& node);
    /// `old` is the text of a literal that this takes the place of, and whose quotes and datatype it imitates.
    [[nodiscard]] std::string object(const Statement& statement, const TurtlePlace& place, std::string_view old = {});
    /// Statements that share a subject, with those that share a predicate next to each other.
    [[nodiscard]] std::vector<std::string> properties(std::span<const Statement> statements, const TurtlePlace& place);
    /// The statements about a new subject, as one top-level Turtle statement.
    [[nodiscard]] std::string sentence(const Node& subject, const std::string& indent);
    /// Where the items after the first begin, for one that would begin at `first` if it stayed on the line.
    [[nodiscard]] TurtlePlace continuation(TurtleHabits::Flow flow, const TurtlePlace& first) const;

    /// The prefixes that were used but that the document does not declare yet.
    [[nodiscard]] const std::vector<Prefix>& needed() const { return m_needed; }

private:
    [[nodiscard]] std::string iri(const std::string& text);
    [[nodiscard]] std::string literal(const Node& node, bool isLong, bool typesString);
    [[nodiscard]] std::string nested(const Node& node, const TurtlePlace& place);
    [[nodiscard]] std::string bracketed(std::span<const Statement> statements, const TurtlePlace& place);
    [[nodiscard]] std::string enclosed(std::string_view brackets, TurtleHabits::Flow flow, const TurtlePlace& place,
                                       const std::function<std::vector<std::string>(const TurtlePlace&)>& items);

    const TurtleLayout& m_layout;
    const TurtleHabits& m_habits;
    const TreeEdit& m_edit;
    Spelling m_spelling;
    std::vector<TurtleLayout::Declaration> m_usable;
    std::vector<Prefix> m_needed;
    std::size_t m_offset = 0;
};

/// A node as N-Triples writes it. If `latinOnly` is set, characters beyond Latin-1 are escaped.
[[nodiscard]] std::string inNTriples(const Node& node, const TreeEdit& edit, bool latinOnly);

} // namespace ontogauge::rdf
