#pragma once

#include "engine/base/job.h"
#include "ui/outline/outline_view.h"

namespace ontogauge::ui {

/// An outline of changes, in which a click selects a row. It lays out only the rows in sight, and keeps the reader's
/// place when the comparison is made again.
class ChangeView : public OutlineView {
    Q_OBJECT

public:
    ChangeView();

    /// With `keepPlace`, the rows with the same text stay open, closed, selected and in sight.
    void setEntries(Entries entries, bool keepPlace);
    /// The selected entry; null if there is none.
    [[nodiscard]] const Entry* selected();
    /// The change that the selected row shows or is part of; null if there is none.
    [[nodiscard]] std::shared_ptr<const NoteTarget> selectedChange();

signals:
    /// The user has selected a row. `about` is the first link of the row or of one above it, and may be empty.
    void rowSelected(const ontogauge::ui::Subject& about);
    void copyWanted();

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Place;

    void remember(const QModelIndex& parent, const QString& path, Place& place);
    void restore(const QModelIndex& parent, const QString& path, const Place& place, QModelIndex& top);

    bool m_isFilling = false;
};

/// An entry and all that is below it, open or not, as indented text. Any thread may call it. Throws Cancelled.
[[nodiscard]] QString outlineText(const Entry& entry, const Job& job);

} // namespace ontogauge::ui
