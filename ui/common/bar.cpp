#include "ui/common/bar.h"

#include "ui/common/strings.h"

#include <QPainter>

namespace ontogauge::ui {

Bar::Bar(std::uint32_t whole, const Tally& tally)
{
    if (tally.checked != 0)
        counts = {whole - tally.violating, tally.inferredOnly, tally.violating - tally.inferredOnly};
}

QString Bar::text() const
{
    if (total() == 0)
        return qt(Text::tr("no constraint applies"));
    return qt(Text::tr("%1 complete, %2 only implied, %3 incomplete"))
        .arg(number(counts[0]), number(counts[1]), number(counts[2]));
}

QString wordFor(Part part)
{
    return qt(part == Part::Complete  ? Text::tr("complete")
              : part == Part::Implied ? Text::tr("only implied")
                                      : Text::tr("incomplete"));
}

QBrush brushFor(Part part, const Colours& colours)
{
    if (part == Part::Complete)
        return colours.complete;
    constexpr int side = 6;
    QImage tile(side, side, QImage::Format_RGB32);
    tile.fill(part == Part::Implied ? colours.implied : colours.incomplete);
    QPainter painter(&tile);
    painter.setRenderHint(QPainter::Antialiasing);
    if (part == Part::Implied) {
        painter.setPen(QPen(colours.implied.darker(130), 1.2));
        for (const int shift : {-side, 0, side})
            painter.drawLine(shift - 1, side + 1, shift + side + 1, -1);
    } else {
        for (const double at : {1.0, 1.0 + side / 2.0})
            painter.fillRect(QRectF(at, at, 1.2, 1.2), colours.incomplete.lighter(165));
    }
    painter.end();
    return tile;
}

void paintBar(QPainter& painter, const QRectF& rect, const Bar& bar)
{
    double left = rect.left();
    for (const Part part : allParts) {
        const double width = rect.width() * bar.share(part).value_or(0);
        if (width > 0)
            painter.fillRect(QRectF(left, rect.top(), width, rect.height()), brushFor(part, colours()));
        left += width;
    }
}

} // namespace ontogauge::ui
