#pragma once

#include <QAbstractListModel>

#include "engine/authoring/terms/term_sheet.h"
#include "ui/layer.h"

namespace ontogauge::ui {

/// One line of the list of a term's rows.
struct SheetLine {
    enum class Kind : std::uint8_t { Heading, Row, More };

    /// Whether the line is a statement of an own file.
    [[nodiscard]] bool isOwn() const { return row != nullptr && row->triple != noTriple && row->borrowedFile.empty(); }
    [[nodiscard]] bool takesSources() const { return isOwn() && row->part != SheetPart::Source; }
    [[nodiscard]] bool isTick() const { return row != nullptr && row->part == SheetPart::Characteristic; }

    Kind kind = Kind::Heading;
    SheetPart part = SheetPart::Annotation; ///< Of the section that it is in.
    const SheetRow* row = nullptr;
    std::size_t hidden = 0; ///< The number of rows that `More` stands for.
};

/// A sheet as a list: each part's heading, its rows, and after each row its sources. A long part is shown by pages.
class SheetModel final : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void setSheet(std::shared_ptr<const TermSheet> sheet);
    [[nodiscard]] const std::shared_ptr<const TermSheet>& sheet() const { return m_sheet; }
    void showMore(SheetPart part);

    /// Null for an invalid index.
    [[nodiscard]] const SheetLine* lineAt(const QModelIndex& index) const;
    /// Invalid if the row is on a page that is not shown.
    [[nodiscard]] QModelIndex indexOf(const SheetRow* row) const;
    /// What stands above a row's text.
    [[nodiscard]] static QString captionOf(const SheetLine& line);
    [[nodiscard]] static QString textOf(const SheetLine& line);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;

private:
    std::shared_ptr<const TermSheet> m_sheet;
    std::vector<SheetLine> m_lines;
    std::map<SheetPart, std::size_t> m_morePages;
};

} // namespace ontogauge::ui
