#include "ui/common/class_drag.h"
#include "ui/common/strings.h"
#include "ui/hierarchy/diagram_view.h"

#include <QApplication>
#include <QMimeData>
#include <QMouseEvent>
#include <QScrollBar>

#include <cmath>

namespace ontogauge::ui {

void DiagramView::wheelEvent(QWheelEvent* event)
{
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomAround(m_zoom * std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
    else
        QAbstractScrollArea::wheelEvent(event);
}

/// Returns the current box's nearest sibling in a direction; for left and right, only within the same row.
ShapeId DiagramView::neighbour(QPoint direction) const
{
    const DiagramBox& from = *currentBox();
    ShapeId best = noShape;
    std::pair<double, double> least;
    for (ShapeId id = 0; id < m_layout.boxes.size(); ++id) {
        const QPointF step = m_layout.boxes[id].rect.topLeft() - from.rect.topLeft();
        const std::pair distance(QPointF::dotProduct(step, direction),
                                 std::abs(direction.x() == 0 ? step.x() : step.y()));
        if (m_layout.boxes[id].above == from.above && distance.first > 1 &&
            (direction.x() == 0 || distance.second < 1) && (best == noShape || distance < least)) {
            best = id;
            least = distance;
        }
    }
    return best;
}

/// Returns the box that a key moves to, expanding the current box if necessary; `noShape` if there is none.
ShapeId DiagramView::stepFor(int key)
{
    if (m_current == noShape || key == Qt::Key_Home)
        return 0;
    if (key == Qt::Key_Up || key == Qt::Key_Down)
        return m_current == 0 && m_layout.boxes.size() > 1 ? 1 : neighbour({0, key == Qt::Key_Up ? -1 : 1});
    if (const ShapeId beside = neighbour({key == Qt::Key_Left ? -1 : 1, 0}); beside != noShape)
        return beside;
    if (key == Qt::Key_Left)
        return currentBox()->above;
    if (currentBox()->children != 0 && !currentBox()->open)
        setOpen(m_current, true);
    // A link that is drawn twice is expanded at only one of its boxes, so look for children by link.
    const auto child = std::ranges::find_if(m_layout.boxes, [this](const DiagramBox& box) {
        return box.above != noShape && m_layout.boxes[box.above].link() == currentBox()->link();
    });
    return child == m_layout.boxes.end() ? noShape : static_cast<ShapeId>(child - m_layout.boxes.begin());
}

void DiagramView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const bool control = event->modifiers().testFlag(Qt::ControlModifier);
    if (!m_layout.diagram)
        return QAbstractScrollArea::keyPressEvent(event);
    window()->setAttribute(Qt::WA_KeyboardFocusChange);
    if (key == Qt::Key_Escape && m_gesture == Gesture::Dragging)
        return endDrag();
    if (key == Qt::Key_Home || (key >= Qt::Key_Left && key <= Qt::Key_Down)) {
        if (const ShapeId box = stepFor(key); box != noShape) {
            reveal(m_layout.boxes[box].rect);
            const bool shift = event->modifiers().testFlag(Qt::ShiftModifier);
            moveTo(box, shift ? Selecting::Range : control ? Selecting::Keep : Selecting::Only);
        }
        return;
    }
    if (m_current == noShape)
        return QAbstractScrollArea::keyPressEvent(event);
    const DiagramBox current = *currentBox();
    if (event->matches(QKeySequence::SelectAll))
        selectWhere([&](const DiagramBox& box) { return box.above == current.above; });
    else if (key == Qt::Key_Escape)
        selectWhere([](const DiagramBox&) { return false; });
    else if (key == Qt::Key_Space)
        moveTo(m_current, Selecting::Toggle);
    else if (key == Qt::Key_Plus || key == Qt::Key_Minus)
        setOpen(m_current, key == Qt::Key_Plus);
    else if (key == Qt::Key_Return || key == Qt::Key_Enter)
        emit entered(current.node);
    else
        QAbstractScrollArea::keyPressEvent(event);
}

void DiagramView::mousePressEvent(QMouseEvent* event)
{
    endDrag();
    m_pointer = event->pos();
    const QPointF point = toDiagram(event->position());
    const ShapeId id = m_layout.boxAt(point);
    const bool left = event->button() == Qt::LeftButton;
    if (id == noShape || event->button() == Qt::MiddleButton) {
        m_gesture = left ? Gesture::OnGround : event->button() == Qt::MiddleButton ? Gesture::Panning : Gesture::None;
        return;
    }
    const DiagramBox& box = m_layout.boxes[id];
    if (left && event->modifiers().testFlag(Qt::ShiftModifier))
        return moveTo(id, Selecting::Range);
    if (left && event->modifiers().testFlag(Qt::ControlModifier))
        return moveTo(id, Selecting::Toggle);
    if (left && box.toggle.contains(point))
        return setOpen(id, !box.open);
    // Other boxes stay selected until the button is released, so that they can be dragged along.
    moveTo(id, m_highlights.selected.contains(box.link()) ? Selecting::Keep : Selecting::Only);
    m_gesture = left ? Gesture::OnBox : Gesture::None;
}

void DiagramView::mouseMoveEvent(QMouseEvent* event)
{
    const QPoint moved = event->pos() - m_pointer;
    if (moved.manhattanLength() >= QApplication::startDragDistance()) {
        if (m_gesture == Gesture::OnGround)
            m_gesture = Gesture::Panning;
        if (m_gesture == Gesture::OnBox && m_current != noShape && currentBox()->node != Diagram::top) {
            m_gesture = Gesture::Dragging;
            m_dragged = repairOfSelection(SiblingRepair::Kind::Partition).members;
        }
    }
    if (m_gesture != Gesture::Panning && m_gesture != Gesture::Dragging)
        return;
    m_pointer = event->pos();
    // A drag that leaves the view scrolls towards the pointer.
    const QPoint inside(std::clamp(m_pointer.x(), 0, viewport()->width()),
                        std::clamp(m_pointer.y(), 0, viewport()->height()));
    const QPoint scroll = m_gesture == Gesture::Panning ? -moved : m_pointer - inside;
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + scroll.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() + scroll.y());
    viewport()->setCursor(Qt::ClosedHandCursor);
    if (m_gesture == Gesture::Dragging)
        aimAt(m_pointer);
}

void DiagramView::mouseReleaseEvent(QMouseEvent* event)
{
    const Gesture gesture = m_gesture;
    const std::optional<SiblingRepair> repair = gesture == Gesture::Dragging ? aimAt(event->pos()) : std::nullopt;
    endDrag();
    if (repair)
        emit dropped(*repair);
    if (gesture == Gesture::OnBox && m_current != noShape)
        moveTo(m_current, Selecting::Only);
    if (gesture != Gesture::OnGround)
        return;
    const ShapeId frame = m_layout.frameAt(toDiagram(event->position()));
    const TermId parent = frame == noShape ? noTerm : m_layout.boxes[m_layout.frames[frame].owner].node;
    const bool adds = event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier);
    const auto first = std::ranges::find(m_layout.boxes, frame, &DiagramBox::frame);
    m_current = m_rangeStart = frame == noShape ? noShape : static_cast<ShapeId>(first - m_layout.boxes.begin());
    selectWhere([&](const DiagramBox& box) {
        return frame != noShape &&
               (box.frame == frame || (adds && box.parent == parent && m_highlights.selected.contains(box.link())));
    });
}

void DiagramView::mouseDoubleClickEvent(QMouseEvent* event)
{
    const QPointF point = toDiagram(event->position());
    const ShapeId id = m_layout.boxAt(point);
    if (id == noShape || event->button() != Qt::LeftButton || event->modifiers() != Qt::NoModifier ||
        m_layout.boxes[id].toggle.contains(point))
        mousePressEvent(event);
    else
        emit entered(m_layout.boxes[id].node);
}

std::optional<SiblingRepair> DiagramView::aimAt(QPoint point)
{
    const ShapeId id = viewport()->rect().contains(point) ? m_layout.frameAt(toDiagram(point)) : noShape;
    std::optional<SiblingRepair> repair;
    QString hint = tr("Drop on a frame to join it.");
    if (id != noShape) {
        const DiagramFrame& frame = m_layout.frames[id];
        const TermId parent = m_layout.boxes[frame.owner].node;
        repair = joining(parent, *frame.content, m_dragged);
        if (const std::string why = repair ? whyNot(*m_layout.diagram, *repair) : ""; !why.empty()) {
            hint = qt(why);
            repair.reset();
        } else {
            hint = repair ? tr("Join “%1” under %2").arg(frame.caption, m_layout.nameOf(parent))
                          : tr("This frame cannot be joined. Select siblings and choose a repair.");
        }
    }
    m_highlights.dropFrame = repair ? id : noShape;
    viewport()->update();
    emit hinted(hint);
    return repair;
}

void DiagramView::endDrag()
{
    m_gesture = Gesture::None;
    m_highlights.dropFrame = noShape;
    viewport()->unsetCursor();
    viewport()->update();
    if (!std::exchange(m_dragged, {}).empty())
        emit hinted({});
}

void DiagramView::dragEnterEvent(QDragEnterEvent* event)
{
    if (!m_layout.diagram || !m_layout.diagram->isOfClasses())
        return;
    const TermId named =
        m_layout.diagram->review->graph().terms().findIri(event->mimeData()->data(classMimeType).toStdString());
    if (named == Diagram::top || !m_layout.diagram->has(named))
        return;
    m_dragged = {named};
    event->acceptProposedAction();
}

void DiagramView::dragMoveEvent(QDragMoveEvent* event)
{
    event->setAccepted(!m_dragged.empty() && aimAt(event->position().toPoint()).has_value());
}

void DiagramView::dragLeaveEvent(QDragLeaveEvent* /*event*/)
{
    endDrag();
}

void DiagramView::dropEvent(QDropEvent* event)
{
    const std::optional<SiblingRepair> repair = m_dragged.empty() ? std::nullopt : aimAt(event->position().toPoint());
    endDrag();
    if (!repair)
        return;
    event->setDropAction(Qt::CopyAction);
    event->accept();
    emit dropped(*repair);
}

} // namespace ontogauge::ui
