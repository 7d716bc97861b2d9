#include "engine/authoring/drafts/manchester_completion.h"
#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/lexer.h"
#include "engine/owl/syntax/manchester/literals.h"

namespace ontogauge::authoring {
namespace {

constexpr std::size_t mostNames = 40;

/// Works out the completions of a word from the tokens before it.
class Completer {
public:
    Completer(std::vector<ManchesterToken> before, std::string typed, const EntityFinder& finder)
        : m_before(std::move(before)), m_typed(std::move(typed)), m_finder(finder)
    {
    }

    std::vector<Completion::Choice> choices(const std::string& subject) &&
    {
        const ManchesterToken& last = back(0);
        const bool afterCount = last.kind == ManchesterToken::Kind::Bare &&
                                (back(1).is("min") || back(1).is("max") || back(1).is("exactly"));
        if (last.is("^^")) {
            addNames({.sort = Sort::Class}, true);
        } else if (isInside("[", "]")) {
            for (const FacetSpelling& facet : facetSpellings)
                if (last.is("[") || last.is(","))
                    addWord(facet.word);
        } else if (last.is("value") || isInside("{", "}")) {
            addNames(valuesSlot(Sort::Individual, 1));
        } else if (last.is("inverse") || (last.is("(") && back(1).is("inverse"))) {
            addNames({.sort = Sort::Property, .subject = subject, .inverse = true});
        } else if (last.is("some") || last.is("only") || afterCount) {
            addNames(valuesSlot(Sort::Class, afterCount ? 2 : 1));
            addWord("not");
            if (afterCount)
                addJoins();
        } else if (last.kind == ManchesterToken::Kind::End || last.is("(") || last.is("and") || last.is("or") ||
                   last.is("not") || last.is("that")) {
            addNames({.sort = Sort::Property, .subject = subject});
            addNames({.sort = Sort::Class});
            std::ranges::stable_partition(m_choices, [this](const Completion::Choice& choice) {
                return caseFolded(choice.text).find(caseFolded(m_typed)) <= (choice.text.starts_with('\'') ? 1U : 0U);
            });
            addWord("not");
            addWord("inverse");
        } else if (!propertyAt(0).empty() && !back(1).is("value")) {
            for (const std::string_view word : restrictionWords)
                addWord(word);
        } else if (last.kind != ManchesterToken::Kind::Keyword || last.is("Self")) {
            addJoins();
        }
        return std::move(m_choices);
    }

private:
    [[nodiscard]] const ManchesterToken& back(std::size_t steps) const
    {
        static const ManchesterToken start;
        return steps < m_before.size() ? m_before[m_before.size() - 1 - steps] : start;
    }

    [[nodiscard]] bool isInside(std::string_view opening, std::string_view closing) const
    {
        std::size_t steps = 0;
        while (steps < m_before.size() && !back(steps).is(opening) && !back(steps).is(closing))
            ++steps;
        return back(steps).is(opening);
    }

    [[nodiscard]] std::string propertyAt(std::size_t steps) const
    {
        const ManchesterToken& token = back(steps);
        if (token.kind == ManchesterToken::Kind::Iri)
            return m_finder.find(token.text, Sort::Property) != nullptr ? token.text : "";
        const std::vector<const EntityFinder::Entry*> found = m_finder.meanings(token.text, Sort::Property);
        if (token.kind != ManchesterToken::Kind::Name || found.empty())
            return {};
        // "Artist" may be a class while "artist" is a property.
        const auto exact = [&](const EntityFinder::Entry* e) {
            return e->label == token.text || localName(e->iri) == token.text;
        };
        const bool isClass = !exact(found.front()) && !m_finder.meanings(token.text, Sort::Class).empty();
        return isClass ? "" : found.front()->iri;
    }

    [[nodiscard]] Slot valuesSlot(Sort sort, std::size_t property) const
    {
        return {.sort = sort, .property = propertyAt(property), .inverse = back(property + 1).is("inverse")};
    }

    void addNames(const Slot& slot, bool onlyDatatypes = false)
    {
        const std::string typed = onlyDatatypes && m_typed.empty() ? "xsd:" : m_typed;
        for (const EntityFinder::Offer& offer : m_finder.offers(typed, slot, mostNames))
            if (offer.entry->datatype || !onlyDatatypes)
                m_choices.push_back({m_finder.spell(offer.entry->iri, slot.sort), offer.fits});
    }

    void addWord(std::string_view word)
    {
        if (caseFolded(word).starts_with(caseFolded(m_typed)))
            m_choices.push_back({std::string(word)});
    }

    void addJoins()
    {
        addWord("and");
        addWord("or");
    }

    std::vector<ManchesterToken> m_before;
    std::string m_typed;
    const EntityFinder& m_finder;
    std::vector<Completion::Choice> m_choices;
};

} // namespace

Completion completeManchester(std::string_view text, std::size_t cursor, const EntityFinder& finder,
                              const std::string& subject)
{
    cursor = std::min(cursor, text.size());
    Completion completion{.begin = cursor, .end = cursor};
    std::vector<ManchesterToken> before = tokensOf(text.substr(0, cursor));
    before.pop_back();
    std::string typed;
    if (!before.empty() && before.back().end == cursor && before.back().kind != ManchesterToken::Kind::Sign) {
        const ManchesterToken word = before.back();
        if (word.kind != ManchesterToken::Kind::Name && word.kind != ManchesterToken::Kind::Keyword &&
            word.kind != ManchesterToken::Kind::Hole)
            return completion;
        before.pop_back();
        typed = word.text;
        completion.begin = word.begin;
        if (const ManchesterToken whole = tokensOf(text.substr(word.begin)).front(); !whole.open)
            completion.end = word.begin + whole.end;
    }
    completion.choices = Completer(std::move(before), std::move(typed), finder).choices(subject);
    return completion;
}

} // namespace ontogauge::authoring
