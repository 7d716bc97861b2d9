#pragma once

#include <iosfwd>
#include <memory>

#include "engine/rdf/syntax/nesting.h"
#include "engine/rdf/syntax/syntax.h"

namespace ontogauge::rdf {

/// A term to be written. It refers to the text of a Node or a TermTable, which must outlive it.
struct TermView {
    TermView(const Node& node) // NOLINT(google-explicit-constructor): it is a view, as string_view is of a string
        : kind(node.kind), text(node.text), datatype(node.datatype), language(node.language), quoted(node.quoted)
    {
    }
    TermView(const TermTable& terms, TermId term);

    TermKind kind;
    std::string_view text;
    std::string_view datatype; ///< Empty for `xsd:string` and for a literal with a language.
    std::string_view language; ///< With any base direction.
    std::shared_ptr<const Statement> quoted;
};

/// Writes Turtle or N-Triples with Serd, working around the cases where Serd would alter the statements, and spelling
/// the triple terms that it lacks. Every RDF document that Ontogauge generates goes through this class. The output is
/// complete once the writer is destroyed.
class RdfWriter {
public:
    /// `syntax` is Turtle or N-Triples. If two prefixes have the same name, the first is used.
    RdfWriter(std::ostream& out, Syntax syntax, std::span<const Prefix> prefixes = {});
    RdfWriter(const RdfWriter&) = delete;
    RdfWriter& operator=(const RdfWriter&) = delete;
    ~RdfWriter();

    /// Writes the `@prefix` lines. Call it first, or omit it to continue a text that declares these prefixes already.
    void declarePrefixes();
    /// The prefixes that the statements so far have used, in order of first use.
    [[nodiscard]] std::span<const Prefix> usedPrefixes() const;

    void add(const TermView& subject, const TermView& predicate, const TermView& object);

    // The functions below are for Turtle only. They add to the current subject: the blank node of the innermost open
    // `[`, or else the last top-level subject.

    /// Starts a top-level description.
    void begin(const TermView& subject);
    /// Starts a top-level description of a new blank node, `[]`.
    void beginAnonymous();
    void add(const TermView& predicate, const TermView& object);
    /// Adds a new blank node as an object, and opens its square brackets.
    void openBlank(const TermView& predicate);
    void closeBlank();
    /// Adds an object with its description in brackets. The blank nodes of `description` must form a tree below
    /// `object`.
    void add(const Node& predicate, const Node& object, Statements description);
    /// Adds all the statements, subject by subject.
    void addAll(const Nesting& nesting);

private:
    class Serd;
    std::unique_ptr<Serd> m_serd;
};

} // namespace ontogauge::rdf
