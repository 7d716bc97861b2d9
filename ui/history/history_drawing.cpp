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
void setShareAxis(QCustomPlot& plot, const HistoryChart& chart, const Colours& colours)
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
    const int mostTicks = std::clamp(plot.viewport().height() / (8 * gap()), 2, 8);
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
    const double margin = (top - bottom) * 2.5 * gap() / std::max(plot.viewport().height() - 11 * gap(), 8 * gap());
    plot.yAxis->setRange(bottom - margin / 2, top + margin);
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
    // The first label must not reach out of the plot, nor the last into the legend.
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

/// Returns the width of the legend, which is to the right of the lines.
int drawHistoryLines(QCustomPlot& plot, const HistoryChart& chart, int marked, const Colours& colours)
{
    const QFontMetricsF metrics(plot.font());
    const int sample = 4 * gap();
    const double figureWidth = metrics.horizontalAdvance("99.9%  ");
    const double room = plot.viewport().width() * 0.36 - sample - figureWidth - 3 * gap();
    QStringList names;
    for (const HistoryChart::Line& line : chart.drawn())
        names << line.name;
    double widest = 0;
    for (std::size_t index = 0; const HistoryChart::Line& line : chart.drawn()) {
        const LineLook& look = lineLooks.at(index++);
        const QColor& colour = colours.*look.tone;
        QCPGraph* graph = plot.addGraph();
        graph->setAdaptiveSampling(false);
        graph->setPen(QPen(colour, 1.8, look.dash));
        graph->setScatterStyle(
            {look.symbol, QPen(colour, 1.5), colours.surface, gap() * (chart.steps.size() > 30 ? 0.7 : 1.0)});
        for (int step = 0; const std::optional<HistoryPoint::Count>& count : line.counts)
            graph->addData(step++, 100 * (count ? count->completeness() : Share()).value_or(qQNaN()));
        const std::optional<HistoryPoint::Count>& count = line.counts.at(marked);
        const QString name = elidedAmong(line.name, names, metrics, room);
        graph->setName(name + "  " + qt(percent(count ? count->completeness() : Share())));
        widest = std::max(widest, metrics.horizontalAdvance(name));
    }
    const int width = qCeil(widest + figureWidth) + sample + 3 * gap();
    QCPLegend& legend = *plot.legend;
    legend.setVisible(true);
    legend.setFont(plot.font());
    legend.setTextColor(colours.text);
    legend.setBrush(Qt::NoBrush);
    legend.setBorderPen(Qt::NoPen);
    legend.setIconSize(sample, qCeil(metrics.height()));
    legend.setRowSpacing(gap() / 2);
    legend.setMargins({2 * gap(), 0, 0, 0});
    QCPLayoutInset& inset = *plot.axisRect()->insetLayout();
    inset.setInsetPlacement(0, QCPLayoutInset::ipFree);
    inset.setInsetRect(0, {1, 0, 0, 0});
    return width;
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
    const int legend = drawHistoryLines(plot, chart,
                                        marks.hovered >= 0  ? marks.hovered
                                        : marks.chosen >= 0 ? marks.chosen
                                                            : last,
                                        colours);
    const QFontMetrics metrics(plot.font());
    const QMargins margins(metrics.horizontalAdvance(qt(percent(1.0))) + 3 * gap(), gap(), legend,
                           2 * metrics.height() + 2 * gap());
    plot.axisRect()->setAutoMargins(QCP::msNone);
    plot.axisRect()->setMargins(margins);
    setShareAxis(plot, chart, colours);
    setTimeAxis(plot, chart, plot.viewport().marginsRemoved(margins).width(), colours);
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
