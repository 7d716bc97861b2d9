#pragma once

#include <QWidget>

#include "ui/interview/answer_form.h"

namespace ontogauge::ui {

struct Menus;
class WaiverForm;

/// Below the inspector: asks the question that would mend the violation on show, or waives it.
class QuickFix : public QWidget {
    Q_OBJECT

public:
    explicit QuickFix(AnswerBook& book);

    void addCommands(const Menus& menus);
    /// Shows the panel for a violation, waived or not, and hides it for any other subject.
    void follow(const Subject& subject);

private:
    void open();

    AnswerBook& m_book;
    Subject m_subject;
    QPushButton* m_open;
    QAction* m_waive;
    QAction* m_withdraw;
    QWidget* m_buttons;
    WaiverForm* m_waiver;
    QLabel* m_question;
    AnswerForm* m_form;
    QLabel* m_where;
    JobSlot m_asking{[] {}};
};

} // namespace ontogauge::ui
