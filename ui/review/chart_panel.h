#pragma once

#include <QWidget>

#include "ui/common/controller.h"
#include "ui/review/chart_table.h"
#include "ui/review/chart_view.h"

class QComboBox;
class QLabel;

namespace ontogauge::ui {

struct Menus;

/// The chart with its kind selector, legend and table. It shows the classes under one class, called the *level*. The
/// level follows the chosen class, unless that was chosen by a click on the chart, so that its siblings stay visible.
class ChartPanel : public QWidget {
    Q_OBJECT

public:
    explicit ChartPanel(Controller& controller);

    void addCommands(const Menus& menus);
    /// Marks the constraint that the violations are narrowed to; an empty subject is none.
    void showConstraint(const Subject& constraint);

signals:
    void constraintChosen(const ontogauge::ui::Subject& constraint);
    /// The panel has no use for more height than this.
    void heightSuffices(int height);

private:
    [[nodiscard]] Scope level() const;
    void setLevel(const Subject& named);
    void takeReview();
    void refresh(bool keepPlace);
    void showChart(const std::shared_ptr<const ChartData>& chart, bool keepPlace);
    void showViewOrTable();
    void markChosen();
    void choose(Spot spot);
    void release();
    void goUp();
    void exportAs(std::optional<PictureFormat> picture);

    Controller& m_controller;
    QComboBox* m_kind;
    QAction* m_up;
    QAction* m_asTable;
    QLabel* m_title;
    QLabel* m_empty;
    QWidget* m_legend;
    ChartView* m_view;
    ChartTable* m_table;
    Subject m_level;
    Subject m_constraint;
    bool m_choosing = false;
    bool m_kindIsUsers = false; ///< Until the user picks a kind, one that has data to show is chosen.
    JobSlot m_charting;
};

} // namespace ontogauge::ui
