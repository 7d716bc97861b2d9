#pragma once

#include <QWidget>

#include "ui/changes/change_list.h"
#include "ui/common/controller.h"

class QLabel;
class QLineEdit;
class QMenu;
class QStackedWidget;
class QTabBar;
class QToolButton;

namespace ontogauge::ui {

class ChangeChart;
class ChangeSummary;
class ChangeView;

/// Shows one difference: its figures, and three tabs that the filter and the chosen class narrow.
class DifferencePanel : public QWidget {
    Q_OBJECT

public:
    explicit DifferencePanel(Controller& controller);

    /// `difference` may be null.
    void setDifference(std::shared_ptr<const Difference> difference);
    /// Greys the figures.
    void setStale(bool isStale);
    /// `view` is the page's part of the View menu.
    void addCommands(QMenu* view, QMenu* edit);

signals:
    /// A command needs the panel in sight.
    void wanted();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Tab {
        ChangeView* view;
        QLabel* empty;
    };

    [[nodiscard]] QWidget* makeTab(std::size_t index, const char* name);
    [[nodiscard]] ChangeView& shownView() const;
    void refresh();
    void display(std::shared_ptr<const ChangeList> list);
    void follow(const Subject& target);
    void enableCommands();
    void copy();

    Controller& m_controller;
    ChangeSummary* m_summary;
    QTabBar* m_tabBar;
    QLineEdit* m_words;
    QToolButton* m_branchChip;
    QStackedWidget* m_stack;
    ChangeChart* m_chart;
    QAction* m_note;
    QAction* m_copy;
    std::array<Tab, 3> m_tabs{};
    std::shared_ptr<const Difference> m_difference;
    std::shared_ptr<const ChangeList> m_list;
    JobSlot m_listing;
    JobSlot m_copying{[] {}};
};

} // namespace ontogauge::ui
