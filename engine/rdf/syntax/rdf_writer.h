#pragma once

#include <iosfwd>
#include <memory>

#include "engine/rdf/syntax/nesting.h"
#include "engine/rdf/syntax/syntax.h"

namespace ontogauge::rdf {

/// A term to be written. It refers to the text of a Node or a TermTable, which must outlive it.
struct TermView {
    TermView(const Node& node) // NOLINT(google-explicit-constructor): it is a view, as string_view is of a string
        : kind(node.kind), text(node.text), datatype(node.datatype), language(node.language)
    {
    }
    TermView(const TermTable& terms, TermId term);

    TermKind kind;
    std::string_view text;
    std::string_view datatype; ///< Empty for `xsd:string` and for a literal with a language.
    std::string_view language;
};

/// Writes Turtle or N-Triples with Serd, and keeps it from changing what the statements say. Every RDF document that
/// Ontogauge makes goes through it. The output is complete once the writer is destroyed.
class RdfWriter {
public:
    /// `syntax` is Turtle or N-Triples. Of two prefixes with one name, the first counts.
    RdfWriter(std::ostream& out, Syntax syntax, std::span<const Prefix> prefixes = {});
    RdfWriter(const RdfWriter&) = delete;
    RdfWriter& operator=(const RdfWriter&) = delete;
    ~RdfWriter();

    /// Comes first. Leave it out to go on with a text that has these prefixes already.
    void declarePrefixes();
    /// Those that the statements so far have used, in the order of their first use.
    [[nodiscard]] std::span<const Prefix> usedPrefixes() const;

    void add(const TermView& subject, const TermView& predicate, const TermView& object);

    // The rest is for Turtle only. It describes the current subject: the node in the innermost open brackets, or else
    // the last top-level one.

    /// Starts a top-level description.
    void begin(const TermView& subject);
    /// Starts a top-level description of a new blank node, `[]`.
    void beginAnonymous();
    void add(const TermView& predicate, const TermView& object);
    /// Adds a new blank node as a value, and opens its square brackets.
    void openBlank(const TermView& predicate);
    void closeBlank();
    /// Adds a value with its description in brackets. The blank nodes of `description` must form a tree below `object`.
    void add(const Node& predicate, const Node& object, Statements description);
    /// Adds all the statements, subject by subject.
    void addAll(const Nesting& nesting);

private:
    class Serd;
    std::unique_ptr<Serd> m_serd;
};

} // namespace ontogauge::rdf
