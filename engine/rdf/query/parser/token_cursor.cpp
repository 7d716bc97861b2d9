#include "engine/rdf/query/parser/token_cursor.h"

#include "engine/rdf/syntax/turtle_lexer.h"

#include <algorithm>

namespace ontogauge::rdf::query {
namespace {

/// The parser takes several stack frames for each bracket.
constexpr std::size_t queryBracketLimit = 200;

/// The size of the `\u` or `\U` escape that begins `text`, or 0 if there is no valid one.
std::size_t codePointEscapeSize(std::string_view text)
{
    const std::size_t size = text.starts_with("\\u") ? 6 : text.starts_with("\\U") ? 10 : 0;
    if (size == 0 || text.size() < size)
        return 0;
    const std::string quoted = std::string(1, '"').append(text.substr(0, size)).append(1, '"');
    return tokenise(quoted).front().isMalformed ? 0 : size;
}

} // namespace

TokenCursor::TokenCursor(std::string_view text, const ParseOptions& options)
    : m_options(options), m_text(text), m_tokens(tokenise(text))
{
    decodeEscapesInNames();
    std::erase_if(m_tokens, [](const Token& token) { return token.kind == Kind::Comment; });
    const std::size_t end = m_tokens.empty() ? 0 : m_tokens.back().end;
    m_tokens.push_back({.begin = end, .end = end});
    locateTokens();
    checkToken();
}

/// SPARQL 1.1 §19.2 allows `\u` anywhere. Strings and IRIs decode their own.
void TokenCursor::decodeEscapesInNames()
{
    const std::string_view text = m_text;
    std::string decoded;
    std::size_t copied = 0;
    for (const Token& token : m_tokens) {
        if (token.kind != Kind::Stray && (token.kind != Kind::PrefixedName || !token.isMalformed))
            continue;
        for (std::size_t at = token.begin; at < token.end; ++at) {
            const std::size_t size = codePointEscapeSize(text.substr(at));
            const std::string character = unescapedTurtle(text.substr(at, size));
            if (size == 0 || character == "\\")
                continue;
            decoded.append(text.substr(copied, at - copied)).append(character);
            copied = at + size;
        }
    }
    if (copied == 0)
        return;
    m_text = decoded.append(text.substr(copied));
    m_tokens = tokenise(m_text);
}

void TokenCursor::locateTokens()
{
    Position place{m_options.firstLine, 1};
    std::size_t at = 0;
    for (const Token& token : m_tokens) {
        for (; at < token.begin; ++at)
            if (m_text[at] == '\n')
                place = {place.line + 1, 1};
            else if (startsCharacter(m_text[at]))
                ++place.column;
        m_positions.push_back(place);
    }
}

void TokenCursor::checkToken() const
{
    const Token& token = m_tokens[m_at];
    for (std::size_t at = token.begin, size = 0; at < token.end; at += size) {
        size = firstCharacter(std::string_view(m_text).substr(at)).size;
        if (size == 0)
            failAtByte(at, Text::tr("This is not UTF-8. Save the query in that encoding.").str());
    }
    if (token.isMalformed) {
        failIfBadTerm(token.begin);
        fail(m_at, Text::tr("This term is malformed.").str());
    }
}

void TokenCursor::failIfBadTerm(std::size_t offset) const
{
    try {
        TurtleToken token;
        TurtleLexer(std::string_view(m_text).substr(offset), offset).advance(token);
    } catch (const TurtleFault& fault) {
        failAtByte(fault.offset, fault.what());
    }
}

bool TokenCursor::is(std::string_view spelling) const
{
    return (kind() == Kind::Punctuation || kind() == Kind::Word) && isSameWord(text(), spelling);
}

std::string_view TokenCursor::take()
{
    const std::string_view taken = text();
    if (is("{") || is("(") || is("[") || is("<<(")) {
        if (m_open.size() == queryBracketLimit)
            fail(m_at, Text::tr("Brackets nest more than %1 deep here.").with(queryBracketLimit));
        m_open.push_back(m_at);
    } else if (!m_open.empty() && (is("}") || is(")") || is("]") || is(")>>"))) {
        m_open.pop_back();
    }
    m_at += kind() == Kind::End ? 0 : 1;
    checkToken();
    return taken;
}

bool TokenCursor::take(std::string_view spelling)
{
    if (!is(spelling))
        return false;
    take();
    return true;
}

void TokenCursor::expect(std::string_view spelling)
{
    if (!take(spelling))
        expected(Text::tr("“%1” must come here.").with(spelling));
}

void TokenCursor::failAtByte(std::size_t offset, const std::string& message) const
{
    Diagnostic error = Source{m_options.file, m_text}.at(offset, message);
    error.line += m_options.firstLine - 1;
    throw InputError(std::move(error));
}

void TokenCursor::fail(Mark at, const std::string& message) const
{
    failAtByte(m_tokens[at].begin, message);
}

void TokenCursor::expected(const std::string& what) const
{
    if (kind() == Kind::End && !m_open.empty())
        fail(m_at, Text::tr("The query ends too soon: the %1 on line %2 is not closed. %3")
                       .with(m_tokens[m_open.back()].in(m_text), m_positions[m_open.back()].line, what));
    if (kind() == Kind::End)
        fail(m_at, Text::tr("The query ends too soon. %1").with(what));
    if (const std::size_t next = m_tokens[m_at].end; is("<") && next < m_text.size() && isAsciiLetter(m_text[next]))
        failIfBadTerm(m_tokens[m_at].begin);
    const std::string_view found = firstCharacters(text().substr(0, text().find_first_of("\r\n")), 40);
    if (const std::string advice = adviceOnStrayCharacter(firstCharacter(found).code); !advice.empty())
        fail(m_at, advice);
    std::string message = Text::tr("Found “%1”. %2").with(found, what);
    if (kind() == Kind::Word) {
        std::string upper(found);
        std::ranges::transform(upper, upper.begin(),
                               [](char c) { return isAsciiLetter(c) ? static_cast<char>(c & ~0x20) : c; });
        std::vector<std::string_view> words(keywords().begin(), keywords().end());
        words.insert(words.end(), functionNames().begin(), functionNames().end());
        const std::string_view meant = closest(upper, words);
        if (!meant.empty() && !isSameWord(meant, found))
            message.append(" ").append(Text::tr("Did you mean %1?").with(meant));
    }
    fail(m_at, message);
}

void TokenCursor::deepen(std::size_t levels)
{
    m_height += levels;
    if (m_height > nestingLimit)
        fail(m_at, Text::tr("The query has more than %1 patterns or operators that build on each other. Split it up, "
                            "or put a long list in VALUES.")
                       .with(nestingLimit));
}

} // namespace ontogauge::rdf::query
