#pragma once

#include <QDialog>

#include "ui/notes/note_book.h"

class QLabel;
class QLineEdit;
class QPushButton;
class QScrollArea;

namespace ontogauge::ui {

class TextBox;

/// Shows the review notes on one target, takes a new one, and settles, reopens or withdraws them.
class ReviewNoteDialog : public QDialog {
    Q_OBJECT

public:
    ReviewNoteDialog(NoteBook& book, NoteTarget target, const QString& draft, QWidget* parent);

    /// What has been typed and not added.
    [[nodiscard]] QString draft() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showNotes();
    /// Leaves the height that the earlier notes do not need to the new one.
    void fitCards();
    [[nodiscard]] QWidget* cardFor(const ListedNote& note);
    void add();
    void mark(const ListedNote& note, NoteState state);
    /// Shows the problem, if there is one, and the buttons and the file as they now are.
    void say(const QString& problem);

    NoteBook& m_book;
    NoteTarget m_target;
    QScrollArea* m_earlier;
    QStringList m_shown; ///< The id and the byline of each card.
    TextBox* m_text;
    QLineEdit* m_who;
    QPushButton* m_add;
    QLabel* m_where;
    QLabel* m_problem;
};

} // namespace ontogauge::ui
