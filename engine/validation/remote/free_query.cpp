#include "engine/validation/remote/free_query.h"

#include "engine/base/containers.h"
#include "engine/base/quoting.h"
#include "engine/base/text.h"
#include "engine/rdf/graph/iri_characters.h"
#include "engine/rdf/query/parser/parser.h"
#include "engine/rdf/query/parser/tokens.h"
#include "engine/rdf/syntax/iri.h"

namespace ontogauge::validation::sparql {
namespace {

using query::Token;

[[noreturn]] void refuseQuery(const Text& why)
{
    throw InputError(Text::tr("Its query is not sent, as %1.").with(why.str()));
}

[[noreturn]] void refuseQueryFor(std::string_view word)
{
    throw InputError(
        Text::tr("Its query is not sent, as it has %1, and only the store's data may be read.").with(word));
}

/// Whether a name or an IRI is that of one of Virtuoso's procedures, which can do anything.
bool namesProcedure(std::string_view name)
{
    constexpr std::array<std::string_view, 4> starts{"bif:", "sql:", "http://www.openlinksw.com/schemas/bif",
                                                     "http://www.openlinksw.com/schemas/sql"};
    return std::ranges::any_of(
        starts, [&](std::string_view start) { return query::isSameWord(name.substr(0, start.size()), start); });
}

void refuseForbiddenWord(std::string_view word)
{
    const auto is = [&](std::string_view keyword) { return query::isSameWord(word, keyword); };
    if (query::isUpdateKeyword(word) || is("SERVICE") || is("DEFINE") || is("FROM") || namesProcedure(word))
        refuseQueryFor(word);
}

/// Also refuses what a store might split into tokens in another way.
void refuseUnlessItOnlyReads(std::string_view text, std::span<const Token> tokens)
{
    for (const Token& token : tokens) {
        std::string_view written = token.in(text);
        // A store may decode `\u` before all else, so that it could end a string.
        const bool hasCodePoint =
            written.find("\\u") != std::string_view::npos || written.find("\\U") != std::string_view::npos;
        if (token.isMalformed || hasCodePoint || (token.kind != Token::Kind::String && contains(written, '\\')))
            refuseQuery(Text::tr("it has a stray brace, quote or escape"));
        if (token.kind == Token::Kind::Iri && namesProcedure(written.substr(1)))
            refuseQueryFor(written);
        while ((token.kind == Token::Kind::Word || token.kind == Token::Kind::PrefixedName) && !written.empty()) {
            const std::string_view part = written.substr(0, written.find('.'));
            refuseForbiddenWord(part);
            written.remove_prefix(std::min(part.size() + 1, written.size()));
        }
    }
}

/// A prefix that nobody here knows gets an empty namespace, as the store may know it.
query::Query parsedForStore(std::string_view text, std::span<const Prefix> prefixes)
{
    query::ParseOptions options{.prefixes = {prefixes.begin(), prefixes.end()}};
    for (const std::string_view name : query::prefixesIn(text))
        options.prefixes.push_back({std::string(name), std::string(wellKnownNamespace(name))});
    try {
        return query::parseQuery(text, options);
    } catch (const InputError& error) {
        const Diagnostic& fault = error.errors().front();
        throw InputError(Text::tr("Its query is not sent, as it has an error at line %1, column %2. %3")
                             .with(fault.line, fault.column, fault.message));
    }
}

/// Empty if the token is no IRI or prefixed name.
std::string iriOfToken(const Token& token, std::string_view text, const query::Query& parsed)
{
    const std::string_view written = token.in(text);
    if (token.kind == Token::Kind::Iri)
        return resolveIri(parsed.base, written.substr(1, written.size() - 2));
    if (token.kind != Token::Kind::PrefixedName)
        return {};
    const std::size_t colon = written.find(':');
    std::string iri = std::ranges::find(parsed.prefixes, written.substr(0, colon), &Prefix::name)->space;
    return iri.append(written.substr(colon + 1));
}

} // namespace

FreeQuery readFreeQuery(std::string_view text, std::span<const Prefix> prefixes)
{
    std::vector<Token> tokens = query::tokenise(text);
    std::erase_if(tokens, [](const Token& token) { return token.kind == Token::Kind::Comment; });
    refuseUnlessItOnlyReads(text, tokens);
    const query::Query parsed = parsedForStore(text, prefixes);
    if (parsed.form != query::Query::Form::Select)
        refuseQuery(Text::tr("it is no SELECT"));
    if (parsed.columns.empty() || parsed.variables[parsed.columns.front()].starts_with('.'))
        refuseQuery(Text::tr("it selects no variable"));

    FreeQuery nested{.variable = '?' + parsed.variables[parsed.columns.front()]};
    if (!parsed.base.empty())
        put(nested.prologue, "BASE <", parsed.base, ">\n");
    for (const auto& [name, space] : parsed.prefixes) {
        if (hasForbiddenCharacter(space))
            refuseQuery(Text::tr("it has a stray brace, quote or escape"));
        if (namesProcedure(space))
            refuseQueryFor(space);
        if (!space.empty())
            put(nested.prologue, "PREFIX ", name, ": <", space, ">\n");
    }
    auto token =
        std::ranges::find_if(tokens, [&](const Token& some) { return query::isSameWord(some.in(text), "SELECT"); });
    for (std::size_t end = token->begin; token != tokens.end(); end = token++->end) {
        if (namesProcedure(iriOfToken(*token, text, parsed)))
            refuseQueryFor(token->in(text));
        const std::string_view gap = text.substr(end, token->begin - end);
        const std::size_t lineEnd = gap.find_last_of("\r\n");
        put(nested.select, lineEnd == std::string_view::npos ? "" : "\n", gap.substr(lineEnd + 1), token->in(text));
    }
    return nested;
}

} // namespace ontogauge::validation::sparql
