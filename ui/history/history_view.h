#pragma once

#include <QWidget>

#include "ui/history/history_drawing.h"

namespace ontogauge::ui {

/// Shows the chart of the history. A click or an arrow key chooses a step, and a double click or Enter activates it.
class HistoryView : public QWidget {
    Q_OBJECT

public:
    HistoryView();

    [[nodiscard]] const std::shared_ptr<const HistoryChart>& chart() const { return m_chart; }
    /// The chosen step stays, if the new chart has its revision.
    void setChart(std::shared_ptr<const HistoryChart> chart);
    /// -1 for none.
    [[nodiscard]] int chosen() const { return m_marks.chosen; }
    /// The middle of a step's column.
    [[nodiscard]] QPoint placeOf(int step) const;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void chosenChanged();
    void activated();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void choose(int step);
    void redraw();
    [[nodiscard]] int stepAt(QPoint point) const;

    QCustomPlot* m_plot;
    std::shared_ptr<const HistoryChart> m_chart = std::make_shared<const HistoryChart>();
    HistoryMarks m_marks;
};

} // namespace ontogauge::ui
