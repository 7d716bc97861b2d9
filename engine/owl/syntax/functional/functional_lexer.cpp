#include "engine/owl/syntax/functional/functional_lexer.h"

#include "engine/base/byte_set.h"
#include "engine/base/source.h"
#include "engine/base/text.h"

#include <algorithm>
#include <cctype>

namespace ontogauge::owl::parsing {
namespace {

using Kind = Token::Kind;

constexpr ByteSet wordBytes([](unsigned char c) {
    return c >= 0x80 || isAsciiLetter(static_cast<char>(c)) || isAsciiDigit(static_cast<char>(c)) || c == ':' ||
           c == '_' || c == '-' || c == '.' || c == '%' || c == '/';
});

} // namespace

Token Lexer::take()
{
    const Token taken = m_next;
    m_takenEnd = m_offset;
    skipSpace();
    m_next.position = m_source.at(m_offset);
    scan();
    return taken;
}

bool Lexer::accept(Kind kind)
{
    if (m_next.kind != kind)
        return false;
    take();
    return true;
}

std::string Lexer::unescaped(const Token& token)
{
    std::string text;
    std::string_view rest = token.text;
    for (std::size_t at = rest.find('\\'); at != std::string_view::npos; at = rest.find('\\')) {
        const char escaped = rest[at + 1];
        const bool known = token.kind == Kind::Word || escaped == '"' || escaped == '\\';
        if (!known)
            m_source.warn(token.position, Text::tr("In the functional syntax a backslash escapes only a quotation mark "
                                                   "or a backslash. Any other is kept as part of its string.")
                                              .str());
        text.append(rest.substr(0, known ? at : at + 1)).push_back(escaped);
        rest.remove_prefix(at + 2);
    }
    return text.append(rest);
}

void Lexer::skipSpace()
{
    while (m_offset < m_text.size()) {
        const char c = m_text[m_offset];
        if (c == '#')
            m_offset = std::min(m_text.find_first_of("\r\n", m_offset), m_text.size());
        else if (c == ' ' || c == '\n' || c == '\t' || c == '\r')
            ++m_offset;
        else
            return;
    }
}

void Lexer::scan()
{
    if (m_offset == m_text.size())
        return cut(Kind::End, m_offset);
    switch (m_text[m_offset]) {
    case '(': return cut(Kind::Open, m_offset + 1);
    case ')': return cut(Kind::Close, m_offset + 1);
    case '=': return cut(Kind::Equals, m_offset + 1);
    case '@': return cut(Kind::Language, wordEnd(m_offset + 1), 1);
    case '<': return cut(Kind::FullIri, iriEnd(), 1, 1);
    case '"': return cut(Kind::String, stringEnd(), 1, 1);
    default: break;
    }
    if (m_text.substr(m_offset).starts_with("^^"))
        return cut(Kind::Carets, m_offset + 2);
    if (!wordBytes.contains(m_text[m_offset]))
        failAtCharacter();
    cut(Kind::Word, wordEnd(m_offset));
}

void Lexer::cut(Kind kind, std::size_t end, std::size_t opening, std::size_t closing)
{
    m_next.kind = kind;
    m_next.text = m_text.substr(m_offset + opening, end - m_offset - opening - closing);
    m_offset = end;
}

std::size_t Lexer::wordEnd(std::size_t from) const
{
    while (from < m_text.size()) {
        if (wordBytes.contains(m_text[from]))
            ++from;
        else if (m_text[from] == '\\' && from + 1 < m_text.size() &&
                 std::ispunct(static_cast<unsigned char>(m_text[from + 1])) != 0)
            from += 2;
        else
            break;
    }
    return from;
}

std::size_t Lexer::iriEnd() const
{
    for (std::size_t at = m_offset + 1; at < m_text.size() && m_text[at] != '<' && m_text[at] != '\n'; ++at)
        if (m_text[at] == '>')
            return at + 1;
    m_source.fail(m_next.position, Text::tr("This IRI is never closed. End it with \">\".").str());
}

std::size_t Lexer::stringEnd() const
{
    for (std::size_t at = m_offset + 1; at < m_text.size(); at += m_text[at] == '\\' ? 2 : 1)
        if (m_text[at] == '"')
            return at + 1;
    m_source.fail(m_next.position, Text::tr("This string is never closed. End it with a quotation mark.").str());
}

void Lexer::failAtCharacter() const
{
    const auto c = static_cast<unsigned char>(m_text[m_offset]);
    if (std::isprint(c) == 0)
        m_source.fail(m_next.position, Text::tr("A control character, number %1, stands here. Remove it.").with(+c));
    m_source.fail(
        m_next.position,
        Text::tr("The character \"%1\" cannot stand outside a string or a full IRI.").with(m_text.substr(m_offset, 1)));
}

} // namespace ontogauge::owl::parsing
