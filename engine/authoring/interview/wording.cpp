#include "engine/authoring/interview/wording.h"

#include "engine/authoring/drafts/draft.h"
#include "engine/base/text.h"
#include "engine/validation/constraints/entity_finder.h"

#include <QLocale>

namespace ontogauge::authoring {
namespace {

bool endsInPreposition(std::string_view words)
{
    constexpr auto prepositions =
        std::to_array<std::string_view>({"of", "for", "by", "in", "to", "from", "with", "on", "at", "into"});
    return contains(prepositions, words.substr(words.rfind(' ') + 1));
}

/// Adds a verb to a label that has none: "part of" becomes "is part of", while "works for" is unchanged.
std::string withVerb(const std::string& words)
{
    constexpr auto verbs =
        std::to_array<std::string_view>({"is", "can", "may", "wrote", "made", "built", "held", "est"});
    const std::string_view first = std::string_view(words).substr(0, words.find(' '));
    const bool isParticiple = first.size() != words.size() && (first == "made" || first == "built" || first == "held");
    const bool hasVerb = (contains(verbs, first) && !isParticiple) ||
                         (first.ends_with('s') && !first.ends_with("ss")) ||
                         (first.ends_with("ed") && first.size() == words.size());
    return hasVerb ? words : (first == "born" ? "was " : "is ") + words;
}

} // namespace

Wording::Wording(const Review& review, const Names& names)
    : m_review(review), m_verbaliser(review.model().expressions(), names)
{
    IdMap<TermId, TermId> bearers;
    for (const TermId property : std::to_array<TermId>({RDFS::label, SKOS::prefLabel})) {
        for (const Triple& label : review.graph().with(property)) {
            const TermId bearer = review.closure().representative[label.subject];
            if (!review.closure().isIndividual(bearer))
                continue;
            if (const TermId first = bearers.try_emplace(label.object, bearer).first->second; first != bearer)
                m_namesakes.insert({first, bearer});
        }
    }
}

std::string Wording::name(TermId term) const
{
    const TermTable& terms = m_review.graph().terms();
    const std::string plain = m_verbaliser.name(term);
    if (m_namesakes.contains(term))
        return plain + " (" + prefixedName(m_review.graph(), term) + ')';
    return terms.isLiteral(term) && plain.starts_with('"') ? Text::tr("“%1”").with(oneLine(terms.text(term))) : plain;
}

bool Wording::isPerson(TermId named) const
{
    constexpr auto words = std::to_array<std::string_view>(
        {"person", "human", "human being", "people", "man", "woman", "personne", "agent", "party"});
    if (named == noTerm)
        return false;
    std::vector<TermId> classes{named};
    append(classes, m_review.closure().hierarchy.supers(named));
    return std::ranges::any_of(classes, [&](TermId term) {
        return contains(words, caseFolded(m_verbaliser.name(term))) ||
               contains(words, caseFolded(localName(m_review.graph().terms().text(term))));
    });
}

/// Returns the property's noun with an article: "the birthplace" if it mostly has one value, otherwise "a parent".
std::string Wording::noun(Role role) const
{
    const std::string words = m_verbaliser.wordsOf(role).words;
    const std::span<const Pair> pairs = m_review.closure().known(role.property()).stored().pairs();
    const std::span<const Pair> sample = pairs.first(std::min<std::size_t>(pairs.size(), 200));
    std::size_t repeats = 0;
    for (std::size_t i = 1; i < sample.size(); ++i)
        repeats += sample[i].from == sample[i - 1].from ? 1 : 0;
    const bool isSingle = m_review.model().ontology->entities.is(role.property(), Use::DataProperty) ||
                          (!sample.empty() && m_review.graph().terms().isLiteral(sample.front().to)) ||
                          (sample.size() >= 5 && 10 * repeats <= sample.size());
    return isSingle ? "the " + words : Verbaliser::aValue(words);
}

std::string Wording::fact(const std::string& subject, Role role, const std::string& value) const
{
    if (role.isInverse())
        return fact(value, role.inverse(), subject);
    if (!localeIsEnglish())
        return Text::tr("%1 %2").with(subject, m_verbaliser.relatedTo(role, value));
    const auto [words, isNoun] = m_verbaliser.wordsOf(role);
    return isNoun ? Text::english("%1 is %2 of %3").with(value, noun(role), subject)
                  : Text::english("%1 %2 %3").with(subject, withVerb(words), value);
}

std::string Wording::has(TermId subject, Role role, const std::string& values) const
{
    return m_verbaliser.wordsOf(role).isNoun
               ? Text::tr("%1 %2").with(name(subject), m_verbaliser.relatedTo(role, values))
               : fact(name(subject), role, values);
}

std::string Wording::fact(const Triple& triple) const
{
    if (triple.predicate == RDF::type)
        return Text::tr("%1 is %2").with(name(triple.subject), Verbaliser::anInstanceOf(name(triple.object)));
    return fact(name(triple.subject), Role(triple.predicate), name(triple.object));
}

std::string Wording::askIn(const std::string& language, TermId subject, Role role) const
{
    // Qt names languages only in English and in themselves.
    const QLocale locale(QString::fromStdString(language));
    const QString called =
        localeIsEnglish() ? QLocale::languageToString(locale.language()) : locale.nativeLanguageName();
    return Text::tr("What is the %1 %2 of %3?", "a language, a property and an object")
        .with(locale.language() == QLocale::C ? language : called.toStdString(), m_verbaliser.wordsOf(role).words,
              name(subject));
}

std::string Wording::ask(TermId subject, Role role, TermId named, bool isImplied) const
{
    if (localeIsEnglish())
        return askInEnglish(subject, role, named, isImplied);
    const Text question = role.isInverse() ? Text::tr("Who or what has %1 as its value for “%2”?")
                                           : Text::tr("Which value does %1 have for “%2”?");
    return question.with(name(subject), m_verbaliser.wordsOf(role).words) +
           (isImplied ? ' ' + Text::tr("The ontology says that there is one.").str() : "");
}

std::string Wording::askInEnglish(TermId subject, Role role, TermId named, bool isImplied) const
{
    const Role forward(role.property());
    const auto [words, isNoun] = m_verbaliser.wordsOf(forward);
    const std::string who = name(subject);
    const bool person = isPerson(named);
    // A label such as "made from grape" ends in the noun to ask for: "… is made from which grape?"
    const std::size_t last = words.rfind(' ');
    if (!isNoun && !role.isInverse() && last != std::string::npos && !endsInPreposition(words) &&
        endsInPreposition(words.substr(0, last))) {
        const std::string verb = withVerb(words.substr(0, last));
        return (isImplied ? Text::english("The ontology says that %1 %2 some %3. Which one?")
                          : Text::english("%1 %2 which %3?"))
            .with(who, verb, words.substr(last + 1));
    }
    if (isImplied) {
        const std::string something = named == noTerm ? "something" : Verbaliser::anInstanceOf(name(named));
        const bool has = isNoun && !role.isInverse();
        const std::string said =
            has ? Text::english("%1 has %2").with(who, Verbaliser::aValue(words)) : fact(who, role, something);
        const Text then = person                   ? Text::english("Who is it?")
                          : has || named == noTerm ? Text::english("What is it?")
                                                   : Text::english("Which one?");
        return Text::english("The ontology says that %1. %2").with(said, then.str());
    }
    const std::string which = named == noTerm ? "what" : Text::english("which %1").with(name(named));
    if (isNoun == role.isInverse())
        return fact(who, role, which) + '?';
    if (isNoun && !person && noun(role) == Verbaliser::aValue(words))
        return Text::english("Which %1 does %2 have?").with(words, who);
    const std::string first = person            ? "Who"
                              : isNoun          ? "What"
                              : named == noTerm ? "Who or what"
                                                : Text::english("Which %1").with(name(named));
    return fact(who, role, first) + '?';
}

} // namespace ontogauge::authoring
