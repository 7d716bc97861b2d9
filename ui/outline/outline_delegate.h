#pragma once

#include "ui/outline/outline_model.h"

#include <QStyledItemDelegate>

class QTextLayout;
class QTreeView;

namespace ontogauge::ui {

/// Draws an entry as wrapped text with links.
class OutlineDelegate : public QStyledItemDelegate {
public:
    OutlineDelegate(QTreeView& view, const OutlineModel& model);

    /// Returns the link at this point of the viewport; null if there is none.
    [[nodiscard]] const NameLink* linkAt(const QPoint& point) const;
    [[nodiscard]] std::optional<CitedAxiom::Act> actAt(const QPoint& point) const;
    /// How far below the top of its row an entry's first line is.
    [[nodiscard]] static int topMargin(const Entry& entry);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    /// A character of an entry's laid-out text.
    struct Hit {
        const Entry& entry;
        qsizetype at;
        qsizetype length; ///< Of the whole text.
    };

    [[nodiscard]] std::optional<Hit> hitAt(const QPoint& point) const;
    /// Lays the text out from the top left corner of its row, and returns the row's height.
    int layOut(QTextLayout& layout, const QModelIndex& index) const;

    QTreeView& m_view;
    const OutlineModel& m_model;
};

} // namespace ontogauge::ui
