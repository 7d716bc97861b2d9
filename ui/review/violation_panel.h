#pragma once

#include <QWidget>

#include "engine/output/report/report.h"
#include "ui/common/controller.h"
#include "ui/review/finding_commands.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QToolButton;

namespace ontogauge::ui {

struct Menus;

/// The violations and clashes, with their filters.
class ViolationPanel : public QWidget {
    Q_OBJECT

public:
    ViolationPanel(Controller& controller, Mender& mender);

    [[nodiscard]] FindingCommands& commands() const { return *m_commands; }
    void addCommands(const Menus& menus);
    /// Filters the list by a constraint. An empty subject shows all constraints.
    void narrowTo(const Subject& constraint);
    void setFixable(Fixable fixable);

signals:
    void narrowed(const ontogauge::ui::Subject& constraint);

private:
    [[nodiscard]] static QStringList severities();
    [[nodiscard]] static QStringList modes();
    [[nodiscard]] static QStringList standings();
    void clearFilters();
    void refresh();
    void showChips(const Scope& scope, const ViolationFilter& filter);
    void showList(ViolationList list);
    /// Describes the filter in words; empty if nothing is filtered out.
    [[nodiscard]] QString describeFilter(const Scope& scope, const ViolationFilter& filter) const;

    Controller& m_controller;
    QLineEdit* m_words;
    QComboBox* m_severity;
    QComboBox* m_mode;
    QComboBox* m_grouping;
    QComboBox* m_standing;
    QToolButton* m_classChip;
    QToolButton* m_constraintChip;
    QLabel* m_count;
    QWidget* m_chips;
    QLabel* m_empty;
    ViolationModel* m_model;
    ViolationTable* m_table;
    FindingCommands* m_commands;
    Subject m_constraint;
    Subject m_selected;
    Selection m_filterShown; ///< Describes the model's current list; `items` is left empty.
    bool m_updating = false;
    JobSlot m_listing;
};

} // namespace ontogauge::ui
