#pragma once

#include <QPointer>

#include "ui/notes/note_book.h"

class QAction;

namespace ontogauge::ui {

class Inspector;
class ReviewNoteDialog;
class NoteList;
struct Menus;

/// Puts review notes in the window: their commands, their section in the inspector, and their dialogs.
class NoteCommands : public QObject {
    Q_OBJECT

public:
    /// The inspector becomes the QObject parent.
    NoteCommands(AnswerBook& answers, Inspector& inspector, const Menus& menus);

    /// Leaves a note on the term or the finding that the inspector shows.
    [[nodiscard]] QAction* noteAction() const { return m_onSubject; }

private:
    void follow(const Subject& subject);
    void followLine();
    void noteOnLine();
    /// Opens the dialog on the axiom with this main triple or, with `noTriple`, on the term or the finding.
    void noteOn(const std::shared_ptr<const Review>& review, const Subject& subject, TripleId statement);
    void openDialog(const NoteTarget& target);
    void openList();

    Inspector& m_inspector;
    NoteBook* m_book;
    QAction* m_onSubject;
    QAction* m_onLine;
    Subject m_subject;
    QPointer<ReviewNoteDialog> m_dialog;
    QPointer<NoteList> m_list;
    std::vector<std::pair<NoteTarget, QString>> m_drafts; ///< What was typed in dialogs that were then closed.
    JobSlot m_finding{[] {}};
};

} // namespace ontogauge::ui
