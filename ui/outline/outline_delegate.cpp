#include "ui/outline/outline_delegate.h"

#include "ui/common/strings.h"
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
constexpr qsizetype betweenActs = 3; ///< In spaces.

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

QTextLayout::FormatRange rangeOf(const ChangedWords& words, qsizetype end, const Colours& c)
{
    QTextLayout::FormatRange marked = range(words.start, std::min(words.length, end - words.start), c.text);
    QColor ground = words.isAdded ? c.success : c.error;
    ground.setAlphaF(0.2F);
    marked.format.setBackground(ground);
    marked.format.setFontUnderline(words.isAdded);
    marked.format.setFontStrikeOut(!words.isAdded);
    return marked;
}

/// Keeps a short note on one line.
QString unbroken(QString note)
{
    constexpr qsizetype longest = 24;
    note.replace('-', QChar(0x2011)).replace('\n', QChar::LineSeparator);
    return note.size() > longest ? note : note.replace(' ', QChar::Nbsp);
}

/// The words that end a cited axiom's line, in the order of `CitedAxiom::Act`.
std::array<QString, 2> actWords()
{
    return {unbroken(qt(Text::tr("edit"))), unbroken(qt(Text::tr("remove")))};
}

bool hasActs(const Entry& entry)
{
    return entry.cited && entry.cited->obstacle.isEmpty();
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
    for (const ChangedWords& words : entry.changed)
        if (words.start < text.size())
            formats << rangeOf(words, text.size(), c);
    if (!entry.note.isEmpty()) {
        formats << range(text.size(), entry.note.size() + 2, c.quiet);
        formats.back().format.setFont(scaled(m_view.font(), 0.9));
        text = text.leftJustified(startOfNote(entry)) + unbroken(entry.note);
    }
    if (entry.source) {
        formats << range(startOfNote(entry) + entry.source->start, entry.source->length, c.quiet);
        formats.back().format.setFontUnderline(true);
    }
    if (hasActs(entry)) {
        const QString acts = actWords()[0] + QString(betweenActs, QChar::Nbsp) + actWords()[1];
        formats << range(text.size(), acts.size() + 2, c.accent);
        formats.back().format.setFont(scaled(m_view.font(), 0.9));
        text += "  " + acts;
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

std::optional<OutlineDelegate::Hit> OutlineDelegate::hitAt(const QPoint& point) const
{
    const QModelIndex index = m_view.indexAt(point);
    if (!index.isValid())
        return std::nullopt;
    QTextLayout layout;
    layOut(layout, index);
    const QPointF inside = point - m_view.visualRect(index).topLeft();
    for (int i = 0; i < layout.lineCount(); ++i)
        if (layout.lineAt(i).naturalTextRect().contains(inside))
            return Hit{m_model.entry(index), layout.lineAt(i).xToCursor(inside.x(), QTextLine::CursorOnCharacter),
                       layout.text().size()};
    return std::nullopt;
}

const NameLink* OutlineDelegate::linkAt(const QPoint& point) const
{
    const std::optional<Hit> hit = hitAt(point);
    if (!hit)
        return nullptr;
    const Entry& entry = hit->entry;
    if (const qsizetype inNote = hit->at - startOfNote(entry);
        entry.source && inNote >= entry.source->start && inNote < entry.source->start + entry.source->length)
        return &*entry.source;
    for (const NameLink& link : entry.links)
        if (hit->at >= link.start && hit->at < link.start + link.length)
            return &link;
    return nullptr;
}

std::optional<CitedAxiom::Act> OutlineDelegate::actAt(const QPoint& point) const
{
    const std::optional<Hit> hit = hitAt(point);
    if (!hit || !hasActs(hit->entry))
        return std::nullopt;
    const qsizetype startOfRemove = hit->length - actWords()[1].size();
    const qsizetype endOfEdit = startOfRemove - betweenActs;
    if (hit->at >= startOfRemove)
        return CitedAxiom::Act::Remove;
    return hit->at < endOfEdit && hit->at >= endOfEdit - actWords()[0].size() ? std::optional(CitedAxiom::Act::Edit)
                                                                              : std::nullopt;
}

} // namespace ontogauge::ui
