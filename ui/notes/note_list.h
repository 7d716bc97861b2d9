#pragma once

#include <QDialog>

#include "ui/notes/note_book.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QTreeWidget;

namespace ontogauge::ui {

/// Lists all the review notes, the open ones first. It stays beside the window, which it does not block.
class NoteList : public QDialog {
    Q_OBJECT

public:
    NoteList(NoteBook& book, QWidget* parent);

private:
    void fill();
    /// Null if no row is chosen.
    [[nodiscard]] const ListedNote* chosen() const;
    void showChosen();
    void openChosen();
    void settleChosen();

    NoteBook& m_book;
    QLineEdit* m_filter;
    QComboBox* m_state;
    QTreeWidget* m_rows;
    QLabel* m_status;
    QPushButton* m_goTo;
    QPushButton* m_open;
    QPushButton* m_settle;
};

} // namespace ontogauge::ui
