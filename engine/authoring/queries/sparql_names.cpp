#include "engine/authoring/queries/sparql_names.h"

#include "engine/base/quoting.h"
#include "engine/owl/syntax/manchester/lexer.h"
#include "engine/rdf/graph/vocabulary.h"

#include <set>

namespace ontogauge::authoring {

SparqlNames::SparqlNames(std::string_view text, std::span<const query::Token> tokens, std::span<const Prefix> given)
{
    using Kind = query::Token::Kind;
    // Backwards, as the last declaration of a name counts.
    for (std::size_t end = tokens.size(); end >= 3; --end) {
        const std::string_view name = tokens[end - 2].in(text);
        if (tokens[end - 1].kind == Kind::Iri && name.ends_with(':') &&
            query::isSameWord(tokens[end - 3].in(text), "PREFIX"))
            add({std::string(name.substr(0, name.size() - 1)), iriOf(tokens[end - 1].in(text))});
    }
    for (const Prefix& prefix : given)
        add(prefix);
    for (const Vocabulary& vocabulary : vocabularies())
        add({std::string(vocabulary.prefix), std::string(vocabulary.space)});
}

void SparqlNames::add(Prefix prefix)
{
    if (std::ranges::find(m_prefixes, prefix.name, &Prefix::name) == m_prefixes.end())
        m_prefixes.push_back(std::move(prefix));
}

std::string SparqlNames::iriOf(std::string_view token) const
{
    if (token.starts_with('<') && token.ends_with('>'))
        return std::string(token.substr(1, token.size() - 2));
    const std::size_t colon = token.find(':');
    const auto prefix = std::ranges::find(m_prefixes, token.substr(0, colon), &Prefix::name);
    if (colon == std::string_view::npos || prefix == m_prefixes.end())
        return {};
    std::string local(token.substr(colon + 1));
    std::erase(local, '\\');
    return prefix->space + local;
}

std::string SparqlNames::spell(std::string_view iri) const
{
    std::string best;
    for (const Prefix& prefix : m_prefixes) {
        if (prefix.space.empty() || iri.size() <= prefix.space.size() || !iri.starts_with(prefix.space))
            continue;
        std::string name = prefix.name + ':' + std::string(iri.substr(prefix.space.size()));
        const query::Token first = query::tokenise(name).front();
        const bool isWhole = first.kind == query::Token::Kind::PrefixedName && !first.isMalformed &&
                             first.end == name.size() && name.find('\\') == std::string::npos;
        if (isWhole && (best.empty() || name.size() < best.size()))
            best = std::move(name);
    }
    return best.empty() ? bracketedIri(iri) : best;
}

std::string withPrefixesDeclared(std::string_view text, std::span<const Prefix> given, Declaring which)
{
    const std::vector<query::Token> tokens = query::tokenise(text);
    const SparqlNames names(text, tokens, given);
    std::set<std::string_view> seen;
    std::string declarations;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const std::string_view name = tokens[i].in(text).substr(0, tokens[i].in(text).find(':'));
        if (tokens[i].kind != query::Token::Kind::PrefixedName || !seen.insert(name).second ||
            (i > 0 && query::isSameWord(tokens[i - 1].in(text), "PREFIX")))
            continue;
        const std::string space = names.iriOf(std::string(name) + ':');
        const auto isRival = [&](const Prefix& prefix) { return prefix.name == name && prefix.space != space; };
        if (!space.empty() && (which == Declaring::All || std::ranges::any_of(given, isRival)))
            put(declarations, "PREFIX ", name, ": ", bracketedIri(space), '\n');
    }
    // The opening comments of a check give its title, so they stay first.
    const auto first =
        std::ranges::find_if(tokens, [](auto& token) { return token.kind != query::Token::Kind::Comment; });
    return std::string(text).insert(first == tokens.end() ? text.size() : first->begin, declarations);
}

} // namespace ontogauge::authoring
