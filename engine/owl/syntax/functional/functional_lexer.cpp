#include "engine/owl/syntax/functional/functional_lexer.h"

#include "engine/base/byte_set.h"
#include "engine/base/source.h"
#include "engine/base/text.h"

#include <algorithm>
#include <cctype>

namespace ontogauge::owl::parsing {
namespace {

using Kind = Token::Kind;

/// All but what the grammar allows in a keyword, or in a name before or after its colon.
constexpr ByteSet endsPlainWord([](unsigned char c) {
    return c < 0x80 && !isAsciiLetter(static_cast<char>(c)) && !isAsciiDigit(static_cast<char>(c)) && c != '_' &&
           c != '-' && c != '.' && c != '%' && c != '/';
});

/// What ends a word for the OWL API.
constexpr ByteSet delimiters([](unsigned char c) {
    return c <= ' ' || c == 0x7f || c == '(' || c == ')' || c == '<' || c == '>' || c == '"' || c == '=' || c == '@' ||
           c == '^' || c == '\\';
});

constexpr ByteSet startsSpace([](unsigned char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '#';
});

constexpr ByteSet endsIri([](unsigned char c) { return c == '>' || c == '<' || c == '\n'; });

/// Whether a comment is the heading that the OWL API writes above an entity's axioms. That quotes the entity's label,
/// with any carriage return in it.
bool isEntityHeading(std::string_view comment)
{
    constexpr std::array<std::string_view, 6> starts{
        "# Class: ",           "# Individual: ",    "# Datatype: ",
        "# Object Property: ", "# Data Property: ", "# Annotation Property: "};
    return std::ranges::any_of(starts, [&](std::string_view start) { return comment.starts_with(start); });
}

} // namespace

void Lexer::advance()
{
    m_takenEnd = m_offset;
    if (m_offset < m_text.size() && m_text[m_offset] == ' ')
        ++m_offset;
    // Only a string or further space can have ended a line.
    if (m_next.kind == Kind::String || m_offset == m_text.size() || startsSpace.contains(m_text[m_offset])) {
        skipSpace();
        m_next.position = m_source.at(m_offset);
        if (m_offset == m_text.size())
            return cut(Kind::End, m_offset);
    }
    m_next.position.offset = m_offset;
    m_next.hasEscape = false;
    m_next.oddCharacter = 0;
    const char first = m_text[m_offset];
    if (first == '(' || first == ')')
        cut(first == '(' ? Kind::Open : Kind::Close, m_offset + 1);
    else if (!endsPlainWord.contains(first) || first == ':')
        scanWord();
    else
        scanOther();
}

std::string_view Lexer::unescaped(const Token& token)
{
    if (!token.hasEscape)
        return token.text;
    m_unescaped.clear();
    std::string_view rest = token.text;
    for (std::size_t at = rest.find('\\'); at != std::string_view::npos; at = rest.find('\\')) {
        const char escaped = rest[at + 1];
        const bool known = token.kind == Kind::Name || escaped == '"' || escaped == '\\';
        if (!known)
            m_source.warnOnce("backslash", token.position, [] {
                return Text::tr("In the functional syntax a backslash escapes only a quotation mark or a backslash. "
                                "Any other is kept as part of its string.")
                    .str();
            });
        m_unescaped.append(rest.substr(0, known ? at : at + 1)).push_back(escaped);
        rest.remove_prefix(at + 2);
    }
    return m_unescaped.append(rest);
}

void Lexer::skipSpace()
{
    bool inHeading = false;
    while (m_offset < m_text.size()) {
        const char c = m_text[m_offset];
        if (c == '#') {
            const std::string_view rest = m_text.substr(m_offset);
            inHeading = inHeading || isEntityHeading(rest);
            m_offset += std::min(inHeading ? rest.find('\n') : rest.find_first_of("\r\n"), rest.size());
        } else if (startsSpace.contains(c)) {
            ++m_offset;
        } else {
            return;
        }
    }
}

void Lexer::scanOther()
{
    switch (m_text[m_offset]) {
    case '=': return cut(Kind::Equals, m_offset + 1);
    case '@': return cut(Kind::Language, languageEnd(), 1);
    case '<': return cut(Kind::FullIri, iriEnd(), 1, 1);
    case '"': return scanString();
    default: break;
    }
    if (!m_text.substr(m_offset).starts_with("^^"))
        failAtCharacter();
    cut(Kind::Carets, m_offset + 2);
}

void Lexer::scanWord()
{
    const std::string_view text = m_text;
    const auto runEnd = [text](std::size_t from) {
        return from + endsPlainWord.firstIn({text.data() + from, text.size() - from});
    };
    std::size_t end = runEnd(m_offset);
    const Kind kind = end < text.size() && text[end] == ':' ? Kind::Name : Kind::Word;
    if (kind == Kind::Name)
        end = runEnd(end + 1);
    if (end < text.size() && (text[end] == ' ' || text[end] == '(' || text[end] == ')'))
        cut(kind, end);
    else
        scanOddWord(kind, end);
}

/// Scans the rest of a word, from offset `end`.
void Lexer::scanOddWord(Kind kind, std::size_t end)
{
    for (const std::string_view text = m_text; end < text.size(); ++end) {
        const char c = text[end];
        if (!endsPlainWord.contains(c))
            continue;
        if (c == ':') {
            kind = Kind::Name;
        } else if (c == '\\' && end + 1 < text.size() && std::ispunct(static_cast<unsigned char>(text[end + 1])) != 0) {
            m_next.hasEscape = true;
            ++end;
        } else if (delimiters.contains(c) || kind == Kind::Word || !continuesName(end)) {
            break;
        } else if (m_next.oddCharacter == 0) {
            m_next.oddCharacter = c;
        }
    }
    cut(kind, end);
}

/// The OWL API takes every character but a delimiter for part of a name. This does too, except where a person most
/// likely meant a comment or a separator.
bool Lexer::continuesName(std::size_t offset)
{
    const char c = m_text[offset];
    const char next = offset + 1 < m_text.size() ? m_text[offset + 1] : ' ';
    if (c == ',' || c == ';')
        return next != ':' && !delimiters.contains(next);
    if (c != '#')
        return true;
    // By the grammar, `#` starts a comment. It does here too, unless that would swallow the rest of an axiom.
    if (next == ' ' || next == '\t')
        return false;
    if (m_lookedUpTo <= offset)
        m_lookedUpTo = std::min(m_text.find_first_of(")\"\n", offset), m_text.size());
    return m_lookedUpTo < m_text.size() && m_text[m_lookedUpTo] != '\n';
}

void Lexer::scanString()
{
    // Each search goes on from where the last of its kind ended, which keeps the time linear.
    for (std::size_t at = m_offset + 1, quote = m_text.find('"', at); quote != std::string_view::npos;) {
        const std::size_t backslash = m_text.substr(0, quote).find('\\', at);
        if (backslash == std::string_view::npos)
            return cut(Kind::String, quote + 1, 1, 1);
        m_next.hasEscape = true;
        at = backslash + 2;
        if (at > quote)
            quote = m_text.find('"', at);
    }
    m_source.fail(m_next.position, Text::tr("This string is never closed. End it with a quotation mark.").str());
}

std::size_t Lexer::languageEnd() const
{
    const std::string_view rest = m_text.substr(m_offset + 1);
    const std::string_view word = rest.substr(0, delimiters.firstIn(rest));
    return m_offset + 1 + std::min(word.find('#'), word.size());
}

/// The OWL API does not escape angle brackets in an IRI, and some DOIs have them. So `<` is part of an IRI that has had
/// no space, and so is `>` if another follows in the same word.
std::size_t Lexer::iriEnd() const
{
    const std::string_view rest = m_text.substr(m_offset + 1);
    const std::size_t stop = endsIri.firstIn(rest);
    const bool isClosed = stop < rest.size() && rest[stop] == '>';
    if (isClosed && (stop + 1 == rest.size() || delimiters.contains(rest[stop + 1]) || rest[stop + 1] == '#') &&
        !rest.substr(stop).starts_with(">>"))
        return m_offset + stop + 2;
    const std::size_t wordEnd = isClosed ? rest.find_first_of(" \t\r\n\"<", stop) : rest.find_first_of(" \t\r\n\"");
    const std::size_t last = rest.substr(0, wordEnd).rfind('>');
    if (last == std::string_view::npos)
        m_source.fail(m_next.position, Text::tr("This IRI is never closed. End it with \">\".").str());
    return m_offset + last + 2;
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
