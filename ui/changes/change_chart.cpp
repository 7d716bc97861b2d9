#include "ui/changes/change_chart.h"

#include "ui/common/controller.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/review/chart_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>

namespace ontogauge::ui {
namespace {

class BeforeAndAfterLegend final : public QWidget {
public:
    [[nodiscard]] QSize sizeHint() const override
    {
        QImage nowhere(1, 1, QImage::Format_RGB32);
        QPainter painter(&nowhere);
        painter.setFont(font());
        return {paintOn(painter), fontMetrics().height()};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        paintOn(painter);
    }

private:
    /// Returns the width that it took.
    int paintOn(QPainter& painter) const
    {
        const QString before = qt(Text::tr("complete before"));
        const int width = fontMetrics().horizontalAdvance(before) + gap() * 7 / 2;
        painter.fillRect(QRect(0, rect().center().y() - 1, gap() * 3 / 2, gap() / 2), colours().quiet);
        painter.setPen(colours().quiet);
        painter.drawText(rect().adjusted(2 * gap(), 0, 0, 0), Qt::AlignVCenter, before);
        return width + paintLegend(painter, rect().adjusted(width, 0, 0, 0), ChartKind::ByBranch, colours());
    }
};

} // namespace

ChangeChart::ChangeChart(Controller& controller) : m_view(new ChartView)
{
    QLabel* title = elidedLabel();
    title->setText(qt(Text::tr("Completeness by branch")));
    title->setFont(scaled(title->font(), 1, true));
    QBoxLayout* heading = row({title, new BeforeAndAfterLegend});
    heading->setStretchFactor(title, 1);
    heading->setContentsMargins(gap() * 7 / 4, gap() * 3 / 2, 0, gap() / 2);
    m_heading = widgetOf(heading);
    m_view->setObjectName("changeChart");
    m_view->setMinimumSize(4 * gap(), 4 * gap());
    setLayout(column({m_heading, m_view}, 0, 0));
    hide();

    connect(m_view, &ChartView::chosen, this, [this, &controller](Spot spot) {
        m_view->setChosen(spot);
        if (spot.row >= 0 && m_view->chart()->rows[spot.row].subject != Subject())
            controller.inspect(m_view->chart()->rows[spot.row].subject);
    });
    connect(m_view, &ChartView::released, this, [this] { m_view->setChosen({}); });
    connect(m_view, &ChartView::entered, this, [this, &controller](Spot spot) {
        if (spot.row >= 0)
            controller.chooseClass(m_view->chart()->rows[spot.row].subject);
    });
}

void ChangeChart::display(std::shared_ptr<const ChartData> chart, bool keepPlace)
{
    setHidden(chart->rows.empty());
    m_view->setChart(std::move(chart), keepPlace);
    setMaximumHeight(m_heading->sizeHint().height() + std::max(m_view->fullHeight(), 4 * gap()));
}

} // namespace ontogauge::ui
