#include "engine/owl/syntax/manchester/lexer.h"

#include "engine/owl/syntax/manchester/literals.h"

namespace ontogauge::owl {
namespace {

constexpr auto keywords = std::to_array<std::string_view>(
    {"and", "or", "not", "that", "inverse", "some", "only", "value", "Self", "min", "max", "exactly"});
constexpr std::string_view spaces = " \t\r\n";
constexpr std::string_view wordEnds = " \t\r\n()[]{},<>\"^";

void readQuoted(std::string_view text, char closing, ManchesterToken& token)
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

void readWord(std::string_view text, bool afterString, ManchesterToken& token)
{
    token.end = std::min(text.find_first_of(wordEnds, token.begin), text.size());
    token.text = text.substr(token.begin, token.end - token.begin);
    if (token.text.starts_with('?') || (afterString && token.text.starts_with('@'))) {
        token.kind = token.text.starts_with('?') ? ManchesterToken::Kind::Hole : ManchesterToken::Kind::Language;
        token.text.erase(0, 1);
    } else if (contains(keywords, token.text)) {
        token.kind = ManchesterToken::Kind::Keyword;
    } else {
        token.kind = bareLiteral(token.text) ? ManchesterToken::Kind::Bare : ManchesterToken::Kind::Name;
    }
}

} // namespace

std::vector<ManchesterToken> tokensOf(std::string_view text)
{
    std::vector<ManchesterToken> tokens;
    bool inFacets = false; // Inside a facet list, < is a comparison and does not start an IRI.
    for (std::size_t at = text.find_first_not_of(spaces); at != std::string_view::npos;) {
        ManchesterToken token{.begin = at};
        const char c = text[at];
        const ManchesterToken previous = tokens.empty() ? ManchesterToken() : tokens.back();
        inFacets = previous.is("[") || (inFacets && !previous.is("]"));
        const bool compares = inFacets || text.substr(at, 2) == "< " || text.substr(at, 2) == "<=";
        if (c == '\'' || c == '"' || (c == '<' && (!compares || previous.is("^^")))) {
            token.kind = c == '\''  ? ManchesterToken::Kind::Name
                         : c == '"' ? ManchesterToken::Kind::String
                                    : ManchesterToken::Kind::Iri;
            readQuoted(text, c == '<' ? '>' : c, token);
        } else if (contains(wordEnds, c)) {
            const std::string_view two = text.substr(at, 2);
            token.kind = ManchesterToken::Kind::Sign;
            token.text = two == "^^" || two == "<=" || two == ">=" ? two : two.substr(0, 1);
            token.end = at + token.text.size();
        } else {
            readWord(text, previous.kind == ManchesterToken::Kind::String, token);
        }
        at = text.find_first_not_of(spaces, token.end);
        tokens.push_back(std::move(token));
    }
    tokens.push_back({.begin = text.size(), .end = text.size()});
    return tokens;
}

std::string rewritten(std::string_view text, const std::function<std::string(const ManchesterToken&)>& replace)
{
    std::string result;
    std::size_t done = 0;
    for (const ManchesterToken& token : tokensOf(text)) {
        if (const std::string other = replace(token); !other.empty()) {
            result.append(text.substr(done, token.begin - done)).append(other);
            done = token.end;
        }
    }
    return result.append(text.substr(done));
}

bool standsBare(std::string_view name)
{
    const ManchesterToken first = tokensOf(name).front();
    return first.kind == ManchesterToken::Kind::Name && first.text == name && !name.starts_with('\'');
}

std::string bracketedIri(std::string_view iri)
{
    return quotedText(iri, '>').replace(0, 1, "<");
}

} // namespace ontogauge::owl
