#pragma once

#include <QWidget>

#include "engine/authoring/interview/agenda.h"
#include "ui/interview/answer_book.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace ontogauge::ui {

/// What comes before an interview: who answers, about what, and where the answers go.
class InterviewSetup : public QWidget {
    Q_OBJECT

public:
    explicit InterviewSetup(AnswerBook& book);

    /// Returns the chosen limits. Their class is the one selected in the class tree.
    [[nodiscard]] Limits limits() const;

signals:
    void started();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void chooseFile();

    AnswerBook& m_book;
    QLabel* m_state;
    QLineEdit* m_expert;
    QLabel* m_class;
    QComboBox* m_constraint;
    QComboBox* m_depth;
    QLabel* m_file;
    QPushButton* m_start;
};

} // namespace ontogauge::ui
