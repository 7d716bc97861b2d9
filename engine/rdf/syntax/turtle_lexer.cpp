#include "engine/rdf/syntax/turtle_lexer.h"

#include "engine/base/text.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/iri.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cstring>

namespace ontogauge::rdf {
namespace {

enum CharacterClass : std::uint8_t { Digit = 1, InTag = 2, InName = 4, InComment = 8 };

constexpr std::array<std::uint8_t, 256> characterClasses = [] {
    std::array<std::uint8_t, 256> classes{};
    for (std::size_t byte = 0; byte < classes.size(); ++byte) {
        const auto c = static_cast<char>(byte);
        const auto among = [c](std::string_view some) { return some.find(c) != std::string_view::npos; };
        const bool inTag = isAsciiLetter(c) || isAsciiDigit(c) || c == '-';
        classes[byte] = (isAsciiDigit(c) ? Digit : 0) | (inTag ? InTag : 0) | (inTag || among("_.") ? InName : 0) |
                        (among("\n\r") ? 0 : InComment);
    }
    return classes;
}();

/// Combining marks and the like may only continue a name.
bool mayBeginName(std::string_view text)
{
    const char32_t code = firstCharacter(text).code;
    return code != '.' && code != '-' && code != 0xb7 && (code < 0x300 || code > 0x36f) && code != 0x203f &&
           code != 0x2040;
}

/// Sixteen bytes that are compared at once.
using Bytes = unsigned char __attribute__((vector_size(16)));

/// The index of the first true byte in the result of a vector comparison, or 16 if there is none.
template <typename Truths>
std::size_t firstTrue(Truths truths)
{
    const auto halves = std::bit_cast<std::array<std::uint64_t, 2>>(truths);
    const auto zeros = [](std::uint64_t half) {
        return std::endian::native == std::endian::little ? std::countr_zero(half) : std::countl_zero(half);
    };
    return static_cast<std::size_t>(halves[0] != 0 ? zeros(halves[0]) : 64 + zeros(halves[1])) / 8;
}

void appendCodePoint(std::string& text, std::uint32_t code)
{
    const unsigned following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<unsigned, 4> leads{0, 0xc0, 0xe0, 0xf0};
    text += static_cast<char>(leads[following] | code >> (6 * following));
    for (unsigned left = following; left-- > 0;)
        text += static_cast<char>(0x80U | (code >> (6 * left) & 0x3fU));
}

} // namespace

std::size_t wideNameCharacter(std::string_view text)
{
    constexpr std::array<std::pair<char32_t, char32_t>, 13> ranges{{{0xb7, 0xb7},
                                                                    {0xc0, 0xd6},
                                                                    {0xd8, 0xf6},
                                                                    {0xf8, 0x37d},
                                                                    {0x37f, 0x1fff},
                                                                    {0x200c, 0x200d},
                                                                    {0x203f, 0x2040},
                                                                    {0x2070, 0x218f},
                                                                    {0x2c00, 0x2fef},
                                                                    {0x3001, 0xd7ff},
                                                                    {0xf900, 0xfdcf},
                                                                    {0xfdf0, 0xfffd},
                                                                    {0x10000, 0xeffff}}};
    const Character character = firstCharacter(text);
    const auto holds = [&](const auto& range) {
        return character.code >= range.first && character.code <= range.second;
    };
    return std::ranges::any_of(ranges, holds) ? character.size : 0;
}

std::string unescapedTurtle(std::string_view text)
{
    constexpr std::string_view letters = "tbnrf";
    constexpr std::string_view controls = "\t\b\n\r\f";
    std::string plain;
    for (std::size_t at = text.find('\\'); at != std::string_view::npos; at = text.find('\\')) {
        plain += text.substr(0, at);
        const char c = text[at + 1];
        const std::string_view digits = text.substr(at + 2, c == 'u' ? 4 : c == 'U' ? 8 : 0);
        if (std::uint32_t code = 0; std::from_chars(digits.begin(), digits.end(), code, 16).ec == std::errc())
            appendCodePoint(plain, code);
        else
            plain += letters.find(c) == std::string_view::npos ? c : controls[letters.find(c)];
        text.remove_prefix(at + 2 + digits.size());
    }
    plain += text;
    return plain;
}

std::string writableLabel(std::string_view label)
{
    std::string kept(label.starts_with('-') ? "_" : "");
    while (!label.empty()) {
        const std::size_t size = std::max<std::size_t>(firstCharacter(label).size, 1);
        const bool allowed =
            (characterClasses[static_cast<unsigned char>(label.front())] & InTag) != 0 || wideNameCharacter(label) != 0;
        kept += allowed ? label.substr(0, size) : "_";
        label.remove_prefix(size);
    }
    return kept;
}

TermId datatypeOfBare(std::string_view text)
{
    const auto has = [&](std::string_view any) { return text.find_first_of(any) != std::string_view::npos; };
    return isAsciiLetter(text.front()) ? XSD::boolean
           : has("eE")                 ? XSD::doubleType
           : has(".")                  ? XSD::decimal
                                       : XSD::integer;
}

std::string adviceOnStrayCharacter(char32_t code)
{
    if (code >= U'‘' && code <= U'„')
        return Text::tr("This is a typographic quote. Write a straight one: \"").str();
    if (code < ' ' || (code >= 0x7f && code <= 0xa0) || (code >= 0x2000 && code <= 0x200b))
        return Text::tr(
                   "There is an invisible character here, such as a no-break space. Replace it with a plain space.")
            .str();
    return {};
}

void TurtleLexer::advance(TurtleToken& token)
{
    skipSpace();
    const std::size_t start = m_at;
    token.line = m_line;
    token.offset = m_origin + start;
    m_escaped = false;
    token.kind = scanToken();
    token.escaped = m_escaped;
    token.text = {m_text.data() + start, m_at - start};
}

void TurtleLexer::fail(std::size_t at, const std::string& message, bool cutShort) const
{
    throw TurtleFault(m_origin + at, message, cutShort);
}

inline void TurtleLexer::skipAll(std::uint8_t characterClass)
{
    std::size_t at = m_at;
    while (at < m_text.size() && (characterClasses[static_cast<unsigned char>(m_text[at])] & characterClass) != 0)
        ++at;
    m_at = at;
}

/// Advances to the first byte that `stops` flags. `stops` is a vector comparison on 16 Bytes at a time.
template <typename Stops>
void TurtleLexer::skipUntil(const Stops& stops)
{
    std::size_t at = m_at;
    for (std::size_t skipped = sizeof(Bytes); skipped == sizeof(Bytes) && at < m_text.size(); at += skipped) {
        Bytes bytes{};
        if (const std::size_t left = m_text.size() - at; left >= sizeof bytes)
            std::memcpy(&bytes, m_text.data() + at, sizeof bytes);
        else
            std::memcpy(&bytes, m_text.data() + at, left);
        skipped = firstTrue(stops(bytes));
    }
    m_at = std::min(at, m_text.size());
}

inline void TurtleLexer::skipSpace()
{
    const std::string_view text = m_text;
    std::size_t at = m_at;
    while (at < text.size()) {
        while (text[at] == ' ' && at + 1 < text.size())
            ++at;
        const char c = text[at];
        if (c == '#') {
            m_at = at;
            skipAll(InComment);
            at = m_at;
        } else if (c <= ' ' && (c == '\n' || c == ' ' || c == '\t' || c == '\r')) {
            m_line += c == '\n' ? 1 : 0;
            ++at;
        } else {
            break;
        }
    }
    m_at = at;
}

TurtleToken::Kind TurtleLexer::scanToken()
{
    if (m_at == m_text.size())
        return Kind::End;
    const char c = peek();
    if (isAsciiLetter(c) || c == ':' ||
        ((c & 0x80) != 0 && wideNameCharacter(m_text.substr(m_at)) != 0 && mayBeginName(m_text.substr(m_at))))
        return scanName();
    if (c == '<' && peek(1) != '<')
        return scanIri();
    if (c == '"' || c == '\'')
        return scanString();
    if (c == '_' && peek(1) == ':')
        return scanBlankLabel();
    const std::size_t sign = c == '+' || c == '-' ? 1 : 0;
    if (isAsciiDigit(peek(sign)) || (peek(sign) == '.' && isAsciiDigit(peek(sign + 1))))
        return scanNumber();
    return scanPunctuation();
}

TurtleToken::Kind TurtleLexer::scanPunctuation()
{
    const char c = peek();
    m_at += (c & 0x80) == 0 ? 1 : std::max<std::size_t>(firstCharacter(m_text.substr(m_at)).size, 1);
    if (c == '@') {
        do
            skipAll(InTag);
        while (peek() == '_' && scanUnderscoreInTag());
        return Kind::AtWord;
    }
    if (c == '^' && peek() == '^') {
        ++m_at;
        return Kind::Carets;
    }
    switch (c) {
    case '<': m_at += peek(1) == '(' ? 2 : 1; break;
    case '>': m_at += peek() == '>' ? 1 : 0; break;
    case ')': m_at += peek() == '>' && peek(1) == '>' ? 2 : 0; break;
    case '{': m_at += peek() == '|' ? 1 : 0; break;
    case '|': m_at += peek() == '}' ? 1 : 0; break;
    default: break;
    }
    return Kind::Punctuation;
}

TurtleToken::Kind TurtleLexer::scanIri()
{
    const std::size_t start = m_at++;
    const auto stops = [](Bytes c) {
        return (c <= ' ') | (c == '"') | (c == '<') | (c == '>') | (c == '\\') | (c == '^') | (c == '`') |
               ((c >= '{') & (c <= '}'));
    };
    bool isLoose = false;
    for (skipUntil(stops); peek() != '>'; skipUntil(stops)) {
        const std::size_t at = m_at;
        if (peek() == '\\' && (peek(1) == 'u' || peek(1) == 'U')) {
            if (const char32_t code = scanEscape(""); code == 0 || code == ' ' || code == '<' || code == '>')
                fail(at, notInIriMessage(static_cast<char>(code)));
        } else if (isLoose = isLoose || mayBeLooseIri(start); isLoose) {
            noteLoose(Looseness::IriCharacter, m_at++);
        } else if (const std::size_t stop = m_text.find_first_of("<>\n", at);
                   stop < m_text.size() && m_text[stop] == '>') {
            fail(at, notInIriMessage(peek()));
        } else {
            fail(start, Text::tr("This IRI is not closed. End it with >.").str());
        }
    }
    ++m_at;
    return Kind::Iri;
}

TurtleToken::Kind TurtleLexer::scanString()
{
    const std::size_t start = m_at;
    const char quote = peek();
    const auto atThreeQuotes = [&] { return peek() == quote && peek(1) == quote && peek(2) == quote; };
    const bool isLong = atThreeQuotes();
    const std::size_t quotes = isLong ? 3 : 1;
    m_at += quotes;
    const auto stops = [mark = static_cast<unsigned char>(quote)](Bytes c) {
        return (c == mark) | (c == '\\') | (c == '\n') | (c == '\r');
    };
    for (skipUntil(stops); isLong ? !atThreeQuotes() : peek() != quote; skipUntil(stops)) {
        const char c = peek();
        if (c == '\r' && !isLong && m_dialect != TurtleDialect::Standard && peek(1) != '\n')
            noteLoose(Looseness::CarriageReturn, m_at);
        else if (m_at == m_text.size() || (!isLong && (c == '\n' || c == '\r')))
            fail(start,
                 (isLong ? Text::tr("This string is not closed. End it with %1.")
                         : Text::tr("This string is not closed on its line. End it with %1, or write "
                                    "a line break as \\n."))
                     .with(std::string(quotes, quote)),
                 isLong);
        if (c == '\\') {
            scanEscape("tbnrf\"'\\");
            continue;
        }
        m_returnInString = m_returnInString || c == '\r';
        m_line += c == '\n' ? 1 : 0;
        ++m_at;
    }
    m_at += quotes;
    return Kind::String;
}

/// Consumes an escape. Returns its code point for `\u` or `\U`, and 0 for a one-character escape listed in `allowed`.
char32_t TurtleLexer::scanEscape(std::string_view allowed)
{
    m_escaped = true;
    if (allowed.find(peek(1)) != std::string_view::npos) {
        m_at += 2;
        return 0;
    }
    const std::size_t size = peek(1) == 'u' ? 4 : peek(1) == 'U' ? 8 : 0;
    const std::string_view digits = m_text.substr(std::min(m_at + 2, m_text.size()), size);
    std::uint32_t code = 0;
    if (size == 0 || std::from_chars(digits.begin(), digits.end(), code, 16).ptr != digits.begin() + size)
        fail(m_at, Text::tr("This backslash does not begin an escape such as \\n or \\u00E9. For a backslash "
                            "itself, write two.")
                       .str());
    if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff))
        fail(m_at, Text::tr("This escape is not a Unicode character. Write the character itself, or \\U and "
                            "the eight digits of its code point.")
                       .str());
    m_at += 2 + size;
    return code;
}

TurtleToken::Kind TurtleLexer::scanNumber()
{
    const auto exponentAt = [this](std::size_t ahead) {
        const std::size_t sign = peek(ahead + 1) == '+' || peek(ahead + 1) == '-' ? 1 : 0;
        return (peek(ahead) == 'e' || peek(ahead) == 'E') && isAsciiDigit(peek(ahead + 1 + sign));
    };
    m_at += peek() == '.' ? 0 : 1;
    skipAll(Digit);
    const bool isWhole = peek() != '.' || (!isAsciiDigit(peek(1)) && !exponentAt(1));
    if (!isWhole) {
        ++m_at;
        skipAll(Digit);
    }
    if (exponentAt(0)) {
        m_at += 2;
        skipAll(Digit);
    } else if (m_dialect == TurtleDialect::OwlApi && isWhole && peek() == '.' && peek(1) == ' ') {
        noteLoose(Looseness::FinalDot, m_at++);
    }
    return Kind::Number;
}

TurtleToken::Kind TurtleLexer::scanName()
{
    scanNamePart(false);
    if (peek() != ':')
        return Kind::Word;
    ++m_at;
    if (isAsciiLetter(peek()) || mayBeginName(m_text.substr(m_at)))
        scanNamePart(true);
    if (m_dialect != TurtleDialect::Standard) {
        while (scanLooseNameCharacters())
            scanNamePart(true);
        scanFinalDots();
    }
    return Kind::PrefixedName;
}

TurtleToken::Kind TurtleLexer::scanBlankLabel()
{
    m_at += 2;
    const std::size_t start = m_at;
    if (peek() != '.' && peek() != '-')
        scanNamePart(false);
    if (m_at == start)
        fail(start, Text::tr("A blank node needs a label after _: that begins with a letter or digit.").str());
    return Kind::BlankLabel;
}

std::size_t TurtleLexer::localEscapeSize()
{
    const auto isAmong = [](char c, std::string_view some) { return some.find(c) != std::string_view::npos; };
    constexpr std::string_view hexadecimal = "0123456789ABCDEFabcdef";
    if (peek() == '%' && !(isAmong(peek(1), hexadecimal) && isAmong(peek(2), hexadecimal))) {
        if (m_dialect == TurtleDialect::Standard)
            fail(m_at, Text::tr("In a name, two hexadecimal digits must follow %. For the sign itself, put a "
                                "backslash before it.")
                           .str());
        noteLoose(Looseness::NameCharacter, m_at);
        return 1;
    }
    if (peek() == '\\' && !isAmong(peek(1), "_~.-!$&'()*+,;=/?#@%"))
        fail(m_at, Text::tr("A name cannot hold this escape. Write the full IRI between < and >.").str());
    return peek() == '%' ? 3 : 2;
}

void TurtleLexer::scanNamePart(bool local)
{
    for (;;) {
        const std::size_t start = m_at;
        skipAll(InName);
        const char c = peek();
        std::size_t size = (c & 0x80) != 0 ? wideNameCharacter(m_text.substr(m_at)) : 0;
        if (local && (c == ':' || c == '%' || c == '\\'))
            size = c == ':' ? 1 : localEscapeSize();
        if (size == 0) {
            while (m_at > start && m_text[m_at - 1] == '.')
                --m_at;
            return;
        }
        m_at += size;
    }
}

} // namespace ontogauge::rdf
