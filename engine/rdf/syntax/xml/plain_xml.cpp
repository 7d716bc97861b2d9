#include "engine/rdf/syntax/xml/plain_xml.h"

#include "engine/base/byte_set.h"
#include "engine/rdf/syntax/xml/xml_names.h"

namespace ontogauge::rdf {
namespace {

using PlainToken = PlainXmlScanner::Token;

/// Whether a byte is a control character, a carriage return or, with 0xEF, perhaps the start of U+FFFE or U+FFFF.
constexpr bool needsCare(unsigned char c)
{
    return (c < ' ' && c != '\n' && c != '\t') || c == 0xef;
}

constexpr ByteSet endsXmlText([](unsigned char c) { return needsCare(c) || c == '<' || c == '&' || c == ']'; });
constexpr ByteSet endsXmlComment([](unsigned char c) { return needsCare(c) || c == '-'; });
constexpr ByteSet endsXmlValue([](unsigned char c) {
    return c < ' ' || c == 0xef || c == '<' || c == '&' || c == '"' || c == '\'';
});
constexpr ByteSet endsXmlName([](unsigned char c) {
    const auto ascii = static_cast<char>(c);
    return !isAsciiLetter(ascii) && !isAsciiDigit(ascii) && c != '_' && c != ':' && c != '-' && c != '.';
});

/// Checking for a repeated attribute takes quadratic time.
constexpr std::size_t mostPlainAttributes = 32;

} // namespace

PlainToken PlainXmlScanner::next()
{
    m_begin = m_at;
    if (std::exchange(m_closesAtOnce, false))
        return Token::EndTag;
    if (m_at == m_document.size())
        return m_open.empty() ? Token::End : Token::NotPlain;
    if (!skip('<'))
        return characters();
    if (skip('/'))
        return endTag();
    return skip('!') ? comment() : startTag();
}

PlainToken PlainXmlScanner::startTag()
{
    m_text = name();
    m_attributes.clear();
    if (!m_decodedValues.empty())
        m_decodedValues.clear();
    while (skipSpace() && peek() != '/' && peek() != '>')
        if (!attribute())
            return Token::NotPlain;
    m_closesAtOnce = skip('/');
    if (!m_closesAtOnce)
        m_open.push_back(m_text);
    return !m_text.empty() && skip('>') ? Token::StartTag : Token::NotPlain;
}

bool PlainXmlScanner::attribute()
{
    const std::string_view key = name();
    if (key.empty() || m_attributes.size() == mostPlainAttributes ||
        std::ranges::find(m_attributes, key, &WrittenAttribute::name) != m_attributes.end() || !skip('='))
        return false;
    const char quote = peek();
    if (!skip('"') && !skip('\''))
        return false;
    for (std::string* decoded = nullptr;;) {
        const std::string_view run = m_document.substr(m_at, endsXmlValue.firstIn(m_document.substr(m_at)));
        m_at += run.size();
        if (skip(quote)) {
            m_attributes.push_back({key, decoded == nullptr ? run : decoded->append(run)});
            return true;
        }
        const std::string_view character = skip('"') ? "\"" : skip('\'') ? "'" : entity();
        if (character.empty())
            return false;
        if (decoded == nullptr)
            decoded = &m_decodedValues.emplace_back();
        decoded->append(run).append(character);
    }
}

PlainToken PlainXmlScanner::endTag()
{
    if (m_open.empty() || !m_document.substr(m_at).starts_with(m_open.back()))
        return Token::NotPlain;
    m_at += m_open.back().size();
    m_open.pop_back();
    skipSpace();
    return skip('>') ? Token::EndTag : Token::NotPlain;
}

PlainToken PlainXmlScanner::comment()
{
    if (!m_document.substr(m_at).starts_with("--"))
        return Token::NotPlain;
    const std::size_t first = m_at += 2;
    do {
        m_at += endsXmlComment.firstIn(m_document.substr(m_at));
        m_text = m_document.substr(first, m_at - first);
        if (!skip('-'))
            return Token::NotPlain;
    } while (!skip('-'));
    return skip('>') ? Token::Comment : Token::NotPlain;
}

PlainToken PlainXmlScanner::characters()
{
    const std::string_view rest = m_document.substr(m_at);
    std::size_t size = endsXmlText.firstIn(rest);
    if (size == 0 && rest.front() == '&') {
        m_text = entity();
    } else {
        if (size == 0 && rest.front() == ']' && !rest.starts_with("]]>"))
            size = 1;
        m_text = rest.substr(0, size);
        m_at += size;
    }
    return m_text.empty() ? Token::NotPlain : Token::Text;
}

std::string_view PlainXmlScanner::name()
{
    const char first = peek();
    const std::string_view rest = m_document.substr(m_at);
    const std::size_t size = isAsciiLetter(first) || first == '_' ? endsXmlName.firstIn(rest) : 0;
    m_at += size;
    return rest.substr(0, size);
}

std::string_view PlainXmlScanner::entity()
{
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 5> entities{
        {{"&amp;", "&"}, {"&apos;", "'"}, {"&quot;", "\""}, {"&lt;", "<"}, {"&gt;", ">"}}};
    for (const auto& [reference, character] : entities) {
        if (m_document.substr(m_at).starts_with(reference)) {
            m_at += reference.size();
            return character;
        }
    }
    return {};
}

bool PlainXmlScanner::skipSpace()
{
    const std::size_t before = m_at;
    while (isXmlSpace(peek()))
        ++m_at;
    return m_at != before;
}

} // namespace ontogauge::rdf
