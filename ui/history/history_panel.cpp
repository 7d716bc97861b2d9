#include "ui/history/history_panel.h"

#include "ui/common/page.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/review/chart_export.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace ontogauge::ui {
namespace {

constexpr std::array<std::size_t, 4> historyLengths{10, 20, 50, 100};
constexpr std::array historyRevisionKinds{RevisionKind::Commits, RevisionKind::Tags};

QStringList historyLengthNames()
{
    QStringList names;
    for (const std::size_t length : historyLengths)
        names << qt(Text::tr("Last %1").with(length));
    return names;
}

bool isUnderWay(HistoryLoader::State state)
{
    return state == HistoryLoader::State::Listing || state == HistoryLoader::State::Reading;
}

} // namespace

HistoryPanel::HistoryPanel(Controller& controller)
    : m_controller(controller),
      m_loader(controller),
      m_kind(choiceBox("historyKind", tr("What the chart shows"),
                       {tr("Overall"), tr("By branch"), tr("By class"), tr("By constraint")})),
      m_revisions(choiceBox("historyRevisions", tr("Which revisions"), {tr("Commits"), tr("Tags")})),
      m_count(choiceBox("historyCount", tr("How many revisions"), historyLengthNames())),
      m_stopOrGoOn(makeAction(this, "historyStopOrGoOn", tr("&Refresh"),
                              [this] { isUnderWay(m_loader.state()) ? m_loader.stop() : load(); })),
      m_compare(makeAction(this, "historyCompare", tr("Changes &since this revision"),
                           [this] {
                               if (const HistoryStep* step = chosenStep(); step != nullptr && !step->isWorkingCopy())
                                   emit compareWanted(qt(step->revision.name));
                           })),
      m_stopButton(toolButton(m_stopOrGoOn, Qt::ToolButtonTextOnly)),
      m_status(elidedLabel("quiet")),
      m_empty(plainLabel({}, "quiet")),
      m_view(new HistoryView),
      m_heading(elidedLabel()),
      m_remark(plainLabel({}, "quiet"))
{
    setObjectName("history");
    m_status->setObjectName("historyStatus");
    m_empty->setObjectName("historyEmpty");
    m_remark->setObjectName("historyRemark");
    m_empty->setAlignment(Qt::AlignCenter);
    m_empty->setWordWrap(true);
    m_empty->setMargin(4 * gap());
    // Its height is fixed, so that the chart stays still while the user goes through the steps.
    m_remark->setWordWrap(true);
    m_remark->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    m_remark->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_remark->setFixedHeight(2 * fontMetrics().lineSpacing());
    QBoxLayout* controls = row({m_kind, m_revisions, m_count, m_status, m_stopButton}, 1, 0.7);
    controls->setStretchFactor(m_status, 1);
    QBoxLayout* chosen = row({m_heading, toolButton(m_compare, Qt::ToolButtonTextOnly)});
    chosen->setStretchFactor(m_heading, 1);
    m_footer = widgetOf(column({widgetOf(chosen), m_remark}, 1, 0));
    QBoxLayout* all = column({widgetOf(controls), m_view, m_footer, m_empty}, 0, 0);
    all->setStretchFactor(m_view, 1);
    all->setStretchFactor(m_empty, 1);
    setLayout(all);

    connect(&controller, &Controller::reviewChanged, this, [this] {
        if (isVisible())
            m_loader.takeReview();
    });
    connect(&controller, &Controller::classChosen, this, &HistoryPanel::refresh);
    connect(&m_loader, &HistoryLoader::changed, this, &HistoryPanel::refresh);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &HistoryPanel::refresh);
    for (QComboBox* box : {m_revisions, m_count})
        connect(box, &QComboBox::currentIndexChanged, this, &HistoryPanel::load);
    connect(m_view, &HistoryView::chosenChanged, this, &HistoryPanel::showChosen);
    connect(m_view, &HistoryView::activated, m_compare, &QAction::trigger);
    showState();
}

void HistoryPanel::addCommands(const Menus& menus)
{
    QMenu* menu = addMenuFor(m_kind, menus.view, tr("Histor&y"));
    menu->addSeparator();
    addMenuFor(m_revisions, menu, m_revisions->accessibleName());
    addMenuFor(m_count, menu, m_count->accessibleName());
    menu->addActions({m_stopOrGoOn, m_compare});
    const QList<QAction*> exports{
        makeAction(this, "exportHistoryPng", tr("History as PNG…"), [this] { exportAs(PictureFormat::Png); }),
        makeAction(this, "exportHistoryPdf", tr("History as PDF…"), [this] { exportAs(PictureFormat::Pdf); }),
        makeAction(this, "exportHistoryCsv", tr("History’s numbers as CSV…"), [this] { exportAs(std::nullopt); })};
    menus.exports->addActions(exports);
    // They are of no use while the panel is out of sight, and the menus are long enough.
    connect(menus.exports, &QMenu::aboutToShow, this, [this, exports] {
        for (QAction* action : exports) {
            action->setVisible(isVisible());
            action->setEnabled(!m_view->chart()->lines.empty());
        }
    });
    connect(menus.view, &QMenu::aboutToShow, this, [this, menu] { menu->menuAction()->setVisible(isVisible()); });
}

void HistoryPanel::showEvent(QShowEvent* event)
{
    // A window that comes back from being minimised has gone on working.
    if (!event->spontaneous())
        load();
}

void HistoryPanel::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous()) {
        m_loader.stop();
        m_charting.drop();
    }
}

HistoryKind HistoryPanel::kind() const
{
    return static_cast<HistoryKind>(m_kind->currentIndex());
}

Scope HistoryPanel::scope() const
{
    const bool isOfClasses = kind() == HistoryKind::ByBranch || kind() == HistoryKind::ByClass;
    return {m_controller.review(), isOfClasses ? m_controller.chosenBranch() : noTerm};
}

const HistoryStep* HistoryPanel::chosenStep() const
{
    return m_view->chosen() < 0 ? nullptr : &m_view->chart()->steps[m_view->chosen()];
}

void HistoryPanel::load()
{
    if (isVisible())
        m_loader.start(historyRevisionKinds.at(m_revisions->currentIndex()),
                       historyLengths.at(m_count->currentIndex()));
}

void HistoryPanel::refresh()
{
    m_charting.drop();
    if (!isVisible())
        return;
    if (!m_controller.review() || m_loader.steps().empty()) {
        m_view->setChart(std::make_shared<const HistoryChart>());
    } else {
        m_controller.jobs().run(
            m_charting, tr("Charting"),
            [kind = kind(), scope = scope(), steps = m_loader.steps()](const Job& job) {
                return std::make_shared<const HistoryChart>(makeHistoryChart(kind, scope, steps, job));
            },
            [this](std::shared_ptr<const HistoryChart> chart) {
                m_view->setChart(std::move(chart));
                showState();
            });
    }
    showState();
}

QString HistoryPanel::whyNoChart() const
{
    using enum HistoryLoader::State;
    const HistoryLoader::State state = m_loader.state();
    const HistoryChart& chart = *m_view->chart();
    if (!chart.lines.empty())
        return {};
    if (state == Idle)
        return tr("Open files that are in a git repository to see their completeness over time.");
    if (state == Failed)
        return m_loader.failure();
    if (state == Stopped)
        return tr("Stopped. Choose Refresh to go on.");
    if (state == Done && m_loader.steps().empty())
        return historyRevisionKinds.at(m_revisions->currentIndex()) == RevisionKind::Tags
                   ? tr("The repository has no tags. Choose Commits.")
                   : tr("No commit has these files yet. Commit them, and choose Refresh.");
    if (state != Done || chart.steps.empty())
        return tr("Asking git") + "…";
    if (kind() == HistoryKind::ByBranch)
        return tr("There is no branch here in which a term is checked.");
    if (kind() == HistoryKind::ByClass)
        return tr("No class here has instances that are checked.");
    return tr(
        "No constraint checks anything. Apply a pack or add constraints, and the earlier revisions are checked too.");
}

QString HistoryPanel::extent() const
{
    const HistoryChart& chart = *m_view->chart();
    const Scope within = m_controller.review() ? scope() : Scope();
    return dotted({within.named == noTerm ? QString() : qt(within.review->names().display(within.named)),
                   chart.lines.size() > chart.drawn().size()
                       ? qt(Text::tr("the worst %1 of %2").with(chart.drawn().size(), chart.lines.size()))
                       : QString()});
}

void HistoryPanel::showState()
{
    const HistoryLoader::State state = m_loader.state();
    const std::vector<HistoryStep>& steps = m_loader.steps();
    const QString why = whyNoChart();
    QString progress;
    if (state == HistoryLoader::State::Reading)
        progress = tr("Reading %1, %2 of %3…")
                       .arg(qt(steps[m_loader.current()].revision.name), number(steps.size() - 1 - m_loader.current()),
                            number(steps.size() - 1));
    else if (state == HistoryLoader::State::Stopped && why.isEmpty())
        progress = tr("Stopped. Choose Refresh to go on.");
    m_status->setText(dotted({progress, extent()}));
    m_stopOrGoOn->setText(isUnderWay(state) ? tr("S&top") : tr("&Refresh"));
    m_stopOrGoOn->setEnabled(state != HistoryLoader::State::Idle);
    m_stopButton->setAccessibleName(m_stopOrGoOn->iconText());
    m_empty->setText(why);
    m_empty->setHidden(why.isEmpty());
    m_view->setVisible(why.isEmpty());
    m_footer->setVisible(why.isEmpty());
    showChosen();
}

void HistoryPanel::showChosen()
{
    const HistoryChart& chart = *m_view->chart();
    const HistoryStep* step = chosenStep();
    m_compare->setEnabled(step != nullptr && !step->isWorkingCopy());
    m_heading->setText(step != nullptr ? chart.heading(m_view->chosen()) : tr("Click a revision to see its figures."));
    QStringList remarks = step != nullptr ? chart.remarks(m_view->chosen()) : QStringList();
    m_remark->setToolTip(plainTip(remarks.join('\n')));
    if (step == nullptr && std::ranges::any_of(chart.steps, [](const HistoryStep& each) {
            return each.point && (!each.point->gap.empty() || !each.point->caveats.empty());
        }))
        remarks << tr("✕ marks a revision that could not be read, and ⚠ one with a warning.");
    m_remark->setText(remarks.join('\n'));
}

void HistoryPanel::exportAs(std::optional<PictureFormat> picture)
{
    const QStringList heading{m_view->accessibleName(), m_kind->currentText(), extent()};
    const std::shared_ptr<const HistoryChart> chart = m_view->chart();
    askToExportChart(
        this, m_controller, tr("history"), picture,
        [=](PictureFormat format) { return historyPicture(*chart, heading, format); },
        [=](std::ostream& out) { writeHistoryCsv(*chart, out); });
}

} // namespace ontogauge::ui
