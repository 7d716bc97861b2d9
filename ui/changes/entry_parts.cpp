#include "ui/changes/entry_parts.h"

namespace ontogauge::ui {
namespace {

/// A row must fit the view, which scrolls row by row.
constexpr qsizetype longestRow = 1200;
constexpr qsizetype mostLinesOfRow = 10;
/// A thin space keeps the old words apart from the new.
constexpr QChar betweenRuns(0x2009);

/// The text with its changed words in brackets, as `git diff --word-diff` has them.
QString withChangedWordsSpelt(const Entry& entry)
{
    QString text;
    qsizetype at = 0;
    for (const ChangedWords& words : entry.changed) {
        text += entry.text.mid(at, words.start - at) +
                QString(words.isAdded ? "{+%1+}" : "[-%1-]").arg(entry.text.mid(words.start, words.length));
        at = words.start + words.length;
    }
    text += entry.text.mid(at);
    return text.replace(QString("-]") + betweenRuns + "{+", "-]{+");
}

qsizetype endOfRow(const QString& text, qsizetype start)
{
    const qsizetype most = std::min(text.size(), start + longestRow);
    for (qsizetype at = start, lines = 0; at < most; ++at)
        if (text[at] == '\n' && ++lines == mostLinesOfRow)
            return at + 1;
    if (most == text.size())
        return most;
    const qsizetype space = QStringView(text).sliced(start, most - start).lastIndexOf(' ');
    return space > 0 ? start + space + 1 : most - (text[most].isLowSurrogate() ? 1 : 0);
}

Entry pieceOf(const QString& text, const std::vector<ChangedWords>& changed, qsizetype start, qsizetype end)
{
    Entry piece{.text = text.mid(start, end - start)};
    for (const ChangedWords& words : changed)
        if (const qsizetype from = std::max(words.start, start), to = std::min(words.start + words.length, end);
            from < to)
            piece.changed.push_back({from - start, to - from, words.isAdded});
    if (end < text.size())
        piece.text += "…";
    piece.spelt = withChangedWordsSpelt(piece);
    return piece;
}

/// Spells the entry with a sign. A very long text goes on in the rows below it, which are open if they have a change.
void finishAxiomText(Entry& entry, const QString& sign)
{
    const qsizetype end = endOfRow(entry.text, 0);
    Entry first = pieceOf(entry.text, entry.changed, 0, end);
    if (end < entry.text.size()) {
        entry.open = !entry.changed.empty() && entry.changed.back().start + entry.changed.back().length > end;
        entry.children = [text = entry.text, changed = entry.changed, end] {
            std::vector<qsizetype> ends{end};
            while (ends.back() < text.size())
                ends.push_back(endOfRow(text, ends.back()));
            Entries rest;
            addPaged(rest, ends.size() - 1,
                     [=](std::size_t at) { return pieceOf(text, changed, ends[at], ends[at + 1]); });
            return rest;
        };
    }
    entry.text = std::move(first.text);
    entry.changed = std::move(first.changed);
    entry.spelt = sign + ' ' + first.spelt;
}

Entry rewordingEntry(const Rewording& rewording)
{
    Entry entry{.mark = {"reworded", &Colours::warning}};
    for (const Rewording::Run& run : rewording.runs) {
        const QString words = qt(run.text);
        if (run.kind != Rewording::Run::Kind::Kept && !entry.changed.empty() &&
            entry.changed.back().start + entry.changed.back().length == entry.text.size())
            entry.add(betweenRuns);
        if (run.kind != Rewording::Run::Kind::Kept)
            entry.changed.push_back({entry.text.size(), words.size(), run.kind == Rewording::Run::Kind::Added});
        entry.add(words);
    }
    finishAxiomText(entry, "~");
    return entry;
}

/// Only the new version's files can be opened, so a removed axiom has its place in the tooltip alone.
void setChangedAxiom(Entry& entry, const ChangedAxiom& axiom)
{
    if (axiom.isAdded)
        setPlace(entry, axiom.location);
    else if (!axiom.location.file.empty())
        entry.tip = qt(Text::tr("%1, in the old version").with(axiom.location.text()));
    entry.change = std::make_shared<const NoteTarget>(
        NoteTarget{NoteTarget::Kind::Change, axiom.term, axiom.key, (axiom.isAdded ? "+ " : "− ") + axiom.whole});
}

} // namespace

Entry changeSection(const Text& title, std::size_t count, Mark mark)
{
    return {.style = Entry::Style::Section, .text = qt(title), .mark = mark, .note = number(count), .open = true};
}

Entry foldedChanges(const Text& title, std::size_t count)
{
    return {.style = Entry::Style::Quiet, .text = qt(title), .note = number(count)};
}

void addChildren(Entry& entry, Entries more, bool atFront)
{
    if (more.empty())
        return;
    entry.children = [own = std::move(entry.children), more = std::move(more), atFront] {
        Entries all = own ? own() : Entries();
        all.insert(atFront ? all.begin() : all.end(), more.begin(), more.end());
        return all;
    };
}

Entry signedEntry(bool isAdded, const QString& text)
{
    Entry entry{.text = text, .mark = isAdded ? Mark{"added", &Colours::success} : Mark{"removed", &Colours::error}};
    finishAxiomText(entry, isAdded ? "+" : "−");
    return entry;
}

void addTermName(Entry& entry, const Difference& difference, const NamedTerm& term)
{
    if (const Subject subject = subjectInNewVersion(difference, term.iri); subject != Subject())
        entry.add(qt(term.name), subject);
    else
        entry.add(qt(term.name));
}

Entry sentenceAbout(const NamedTerm& term, const Subject& subject, const QString& sentence)
{
    const QString name = qt(term.name);
    Entry entry{.text = sentence.contains(name, Qt::CaseInsensitive) ? sentence : name + ": " + sentence,
                .tip = qt(term.iri)};
    if (subject != Subject())
        entry.links.push_back({entry.text.indexOf(name, 0, Qt::CaseInsensitive), name.size(), subject});
    return entry;
}

Entry changedAxiomEntry(const SharedChanges& list, const ChangeList::Line& line)
{
    const std::vector<ChangedAxiom>& axioms = list->difference->axioms;
    const ChangedAxiom& axiom = axioms[line.axiom];
    Entry entry =
        line.rewording != nullptr ? rewordingEntry(*line.rewording) : signedEntry(axiom.isAdded, qt(axiom.text));
    setChangedAxiom(entry, axiom);
    addChangeNotes(entry, *list, line.rewording != nullptr ? axioms[line.rewording->removed].key : "");
    return entry;
}

void addCauses(Entry& entry, const SharedChanges& list, std::span<const ChangeIndex> causes)
{
    constexpr std::size_t mostOpen = 3;
    if (causes.empty())
        return;
    entry.open = causes.size() <= mostOpen;
    entry.children = [list, causes] {
        Entries entries;
        addPaged(entries, causes.size(), [list, causes](std::size_t at) {
            const ChangedAxiom& axiom = list->difference->axioms[causes[at]];
            const Text because = axiom.isAdded ? Text::tr("by adding %1") : Text::tr("by removing %1");
            Entry cause{.style = Entry::Style::Quiet, .text = qt(because.with(axiom.whole))};
            finishAxiomText(cause, {});
            cause.spelt.clear();
            setChangedAxiom(cause, axiom);
            addChangeNotes(cause, *list);
            return cause;
        });
        return entries;
    };
}

void setChangedTerm(Entry& entry, const NamedTerm& term)
{
    entry.change = std::make_shared<const NoteTarget>(
        NoteTarget{NoteTarget::Kind::Change, term.iri, {}, entry.text.toStdString()});
}

void addChangeNotes(Entry& entry, const ChangeList& list, std::string_view otherKey)
{
    std::vector<const authoring::ListedNote*> notes;
    for (auto [at, end] = list.notes.equal_range(entry.change->term); at != end; ++at)
        if (const std::string& key = at->second.target.key;
            key == entry.change->key || (!otherKey.empty() && key == otherKey))
            notes.push_back(&at->second);
    addNotesBelow(entry, notes);
}

void addNotesBelow(Entry& entry, std::span<const authoring::ListedNote* const> listed)
{
    Entries notes;
    bool isAnyOpen = false;
    for (const authoring::ListedNote* each : listed) {
        const authoring::ListedNote& note = *each;
        isAnyOpen = isAnyOpen || !note.isSettled;
        notes.push_back({.style = note.isSettled ? Entry::Style::Quiet : Entry::Style::Line,
                         .text = qt(note.text),
                         .mark = {"note", note.isSettled ? &Colours::quiet : &Colours::accent},
                         .note = dotted({qt(note.who), qt(note.when), note.isSettled ? qt(Text::tr("settled")) : ""}),
                         .change = std::make_shared<const NoteTarget>(note.target)});
    }
    if (notes.empty())
        return;
    entry.note = dotted({entry.note, qt(Text::tr("%Ln {note|notes}", nullptr, std::ssize(notes)))});
    entry.open = entry.open || isAnyOpen;
    addChildren(entry, std::move(notes), true);
}

} // namespace ontogauge::ui
