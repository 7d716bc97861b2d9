#pragma once

#include "engine/authoring/notes/listed_notes.h"
#include "engine/authoring/notes/note_writing.h"
#include "ui/common/icons.h"
#include "ui/interview/answer_book.h"

#include <mutex>

namespace ontogauge::ui {

/// The notes of one review, which are listed by the first job that asks for them.
class NoteListing {
public:
    explicit NoteListing(std::shared_ptr<const Review> review) : m_review(std::move(review)) {}

    [[nodiscard]] const std::shared_ptr<const Review>& review() const { return m_review; }
    /// Not for the GUI thread.
    [[nodiscard]] const std::vector<ListedNote>& notes(const Job& job) const;

private:
    std::shared_ptr<const Review> m_review;
    mutable std::mutex m_listing;
    mutable std::optional<std::vector<ListedNote>> m_notes;
};

/// Holds a window's review notes, and writes to the reviewer's file of notes. A record goes to disk at once, and is no
/// edit: it leaves unsaved changes and the undo history alone.
class NoteBook : public QObject {
    Q_OBJECT

public:
    /// `problem` is empty if the record was saved.
    using Done = std::function<void(const QString& problem)>;

    /// The reviewer is the expert of `answers`.
    NoteBook(AnswerBook& answers, QObject* parent);

    [[nodiscard]] AnswerBook& answers() const { return m_answers; }
    [[nodiscard]] Controller& controller() const { return m_answers.controller(); }
    /// Of the controller's review. Null if that has no notes.
    [[nodiscard]] std::shared_ptr<const NoteListing> listing();
    /// As they were when `changed` was last emitted.
    [[nodiscard]] const std::vector<ListedNote>& notes() const { return m_notes; }
    /// What the inspector should show for one of `notes`; an empty subject if nothing of its target is left.
    [[nodiscard]] Subject subjectOf(const ListedNote& note) const;
    /// The file that the reviewer's records go to. There must be a review.
    [[nodiscard]] std::string path() const;

    /// One record is written at a time. Meanwhile `add` and `mark` do nothing.
    [[nodiscard]] bool isWriting() const { return m_writing.isRunning(); }
    void add(const NoteTarget& target, const std::string& text, Done done);
    void mark(const std::string& note, NoteState state, Done done);

signals:
    void changed();

private:
    using Write = std::function<void(const NoteWriter&, const Review&, const Job&)>;

    void write(Write record, Done done);
    void refresh();
    void show(std::shared_ptr<const Review> review, std::vector<ListedNote> notes);

    AnswerBook& m_answers;
    std::shared_ptr<const NoteListing> m_listing;
    std::shared_ptr<const Review> m_review; ///< That of `m_notes`.
    std::vector<ListedNote> m_notes;
    Done m_done;
    JobSlot m_refreshing{[] {}};
    JobSlot m_writing{[this] { m_done(tr("It was cancelled.")); }};
};

/// Who wrote a note and when, and whether it is settled.
[[nodiscard]] QString bylineOf(const ListedNote& note);
[[nodiscard]] Mark markOf(const ListedNote& note);
/// What a target is, in a word: term, axiom, finding or change.
[[nodiscard]] QString wordFor(NoteTarget::Kind kind);
/// What a note is on, and whether that is gone.
[[nodiscard]] QString targetTextOf(const ListedNote& note);

} // namespace ontogauge::ui
