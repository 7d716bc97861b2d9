#pragma once

#include "engine/owl/syntax/manchester/lexer.h"
#include "engine/rdf/graph/term.h"

#include <bitset>

namespace ontogauge::owl::manchester {

enum class Dialect : std::uint8_t {
    Editor,  ///< One expression, with holes and with escapes such as `\n`.
    Document ///< A file, with comments and headings. As in the OWL API, a keyword may be in any case.
};

/// The keywords and signs. A heading is a keyword that ends in a colon, and starts a frame or a section.
// clang-format off
enum class Word : std::uint8_t {
    None,
    And, Or, That, Not, Inverse, Some, Only, Value, Self, Min, Max, Exactly, OnlySome,
    Open, Close, OpenBrace, CloseBrace, OpenSquare, CloseSquare, Comma, Carets, Caret, Arrow,
    // The headings of sections.
    Annotations, SubClassOf, EquivalentTo, Types, Facts, DisjointWith, DisjointUnionOf, HasKey, SuperClassOf,
    Individuals, Domain, Range, Characteristics, SubPropertyOf, SuperPropertyOf, InverseOf, SubPropertyChain, SameAs,
    DifferentFrom,
    // The headings of the frames of entities, in the order of EntityKind.
    Class, Datatype, ObjectProperty, DataProperty, AnnotationProperty, Individual,
    // The other headings.
    EquivalentClasses, DisjointClasses, EquivalentProperties, DisjointProperties, SameIndividual, DifferentIndividuals,
    Rule, ValuePartition, Prefix, Ontology, Import
};

inline constexpr auto spellings = std::to_array<std::string_view>({
    "",
    "and", "or", "that", "not", "inverse", "some", "only", "value", "Self", "min", "max", "exactly", "onlysome",
    "(", ")", "{", "}", "[", "]", ",", "^^", "^", "->",
    "Annotations:", "SubClassOf:", "EquivalentTo:", "Types:", "Facts:", "DisjointWith:", "DisjointUnionOf:", "HasKey:",
    "SuperClassOf:", "Individuals:", "Domain:", "Range:", "Characteristics:", "SubPropertyOf:", "SuperPropertyOf:",
    "InverseOf:", "SubPropertyChain:", "SameAs:", "DifferentFrom:",
    "Class:", "Datatype:", "ObjectProperty:", "DataProperty:", "AnnotationProperty:", "Individual:",
    "EquivalentClasses:", "DisjointClasses:", "EquivalentProperties:", "DisjointProperties:", "SameIndividual:",
    "DifferentIndividuals:", "Rule:", "ValuePartition:", "Prefix:", "Ontology:", "Import:"});
// clang-format on
static_assert(spellings.size() == static_cast<std::size_t>(Word::Import) + 1);

/// A set of words, indexed by `indexOf`.
using Words = std::bitset<spellings.size()>;

constexpr std::size_t indexOf(Word word)
{
    return static_cast<std::size_t>(word);
}

constexpr bool isEntityFrame(Word word)
{
    return word >= Word::Class && word <= Word::Individual;
}

[[nodiscard]] bool sameLetters(std::string_view a, std::string_view b);
/// The heading that `text` spells, in any case and with its colon; `None` if there is none.
[[nodiscard]] Word headingOf(std::string_view text);
/// The datatype of an unquoted number or boolean, as an IRI; empty for any other word.
[[nodiscard]] std::string_view bareDatatype(std::string_view word, Dialect dialect);

/// A token that is a view of the text.
struct Lexeme {
    using Kind = ManchesterToken::Kind;

    [[nodiscard]] bool isName() const { return kind == Kind::Name || kind == Kind::Iri || kind == Kind::Hole; }
    [[nodiscard]] bool isHeading() const { return word >= Word::Annotations; }
    /// Whether the text of a section cannot go on at this token.
    [[nodiscard]] bool endsSection() const { return isHeading() || kind == Kind::End; }
    [[nodiscard]] bool isRestrictionWord() const { return word >= Word::Some && word <= Word::OnlySome; }
    /// `text` with its escapes decoded.
    [[nodiscard]] std::string decoded(Dialect dialect) const;

    Kind kind = Kind::End;
    Word word = Word::None; ///< Also set for a `Name` that is a keyword in another case, since it may be either.
    bool open = false;      ///< Its closing quote or bracket is missing.
    bool escaped = false;   ///< `text` has a backslash.
    bool quoted = false;    ///< It is a name in single quotes.
    bool odd = false;       ///< It is a name or an IRI with a character that the grammar does not allow there.
    std::uint32_t line = 1;
    std::string_view text; ///< Without its quotes, angle brackets, `?` or `@`.
    std::size_t begin = 0;
    std::size_t end = 0;
};

/// Splits Manchester text into tokens, one at a time. It never fails. A copy goes on independently.
class Scanner {
public:
    /// `prefixes` are the headings that the document also uses as names of prefixes.
    Scanner(std::string_view text, Dialect dialect, std::size_t offset = 0, std::uint32_t line = 1, Words prefixes = {})
        : m_text(text), m_at(offset), m_prefixes(prefixes), m_line(line), m_dialect(dialect)
    {
    }

    /// Reads the next token. At the end of the text, that is `End` every time.
    void next(Lexeme& token);
    [[nodiscard]] Dialect dialect() const { return m_dialect; }

private:
    void nextInEditor(Lexeme& token);
    void nextInDocument(Lexeme& token);
    void skipSpaceAndComments();
    void readQuoted(Lexeme& token, Lexeme::Kind kind, char closing);
    void readIri(Lexeme& token);
    void readSign(Lexeme& token);
    void readWord(Lexeme& token);
    [[nodiscard]] std::size_t endOfOddWord(Lexeme& token, std::size_t at) const;
    void classify(Lexeme& token) const;
    [[nodiscard]] bool isComparison() const;

    std::string_view m_text;
    std::size_t m_at;
    Words m_prefixes;
    std::uint32_t m_line;
    Dialect m_dialect;
    Lexeme::Kind m_lastKind = Lexeme::Kind::End;
    Word m_lastWord = Word::None; ///< In a document, it is forgotten at the end of the line.
    bool m_inFacets = false;
};

} // namespace ontogauge::owl::manchester
