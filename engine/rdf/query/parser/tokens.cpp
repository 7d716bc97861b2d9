#include "engine/rdf/query/parser/tokens.h"

#include "engine/base/containers.h"
#include "engine/rdf/graph/iri_characters.h"
#include "engine/rdf/syntax/turtle_lexer.h"

#include <algorithm>
#include <array>

namespace ontogauge::rdf::query {
namespace {

/// Finds the tokens that SPARQL has of its own, and leaves the terms to the Turtle lexer.
class QueryLexer {
public:
    explicit QueryLexer(std::string_view text) : m_text(text) {}

    Token tokenAt(std::size_t at)
    {
        m_at = at;
        const char c = peek(0);
        if (c == '#')
            return upTo(Kind::Comment, m_text.find_first_of("\r\n", at));
        if ((c == '?' || c == '$') && nameEnd(at + 1) > at + 1)
            return upTo(Kind::Variable, nameEnd(at + 1));
        if (c == '"' || c == '\'')
            return checked(string());
        if (const std::size_t end = c == '<' ? iriEnd() : 0; end != 0)
            return checked(upTo(Kind::Iri, end));
        if (c == '@' && isAsciiLetter(peek(1)))
            return term(Kind::LanguageTag);
        if (c == '_' && peek(1) == ':')
            return term(Kind::BlankLabel);
        const std::size_t sign = c == '+' || c == '-' ? 1 : 0;
        if (isAsciiDigit(peek(sign)) || (peek(sign) == '.' && isAsciiDigit(peek(sign + 1))))
            return term(Kind::Number);
        if (c == ':' || isAsciiLetter(c) || wideNameCharacter(rest()) != 0)
            return name();
        return punctuation();
    }

private:
    using Kind = Token::Kind;

    [[nodiscard]] std::string_view rest() const { return m_text.substr(m_at); }
    [[nodiscard]] char peek(std::size_t ahead) const
    {
        return m_at + ahead < m_text.size() ? m_text[m_at + ahead] : '\0';
    }
    [[nodiscard]] Token upTo(Kind kind, std::size_t end, bool isMalformed = false) const
    {
        return {kind, isMalformed, m_at, std::min(end, m_text.size())};
    }

    /// The end of a run of letters, digits and underscores.
    [[nodiscard]] std::size_t nameEnd(std::size_t at) const
    {
        while (at < m_text.size()) {
            const char c = m_text[at];
            const bool isPlain = isAsciiLetter(c) || isAsciiDigit(c) || c == '_';
            const std::size_t size = isPlain ? 1 : wideNameCharacter(m_text.substr(at));
            if (size == 0)
                break;
            at += size;
        }
        return at;
    }

    /// Returns 0 if this `<` begins no IRI.
    [[nodiscard]] std::size_t iriEnd() const
    {
        std::size_t ahead = 1;
        for (;;) {
            ahead += forbiddenInIri.firstIn(rest().substr(ahead));
            if (peek(ahead) != '\\' || (peek(ahead + 1) != 'u' && peek(ahead + 1) != 'U'))
                return peek(ahead) == '>' ? m_at + ahead + 1 : 0;
            ++ahead;
        }
    }

    /// One that is not closed runs to the end of its line or, with three quotes, of the text.
    [[nodiscard]] Token string() const
    {
        const bool isLong = peek(1) == peek(0) && peek(2) == peek(0);
        const std::string_view quotes = rest().substr(0, isLong ? 3 : 1);
        std::size_t at = m_at + quotes.size();
        for (bool isEscaped = false; at < m_text.size(); ++at) {
            if (!isLong && (m_text[at] == '\n' || m_text[at] == '\r'))
                break;
            if (!isEscaped && m_text.substr(at).starts_with(quotes))
                return upTo(Kind::String, at + quotes.size());
            isEscaped = !isEscaped && m_text[at] == '\\';
        }
        return upTo(Kind::String, at, true);
    }

    [[nodiscard]] static std::optional<TurtleToken> turtleToken(std::string_view text)
    {
        try {
            TurtleToken token;
            TurtleLexer(text).advance(token);
            return token;
        } catch (const TurtleFault&) {
            return std::nullopt;
        }
    }

    [[nodiscard]] Token checked(Token token) const
    {
        const std::string_view text = token.in(m_text);
        token.isMalformed = token.isMalformed || (text.find('\\') != std::string_view::npos && !turtleToken(text));
        return token;
    }

    [[nodiscard]] Token malformed(Kind kind) const { return upTo(kind, m_text.find_first_of(whiteSpace, m_at), true); }

    [[nodiscard]] Token term(Kind kind) const
    {
        const std::optional<TurtleToken> token = turtleToken(rest());
        return token ? upTo(kind, m_at + token->text.size()) : malformed(kind);
    }

    /// A prefix may hold dots and hyphens, but a keyword ends at one, as in `true.FILTER`.
    Token name()
    {
        if (m_at >= m_noPrefixBefore || peek(0) == ':') {
            const std::optional<TurtleToken> token = turtleToken(rest());
            if (!token)
                return malformed(Kind::PrefixedName);
            if (token->kind == TurtleToken::Kind::PrefixedName)
                return upTo(Kind::PrefixedName, m_at + token->text.size());
            m_noPrefixBefore = m_at + token->text.size();
        }
        return upTo(Kind::Word, nameEnd(m_at));
    }

    [[nodiscard]] Token punctuation() const
    {
        for (const std::string_view marks : {"<<(", ")>>", "^^", "&&", "||", "!=", "<=", ">="})
            if (rest().starts_with(marks))
                return upTo(Kind::Punctuation, m_at + marks.size());
        if (std::string_view("{}()[].,;=<>!+-*/|^?").find(peek(0)) != std::string_view::npos)
            return upTo(Kind::Punctuation, m_at + 1);
        if (peek(0) == '\\')
            return upTo(Kind::Stray, nameEnd(m_at + 1));
        return upTo(Kind::Stray, m_at + std::max<std::size_t>(firstCharacter(rest()).size, 1));
    }

    std::string_view m_text;
    std::size_t m_at = 0;
    std::size_t m_noPrefixBefore = 0; ///< Spares searching a long run of words for a colon again.
};

} // namespace

std::vector<Token> tokenise(std::string_view text)
{
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    std::vector<Token> tokens;
    QueryLexer lexer(text);
    std::size_t at = text.starts_with(byteOrderMark) ? byteOrderMark.size() : 0;
    for (at = text.find_first_not_of(whiteSpace, at); at < text.size();
         at = text.find_first_not_of(whiteSpace, tokens.back().end))
        tokens.push_back(lexer.tokenAt(at));
    return tokens;
}

std::vector<std::string_view> prefixesIn(std::string_view text)
{
    std::vector<std::string_view> names;
    for (const Token& token : tokenise(text))
        if (token.kind == Token::Kind::PrefixedName)
            names.push_back(token.in(text).substr(0, token.in(text).find(':')));
    sortUnique(names);
    return names;
}

std::span<const std::string_view> keywords()
{
    static constexpr auto all = std::to_array<std::string_view>(
        {"SELECT", "ASK",   "CONSTRUCT", "DESCRIBE", "WHERE", "PREFIX", "BASE",  "DISTINCT", "REDUCED",
         "AS",     "FROM",  "NAMED",     "OPTIONAL", "UNION", "MINUS",  "GRAPH", "FILTER",   "BIND",
         "VALUES", "UNDEF", "EXISTS",    "NOT",      "IN",    "GROUP",  "BY",    "HAVING",   "ORDER",
         "ASC",    "DESC",  "LIMIT",     "OFFSET",   "true",  "false",  "a",     "SEPARATOR"});
    return all;
}

bool isSameWord(std::string_view a, std::string_view b)
{
    const auto lower = [](char c) { return isAsciiLetter(c) ? c | 0x20 : c; };
    return std::ranges::equal(a, b, {}, lower, lower);
}

bool isUpdateKeyword(std::string_view word)
{
    constexpr std::array all{"INSERT", "DELETE", "WITH", "LOAD", "CLEAR", "DROP", "CREATE", "COPY", "MOVE", "ADD"};
    return std::ranges::any_of(all, [&](std::string_view keyword) { return isSameWord(word, keyword); });
}

} // namespace ontogauge::rdf::query
