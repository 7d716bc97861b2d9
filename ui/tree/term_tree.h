#pragma once

#include <QTreeView>

#include "ui/tree/term_tree_model.h"

namespace ontogauge::ui {

/// A term that was dragged to another place in its tree. All three are IRIs; an empty parent stands for the top.
struct TermDrop {
    std::string term;
    std::string from; ///< Also empty if the term is to keep its old parent.
    std::string to;
};

/// The view of a tree of terms. A mouse press selects a row but chooses no class until the release, since the press may
/// start a drag, which must leave the page as it is.
class TermTree final : public QTreeView {
    Q_OBJECT

public:
    explicit TermTree(TermTreeModel& model);

    [[nodiscard]] static int barWidth();
    [[nodiscard]] bool isPressed() const { return m_pressed; }

signals:
    /// A click or a drag has ended.
    void letGo();
    void dropped(const ontogauge::ui::TermDrop& drop);
    /// `where` is on the screen.
    void menuWanted(const QModelIndex& index, const QPoint& where);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void startDrag(Qt::DropActions actions) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void drawBranches(QPainter* painter, const QRect& rect, const QModelIndex& index) const override;

private:
    /// Nothing if the term cannot be dropped there.
    [[nodiscard]] std::optional<TermDrop> dropAt(const QDropEvent& event) const;
    void release();

    const TermTreeModel& m_model;
    bool m_pressed = false;
};

} // namespace ontogauge::ui
