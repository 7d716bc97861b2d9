#include "ui/notes/note_entries.h"

#include "engine/base/shortened.h"
#include "ui/common/strings.h"

namespace ontogauge::ui {
namespace {

QString startOfText(const QString& text, std::size_t most)
{
    return qt(shortened(text.simplified().toStdString(), most));
}

Entry noteEntry(const ListedNote& note, bool namesTarget)
{
    return {.text = startOfText(qt(note.text), 300),
            .mark = markOf(note),
            .note = '\n' + (namesTarget ? startOfText(targetTextOf(note), 140) + '\n' : QString()) + bylineOf(note),
            .noted = std::make_shared<const NoteTarget>(note.target)};
}

/// Whether the note is on the term, or on an axiom, a finding or a change of it.
bool concernsTerm(const Review& review, const ListedNote& note, TermId term)
{
    const auto& representative = review.closure().representative;
    if (note.focus != noTerm && representative[note.focus] == representative[term])
        return true;
    // A general class axiom, or one about a set of terms, belongs to each term that it names.
    if (note.statement == noTriple || !review.graph().terms().isBlank(review.graph().triples()[note.statement].subject))
        return false;
    return std::ranges::any_of(review.model().ontology->triplesOfAxiom(note.statement),
                               [&](TripleId id) { return review.graph().triples()[id].object == term; });
}

} // namespace

std::optional<FindingRef> findingOf(const Review& review, const Subject& subject)
{
    const auto at = [](FindingRef::Kind kind, const auto* item, const auto& all) {
        return FindingRef{kind, static_cast<std::uint32_t>(item - all.data())};
    };
    if (const ClashReport* const clash = subject.clash(review))
        return at(FindingRef::Kind::Clash, clash, review.clashes);
    if (const Violation* const violation = subject.violation(review))
        return at(FindingRef::Kind::Violation, violation, review.result->violations);
    if (const Waiver* const waiver = subject.waiver(review))
        return at(FindingRef::Kind::Waived, waiver, review.result->waivers);
    return std::nullopt;
}

void addNoteEntries(Entries& entries, const NoteListing& listing, const Subject& subject, const Job& job)
{
    const Review& review = *listing.review();
    const bool isOverview = subject.kind() == Subject::Kind::Nothing;
    const TermId term = subject.kind() == Subject::Kind::Term ? subject.term(review) : noTerm;
    const std::optional<FindingRef> finding = findingOf(review, subject);
    if (!isOverview && term == noTerm && !finding)
        return;
    Entries open;
    Entries settled;
    const ListedNote* above = nullptr;
    for (const ListedNote& note : listing.notes(job)) {
        if (!isOverview && (finding ? note.finding != finding : !concernsTerm(review, note, term)))
            continue;
        // A run of notes on one thing names it once. So a note on the term itself names that only after another run.
        const bool isPlain = above != nullptr ? above->target.isSameAs(note.target)
                                              : !isOverview && (finding || note.target.kind == NoteTarget::Kind::Term);
        (note.isSettled ? settled : open).push_back(noteEntry(note, !isPlain));
        above = &note;
    }
    if (open.empty() && settled.empty())
        return;

    const QString counts =
        dotted({open.empty() ? QString() : NoteBook::tr("%1 open").arg(number(open.size())),
                settled.empty() ? QString() : NoteBook::tr("%1 settled").arg(number(settled.size()))});
    // The settled notes are one click away.
    const std::size_t first = open.empty() ? 3 : std::min<std::size_t>(open.size(), 3);
    Entry section{.style = Entry::Style::Section,
                  .text = NoteBook::tr("Review notes"),
                  .note = counts,
                  .open = !isOverview && !open.empty()};
    append(open, settled);
    section.children = [all = std::make_shared<const Entries>(std::move(open)), first] {
        Entries shown;
        addPaged(
            shown, all->size(), [all](std::size_t i) { return (*all)[i]; }, first);
        return shown;
    };
    entries.insert(finding ? entries.end() : std::ranges::find(entries, Entry::Style::Section, &Entry::style),
                   std::move(section));
}

} // namespace ontogauge::ui
