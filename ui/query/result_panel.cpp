// What the panel shows. What its commands do is in result_commands.cpp.

#include "ui/query/result_panel.h"

#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/outline/entry.h"

#include <QAction>
#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QStackedWidget>
#include <QTableView>
#include <QToolButton>

namespace ontogauge::ui {
namespace {

/// Draws each row's number, after its mark if it has one.
class RowNumbers final : public QHeaderView {
public:
    RowNumbers() : QHeaderView(Qt::Vertical)
    {
        setAccessibleName(qt(Text::tr("Row numbers")));
        setSectionsClickable(true);
        setSectionResizeMode(Fixed);
        setMinimumSectionSize(1);
        setDefaultSectionSize(fontMetrics().height() + gap());
    }

    [[nodiscard]] QSize sizeHint() const override
    {
        return {fontMetrics().horizontalAdvance(number(static_cast<std::size_t>(count()))) + 4 * gap(), 0};
    }

protected:
    void paintSection(QPainter* painter, const QRect& rect, int row) const override
    {
        const auto mark = model()->headerData(row, Qt::Vertical, Qt::DecorationRole).value<QIcon>();
        painter->fillRect(rect, mark.isNull() ? colours().surface : colours().warningGround);
        mark.paint(painter, {rect.left() + gap() / 2, rect.center().y() - gap() + 1, 2 * gap(), 2 * gap()});
        painter->setPen(colours().quiet);
        painter->drawText(rect.adjusted(0, 0, -gap(), 0), Qt::AlignRight | Qt::AlignVCenter,
                          model()->headerData(row, Qt::Vertical).toString());
    }
    void paintEvent(QPaintEvent* event) override
    {
        QPainter(viewport()).fillRect(viewport()->rect(), colours().surface);
        QHeaderView::paintEvent(event);
    }
    [[nodiscard]] QSize sectionSizeFromContents(int /*row*/) const override
    {
        return {sizeHint().width(), defaultSectionSize()};
    }
};

QLabel* inferredIcon()
{
    class IconLabel final : public QLabel {
    protected:
        void paintEvent(QPaintEvent* /*event*/) override
        {
            QPainter painter(this);
            icon(inferredMark).paint(&painter, rect());
        }
    };
    auto* label = new IconLabel;
    label->setFixedSize(2 * gap(), 2 * gap());
    return label;
}

} // namespace

ResultPanel::ResultPanel(Controller& controller, QueryRunner& runner, QAction* run, QWidget* start,
                         std::function<QString()> advice)
    : m_controller(controller),
      m_runner(runner),
      m_model(runner.model()),
      m_advice(std::move(advice)),
      m_explain(makeAction(
          this, "explainRow", qt(Text::tr("E&xplain the row")), [this] { explain(); },
          Qt::CTRL | Qt::SHIFT | Qt::Key_E)),
      m_copy(makeAction(
          this, "copyCells", qt(Text::tr("&Copy the cells")), [this] { copy(false); }, QKeySequence::Copy)),
      m_copyTerms(makeAction(
          this, "copyTerms", qt(Text::tr("Copy the cells as &IRIs and literals")), [this] { copy(true); },
          Qt::CTRL | Qt::SHIFT | Qt::Key_C)),
      m_exports(new QMenu(qt(Text::tr("Quer&y results")), this)),
      m_summary(headingLabel({})),
      m_legend(new QWidget),
      m_inferredCount(plainLabel()),
      m_notice(new QFrame),
      m_noticeText(plainLabel()),
      m_again(pushButton("runAgain", qt(Text::tr("Run again")), [run] { run->trigger(); })),
      m_empty(plainLabel({}, "quiet")),
      m_table(new QTableView),
      m_middle(new QStackedWidget)
{
    makeExports();
    makeTable();
    m_explain->setIconText(qt(Text::tr("Explain")));
    m_explain->setToolTip(
        qt(Text::tr("Show in the inspector which statements give the chosen row, and why they hold")));
    m_summary->setObjectName("resultSummary");
    m_inferredCount->setObjectName("inferredCount");
    m_noticeText->setObjectName("resultNotice");
    m_noticeText->setWordWrap(true);
    m_empty->setObjectName("noRows");
    m_empty->setWordWrap(true);
    m_empty->setAlignment(Qt::AlignCenter);
    m_empty->setMargin(3 * gap());
    m_legend->setLayout(row({inferredIcon(), m_inferredCount}, 0, 0.4));
    QBoxLayout* heading = row({m_summary, m_legend, nullptr, toolButton(m_explain, Qt::ToolButtonTextOnly)}, 0, 2);
    heading->setContentsMargins(gap(), gap() / 3, gap(), gap() / 3);
    m_heading = widgetOf(heading);
    QBoxLayout* notice = row({m_noticeText, m_again}, 0.8);
    notice->setStretchFactor(m_noticeText, 1);
    m_notice->setLayout(notice);
    setLook(m_notice, "warning");
    for (QWidget* part : std::initializer_list<QWidget*>{start, m_empty, m_table})
        m_middle->addWidget(part);
    QBoxLayout* all = column({m_heading, m_notice, m_middle}, 0, 0);
    all->setStretchFactor(m_middle, 1);
    setLayout(all);
    connect(&runner, &QueryRunner::changed, this, &ResultPanel::refresh);
    refresh();
}

void ResultPanel::makeTable()
{
    m_table->setObjectName("results");
    m_table->setAccessibleName(qt(Text::tr("Results")));
    m_table->setVerticalHeader(new RowNumbers);
    m_table->setModel(&m_model);
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->setCornerButtonEnabled(false);
    m_table->setSelectionMode(QAbstractItemView::ContiguousSelection);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    QHeaderView* titles = m_table->horizontalHeader();
    titles->setSectionsClickable(false);
    titles->setResizeContentsPrecision(100);
    // With the table's selection, the header would go through all the rows to see whether a column is selected.
    titles->setSelectionModel(new QItemSelectionModel(&m_model, this));
    for (QAction* action : {m_copy, m_copyTerms})
        action->setShortcutContext(Qt::WidgetShortcut);
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_table->addActions({m_explain, m_copy, m_copyTerms, m_exports->menuAction()});
    connect(m_table, &QTableView::clicked, this, &ResultPanel::follow);
    connect(m_table, &QTableView::activated, this, &ResultPanel::follow);
    connect(m_table->verticalHeader(), &QHeaderView::sectionClicked, this, &ResultPanel::explain);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ResultPanel::refreshCommands);
    connect(&m_model, &QAbstractItemModel::modelReset, this, [this] { m_isFitted = false; });
}

void ResultPanel::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    refreshCommands();
}

void ResultPanel::hideEvent(QHideEvent* event)
{
    QWidget::hideEvent(event);
    refreshCommands();
}

/// Each column is as wide as its first rows. If they do not all fit, the widest give way.
void ResultPanel::fitColumns()
{
    QHeaderView* titles = m_table->horizontalHeader();
    m_table->resizeColumnsToContents();
    const int room = width() - m_table->verticalHeader()->sizeHint().width() - 6 * gap();
    const auto totalWithin = [&](int widest) {
        int total = 0;
        for (int column = 0; column < titles->count(); ++column)
            total += std::min(titles->sectionSize(column) + 2 * gap(), widest);
        return total;
    };
    int widest = room;
    while (widest > 18 * gap() && totalWithin(widest) > room)
        widest -= gap();
    for (int column = 0; column < titles->count(); ++column)
        titles->resizeSection(column, std::max(std::min(titles->sectionSize(column) + 2 * gap(), widest),
                                               titles->sectionSizeHint(column)));
}

QString ResultPanel::summary() const
{
    using Form = query::Query::Form;
    const int rows = m_model.rowCount();
    const Form form = m_model.table().form();
    const QString count =
        qt(form == Form::Construct || form == Form::Describe ? Text::tr("%Ln {statement|statements}", nullptr, rows)
                                                             : Text::tr("%Ln {row|rows}", nullptr, rows));
    switch (m_runner.state()) {
    case QueryRunner::State::Running:
        return rows == 0 ? qt(Text::tr("Running…")) : qt(Text::tr("%1 so far…")).arg(count);
    case QueryRunner::State::Incomplete: return qt(Text::tr("Incomplete: %1")).arg(count);
    case QueryRunner::State::Failed: return qt(Text::tr("The query failed"));
    case QueryRunner::State::Idle:
    case QueryRunner::State::Complete: break;
    }
    return dotted({form == Form::Ask ? QString() : count,
                   qt(Text::tr("%1 ms")).arg(number(m_runner.timeTaken().count())),
                   m_runner.isStale() ? qt(Text::tr("out of date")) : QString()});
}

QString ResultPanel::notice() const
{
    QStringList sentences;
    if (m_runner.isStale())
        sentences << qt(Text::tr("The files or the reasoner have changed since this query ran."));
    if (m_model.rowCount() > 0 && !m_runner.problem().message.empty())
        sentences << qt(m_runner.problem().message) << qt(Text::tr("These rows are not the whole answer."));
    return (sentences + m_runner.warnings().mid(0, 3)).join(' ');
}

QString ResultPanel::emptyText() const
{
    const QString problem = qt(m_runner.problem().message);
    switch (m_runner.state()) {
    case QueryRunner::State::Running: return qt(Text::tr("The rows appear here as they are found."));
    case QueryRunner::State::Incomplete:
        return problem + '\n' + qt(Text::tr("It had found no row by then, but there may be some."));
    case QueryRunner::State::Failed: return problem + '\n' + qt(Text::tr("Change the query, and run it again."));
    case QueryRunner::State::Idle:
    case QueryRunner::State::Complete: break;
    }
    return (qt(Text::tr("Nothing matches.")) + '\n' + m_advice()).trimmed();
}

void ResultPanel::refresh()
{
    const bool isIdle = m_runner.state() == QueryRunner::State::Idle;
    const bool hasRows = m_model.rowCount() > 0;
    m_heading->setHidden(isIdle);
    m_summary->setText(summary());
    const std::optional<InferredRows>& inferred = m_model.inferred();
    m_legend->setVisible(inferred || m_runner.isMarking());
    m_inferredCount->setText(
        qt(inferred ? Text::tr("%Ln only inferred", nullptr, static_cast<std::ptrdiff_t>(inferred->count))
                    : Text::tr("finding those only inferred…")));
    m_noticeText->setText(notice());
    m_notice->setHidden(m_noticeText->text().isEmpty());
    m_again->setVisible(m_runner.isStale());
    m_empty->setText(isIdle || hasRows ? QString() : emptyText());
    m_middle->setCurrentIndex(isIdle ? 0 : hasRows ? 2 : 1);
    if (hasRows && !std::exchange(m_isFitted, true))
        fitColumns();
    refreshCommands();
}

} // namespace ontogauge::ui
