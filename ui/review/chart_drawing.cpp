#include "ui/review/chart_drawing.h"

#include "engine/output/report/report.h"
#include "ui/common/readable.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBuffer>
#include <QPdfWriter>
#include <qcustomplot.h>

namespace ontogauge::ui {
namespace {

constexpr double headingAngle = 45;   ///< Of the heat map's column labels, in degrees.
constexpr double headingScale = 0.88; ///< Of their font, so that two lines fit above a column.
constexpr std::size_t mostMeasured = 300;

int widest(const std::vector<ChartLine>& lines, const QFontMetrics& metrics, QString ChartLine::*text)
{
    int width = 0;
    for (std::size_t i = 0; i < std::min(lines.size(), mostMeasured); ++i)
        width = std::max(width, metrics.horizontalAdvance(lines[i].*text));
    return width;
}

/// The name of one of these lines, cut to a width.
QString shortName(std::span<const ChartLine> lines, int index, const QCustomPlot& plot, double width)
{
    QStringList names;
    for (const ChartLine& line : lines)
        names << line.name;
    return elidedAmong(names[index], names, QFontMetricsF(plot.font()), width);
}

/// A column's name on one line or two. If it is still too long it loses its middle, as names often differ at the end.
QStringList headingLines(const QString& name, const QFontMetricsF& metrics, double width)
{
    constexpr qsizetype longestLine = 200;
    qsizetype split = std::min(name.size(), longestLine);
    while (split > 0 && metrics.horizontalAdvance(name.left(split)) > width)
        split = name.lastIndexOf(' ', split - 1);
    if (split == name.size())
        return {name};
    if (split <= 0)
        return {metrics.elidedText(name, Qt::ElideMiddle, width)};
    return {name.left(split), metrics.elidedText(name.mid(split + 1), Qt::ElideMiddle, width)};
}

QColor mixed(const QColor& from, const QColor& to, float share)
{
    const auto between = [share](float a, float b) { return a + (b - a) * share; };
    return QColor::fromRgbF(between(from.redF(), to.redF()), between(from.greenF(), to.greenF()),
                            between(from.blueF(), to.blueF()));
}

/// Pale where all pass, and the deeper the more fail.
QColor shadeFor(const Bar& bar, const Colours& colours)
{
    if (bar[Part::Complete] == bar.total())
        return mixed(colours.surface, colours.complete, 0.35F);
    const auto failing = static_cast<float>(1 - *bar.share());
    return mixed(colours.surface, bar[Part::Incomplete] == 0 ? colours.implied : colours.incomplete,
                 0.3F + 0.7F * failing);
}

/// Adds QCustomPlot items at pixel positions.
class Sketch {
public:
    explicit Sketch(QCustomPlot& plot) : m_plot(plot) {}

    void fill(const QRect& rect, const QColor& colour, const char* layer, const QPen& pen = Qt::NoPen) const
    {
        auto* item = new QCPItemRect(&m_plot);
        place(item->topLeft, rect.topLeft());
        place(item->bottomRight, rect.bottomRight() + QPoint(1, 1));
        item->setClipToAxisRect(false);
        item->setAntialiased(false);
        item->setBrush(colour);
        item->setPen(pen);
        item->setLayer(layer);
    }

    QCPItemText* write(QPoint at, Qt::Alignment side, const QString& text, const QColor& colour) const
    {
        auto* item = new QCPItemText(&m_plot);
        place(item->position, at);
        item->setClipToAxisRect(false);
        item->setPositionAlignment(side | Qt::AlignVCenter);
        item->setFont(m_plot.font());
        item->setColor(colour);
        item->setText(text);
        return item;
    }

private:
    static void place(QCPItemPosition* position, QPoint at)
    {
        position->setType(QCPItemPosition::ptAbsolute);
        position->setCoords(at);
    }

    QCustomPlot& m_plot;
};

void drawBars(QCustomPlot& plot, std::span<const ChartLine> lines, const ChartLayout& layout, const Colours& colours)
{
    const bool compares = std::ranges::any_of(lines, [](const ChartLine& line) { return line.before.has_value(); });
    if (compares) {
        auto* older = new QCPBars(plot.yAxis, plot.xAxis);
        older->setAntialiased(false);
        older->setAntialiasedFill(false);
        older->setWidth(0.18);
        older->setPen(Qt::NoPen);
        older->setBrush(colours.quiet);
        for (int row = 0; const ChartLine& line : lines)
            older->addData(row++ - 0.28, line.before.value_or(0));
    }
    QCPBars* before = nullptr;
    for (const Part part : allParts) {
        auto* bars = new QCPBars(plot.yAxis, plot.xAxis);
        bars->setName(wordFor(part));
        bars->setAntialiased(false);
        bars->setAntialiasedFill(false);
        bars->setWidth(compares ? 0.48 : 0.62);
        bars->setStackingGap(0);
        bars->setPen(Qt::NoPen);
        bars->setBrush(brushFor(part, colours));
        for (int row = 0; const ChartLine& line : lines)
            bars->addData(row++ + (compares ? 0.1 : 0), line.bar.share(part).value_or(0));
        bars->moveAbove(std::exchange(before, bars));
    }
    const Sketch sketch(plot);
    for (int row = 0; const ChartLine& line : lines) {
        const int middle = layout.rectOf({row++}).center().y();
        sketch.write({layout.plot.left(), middle}, Qt::AlignLeft, line.remark, colours.quiet);
        sketch.write({plot.viewport().right() - gap(), middle}, Qt::AlignRight, line.figure, colours.quiet);
    }
}

void drawCells(QCustomPlot& plot, const ChartData& chart, const ChartLayout& layout, Spot first, const Colours& colours)
{
    const Sketch sketch(plot);
    const double radians = qDegreesToRadians(headingAngle);
    const QFont font = scaled(plot.font(), headingScale);
    const QFontMetricsF metrics(font);
    const double pitch = 0.9 * metrics.height() / std::sin(radians);
    for (int column = 0; column < layout.columns; ++column) {
        const QPoint foot(layout.rectOf({0, column}).center().x() - gap() / 2, layout.plot.top() - gap());
        const double room = std::min((foot.y() - gap() / 2.0) / std::sin(radians),
                                     (plot.viewport().right() - foot.x() - gap() - pitch / 2) / std::cos(radians));
        const ChartLine& heading = chart.columns[first.column + column];
        const QStringList lines = headingLines(heading.name.simplified(), metrics, room);
        for (double shift = -pitch * static_cast<double>(lines.size() - 1) / 2; const QString& line : lines) {
            QCPItemText* const text = sketch.write(foot + QPoint(qRound(shift), 0), Qt::AlignLeft, line, colours.text);
            text->setFont(font);
            text->setRotation(-headingAngle);
            shift += pitch;
        }
        for (int row = 0; row < layout.rows; ++row) {
            const Bar bar = chart.cell(first.row + row, first.column + column);
            const QRect cell = layout.rectOf({row, column}).adjusted(1, 1, -1, -1);
            const QColor shade = bar.total() == 0 ? colours.window : shadeFor(bar, colours);
            sketch.fill(cell, shade, "main");
            if (bar.total() != 0)
                sketch.write(cell.center() + QPoint(1, 1), Qt::AlignHCenter,
                             heading.isNegative ? "✕ " + number(bar.total()) : qt(percent(bar.share())),
                             qGray(shade.rgb()) > 135 ? lightColours().text : lightColours().surface);
        }
    }
}

void setAxes(QCustomPlot& plot, const ChartLayout& layout)
{
    plot.plotLayout()->setMinimumSize(0, 0);
    plot.axisRect()->setMinimumSize(1, 1);
    plot.axisRect()->setAutoMargins(QCP::msNone);
    plot.axisRect()->setMargins({layout.plot.left(), layout.plot.top(), plot.viewport().right() - layout.plot.right(),
                                 plot.viewport().bottom() - layout.plot.bottom()});
    plot.xAxis->setVisible(false);
    plot.yAxis->setVisible(false);
    plot.xAxis->setRange(0, 1);
    plot.yAxis->setRangeReversed(true);
    plot.yAxis->setRange(-0.5, std::max(layout.rows, 1) - 0.5);
}

void paintPicture(QPaintDevice& device, QCustomPlot& plot, const QString& title, std::optional<ChartKind> legend,
                  int top)
{
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized, device.devType() != QInternal::Image);
    painter.fillRect(QRect(0, 0, plot.width(), plot.height() + top), lightColours().surface);
    painter.QPainter::setPen(lightColours().text);
    painter.setFont(scaled(plot.font(), 1.15, true));
    const QRect heading(gap(), gap() / 2, plot.width() - 2 * gap(), legend ? top / 2 : top - gap() / 2);
    painter.drawText(heading, Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(title, Qt::ElideRight, heading.width()));
    painter.setFont(plot.font());
    if (legend)
        paintLegend(painter, heading.translated(0, top / 2 - gap() / 2), *legend, lightColours());
    painter.translate(0, top);
    plot.toPainter(&painter, plot.width(), plot.height());
}

} // namespace

ChartLayout::ChartLayout(const ChartData& chart, const QFontMetrics& metrics, QSize area)
    : rowHeight(metrics.height() + gap() * 3 / 4)
{
    const bool isMap = chart.kind == ChartKind::HeatMap;
    const int labels = std::min(widest(chart.rows, metrics, &ChartLine::name) + 2 * gap() + 2,
                                area.width() * (chart.kind == ChartKind::ByConstraint ? 55 : 35) / 100);
    // A long name takes two lines, which seldom break in the middle.
    const int longest = widest(chart.columns, metrics, &ChartLine::name);
    const double heading = std::min<double>(longest, longest * headingScale / 2 + 8 * gap());
    const int top = isMap ? std::min(qCeil(heading * std::sin(qDegreesToRadians(headingAngle))) + 2 * gap() + 2,
                                     std::min(area.height() * 2 / 5, 40 * gap()))
                          : 0;
    const int right =
        isMap ? std::min(top, area.width() / 4) : widest(chart.rows, metrics, &ChartLine::figure) + 2 * gap();
    int width = std::max(area.width() - labels - right, 1);
    rows = std::clamp((area.height() - top) / rowHeight, 0, static_cast<int>(chart.rows.size()));
    columnWidth = width;
    if (const auto count = static_cast<int>(chart.columns.size()); count != 0) {
        const int narrowest = metrics.horizontalAdvance(qt(percent(0.999))) + gap() / 2;
        columnWidth = std::clamp(width / count, narrowest, 2 * narrowest);
        columns = std::clamp(width / columnWidth, 1, count);
        width = columns * columnWidth;
    }
    plot = QRect(labels, top, width, std::max(rows, 1) * rowHeight);
}

Spot ChartLayout::spotAt(QPoint point) const
{
    point -= plot.topLeft();
    // The column labels lean to the right, so correct x for their slant.
    if (point.y() < 0)
        point.rx() += qRound((point.y() + gap()) / std::tan(qDegreesToRadians(headingAngle)));
    const int row = point.y() < 0 ? -1 : point.y() / rowHeight;
    const int column = point.x() < 0 || point.x() >= columns * columnWidth ? -1 : point.x() / columnWidth;
    return row < rows ? Spot{row, column} : Spot();
}

QRect ChartLayout::rectOf(Spot spot) const
{
    return {plot.left() + std::max(spot.column, 0) * columnWidth, plot.top() + spot.row * rowHeight, columnWidth,
            rowHeight};
}

void drawChart(QCustomPlot& plot, const ChartData& chart, const ChartLayout& layout, const ChartMarks& marks,
               const Colours& colours)
{
    plot.clearPlottables();
    plot.clearItems();
    plot.setBackground(colours.surface);
    setAxes(plot, layout);
    const Sketch sketch(plot);
    const auto lines = std::span(chart.rows).subspan(marks.first.row, layout.rows);
    for (int row = 0; row < layout.rows; ++row) {
        const QRect band(0, layout.rectOf({row}).top(), plot.viewport().width(), layout.rowHeight);
        if (const int index = marks.first.row + row; index == marks.chosen.row || index == marks.hovered.row)
            sketch.fill(band, index == marks.chosen.row ? colours.selection : colours.hover, "grid");
        sketch.write({layout.plot.left() - gap(), band.center().y()}, Qt::AlignRight,
                     shortName(lines, row, plot, layout.plot.left() - 2 * gap()), colours.text);
    }
    if (chart.kind != ChartKind::HeatMap)
        return drawBars(plot, lines, layout, colours);
    drawCells(plot, chart, layout, marks.first, colours);
    for (const Spot spot : {marks.hovered, marks.chosen}) {
        const Spot shown{spot.row - marks.first.row, spot.column - marks.first.column};
        if (shown.row >= 0 && shown.row < layout.rows && shown.column >= 0 && shown.column < layout.columns)
            sketch.fill(layout.rectOf(shown), Qt::transparent, "overlay",
                        QPen(spot == marks.chosen ? colours.text : colours.quiet, 2));
    }
}

int paintLegend(QPainter& painter, const QRect& area, ChartKind kind, const Colours& colours)
{
    int x = area.left();
    const int side = gap() * 3 / 2;
    painter.setPen(colours.quiet);
    for (const Part part : allParts) {
        Bar sample;
        sample.counts.at(static_cast<std::size_t>(part)) = 1;
        painter.fillRect(QRect(x, area.center().y() + 1 - side / 2, side, side),
                         kind == ChartKind::HeatMap ? QBrush(shadeFor(sample, colours)) : brushFor(part, colours));
        x += side + gap() / 2;
        const int width = painter.fontMetrics().horizontalAdvance(wordFor(part));
        painter.drawText(QRect(x, area.top(), width + gap(), area.height()), Qt::AlignVCenter, wordFor(part));
        x += width + gap() * 3 / 2;
    }
    return x - area.left();
}

QByteArray chartPicture(const ChartData& chart, const QString& title, PictureFormat format)
{
    constexpr int mostLines = 150;
    QCustomPlot plot;
    const int columns = std::min(static_cast<int>(chart.columns.size()), mostLines / 3);
    const int width = std::max(120 * gap(), (85 + 7 * columns) * gap());
    ChartLayout layout(chart, plot.fontMetrics(), {width, std::numeric_limits<short>::max()});
    layout.rows = std::min(layout.rows, mostLines);
    layout.plot.setHeight(layout.rows * layout.rowHeight);
    plot.resize(width, layout.plot.bottom() + gap());
    plot.setViewport(plot.rect());
    drawChart(plot, chart, layout, {}, lightColours());
    QStringList heading{title};
    if (layout.rows < std::ssize(chart.rows))
        heading << qt(Text::tr("the worst %1 of %2").with(layout.rows, chart.rows.size()));
    if (layout.columns < std::ssize(chart.columns))
        heading << qt(Text::tr("%1 of %2 constraints").with(layout.columns, chart.columns.size()));
    return plotPicture(plot, heading, chart.kind, format);
}

QByteArray plotPicture(QCustomPlot& plot, const QStringList& heading, std::optional<ChartKind> legend,
                       PictureFormat format)
{
    constexpr int scale = 2;
    const int top = (legend ? 7 : 4) * gap();
    const QSize size(plot.width(), plot.height() + top);
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    if (format == PictureFormat::Png) {
        QImage image(size * scale, QImage::Format_RGB32);
        image.setDevicePixelRatio(scale);
        paintPicture(image, plot, dotted(heading), legend, top);
        image.save(&bytes, "PNG");
    } else {
        QPdfWriter writer(&bytes);
        writer.setTitle(heading.front());
        writer.setResolution(plot.logicalDpiY());
        writer.setPageSize(QPageSize(QSizeF(size) / plot.logicalDpiY(), QPageSize::Inch, {}, QPageSize::ExactMatch));
        writer.setPageMargins({});
        paintPicture(writer, plot, dotted(heading), legend, top);
    }
    return bytes.data();
}

} // namespace ontogauge::ui
