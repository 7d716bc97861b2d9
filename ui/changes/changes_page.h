#pragma once

#include "ui/changes/comparer.h"
#include "ui/common/page.h"

class QLabel;
class QPushButton;
class QStackedWidget;
class QTabBar;

namespace ontogauge::ui {

class DifferencePanel;
class HistoryPanel;

/// Compares what is open in the window with an older version. Its second view is the history of completeness.
class ChangesPage : public Page {
    Q_OBJECT

public:
    ChangesPage(Controller& controller, const EditSession& edits, const Saver& saver);

    [[nodiscard]] QString title() const override { return tr("Changes"); }
    [[nodiscard]] const char* iconName() const override { return "changes"; }
    void addCommands(const Menus& menus) override;

    [[nodiscard]] const Comparer& comparer() const { return m_comparer; }

protected:
    bool event(QEvent* event) override;

private:
    /// Makes the actions that choose the old side.
    void makeChoices();
    [[nodiscard]] QWidget* makeOffers();
    void addExports(QMenu* exports);
    void askForTwoVersions();
    void compareWith(const OldSide& side);
    void showComparison();
    void activate();
    void refresh();
    void offerChoices(const Difference* same);

    Controller& m_controller;
    Comparer m_comparer;
    QMenu* m_choices;
    QPushButton* m_chooser;
    QLabel* m_detail;
    QWidget* m_oldSide;
    QTabBar* m_views;
    QLabel* m_offerTitle;
    QLabel* m_offerText;
    std::vector<QPushButton*> m_cards; ///< One for each of `m_choices`.
    QWidget* m_offers = nullptr;
    DifferencePanel* m_panel;
    HistoryPanel* m_history;
    QStackedWidget* m_stack;
    bool m_isWantedOnceOpen = false;
};

} // namespace ontogauge::ui
