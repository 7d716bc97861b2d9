#include "ui/interview/interview_page.h"

#include "engine/authoring/interview/summary.h"
#include "engine/output/report/report.h"
#include "engine/validation/explain/messages.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/interview/interview_setup.h"
#include "ui/interview/sheet_commands.h"
#include "ui/interview/suggestion_dialog.h"
#include "ui/outline/outline_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QRegularExpression>
#include <QStackedWidget>
#include <QToolButton>

namespace ontogauge::ui {

InterviewPage::InterviewPage(AnswerBook& book, EditSession& edits)
    : m_book(book),
      m_controller(book.controller()),
      m_edits(edits),
      m_setup(new InterviewSetup(book)),
      m_stages(new QStackedWidget),
      m_figures(elidedLabel()),
      m_progress(new QProgressBar),
      m_question(headingLabel({}, 1.5)),
      m_why(plainLabel({}, "quiet")),
      m_form(new AnswerForm(book)),
      m_back(makeAction(
          this, "previousQuestion", tr("Back"), [this] { goBack(); }, Qt::CTRL | Qt::Key_PageUp)),
      m_skip(makeAction(
          this, "skipQuestion", tr("Skip"), [this] { pass(false); }, Qt::CTRL | Qt::Key_PageDown)),
      m_finish(makeAction(this, "finishInterview", tr("Finish"), [this] { setStage(Summing); })),
      m_ending(headingLabel({}, 1.5)),
      m_summary(new OutlineView)
{
    m_stages->addWidget(m_setup);
    m_stages->addWidget(makeQuestionView());
    m_stages->addWidget(makeSummaryView());
    setLayout(column({m_stages}));
    setLook(this, "surface");
    setStage(Setting);

    connect(m_setup, &InterviewSetup::started, this, &InterviewPage::start);
    connect(m_form, &AnswerForm::answered, this, [this] { pass(true); });
    connect(&m_controller, &Controller::stateChanged, this, &InterviewPage::refresh);
    connect(&m_controller, &Controller::startedAfresh, this, [this] {
        m_steps.clear();
        setStage(Setting);
    });
    connect(&m_controller, &Controller::suggestionsWanted, this,
            [this] { showSuggestions(this, m_controller, m_edits); });
}

QWidget* InterviewPage::makeQuestionView()
{
    m_figures->setObjectName("interviewFigures");
    m_progress->setAccessibleName(tr("Completeness"));
    m_progress->setRange(0, 1000);
    m_progress->setTextVisible(false);
    m_question->setObjectName("question");
    m_question->setWordWrap(true);
    m_why->setWordWrap(true);
    m_back->setIcon(icon("back"));
    m_back->setToolTip(tr("Go back to the last question, and take back its answer"));
    m_skip->setIcon(icon("forward"));
    QBoxLayout* top =
        row({m_figures, toolButton(m_back), toolButton(m_skip), toolButton(m_finish, Qt::ToolButtonTextOnly)});
    top->setStretchFactor(m_figures, 1);
    QBoxLayout* content = column({m_question, m_why, m_form}, 0, 1.4);
    QWidget* middle = centred(content, 84);
    // The question stays where it is as the form below it grows.
    content->setStretch(0, 0);
    content->insertSpacing(0, 2 * gap());
    return widgetOf(column({widgetOf(column({widgetOf(top), m_progress}, 1.5, 0.6)), middle}, 0, 0));
}

QWidget* InterviewPage::makeSummaryView()
{
    m_ending->setObjectName("interviewEnding");
    m_summary->setObjectName("interviewSummary");
    m_summary->setAccessibleName(tr("Summary of the interview"));
    QPushButton* save = pushButton("exportSummary", tr("Export the summary…"), [this] { exportSummary(); });
    setLook(save, "primary");
    QPushButton* again = pushButton("interviewAgain", tr("Ask more…"), [this] { setStage(Setting); });
    return widgetOf(column({m_ending, m_summary, widgetOf(row({save, again, nullptr, toolButton(m_back)}))}, 2));
}

void InterviewPage::addCommands(const Menus& menus)
{
    QMenu* menu = menus.check->addMenu(tr("&Interview"));
    const auto begin = [this] {
        emit wanted();
        start();
    };
    QAction* const write = makeAction(this, "exportSheet", tr("&Questions as a sheet…"),
                                      [this] { askToWriteSheet(this, m_book, m_setup->limits()); });
    const QList<QAction*> needFiles{
        makeAction(this, "beginInterview", tr("&Start"), begin),
        makeAction(this, "importSheet", tr("&Read a filled-in sheet…"), [this] { askToReadSheet(this, m_book); }),
        makeAction(this, "suggest", tr("Su&ggest constraints from the data…"),
                   [this] { emit m_controller.suggestionsWanted(); })};
    menu->addActions({needFiles[0], m_back, m_skip, m_finish, write, needFiles[1]});
    menus.check->addAction(needFiles[2]);
    menus.exports->addSeparator();
    menus.exports->addAction(write);
    const auto update = [this, actions = needFiles + QList{write}] {
        for (QAction* action : actions)
            action->setEnabled(m_controller.review() != nullptr);
    };
    connect(&m_controller, &Controller::reviewChanged, this, update);
    update();
}

void InterviewPage::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void InterviewPage::setStage(Stage stage)
{
    m_stages->setCurrentIndex(stage);
    refresh();
}

void InterviewPage::start()
{
    m_limits = m_setup->limits();
    m_skipped.clear();
    m_steps.clear();
    m_focus.clear();
    if (m_book.hasUnreadAnswers())
        m_controller.addFiles({qt(m_book.path())});
    setStage(Asking);
}

/// The form stays disabled until the question comes from an up-to-date review.
void InterviewPage::refresh()
{
    m_working.drop();
    m_form->setEnabled(false);
    m_skip->setEnabled(false);
    const bool isReady = isVisible() && m_controller.state() == Controller::State::Current;
    m_back->setEnabled(isReady && m_stages->currentIndex() != Setting && !m_steps.empty());
    m_finish->setEnabled(isReady && m_stages->currentIndex() == Asking);
    if (isReady && m_stages->currentIndex() == Asking)
        ask();
    else if (isReady && m_stages->currentIndex() == Summing)
        summarise();
}

void InterviewPage::ask()
{
    using Next = std::pair<std::optional<Asked>, std::size_t>;
    m_controller.jobs().run(
        m_working, tr("Finding the next question"),
        [review = m_controller.review(), expert = m_book.expert().toStdString(), limits = m_limits, skipped = m_skipped,
         focus = m_focus](const Job& job) {
            const auto agenda =
                std::make_shared<const Agenda>(std::make_shared<const Questioner>(review, expert), limits, job);
            std::optional<Question> question = agenda->next(skipped, focus, job);
            return question ? Next(Asked::of(agenda, std::move(*question), job), agenda->size()) : Next();
        },
        [this](Next next) {
            if (next.first)
                showQuestion(std::move(*next.first), next.second);
            else
                setStage(Summing);
        });
}

void InterviewPage::showQuestion(Asked asked, std::size_t open)
{
    const Review& review = asked.questioner->review();
    const Constraint& constraint = review.model().constraints[asked.question.constraint];
    const Share share = review.result->completeness.headline();
    const auto given = std::ranges::count_if(m_steps, [](const Step& step) { return step.commits != 0; });
    m_figures->setText(dotted({tr("%1 complete").arg(qt(percent(share))), tr("%1 answered").arg(number(given)),
                               tr("%1 to go").arg(number(open))}));
    m_progress->setValue(qRound(share.value_or(0) * m_progress->maximum()));
    m_question->setText(qt(asked.question.text));
    m_why->setText(tr("Asked because: %1. %2")
                       .arg(qt(review.names().label(constraint.annotations).empty()
                                   ? Messages(*review.result).constraint(asked.question.constraint)
                                   : review.model().title(constraint))
                                .remove(QRegularExpression("\\.$")),
                            constraint.annotations == noTerm || constraint.origin == Origin::Pack
                                ? ""
                                : qt(review.names().description(constraint.annotations)))
                       .trimmed());
    m_focus = review.graph().terms().id(asked.question.focus);
    m_controller.inspect(Subject::ofTerm(review, asked.question.focus));
    m_form->setAccessibleName(m_question->text());
    m_form->setQuestion(std::move(asked));
    m_form->setEnabled(true);
    m_form->setFocus();
    m_skip->setEnabled(true);
}

void InterviewPage::summarise()
{
    m_controller.jobs().run(
        m_working, tr("Summing up"),
        [review = m_controller.review(), path = m_book.path()](const Job& job) {
            return std::make_shared<const std::vector<SummarySection>>(authoring::summarise(*review, path, job));
        },
        [this](const std::shared_ptr<const std::vector<SummarySection>>& sections) {
            m_sections = sections;
            m_ending->setText(
                tr("%1 complete").arg(qt(percent(m_controller.review()->result->completeness.headline()))));
            m_summary->outline().setEntries(sectionEntries(*sections));
        });
}

void InterviewPage::pass(bool answered)
{
    if (!isVisible())
        return;
    m_steps.push_back({m_form->question().id, m_focus, answered ? m_book.depth() : 0});
    if (!answered)
        m_skipped.insert(m_form->question().id);
    refresh();
}

void InterviewPage::goBack()
{
    if (!isVisible())
        return;
    const Step step = m_steps.back();
    try {
        if (step.commits != 0 && step.commits != m_book.depth())
            throw InputError(
                tr("Other answers have been saved since, so this one cannot be taken back.").toStdString());
        if (step.commits != 0)
            m_book.takeBack();
    } catch (const InputError& error) {
        emit m_controller.jobs().failed(error.errors());
        return;
    }
    m_steps.pop_back();
    m_skipped.erase(step.questionId);
    m_focus = step.focus;
    setStage(Asking);
}

void InterviewPage::exportSummary()
{
    if (!m_sections)
        return;
    askWhereToSave(
        this, m_controller, tr("interview"), {tr("Text"), "txt"}, [this, sections = m_sections](const QString& path) {
            m_controller.exportFile(path, [sections](std::ostream& out, const Job&) { writeSummary(*sections, out); });
        });
}

} // namespace ontogauge::ui
