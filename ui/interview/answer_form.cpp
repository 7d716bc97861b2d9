#include "ui/interview/answer_form.h"

#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/interview/value_field.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFrame>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace ontogauge::ui {
namespace {

QCheckBox* checkBox(const char* name, const QString& text = {})
{
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    return box;
}

/// A check box cannot wrap its own text.
class WrappedCheck final : public QWidget {
public:
    WrappedCheck(QCheckBox* box, const QString& text) : m_box(box)
    {
        QLabel* label = plainLabel(text);
        label->setWordWrap(true);
        box->setAccessibleName(text);
        QBoxLayout* layout = row({box, label}, 0, 0.3);
        layout->setStretchFactor(label, 1);
        setLayout(layout);
    }

protected:
    void mousePressEvent(QMouseEvent* /*event*/) override { m_box->toggle(); }

private:
    QCheckBox* m_box;
};

} // namespace

Asked Asked::of(const std::shared_ptr<const Agenda>& agenda, Question question, const Job& job)
{
    constexpr std::size_t mostSimilar = 200;
    Questions similar = agenda->similarTo(question, mostSimilar, job);
    return {{agenda, &agenda->questioner()}, std::move(question), std::move(similar)};
}

AnswerForm::AnswerForm(AnswerBook& book)
    : m_book(book),
      m_choices(column({}, 0, 0.6)),
      m_alternatives(choiceBox("answerAlternative", tr("Which of these is true"), {})),
      m_value(new ValueField(book.controller().jobs())),
      m_keep(checkBox("keepOldValue", tr("Keep the old value too"))),
      m_others(checkBox("answerOthers")),
      m_similar(new QListWidget),
      m_reason(new QLineEdit),
      m_answer(pushButton("answer", tr("Answer"), [this] { submit([this] { return reply(); }); })),
      m_exception(new QWidget),
      m_message(plainLabel()),
      m_decision(new QWidget),
      m_notice(makeNotice())
{
    setObjectName("answerForm");
    const auto waive = [this] {
        submit([this] { return Reply{.response = Response::Waived, .reason = m_reason->text().toStdString()}; });
    };
    m_alternatives->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_similar->setObjectName("similarObjects");
    m_similar->setAccessibleName(tr("The others that get this answer"));
    m_similar->setMaximumHeight(13 * gap());
    m_reason->setObjectName("exceptionReason");
    m_reason->setPlaceholderText(tr("Why is it an exception?"));
    m_reason->setAccessibleName(m_reason->placeholderText());
    m_exception->setLayout(row({m_reason, pushButton("recordException", tr("Record"), waive)}, 0, 0.5));
    setLook(m_answer, "primary");
    QPushButton* unknown =
        pushButton("dontKnow", tr("Don’t know"), [this] { submit([] { return Reply{Response::Unknown}; }); });
    QPushButton* exception = pushButton("exception", tr("Exception…"), [this] {
        m_exception->setHidden(!m_exception->isHidden());
        m_reason->setFocus();
    });
    exception->setToolTip(tr("The constraint is right, but does not apply here"));
    setLayout(column({widgetOf(m_choices), m_alternatives, m_value, m_keep, m_others, m_similar, m_notice,
                      widgetOf(row({m_answer, unknown, exception, nullptr}, 0, 0.6)), m_exception},
                     0, 0.8));

    connect(m_reason, &QLineEdit::returnPressed, this, waive);
    connect(m_alternatives, &QComboBox::currentIndexChanged, this, &AnswerForm::showField);
    connect(m_value, &ValueField::edited, this, &AnswerForm::validate);
    connect(m_value, &ValueField::entered, m_answer, &QPushButton::click);
    connect(m_others, &QCheckBox::toggled, m_similar, &QWidget::setVisible);
}

QWidget* AnswerForm::makeNotice()
{
    auto* notice = new QFrame;
    setLook(notice, "warning");
    m_message->setObjectName("answerMessage");
    m_message->setWordWrap(true);
    m_decision->setLayout(row({nullptr, pushButton("answerAnyway", tr("Take it anyway"), [this] { commit(); }),
                               pushButton("leaveAnswer", tr("Leave it"), [this] { say({}); })},
                              0, 0.6));
    notice->setLayout(column({m_message, m_decision}, 1, 0.6));
    return notice;
}

void AnswerForm::setQuestion(Asked asked)
{
    if (asked.question.id == question().id && &asked.questioner->review() == &m_asked.questioner->review())
        return;
    m_asked = std::move(asked);
    showChoices();
    {
        const QSignalBlocker quiet(m_alternatives);
        m_alternatives->clear();
        for (const Field& field : question().fields)
            m_alternatives->addItem(qt(field.name));
    }
    m_alternatives->setVisible(question().fields.size() > 1);
    m_value->setHidden(question().fields.empty());
    m_answer->setVisible(!question().fields.empty() || (question().takesSeveralChoices && !m_buttons.empty()));
    showField();
    m_others->setChecked(false);
    m_others->setText(tr("The same for others (%1)…").arg(number(m_asked.similar.size())));
    m_others->setHidden(m_asked.similar.empty());
    m_similar->clear();
    m_similar->hide();
    for (const Question& other : m_asked.similar)
        (new QListWidgetItem(qt(m_asked.questioner->review().names().plain(other.focus)), m_similar))
            ->setCheckState(Qt::Unchecked);
    m_reason->clear();
    m_exception->hide();
    setFocusProxy(m_buttons.empty() || (!question().fields.empty() && question().choices.size() == 1)
                      ? static_cast<QWidget*>(m_value)
                      : m_buttons.front());
}

void AnswerForm::showChoices()
{
    // Delete the buttons later, since one of them may be the caller.
    while (QLayoutItem* item = m_choices->takeAt(0)) {
        if (QWidget* widget = item->widget()) {
            widget->setParent(nullptr);
            widget->deleteLater();
        }
        delete item;
    }
    m_buttons.clear();
    const bool areShort =
        std::ranges::all_of(question().choices, [](const Choice& choice) { return choice.text.size() < 14; });
    const bool inRow = areShort && question().choices.size() <= 3 && !question().takesSeveralChoices;
    m_choices->setDirection(inRow ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    for (const Choice& choice : question().choices) {
        const QString text = qt(choice.text).left(1).toUpper() + qt(choice.text).mid(1);
        if (question().takesSeveralChoices) {
            QCheckBox* box = checkBox("choice");
            connect(box, &QCheckBox::toggled, this, &AnswerForm::validate);
            m_choices->addWidget(new WrappedCheck(box, text));
            m_buttons.push_back(box);
            continue;
        }
        const auto pick = [this, index = m_buttons.size()] { submit([index] { return Reply{.choices = {index}}; }); };
        QPushButton* button = cardButton(text, {}, pick);
        button->setObjectName("choice");
        button->setToolTip(plainTip(text));
        m_choices->addWidget(button);
        m_buttons.push_back(button);
    }
    m_choices->parentWidget()->setHidden(m_buttons.empty());
}

void AnswerForm::showField()
{
    const int index = m_alternatives->currentIndex();
    m_keep->setChecked(false);
    m_keep->setVisible(index >= 0 && !question().fields[index].replaced.empty());
    if (index >= 0)
        m_value->setField(m_asked.questioner, question().fields[index]);
    validate();
}

Reply AnswerForm::reply() const
{
    Reply reply{.keepsOldValue = m_keep->isChecked()};
    for (std::size_t i = 0; i < m_buttons.size(); ++i)
        if (m_buttons[i]->isChecked())
            reply.choices.push_back(i);
    if (!question().fields.empty()) {
        reply.field = static_cast<std::size_t>(m_alternatives->currentIndex());
        reply.values = m_value->values();
    }
    return reply;
}

void AnswerForm::validate()
{
    m_trying.drop();
    say({});
    m_answer->setEnabled(false);
    try {
        const Reply given = reply();
        if (given.choices.empty() && given.values.empty())
            return;
        (void)answerTo(*m_asked.questioner, question(), given);
        m_answer->setEnabled(true);
    } catch (const InputError& error) {
        say(reasonOf(error));
    }
}

void AnswerForm::submit(const std::function<Reply()>& make)
{
    std::vector<Answer> answers;
    try {
        const Reply given = make();
        answers.push_back(answerTo(*m_asked.questioner, question(), given));
        for (int row = 0; m_others->isChecked() && row < m_similar->count(); ++row)
            if (m_similar->item(row)->checkState() == Qt::Checked)
                answers.push_back(answerTo(*m_asked.questioner, m_asked.similar[row], given));
    } catch (const InputError& error) {
        return say(reasonOf(error));
    }
    using Tried = std::pair<std::optional<DryRun>, QString>;
    m_book.controller().jobs().run(
        m_trying, tr("Trying the answer"),
        [review = m_asked.questioner->sharedReview(), path = m_book.path(), answers,
         expert = m_book.expert().toStdString()](const Job& job) {
            try {
                return Tried(tryAnswers(*review, path, answers, expert, job), {});
            } catch (const InputError& error) {
                return Tried({}, reasonOf(error));
            }
        },
        [this](Tried tried) {
            constexpr std::size_t mostShown = 3;
            if (!tried.first)
                return say(tried.second);
            const bool clashes = !tried.first->clashes.empty();
            const QStringList harm = qt(clashes ? tried.first->clashes : tried.first->violations);
            say((clashes ? tr("This answer contradicts what is known.")
                         : tr("This answer would break another constraint.")) +
                    '\n' + harm.mid(0, mostShown).join('\n') + (harm.size() > qsizetype{mostShown} ? "\n…" : ""),
                true);
            m_trial = std::move(tried.first);
            if (harm.isEmpty())
                commit();
        });
}

void AnswerForm::commit()
{
    const DryRun trial = std::move(*m_trial);
    say({});
    try {
        m_book.commit(trial);
    } catch (const InputError& error) {
        return say(tr("The answer could not be saved. %1").arg(reasonOf(error)));
    }
    emit answered();
}

void AnswerForm::say(const QString& text, bool asks)
{
    m_trial.reset();
    m_message->setText(text);
    m_decision->setVisible(asks);
    m_notice->setHidden(text.isEmpty());
}

} // namespace ontogauge::ui
