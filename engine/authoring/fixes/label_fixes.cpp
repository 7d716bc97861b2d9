// Fixes for the checks of labels and synonyms.
#include "engine/authoring/fixes/offers.h"
#include "engine/authoring/terms/habits.h"
#include "engine/validation/packs/spelling.h"

#include <QRegularExpression>

namespace ontogauge::authoring {
namespace {

/// Offers the words of the focus's local name as its label, in the way in which the project writes the others.
void offerLabelBy(Offers& offers, TermId property)
{
    const FixContext::LabelHabit& habit = offers.context.labelHabitFor(offers.focus);
    QStringList words =
        offers.terms.isIri(offers.focus) ? wordsOfName(localName(offers.terms.text(offers.focus))) : QStringList();
    for (qsizetype i = 0; i < words.size(); ++i) {
        QString& word = words[i];
        // An acronym keeps its capitals, and so does the name of an individual.
        if (word.mid(1) != word.mid(1).toLower() || (word.size() == 1 && i != 0) ||
            offers.context.entities.is(offers.focus, Use::Individual))
            continue;
        word[0] = (i == 0 ? habit.startsWithCapital : habit.isAllCapitalised) ? word[0].toUpper() : word[0].toLower();
    }
    const std::string text = words.join(' ').toStdString();
    const Node label = habit.language.empty() ? Node::literal(text) : Node::tagged(text, habit.language);
    const std::span<const Triple> blank = offers.graph.with(offers.focus, property);
    const bool fillsBlank = !blank.empty() && offers.context.isOwn(offers.graph.idOf(blank.front()));
    // An OBO file has no stanza for a property that it merely uses, so the label would go into its header.
    const bool lacksStanza = offers.graph.locate(offers.graph.subjectPlace(offers.focus)).file.ends_with(".obo") &&
                             offers.context.entities.isAnnotation(offers.focus);
    if (!text.empty() && fillsBlank)
        offers.changeValue(Fix::Kind::Evident, offers.graph.idOf(blank.front()), label);
    else if (!text.empty())
        offers.add(lacksStanza ? Fix::Kind::Choice : Fix::Kind::Evident, offers.context.node(property), label);
    if (fillsBlank)
        offers.open(offers.graph.idOf(blank.front()));
    else
        offers.openNew(offers.context.node(property));
}

void offerLabel(Offers& offers, const Flaw& /*flaw*/)
{
    offerLabelBy(offers, offers.context.labelHabitFor(offers.focus).property);
}

void offerPreferredLabel(Offers& offers, const Flaw& /*flaw*/)
{
    offerLabelBy(offers, SKOS::prefLabel);
}

void offerTrimmedLabel(Offers& offers, const Flaw& flaw)
{
    // A no-break or an ideographic space by itself is part of the text.
    static const QRegularExpression run(R"(\p{Zs}*[ \t\n\r\f\x0b][\p{Zs}\t\n\r\f\x0b]*)");
    const TermId label = offers.statementOf(flaw).object;
    if (offers.terms.isLiteral(label))
        offers.changeValue(Fix::Kind::Safe, flaw.evidence.front(),
                           offers.withText(label, offers.textOf(label).trimmed().replace(run, " ")));
    offers.open(flaw.evidence.front());
}

void offerForSharedLabel(Offers& offers, const Flaw& flaw)
{
    offerEquivalence(offers, flaw);
    offerToEdit(offers, flaw);
}

void offerToKeepLabel(Offers& offers, const Flaw& flaw, TermId synonym)
{
    const Triple& kept = offers.statementOf(flaw);
    std::vector<TripleId> rivals;
    for (const Flaw& other : offers.flaws)
        if (const Triple& rival = offers.statementOf(other);
            &rival != &kept && rival.predicate == kept.predicate && offers.context.isOwn(other.evidence.front()) &&
            caseFolded(offers.terms.language(rival.object)) == caseFolded(offers.terms.language(kept.object)))
            rivals.push_back(other.evidence.front());
    sortUnique(rivals);
    const Node property = offers.context.node(synonym);
    if (!rivals.empty())
        offers.edit(Fix::Kind::Choice,
                    Text::tr("Keep “%1”, and make the rest synonyms").with(oneLine(offers.terms.text(kept.object))),
                    flaw.evidence.front(), [rivals, property](ChangeBuilder& builder) {
                        for (const TripleId id : rivals)
                            builder.replaceTerm(id, builder.graph().triples()[id].predicate, property);
                        declareIfNew(builder, property, OWL::AnnotationProperty);
                    });
    offers.open(flaw.evidence.front());
}

void offerOneLabel(Offers& offers, const Flaw& flaw)
{
    // A label that steps down is no broader or narrower than the one that stays.
    std::vector<TermId> exact{SKOS::altLabel};
    for (const TermId property : offers.context.ontology.annotations.synonyms)
        if (const std::string_view name = localName(offers.terms.text(property));
            name == "hasExactSynonym" || name == "IAO_0000118" || name == "synonym")
            exact.push_back(property);
    const TermId usual = offers.context.commonest(exact);
    offerToKeepLabel(offers, flaw, usual != noTerm ? usual : SKOS::altLabel);
}

void offerOnePreferredLabel(Offers& offers, const Flaw& flaw)
{
    offerToKeepLabel(offers, flaw, SKOS::altLabel);
}

void offerToLoosenSynonym(Offers& offers, const Flaw& flaw)
{
    const Node related = inOboInOwl("hasRelatedSynonym");
    const TripleId synonym = flaw.evidence.front();
    offers.changeProperty(
        Fix::Kind::Choice,
        Text::tr("Make “%1” a related synonym").with(oneLine(offers.terms.text(offers.statementOf(flaw).object))),
        synonym, related);
    offers.remove(Fix::Kind::Choice, synonym);
    offerToEdit(offers, flaw);
}

void offerToDropRepeatedLabel(Offers& offers, const Flaw& flaw)
{
    const TripleId repeat = flaw.evidence.front();
    if (offers.context.hasAnnotations(repeat))
        offers.remove(Fix::Kind::Choice, repeat).caveat = Text::tr("Its annotations are removed with it.").str();
    else
        offers.remove(Fix::Kind::Evident, repeat);
    offers.open(repeat);
}

void offerTranslation(Offers& offers, const Flaw& flaw)
{
    for (const TripleId id : flaw.evidence) {
        const Triple& label = offers.context.triple(id);
        if (!offers.terms.isLiteral(label.object) || !offers.terms.language(label.object).empty())
            continue;
        for (const std::string& language : offers.context.review.model().conventions.languages) {
            const auto isInIt = [&](const Triple& other) {
                return caseFolded(offers.terms.language(other.object))
                    .append("-")
                    .starts_with(caseFolded(language) + '-');
            };
            const Node tagged = Node::tagged(offers.terms.text(label.object), language);
            if (std::ranges::none_of(offers.graph.with(label.subject, label.predicate), isInIt))
                offers.edit(Fix::Kind::Choice,
                            Text::tr("Change it to “%1”").with(oneLine(tagged.text)) + '@' + language, id,
                            [id, tagged](ChangeBuilder& builder) { builder.replaceObject(id, tagged); });
        }
    }
    offers.openNew(offers.context.node(flaw.evidence.empty() ? offers.context.labelHabitFor(offers.focus).property
                                                             : offers.statementOf(flaw).predicate));
}

/// For a name that tells of a fault in the term itself.
void offerToRework(Offers& offers, const Flaw& /*flaw*/)
{
    offers.openTerm(offers.focus);
}

} // namespace

std::span<const CheckFixes> labelFixes()
{
    using enum Fix::Kind;
    static constexpr auto checks = std::to_array<CheckFixes>({{"QualityLabel", offerLabel, Evident},
                                                              {"QualityDistinctLabel", offerForSharedLabel, Choice},
                                                              {"QualityOneLabel", offerOneLabel, Choice},
                                                              {"QualityLabelSpacing", offerTrimmedLabel, Safe},
                                                              {"OboIndividualLabel", offerLabel, Evident},
                                                              {"OboDistinctSynonym", offerToLoosenSynonym, Choice},
                                                              {"OboSynonymAsLabel", offerToLoosenSynonym, Choice},
                                                              {"OboLabelAsSynonym", offerToDropRepeatedLabel, Evident},
                                                              {"OboSynonymScope", offerToRemoveOrEdit, Choice},
                                                              {"SkosLabel", offerPreferredLabel, Evident},
                                                              {"SkosLabelText", offerToRemoveOrEdit, Choice},
                                                              {"SkosLabelRoles", offerToDropRepeatedLabel, Evident},
                                                              {"SkosOnePreferredLabel", offerOnePreferredLabel, Choice},
                                                              {"SkosDistinctLabel", offerToEdit, Editor},
                                                              {"PitfallUntaggedLabel", offerForSharedLabel, Choice},
                                                              {"PitfallIs", offerToRework, Editor},
                                                              {"PitfallMergedConcepts", offerToRework, Editor},
                                                              {"PitfallMiscellaneous", offerToRework, Editor},
                                                              {"RequiredLanguages", offerTranslation, Choice}});
    return checks;
}

} // namespace ontogauge::authoring
