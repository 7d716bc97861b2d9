#pragma once

#include <QWidget>

#include "ui/interview/answer_book.h"

class QLabel;
class QLineEdit;

namespace ontogauge::ui {

/// Asks why a violation is let pass, and keeps that with the answers.
class WaiverForm : public QWidget {
    Q_OBJECT

public:
    explicit WaiverForm(AnswerBook& book);

    /// The subject is a violation.
    void askAbout(const Subject& subject);
    /// The subject is a waived violation.
    void withdraw(const Subject& subject);

signals:
    void closed();

private:
    void waive();
    /// `make` gives the record for the verdict on this constraint and object, or throws InputError.
    void record(const std::function<Answer(const Review&, std::uint32_t, TermId)>& make, const QString& done);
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
