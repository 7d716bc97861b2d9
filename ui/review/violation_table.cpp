#include "ui/review/violation_table.h"

#include "ui/common/readable.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace ontogauge::ui {
namespace {

QString buttonText(const ViolationModel& model, int row)
{
    const std::size_t fixable = model.fixableIn(row);
    return fixable == model.itemsAt(row).size() ? qt(Text::tr("Fix all…"))
                                                : qt(Text::tr("Fix %1…")).arg(number(fixable));
}

/// Draws a group's row across all columns, and indents the rows below it.
class GroupDelegate final : public QStyledItemDelegate {
public:
    GroupDelegate(ViolationTable* table, const ViolationModel& model)
        : QStyledItemDelegate(table), m_table(*table), m_model(model)
    {
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const bool isGroup = m_model.isGroup(index.row());
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        const int indent = m_model.list().groups.empty() ? gap() : gap() * 11 / 4;
        painter->fillRect(option.rect, selected ? colours().selection : isGroup ? colours().window : colours().surface);
        if (!isGroup) {
            QStyleOptionViewItem cell = option;
            cell.state &= ~(QStyle::State_Selected | QStyle::State_HasFocus | QStyle::State_MouseOver);
            cell.rect.adjust(index.column() == ViolationModel::Name ? indent : 0, 0, 0, 0);
            return QStyledItemDelegate::paint(painter, cell, index);
        }
        QRect line(indent, option.rect.top(), m_table.viewport()->width() - indent - gap(), option.rect.height());
        const int side = gap() * 7 / 4;
        painter->save();
        painter->setClipRect(option.rect);
        icon(m_model.isOpen(index.row()) ? "expanded" : "collapsed")
            .paint(painter, {gap() * 3 / 4, line.center().y() + 1 - side / 2, side, side});
        if (const auto mark = index.siblingAtColumn(ViolationModel::Name).data(Qt::DecorationRole).value<QIcon>();
            !mark.isNull()) {
            mark.paint(painter, {indent + gap() / 3, line.center().y() + 1 - gap(), 2 * gap(), 2 * gap()});
            line.setLeft(indent + 3 * gap());
        }
        if (const QRect button = m_table.buttonAt(index.row()); !button.isEmpty()) {
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(colours().line);
            painter->setBrush(colours().surface);
            painter->drawRoundedRect(QRectF(button).adjusted(0.5, 0.5, -0.5, -0.5), gap() / 2.0, gap() / 2.0);
            painter->setPen(colours().accent);
            painter->drawText(button, Qt::AlignCenter, buttonText(m_model, index.row()));
            line.setRight(button.left() - gap());
        }
        painter->setFont(scaled(option.font, 1, true));
        painter->setPen(colours().text);
        // The count ends the text, and stays when the title is cut.
        const QString name = index.siblingAtColumn(ViolationModel::Name).data().toString();
        const QString count = name.mid(std::max<qsizetype>(name.lastIndexOf(" ("), 0));
        const QFontMetrics metrics = painter->fontMetrics();
        painter->drawText(line, Qt::AlignVCenter | Qt::TextSingleLine,
                          metrics.elidedText(name.chopped(count.size()), Qt::ElideRight,
                                             line.width() - metrics.horizontalAdvance(count)) +
                              count);
        painter->restore();
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        const auto nameAt = [&](int step) { return index.siblingAtRow(index.row() + step).data().toString(); };
        if (index.column() == ViolationModel::Name)
            option->text = elidedAmong(option->text, {nameAt(-1), nameAt(1)}, QFontMetricsF(option->font),
                                       option->rect.width() - 4 * gap());
    }

private:
    const ViolationTable& m_table;
    const ViolationModel& m_model;
};

} // namespace

ViolationTable::ViolationTable(ViolationModel* model) : m_model(*model)
{
    setModel(model);
    setItemDelegate(new GroupDelegate(this, *model));
    setFrameShape(QFrame::NoFrame);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(ExtendedSelection);
    setIconSize(QSize(2 * gap(), 2 * gap()));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + gap());
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setStretchLastSection(true);
    setColumnWidth(ViolationModel::Name, 28 * gap());
    connect(model, &ViolationModel::fixableChanged, viewport(), qOverload<>(&QWidget::update));
}

std::vector<FindingRef> ViolationTable::chosen() const
{
    const std::vector<FindingRef>& all = m_model.list().items;
    std::vector<std::span<const FindingRef>> runs;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        // Rows are in the order of their findings. A range that stops at the row of an open group has none of that.
        const std::span<const FindingRef> last = m_model.itemsAt(range.bottom());
        const bool endsAtHeading =
            range.height() > 1 && m_model.isGroup(range.bottom()) && m_model.isOpen(range.bottom());
        runs.emplace_back(m_model.itemsAt(range.top()).data(), last.data() + (endsAtHeading ? 0 : last.size()));
    }
    std::ranges::sort(runs, {}, &std::span<const FindingRef>::data);
    std::vector<FindingRef> items;
    const FindingRef* next = all.data();
    for (const std::span<const FindingRef> run : runs) {
        const FindingRef* const end = std::max(next, run.data() + run.size());
        items.insert(items.end(), std::max(next, run.data()), end);
        next = end;
    }
    return items;
}

int ViolationTable::selectedRowCount() const
{
    int rows = 0;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        rows += range.height();
    return rows;
}

QRect ViolationTable::buttonAt(int row) const
{
    if (row < 0 || !m_model.isGroup(row) || m_model.fixableIn(row) == 0)
        return {};
    const int width = fontMetrics().horizontalAdvance(buttonText(m_model, row)) + 2 * gap();
    return {viewport()->width() - gap() - width, rowViewportPosition(row) + 1, width, rowHeight(row) - 2};
}

void ViolationTable::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Left && event->key() != Qt::Key_Right)
        QTableView::keyPressEvent(event);
    else if (currentIndex().isValid())
        m_model.setOpen(currentIndex().row(), event->key() == Qt::Key_Right);
}

void ViolationTable::mouseReleaseEvent(QMouseEvent* event)
{
    QTableView::mouseReleaseEvent(event);
    const int row = rowAt(event->pos().y());
    if (event->button() != Qt::LeftButton || event->modifiers() != Qt::NoModifier || row < 0 ||
        row != currentIndex().row() || !m_model.isGroup(row) || selectedRowCount() > 1)
        return;
    if (buttonAt(row).contains(event->pos()))
        emit fixWanted();
    else
        m_model.setOpen(row, !m_model.isOpen(row));
}

} // namespace ontogauge::ui
