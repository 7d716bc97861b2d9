#pragma once

#include <QWidget>

#include "engine/authoring/interview/agenda.h"
#include "ui/interview/answer_book.h"

class QAbstractButton;
class QBoxLayout;
class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace ontogauge::ui {

class ValueField;

/// A question with all that it takes to answer it.
struct Asked {
    /// Call it on a worker thread. `agenda` supplies the similar questions.
    [[nodiscard]] static Asked of(const std::shared_ptr<const Agenda>& agenda, Question question, const Job& job);

    std::shared_ptr<const Questioner> questioner;
    Question question;
    Questions similar;
};

/// The form for answering a question. It refuses an invalid answer, warns of one that would cause a clash or a
/// violation, and records the rest.
class AnswerForm : public QWidget {
    Q_OBJECT

public:
    explicit AnswerForm(AnswerBook& book);

    /// What was typed stays if the question and its review are the same.
    void setQuestion(Asked asked);
    [[nodiscard]] const Question& question() const { return m_asked.question; }

signals:
    /// The answer is on disk, and a check is under way.
    void answered();

private:
    [[nodiscard]] QWidget* makeNotice();
    void showChoices();
    void showField();
    void validate();
    [[nodiscard]] Reply reply() const;
    void submit(const std::function<Reply()>& make);
    void commit();
    void say(const QString& text, bool asks = false);

    AnswerBook& m_book;
    Asked m_asked;
    QBoxLayout* m_choices;
    std::vector<QAbstractButton*> m_buttons; ///< By choice.
    QComboBox* m_alternatives;
    ValueField* m_value;
    QCheckBox* m_keep;
    QCheckBox* m_others;
    QListWidget* m_similar;
    QLineEdit* m_reason;
    QPushButton* m_answer;
    QWidget* m_exception;
    QLabel* m_message;
    QWidget* m_decision;
    QWidget* m_notice;
    std::optional<DryRun> m_trial; ///< A harmful answer that waits for the user's decision.
    JobSlot m_trying{[] {}};
};

} // namespace ontogauge::ui
