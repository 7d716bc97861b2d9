#include "ui/hierarchy/diagram_export.h"

#include "ui/common/strings.h"
#include "ui/hierarchy/diagram_painter.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>
#include <QSvgGenerator>

#include <ostream>

namespace ontogauge::ui {
namespace {

void paintWhole(QPaintDevice& device, const DiagramLayout& layout, int scale)
{
    const QRectF area(QPointF(), layout.size.toSize());
    QPainter painter(&device);
    painter.scale(scale, scale);
    painter.fillRect(area, lightColours().surface);
    paintDiagram(painter, layout, area, lightColours());
}

} // namespace

void writeDiagramSvg(const DiagramLayout& layout, std::ostream& out)
{
    QBuffer buffer;
    QSvgGenerator picture;
    picture.setOutputDevice(&buffer);
    picture.setResolution(96);
    picture.setSize(layout.size.toSize());
    picture.setViewBox(QRect(QPoint(), layout.size.toSize()));
    picture.setTitle(qt(Text::tr("Hierarchy")));
    picture.setDescription(qt(Text::tr("Drawn by Ontogauge")));
    paintWhole(picture, layout, 1);
    out.write(buffer.data().constData(), buffer.data().size());
}

void writeDiagramPng(const DiagramLayout& layout, std::ostream& out)
{
    const auto fits = [&](int scale) {
        constexpr double longestSide = 32'000;
        constexpr double mostPixels = 64e6;
        const QSizeF size = layout.size * scale;
        return std::max(size.width(), size.height()) <= longestSide && size.width() * size.height() <= mostPixels;
    };
    const int scale = fits(2) ? 2 : 1;
    QImage image = fits(scale) ? QImage(layout.size.toSize() * scale, QImage::Format_RGB32) : QImage();
    if (image.isNull())
        throw InputError(
            Text::tr("The diagram is too large for a PNG file. Export it as SVG, or show less of it.").str());
    paintWhole(image, layout, scale);
    QBuffer buffer;
    if (!image.save(&buffer, "PNG"))
        throw InputError(Text::tr("The picture could not be encoded as PNG.").str());
    out.write(buffer.data().constData(), buffer.data().size());
}

} // namespace ontogauge::ui
