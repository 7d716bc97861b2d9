#include "engine/owl/syntax/manchester/lexer.h"

#include "engine/owl/syntax/manchester/literals.h"
#include "engine/owl/syntax/manchester/scanner.h"

namespace ontogauge::owl {

std::vector<ManchesterToken> tokensOf(std::string_view text)
{
    std::vector<ManchesterToken> tokens;
    manchester::Scanner scanner(text, manchester::Dialect::Editor);
    manchester::Lexeme token;
    do {
        scanner.next(token);
        tokens.push_back({token.kind, token.decoded(scanner.dialect()), token.begin, token.end, token.open});
    } while (token.kind != ManchesterToken::Kind::End);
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
