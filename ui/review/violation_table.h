#pragma once

#include <QTableView>

#include "ui/review/violation_model.h"

namespace ontogauge::ui {

/// Shows a ViolationModel. A group's row opens and closes, and has a button if some of its findings are fixable.
class ViolationTable : public QTableView {
    Q_OBJECT

public:
    explicit ViolationTable(ViolationModel* model);

    /// The findings of the selected rows, in their order. A group's row stands for all its findings.
    [[nodiscard]] std::vector<FindingRef> chosen() const;
    [[nodiscard]] int selectedRowCount() const;
    /// Where a row has its *Fix all* button, in the viewport; empty if it has none.
    [[nodiscard]] QRect buttonAt(int row) const;

signals:
    /// The button of the selected group was clicked.
    void fixWanted();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    ViolationModel& m_model;
};

} // namespace ontogauge::ui
