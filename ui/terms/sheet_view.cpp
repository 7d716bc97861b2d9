#include "ui/terms/sheet_view.h"

#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTextLayout>
#include <QToolTip>

namespace ontogauge::ui {
namespace {

int sheetButtonSide()
{
    return gap() * 5 / 2;
}

int marginAbove(const SheetLine& line)
{
    return line.kind == SheetLine::Kind::Heading ? gap() : gap() / 3;
}

bool isSourceLine(const SheetLine& line)
{
    return line.row != nullptr && line.row->part == SheetPart::Source;
}

int marginBefore(const SheetLine& line)
{
    return line.kind == SheetLine::Kind::Heading ? gap()
           : line.isTick()                       ? gap() * 5
           : isSourceLine(line)                  ? 4 * gap()
                                                 : 2 * gap();
}

/// Lays the caption and the text out from the top left corner of the line, and returns the line's height.
int layOutLine(QTextLayout& layout, const SheetLine& line, const QTreeView& view)
{
    const Colours& c = colours();
    const bool isLocked = line.row != nullptr && !line.row->borrowedFile.empty();
    QString caption = SheetModel::captionOf(line);
    if (!caption.isEmpty())
        caption += isSourceLine(line) ? QString("  ") : QString(QChar::LineSeparator);
    const QString text = caption + SheetModel::textOf(line).remove('\r').replace('\n', QChar::LineSeparator);
    QTextCharFormat small;
    small.setForeground(c.quiet);
    small.setFont(scaled(view.font(), 0.9));
    QTextCharFormat plain;
    plain.setForeground(line.kind == SheetLine::Kind::More ? c.accent : isLocked ? c.quiet : c.text);
    QTextOption wrapping;
    wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setText(text);
    layout.setFont(scaled(view.font(), isSourceLine(line) ? 0.9 : 1, line.kind == SheetLine::Kind::Heading));
    layout.setTextOption(wrapping);
    const auto split = static_cast<int>(caption.size());
    layout.setFormats({{0, split, small}, {split, static_cast<int>(text.size()) - split, plain}});

    const int room = view.viewport()->width() - marginBefore(line) - gap();
    double y = marginAbove(line);
    layout.beginLayout();
    for (QTextLine next = layout.createLine(); next.isValid(); next = layout.createLine()) {
        // The buttons stand beside the first line.
        next.setLineWidth(std::max(room - (next.lineNumber() == 0 ? 2 * sheetButtonSide() : 0), 8 * gap()));
        next.setPosition({static_cast<double>(marginBefore(line)), y});
        y += next.height();
    }
    layout.endLayout();
    return qCeil(y) + gap() / 3;
}

class SheetLineSizer final : public QStyledItemDelegate {
public:
    SheetLineSizer(QTreeView& view, const SheetModel& model) : QStyledItemDelegate(&view), m_view(view), m_model(model)
    {
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override
    {
        QTextLayout layout;
        return {0, layOutLine(layout, *m_model.lineAt(index), m_view)};
    }

private:
    const QTreeView& m_view;
    const SheetModel& m_model;
};

} // namespace

SheetView::SheetView(SheetModel& model) : m_model(model)
{
    setModel(&model);
    setItemDelegate(new SheetLineSizer(*this, model));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setFrameShape(QFrame::NoFrame);
    setMouseTracking(true);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // A scroll bar that came and went would change the text wrapping that decides whether it is needed.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(3 * gap());
    verticalScrollBar()->setEnabled(false);
    connect(verticalScrollBar(), &QScrollBar::rangeChanged, this,
            [this](int, int most) { verticalScrollBar()->setEnabled(most > 0); });
    connect(header(), &QHeaderView::sectionResized, this, [this] { scheduleDelayedItemsLayout(); });
    setLook(this, "side");
}

QRect SheetView::buttonRect(const QModelIndex& index, LineCommand command) const
{
    const SheetLine* const line = m_model.lineAt(index);
    if (line == nullptr)
        return {};
    const bool adds = line->kind == SheetLine::Kind::Heading && line->part != SheetPart::Characteristic;
    const bool isThere = command == LineCommand::Open
                             ? adds || (line->row != nullptr && !line->row->borrowedFile.empty())
                         : command == LineCommand::AddSource ? line->takesSources()
                                                             : line->isOwn() && !line->isTick();
    const int side = sheetButtonSide();
    const QPoint corner(viewport()->width() - gap() / 2 - side * (command == LineCommand::AddSource ? 2 : 1),
                        visualRect(index).top() + marginAbove(*line) + (fontMetrics().height() - side) / 2);
    return isThere ? QRect(corner, QSize(side, side)) : QRect();
}

void SheetView::drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const SheetLine& line = *m_model.lineAt(index);
    const QRect cell = visualRect(index);
    const bool isCurrent = index == currentIndex() && parentWidget()->isAncestorOf(window()->focusWidget());
    if (isCurrent || index.row() == m_hovered)
        painter->fillRect(cell, isCurrent ? colours().selection : colours().hover);
    QTextLayout layout;
    layOutLine(layout, line, *this);
    layout.draw(painter, cell.topLeft());
    if (line.isTick()) {
        QStyleOptionViewItem box = option;
        box.rect = QRect(gap() * 7 / 4, cell.top() + marginAbove(line), 2 * gap(), fontMetrics().height());
        box.state = QStyle::State_Enabled | (line.row->triple == noTriple ? QStyle::State_Off : QStyle::State_On);
        box.checkState = line.row->triple == noTriple ? Qt::Unchecked : Qt::Checked;
        box.features |= QStyleOptionViewItem::HasCheckIndicator;
        box.rect = style()->subElementRect(QStyle::SE_ItemViewItemCheckIndicator, &box, this);
        style()->drawPrimitive(QStyle::PE_IndicatorItemViewItemCheck, &box, painter, this);
    }
    const auto paintButton = [&](LineCommand command, Mark mark) {
        if (const QRect place = buttonRect(index, command); !place.isEmpty())
            icon(mark).paint(painter, place.adjusted(gap() / 4, gap() / 4, -gap() / 4, -gap() / 4));
    };
    paintButton(LineCommand::Open, line.row == nullptr ? Mark{"add", &Colours::accent} : Mark{"lock", &Colours::quiet});
    if (isCurrent || index.row() == m_hovered) {
        paintButton(LineCommand::AddSource, {"source", &Colours::quiet});
        paintButton(LineCommand::Remove, {"close", &Colours::quiet});
    }
}

LineCommand SheetView::commandAt(const QPoint& point) const
{
    for (const LineCommand command : {LineCommand::AddSource, LineCommand::Remove})
        if (buttonRect(indexAt(point), command).contains(point))
            return command;
    return LineCommand::Open;
}

void SheetView::mousePressEvent(QMouseEvent* event)
{
    const QModelIndex index = indexAt(event->pos());
    const LineCommand command = commandAt(event->pos());
    setCurrentIndex(index);
    if (index.isValid() && event->button() == Qt::LeftButton)
        emit commanded(command);
}

void SheetView::mouseDoubleClickEvent(QMouseEvent* event)
{
    // The first click has acted, and another row may be under the pointer by now.
    event->accept();
}

void SheetView::mouseMoveEvent(QMouseEvent* event)
{
    hover(indexAt(event->pos()).row());
}

void SheetView::hover(int line)
{
    if (std::exchange(m_hovered, line) == line)
        return;
    viewport()->setCursor(line < 0 ? Qt::ArrowCursor : Qt::PointingHandCursor);
    viewport()->update();
}

void SheetView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Space)
        emit commanded(LineCommand::Open);
    else
        QTreeView::keyPressEvent(event);
}

bool SheetView::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::Leave)
        hover(-1);
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        if (const LineCommand command = commandAt(help->pos()); command != LineCommand::Open) {
            QToolTip::showText(help->globalPos(),
                               qt(command == LineCommand::Remove ? Text::tr("Remove") : Text::tr("Add a source")),
                               this);
            return true;
        }
    }
    return QTreeView::viewportEvent(event);
}

} // namespace ontogauge::ui
