#include "ui/changes/entry_parts.h"

namespace ontogauge::ui {
namespace {

constexpr std::size_t fewRows = 10;

Entry entailmentEntry(const SharedChanges& list, const Entailment& entailment, bool isGained)
{
    const Difference& difference = *list->difference;
    const Review& review = *difference.after.review;
    const NamedTerm subject = difference.named(entailment.subject, isGained);
    const NamedTerm object = difference.named(entailment.object, isGained);
    Entry entry = signedEntry(isGained, qt(difference.sentence(entailment, isGained)));
    entry.linkNames(review, {review.graph().terms().findIri(subject.iri), review.graph().terms().findIri(object.iri)});
    entry.tip = qt(subject.iri + '\n' + object.iri);
    const std::span<const ChangeIndex> causes = difference.causesOf(entailment);
    addCauses(entry, list, causes);
    const bool isOwnCause = causes.size() == 1 && qt(difference.axioms[causes.front()].whole) == entry.text;
    entry.open = entry.open && !isOwnCause;
    entry.note = isOwnCause ? qt(Text::tr("stated")) : causes.empty() ? qt(Text::tr("no cause found")) : "";
    // Notes store this key, so how it is made must never change.
    const std::string key = digestOf("entailed " + subject.iri + ' ' + object.iri);
    entry.change = std::make_shared<const NoteTarget>(
        NoteTarget{NoteTarget::Kind::Change, subject.iri, key,
                   (isGained ? Text::tr("Now follows: %1") : Text::tr("No longer follows: %1"))
                       .with(difference.sentence(entailment, isGained))});
    addChangeNotes(entry, *list);
    return entry;
}

void addEntailments(Entries& entries, const SharedChanges& list, bool isGained)
{
    const ChangeList::Entailments& all = isGained ? list->gained : list->lost;
    if (all.size() == 0)
        return;
    const auto make = [isGained](const SharedChanges& changes, const Entailment* entailment) {
        return entailmentEntry(changes, *entailment, isGained);
    };
    const Text title = isGained ? Text::tr("Entailments gained") : Text::tr("Entailments lost");
    Entry section = withItems(changeSection(title, all.size()), list, all.notable, make);
    const Text others = isGained ? Text::tr("Indirect ones, and those of added terms")
                                 : Text::tr("Indirect ones, and those of removed terms");
    const auto addFolded = [&](const Text& heading, const std::vector<const Entailment*>& some) {
        Entry folded = withItems(foldedChanges(heading, some.size()), list, some, make);
        folded.open = some.size() == all.size() && some.size() <= fewRows;
        if (!some.empty())
            addChildren(section, {folded});
    };
    addFolded(others, all.others);
    addFolded(Text::tr("Between imported terms"), all.imported);
    entries.push_back(std::move(section));
}

void addSatisfiability(Entries& entries, const SharedChanges& list, const Text& title,
                       const std::vector<const ChangedSatisfiability*>& classes, Mark mark)
{
    const auto make = [mark](const SharedChanges& changes, const ChangedSatisfiability* each) {
        Entry entry{.mark = mark, .tip = qt(each->term.iri)};
        addTermName(entry, *changes->difference, each->term);
        addCauses(entry, changes, each->causes);
        if (each->rootCause) {
            entry.note = qt(Text::tr("root cause: %1").with(each->rootCause->name));
            entry.open = false;
        }
        setChangedTerm(entry, each->term);
        addChangeNotes(entry, *changes);
        return entry;
    };
    if (!classes.empty())
        entries.push_back(withItems(changeSection(title, classes.size()), list, classes, make, fewRows));
}

Entry changedAnswersEntry(const SharedChanges& list, const ChangedAnswers* question)
{
    const bool isAsBefore = question->passes == question->passedBefore;
    Entry entry{.mark = question->passes ? Mark{"pass", &Colours::success} : markFor(Severity::Error),
                .note = qt(question->passes ? isAsBefore ? Text::tr("still passes") : Text::tr("now passes")
                           : isAsBefore ? Text::tr("still fails")
                                            : Text::tr("now fails")),
                .open = true};
    entry.add(qt(question->title), constraintInNewVersion(*list->difference, question->id));
    if (const std::size_t lost = question->lost.size(); lost + question->gained.size() != 0) {
        entry.children = [list, question, lost] {
            Entries rows;
            addPaged(rows, lost + question->gained.size(), [list, question, lost](std::size_t at) {
                return signedEntry(at >= lost, qt(at >= lost ? question->gained[at - lost] : question->lost[at]));
            });
            return rows;
        };
    }
    return entry;
}

Subject subjectOfChangedFinding(const Difference& difference, const ChangedFinding& finding)
{
    if (finding.state != ChangedFinding::State::New)
        return subjectInNewVersion(difference, finding.focus.iri);
    const Review& review = *difference.after.review;
    const FindingList findings(review);
    if (const ClashReport* const clash = findings.clash(finding.item))
        return Subject::ofClash(review, *clash);
    return Subject::ofViolation(review, *findings.violation(finding.item));
}

Entry changedFindingEntry(const SharedChanges& list, const ChangedFinding* finding)
{
    Entry entry = sentenceAbout(finding->focus, subjectOfChangedFinding(*list->difference, *finding),
                                qt(finding->message).simplified());
    if (finding->state != ChangedFinding::State::New)
        return entry;
    setPlace(entry, finding->location);
    std::vector<const authoring::ListedNote*> notes;
    for (auto [at, end] = list->findingNotes.equal_range(finding->item); at != end; ++at)
        notes.push_back(&at->second);
    addNotesBelow(entry, notes);
    return entry;
}

Entry findingGroupEntry(const SharedChanges& list, const std::vector<const ChangedFinding*>& findings)
{
    const ChangedFinding& first = *findings.front();
    const Mark mark = first.state == ChangedFinding::State::Fixed  ? passMark
                      : first.state == ChangedFinding::State::Gone ? Mark{"removed", &Colours::quiet}
                      : first.constraint.empty()                   ? clashMark
                                                                   : markFor(first.severity);
    const bool isOpen =
        first.state == ChangedFinding::State::New || list->findingsThatAre(first.state).count <= fewRows;
    return withItems({.text = qt(first.title), .mark = mark, .note = number(findings.size()), .open = isOpen}, list,
                     findings, changedFindingEntry, fewRows);
}

Entry wholeFigureEntry(const SharedChanges& /*list*/, const ChangedFigure& figure)
{
    const bool isSame = figure.before == figure.after;
    return {.text = dotted({qt(figure.of.name), isSame ? qt(percent(figure.after)) : beforeAndAfter(figure)}),
            .note = qt(isSame ? Text::tr("as before").str() : pointsBetween(figure.before, figure.after))};
}

} // namespace

Entries consequenceEntries(const SharedChanges& list)
{
    Entries entries;
    addSatisfiability(entries, list, Text::tr("Newly unsatisfiable"), list->unsatisfiable, clashMark);
    addEntailments(entries, list, false);
    addEntailments(entries, list, true);
    addSatisfiability(entries, list, Text::tr("No longer unsatisfiable"), list->satisfiable, passMark);
    if (!list->questions.empty())
        entries.push_back(withItems(changeSection(Text::tr("Competency questions"), list->questions.size()), list,
                                    list->questions, changedAnswersEntry));
    return entries;
}

Entries changedFindingEntries(const SharedChanges& list)
{
    const std::array titles{Text::tr("New findings"), Text::tr("Fixed findings"),
                            Text::tr("Findings gone with their objects")};
    Entries entries;
    for (std::size_t state = 0; state < titles.size(); ++state)
        if (const ChangeList::Findings& findings = list->findings.at(state); findings.count != 0)
            entries.push_back(withItems(changeSection(titles.at(state), findings.count), list, findings.byConstraint,
                                        findingGroupEntry));
    if (const std::vector<ChangedFigure>& figures = list->difference->figures;
        !figures.empty() && list->filter.isEmpty())
        entries.push_back(
            withItems({.style = Entry::Style::Section, .text = qt(Text::tr("Completeness")), .open = true}, list,
                      figures, wholeFigureEntry));
    return entries;
}

} // namespace ontogauge::ui
