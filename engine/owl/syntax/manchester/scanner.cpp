#include "engine/owl/syntax/manchester/scanner.h"

#include "engine/base/source.h"
#include "engine/rdf/graph/iri_characters.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::owl::manchester {
namespace {

using TokenKind = Lexeme::Kind;

constexpr std::string_view wordEnds = " \t\r\n()[]{},<>\"^";
constexpr std::string_view noBreakSpace = "\u00a0";
constexpr ByteSet endsWord([](unsigned char c) {
    return wordEnds.find(static_cast<char>(c)) != std::string_view::npos;
});
/// The bytes of names that need no second look. A no-break space starts with 0xc2, and a curly quote with 0xe2.
constexpr ByteSet plainInName([](unsigned char c) {
    const auto ascii = static_cast<char>(c);
    return isAsciiLetter(ascii) || isAsciiDigit(ascii) || c == '_' || c == '-' || c == '.' || c == ':' || c == '%' ||
           (c >= 0x80 && c != 0xc2 && c != 0xe2);
});
constexpr ByteSet specialInQuotes([](unsigned char c) {
    return c == '"' || c == '\'' || c == '>' || c == '\\' || c == '\n';
});

/// The word from `first` to `last` that `text` spells in any case.
Word wordAmong(std::string_view text, Word first, Word last)
{
    for (std::size_t i = indexOf(first); i <= indexOf(last); ++i)
        if (spellings[i].size() == text.size() && (spellings[i] == text || sameLetters(spellings[i], text)))
            return static_cast<Word>(i);
    return Word::None;
}

/// Removes the digits at the start of `text`, and says whether there were any.
bool skipDigits(std::string_view& text)
{
    const std::size_t count = std::min(text.find_first_not_of("0123456789"), text.size());
    text.remove_prefix(count);
    return count > 0;
}

bool skipOneOf(std::string_view& text, std::string_view characters)
{
    const bool found = !text.empty() && characters.find(text.front()) != std::string_view::npos;
    text.remove_prefix(found ? 1 : 0);
    return found;
}

} // namespace

bool sameLetters(std::string_view a, std::string_view b)
{
    const auto lower = [](char c) { return isAsciiLetter(c) ? c | 0x20 : c; };
    return std::ranges::equal(a, b, {}, lower, lower);
}

Word headingOf(std::string_view text)
{
    return wordAmong(text, Word::Annotations, Word::Import);
}

std::string_view bareDatatype(std::string_view word, Dialect dialect)
{
    constexpr std::string_view floatType = "http://www.w3.org/2001/XMLSchema#float";
    if (word == "true" || word == "false")
        return builtInIri(XSD::boolean);
    const bool inDocument = dialect == Dialect::Document;
    skipOneOf(word, "+-");
    if (inDocument && (word == "INFf" || word == "Infinityf" || word == "NaNf"))
        return floatType;
    const bool whole = skipDigits(word);
    const bool point = skipOneOf(word, ".");
    const bool fraction = point && skipDigits(word);
    if (inDocument ? !whole && !fraction : !whole || point != fraction)
        return {};
    const bool exponent = skipOneOf(word, "eE");
    if (exponent) {
        skipOneOf(word, "+-");
        if (!skipDigits(word))
            return {};
    }
    if (inDocument && (word == "f" || word == "F"))
        return floatType;
    if (!word.empty())
        return {};
    return builtInIri(exponent ? XSD::doubleType : point ? XSD::decimal : XSD::integer);
}

std::string Lexeme::decoded(Dialect dialect) const
{
    if (!escaped)
        return std::string(text);
    const std::string_view escapes = dialect == Dialect::Editor ? "\\'\">nrt" : "\\'\"";
    const bool escapesAll = kind == Kind::Name && !quoted;
    std::string plain;
    plain.reserve(text.size());
    for (std::size_t at = 0; at < text.size(); ++at) {
        // A backslash that escapes nothing stays, so that a pattern can say \d.
        const bool backslash = text[at] == '\\' && at + 1 < text.size();
        const std::size_t escape = backslash ? escapes.find(text[at + 1]) : std::string_view::npos;
        at += escape != std::string_view::npos || (backslash && escapesAll) ? 1 : 0;
        plain += escape == std::string_view::npos ? text[at] : std::string_view("\\'\">\n\r\t")[escape];
    }
    return plain;
}

void Scanner::next(Lexeme& token)
{
    if (m_dialect == Dialect::Document)
        skipSpaceAndComments();
    else
        m_at = std::min(m_text.find_first_not_of(whiteSpace, m_at), m_text.size());
    token = {.line = m_line, .begin = m_at, .end = m_at};
    if (m_at == m_text.size())
        return;
    if (m_dialect == Dialect::Document)
        nextInDocument(token);
    else
        nextInEditor(token);
    m_at = token.end;
    m_lastKind = token.kind;
    m_lastWord = token.word;
}

void Scanner::nextInEditor(Lexeme& token)
{
    // Inside a facet list, < is a comparison and does not start an IRI.
    m_inFacets = m_lastWord == Word::OpenSquare || (m_inFacets && m_lastWord != Word::CloseSquare);
    const char c = m_text[m_at];
    const bool compares = m_inFacets || m_text.substr(m_at, 2) == "< " || m_text.substr(m_at, 2) == "<=";
    if (c == '\'' || c == '"')
        return readQuoted(token, c == '"' ? TokenKind::String : TokenKind::Name, c);
    if (c == '<' && (!compares || m_lastWord == Word::Carets))
        return readQuoted(token, TokenKind::Iri, '>');
    if (endsWord.contains(c))
        return readSign(token);
    token.text = m_text.substr(m_at, endsWord.firstIn(m_text.substr(m_at)));
    token.end = m_at + token.text.size();
    const Word word = wordAmong(token.text, Word::And, Word::Exactly);
    if (c == '?' || (c == '@' && m_lastKind == TokenKind::String)) {
        token.kind = c == '?' ? TokenKind::Hole : TokenKind::Language;
        token.text.remove_prefix(1);
    } else if (token.text == spellings[indexOf(word)]) {
        token.kind = TokenKind::Keyword;
        token.word = word;
    } else {
        token.kind = bareDatatype(token.text, m_dialect).empty() ? TokenKind::Name : TokenKind::Bare;
    }
}

void Scanner::nextInDocument(Lexeme& token)
{
    const char c = m_text[m_at];
    if (isAsciiLetter(c))
        return readWord(token);
    if (c == '\'' || c == '"')
        return readQuoted(token, c == '"' ? TokenKind::String : TokenKind::Name, c);
    if (c == '<' && !isComparison())
        return readIri(token);
    if (endsWord.contains(c) || m_text.substr(m_at, 2) == "->")
        return readSign(token);
    if (c != '?' && c != '@')
        return readWord(token);
    token.kind = c == '?' ? TokenKind::Hole : TokenKind::Language;
    token.end = m_at + 1;
    while (token.end < m_text.size() && !endsWord.contains(m_text[token.end]) && m_text[token.end] != '#')
        ++token.end;
    token.text = m_text.substr(m_at + 1, token.end - m_at - 1);
}

void Scanner::skipSpaceAndComments()
{
    const std::string_view text = m_text;
    std::size_t at = m_at;
    while (at < text.size()) {
        const char c = text[at];
        if (c == ' ') {
            at += text.size() - at >= 4 && std::string_view(&text[at], 4) == "    " ? 4 : 1;
        } else if (c == '\n') {
            ++at;
            ++m_line;
            m_lastWord = Word::None;
        } else if (c == '\t' || c == '\r') {
            ++at;
        } else if (c == '#' || c == '*') { // The second is the OWL API's.
            at = std::min(text.find('\n', at), text.size());
        } else if (c == noBreakSpace.front() && text.substr(at).starts_with(noBreakSpace)) {
            at += noBreakSpace.size();
        } else {
            break;
        }
    }
    m_at = at;
}

void Scanner::readQuoted(Lexeme& token, TokenKind kind, char closing)
{
    const bool oneLine = m_dialect == Dialect::Document && kind == TokenKind::Name;
    std::size_t at = m_at + 1;
    for (;; ++at) {
        at += specialInQuotes.firstIn(m_text.substr(at));
        if (at == m_text.size() || m_text[at] == closing || (oneLine && m_text[at] == '\n'))
            break;
        if (m_text[at] == '\n') {
            ++m_line;
        } else if (m_text[at] == '\\') {
            token.escaped = true;
            at += at + 1 < m_text.size() && m_text[at + 1] != '\n' ? 1 : 0;
        }
    }
    token.kind = kind;
    token.quoted = kind == TokenKind::Name;
    token.text = m_text.substr(m_at + 1, at - m_at - 1);
    token.open = at == m_text.size() || m_text[at] != closing;
    token.end = token.open ? at : at + 1;
}

void Scanner::readIri(Lexeme& token)
{
    std::size_t at = m_at + 1;
    for (;; ++at) {
        at += forbiddenInIri.firstIn(m_text.substr(at));
        if (at == m_text.size() || m_text[at] == '>' || m_text[at] == '<' || m_text[at] == '\n')
            break;
        token.odd = true;
    }
    token.kind = TokenKind::Iri;
    token.text = m_text.substr(m_at + 1, at - m_at - 1);
    token.open = at == m_text.size() || m_text[at] != '>';
    token.end = token.open ? at : at + 1;
}

/// Whether the `<` here is a facet, as in `[<5]`, and not the start of an IRI, which may be relative, as in `<5>`.
bool Scanner::isComparison() const
{
    const std::string_view rest = m_text.substr(m_at + 1);
    if (rest.empty() || isAsciiLetter(rest.front()))
        return false;
    if (std::string_view("= \t\r\n\"").find(rest.front()) != std::string_view::npos)
        return true;
    const std::string_view word = rest.substr(0, endsWord.firstIn(rest));
    return !bareDatatype(word, m_dialect).empty() && !rest.substr(word.size()).starts_with('>');
}

void Scanner::readSign(Lexeme& token)
{
    const std::string_view two = m_text.substr(m_at, 2);
    token.kind = TokenKind::Sign;
    token.text = two == "^^" || two == "<=" || two == ">=" || two == "->" ? two : two.substr(0, 1);
    token.end = m_at + token.text.size();
    token.word = two.front() == ',' ? Word::Comma : wordAmong(token.text, Word::Open, Word::Arrow);
}

void Scanner::readWord(Lexeme& token)
{
    const std::string_view text = m_text;
    std::size_t at = m_at;
    while (at < text.size() && plainInName.contains(text[at]))
        ++at;
    // A heading needs no space after it, unless the same word is also a prefix.
    const std::string_view plain = text.substr(m_at, at - m_at);
    const bool goesOn = at < text.size() && !endsWord.contains(text[at]);
    if (!plain.empty() && plain.front() >= 'A' && plain.front() <= 'Z' &&
        (goesOn || plain.back() != ':' || plain.starts_with("Prefix:"))) {
        const std::string_view start = plain.substr(0, plain.find(':') + 1);
        const std::size_t heading = indexOf(headingOf(start));
        if (heading != 0 && start == spellings[heading] && !m_prefixes[heading] && m_lastWord != Word::Prefix)
            at = m_at + start.size();
        else if (goesOn)
            at = endOfOddWord(token, at);
    } else if (goesOn) {
        at = endOfOddWord(token, at);
    }
    token.text = text.substr(m_at, at - m_at);
    token.end = at;
    token.odd = token.odd || token.text.ends_with('.');
    classify(token);
}

std::size_t Scanner::endOfOddWord(Lexeme& token, std::size_t at) const
{
    bool prefixed = m_text.substr(m_at, at - m_at).find(':') != std::string_view::npos;
    for (; at < m_text.size() && !endsWord.contains(m_text[at]); ++at) {
        const std::string_view rest = m_text.substr(at);
        const char c = rest.front();
        prefixed = prefixed || c == ':';
        // Inside a prefixed name, as in `obo:zoo#plural`, # starts no comment.
        const bool startsComment = c == '#' && (!prefixed || rest.size() == 1 || !plainInName.contains(rest[1]));
        if (startsComment || rest.starts_with(noBreakSpace))
            break;
        if (c == '\\' && rest.size() > 1 && rest[1] != '\n') {
            token.escaped = true;
            ++at;
        } else if (c == '\'' && m_text[at - 1] == ':') {
            const std::size_t closing = rest.find_first_of("'\n", 1);
            at += closing != std::string_view::npos && rest[closing] == '\'' ? closing : 0;
        }
        token.odd = token.odd || (!plainInName.contains(c) && c != '\\');
    }
    return at;
}

void Scanner::classify(Lexeme& token) const
{
    const std::string_view text = token.text;
    token.kind = TokenKind::Name;
    if (text.ends_with(':')) {
        const Word heading = m_lastWord == Word::Prefix ? Word::None : headingOf(text);
        if (heading != Word::None && (!m_prefixes[indexOf(heading)] || text == spellings[indexOf(heading)])) {
            token.kind = TokenKind::Keyword;
            token.word = heading;
        }
        return;
    }
    if (text.size() <= spellings[indexOf(Word::OnlySome)].size())
        token.word = text == "inv" ? Word::Inverse : wordAmong(text, Word::And, Word::OnlySome);
    if (text == spellings[indexOf(token.word)])
        token.kind = TokenKind::Keyword;
    else if ((!isAsciiLetter(text.front()) || text.back() == 'e' || text.back() == 'f') &&
             !bareDatatype(text, m_dialect).empty())
        token.kind = TokenKind::Bare;
}

} // namespace ontogauge::owl::manchester
