#include "ui/history/history_drawing.h"

#include "ui/common/readable.h"
#include "ui/common/strings.h"

#include <qcustomplot.h>

namespace ontogauge::ui {
namespace {

struct LineLook {
    Tone tone;
    Qt::PenStyle dash;
    QCPScatterStyle::ScatterShape symbol;
};

constexpr std::array<LineLook, HistoryChart::mostDrawn> lineLooks{
    {{&Colours::accent, Qt::SolidLine, QCPScatterStyle::ssCircle},
     {&Colours::error, Qt::DashLine, QCPScatterStyle::ssSquare},
     {&Colours::success, Qt::DotLine, QCPScatterStyle::ssTriangle},
     {&Colours::variable, Qt::DashDotLine, QCPScatterStyle::ssDiamond},
     {&Colours::warning, Qt::SolidLine, QCPScatterStyle::ssTriangleInverted},
     {&Colours::quiet, Qt::DashLine, QCPScatterStyle::ssCross}}};

void styleHistoryAxis(QCPAxis& axis, const QSharedPointer<QCPAxisTickerText>& ticks, const Colours& colours)
{
    axis.setTicker(ticks);
    // Otherwise a hash such as 12e45 would be set as a power of ten.
    axis.setNumberFormat("f");
    axis.setTickLabelFont(axis.parentPlot()->font());
    axis.setTickLabelColor(colours.quiet);
    axis.setBasePen(colours.line);
    axis.setTickPen(colours.line);
    axis.setTickLength(0, gap() / 2);
    axis.setSubTicks(false);
    axis.grid()->setPen(colours.hover);
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

/// The axis covers the figures in round steps, so that a change of a few points can be seen.
void setShareAxis(QCustomPlot& plot, const HistoryChart& chart, int height, const Colours& colours)
{
    double low = 100;
    double high = 0;
    for (const HistoryChart::Line& line : chart.drawn()) {
        for (const std::optional<HistoryPoint::Count>& count : line.counts) {
            if (const Share share = count ? count->completeness() : Share()) {
                low = std::min(low, 100 * *share);
                high = std::max(high, 100 * *share);
            }
        }
    }
    if (low > high)
        std::swap(low, high);
    const int mostTicks = std::clamp(height / (6 * gap()), 2, 8);
    int step = 50;
    for (const int finer : {20, 10, 5, 2, 1})
        if ((high - low) / finer <= mostTicks)
            step = finer;
    const int top = std::clamp(qCeil(high / step) * step, 2 * step, 100);
    const int bottom = std::min(qFloor(low / step) * step, top - 2 * step);
    const auto ticks = QSharedPointer<QCPAxisTickerText>::create();
    for (int tick = bottom; tick <= top; tick += step)
        ticks->addTick(tick, qt(percent(tick / 100.0)));
    styleHistoryAxis(*plot.yAxis, ticks, colours);
    // The room above is for the marks of steps that have a remark.
    const double perGap = static_cast<double>(top - bottom) / std::max(height / gap() - 5, 4);
    plot.yAxis->setRange(bottom - 1.5 * perGap, top + 3.5 * perGap);
}

/// Names as many steps as fit, counting back from the working copy.
void setTimeAxis(QCustomPlot& plot, const HistoryChart& chart, int width, const Colours& colours)
{
    const QFontMetrics metrics(plot.font());
    const auto count = static_cast<int>(chart.steps.size());
    QStringList labels;
    int widest = 0;
    for (const HistoryStep& step : chart.steps) {
        const QString name = metrics.elidedText(qt(step.revision.name), Qt::ElideMiddle, 16 * gap());
        labels << name + '\n' + qt(step.revision.date);
        widest = std::max({widest, metrics.horizontalAdvance(name), metrics.horizontalAdvance(qt(step.revision.date))});
    }
    const int every = 1 + count * (widest + gap()) / std::max(width, 1);
    const auto ticks = QSharedPointer<QCPAxisTickerText>::create();
    for (int step = count - 1; step >= 0; --step)
        ticks->addTick(step, (count - 1 - step) % every == 0 ? labels[step] : QString());
    styleHistoryAxis(*plot.xAxis, ticks, colours);
    plot.xAxis->grid()->setVisible(false);
    // The first and the last label must not reach out of the plot.
    const double side = std::max(0.5, (widest / 2.0 - 3 * gap()) * count / std::max(width, 1));
    plot.xAxis->setRange(-side, count - 1 + side);
}

void shadeStep(QCustomPlot& plot, int step, const QBrush& brush)
{
    auto* band = new QCPItemRect(&plot);
    for (const auto& [corner, side] : {std::pair(band->topLeft, 0), std::pair(band->bottomRight, 1)}) {
        corner->setTypeY(QCPItemPosition::ptAxisRectRatio);
        corner->setCoords(step - 0.5 + side, side);
    }
    band->setPen(Qt::NoPen);
    band->setBrush(brush);
    band->setAntialiased(false);
    band->setLayer("background");
}

void markStep(QCustomPlot& plot, int step, const QString& sign, const QColor& colour)
{
    auto* mark = new QCPItemText(&plot);
    mark->position->setTypeY(QCPItemPosition::ptAxisRectRatio);
    mark->position->setCoords(step, 0);
    mark->setPositionAlignment(Qt::AlignHCenter | Qt::AlignTop);
    mark->setFont(plot.font());
    mark->setColor(colour);
    mark->setText(sign);
}

/// Readies the legend for this many entries, in columns of one width. Returns that width, and the legend's height.
QSize arrangeLegend(QCustomPlot& plot, std::size_t entries, const Colours& colours)
{
    const int width = plot.viewport().width() - 2 * gap();
    const int columns = std::clamp(width / (42 * gap()), entries > 3 ? 2 : 3, 3);
    const int height = QFontMetrics(plot.font()).height() + gap() / 2;
    QCPLegend& legend = *plot.legend;
    legend.setVisible(true);
    legend.setFont(plot.font());
    legend.setTextColor(colours.text);
    legend.setBrush(Qt::NoBrush);
    legend.setBorderPen(Qt::NoPen);
    legend.setIconSize(4 * gap(), height - gap() / 2);
    legend.setIconTextPadding(gap());
    legend.setRowSpacing(0);
    legend.setColumnSpacing(0);
    legend.setMargins({});
    legend.setWrap(columns);
    legend.setFillOrder(QCPLegend::foColumnsFirst);
    return {width / columns, height * ((static_cast<int>(entries) + columns - 1) / columns)};
}

void drawHistoryLines(QCustomPlot& plot, const HistoryChart& chart, int marked, int entryWidth, const Colours& colours)
{
    const QFontMetricsF metrics(plot.font());
    QStringList names;
    for (const HistoryChart::Line& line : chart.drawn())
        names << line.name;
    for (int index = 0; const HistoryChart::Line& line : chart.drawn()) {
        const LineLook& look = lineLooks.at(index);
        const QColor& colour = colours.*look.tone;
        QCPGraph* graph = plot.addGraph();
        graph->setAdaptiveSampling(false);
        graph->setPen(QPen(colour, 1.8, look.dash));
        graph->setScatterStyle(
            {look.symbol, QPen(colour, 1.5), colours.surface, gap() * (chart.steps.size() > 30 ? 0.7 : 1.0)});
        for (int step = 0; const std::optional<HistoryPoint::Count>& count : line.counts)
            graph->addData(step++, 100 * (count ? count->completeness() : Share()).value_or(qQNaN()));
        const std::optional<HistoryPoint::Count>& count = line.counts.at(marked);
        const double room = entryWidth - 6 * gap() - metrics.horizontalAdvance("  99.9%");
        graph->setName(elidedAmong(line.name, names, metrics, room) + "  " +
                       qt(percent(count ? count->completeness() : Share())));
        plot.legend->item(index++)->setMinimumSize(entryWidth, qCeil(metrics.height()) + gap() / 2);
    }
}

} // namespace

void drawHistory(QCustomPlot& plot, const HistoryChart& chart, HistoryMarks marks, const Colours& colours)
{
    plot.clearPlottables();
    plot.clearItems();
    plot.setBackground(colours.surface);
    if (chart.steps.empty())
        return;
    const int last = static_cast<int>(chart.steps.size()) - 1;
    const QSize legend = arrangeLegend(plot, chart.drawn().size(), colours);
    drawHistoryLines(plot, chart,
                     marks.hovered >= 0  ? marks.hovered
                     : marks.chosen >= 0 ? marks.chosen
                                         : last,
                     legend.width(), colours);
    const QFontMetrics metrics(plot.font());
    const QMargins margins(metrics.horizontalAdvance(qt(percent(1.0))) + 3 * gap(), legend.height() + 2 * gap(),
                           4 * gap(), 2 * metrics.height() + 2 * gap());
    plot.axisRect()->setAutoMargins(QCP::msNone);
    plot.axisRect()->setMargins(margins);
    // The legend is above the lines, and its place is given as a share of their area.
    const QRectF area(QPoint(margins.left(), margins.top()),
                      plot.viewport().marginsRemoved(margins).size().expandedTo({1, 1}));
    plot.axisRect()->insetLayout()->setMargins({});
    plot.axisRect()->insetLayout()->setInsetPlacement(0, QCPLayoutInset::ipFree);
    plot.axisRect()->insetLayout()->setInsetRect(
        0, {(gap() - area.left()) / area.width(), (gap() - area.top()) / area.height(), 0, 0});
    setShareAxis(plot, chart, qRound(area.height()), colours);
    setTimeAxis(plot, chart, qRound(area.width()), colours);
    for (int step = 0; step <= last; ++step) {
        if (step == marks.chosen || step == marks.hovered)
            shadeStep(plot, step, step == marks.chosen ? colours.selection : colours.hover);
        const std::shared_ptr<const HistoryPoint>& point = chart.steps[step].point;
        if (!point) {
            markStep(plot, step, "…", colours.quiet);
        } else if (!point->gap.empty()) {
            shadeStep(plot, step, QBrush(colours.line, Qt::BDiagPattern));
            markStep(plot, step, "✕", colours.error);
        } else if (!point->caveats.empty()) {
            markStep(plot, step, "⚠", colours.warning);
        }
    }
}

QByteArray historyPicture(const HistoryChart& chart, const QStringList& heading, PictureFormat format)
{
    QCustomPlot plot;
    plot.resize(140 * gap(), 56 * gap());
    plot.setViewport(plot.rect());
    drawHistory(plot, chart, {}, lightColours());
    return plotPicture(plot, heading, std::nullopt, format);
}

} // namespace ontogauge::ui
