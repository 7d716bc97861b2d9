#pragma once

#include "engine/rdf/syntax/editable_text.h"
#include "engine/rdf/syntax/turtle_layout.h"

#include <map>

namespace ontogauge::rdf {

/// Of an IRI or a literal. `scratch` is any table that may grow.
[[nodiscard]] std::string nTriplesOf(const Node& node, TermTable& scratch);

/// Writes new statements for a place in an existing text, with the prefixes that hold there. New blank nodes nest where
/// they can. Serd's writer is not used, as it changes some literals.
class TurtleSpeller {
public:
    TurtleSpeller(const TurtleLayout& layout, const Statements& added, Spelling spelling);

    /// The offset for which text is written from now on.
    void moveTo(std::size_t offset) { m_offset = offset; }
    /// Is this a new blank node that is written in the one place where it is an object?
    [[nodiscard]] bool nests(const Node& node) const;

    // `indent` is that of the line on which the text starts.
    [[nodiscard]] std::string object(const Node& node, const std::string& indent);
    [[nodiscard]] std::string properties(const Statements& statements, const std::string& indent,
                                         const std::string& separator);
    /// Statements with one subject, as a top-level statement.
    [[nodiscard]] std::string sentence(const Statements& statements);

    /// The prefixes that were used and that the text lacks.
    [[nodiscard]] const std::vector<Prefix>& needed() const { return m_needed; }

private:
    [[nodiscard]] std::string iri(const std::string& text);
    [[nodiscard]] std::string literal(const Node& node);
    [[nodiscard]] std::string inFull(const Node& node);
    [[nodiscard]] std::string label(const Node& node);
    [[nodiscard]] std::optional<std::vector<Node>> membersOf(Node cell);

    Spelling m_spelling;
    std::vector<TurtleLayout::Declaration> m_usable;
    std::vector<Prefix> m_needed;
    std::map<Node, Statements> m_about;
    std::map<Node, int> m_uses;
    std::map<Node, std::string> m_labels;
    std::set<std::string> m_takenLabels;
    std::size_t m_offset = 0;
    TermTable m_scratch;
};

} // namespace ontogauge::rdf
