#include "ui/review/chart_table.h"

#include "engine/output/report/report.h"
#include "ui/common/strings.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace ontogauge::ui {

/// The first column has the names. A heat map then has a column for each constraint; a bar chart has one for each part
/// of the bar and one for the figure.
class ChartTableModel final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] bool isHeatMap() const { return m_chart->kind == ChartKind::HeatMap; }
    void setChart(std::shared_ptr<const ChartData> chart)
    {
        beginResetModel();
        m_chart = std::move(chart);
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_chart->rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : 1 + static_cast<int>(isHeatMap() ? m_chart->columns.size() : allParts.size() + 1);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        return withRole(cell(static_cast<std::size_t>(index.row()), static_cast<std::size_t>(index.column())),
                        index.column(), role);
    }
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation != Qt::Horizontal)
            return {};
        if (role == Qt::TextAlignmentRole && isHeatMap())
            return (Qt::AlignTop | Qt::AlignLeft).toInt() | Qt::TextWordWrap;
        return withRole(heading(static_cast<std::size_t>(section)), section, role);
    }

private:
    [[nodiscard]] QVariant withRole(const QString& text, int column, int role) const
    {
        if (role == Qt::TextAlignmentRole)
            return (Qt::AlignVCenter | (column == 0 || isHeatMap() ? Qt::AlignLeft : Qt::AlignRight)).toInt();
        return role == Qt::DisplayRole ? text : role == Qt::ToolTipRole ? plainTip(text) : QVariant();
    }

    [[nodiscard]] QString heading(std::size_t column) const
    {
        if (column == 0)
            return qt(m_chart->kind == ChartKind::ByConstraint ? Text::tr("Constraint") : Text::tr("Class"));
        if (isHeatMap())
            return m_chart->columns.at(column - 1).name;
        return column <= allParts.size() ? wordFor(allParts.at(column - 1)) : qt(Text::tr("Completeness"));
    }

    [[nodiscard]] QString cell(std::size_t row, std::size_t column) const
    {
        const ChartLine& line = m_chart->rows.at(row);
        if (column == 0)
            return line.name;
        if (isHeatMap())
            return figureOf(m_chart->cell(row, column - 1), m_chart->columns.at(column - 1).isNegative);
        if (column > allParts.size())
            return line.bar.total() == 0 ? line.remark : line.figure;
        return line.bar.total() == 0 ? QString() : number(line.bar[allParts.at(column - 1)]);
    }

    std::shared_ptr<const ChartData> m_chart = std::make_shared<const ChartData>();
};

ChartTable::ChartTable() : m_model(new ChartTableModel(this))
{
    setObjectName("chartTable");
    setAccessibleName(tr("Completeness table"));
    setModel(m_model);
    setFrameShape(QFrame::NoFrame);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionMode(SingleSelection);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + gap());
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setResizeContentsPrecision(50);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this](const QItemSelection& selected) {
        if (!m_following && !selected.isEmpty())
            emit chosen(spotOf(selected.first().topLeft()));
    });
    connect(this, &QTableView::activated, this, [this](const QModelIndex& index) { emit entered(spotOf(index)); });
}

Spot ChartTable::spotOf(const QModelIndex& index) const
{
    return {index.row(), m_model->isHeatMap() ? index.column() - 1 : -1};
}

void ChartTable::setChart(std::shared_ptr<const ChartData> chart, bool keepPlace)
{
    const int place = keepPlace ? verticalScrollBar()->value() : 0;
    m_model->setChart(std::move(chart));
    setSelectionBehavior(m_model->isHeatMap() ? SelectItems : SelectRows);
    horizontalHeader()->setFixedHeight((m_model->isHeatMap() ? 3 : 1) * fontMetrics().height() + gap());
    fitColumns();
    verticalScrollBar()->setValue(place);
}

void ChartTable::setChosen(Spot spot)
{
    const QScopedValueRollback following(m_following, true);
    if (spot.row < 0)
        clearSelection();
    else
        setCurrentIndex(m_model->index(spot.row, spot.column + 1));
}

void ChartTable::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    fitColumns();
}

void ChartTable::fitColumns()
{
    if (isHidden())
        return;
    int left = viewport()->width();
    for (int column = 1; column < m_model->columnCount({}); ++column) {
        if (m_model->isHeatMap())
            setColumnWidth(column, 24 * gap());
        else
            resizeColumnToContents(column);
        left -= columnWidth(column);
    }
    setColumnWidth(0, std::max(left, 20 * gap()));
}

} // namespace ontogauge::ui
