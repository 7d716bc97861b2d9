#include "ui/review/chart_view.h"

#include "ui/common/strings.h"

#include <QScrollBar>
#include <QToolTip>
#include <qcustomplot.h>

namespace ontogauge::ui {

ChartView::ChartView() : m_plot(new QCustomPlot(viewport()))
{
    setObjectName("chart");
    setAccessibleName(tr("Completeness chart"));
    setFrameShape(QFrame::NoFrame);
    viewport()->setMouseTracking(true);
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setFocusPolicy(Qt::NoFocus);
}

void ChartView::setChart(std::shared_ptr<const ChartData> chart, bool keepPlace)
{
    m_chart = std::move(chart);
    m_marks = {};
    m_layout = {};
    if (!keepPlace) {
        verticalScrollBar()->setValue(0);
        horizontalScrollBar()->setValue(0);
    }
    arrange();
}

void ChartView::setChosen(Spot spot)
{
    if (std::exchange(m_marks.chosen, spot) == spot)
        return;
    const auto reveal = [](QScrollBar* bar, int index) {
        if (index >= 0)
            bar->setValue(std::clamp(bar->value(), index - bar->pageStep() + 1, index));
    };
    reveal(verticalScrollBar(), spot.row);
    reveal(horizontalScrollBar(), spot.column);
    setAccessibleDescription(describe(spot));
    redraw();
}

QRect ChartView::rectOf(Spot spot) const
{
    return m_layout.rectOf({spot.row - m_marks.first.row, spot.column - m_marks.first.column});
}

int ChartView::fullHeight() const
{
    return ChartLayout(*m_chart, fontMetrics(), {width(), std::numeric_limits<short>::max()}).plot.bottom() + 2 * gap();
}

void ChartView::arrange()
{
    m_plot->setGeometry(viewport()->rect());
    m_plot->setViewport(viewport()->rect());
    m_layout = ChartLayout(*m_chart, fontMetrics(), viewport()->size());
    const auto fit = [](QScrollBar* bar, std::size_t all, int shown) {
        bar->setPageStep(std::max(shown, 1));
        bar->setRange(0, static_cast<int>(all) - shown);
    };
    fit(verticalScrollBar(), m_chart->rows.size(), m_layout.rows);
    fit(horizontalScrollBar(), m_chart->columns.size(), m_layout.columns);
    redraw();
}

void ChartView::redraw()
{
    // Clamp the values, since a scroll bar may still have the range of the previous chart.
    m_marks.first = {
        std::min(verticalScrollBar()->value(), static_cast<int>(m_chart->rows.size()) - m_layout.rows),
        std::min(horizontalScrollBar()->value(), static_cast<int>(m_chart->columns.size()) - m_layout.columns)};
    drawChart(*m_plot, *m_chart, m_layout, m_marks, colours());
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

Spot ChartView::spotAt(QPoint point) const
{
    const Spot shown = m_layout.spotAt(point);
    return {shown.row < 0 ? -1 : shown.row + m_marks.first.row,
            shown.column < 0 ? -1 : shown.column + m_marks.first.column};
}

QString ChartView::describe(Spot spot) const
{
    if (spot == Spot())
        return {};
    if (spot.row >= 0 && spot.column >= 0)
        return QStringList{m_chart->rows[spot.row].name, m_chart->columns[spot.column].name,
                           m_chart->cell(spot.row, spot.column).text()}
            .join('\n');
    const ChartLine& line = spot.row >= 0 ? m_chart->rows[spot.row] : m_chart->columns[spot.column];
    return QStringList{line.name, line.detail, line.remark.isEmpty() ? line.bar.text() : line.remark}.join('\n');
}

void ChartView::hover(Spot spot)
{
    viewport()->setCursor(spot == Spot() ? Qt::ArrowCursor : Qt::PointingHandCursor);
    if (std::exchange(m_marks.hovered, spot) != spot)
        redraw();
}

bool ChartView::viewportEvent(QEvent* event)
{
    const QEvent::Type type = event->type();
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    const Spot spot = mouse != nullptr ? spotAt(mouse->pos()) : Spot();
    const bool isClick = mouse != nullptr && mouse->button() == Qt::LeftButton && spot != Spot();
    if (type == QEvent::MouseMove || type == QEvent::Leave)
        hover(spot);
    if (isClick && type == QEvent::MouseButtonPress && spot == m_marks.chosen)
        emit released();
    else if (isClick && (type == QEvent::MouseButtonPress || type == QEvent::MouseButtonDblClick))
        emit chosen(spot);
    if (isClick && type == QEvent::MouseButtonDblClick)
        emit entered(spot);
    if (const auto* help = dynamic_cast<QHelpEvent*>(event); type == QEvent::ToolTip && help != nullptr) {
        QToolTip::showText(help->globalPos(), plainTip(describe(spotAt(help->pos()))), this);
        return true;
    }
    return isClick || QAbstractScrollArea::viewportEvent(event);
}

void ChartView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        arrange();
    QAbstractScrollArea::changeEvent(event);
}

void ChartView::resizeEvent(QResizeEvent* /*event*/)
{
    arrange();
}

void ChartView::scrollContentsBy(int /*dx*/, int /*dy*/)
{
    m_marks.hovered = {};
    redraw();
}

void ChartView::keyPressEvent(QKeyEvent* event)
{
    if (m_chart->rows.empty())
        return event->ignore();
    const int last = static_cast<int>(m_chart->rows.size()) - 1;
    Spot next = m_marks.chosen;
    switch (event->key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter: emit entered(next); return;
    case Qt::Key_Up: --next.row; break;
    case Qt::Key_Down: ++next.row; break;
    case Qt::Key_Left: --next.column; break;
    case Qt::Key_Right: ++next.column; break;
    case Qt::Key_PageUp: next.row -= m_layout.rows; break;
    case Qt::Key_PageDown: next.row += m_layout.rows; break;
    case Qt::Key_Home: next.row = 0; break;
    case Qt::Key_End: next.row = last; break;
    default: return event->ignore();
    }
    next = {std::clamp(next.row, 0, last), std::clamp(next.column, -1, static_cast<int>(m_chart->columns.size()) - 1)};
    if (next != m_marks.chosen)
        emit chosen(next);
}

} // namespace ontogauge::ui
