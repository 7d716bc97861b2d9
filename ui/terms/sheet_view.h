#pragma once

#include <QTreeView>

#include "ui/terms/sheet_model.h"

namespace ontogauge::ui {

/// What can be done to a line. `Open` adds to a heading, edits a row, and switches a characteristic.
enum class LineCommand : std::uint8_t { Open, AddSource, Remove };

/// Shows the rows of a term as wrapped text. The buttons of a row appear when it is current or under the pointer.
class SheetView final : public QTreeView {
    Q_OBJECT

public:
    explicit SheetView(SheetModel& model);

    /// Where the button for a command is; empty if the line has none.
    [[nodiscard]] QRect buttonRect(const QModelIndex& index, LineCommand command) const;

signals:
    /// For the current line.
    void commanded(ontogauge::ui::LineCommand command);

protected:
    void drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    [[nodiscard]] LineCommand commandAt(const QPoint& point) const;
    void hover(int line);

    const SheetModel& m_model;
    int m_hovered = -1;
};

} // namespace ontogauge::ui
