#pragma once

#include <QAbstractScrollArea>

#include "ui/review/chart_drawing.h"

namespace ontogauge::ui {

/// Shows a chart of any length, by drawing only what is in sight. The arrow keys move in it, and Enter goes into a row.
class ChartView : public QAbstractScrollArea {
    Q_OBJECT

public:
    ChartView();

    [[nodiscard]] const std::shared_ptr<const ChartData>& chart() const { return m_chart; }
    /// `keepPlace` keeps the scroll position.
    void setChart(std::shared_ptr<const ChartData> chart, bool keepPlace);
    void setChosen(Spot spot);
    /// Returns the spot's rectangle in viewport coordinates.
    [[nodiscard]] QRect rectOf(Spot spot) const;

    /// The height at which all rows are in sight, with no room to spare.
    [[nodiscard]] int fullHeight() const;

signals:
    void chosen(ontogauge::ui::Spot spot);
    /// The user has clicked the chosen spot again.
    void released();
    void entered(ontogauge::ui::Spot spot);

protected:
    bool viewportEvent(QEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void arrange();
    void redraw();
    void hover(Spot spot);
    [[nodiscard]] Spot spotAt(QPoint point) const;
    [[nodiscard]] QString describe(Spot spot) const;

    QCustomPlot* m_plot;
    std::shared_ptr<const ChartData> m_chart = std::make_shared<const ChartData>();
    ChartLayout m_layout;
    ChartMarks m_marks;
};

} // namespace ontogauge::ui
