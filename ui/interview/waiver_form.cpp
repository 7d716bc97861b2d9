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
      m_reason(new QLineEdit),
      m_where(plainLabel({}, "quiet")),
      m_asking(new QWidget),
      m_problem(plainLabel())
{
    QLabel* heading = headingLabel(tr("Why is this an exception?"));
    m_reason->setObjectName("waiverReason");
    m_reason->setAccessibleName(heading->text());
    m_problem->setObjectName("waiverProblem");
    for (QLabel* label : {m_where, m_problem})
        label->setWordWrap(true);
    QPushButton* confirm = pushButton("confirmWaiver", tr("Waive"), [this] { waive(); });
    setLook(confirm, "primary");
    confirm->setEnabled(false);
    QPushButton* cancel = pushButton("cancelWaiver", tr("Cancel"), [this] {
        m_trying.drop();
        emit closed();
    });
    m_asking->setLayout(column({heading, m_reason, m_where, widgetOf(row({confirm, cancel, nullptr}))}, 0, 0.8));
    setLayout(column({m_asking, m_problem}, 0, 0.8));
    connect(m_reason, &QLineEdit::returnPressed, confirm, &QPushButton::click);
    connect(m_reason, &QLineEdit::textChanged, confirm,
            [confirm](const QString& text) { confirm->setEnabled(!text.trimmed().isEmpty()); });
}

void WaiverForm::askAbout(const Subject& subject)
{
    m_subject = subject;
    say({});
    m_where->setText(tr("It will fail no run that is given %1.").arg(fileName(m_book.path())));
    m_where->setToolTip(plainTip(qt(m_book.path())));
    m_asking->show();
    show();
    // Keep the last reason, selected, since it often applies again.
    m_reason->selectAll();
    m_reason->setFocus();
}

void WaiverForm::waive()
{
    record(
        [reason = m_reason->text().toStdString()](const Review& review, const Subject& subject) {
            const Violation* const violation = subject.violation(review);
            if (violation == nullptr)
                throw InputError(Text::tr("This is no longer a violation.").str());
            return waiverOf(review, *violation, reason);
        },
        tr("Waived, in %1"));
}

void WaiverForm::withdraw(const Subject& subject)
{
    m_subject = subject;
    m_asking->hide();
    record(
        [](const Review& review, const Subject& subject) {
            const Waiver* const waiver = subject.waiver(review);
            if (waiver == nullptr)
                throw InputError(Text::tr("This is no longer waived.").str());
            return withdrawalOf(review, *waiver);
        },
        tr("Waiver withdrawn, in %1"));
}

void WaiverForm::record(const std::function<Answer(const Review&, const Subject&)>& make, const QString& done)
{
    Controller& controller = m_book.controller();
    if (controller.state() != Controller::State::Current)
        return say(tr("The results are out of date. Try again once they are current."));
    const std::shared_ptr<const Review> review = controller.review();
    if (!m_subject.constraint(*review))
        return emit closed();
    using Tried = std::pair<std::optional<DryRun>, QString>;
    const auto attempt = [=, subject = m_subject, path = m_book.path(),
                          expert = m_book.expert().toStdString()](const Job& job) {
        try {
            const std::array answers{make(*review, subject)};
            DryRun trial = tryAnswers(*review, path, answers, expert, job);
            if (answers[0].response == Response::Withdrawn &&
                trial.review->result->waivers.size() >= review->result->waivers.size())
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
