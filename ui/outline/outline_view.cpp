#include "ui/outline/outline_view.h"

#include "ui/common/strings.h"
#include "ui/outline/outline_delegate.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace ontogauge::ui {

OutlineView::OutlineView() : m_model(new OutlineModel(this)), m_delegate(new OutlineDelegate(*this, *m_model))
{
    setModel(m_model);
    setItemDelegate(m_delegate);
    setHeaderHidden(true);
    setFrameShape(QFrame::NoFrame);
    setIndentation(gap() * 7 / 4);
    setSelectionMode(NoSelection);
    setMouseTracking(true);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // A scroll bar that came and went would change the text wrapping that decides whether it is needed.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(3 * gap());
    connect(verticalScrollBar(), &QScrollBar::rangeChanged, this,
            [this](int, int most) { verticalScrollBar()->setEnabled(most > 0); });
    verticalScrollBar()->setEnabled(false);
    connect(header(), &QHeaderView::sectionResized, this, [this] { scheduleDelayedItemsLayout(); });
    connect(this, &QTreeView::expanded, m_model, &OutlineModel::grow);
    connect(m_model, &OutlineModel::grown, this, [this](const QModelIndex& parent, int first, int last) {
        scheduleDelayedItemsLayout();
        for (int row = first; row <= last; ++row)
            if (const QModelIndex index = m_model->index(row, 0, parent); m_model->entry(index).open)
                expand(index);
    });
}

void OutlineView::drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const QRect cell = visualRect(index);
    if (index == currentIndex() && hasFocus())
        painter->fillRect(QRect(0, cell.top(), viewport()->width(), cell.height()), colours().hover);
    drawBranches(painter, QRect(0, cell.top(), cell.left(), cell.height()), index);
    QStyleOptionViewItem inCell = option;
    inCell.rect = cell;
    m_delegate->paint(painter, inCell, index);
}

void OutlineView::drawBranches(QPainter* painter, const QRect& rect, const QModelIndex& index) const
{
    const int side = indentation();
    const int top =
        rect.top() + OutlineDelegate::topMargin(m_model->entry(index)) + (fontMetrics().height() - side) / 2;
    if (m_model->hasChildren(index))
        icon(isExpanded(index) ? "expanded" : "collapsed").paint(painter, {rect.right() + 1 - side, top, side, side});
}

void OutlineView::toggle(const QModelIndex& index)
{
    if (m_model->entry(index).style == Entry::Style::More)
        m_model->grow(index);
    else if (const std::shared_ptr<const NoteTarget> target = m_model->entry(index).noted)
        emit noteChosen(*target);
    else if (m_model->hasChildren(index))
        setExpanded(index, !isExpanded(index));
}

void OutlineView::mouseMoveEvent(QMouseEvent* event)
{
    const QModelIndex index = indexAt(event->pos());
    const bool acts = m_delegate->linkAt(event->pos()) != nullptr || m_delegate->actAt(event->pos()) ||
                      (index.isValid() &&
                       (m_model->entry(index).children || m_model->entry(index).proof || m_model->entry(index).noted));
    viewport()->setCursor(acts ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void OutlineView::mousePressEvent(QMouseEvent* event)
{
    const QModelIndex index = indexAt(event->pos());
    if (event->button() != Qt::LeftButton || !index.isValid())
        return event->ignore();
    if (const NameLink* link = m_delegate->linkAt(event->pos())) {
        emit followed(Subject(link->target));
        return;
    }
    if (const std::optional<CitedAxiom::Act> act = m_delegate->actAt(event->pos())) {
        emit axiomWanted(CitedAxiom(*m_model->entry(index).cited), *act);
        return;
    }
    setCurrentIndex(index);
    toggle(index);
}

void OutlineView::mouseDoubleClickEvent(QMouseEvent* event)
{
    // The first click has acted, and something else may be under the pointer by now.
    event->accept();
}

void OutlineView::keyPressEvent(QKeyEvent* event)
{
    const QModelIndex index = currentIndex();
    if (index.isValid() && m_model->entry(index).cited &&
        (event->key() == Qt::Key_F2 || event->key() == Qt::Key_Delete)) {
        const CitedAxiom axiom = *m_model->entry(index).cited;
        if (axiom.obstacle.isEmpty())
            emit axiomWanted(axiom, event->key() == Qt::Key_F2 ? CitedAxiom::Act::Edit : CitedAxiom::Act::Remove);
        else
            QToolTip::showText(viewport()->mapToGlobal(visualRect(index).bottomLeft()), plainTip(axiom.obstacle), this);
        return;
    }
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (!index.isValid() || (!enter && event->key() != Qt::Key_Space))
        return QTreeView::keyPressEvent(event);
    const std::vector<NameLink>& links = m_model->entry(index).links;
    if (const std::optional<NameLink>& source = m_model->entry(index).source; enter && links.empty() && source)
        emit followed(Subject(source->target));
    else if (!enter || links.empty())
        toggle(index);
    else if (links.size() == 1)
        emit followed(Subject(links.front().target));
    else
        showMenu(index, viewport()->mapToGlobal(visualRect(index).bottomLeft()));
}

void OutlineView::contextMenuEvent(QContextMenuEvent* event)
{
    const QModelIndex index = event->reason() == QContextMenuEvent::Mouse ? indexAt(event->pos()) : currentIndex();
    if (index.isValid())
        showMenu(index, event->globalPos());
}

void OutlineView::showMenu(const QModelIndex& index, const QPoint& where)
{
    const Entry& entry = m_model->entry(index);
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const NameLink& link : entry.links) {
        const QString name =
            fontMetrics().elidedText(entry.text.mid(link.start, link.length), Qt::ElideRight, 50 * gap());
        menu->addAction(tr("Go to %1").arg(withoutMnemonic(name)), this,
                        [this, target = link.target] { emit followed(target); });
    }
    if (entry.source)
        menu->addAction(tr("Open %1").arg(withoutMnemonic(shortPlace(entry.source->target.source()))), this,
                        [this, target = entry.source->target] { emit followed(target); });
    menu->addSeparator();
    if (entry.cited && !entry.cited->obstacle.isEmpty()) {
        menu->addAction(withoutMnemonic(entry.cited->obstacle))->setEnabled(false);
    } else if (entry.cited) {
        menu->addAction(qt(Text::tr("&Edit…")), Qt::Key_F2, this,
                        [this, axiom = *entry.cited] { emit axiomWanted(axiom, CitedAxiom::Act::Edit); });
        menu->addAction(qt(Text::tr("&Remove…")), QKeySequence::Delete, this,
                        [this, axiom = *entry.cited] { emit axiomWanted(axiom, CitedAxiom::Act::Remove); });
    }
    if (m_entryAction != nullptr) {
        setCurrentIndex(index);
        if (m_entryAction->isEnabled())
            menu->addAction(m_entryAction);
    }
    menu->addActions(actions());
    if (actions().isEmpty())
        menu->addAction(tr("&Copy"), this,
                        [text = index.data().toString()] { QGuiApplication::clipboard()->setText(text); });
    menu->popup(where);
}

bool OutlineView::event(QEvent* event)
{
    // On a cited axiom, these keys are about that, and not about the term that the window's commands would take.
    if (event->type() == QEvent::ShortcutOverride && currentIndex().isValid() && m_model->entry(currentIndex()).cited)
        if (const int key = static_cast<QKeyEvent*>(event)->key(); key == Qt::Key_F2 || key == Qt::Key_Delete)
            event->accept();
    return QTreeView::event(event);
}

bool OutlineView::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        if (const NameLink* link = m_delegate->linkAt(help->pos());
            link != nullptr && !link->target.termName().empty()) {
            QToolTip::showText(help->globalPos(), plainTip(qt(link->target.termName())), this);
            return true;
        }
    }
    return QTreeView::viewportEvent(event);
}

} // namespace ontogauge::ui
