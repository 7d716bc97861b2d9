#pragma once

#include "ui/review/chart_data.h"

#include <QRect>

class QCustomPlot;
class QFontMetrics;

namespace ontogauge::ui {

/// A row of a chart and, in the heat map, a column. -1 is none.
struct Spot {
    int row = -1;
    int column = -1;

    bool operator==(const Spot&) const = default;
};

/// Where the parts of a chart go in an area of some size.
struct ChartLayout {
    ChartLayout() = default;
    ChartLayout(const ChartData& chart, const QFontMetrics& metrics, QSize area);

    /// Counted from the first row and column on show. A row's label has column -1, and a column's label row -1.
    [[nodiscard]] Spot spotAt(QPoint point) const;
    [[nodiscard]] QRect rectOf(Spot spot) const;

    QRect plot; ///< The bars or the cells, without their labels.
    int rowHeight = 1;
    int columnWidth = 1;
    int rows = 0; ///< How many rows fit in the area; likewise `columns`.
    int columns = 0;
};

struct ChartMarks {
    Spot first{0, 0}; ///< The row and column at the top left of the view.
    Spot chosen;
    Spot hovered;
};

/// Replaces all that the plot shows.
void drawChart(QCustomPlot& plot, const ChartData& chart, const ChartLayout& layout, const ChartMarks& marks,
               const Colours& colours);

enum class PictureFormat : std::uint8_t { Png, Pdf };

/// The chart with a title and a legend, in light colours. A very long one is cut short, and says so.
[[nodiscard]] QByteArray chartPicture(const ChartData& chart, const QString& title, PictureFormat format);

/// A plot under a heading, whose first part is the title, and under the legend of a kind of chart if one is given.
[[nodiscard]] QByteArray plotPicture(QCustomPlot& plot, const QStringList& heading, std::optional<ChartKind> legend,
                                     PictureFormat format);

/// Paints the legend for the parts of a bar or the shades of the heat map. Returns the width that it took.
int paintLegend(QPainter& painter, const QRect& area, ChartKind kind, const Colours& colours);

} // namespace ontogauge::ui
