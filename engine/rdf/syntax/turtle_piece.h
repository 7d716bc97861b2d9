#pragma once

#include "engine/rdf/graph/graph.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/reading.h"
#include "engine/rdf/syntax/syntax.h"
#include "engine/rdf/syntax/turtle_lexer.h"

namespace ontogauge::rdf {

/// Where a document first uses each feature that not every member of the Turtle family has, as byte offsets.
struct TurtleFeatures {
    /// Clears the features found at or after `offset`, because that text will be parsed again.
    void forgetFrom(std::size_t offset);
    /// Adds the features of a later part of the document.
    void add(const TurtleFeatures& later);

    std::optional<std::size_t> firstTurtle;  ///< A directive, an abbreviation or free layout.
    std::optional<std::size_t> firstBlock;   ///< A TriG graph block in braces.
    std::optional<std::size_t> firstQuad;    ///< An N-Quads graph label.
    std::optional<std::size_t> firstReified; ///< `<< s p o >>`, which RDF-star allowed in N-Triples and N-Quads too.
    std::optional<std::size_t> firstVersion; ///< A version directive, which all four syntaxes have.
    /// A malformed language tag, or a datatype that needs one. It is looked for only up to `firstTurtle`.
    std::optional<std::size_t> firstBadLanguage;
    FirstLooseness firstLoose;

    /// The simplest of N-Triples, Turtle, TriG and N-Quads that has these features.
    [[nodiscard]] Syntax syntax() const;
    /// The offset of the first feature that the syntax `allowed` lacks, if there is one.
    [[nodiscard]] std::optional<std::size_t> firstBeyond(Syntax allowed) const;
};

/// A position between statements, with the parser state needed to resume there.
struct TurtlePosition {
    std::size_t offset = 0;
    std::uint32_t line = 1;
    std::size_t previousEnd = 0; ///< The end offset of the previous token.
    bool sharesLine = false;     ///< Whether the previous statement began on this line.
    bool inGraph = false;
    TurtleFeatures features;
};

/// The distinct terms of a piece, still unresolved, in order of first use and interleaved with its directives. A term's
/// number is `first` plus its index. Lower numbers are the ids of the built-in RDF, RDFS, OWL and XSD terms.
class PieceTerms {
public:
    enum class Kind : std::uint8_t {
        Ready, ///< Needs no resolving: its key can be interned as it is.
        Iri,
        PrefixedName,
        GraphName, ///< A prefixed graph name, which is only checked for a declared prefix.
        Label,
        Anonymous,
        TripleTerm, ///< `key.tag` is the index of its parts: see `partsOf`.
        /// The new blank node of `<< s p o >>`. `key.tag` is the number of the triple term, and `key.text` the `<<`.
        ImplicitReifier,
        Typed,  ///< A literal whose `key.tag` is the number of its datatype.
        Tagged, ///< A literal whose `key.tag` is the number of the Word that holds its language tag.
        Word,
        /// A prefix directive: `key.text` is the IRI with its brackets, or a prefixed name, and `key.tag` the number of
        /// the Word that holds the name.
        Prefix,
        Base
    };

    struct Term {
        TermTable::Key key;
        Kind kind;
    };

    static constexpr TermId first = owlAndXsdTerms.end;

    /// Returns the number of an IRI. `text` is what stands between `<` and `>`.
    TermId iri(std::string_view text, bool escaped);
    /// Returns the number of a PrefixedName, GraphName, Label or Word.
    TermId name(Kind kind, std::string_view text);
    /// Returns the number of a literal. `text` is what stands between the quotes, and `qualifier` is the number of its
    /// datatype or language tag.
    TermId literal(std::string_view text, bool escaped, TermId qualifier);
    TermId anonymous() { return append({{}, Kind::Anonymous}); }
    /// Each call gives a new number, even for the same parts.
    TermId tripleTerm(const TermTable::Parts& parts);
    TermId implicitReifier(TermId tripleTerm, std::string_view opening)
    {
        return append({{opening, tripleTerm}, Kind::ImplicitReifier});
    }
    /// Records a prefix directive, or a base directive if there is no `prefix`.
    void declare(std::optional<std::string_view> prefix, std::string_view iri);

    [[nodiscard]] std::span<const Term> all() const { return m_terms; }
    [[nodiscard]] const TermTable::Parts& partsOf(const Term& tripleTerm) const { return m_parts[tripleTerm.key.tag]; }
    /// Keeps only the first `count` terms. No terms may be added afterwards.
    void truncate(std::size_t count) { m_terms.resize(count); }

private:
    TermId append(const Term& term);
    TermId find(const Term& term);
    [[nodiscard]] TermId& slotOf(const TermTable::Key& key);

    std::vector<Term> m_terms;
    std::vector<TermTable::Parts> m_parts;
    std::vector<TermId> m_slots = std::vector<TermId>(256);
    /// The first number after the last directive. Slots with lower numbers count as free, since the directive may have
    /// changed what those terms mean.
    TermId m_live = first;
};

/// A chunk of a Turtle, TriG, N-Triples or N-Quads document, parsed without the prefixes, base and blank nodes of the
/// rest.
struct TurtlePiece {
    struct Statement {
        TermId subject;
        TermId predicate;
        TermId object;
        std::uint32_t line;
        std::uint32_t subjectLine;
    };

    /// The statements from this index on are in the graph `name`, or in none for `noTerm`.
    struct GraphChange {
        std::size_t statement;
        TermId name;
    };

    std::string_view text;
    TurtlePosition start;
    TurtlePosition end; ///< The end of the last complete statement; the next may continue beyond `text`.
    PieceTerms terms;
    std::vector<Statement> statements;
    std::vector<TextSpan> spans;           ///< The text of each statement's object, if spans are wanted.
    std::vector<GraphChange> graphChanges; ///< If graph names are wanted.
    std::optional<TurtleFault> fault;      ///< The syntax error, if any. `terms` still has the terms before it.
    bool onlyTriples = true;               ///< True if the piece has no directive and no graph block.
    bool hasReturnInString = false;
};

struct TurtleSettings {
    TurtleDialect dialect = TurtleDialect::Standard;
    bool wantsSpans = false;
    bool wantsGraphNames = false;
};

/// Parses `text`, which begins at `start` in its document. It must end with a line feed unless `isLast` is true.
[[nodiscard]] TurtlePiece parseTurtlePiece(std::string_view text, const TurtlePosition& start, bool isLast,
                                           const TurtleSettings& settings, const Job& job);

} // namespace ontogauge::rdf
