#include "ui/notes/note_book.h"

#include "engine/validation/records/note_files.h"
#include "ui/common/freed_elsewhere.h"
#include "ui/common/strings.h"

namespace ontogauge::ui {
namespace {

struct WrittenNote {
    QString problem;
    bool isFound = true;                  ///< The file is read with the open files, without being one of them.
    std::shared_ptr<const Review> review; ///< With the new record; null if the notes could not be read again.
    std::vector<ListedNote> notes;
};

} // namespace

const std::vector<ListedNote>& NoteListing::notes(const Job& job) const
{
    const std::scoped_lock lock(m_listing);
    if (!m_notes)
        m_notes = listedNotes(*m_review, job);
    return *m_notes;
}

NoteBook::NoteBook(AnswerBook& answers, QObject* parent) : QObject(parent), m_answers(answers)
{
    connect(&controller(), &Controller::reviewChanged, this, &NoteBook::refresh);
    connect(&controller(), &Controller::startedAfresh, this, [this] { m_writing.drop(); });
}

std::shared_ptr<const NoteListing> NoteBook::listing()
{
    const std::shared_ptr<const Review>& review = controller().review();
    if (!review || !review->model().notes)
        m_listing = nullptr;
    else if (!m_listing || m_listing->review() != review)
        m_listing = std::make_shared<const NoteListing>(review);
    return m_listing;
}

void NoteBook::refresh()
{
    m_refreshing.drop();
    const std::shared_ptr<const NoteListing> current = listing();
    if (!current)
        return show(nullptr, {});
    controller().jobs().run(
        m_refreshing, tr("Review notes"), [current](const Job& job) { return current->notes(job); },
        [this, current](std::vector<ListedNote> notes) { show(current->review(), std::move(notes)); });
}

void NoteBook::show(std::shared_ptr<const Review> review, std::vector<ListedNote> notes)
{
    m_review = std::move(review);
    m_notes = std::move(notes);
    emit changed();
}

Subject NoteBook::subjectOf(const ListedNote& note) const
{
    if (!note.finding)
        return note.focus == noTerm ? Subject() : Subject::ofTerm(*m_review, note.focus);
    const FindingList findings(*m_review);
    const ClashReport* const clash = findings.clash(*note.finding);
    return clash != nullptr ? Subject::ofClash(*m_review, *clash)
                            : Subject::ofViolation(*m_review, *findings.violation(*note.finding));
}

std::string NoteBook::path() const
{
    const Review& review = *controller().review();
    std::vector<std::string> files = allFiles(review.request.sources);
    std::ranges::stable_partition(files,
                                  [](const std::string& file) { return !isNoteFile(file) && !isQueryPath(file); });
    const QString name = qt(noteFileName(files.front(), m_answers.expert().toStdString()));
    for (const std::string& open : files)
        if (fileName(open) == name)
            return open;
    return recordPath(files.front(), name);
}

void NoteBook::add(const NoteTarget& target, const std::string& text, Done done)
{
    write([target, text](const NoteWriter& writer, const Review& review,
                         const Job& job) { writer.add(review, target, text, job); },
          std::move(done));
}

void NoteBook::mark(const std::string& note, NoteState state, Done done)
{
    write([note, state](const NoteWriter& writer, const Review& review,
                        const Job& /*job*/) { writer.mark(review, note, state); },
          std::move(done));
}

void NoteBook::write(Write record, Done done)
{
    const std::shared_ptr<const Review> review = controller().review();
    if (!review || isWriting())
        return;
    const NoteWriter writer{path(), m_answers.expert().toStdString()};
    const auto work = [record = std::move(record), review, writer](const Job& job) {
        WrittenNote written;
        try {
            record(writer, *review, job);
        } catch (const InputError& error) {
            written.problem = reasonOf(error);
            return written;
        }
        const Sources& sources = review->request.sources;
        written.isFound = std::ranges::any_of(
            noteFilesOf(sources), [&](const std::string& file) { return realPath(file) == realPath(writer.path); });
        try {
            written.review = freedElsewhere(withFreshNotes(*review, sources, job));
            written.notes = listedNotes(*written.review, job);
        } catch (const InputError&) {
            // Another file of notes has gone wrong meanwhile. The run that follows reports that.
            written.review = nullptr;
        }
        return written;
    };
    m_done = std::move(done);
    controller().jobs().run(m_writing, tr("Review notes"), work, [this, review, writer](WrittenNote written) {
        if (!written.problem.isEmpty())
            return m_done(tr("It could not be saved. %1").arg(written.problem));
        const bool isCurrent = controller().state() == Controller::State::Current && controller().review() == review;
        if (written.isFound)
            controller().reloadFrom(isCurrent ? written.review : nullptr);
        else
            controller().addFiles({qt(writer.path)});
        if (written.review) {
            m_refreshing.drop();
            show(written.review, std::move(written.notes));
        }
        emit controller().announced(tr("Saved %1").arg(fileName(writer.path)));
        m_done({});
    });
}

QString bylineOf(const ListedNote& note)
{
    const QString settled =
        note.settledBy.empty() ? NoteBook::tr("settled") : NoteBook::tr("settled by %1").arg(qt(note.settledBy));
    return dotted({qt(note.who), qt(note.when), note.isSettled ? settled : QString()});
}

Mark markOf(const ListedNote& note)
{
    return note.isSettled ? Mark{"pass", &Colours::quiet} : Mark{"note", &Colours::accent};
}

QString wordFor(NoteTarget::Kind kind)
{
    switch (kind) {
    case NoteTarget::Kind::Axiom: return NoteBook::tr("Axiom");
    case NoteTarget::Kind::Finding: return NoteBook::tr("Finding");
    case NoteTarget::Kind::Change: return NoteBook::tr("Change");
    case NoteTarget::Kind::Term: break;
    }
    return NoteBook::tr("Term");
}

QString targetTextOf(const ListedNote& note)
{
    const QString kind = wordFor(note.target.kind);
    return (note.isTargetGone ? NoteBook::tr("%1, no longer there: %2") : NoteBook::tr("%1: %2"))
        .arg(kind, qt(note.about));
}

} // namespace ontogauge::ui
