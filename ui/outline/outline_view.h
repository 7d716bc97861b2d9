#pragma once

#include <QTreeView>

#include "engine/validation/records/note_target.h"
#include "ui/outline/outline_model.h"

namespace ontogauge::ui {

class OutlineDelegate;

/// Shows entries. A click follows a link or opens an entry; Enter follows the link of the current entry, or lists
/// its links if it has several. F2 edits a cited axiom, and Delete removes it. If the view has actions, they take the
/// place of Copy in the context menu.
class OutlineView : public QTreeView {
    Q_OBJECT

public:
    OutlineView();

    [[nodiscard]] OutlineModel& outline() { return *m_model; }
    /// Puts an action on the current entry in the context menu, whenever it is enabled.
    void setEntryAction(QAction* action) { m_entryAction = action; }

signals:
    void followed(const ontogauge::ui::Subject& target);
    void axiomWanted(const ontogauge::ui::CitedAxiom& axiom, ontogauge::ui::CitedAxiom::Act act);
    /// An entry that shows a review note was chosen.
    void noteChosen(const ontogauge::validation::NoteTarget& target);

protected:
    void drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void drawBranches(QPainter* painter, const QRect& rect, const QModelIndex& index) const override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void toggle(const QModelIndex& index);
    void showMenu(const QModelIndex& index, const QPoint& where);

    OutlineModel* m_model;
    OutlineDelegate* m_delegate;
    QAction* m_entryAction = nullptr;
};

} // namespace ontogauge::ui
