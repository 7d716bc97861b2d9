#include "ui/tree/term_search.h"

#include "ui/common/strings.h"

namespace ontogauge::ui {

TermMatches searchTerms(const Review& review, const TermIndex& classes, const QString& typed, const Job& job)
{
    constexpr std::size_t mostIndividuals = 1000;
    const Entities& entities = review.model().ontology->entities;
    const TermTable& terms = review.graph().terms();
    const Query query(typed);
    const QString start = Query::fold(typed).simplified();
    enum class Fit : std::uint8_t { Name, Start, Words };
    using Rank = std::pair<bool, Fit>;
    std::vector<std::pair<Rank, TermId>> ranked;
    std::vector<TermId> spelt;
    for (const std::string& iri : irisSpeltAs(review.graph(), typed.trimmed().toStdString()))
        if (const TermId term = terms.findIri(iri); term != noTerm && entities.isObject(term) && !contains(spelt, term))
            spelt.push_back(term);
    const auto add = [&](TermId term, const QString& text) {
        const Fit fit = !text.startsWith(start)                   ? Fit::Words
                        : text.mid(start.size()).startsWith('\n') ? Fit::Name
                                                                  : Fit::Start;
        if (!contains(spelt, term))
            ranked.emplace_back(Rank(review.model().own->isDeprecated(term), fit), term);
    };
    for (const ItemId id : classes.byName) {
        job.poll();
        if (query.matches(classes.searchTexts[id]))
            add(classes.terms[id], classes.searchTexts[id]);
    }

    // There may be millions of individuals, so their texts are made for each search and not kept.
    TermMatches matches{spelt};
    std::vector<TermId> others;
    std::vector<QString> texts;
    std::size_t individuals = 0;
    for (TermId term = 0; term < terms.size(); ++term) {
        job.poll();
        const bool isProperty = entities.is(term, Use::Property);
        if (entities.is(term, Use::Class) ||
            (!isProperty && (matches.isCut || !entities.is(term, Use::Individual) || terms.isBlank(term))))
            continue;
        QString text = searchTextOf(review, term, qt(review.names().display(term)));
        if (!query.matches(text))
            continue;
        if (!isProperty && ++individuals > mostIndividuals) {
            matches.isCut = true;
            continue;
        }
        others.push_back(term);
        texts.push_back(std::move(text));
    }
    for (const ItemId id : sortedByName(texts))
        add(others[id], texts[id]);
    std::ranges::stable_sort(ranked, {}, &std::pair<Rank, TermId>::first);
    for (const auto& [rank, term] : ranked)
        matches.terms.push_back(term);
    return matches;
}

} // namespace ontogauge::ui
