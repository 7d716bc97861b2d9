#pragma once

#include "engine/base/byte_set.h"
#include "engine/owl/syntax/source_text.h"

#include <forward_list>

namespace ontogauge::owl::parsing::obo {

inline constexpr std::string_view blanks = " \t\r\f";

constexpr bool isBlank(char c)
{
    return c == ' ' || c == '\t' || c == '\r' || c == '\f';
}

/// The text without blanks or line ends at its end.
[[nodiscard]] constexpr std::string_view trimmedEnd(std::string_view text)
{
    while (!text.empty() && (isBlank(text.back()) || text.back() == '\n'))
        text.remove_suffix(1);
    return text;
}

/// The character that a backslash and `c` stand for.
constexpr char escaped(char c)
{
    return c == 'n' ? '\n' : c == 't' ? '\t' : c == 'W' ? ' ' : c;
}

/// The size of the backslash and line end at the start of `text`, which join two lines, or else 0.
constexpr std::size_t continuationSize(std::string_view text)
{
    return text.starts_with("\\\n") ? 2 : text.starts_with("\\\r\n") ? 3 : 0;
}

/// The given bytes, and the two at which `LineScanner::until` must always look.
consteval ByteSet stopsAt(std::string_view stops)
{
    return ByteSet([stops](unsigned char c) {
        return c == '\n' || c == '\\' || stops.find(static_cast<char>(c)) != std::string_view::npos;
    });
}

/// Moves through the lines of an OBO file, and undoes the escapes in what it takes from them.
class LineScanner {
public:
    /// The texts that had escapes are kept in `unescaped`.
    LineScanner(std::string_view text, Position begin, std::forward_list<std::string>& unescaped)
        : m_text(text), m_at(begin), m_unescaped(unescaped)
    {
    }

    [[nodiscard]] Position position() const { return m_at; }
    [[nodiscard]] bool isAtEnd() const { return m_at.offset >= m_text.size(); }
    [[nodiscard]] std::string_view rest() const { return m_text.substr(m_at.offset); }
    /// The next byte. The end of the text counts as the end of a line.
    [[nodiscard]] char peek() const { return isAtEnd() ? '\n' : m_text[m_at.offset]; }
    /// The text from `begin` up to here, as written.
    [[nodiscard]] std::string_view since(Position begin) const
    {
        return m_text.substr(begin.offset, m_at.offset - begin.offset);
    }

    /// Takes the next byte if it is `c`, which must not be a line end.
    bool accept(char c)
    {
        const bool isNext = peek() == c;
        m_at.offset += isNext ? 1 : 0;
        return isNext;
    }

    void skipBlanks()
    {
        for (;;) {
            while (isBlank(peek()))
                ++m_at.offset;
            if (peek() != '\\' || continuationSize(rest()) == 0)
                return;
            skipEscape();
        }
    }

    void nextLine()
    {
        m_at.offset = std::min(m_text.find('\n', m_at.offset), m_text.size() - 1) + 1;
        ++m_at.line;
    }

    /// Takes the text up to the end of the line, or up to the first unescaped byte of `stops` that `isText` does not
    /// claim. When `isText` is called, that byte is the next.
    template <typename IsText>
    std::string_view until(const ByteSet& stops, IsText isText)
    {
        const Position begin = m_at;
        bool hasEscapes = false;
        for (;;) {
            m_at.offset += stops.firstIn(rest());
            if (peek() == '\\') {
                hasEscapes = true;
                skipEscape();
            } else if (peek() != '\n' && isText()) {
                ++m_at.offset;
            } else {
                return hasEscapes ? unescape(since(begin)) : since(begin);
            }
        }
    }
    std::string_view until(const ByteSet& stops)
    {
        return until(stops, [] { return false; });
    }

private:
    void skipEscape()
    {
        const std::size_t joining = continuationSize(rest());
        m_at.line += joining != 0 ? 1 : 0;
        m_at.offset = std::min(m_at.offset + std::max<std::size_t>(joining, 2), m_text.size());
    }

    std::string_view unescape(std::string_view written)
    {
        std::string& text = m_unescaped.emplace_front();
        for (std::size_t at = 0; at < written.size(); ++at) {
            if (written[at] != '\\')
                text += written[at];
            else if (const std::size_t joining = continuationSize(written.substr(at)); joining != 0)
                at += joining - 1;
            else if (++at < written.size())
                text += escaped(written[at]);
        }
        return text;
    }

    std::string_view m_text;
    Position m_at;
    std::forward_list<std::string>& m_unescaped;
};

} // namespace ontogauge::owl::parsing::obo
