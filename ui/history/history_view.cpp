#include "ui/history/history_view.h"

#include "ui/common/strings.h"

#include <QToolTip>
#include <qcustomplot.h>

namespace ontogauge::ui {

HistoryView::HistoryView() : m_plot(new QCustomPlot(this))
{
    setObjectName("historyChart");
    setAccessibleName(tr("Completeness over time"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setFocusPolicy(Qt::NoFocus);
}

void HistoryView::setChart(std::shared_ptr<const HistoryChart> chart)
{
    const std::shared_ptr<const HistoryChart> before = std::exchange(m_chart, std::move(chart));
    const auto same = m_marks.chosen < 0 ? m_chart->steps.end()
                                         : std::ranges::find(m_chart->steps, before->steps[m_marks.chosen].revision,
                                                             &HistoryStep::revision);
    if (m_chart->steps.size() != before->steps.size())
        m_marks.hovered = -1;
    choose(same == m_chart->steps.end() ? -1 : static_cast<int>(same - m_chart->steps.begin()));
}

QPoint HistoryView::placeOf(int step) const
{
    return {qRound(m_plot->xAxis->coordToPixel(step)), m_plot->axisRect()->center().y()};
}

QSize HistoryView::minimumSizeHint() const
{
    return {40 * gap(), 20 * gap()};
}

int HistoryView::stepAt(QPoint point) const
{
    const QRect lines = m_plot->axisRect()->rect();
    if (m_chart->steps.empty() || point.x() < lines.left() || point.x() > lines.right())
        return -1;
    return std::clamp(qRound(m_plot->xAxis->pixelToCoord(point.x())), 0, static_cast<int>(m_chart->steps.size()) - 1);
}

void HistoryView::choose(int step)
{
    m_marks.chosen = step;
    if (const QString said = step < 0 ? QString() : m_chart->describe(step); said != accessibleDescription())
        setAccessibleDescription(said);
    redraw();
    emit chosenChanged();
}

void HistoryView::redraw()
{
    m_plot->setGeometry(rect());
    m_plot->setViewport(rect());
    drawHistory(*m_plot, *m_chart, m_marks, colours());
    m_plot->replot(QCustomPlot::rpQueuedRefresh);
}

bool HistoryView::event(QEvent* event)
{
    const QEvent::Type type = event->type();
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    const int step = mouse != nullptr ? stepAt(mouse->pos()) : -1;
    if ((type == QEvent::MouseMove || type == QEvent::Leave) && std::exchange(m_marks.hovered, step) != step) {
        setCursor(step < 0 ? Qt::ArrowCursor : Qt::PointingHandCursor);
        redraw();
    }
    if (type == QEvent::Resize || type == QEvent::PaletteChange || type == QEvent::FontChange)
        redraw();
    // The chosen step shows where the focus is.
    if (type == QEvent::FocusIn && m_marks.chosen < 0 && !m_chart->steps.empty())
        choose(static_cast<int>(m_chart->steps.size()) - 1);
    if (step >= 0 && mouse->button() == Qt::LeftButton && type != QEvent::MouseButtonRelease) {
        choose(step);
        if (type == QEvent::MouseButtonDblClick)
            emit activated();
        return true;
    }
    if (const auto* help = dynamic_cast<QHelpEvent*>(event); type == QEvent::ToolTip && help != nullptr) {
        const int under = stepAt(help->pos());
        QToolTip::showText(help->globalPos(), under < 0 ? QString() : plainTip(m_chart->describe(under)), this);
        return true;
    }
    return QWidget::event(event);
}

void HistoryView::keyPressEvent(QKeyEvent* event)
{
    if (m_chart->steps.empty())
        return event->ignore();
    const int last = static_cast<int>(m_chart->steps.size()) - 1;
    int next = m_marks.chosen < 0 ? last : m_marks.chosen;
    switch (event->key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter: emit activated(); return;
    case Qt::Key_Left: --next; break;
    case Qt::Key_Right: ++next; break;
    case Qt::Key_Home: next = 0; break;
    case Qt::Key_End: next = last; break;
    default: return event->ignore();
    }
    m_marks.hovered = -1;
    choose(std::clamp(next, 0, last));
}

} // namespace ontogauge::ui
