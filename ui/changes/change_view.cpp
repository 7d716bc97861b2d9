#include "ui/changes/change_view.h"

#include "ui/common/strings.h"
#include "ui/outline/outline_delegate.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>

namespace ontogauge::ui {
namespace {

void appendOutlineText(QString& text, const Entry& entry, int depth, const Job& job)
{
    text += QString(2 * qsizetype{depth}, ' ') +
            dotted({entry.spelt.isEmpty() ? entry.text : entry.spelt, entry.note}) + '\n';
    // A stack, with the next entry last. A "more…" entry gives way to its children.
    Entries rest = entry.children ? entry.children() : Entries();
    std::ranges::reverse(rest);
    while (!rest.empty()) {
        job.poll();
        const Entry next = std::move(rest.back());
        rest.pop_back();
        if (next.style != Entry::Style::More) {
            appendOutlineText(text, next, depth + 1, job);
            continue;
        }
        const Entries more = next.children();
        rest.insert(rest.end(), more.rbegin(), more.rend());
    }
}

} // namespace

/// Rows go by their paths: their text after that of the rows above them.
struct ChangeView::Place {
    QHash<QString, int> openRows; ///< How many rows each showed below it; 0 if the user had closed it.
    QModelIndex topRow;
    QString top;
    QString current;
};

ChangeView::ChangeView()
{
    setVerticalScrollMode(ScrollPerItem);
}

void ChangeView::setEntries(Entries entries, bool keepPlace)
{
    const QScopedValueRollback filling(m_isFilling, true);
    Place place{.topRow = indexAt({0, 0})};
    if (keepPlace)
        remember({}, {}, place);
    outline().setEntries(std::move(entries));
    QModelIndex top;
    if (keepPlace)
        restore({}, {}, place, top);
    if (top.isValid())
        scrollTo(top, PositionAtTop);
    else
        scrollToTop();
}

void ChangeView::remember(const QModelIndex& parent, const QString& path, Place& place)
{
    for (int row = 0; row < outline().rowCount(parent); ++row) {
        const QModelIndex index = outline().index(row, 0, parent);
        const QString own = path + '\n' + outline().entry(index).text;
        if (index == place.topRow)
            place.top = own;
        if (index == currentIndex())
            place.current = own;
        if (const int below = outline().rowCount(index); below != 0)
            place.openRows[own] = isExpanded(index) ? below : 0;
        if (isExpanded(index))
            remember(index, own, place);
    }
}

void ChangeView::restore(const QModelIndex& parent, const QString& path, const Place& place, QModelIndex& top)
{
    // Making more rows at once would stall the window.
    constexpr int mostRows = 300;
    for (int row = 0; row < outline().rowCount(parent); ++row) {
        if (const QModelIndex more = outline().index(row, 0, parent);
            outline().entry(more).style == Entry::Style::More &&
            outline().rowCount(parent) < std::min(place.openRows.value(path), mostRows))
            outline().grow(more);
        const QModelIndex index = outline().index(row, 0, parent);
        const QString own = path + '\n' + outline().entry(index).text;
        if (own == place.top)
            top = index;
        if (own == place.current)
            selectionModel()->setCurrentIndex(index, QItemSelectionModel::NoUpdate);
        if (const auto before = place.openRows.find(own); before != place.openRows.end())
            setExpanded(index, *before != 0);
        if (isExpanded(index))
            restore(index, own, place, top);
    }
}

const Entry* ChangeView::selected()
{
    return currentIndex().isValid() ? &outline().entry(currentIndex()) : nullptr;
}

std::shared_ptr<const NoteTarget> ChangeView::selectedChange()
{
    QModelIndex index = currentIndex();
    while (index.isValid() && !outline().entry(index).change)
        index = index.parent();
    return index.isValid() ? outline().entry(index).change : nullptr;
}

void ChangeView::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    viewport()->update();
    if (m_isFilling)
        return;
    OutlineView::currentChanged(current, previous);
    QModelIndex linked = current;
    while (linked.isValid() && outline().entry(linked).links.empty())
        linked = linked.parent();
    emit rowSelected(linked.isValid() ? outline().entry(linked).links.front().target : Subject());
}

void ChangeView::drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const QRect cell = visualRect(index);
    const QRect band(0, cell.top(), viewport()->width(), cell.height());
    if (index == currentIndex())
        painter->fillRect(band, colours().window);
    OutlineView::drawRow(painter, option, index);
    if (index == currentIndex())
        painter->fillRect(QRect(band.topLeft(), QSize(2, band.height())),
                          hasFocus() ? colours().accent : colours().line);
    if (!index.parent().isValid() && index.row() > 0)
        painter->fillRect(QRect(gap(), band.top() + gap() / 2, band.width() - 2 * gap(), 1), colours().line);
}

void ChangeView::mousePressEvent(QMouseEvent* event)
{
    const QPersistentModelIndex index = indexAt(event->pos());
    if (!index.isValid())
        return event->ignore();
    const bool staysOpen = isExpanded(index) && event->pos().x() >= visualRect(index).left() &&
                           outline().entry(index).style != Entry::Style::Section;
    // The row must not scroll away from under the pointer.
    setAutoScroll(false);
    setCurrentIndex(index);
    if (!staysOpen || static_cast<OutlineDelegate*>(itemDelegate())->linkAt(event->pos()) != nullptr)
        OutlineView::mousePressEvent(event);
    setAutoScroll(true);
}

void ChangeView::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Copy))
        emit copyWanted();
    else
        OutlineView::keyPressEvent(event);
}

QString outlineText(const Entry& entry, const Job& job)
{
    QString text;
    appendOutlineText(text, entry, 0, job);
    text.chop(1);
    return text;
}

} // namespace ontogauge::ui
