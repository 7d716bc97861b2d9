#include "ui/outline/outline_delegate.h"

#include "ui/common/widgets.h"

#include <QFontDatabase>
#include <QPainter>
#include <QTextLayout>
#include <QTreeView>

namespace ontogauge::ui {
namespace {

using Style = Entry::Style;

/// A literal can be as long as a book.
constexpr qsizetype longestText = 4000;

QFont fontFor(Style style, const QFont& base)
{
    if (style == Style::Code)
        return QFontDatabase::systemFont(QFontDatabase::FixedFont);
    return style == Style::Title ? scaled(base, 1.3, true) : style == Style::Section ? scaled(base, 1, true) : base;
}

QString shownText(const Entry& entry)
{
    return entry.text.size() > longestText ? entry.text.left(longestText) + "…" : entry.text;
}

/// Where the note starts in the laid-out text.
qsizetype startOfNote(const Entry& entry)
{
    return entry.text.isEmpty() ? 0 : shownText(entry).size() + 2;
}

QTextLayout::FormatRange range(qsizetype start, qsizetype length, const QColor& colour)
{
    QTextCharFormat format;
    format.setForeground(colour);
    return {static_cast<int>(start), static_cast<int>(length), format};
}

/// Keeps a short note on one line.
QString unbroken(QString note)
{
    constexpr qsizetype longest = 24;
    note.replace('-', QChar(0x2011)).replace('\n', QChar::LineSeparator);
    return note.size() > longest ? note : note.replace(' ', QChar::Nbsp);
}

} // namespace

OutlineDelegate::OutlineDelegate(QTreeView& view, const OutlineModel& model)
    : QStyledItemDelegate(&view), m_view(view), m_model(model)
{
}

int OutlineDelegate::topMargin(const Entry& entry)
{
    return entry.style == Style::Section ? gap() * 3 / 2 : gap() / 3;
}

int OutlineDelegate::layOut(QTextLayout& layout, const QModelIndex& index) const
{
    const Entry& entry = m_model.entry(index);
    const Colours& c = colours();
    QString text = shownText(entry);
    text.replace('\n', QChar::LineSeparator);
    QList<QTextLayout::FormatRange> formats{range(0, text.size(),
                                                  entry.style == Style::Quiet  ? c.quiet
                                                  : entry.style == Style::More ? c.accent
                                                                               : c.text)};
    for (const NameLink& link : entry.links)
        if (link.start + link.length <= text.size())
            formats << range(link.start, link.length, c.accent);
    if (!entry.note.isEmpty()) {
        formats << range(text.size(), entry.note.size() + 2, c.quiet);
        formats.back().format.setFont(scaled(m_view.font(), 0.9));
        text = text.leftJustified(startOfNote(entry)) + unbroken(entry.note);
    }
    if (entry.source) {
        formats << range(startOfNote(entry) + entry.source->start, entry.source->length, c.quiet);
        formats.back().format.setFontUnderline(true);
    }
    QTextOption wrapping;
    wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setText(text);
    layout.setFont(fontFor(entry.style, m_view.font()));
    layout.setTextOption(wrapping);
    layout.setFormats(formats);

    int width = m_view.columnWidth(0) - gap();
    for (QModelIndex level = index; level.isValid(); level = level.parent())
        width -= m_view.indentation();
    const int left = entry.mark.name != nullptr ? gap() * 5 / 2 : 0;
    double y = topMargin(entry);
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(std::max(width - left, 8 * gap()));
        line.setPosition({static_cast<double>(left), y});
        y += line.height();
    }
    layout.endLayout();
    return qCeil(y) + gap() / 3;
}

QSize OutlineDelegate::sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const
{
    QTextLayout layout;
    return {0, layOut(layout, index)};
}

void OutlineDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const Entry& entry = m_model.entry(index);
    QTextLayout layout;
    layOut(layout, index);
    layout.draw(painter, option.rect.topLeft());
    const int side = 2 * gap();
    const int top = option.rect.top() + qRound(layout.lineAt(0).rect().center().y()) - side / 2;
    icon(entry.mark).paint(painter, QRect(option.rect.left(), top, side, side));
}

const NameLink* OutlineDelegate::linkAt(const QPoint& point) const
{
    const QModelIndex index = m_view.indexAt(point);
    if (!index.isValid())
        return nullptr;
    QTextLayout layout;
    layOut(layout, index);
    const QPointF inside = point - m_view.visualRect(index).topLeft();
    for (int i = 0; i < layout.lineCount(); ++i) {
        if (!layout.lineAt(i).naturalTextRect().contains(inside))
            continue;
        const int at = layout.lineAt(i).xToCursor(inside.x(), QTextLine::CursorOnCharacter);
        const Entry& entry = m_model.entry(index);
        if (const qsizetype inNote = at - startOfNote(entry);
            entry.source && inNote >= entry.source->start && inNote < entry.source->start + entry.source->length)
            return &*entry.source;
        for (const NameLink& link : entry.links)
            if (at >= link.start && at < link.start + link.length)
                return &link;
    }
    return nullptr;
}

} // namespace ontogauge::ui
