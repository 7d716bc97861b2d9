#include "engine/authoring/queries/sparql_completion.h"

#include "engine/authoring/queries/sparql_names.h"
#include "engine/base/text.h"

namespace ontogauge::authoring {
namespace {

using query::Token;

class SparqlCompleter {
public:
    SparqlCompleter(std::string_view text, std::size_t cursor, const EntityFinder& finder,
                    std::span<const Prefix> prefixes)
        : m_text(text),
          m_cursor(cursor),
          m_finder(finder),
          m_tokens(query::tokenise(text)),
          m_names(text, m_tokens, prefixes),
          m_completion{.begin = cursor, .end = cursor}
    {
    }

    Completion complete(bool isAsked) &&
    {
        const auto token = std::ranges::find_if(m_tokens, [this](const Token& t) { return t.end >= m_cursor; });
        const bool isWithin = token != m_tokens.end() && token->begin < m_cursor;
        if (isWithin && (token->kind != Token::Kind::Punctuation || (token->in(m_text) == "?" && isAsked))) {
            m_completion = {.begin = token->begin, .end = token->end};
            if (token->kind == Token::Kind::Word)
                completeWords(static_cast<std::size_t>(token - m_tokens.begin()), isAsked);
            else if (token->kind == Token::Kind::PrefixedName)
                completePrefixed();
            else if (token->kind == Token::Kind::Variable || token->kind == Token::Kind::Punctuation)
                addVariables();
        } else if (isAsked) {
            addVariables();
            addKeywords();
            addPrefixes();
        }
        // Enter must begin a new line after a complete name.
        const std::string_view whole = m_text.substr(m_completion.begin, m_completion.end - m_completion.begin);
        const auto isWhole = [&](const Completion::Choice& choice) { return choice.text == whole; };
        if (!isAsked && std::ranges::any_of(m_completion.choices, isWhole))
            m_completion.choices.clear();
        return std::move(m_completion);
    }

private:
    static constexpr std::size_t mostTerms = 40;

    [[nodiscard]] std::string_view typedFrom(std::size_t begin) const { return m_text.substr(begin, m_cursor - begin); }
    [[nodiscard]] std::string_view typed() const { return typedFrom(m_completion.begin); }
    [[nodiscard]] bool continues(std::string_view word) const
    {
        return query::isSameWord(word.substr(0, typed().size()), typed());
    }

    [[nodiscard]] bool isReserved(const Token& token) const
    {
        const auto matches = [&](std::string_view word) { return query::isSameWord(word, token.in(m_text)); };
        return std::ranges::any_of(query::keywords(), matches) || std::ranges::any_of(query::functionNames(), matches);
    }

    /// The first of the bare words up to the token `last` that belong to one label. A keyword belongs to it if it
    /// follows another word, or if some label begins with it and the rest.
    [[nodiscard]] std::size_t startOfLabel(std::size_t last) const
    {
        constexpr std::size_t mostWords = 12;
        const auto joinsPrevious = [this](std::size_t i) {
            const Token& previous = m_tokens[i - 1];
            const bool isPart = previous.kind == Token::Kind::Word || previous.in(m_text) == "-";
            const std::string_view between = m_text.substr(previous.end, m_tokens[i].begin - previous.end);
            return isPart && (between.empty() || between == " ");
        };
        std::size_t first = last;
        while (first > 0 && last - first < mostWords && joinsPrevious(first))
            --first;
        for (; first < last; ++first) {
            if (m_tokens[first].kind != Token::Kind::Word)
                continue;
            if (!isReserved(m_tokens[first]))
                break;
            const std::string_view words = typedFrom(m_tokens[first].begin);
            const std::vector<const EntityFinder::Entry*> best = findTerms(m_finder, words, 1);
            if (m_tokens[first].in(m_text) != "a" && !best.empty() &&
                best.front()->search.starts_with(caseFolded(words)))
                break;
        }
        return first;
    }

    void completeWords(std::size_t last, bool isAsked)
    {
        if (const std::size_t first = startOfLabel(last); first != last) {
            m_completion.begin = m_tokens[first].begin;
            addTerms();
            if (!m_completion.choices.empty())
                return;
            m_completion.begin = m_tokens[last].begin;
        }
        if (!isAsked && isReserved(m_tokens[last]))
            return;
        // In capitals, a keyword is more likely meant than a label.
        const bool isCapitals = std::ranges::none_of(typed(), [](char c) { return c >= 'a' && c <= 'z'; });
        if (isCapitals)
            addKeywords();
        addTerms();
        const auto inside = std::ranges::stable_partition(m_completion.choices, [this](const Completion::Choice& c) {
            return continues(c.label.empty() ? std::string_view(c.text).substr(c.text.find(':') + 1) : c.label);
        });
        const std::vector<Completion::Choice> others(inside.begin(), inside.end());
        m_completion.choices.erase(inside.begin(), inside.end());
        if (!isCapitals)
            addKeywords();
        addPrefixes();
        append(m_completion.choices, others);
    }

    void completePrefixed()
    {
        const std::size_t colon = typed().find(':');
        if (colon == std::string_view::npos)
            return;
        const std::string_view prefix = typed().substr(0, colon + 1);
        const std::string space = m_names.iriOf(prefix);
        if (space.empty())
            return;
        constexpr std::size_t mostSearched = 2000;
        const std::string_view local = typed().substr(colon + 1);
        for (const EntityFinder::Entry* entry : findTerms(m_finder, local, mostSearched))
            if (entry->iri.starts_with(space) && m_completion.choices.size() < mostTerms)
                addTerm(*entry);
        for (const Vocabulary& vocabulary : vocabularies())
            for (const std::string_view name : namesIn(vocabulary.space == space ? vocabulary.names : ""))
                if (std::string word = std::string(prefix).append(name); continues(word))
                    add({std::move(word)});
    }

    void add(Completion::Choice choice)
    {
        if (std::ranges::find(m_completion.choices, choice.text, &Completion::Choice::text) ==
            m_completion.choices.end())
            m_completion.choices.push_back(std::move(choice));
    }

    void addTerm(const EntityFinder::Entry& entry) { add({.text = m_names.spell(entry.iri), .label = entry.label}); }

    void addTerms()
    {
        for (const EntityFinder::Entry* entry : findTerms(m_finder, typed(), mostTerms))
            addTerm(*entry);
    }

    void addVariables()
    {
        for (const Token& token : m_tokens)
            if (token.kind == Token::Kind::Variable && token.begin != m_completion.begin && continues(token.in(m_text)))
                add({std::string(token.in(m_text))});
    }

    void addKeywords()
    {
        for (const std::span<const std::string_view> words : {query::keywords(), query::functionNames()})
            for (const std::string_view word : words)
                if (continues(word))
                    add({std::string(word)});
    }

    void addPrefixes()
    {
        for (const Prefix& prefix : m_names.prefixes())
            if (continues(prefix.name))
                add({prefix.name + ':'});
    }

    std::string_view m_text;
    std::size_t m_cursor;
    const EntityFinder& m_finder;
    std::vector<Token> m_tokens;
    SparqlNames m_names;
    Completion m_completion;
};

} // namespace

std::vector<const EntityFinder::Entry*> findTerms(const EntityFinder& finder, std::string_view typed, std::size_t most)
{
    std::vector<const EntityFinder::Entry*> found;
    for (const Sort sort : {Sort::Class, Sort::Property, Sort::Individual})
        for (const EntityFinder::Offer& offer : finder.offers(typed, {.sort = sort}, most))
            found.push_back(offer.entry);
    const std::string folded = caseFolded(typed);
    std::ranges::stable_sort(found, {}, [&](const EntityFinder::Entry* entry) {
        const bool starts = entry->search.starts_with(folded);
        return std::pair(!starts || entry->search[folded.size()] != '\n', !starts);
    });
    found.resize(std::min(found.size(), most));
    return found;
}

Completion completeSparql(std::string_view text, std::size_t cursor, const EntityFinder& finder,
                          std::span<const Prefix> prefixes, bool isAsked)
{
    return SparqlCompleter(text, std::min(cursor, text.size()), finder, prefixes).complete(isAsked);
}

} // namespace ontogauge::authoring
