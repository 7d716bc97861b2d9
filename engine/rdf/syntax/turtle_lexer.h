#pragma once

#include "engine/base/source.h"
#include "engine/rdf/graph/term.h"
#include "engine/rdf/syntax/turtle_dialect.h"

#include <stdexcept>

namespace ontogauge::rdf {

struct TurtleToken {
    enum class Kind : std::uint8_t {
        End,
        Iri,
        PrefixedName,
        BlankLabel,
        String,
        Number,
        Word,   ///< A name without a colon, such as `a`, `true` or `PREFIX`.
        AtWord, ///< A language tag, or a keyword such as `@prefix`.
        Carets,
        Punctuation ///< One of `<<`, `>>`, `<<(`, `)>>`, `{|` and `|}`, or any other single character.
    };

    Kind kind = Kind::End;
    bool escaped = false; ///< Whether an IRI or a string contains a backslash.
    std::uint32_t line = 1;
    std::size_t offset = 0;
    std::string_view text;

    [[nodiscard]] bool is(char punctuation) const
    {
        return kind == Kind::Punctuation && text.size() == 1 && text.front() == punctuation;
    }
    [[nodiscard]] bool is(std::string_view punctuation) const
    {
        return kind == Kind::Punctuation && text == punctuation;
    }
    [[nodiscard]] bool isIri() const { return kind == Kind::Iri || kind == Kind::PrefixedName; }
    [[nodiscard]] bool isResource() const { return isIri() || kind == Kind::BlankLabel; }
    /// For an IRI or a string, the text between the angle brackets or quotes.
    [[nodiscard]] std::string_view inner() const
    {
        const std::size_t marks = kind == Kind::String && text.size() >= 6 && text[1] == text[0] ? 3 : 1;
        return {text.data() + marks, text.size() - 2 * marks};
    }
};

/// A syntax error, with its byte offset.
struct TurtleFault : std::runtime_error {
    TurtleFault(std::size_t at, const std::string& message, bool ranOut = false)
        : std::runtime_error(message), offset(at), cutShort(ranOut)
    {
    }

    std::size_t offset;
    bool cutShort; ///< The input ended too soon, so more text might remove the error.
};

/// The size in bytes of the non-ASCII character at the start of `text` if it is allowed in a name, or else 0.
[[nodiscard]] std::size_t wideNameCharacter(std::string_view text);
/// Decodes the escapes of a token that the lexer has accepted.
[[nodiscard]] std::string unescapedTurtle(std::string_view text);
/// Like `unescapedTurtle`, for what stands between `<` and `>`. A backslash that begins no escape stays.
[[nodiscard]] std::string unescapedIri(std::string_view text);
/// The language tag that is written as `text` after an `@`: see `Looseness::Underscore`.
[[nodiscard]] std::string withHyphens(std::string_view text);
/// Makes a valid Turtle blank node label, by replacing dots and disallowed characters with `_`.
[[nodiscard]] std::string writableLabel(std::string_view label);
/// The datatype of an unquoted literal: a number, `true` or `false`.
[[nodiscard]] TermId datatypeOfBare(std::string_view text);
/// The error message for a character that a word processor or a web page may have put in. Empty for any other.
[[nodiscard]] std::string adviceOnStrayCharacter(char32_t code);

/// Splits Turtle, TriG, N-Triples or N-Quads into tokens, without decoding them.
class TurtleLexer {
public:
    /// Offsets count from `origin`, and lines from `firstLine`.
    explicit TurtleLexer(std::string_view text, std::size_t origin = 0, std::uint32_t firstLine = 1,
                         TurtleDialect dialect = TurtleDialect::Standard)
        : m_text(text), m_origin(origin), m_line(firstLine), m_dialect(dialect)
    {
    }

    /// Overwrites `token` with the next one, which is quicker than returning it. Throws TurtleFault if that is
    /// malformed.
    void advance(TurtleToken& token);
    [[nodiscard]] bool sawReturnInString() const { return m_returnInString; }
    [[nodiscard]] const FirstLooseness& firstLoose() const { return m_firstLoose; }

private:
    using Kind = TurtleToken::Kind;

    [[nodiscard]] char peek(std::size_t ahead = 0) const
    {
        return m_at + ahead < m_text.size() ? m_text[m_at + ahead] : '\0';
    }
    [[noreturn]] void fail(std::size_t at, const std::string& message, bool cutShort = false) const;
    void skipAll(std::uint8_t characterClass);
    template <typename Stops>
    void skipUntil(const Stops& stops);
    void skipSpace();
    Kind scanToken();
    Kind scanPunctuation();
    Kind scanIri();
    Kind scanString();
    Kind scanNumber();
    Kind scanName();
    Kind scanBlankLabel();
    void scanNamePart(bool local);
    [[nodiscard]] std::size_t localEscapeSize();
    char32_t scanEscape(std::string_view allowed);
    // Text outside the grammar, in turtle_lexer_loose.cpp.
    void noteLoose(Looseness looseness, std::size_t at);
    [[nodiscard]] bool mayBeLooseIri(std::size_t start) const;
    bool scanLooseNameCharacters();
    bool scanUnderscoreInTag();
    void scanFinalDots();

    std::string_view m_text;
    std::size_t m_origin;
    std::size_t m_at = 0;
    std::uint32_t m_line;
    TurtleDialect m_dialect;
    FirstLooseness m_firstLoose;
    bool m_escaped = false;
    bool m_returnInString = false;
};

} // namespace ontogauge::rdf
