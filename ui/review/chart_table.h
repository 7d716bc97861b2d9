#pragma once

#include <QTableView>

#include "ui/review/chart_drawing.h"

namespace ontogauge::ui {

class ChartTableModel;

/// The numbers of a chart, for those who cannot see it or want them exact. It works as `ChartView` does.
class ChartTable : public QTableView {
    Q_OBJECT

public:
    ChartTable();

    /// `keepPlace` keeps the scroll position.
    void setChart(std::shared_ptr<const ChartData> chart, bool keepPlace);
    void setChosen(Spot spot);

signals:
    void chosen(ontogauge::ui::Spot spot);
    void entered(ontogauge::ui::Spot spot);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] Spot spotOf(const QModelIndex& index) const;
    void fitColumns();

    ChartTableModel* m_model;
    bool m_following = false; ///< Set while the program, not the user, changes the selection.
};

} // namespace ontogauge::ui
