#pragma once

#include "engine/authoring/fixes/repairs.h"
#include "ui/hierarchy/diagram_painter.h"

#include <QAbstractScrollArea>

namespace ontogauge::ui {

/// Shows a diagram, and lets the user move about in it, select siblings and drag them. It edits nothing.
/// Its handling of the mouse and the keyboard is in diagram_input.cpp.
class DiagramView : public QAbstractScrollArea {
    Q_OBJECT

public:
    DiagramView();

    /// Keeps the expansion, selection and scroll position where the new diagram allows. Null empties the view.
    void setDiagram(std::shared_ptr<const Diagram> diagram, TermId top);
    [[nodiscard]] const DiagramLayout& drawing() const { return m_layout; }
    /// Maps a rectangle of the diagram to viewport coordinates.
    [[nodiscard]] QRect placeOf(const QRectF& rect) const;

    /// Null if there is none.
    [[nodiscard]] const DiagramBox* currentBox() const;
    /// Returns a repair of this kind whose members are the selected siblings.
    [[nodiscard]] SiblingRepair repairOfSelection(SiblingRepair::Kind kind) const;

    [[nodiscard]] double zoom() const { return m_zoom; }
    void setZoom(double zoom);
    void zoomToFit();
    void openCurrent();
    void showAllLevels(bool all);
    /// Fades the boxes whose names lack these words, and goes to the first that has them.
    void find(const QString& words);
    void findNext();
    /// Moves to the next link that breaks the pattern, expanding the boxes that hide it.
    void goToNextFault();

signals:
    void selectionChanged();
    /// The user has moved to a node.
    void visited(ontogauge::rdf::TermId node);
    /// The user wants this node to become the top of the diagram.
    void entered(ontogauge::rdf::TermId node);
    void dropped(const ontogauge::authoring::SiblingRepair& repair);
    /// What a drop would do, or why it would not; empty when the drag is over.
    void hinted(const QString& text);
    void zoomChanged();

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    enum class Selecting : std::uint8_t { Only, Toggle, Range, Keep };
    enum class Gesture : std::uint8_t { None, OnGround, Panning, OnBox, Dragging };

    void arrange();
    void carryOver(const Diagram& to);
    void fitScrollBars();
    void markMatches();
    void zoomAround(double zoom, QPointF fixed);
    [[nodiscard]] double fittingZoom() const;
    void enlargeIfSmall();
    [[nodiscard]] QPointF toDiagram(QPointF inViewport) const;
    void reveal(const QRectF& rect);
    void setOpen(ShapeId box, bool open);
    void moveTo(ShapeId box, Selecting how);
    void selectWhere(const std::function<bool(const DiagramBox&)>& wanted);

    [[nodiscard]] ShapeId neighbour(QPoint direction) const;
    [[nodiscard]] ShapeId stepFor(int key);
    /// Highlights the frame that would take the dragged nodes, and returns the repair that a drop would make.
    std::optional<SiblingRepair> aimAt(QPoint point);
    void endDrag();

    DiagramLayout m_layout;
    TermId m_top = noTerm;
    Unfolding m_unfolding;
    DiagramHighlights m_highlights;
    ShapeId m_current = noShape;
    ShapeId m_rangeStart = noShape;
    QString m_sought;
    double m_zoom = 1;
    bool m_zoomIsUsers = false;
    Gesture m_gesture = Gesture::None;
    QPoint m_pointer; ///< Where the button went down; once it moves, where it was last.
    std::vector<TermId> m_dragged;
};

} // namespace ontogauge::ui
