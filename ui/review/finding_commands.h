#pragma once

#include <QWidget>

#include "ui/fixes/mender.h"
#include "ui/review/violation_table.h"

class QLabel;

namespace ontogauge::ui {

struct Menus;

/// Fixes or waives the selected findings of a table. As a widget, it is the bar that shows while several rows are
/// selected.
class FindingCommands : public QWidget {
    Q_OBJECT

public:
    FindingCommands(ViolationTable& table, const ViolationModel& model, Mender& mender);

    void addCommands(const Menus& menus);

signals:
    /// The findings are all open violations, which are to be waived, or all waived ones, which are to be open again.
    void waiversWanted(const std::shared_ptr<const ontogauge::validation::Review>& review,
                       const std::vector<ontogauge::validation::FindingRef>& findings);

private:
    void refresh();
    void fixAll();
    void changeWaivers(FindingRef::Kind kind);

    ViolationTable& m_table;
    const ViolationModel& m_model;
    Mender& m_mender;
    QLabel* m_count;
    QAction* m_fix;
    QAction* m_waive;
    QAction* m_withdraw;
};

} // namespace ontogauge::ui
