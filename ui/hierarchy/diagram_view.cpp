#include "ui/hierarchy/diagram_view.h"

#include "ui/common/strings.h"

#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace ontogauge::ui {
namespace {

/// The term of another diagram that has the same name; `noTerm` if it has none.
TermId counterpart(TermId node, const Diagram& from, const Diagram& to)
{
    if (node == noTerm)
        return noTerm;
    const TermTable& old = from.review->graph().terms();
    const TermTable& terms = to.review->graph().terms();
    return old.isBlank(node) ? terms.findBlank(old.text(node)) : terms.findIri(old.text(node));
}

std::uint64_t linkCounterpart(std::uint64_t link, const Diagram& from, const Diagram& to)
{
    return pack(counterpart(static_cast<TermId>(link >> 32U), from, to),
                counterpart(static_cast<TermId>(link), from, to));
}

} // namespace

DiagramView::DiagramView()
{
    setObjectName("diagram");
    setAccessibleName(tr("Hierarchy diagram"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setAcceptDrops(true);
    setStyleSheet("QAbstractScrollArea::corner { border: none; background: transparent; }");
    // The layout depends on the viewport's width, so a scroll bar that came and went could cause a layout loop.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setEnabled(false);
}

void DiagramView::setDiagram(std::shared_ptr<const Diagram> diagram, TermId top)
{
    endDrag();
    const std::shared_ptr<const Diagram> old = m_layout.diagram;
    const bool sameView = old && diagram && old->isOfClasses() == diagram->isOfClasses() &&
                          old->links == diagram->links && counterpart(m_top, *old, *diagram) == top;
    std::uint64_t current = pack(noTerm, noTerm);
    ShapeId wasInFrame = noShape;
    if (sameView) {
        if (const DiagramBox* box = currentBox()) {
            current = linkCounterpart(box->link(), *old, *diagram);
            wasInFrame = box->frame;
        }
        carryOver(*diagram);
    } else {
        m_unfolding.chosen.clear();
        m_highlights = {};
    }
    m_layout = {};
    m_layout.diagram = std::move(diagram);
    m_top = top;
    m_current = noShape;
    arrange();
    m_current = m_rangeStart = m_layout.find(current);
    selectWhere([this](const DiagramBox& box) { return m_highlights.selected.contains(box.link()); });
    if (!sameView) {
        enlargeIfSmall();
        horizontalScrollBar()->setValue(0);
        verticalScrollBar()->setValue(0);
    } else if (m_current != noShape && currentBox()->frame != wasInFrame) {
        reveal(currentBox()->rect);
    }
}

void DiagramView::carryOver(const Diagram& to)
{
    IdMap<std::uint64_t, bool> chosen;
    for (const auto& [link, open] : m_unfolding.chosen)
        chosen[linkCounterpart(link, *m_layout.diagram, to)] = open;
    m_unfolding.chosen = std::move(chosen);
    IdSet<std::uint64_t> selected;
    for (const std::uint64_t link : m_highlights.selected)
        selected.insert(linkCounterpart(link, *m_layout.diagram, to));
    m_highlights.selected = std::move(selected);
}

void DiagramView::arrange()
{
    const std::uint64_t current = m_current == noShape ? pack(noTerm, noTerm) : currentBox()->link();
    if (m_layout.diagram)
        m_layout = DiagramLayout(m_layout.diagram, m_top, m_unfolding, font(), viewport()->width());
    if (m_current >= m_layout.boxes.size() || currentBox()->link() != current)
        m_current = m_layout.find(current);
    m_rangeStart = m_current;
    // An automatic enlargement lasts only while the whole diagram fits in the view.
    if (fittingZoom() < m_zoom)
        enlargeIfSmall();
    markMatches();
    fitScrollBars();
}

void DiagramView::fitScrollBars()
{
    const QSize room = viewport()->size();
    const QSize beyond = (m_layout.size * m_zoom).toSize() - room;
    const auto fit = [](QScrollBar* bar, int most, int page) {
        bar->setRange(0, std::max(0, most));
        bar->setPageStep(page);
        bar->setSingleStep(3 * gap());
        bar->setEnabled(most > 0);
    };
    fit(verticalScrollBar(), beyond.height(), room.height());
    fit(horizontalScrollBar(), beyond.width(), room.width());
    viewport()->update();
}

QRect DiagramView::placeOf(const QRectF& rect) const
{
    return QRectF(rect.topLeft() * m_zoom, rect.size() * m_zoom)
        .toRect()
        .translated(-horizontalScrollBar()->value(), -verticalScrollBar()->value());
}

QPointF DiagramView::toDiagram(QPointF inViewport) const
{
    return (inViewport + QPointF(horizontalScrollBar()->value(), verticalScrollBar()->value())) / m_zoom;
}

void DiagramView::reveal(const QRectF& rect)
{
    const int margin = 2 * gap();
    const QRect place = placeOf(rect).adjusted(-margin, -2 * margin, margin, margin);
    // If the rectangle is larger than the viewport, show its top left.
    const auto scroll = [](QScrollBar* bar, int start, int end, int room) {
        bar->setValue(bar->value() + std::min(start, std::max(0, end - room)));
    };
    scroll(horizontalScrollBar(), place.left(), place.right(), viewport()->width());
    scroll(verticalScrollBar(), place.top(), place.bottom(), viewport()->height());
}

const DiagramBox* DiagramView::currentBox() const
{
    return m_current == noShape ? nullptr : &m_layout.boxes[m_current];
}

SiblingRepair DiagramView::repairOfSelection(SiblingRepair::Kind kind) const
{
    SiblingRepair repair{kind, noTerm};
    IdSet<TermId> seen;
    for (const DiagramBox& box : m_layout.boxes) {
        if (m_highlights.selected.contains(box.link()) && seen.insert(box.node).second) {
            repair.parent = box.parent;
            repair.members.push_back(box.node);
        }
    }
    return repair;
}

void DiagramView::selectWhere(const std::function<bool(const DiagramBox&)>& wanted)
{
    IdSet<std::uint64_t> selected;
    for (const DiagramBox& box : m_layout.boxes)
        if (wanted(box))
            selected.insert(box.link());
    m_highlights.selected = std::move(selected);
    setAccessibleDescription(m_current == noShape ? QString() : m_layout.describe(*currentBox()));
    viewport()->update();
    emit selectionChanged();
}

void DiagramView::moveTo(ShapeId box, Selecting how)
{
    const DiagramBox& target = m_layout.boxes[box];
    m_current = box;
    if (how != Selecting::Range || m_rangeStart == noShape || m_layout.boxes[m_rangeStart].above != target.above)
        m_rangeStart = box;
    const DiagramBox* first = &m_layout.boxes[std::min(box, m_rangeStart)];
    const DiagramBox* last = &m_layout.boxes[std::max(box, m_rangeStart)];
    selectWhere([&](const DiagramBox& other) {
        const bool selected = m_highlights.selected.contains(other.link());
        if (how == Selecting::Toggle)
            return other.parent == target.parent && selected != (other.node == target.node);
        return how == Selecting::Keep ? selected : other.above == target.above && &other >= first && &other <= last;
    });
    emit visited(target.node);
}

void DiagramView::setOpen(ShapeId box, bool open)
{
    const std::uint64_t link = m_layout.boxes[box].link();
    m_unfolding.chosen[link] = open;
    arrange();
    selectWhere([this](const DiagramBox& other) { return m_highlights.selected.contains(other.link()); });
    const ShapeId now = m_layout.find(link);
    if (now == noShape)
        return;
    QRectF shown = m_layout.boxes[now].rect;
    for (const DiagramFrame& frame : m_layout.frames)
        if (frame.owner == now)
            shown |= frame.rect;
    reveal(shown);
}

void DiagramView::openCurrent()
{
    if (m_current != noShape)
        m_unfolding.chosen[currentBox()->link()] = true;
    arrange();
}

void DiagramView::showAllLevels(bool all)
{
    m_unfolding = {all};
    arrange();
    selectWhere([this](const DiagramBox& box) { return m_highlights.selected.contains(box.link()); });
}

void DiagramView::markMatches()
{
    m_highlights.faded.clear();
    if (const Query query(m_sought); !query.isEmpty())
        for (const DiagramBox& box : m_layout.boxes)
            m_highlights.faded.push_back(!query.matches(Query::fold(m_layout.nameOf(box.node))));
    viewport()->update();
}

void DiagramView::find(const QString& words)
{
    m_sought = words;
    markMatches();
    const auto first = std::find(m_highlights.faded.begin(), m_highlights.faded.end(), false);
    if (first != m_highlights.faded.end())
        reveal(m_layout.boxes[static_cast<ShapeId>(first - m_highlights.faded.begin())].rect);
}

void DiagramView::findNext()
{
    const ShapeId count = size32(m_highlights.faded);
    const ShapeId start = m_current == noShape ? 0 : m_current + 1;
    for (ShapeId step = 0; step < count; ++step) {
        if (const ShapeId box = (start + step) % count; !m_highlights.faded[box]) {
            reveal(m_layout.boxes[box].rect);
            return moveTo(box, Selecting::Only);
        }
    }
}

void DiagramView::goToNextFault()
{
    // From the current box to the end, and then from the top.
    for (const ShapeId start : {m_current == noShape ? 0 : m_current, 0U}) {
        for (ShapeId id = start; id < m_layout.boxes.size(); ++id) {
            const DiagramBox box = m_layout.boxes[id];
            if (box.breaks && (id != start || start == 0)) {
                reveal(box.rect);
                return moveTo(id, Selecting::Only);
            }
            if (box.faultBelow && !box.open && !m_unfolding.chosen[box.link()]) {
                m_unfolding.chosen[box.link()] = true;
                arrange();
            }
        }
    }
}

void DiagramView::setZoom(double zoom)
{
    const bool seen = m_current != noShape && viewport()->rect().contains(placeOf(currentBox()->rect));
    zoomAround(zoom, seen ? placeOf(currentBox()->rect).center() : QPoint());
}

void DiagramView::zoomAround(double zoom, QPointF fixed)
{
    m_zoomIsUsers = true;
    const QPointF held = toDiagram(fixed);
    m_zoom = std::clamp(zoom, 0.05, 4.0);
    fitScrollBars();
    const QPoint scroll = (held * m_zoom - fixed).toPoint();
    horizontalScrollBar()->setValue(scroll.x());
    verticalScrollBar()->setValue(scroll.y());
    emit zoomChanged();
}

double DiagramView::fittingZoom() const
{
    const QSizeF room = maximumViewportSize();
    constexpr double largest = 1.4;
    return m_layout.diagram
               ? std::min({room.width() / m_layout.size.width(), room.height() / m_layout.size.height(), largest})
               : 1;
}

void DiagramView::zoomToFit()
{
    zoomAround(fittingZoom(), {});
}

void DiagramView::enlargeIfSmall()
{
    if (m_zoomIsUsers)
        return;
    m_zoom = std::max(1.0, std::floor(fittingZoom() * 10) / 10);
    fitScrollBars();
    emit zoomChanged();
}

void DiagramView::resizeEvent(QResizeEvent* event)
{
    if (event->size().width() == event->oldSize().width())
        return fitScrollBars();
    arrange();
    enlargeIfSmall();
}

void DiagramView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colours().surface);
    if (!m_layout.diagram)
        return;
    m_highlights.focus = hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange) ? m_current : noShape;
    painter.translate(-horizontalScrollBar()->value(), -verticalScrollBar()->value());
    painter.scale(m_zoom, m_zoom);
    paintDiagram(painter, m_layout, {toDiagram({}), QSizeF(viewport()->size()) / m_zoom}, colours(), m_highlights);
    if (m_gesture != Gesture::Dragging)
        return;
    const QString names = m_dragged.size() == 1
                              ? m_layout.nameOf(m_dragged.front())
                              : qt(Text::tr("%Ln {sibling|siblings}", nullptr, std::ssize(m_dragged)));
    const QRectF label(m_pointer + QPoint(gap(), gap()),
                       QSizeF(fontMetrics().horizontalAdvance(names) + 2 * gap(), 3 * gap()));
    painter.resetTransform();
    painter.setPen(Qt::NoPen);
    painter.setBrush(m_highlights.dropFrame == noShape ? colours().quiet : colours().accent);
    painter.drawRoundedRect(label, gap() / 2.0, gap() / 2.0);
    painter.setFont(font());
    painter.setPen(colours().surface);
    painter.drawText(label, Qt::AlignCenter, names);
}

bool DiagramView::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::FontChange)
        arrange();
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto& help = *static_cast<QHelpEvent*>(event);
    QString text;
    if (const ShapeId id = m_layout.boxAt(toDiagram(help.pos())); id != noShape) {
        const DiagramBox& box = m_layout.boxes[id];
        text = m_layout.describe(box) + '\n' + qt(m_layout.diagram->review->graph().terms().id(box.node));
    } else if (const ShapeId frame = m_layout.frameAt(toDiagram(help.pos())); frame != noShape) {
        text = m_layout.describe(m_layout.frames[frame]);
    }
    QToolTip::showText(help.globalPos(), text.isEmpty() ? text : plainTip(text), viewport());
    return true;
}

} // namespace ontogauge::ui
