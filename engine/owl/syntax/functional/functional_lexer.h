#pragma once

#include "engine/owl/syntax/source_text.h"

namespace ontogauge::owl::parsing {

struct Token {
    enum class Kind : std::uint8_t { End, Open, Close, Equals, Carets, Language, FullIri, String, Word };

    Kind kind = Kind::End;
    Position position;
    std::string_view text; ///< As written, but without the brackets of an IRI, the quotes of a string, or `@`.
};

/// Splits the functional syntax into tokens, with one token of lookahead.
class Lexer {
public:
    Lexer(SourceText& source, std::size_t begin) : m_source(source), m_text(source.text()), m_offset(begin) { take(); }

    [[nodiscard]] const Token& peek() const { return m_next; }
    Token take();
    /// The offset after the token last taken.
    [[nodiscard]] std::size_t takenEnd() const { return m_takenEnd; }
    /// Takes the next token only if it is of this kind.
    bool accept(Token::Kind kind);

    /// The text of a string or a word with its escapes undone.
    [[nodiscard]] std::string unescaped(const Token& token);

private:
    void skipSpace();
    void scan();
    /// Sets the next token to the text up to `end`, without `opening` bytes at its start and `closing` bytes at its
    /// end.
    void cut(Token::Kind kind, std::size_t end, std::size_t opening = 0, std::size_t closing = 0);
    [[nodiscard]] std::size_t wordEnd(std::size_t from) const;
    [[nodiscard]] std::size_t iriEnd() const;
    [[nodiscard]] std::size_t stringEnd() const;
    [[noreturn]] void failAtCharacter() const;

    SourceText& m_source;
    std::string_view m_text;
    std::size_t m_offset;
    std::size_t m_takenEnd = 0;
    Token m_next;
};

} // namespace ontogauge::owl::parsing
