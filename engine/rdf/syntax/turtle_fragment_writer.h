#pragma once

#include "engine/rdf/syntax/editable_text.h"
#include "engine/rdf/syntax/nesting.h"
#include "engine/rdf/syntax/turtle_layout.h"

#include <map>

namespace ontogauge::rdf {

/// Serialises new statements for insertion into existing Turtle, with the prefixes in scope at that point. New blank
/// nodes nest where they can. Whole documents are written by `RdfWriter`; Serd cannot follow the layout of an existing
/// file.
class TurtleFragmentWriter {
public:
    TurtleFragmentWriter(const TurtleLayout& layout, const Statements& added, Spelling spelling);

    /// Sets the offset at which the next text will be inserted, which determines the prefixes in scope.
    void moveTo(std::size_t offset) { m_offset = offset; }
    /// Is this a new blank node that is written in the one place where it is an object?
    [[nodiscard]] bool nests(const Node& node) const { return m_nesting.nests(node); }

    // `indent` is the indentation of the line on which the text starts.
    [[nodiscard]] std::string object(const Node& node, const std::string& indent);
    [[nodiscard]] std::string properties(const Statements& statements, const std::string& indent,
                                         const std::string& separator);
    /// Writes statements that share a subject as one top-level Turtle statement.
    [[nodiscard]] std::string sentence(const Statements& statements);

    /// The prefixes that were used but that the document does not declare yet.
    [[nodiscard]] const std::vector<Prefix>& needed() const { return m_needed; }

private:
    [[nodiscard]] std::string iri(const std::string& text);
    [[nodiscard]] std::string literal(const Node& node);
    [[nodiscard]] std::string inFull(const Node& node);
    [[nodiscard]] std::string label(const Node& node);

    Spelling m_spelling;
    std::vector<TurtleLayout::Declaration> m_usable;
    std::vector<Prefix> m_needed;
    Nesting m_nesting;
    std::map<Node, std::string> m_labels;
    std::set<std::string> m_takenLabels;
    std::size_t m_offset = 0;
    TermTable m_scratch;
};

} // namespace ontogauge::rdf
