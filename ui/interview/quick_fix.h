#pragma once

#include <QWidget>

#include "ui/interview/answer_form.h"

namespace ontogauge::ui {

struct CitedAxiom;
struct Menus;
class EditSession;
class FixButtons;
class Mender;
class WaiverForm;

/// Below the inspector: offers the fixes of the finding on show, or asks the question that would mend it, or waives it.
class QuickFix : public QWidget {
    Q_OBJECT

public:
    QuickFix(AnswerBook& book, EditSession& edits);

    [[nodiscard]] Mender& mender() const { return *m_mender; }
    void addCommands(const Menus& menus);
    /// Shows the panel for a clash or a violation, waived or not, and hides it for any other subject.
    void follow(const Subject& subject);
    /// Offers to remove an axiom from an explanation of the subject on show.
    void remove(const CitedAxiom& axiom);

private:
    void open();

    AnswerBook& m_book;
    Subject m_subject;
    Mender* m_mender;
    FixButtons* m_fixes;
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
