#pragma once

#include "engine/rdf/graph/graph.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/syntax.h"
#include "engine/rdf/syntax/turtle_lexer.h"

namespace ontogauge::rdf {

/// The offsets of the first things in a text that N-Triples does not have.
struct TurtleFeatures {
    /// For text that will be parsed again.
    void forgetFrom(std::size_t offset)
    {
        for (std::optional<std::size_t>* first : {&firstTurtle, &firstBlock, &firstQuad})
            if (*first >= offset)
                first->reset();
    }

    std::optional<std::size_t> firstTurtle; ///< A directive, an abbreviation or free layout.
    std::optional<std::size_t> firstBlock;  ///< A graph in braces.
    std::optional<std::size_t> firstQuad;   ///< A fourth term.

    /// The simplest of the four syntaxes that the text is in.
    [[nodiscard]] Syntax syntax() const;
    /// Where the text first goes beyond one of the four, if it does.
    [[nodiscard]] std::optional<std::size_t> firstBeyond(Syntax allowed) const;
};

/// A place between statements, and all that the parser must know to go on from there.
struct TurtlePosition {
    std::size_t offset = 0;
    std::uint32_t line = 1;
    std::size_t previousEnd = 0; ///< Of the last token.
    bool sharesLine = false;     ///< The last statement began on this line.
    bool inGraph = false;
    TurtleFeatures features;
};

/// The distinct terms of a piece as they are written, in the order of their first use, and its directives among them.
/// A term's number is `first` plus its index. Lower numbers are the ids of rdf: and xsd: terms.
class PieceTerms {
public:
    enum class Kind : std::uint8_t {
        Ready, ///< Its key is that of the term.
        Iri,
        PrefixedName,
        GraphName, ///< A prefixed name that is only checked.
        Label,
        Anonymous,
        Typed,  ///< Its tag is the number of its datatype.
        Tagged, ///< Its tag is the number of a Word, the language.
        Word,
        Prefix, ///< Its text is the IRI, and its tag the number of a Word, the name.
        Base
    };

    struct Term {
        TermTable::Key key;
        Kind kind;
    };

    static constexpr TermId first = owlAndXsdTerms.end;

    /// What stands between `<` and `>`.
    TermId iri(std::string_view text, bool escaped);
    /// A PrefixedName, GraphName, Label or Word.
    TermId name(Kind kind, std::string_view text);
    /// `qualifier` is the number of a datatype or a language, and `text` what stands between the quotes.
    TermId literal(std::string_view text, bool escaped, TermId qualifier);
    TermId anonymous() { return append({{}, Kind::Anonymous}); }
    /// Without a prefix, it declares the base.
    void declare(std::optional<std::string_view> prefix, std::string_view iri);

    [[nodiscard]] std::span<const Term> all() const { return m_terms; }
    /// Keeps the first so many. No more can be added.
    void truncate(std::size_t count) { m_terms.resize(count); }

private:
    TermId append(const Term& term);
    TermId find(const Term& term);
    [[nodiscard]] TermId& slotOf(const TermTable::Key& key);

    std::vector<Term> m_terms;
    std::vector<TermId> m_slots = std::vector<TermId>(256);
    TermId m_live = first; ///< Lower numbers count as free slots: a directive may have changed what they mean.
};

/// Some lines of Turtle or its kin, parsed with no knowledge of the prefixes, base and blank nodes of the rest.
struct TurtlePiece {
    struct Statement {
        TermId subject;
        TermId predicate;
        TermId object;
        std::uint32_t line;
        std::uint32_t subjectLine;
    };

    std::string_view text;
    TurtlePosition start;
    TurtlePosition end; ///< After the last whole statement, if the next one goes on beyond the text.
    PieceTerms terms;
    std::vector<Statement> statements;
    std::optional<TurtleFault> fault; ///< The terms before it are there.
    bool onlyTriples = true;          ///< It has no directive and no graph.
    bool hasReturnInString = false;
};

/// `text` begins at `start`. It ends with a line feed unless it `isLast`.
[[nodiscard]] TurtlePiece parseTurtlePiece(std::string_view text, const TurtlePosition& start, bool isLast,
                                           const Job& job);

} // namespace ontogauge::rdf
