#include "ui/tree/term_tree.h"

#include "ui/common/icons.h"
#include "ui/common/readable.h"

#include <QDropEvent>
#include <QMimeData>
#include <QPainter>
#include <QStyledItemDelegate>

namespace ontogauge::ui {
namespace {

class RowDelegate final : public QStyledItemDelegate {
public:
    RowDelegate(const QTreeView& view, TermTreeModel* model) : QStyledItemDelegate(model), m_view(view), m_model(*model)
    {
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        // The name of a row without figures spans the row. It is painted with the last cell.
        if (index.siblingAtColumn(TermTreeModel::Completeness).data().toString().isEmpty()) {
            if (index.column() == TermTreeModel::Count)
                paintWide(*painter, option, index.siblingAtColumn(TermTreeModel::Name));
            return;
        }
        QStyledItemDelegate::paint(painter, option, index);
        const double height = gap();
        if (index.column() == TermTreeModel::Completeness)
            paintBar(
                *painter,
                QRectF(option.rect.left(), option.rect.center().y() - height / 2 + 1, TermTree::barWidth(), height),
                m_model.barAt(index));
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override
    {
        return {0, option.fontMetrics.height() + gap()};
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        if (index.column() != TermTreeModel::Name)
            return;
        const auto nameAt = [&](int step) { return index.siblingAtRow(index.row() + step).data().toString(); };
        const int room = option->rect.width() - gap() - (option->icon.isNull() ? 0 : 3 * gap());
        option->text = elidedAmong(option->text, {nameAt(-1), nameAt(1)}, QFontMetricsF(option->font), room);
    }

private:
    void paintWide(QPainter& painter, QStyleOptionViewItem option, const QModelIndex& name) const
    {
        const Mark verdict = m_model.verdictAt(name);
        const int side = 2 * gap();
        const QRect corner(option.rect.right() + 1 - side - gap() / 2, option.rect.top(), side + gap() / 2,
                           option.rect.height());
        option.rect.setLeft(m_view.visualRect(name).left());
        if (verdict.name != nullptr) {
            option.rect.setRight(corner.left() - 1);
            if (option.state.testFlag(QStyle::State_Selected))
                painter.fillRect(corner, colours().selection);
            icon(verdict).paint(&painter, {corner.left(), corner.center().y() + 1 - side / 2, side, side});
        }
        QStyledItemDelegate::paint(&painter, option, name);
    }

    const QTreeView& m_view;
    const TermTreeModel& m_model;
};

} // namespace

TermTree::TermTree(TermTreeModel& model) : m_model(model)
{
    constexpr int millisecondsToOpen = 700;
    setModel(&model);
    setItemDelegate(new RowDelegate(*this, &model));
    setDragDropMode(DragDrop);
    // A term is dropped on a row, never between two.
    setDragDropOverwriteMode(true);
    setAutoExpandDelay(millisecondsToOpen);
}

int TermTree::barWidth()
{
    return 4 * gap();
}

void TermTree::mousePressEvent(QMouseEvent* event)
{
    m_pressed = true;
    QTreeView::mousePressEvent(event);
}

void TermTree::mouseReleaseEvent(QMouseEvent* event)
{
    QTreeView::mouseReleaseEvent(event);
    release();
}

void TermTree::startDrag(Qt::DropActions actions)
{
    QTreeView::startDrag(actions);
    release();
}

void TermTree::release()
{
    m_pressed = false;
    emit letGo();
}

std::optional<TermDrop> TermTree::dropAt(const QDropEvent& event) const
{
    const QList<QByteArray> iris = event.mimeData()->data(TermTreeModel::linkMimeType).split('\n');
    const QModelIndex index = indexAt(event.position().toPoint());
    if (iris.size() != 2 || !m_model.flags(index).testFlag(Qt::ItemIsDropEnabled))
        return std::nullopt;
    TermDrop drop{iris.front().toStdString(), iris.back().toStdString(), m_model.iriAt(index)};
    if (drop.to == drop.term || drop.to == drop.from)
        return std::nullopt;
    if (event.modifiers().testFlag(Qt::ControlModifier))
        drop.from.clear();
    return drop;
}

void TermTree::dragMoveEvent(QDragMoveEvent* event)
{
    QTreeView::dragMoveEvent(event);
    event->setDropAction(event->modifiers().testFlag(Qt::ControlModifier) ? Qt::CopyAction : Qt::MoveAction);
    event->setAccepted(dropAt(*event).has_value());
}

void TermTree::dropEvent(QDropEvent* event)
{
    const std::optional<TermDrop> drop = dropAt(*event);
    QDragLeaveEvent leave;
    dragLeaveEvent(&leave);
    event->setAccepted(drop.has_value());
    if (drop)
        emit dropped(*drop);
}

void TermTree::contextMenuEvent(QContextMenuEvent* event)
{
    // The menu takes the release of the button.
    m_pressed = false;
    const bool isByMouse = event->reason() == QContextMenuEvent::Mouse;
    const QModelIndex index = isByMouse ? indexAt(event->pos()) : currentIndex();
    emit menuWanted(index, isByMouse ? event->globalPos() : viewport()->mapToGlobal(visualRect(index).bottomLeft()));
}

void TermTree::drawBranches(QPainter* painter, const QRect& rect, const QModelIndex& index) const
{
    const int side = indentation();
    if (selectionModel()->isSelected(index))
        painter->fillRect(rect, colours().selection);
    if (model()->hasChildren(index))
        icon(isExpanded(index) ? "expanded" : "collapsed")
            .paint(painter, {rect.right() + 1 - side, rect.center().y() + 1 - side / 2, side, side});
}

} // namespace ontogauge::ui
