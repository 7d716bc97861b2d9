#include "ui/shell/status_bar.h"

#include "engine/validation/review/review.h"
#include "ui/common/icons.h"
#include "ui/common/page.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/shell/settings_dialog.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QProgressBar>
#include <QToolButton>
#include <QUrl>

namespace ontogauge::ui {
namespace {

QString profilesOf(const Review& review)
{
    std::vector<std::string> names;
    for (std::size_t i = 0; i < profileNames.size(); ++i)
        if (review.profiles->at(i).empty())
            names.emplace_back(profileNames.at(i));
    return qt(names.empty() ? Text::tr("Outside OWL 2 DL").str() : Text::tr("OWL 2 %1").with(join(names, ", ")));
}

QString timeText(std::chrono::milliseconds time)
{
    if (time < std::chrono::seconds(1))
        return qt(Text::tr("checked in %1 ms").with(time.count()));
    return qt(Text::tr("checked in %1 s")).arg(QLocale().toString(std::chrono::duration<double>(time).count(), 'f', 1));
}

} // namespace

StatusBar::StatusBar(Controller& controller)
    : m_controller(controller),
      m_facts(plainLabel({}, "quiet")),
      m_announcement(elidedLabel()),
      m_stage(elidedLabel()),
      m_progress(new QProgressBar),
      m_cancel(makeAction(
          this, "cancel", tr("&Cancel"), [this] { m_controller.jobs().cancelAll(); }, tr("Ctrl+.")))
{
    const auto button = [this](const char* name, Mark mark, const QString& tip, std::function<void()> act) {
        QAction* action = makeAction(this, name, {}, std::move(act));
        action->setIcon(icon(mark));
        action->setToolTip(tip);
        return toolButton(action);
    };
    m_files = button("files", {"file", &Colours::quiet}, tr("List the open files"), [this] { emit filesWanted(); });
    m_own = button("ownTerms", {}, tr("See and change which terms are the project’s own"),
                   [this] { askForProjectSettings(window(), m_controller); });
    m_notes = {button("profiles", {}, tr("List what puts the ontology outside each profile"),
                      [this] { showNotes(StatusDetail::Profiles); }),
               button("partlyUsed", markFor(Severity::Info), tr("List the axioms that the reasoner used only in part"),
                      [this] { showNotes(StatusDetail::PartlyUsed); }),
               button("warnings", markFor(Severity::Warning), tr("List the warnings"),
                      [this] { showNotes(StatusDetail::Warnings); }),
               button("changes", {}, tr("List the change in completeness by class"),
                      [this] { showNotes(StatusDetail::Changes); })};
    m_facts->setObjectName("facts");
    m_announcement->setObjectName("announcement");
    m_progress->setTextVisible(false);
    m_progress->setFixedWidth(14 * gap());
    m_progress->setAccessibleName(tr("Progress"));
    m_cancel->setIcon(icon("close"));
    m_work = widgetOf(row({m_stage, m_progress, toolButton(m_cancel)}));
    QBoxLayout* all =
        row({m_files, m_facts, m_own, m_notes[0], m_notes[1], m_notes[2], m_notes[3], nullptr, m_announcement, m_work});
    all->setContentsMargins(gap() / 2, 0, gap(), 0);
    all->addStrut(m_work->sizeHint().height() + gap() / 2);
    addPermanentWidget(widgetOf(all), 1);
    setSizeGripEnabled(false);

    m_patience.setSingleShot(true);
    m_patience.setInterval(std::chrono::milliseconds(150));
    m_fading.setSingleShot(true);
    m_fading.setInterval(std::chrono::seconds(8));
    connect(&m_patience, &QTimer::timeout, m_work, &QWidget::show);
    connect(&m_fading, &QTimer::timeout, m_announcement, &QLabel::clear);
    connect(&controller.jobs(), &JobRunner::progressChanged, this, &StatusBar::showProgress);
    connect(&controller, &Controller::stateChanged, this, &StatusBar::showFacts);
    connect(&controller, &Controller::announced, this, [this](const QString& text) {
        m_announcement->setText(text);
        m_fading.start();
    });
    showFacts();
    showProgress();
}

void StatusBar::addCommands(const Menus& menus)
{
    menus.check->addAction(m_cancel);
    menus.check->addSeparator();
    for (const auto& [notes, title] : {std::pair(StatusDetail::Profiles, tr("OWL 2 &profiles…")),
                                       std::pair(StatusDetail::PartlyUsed, tr("Axioms partly &used…")),
                                       std::pair(StatusDetail::Warnings, tr("&Warnings…")),
                                       std::pair(StatusDetail::Changes, tr("C&hange by class…"))}) {
        QAction* action = menus.check->addAction(title, this, [this, which = notes] { showNotes(which); });
        action->setEnabled(false);
        connect(&m_controller, &Controller::reviewChanged, action, [this, action, which = notes] {
            const Review* const review = m_controller.review().get();
            action->setEnabled(review != nullptr && (which != StatusDetail::Changes || review->comparison));
        });
    }
}

void StatusBar::showFacts()
{
    const auto show = [](QToolButton* button, bool applies, const QString& text) {
        button->defaultAction()->setText(text);
        button->setVisible(applies);
    };
    const Sources& sources = m_controller.request().sources;
    const auto files = std::ssize(allFiles(sources));
    show(m_files, files != 0, qt(Text::tr("%Ln {file|files}", nullptr, files)));
    const Review* review = m_controller.review().get();
    if (review == nullptr) {
        m_facts->clear();
        m_own->hide();
        for (QToolButton* button : m_notes)
            button->hide();
        return;
    }
    const bool current = m_controller.state() == Controller::State::Current;
    m_facts->setText(dotted(
        {qt(Text::tr("%Ln {statement|statements}", nullptr, static_cast<std::ptrdiff_t>(review->model().statements))),
         review->result->store
             ? qt(Text::tr("in the store at %1").with(QUrl(qt(review->result->store->address)).host().toStdString()))
             : QString(),
         review->request.reasoning.openWorld ? qt(Text::tr("open world")) : QString(),
         current ? timeText(m_controller.timeTaken()) : tr("out of date")}));
    const FileLayout& layout = review->model().layout;
    if (const std::size_t imported = layout.firstPattern - layout.firstImported; imported != 0)
        show(m_files, true,
             (review->request.skipImported ? tr("%1, %2 imported and left out") : tr("%1, %2 imported"))
                 .arg(m_files->text(), number(imported)));
    show(m_notes[3], review->comparison != nullptr,
         withoutMnemonic(tr("Compared with %1").arg(fileName(review->request.baseline))));
    const auto partly = std::ssize(review->partlyUsed);
    const auto notChecked = std::ssize(review->notChecked());
    const auto warnings = std::ssize(review->diagnostics) - notChecked;
    const Model& model = review->model();
    const auto own = model.own->judged().empty() ? std::ssize(model.concepts->own) : std::ssize(model.own->judged());
    show(m_own, true, qt(Text::tr("%Ln own {term|terms}", nullptr, own)));
    show(m_notes[0], true, profilesOf(*review));
    show(m_notes[1], partly != 0, qt(Text::tr("%Ln {axiom|axioms} partly used", nullptr, partly)));
    show(m_notes[2], !review->diagnostics.empty(),
         dotted({notChecked == 0 ? QString() : qt(Text::tr("%Ln not checked", nullptr, notChecked)),
                 warnings == 0 ? QString() : qt(Text::tr("%Ln {warning|warnings}", nullptr, warnings))}));
}

void StatusBar::showNextNotChecked()
{
    const auto showIfAny = [this] {
        if (m_controller.review() && !m_controller.review()->notChecked().empty())
            showNotes(StatusDetail::Warnings);
    };
    connect(&m_controller, &Controller::reviewChanged, this, showIfAny, Qt::SingleShotConnection);
}

void StatusBar::showProgress()
{
    constexpr int steps = 100;
    const std::optional<JobRunner::Progress> progress = m_controller.jobs().progress();
    m_cancel->setEnabled(progress.has_value());
    if (!progress) {
        m_patience.stop();
        m_work->hide();
        return;
    }
    m_stage->setText(progress->stage + "…");
    m_progress->setMaximum(progress->share < 0 ? 0 : steps);
    m_progress->setValue(qRound(progress->share * steps));
    if (m_work->isHidden() && !m_patience.isActive())
        m_patience.start();
}

void StatusBar::showNotes(StatusDetail notes)
{
    QPointer<NotesDialog>& dialog = m_dialogs.at(static_cast<std::size_t>(notes));
    if (dialog == nullptr || !dialog->isVisible())
        dialog = new NotesDialog(notes, m_controller, window());
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

} // namespace ontogauge::ui
