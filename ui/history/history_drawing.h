#pragma once

#include "ui/history/history_chart.h"
#include "ui/review/chart_drawing.h"

namespace ontogauge::ui {

/// Indexes of steps; -1 is none.
struct HistoryMarks {
    int chosen = -1;
    int hovered = -1;
};

/// Replaces all that the plot shows. Step i is at i on the x axis. Each line has a colour, a dash and a symbol of its
/// own, and the legend has its figure at the marked step, or else at the last.
void drawHistory(QCustomPlot& plot, const HistoryChart& chart, HistoryMarks marks, const Colours& colours);

/// The chart with a title, in light colours.
[[nodiscard]] QByteArray historyPicture(const HistoryChart& chart, const QStringList& heading, PictureFormat format);

} // namespace ontogauge::ui
