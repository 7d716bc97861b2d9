#pragma once

#include <QWidget>

#include "ui/interview/answer_book.h"

class QLabel;
class QLineEdit;

namespace ontogauge::ui {

/// Asks for the reason to waive a violation, and records the waiver in the answer file.
class WaiverForm : public QWidget {
    Q_OBJECT

public:
    explicit WaiverForm(AnswerBook& book);

    /// Shows the form. `subject` must be a violation.
    void askAbout(const Subject& subject);
    /// Withdraws the waiver. `subject` must be a waived violation.
    void withdraw(const Subject& subject);

signals:
    void closed();

private:
    void waive();
    /// `make` gives the record for the verdict on this constraint and object, or throws InputError.
    void record(const std::function<Answer(const Review&, const Subject&)>& make, const QString& done);
    void say(const QString& problem);

    AnswerBook& m_book;
    Subject m_subject;
    QLineEdit* m_reason;
    QLabel* m_where;
    QWidget* m_asking;
    QLabel* m_problem;
    JobSlot m_trying{[] {}};
};

} // namespace ontogauge::ui
