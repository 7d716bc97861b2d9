#include "ui/review/chart_panel.h"

#include "ui/common/icons.h"
#include "ui/common/page.h"
#include "ui/common/strings.h"
#include "ui/common/term_index.h"
#include "ui/common/widgets.h"
#include "ui/review/chart_export.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QScopedValueRollback>
#include <QToolButton>

namespace ontogauge::ui {
namespace {

class Legend final : public QWidget {
public:
    explicit Legend(const QComboBox& kind) : m_kind(kind) {}

    [[nodiscard]] QSize sizeHint() const override
    {
        QImage nowhere(1, 1, QImage::Format_RGB32);
        QPainter painter(&nowhere);
        painter.setFont(font());
        return {paintLegend(painter, {}, ChartKind::ByClass, colours()), fontMetrics().height()};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        paintLegend(painter, rect(), static_cast<ChartKind>(m_kind.currentIndex()), colours());
    }

private:
    const QComboBox& m_kind;
};

int indexOf(const std::vector<ChartLine>& lines, const Subject& subject)
{
    const auto found = std::ranges::find(lines, subject, &ChartLine::subject);
    return found == lines.end() ? -1 : static_cast<int>(found - lines.begin());
}

} // namespace

ChartPanel::ChartPanel(Controller& controller)
    : m_controller(controller),
      m_kind(choiceBox("chartKind", tr("What the chart shows"),
                       {tr("By class"), tr("By constraint"), tr("Class × constraint"), tr("By branch")})),
      m_up(makeAction(
          this, "chartUp", tr("Go &up to the parent class"), [this] { goUp(); }, Qt::ALT | Qt::Key_Up)),
      m_asTable(makeAction(
          this, "chartAsTable", tr("Ch&art as a table"), [this] { showViewOrTable(); }, Qt::CTRL | Qt::Key_B)),
      m_title(elidedLabel()),
      m_empty(plainLabel({}, "quiet")),
      m_legend(new Legend(*m_kind)),
      m_view(new ChartView),
      m_table(new ChartTable)
{
    m_up->setIcon(icon("up"));
    m_asTable->setIcon(icon("table"));
    m_asTable->setIconVisibleInMenu(false);
    m_asTable->setCheckable(true);
    m_table->hide();
    m_title->setObjectName("chartTitle");
    m_empty->setAlignment(Qt::AlignCenter);
    m_empty->setWordWrap(true);
    m_empty->hide();
    QBoxLayout* controls = row({m_kind, toolButton(m_up, Qt::ToolButtonIconOnly), m_title, m_legend,
                                toolButton(m_asTable, Qt::ToolButtonIconOnly)},
                               1, 0.7);
    controls->setStretchFactor(m_title, 1);
    QBoxLayout* all = column({widgetOf(controls), m_view, m_table, m_empty}, 0, 0);
    all->setStretchFactor(m_empty, 1);
    setLayout(all);

    connect(&controller, &Controller::reviewChanged, this, &ChartPanel::takeReview);
    connect(&controller, &Controller::startedAfresh, this, [this] {
        m_kindIsUsers = false;
        m_level = {};
    });
    connect(&controller, &Controller::classChosen, this, [this] {
        if (m_choosing)
            return markChosen();
        const TermId named = m_controller.chosenBranch();
        setLevel(named == noTerm ? Subject() : Subject::ofTerm(*m_controller.review(), named));
    });
    connect(m_kind, &QComboBox::currentIndexChanged, this, [this] {
        m_kindIsUsers = true;
        refresh(false);
    });
    connect(m_view, &ChartView::chosen, this, &ChartPanel::choose);
    connect(m_view, &ChartView::released, this, &ChartPanel::release);
    connect(m_table, &ChartTable::chosen, this, &ChartPanel::choose);
    const auto enter = [this](Spot spot) {
        if (spot.row >= 0 && m_view->chart()->kind != ChartKind::ByConstraint)
            setLevel(Subject(m_view->chart()->rows[spot.row].subject));
    };
    connect(m_view, &ChartView::entered, this, enter);
    connect(m_table, &ChartTable::entered, this, enter);
}

void ChartPanel::addCommands(const Menus& menus)
{
    addMenuFor(m_kind, menus.view, tr("&Chart"));
    menus.view->addActions({m_asTable, m_up});
    const QList<QAction*> exports{
        makeAction(this, "exportChartPng", tr("Chart as P&NG…"), [this] { exportAs(PictureFormat::Png); }),
        makeAction(this, "exportChartPdf", tr("Chart as &PDF…"), [this] { exportAs(PictureFormat::Pdf); }),
        makeAction(this, "exportChartCsv", tr("Chart’s nu&mbers as CSV…"), [this] { exportAs(std::nullopt); })};
    menus.exports->addSeparator();
    menus.exports->addActions(exports);
    connect(menus.exports, &QMenu::aboutToShow, this, [this, exports] {
        for (QAction* action : exports)
            action->setEnabled(isVisible() && !m_view->chart()->rows.empty());
    });
}

Scope ChartPanel::level() const
{
    const std::shared_ptr<const Review>& review = m_controller.review();
    const TermId named = m_level.term(*review);
    return {review, named != noTerm && review->result->findBranch(named) != nullptr ? named : noTerm};
}

void ChartPanel::setLevel(const Subject& named)
{
    m_level = named;
    refresh(false);
}

void ChartPanel::takeReview()
{
    if (const std::shared_ptr<const Review>& review = m_controller.review(); review && !m_kindIsUsers) {
        const Result& result = *review->result;
        const bool hasBars =
            std::ranges::any_of(result.classes, [](const ClassResult& named) { return named.tally.checked != 0; });
        const std::vector<const ClassResult*> branches =
            termsLead(result) ? Scope{review}.worstBranches() : std::vector<const ClassResult*>();
        // Branches tell little if nearly all that is wrong is outside them, as in an ontology of relations.
        const bool hasBranches = branches.size() > 1 && 10 * branches.front()->branch.tally.violating >=
                                                            std::min(result.ofTerms.tally.violating, 100U);
        const QSignalBlocker quiet(m_kind);
        m_kind->setCurrentIndex(static_cast<int>(hasBranches                     ? ChartKind::ByBranch
                                                 : hasBars && !termsLead(result) ? ChartKind::ByClass
                                                                                 : ChartKind::ByConstraint));
    }
    refresh(true);
}

void ChartPanel::refresh(bool keepPlace)
{
    m_charting.drop();
    if (!m_controller.review())
        return showChart(std::make_shared<const ChartData>(), false);
    const Scope scope = level();
    const auto kind = static_cast<ChartKind>(m_kind->currentIndex());
    m_up->setEnabled(scope.named != noTerm);
    m_title->setText(scope.named == noTerm ? tr("All classes") : qt(scope.review->names().display(scope.named)));
    m_legend->update();
    m_controller.jobs().run(
        m_charting, tr("Charting"),
        [kind, scope, classes = m_controller.classes()](const Job& job) {
            return std::make_shared<const ChartData>(makeChart(kind, scope, *classes, job));
        },
        [this, keepPlace](const std::shared_ptr<const ChartData>& chart) {
            m_empty->setText(chart->kind == ChartKind::ByClass ? tr("No class here has instances. The chart by branch "
                                                                    "shows how complete the classes themselves are.")
                             : chart->kind == ChartKind::ByBranch
                                 ? tr("There is no branch here in which a term is checked.")
                                 : tr("No constraint checks anything here."));
            showChart(chart, keepPlace);
            showViewOrTable();
            markChosen();
        });
}

void ChartPanel::showChart(const std::shared_ptr<const ChartData>& chart, bool keepPlace)
{
    m_view->setChart(chart, keepPlace);
    m_table->setChart(chart, keepPlace);
}

void ChartPanel::showViewOrTable()
{
    const bool isEmpty = m_view->chart()->rows.empty();
    const bool hadFocus = m_view->hasFocus() || m_table->hasFocus();
    QWidget* const wanted = m_asTable->isChecked() ? static_cast<QWidget*>(m_table) : m_view;
    m_empty->setVisible(isEmpty);
    m_legend->setHidden(m_asTable->isChecked());
    for (QWidget* view : std::array<QWidget*, 2>{m_view, m_table})
        view->setVisible(view == wanted && !isEmpty);
    if (hadFocus)
        wanted->setFocus();
    const int controls = layout()->itemAt(0)->sizeHint().height();
    emit heightSuffices(m_asTable->isChecked()
                            ? std::numeric_limits<short>::max()
                            : controls + std::max(m_view->fullHeight(), m_view->minimumSizeHint().height()));
}

void ChartPanel::showConstraint(const Subject& constraint)
{
    m_constraint = constraint;
    markChosen();
}

void ChartPanel::markChosen()
{
    const ChartData& chart = *m_view->chart();
    const TermId named = m_controller.chosenBranch();
    const Subject ofClass = named == noTerm ? Subject() : Subject::ofTerm(*m_controller.review(), named);
    const Spot spot{indexOf(chart.rows, chart.kind == ChartKind::ByConstraint ? m_constraint : ofClass),
                    indexOf(chart.columns, m_constraint)};
    m_view->setChosen(spot);
    if (!m_choosing || !m_table->isVisible())
        m_table->setChosen(spot);
}

void ChartPanel::choose(Spot spot)
{
    const QScopedValueRollback choosing(m_choosing, true);
    const std::shared_ptr<const ChartData> chart = m_view->chart();
    const Subject across = spot.row >= 0 ? chart->rows[spot.row].subject : m_level;
    const Subject down = spot.column >= 0 ? chart->columns[spot.column].subject : Subject();
    const bool byConstraint = chart->kind == ChartKind::ByConstraint;
    m_controller.chooseClass(byConstraint ? m_level : across);
    emit constraintChosen(byConstraint ? across : down);
    m_controller.inspect(spot.column >= 0 ? down : across);
}

void ChartPanel::release()
{
    const bool ofLevel = m_view->chart()->kind != ChartKind::ByConstraint &&
                         m_controller.chosenBranch() == level().named && m_constraint == Subject();
    const Subject wider = ofLevel ? Subject() : m_level;
    emit constraintChosen({});
    const QScopedValueRollback choosing(m_choosing, !ofLevel);
    m_controller.chooseClass(wider);
    m_controller.inspect(wider);
}

void ChartPanel::goUp()
{
    if (!isVisible())
        return;
    const Scope scope = level();
    if (scope.named == noTerm)
        return;
    const TermIndex& classes = *m_controller.classes();
    const ItemId id = classes.find(scope.named);
    const std::span<const LinkGraph::Link> broader = scope.review->model().concepts->broader.from(scope.named);
    TermId parent = broader.empty() ? noTerm : broader.front().to;
    if (id != noItem && classes.inferred.reachedFrom[id] != noItem)
        parent = classes.terms[classes.inferred.reachedFrom[id]];
    const Subject above = parent == noTerm ? Subject() : Subject::ofTerm(*scope.review, parent);
    setLevel(above);
    m_controller.chooseClass(above);
    m_controller.inspect(above);
}

void ChartPanel::exportAs(std::optional<PictureFormat> picture)
{
    const QString title = dotted({tr("Completeness"), m_kind->currentText(), m_title->text()});
    const std::shared_ptr<const ChartData> chart = m_view->chart();
    askToExportChart(
        this, m_controller, tr("chart"), picture,
        [=](PictureFormat format) { return chartPicture(*chart, title, format); },
        [=](std::ostream& out) { writeChartCsv(*chart, out); });
}

} // namespace ontogauge::ui
