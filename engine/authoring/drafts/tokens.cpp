#include "engine/authoring/drafts/tokens.h"

#include "engine/authoring/drafts/literals.h"

namespace ontogauge::authoring {
namespace {

constexpr auto keywords = std::to_array<std::string_view>(
    {"and", "or", "not", "that", "inverse", "some", "only", "value", "Self", "min", "max", "exactly"});
constexpr std::string_view spaces = " \t\r\n";
constexpr std::string_view wordEnds = " \t\r\n()[]{},<>\"^";

void readQuoted(std::string_view text, char closing, Token& token)
{
    for (token.end = token.begin + 1; token.end < text.size() && text[token.end] != closing; ++token.end) {
        char c = text[token.end];
        // A backslash that escapes nothing stays, so that a pattern can say \d.
        if (c == '\\' && token.end + 1 < text.size()) {
            const std::size_t escape = std::string_view("nrt\\'\">").find(text[token.end + 1]);
            if (escape != std::string_view::npos) {
                c = std::string_view("\n\r\t\\'\">")[escape];
                ++token.end;
            }
        }
        token.text += c;
    }
    token.open = token.end == text.size();
    token.end += token.open ? 0 : 1;
}

void readWord(std::string_view text, bool afterString, Token& token)
{
    token.end = std::min(text.find_first_of(wordEnds, token.begin), text.size());
    token.text = text.substr(token.begin, token.end - token.begin);
    if (token.text.starts_with('?') || (afterString && token.text.starts_with('@'))) {
        token.kind = token.text.starts_with('?') ? Token::Kind::Hole : Token::Kind::Language;
        token.text.erase(0, 1);
    } else if (contains(keywords, token.text)) {
        token.kind = Token::Kind::Keyword;
    } else {
        token.kind = bareLiteral(token.text) ? Token::Kind::Bare : Token::Kind::Name;
    }
}

} // namespace

std::vector<Token> tokensOf(std::string_view text)
{
    std::vector<Token> tokens;
    bool inFacets = false; // There, < is a comparison.
    for (std::size_t at = text.find_first_not_of(spaces); at != std::string_view::npos;) {
        Token token{.begin = at};
        const char c = text[at];
        const Token previous = tokens.empty() ? Token() : tokens.back();
        inFacets = previous.is("[") || (inFacets && !previous.is("]"));
        const bool compares = inFacets || text.substr(at, 2) == "< " || text.substr(at, 2) == "<=";
        if (c == '\'' || c == '"' || (c == '<' && (!compares || previous.is("^^")))) {
            token.kind = c == '\'' ? Token::Kind::Name : c == '"' ? Token::Kind::String : Token::Kind::Iri;
            readQuoted(text, c == '<' ? '>' : c, token);
        } else if (contains(wordEnds, c)) {
            const std::string_view two = text.substr(at, 2);
            token.kind = Token::Kind::Sign;
            token.text = two == "^^" || two == "<=" || two == ">=" ? two : two.substr(0, 1);
            token.end = at + token.text.size();
        } else {
            readWord(text, previous.kind == Token::Kind::String, token);
        }
        at = text.find_first_not_of(spaces, token.end);
        tokens.push_back(std::move(token));
    }
    tokens.push_back({.begin = text.size(), .end = text.size()});
    return tokens;
}

std::string rewritten(std::string_view text, const std::function<std::string(const Token&)>& replace)
{
    std::string result;
    std::size_t done = 0;
    for (const Token& token : tokensOf(text)) {
        if (const std::string other = replace(token); !other.empty()) {
            result.append(text.substr(done, token.begin - done)).append(other);
            done = token.end;
        }
    }
    return result.append(text.substr(done));
}

bool standsBare(std::string_view name)
{
    const Token first = tokensOf(name).front();
    return first.kind == Token::Kind::Name && first.text == name && !name.starts_with('\'');
}

std::string bracketedIri(std::string_view iri)
{
    return quotedText(iri, '>').replace(0, 1, "<");
}

} // namespace ontogauge::authoring
