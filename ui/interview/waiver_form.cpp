#include "ui/interview/waiver_form.h"

#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace ontogauge::ui {

WaiverForm::WaiverForm(AnswerBook& book)
    : m_book(book),
      m_heading(headingLabel(tr("Why is this an exception?"))),
      m_reason(new QLineEdit),
      m_confirm(pushButton("confirmWaiver", {}, [this] { record(); })),
      m_where(plainLabel({}, "quiet")),
      m_asking(new QWidget),
      m_problem(plainLabel())
{
    m_reason->setObjectName("waiverReason");
    m_reason->setAccessibleName(m_heading->text());
    m_problem->setObjectName("waiverProblem");
    for (QLabel* label : {m_where, m_problem})
        label->setWordWrap(true);
    setLook(m_confirm, "primary");
    m_confirm->setEnabled(false);
    QPushButton* cancel = pushButton("cancelWaiver", tr("Cancel"), [this] {
        m_trying.drop();
        emit closed();
    });
    m_asking->setLayout(column({m_heading, m_reason, m_where, widgetOf(row({m_confirm, cancel, nullptr}))}, 0, 0.8));
    setLayout(column({m_asking, m_problem}, 0, 0.8));
    for (QPushButton* button : {m_confirm, cancel})
        button->setAutoDefault(false);
    connect(m_reason, &QLineEdit::returnPressed, m_confirm, &QPushButton::click);
    connect(m_reason, &QLineEdit::textChanged, this, [this](const QString& text) {
        m_confirm->setEnabled(!text.trimmed().isEmpty());
        emit reasonChanged(text);
    });
}

void WaiverForm::askAbout(const Subject& subject)
{
    askAbout(
        [subject](const Review& review, const std::string& reason, const Job& /*job*/) {
            const Violation* const violation = subject.violation(review);
            if (violation == nullptr)
                throw InputError(Text::tr("This is no longer a violation.").str());
            return std::vector{waiverOf(review, *violation, reason)};
        },
        false);
}

void WaiverForm::askAbout(Records records, bool withdraws)
{
    m_records = std::move(records);
    m_withdraws = withdraws;
    say({});
    m_where->setText(tr("It will fail no run that is given %1.").arg(fileName(m_book.path())));
    m_where->setToolTip(plainTip(qt(m_book.path())));
    for (QWidget* part : std::initializer_list<QWidget*>{m_heading, m_reason, m_where})
        part->setHidden(withdraws);
    m_confirm->setText(withdraws ? tr("Withdraw") : tr("Waive"));
    m_confirm->setEnabled(withdraws || !m_reason->text().trimmed().isEmpty());
    m_asking->show();
    show();
    // Keep the last reason, selected, since it often applies again.
    m_reason->selectAll();
    (withdraws ? static_cast<QWidget*>(m_confirm) : m_reason)->setFocus();
}

void WaiverForm::withdraw(const Subject& subject)
{
    m_records = [subject](const Review& review, const std::string& /*reason*/, const Job& /*job*/) {
        const Waiver* const waiver = subject.waiver(review);
        if (waiver == nullptr)
            throw InputError(Text::tr("This is no longer waived.").str());
        return std::vector{withdrawalOf(review, *waiver)};
    };
    m_withdraws = true;
    m_asking->hide();
    record();
}

void WaiverForm::record()
{
    Controller& controller = m_book.controller();
    if (controller.state() != Controller::State::Current)
        return say(tr("The results are out of date. Try again once they are current."));
    const std::shared_ptr<const Review> review = controller.review();
    const QString done = m_withdraws ? tr("Waiver withdrawn, in %1") : tr("Waived, in %1");
    using Tried = std::pair<std::optional<DryRun>, QString>;
    const auto attempt = [review, records = m_records, reason = m_reason->text().toStdString(), path = m_book.path(),
                          expert = m_book.expert().toStdString()](const Job& job) {
        try {
            const std::vector<Answer> answers = records(*review, reason, job);
            DryRun trial = tryAnswers(*review, path, answers, expert, job);
            if (answers[0].response == Response::Withdrawn &&
                trial.review->result->waivers.size() + answers.size() > review->result->waivers.size())
                throw InputError(Text::tr("Another record waives this too, or the waiver is in a file that is read "
                                          "after %1. Remove it there.")
                                     .with(path));
            return Tried(std::move(trial), {});
        } catch (const InputError& error) {
            return Tried({}, reasonOf(error));
        }
    };
    controller.jobs().run(m_trying, tr("Checking"), attempt, [this, done](const Tried& tried) {
        if (!tried.first)
            return say(tried.second);
        try {
            m_book.commit(*tried.first);
        } catch (const InputError& error) {
            return say(tr("It could not be saved. %1").arg(reasonOf(error)));
        }
        emit m_book.controller().announced(done.arg(fileName(tried.first->path)));
        emit closed();
    });
}

void WaiverForm::say(const QString& problem)
{
    m_problem->setText(problem);
    m_problem->setHidden(problem.isEmpty());
    if (!problem.isEmpty())
        show();
}

} // namespace ontogauge::ui
