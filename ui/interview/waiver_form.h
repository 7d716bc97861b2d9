#pragma once

#include <QWidget>

#include "ui/interview/answer_book.h"

class QLabel;
class QLineEdit;
class QPushButton;

namespace ontogauge::ui {

/// Asks for the reason to waive violations, and records the waivers in the answer file.
class WaiverForm : public QWidget {
    Q_OBJECT

public:
    /// Makes the records for a reason and the latest review, on any thread. It may throw InputError.
    using Records = std::function<std::vector<Answer>(const Review&, const std::string& reason, const Job&)>;

    explicit WaiverForm(AnswerBook& book);

    /// Shows the form. `subject` must be a violation.
    void askAbout(const Subject& subject);
    /// Shows the form for any records. If they are withdrawals, it only asks for a confirmation.
    void askAbout(Records records, bool withdraws);
    /// Withdraws the waiver. `subject` must be a waived violation.
    void withdraw(const Subject& subject);

signals:
    void closed();
    void reasonChanged(const QString& reason);

private:
    void record();
    void say(const QString& problem);

    AnswerBook& m_book;
    Records m_records;
    bool m_withdraws = false;
    QLabel* m_heading;
    QLineEdit* m_reason;
    QPushButton* m_confirm;
    QLabel* m_where;
    QWidget* m_asking;
    QLabel* m_problem;
    JobSlot m_trying{[] {}};
};

} // namespace ontogauge::ui
