#pragma once

#include "engine/owl/syntax/source_text.h"

namespace ontogauge::owl::parsing {

struct Token {
    enum class Kind : std::uint8_t {
        End,
        Open,
        Close,
        Equals,
        Carets,
        Language,
        FullIri,
        String,
        Name, ///< A prefixed name, or the label of an anonymous individual.
        Word  ///< A keyword or a number.
    };

    Kind kind = Kind::End;
    bool hasEscape = false;
    /// In a name, the first character that the grammar does not allow but the OWL API does, or else zero.
    char oddCharacter = 0;
    Position position;
    std::string_view text; ///< As written, but without the brackets of an IRI, the quotes of a string, or `@`.
};

/// Splits the functional syntax into tokens, with one token of lookahead.
class Lexer {
public:
    Lexer(SourceText& source, std::size_t begin) : m_source(source), m_text(source.text()), m_offset(begin)
    {
        m_next.position = source.at(begin);
        advance();
    }

    [[nodiscard]] const Token& peek() const { return m_next; }
    Token take()
    {
        const Token taken = m_next;
        advance();
        return taken;
    }
    /// The offset after the token last taken.
    [[nodiscard]] std::size_t takenEnd() const { return m_takenEnd; }
    /// Takes the next token only if it is of this kind.
    bool accept(Token::Kind kind)
    {
        if (m_next.kind != kind)
            return false;
        advance();
        return true;
    }

    /// The text of a string or a name with its escapes undone. It is valid until the next call.
    [[nodiscard]] std::string_view unescaped(const Token& token);

private:
    void advance();
    void skipSpace();
    void scanOther();
    void scanWord();
    void scanOddWord(Token::Kind kind, std::size_t end);
    void scanString();
    /// Sets the next token to the text up to `end`, without `opening` bytes at its start and `closing` bytes at its
    /// end.
    void cut(Token::Kind kind, std::size_t end, std::size_t opening = 0, std::size_t closing = 0)
    {
        m_next.kind = kind;
        m_next.text = {m_text.data() + m_offset + opening, end - m_offset - opening - closing};
        m_offset = end;
    }
    [[nodiscard]] bool continuesName(std::size_t offset);
    [[nodiscard]] std::size_t languageEnd() const;
    [[nodiscard]] std::size_t iriEnd() const;
    [[noreturn]] void failAtCharacter() const;

    SourceText& m_source;
    std::string_view m_text;
    std::size_t m_offset;
    std::size_t m_takenEnd = 0;
    std::size_t m_lookedUpTo = 0; ///< How far `continuesName` has searched.
    Token m_next;
    std::string m_unescaped;
};

} // namespace ontogauge::owl::parsing
