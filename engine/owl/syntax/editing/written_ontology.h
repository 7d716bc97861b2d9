#pragma once

#include "engine/base/containers.h"
#include "engine/owl/syntax/editing/reverse_mapping.h"
#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::owl::editing {

/// An index into `WrittenOntology::parts`.
using PartId = std::uint32_t;

/// The text of one axiom, import, annotation of the ontology or clause of OBO, or of the ontology's own IRIs.
struct Part {
    TextSpan span;
    std::span<const IdTriple> triples; ///< In the order in which the reader gave them.
};

/// A document in any OWL syntax, with the part of its text that states each triple.
class WrittenOntology : public EditableText {
public:
    struct Stated {
        IdTriple triple;
        PartId part;

        auto operator<=>(const Stated&) const = default;
    };

    WrittenOntology(const TextToEdit& text, void (*read)(const FileReading&));

    [[nodiscard]] const Statements& statements() const final { return m_statements; }

    /// The type of a rule's variable comes and goes with the rules that use it.
    [[nodiscard]] bool isImplied(const Statement& statement) const override;

    /// Whether an axiom that is symmetric or has blank nodes is read once, however often and from whichever side it is
    /// written.
    [[nodiscard]] virtual bool readsRepeatsOnce() const { return false; }

    [[nodiscard]] const Source& source() const { return m_source; }
    [[nodiscard]] std::string_view text() const { return m_source.text; }
    [[nodiscard]] std::string_view textOf(TextSpan span) const
    {
        return text().substr(span.begin, span.end - span.begin);
    }
    [[nodiscard]] const std::string& base() const { return m_base; }
    [[nodiscard]] const Graph& graph() const { return m_graph; }
    [[nodiscard]] const TermTable& terms() const { return m_graph.terms(); }
    /// In the order of the text.
    [[nodiscard]] std::span<const Part> parts() const { return m_parts; }
    /// Each time that a triple is stated.
    [[nodiscard]] std::span<const Stated> stating(const IdTriple& triple) const;
    [[nodiscard]] std::span<const Stated> about(TermId subject) const;
    /// The main triple of a part's first axiom, if that is about a named term; and otherwise a triple of `noTerm`.
    [[nodiscard]] IdTriple namedTriple(const Part& part) const;

    /// The ontology's node, which may be blank; `noTerm` if a Manchester document has no header.
    [[nodiscard]] TermId ontology() const { return m_ontology; }
    /// The part that names the ontology, or null.
    [[nodiscard]] const Part* header() const;

private:
    Source m_source;
    std::string m_base;
    Graph m_graph;
    Statements m_statements;
    std::vector<IdTriple> m_triples;
    std::vector<Part> m_parts;
    std::vector<Stated> m_stated; ///< Sorted.
    TermId m_ontology = noTerm;
};

/// For `TextRewriter::open`.
template <typename Document>
std::unique_ptr<EditableText> openAs(const TextToEdit& text)
{
    return std::make_unique<Document>(text);
}

} // namespace ontogauge::owl::editing
