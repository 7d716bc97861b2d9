#include "ui/terms/sheet_model.h"

#include "engine/authoring/terms/sheet_edits.h"
#include "engine/base/shortened.h"
#include "ui/common/strings.h"

namespace ontogauge::ui {

void SheetModel::setSheet(std::shared_ptr<const TermSheet> sheet)
{
    constexpr std::size_t page = 50;
    beginResetModel();
    if (!sheet || !m_sheet || sheet->iri != m_sheet->iri)
        m_morePages.clear();
    m_sheet = std::move(sheet);
    m_lines.clear();
    for (const SheetPart part : m_sheet ? m_sheet->parts : std::vector<SheetPart>()) {
        m_lines.push_back({.part = part});
        const std::span<const SheetRow> rows = std::ranges::equal_range(m_sheet->rows, part, {}, &SheetRow::part);
        const std::size_t shown = std::min(rows.size(), page * (1 + m_morePages[part]));
        for (const SheetRow& row : rows.first(shown)) {
            m_lines.push_back({SheetLine::Kind::Row, part, &row});
            for (const SheetRow& source : row.sources)
                m_lines.push_back({SheetLine::Kind::Row, part, &source});
        }
        if (shown < rows.size())
            m_lines.push_back({.kind = SheetLine::Kind::More, .part = part, .hidden = rows.size() - shown});
    }
    endResetModel();
}

void SheetModel::showMore(SheetPart part)
{
    ++m_morePages[part];
    setSheet(m_sheet);
}

const SheetLine* SheetModel::lineAt(const QModelIndex& index) const
{
    return index.isValid() && index.row() < rowCount() ? &m_lines[static_cast<std::size_t>(index.row())] : nullptr;
}

QModelIndex SheetModel::indexOf(const SheetRow* row) const
{
    return row == nullptr ? QModelIndex()
                          : index(static_cast<int>(std::ranges::find(m_lines, row, &SheetLine::row) - m_lines.begin()));
}

QString SheetModel::captionOf(const SheetLine& line)
{
    if (line.row == nullptr)
        return {};
    const bool namesFile = line.row->part != SheetPart::Source && !line.row->borrowedFile.empty();
    return dotted({qt(line.row->caption), namesFile ? fileName(line.row->borrowedFile) : QString()});
}

QString SheetModel::textOf(const SheetLine& line)
{
    constexpr std::size_t longest = 1000;
    if (line.kind == SheetLine::Kind::More)
        return qt(Text::tr("%Ln more…", nullptr, static_cast<std::ptrdiff_t>(line.hidden)));
    return qt(line.row == nullptr ? headingOf(line.part) : shortened(line.row->text, longest));
}

int SheetModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_lines.size());
}

QVariant SheetModel::data(const QModelIndex& index, int role) const
{
    const SheetLine* const line = lineAt(index);
    if (line == nullptr)
        return {};
    const QString lock = line->row == nullptr ? QString() : qt(whyLocked(*line->row));
    switch (role) {
    case Qt::DisplayRole: return dotted({captionOf(*line), textOf(*line)});
    case Qt::CheckStateRole:
        return line->row != nullptr && line->isTick() ? (line->row->triple == noTriple ? Qt::Unchecked : Qt::Checked)
                                                      : QVariant();
    case Qt::ToolTipRole: return lock.isEmpty() ? QVariant() : plainTip(lock);
    case Qt::AccessibleDescriptionRole: return lock;
    default: return {};
    }
}

} // namespace ontogauge::ui
