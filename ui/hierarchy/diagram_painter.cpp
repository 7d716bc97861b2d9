#include "ui/hierarchy/diagram_painter.h"

#include "ui/common/readable.h"
#include "ui/common/strings.h"

#include <QPainter>
#include <QPainterPath>

namespace ontogauge::ui {
namespace {

QColor blended(const QColor& ground, const QColor& tint, float share)
{
    const auto mix = [share](float a, float b) { return a + (b - a) * share; };
    return QColor::fromRgbF(mix(ground.redF(), tint.redF()), mix(ground.greenF(), tint.greenF()),
                            mix(ground.blueF(), tint.blueF()));
}

class DiagramPainter {
public:
    DiagramPainter(QPainter& painter, const DiagramLayout& layout, const Colours& colours)
        : m_painter(painter), m_layout(layout), m_colours(colours), m_unit(layout.unit)
    {
    }

    void frame(const DiagramFrame& frame, bool takesDrop)
    {
        using Kind = SiblingFrame::Kind;
        const Kind kind = frame.content->kind;
        const bool breaks = frame.content->breaks;
        const bool excludes = kind == Kind::Partition || kind == Kind::Exclusive;
        const QColor ink = breaks ? m_colours.error : excludes ? m_colours.accent : m_colours.quiet;
        m_painter.setBrush(takesDrop  ? m_colours.selection
                           : breaks   ? blended(m_colours.surface, m_colours.errorGround, 0.7F)
                           : excludes ? blended(m_colours.surface, m_colours.selection, 0.4F)
                                      : m_colours.window);
        m_painter.setPen(takesDrop                 ? pen(m_colours.accent, 3)
                         : breaks                  ? pen(ink, 1.2, Qt::DashLine)
                         : kind == Kind::Inferred  ? pen(m_colours.warning, 1, Qt::DotLine)
                         : kind == Kind::Partition ? pen(ink, 2)
                         : excludes                ? pen(blended(m_colours.surface, ink, 0.7F), 1)
                                                   : pen(m_colours.line, 1));
        m_painter.drawRoundedRect(frame.rect, m_unit, m_unit);
        text(frame.caption, m_layout.captionFont, ink,
             {frame.rect.left() + 1.1 * m_unit, frame.rect.top(), frame.rect.width(), rowHeight()});
    }

    /// Draws the line from the parent's box to the caption of one of its frames.
    void link(const DiagramFrame& frame, const QRectF& area)
    {
        const QRectF& owner = m_layout.boxes[frame.owner].rect;
        const QPointF from(owner.right(), owner.center().y());
        const QPointF to(frame.rect.left(), frame.rect.top() + rowHeight() / 2);
        if (!QRectF(from, to).adjusted(-m_unit, -m_unit, m_unit, m_unit).intersects(area))
            return;
        const double trunk = frame.trunk;
        const double bend = std::min(0.8 * m_unit, to.y() - from.y());
        QPainterPath path(from);
        if (bend > 1) {
            path.lineTo(trunk, from.y());
            path.lineTo(trunk, to.y() - bend);
            path.quadTo(trunk, to.y(), trunk + bend, to.y());
        }
        path.lineTo(to);
        if (!frame.content->breaks)
            return m_painter.strokePath(path, pen(blended(m_colours.surface, m_colours.quiet, 0.7F), 1.3));
        m_painter.strokePath(path, pen(m_colours.error, 1.8, Qt::DashLine));
        const QPointF middle = to - QPointF(1.6 * m_unit, 0);
        const double arm = 0.33 * m_unit;
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(m_colours.error);
        m_painter.drawEllipse(middle, 0.9 * m_unit, 0.9 * m_unit);
        m_painter.setPen(pen(m_colours.surface, 1.6));
        m_painter.drawLine(middle + QPointF(-arm, -arm), middle + QPointF(arm, arm));
        m_painter.drawLine(middle + QPointF(-arm, arm), middle + QPointF(arm, -arm));
    }

    void box(const DiagramBox& box, bool selected, bool focused)
    {
        const bool isTop = box.parent == noTerm;
        const double radius = 0.6 * m_unit;
        m_painter.setBrush(selected ? m_colours.selection : m_colours.surface);
        m_painter.setPen(selected ? pen(m_colours.accent, 2)
                         : isTop  ? pen(m_colours.quiet, 1.3)
                                  : pen(blended(m_colours.line, m_colours.quiet, 0.2F), 1));
        m_painter.drawRoundedRect(box.rect, radius, radius);
        if (focused) {
            m_painter.setBrush(Qt::NoBrush);
            m_painter.setPen(pen(m_colours.text, 1, Qt::DotLine));
            m_painter.drawRoundedRect(box.rect.adjusted(2.5, 2.5, -2.5, -2.5), radius / 2, radius / 2);
        }
        const double padding = diagram_metrics::padding * m_unit;
        QRectF room = box.rect.adjusted(padding, 0, -padding - box.toggle.width(), 0);
        if (box.breaks)
            warning(takeMark(room));
        if (box.unsatisfiable)
            emptySet(takeMark(room));
        text(m_layout.nameOf(box.node), isTop ? m_layout.boldFont : m_layout.font,
             box.unsatisfiable ? m_colours.error : m_colours.text, room,
             box.frame == noShape ? QStringList() : neighboursOf(box));
        if (!box.toggle.isEmpty())
            toggle(box);
    }

private:
    [[nodiscard]] double rowHeight() const { return diagram_metrics::boxHeight * m_unit; }

    /// The names of the boxes before and after it in its frame.
    [[nodiscard]] QStringList neighboursOf(const DiagramBox& box) const
    {
        const std::vector<TermId>& members = m_layout.frames[box.frame].content->members;
        return {m_layout.nameOf(members[box.position == 0 ? 0 : box.position - 1]),
                m_layout.nameOf(members[std::min(box.position + 1, members.size() - 1)])};
    }

    [[nodiscard]] QPen pen(const QColor& colour, double width, Qt::PenStyle style = Qt::SolidLine) const
    {
        return {colour, width * m_unit / 8, style, style == Qt::SolidLine ? Qt::RoundCap : Qt::FlatCap, Qt::RoundJoin};
    }

    void text(const QString& words, const QFont& font, const QColor& colour, const QRectF& room,
              const QStringList& neighbours = {})
    {
        // Text this small cannot be read, and thousands of names would be slow to draw.
        if (m_painter.worldTransform().m11() * font.pixelSize() < 3)
            return;
        const QFontMetricsF metrics(font);
        m_painter.setFont(font);
        m_painter.setPen(colour);
        m_painter.drawText(QPointF(room.left(), room.center().y() + (metrics.ascent() - metrics.descent()) / 2),
                           elidedAmong(words, neighbours, metrics, room.width()));
    }

    /// Reserves space for a mark at the left of `room`, which shrinks, and returns the mark's centre.
    QPointF takeMark(QRectF& room) const
    {
        const QPointF middle(room.left() + 0.7 * m_unit, room.center().y());
        room.setLeft(room.left() + diagram_metrics::markWidth * m_unit);
        return middle;
    }

    void warning(QPointF middle, double size = 1)
    {
        const auto at = [&](double x, double y) { return middle + QPointF(x, y) * m_unit * size; };
        m_painter.setPen(pen(m_colours.error, 1.2));
        m_painter.setBrush(m_colours.error);
        m_painter.drawPolygon(QPolygonF({at(0, -0.65), at(0.7, 0.6), at(-0.7, 0.6)}));
        m_painter.setPen(pen(m_colours.surface, 1.3 * size));
        m_painter.drawLine(at(0, -0.2), at(0, 0.1));
        m_painter.drawLine(at(0, 0.39), at(0, 0.4));
    }

    void emptySet(QPointF middle)
    {
        const QPointF slash(0.65 * m_unit, -0.65 * m_unit);
        m_painter.setPen(pen(m_colours.error, 1.3));
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawEllipse(middle, 0.6 * m_unit, 0.6 * m_unit);
        m_painter.drawLine(middle - slash, middle + slash);
    }

    void toggle(const DiagramBox& box)
    {
        m_painter.setPen(pen(m_colours.line, 1));
        m_painter.drawLine(box.toggle.topLeft() + QPointF(0, 0.6 * m_unit),
                           box.toggle.bottomLeft() - QPointF(0, 0.6 * m_unit));
        if (box.faultBelow && !box.open)
            warning(box.rect.topRight() + QPointF(-0.35, 0.3) * m_unit, 0.8);
        text(number(box.children), m_layout.font, m_colours.quiet, box.toggle.adjusted(0.7 * m_unit, 0, 0, 0));
        const QPointF middle(box.toggle.right() - 1.1 * m_unit, box.toggle.center().y());
        const QPointF tip((box.open ? -0.2 : 0.2) * m_unit, 0);
        const QPointF down(0, 0.42 * m_unit);
        m_painter.setPen(pen(m_colours.quiet, 1.4));
        m_painter.drawPolyline(QPolygonF({middle - tip - down, middle + tip, middle - tip + down}));
    }

    QPainter& m_painter;
    const DiagramLayout& m_layout;
    const Colours& m_colours;
    double m_unit;
};

} // namespace

void paintDiagram(QPainter& painter, const DiagramLayout& layout, const QRectF& area, const Colours& colours,
                  const DiagramHighlights& highlights)
{
    painter.setRenderHint(QPainter::Antialiasing);
    DiagramPainter paint(painter, layout, colours);
    const QRectF near = area.adjusted(-layout.unit, -layout.unit, layout.unit, layout.unit);
    for (ShapeId id = 0; id < layout.frames.size(); ++id)
        if (layout.frames[id].rect.intersects(near))
            paint.frame(layout.frames[id], id == highlights.dropFrame);
    // Links share a trunk line. Draw the broken ones first, so that the sound ones cover them there.
    for (const bool broken : {true, false})
        for (const DiagramFrame& frame : layout.frames)
            if (frame.content->breaks == broken)
                paint.link(frame, near);
    for (ShapeId id = 0; id < layout.boxes.size(); ++id) {
        const DiagramBox& box = layout.boxes[id];
        if (!box.rect.intersects(near))
            continue;
        painter.setOpacity(id < highlights.faded.size() && highlights.faded[id] ? 0.3 : 1);
        paint.box(box, highlights.selected.contains(box.link()), id == highlights.focus);
    }
    painter.setOpacity(1);
}

} // namespace ontogauge::ui
