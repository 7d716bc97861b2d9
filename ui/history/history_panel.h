#pragma once

#include <QWidget>

#include "ui/history/history_view.h"

class QComboBox;
class QLabel;
class QToolButton;

namespace ontogauge::ui {

struct Menus;

/// Completeness over the last commits or tags of the open files, as a line chart. It works only while it is visible.
class HistoryPanel : public QWidget {
    Q_OBJECT

public:
    explicit HistoryPanel(Controller& controller);

    void addCommands(const Menus& menus);

signals:
    /// The user wants to see what has changed since this git revision.
    void compareWanted(const QString& revision);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] HistoryKind kind() const;
    [[nodiscard]] Scope scope() const;
    /// Null if none is chosen.
    [[nodiscard]] const HistoryStep* chosenStep() const;
    /// What to show in place of the chart. Empty if there is a chart to show.
    [[nodiscard]] QString whyNoChart() const;
    /// The class that the chart is narrowed to, and how many of its lines are drawn.
    [[nodiscard]] QString extent() const;

    void load();
    void refresh();
    void showState();
    void showChosen();
    void exportAs(std::optional<PictureFormat> picture);

    Controller& m_controller;
    HistoryLoader m_loader;
    QComboBox* m_kind;
    QComboBox* m_revisions;
    QComboBox* m_count;
    QAction* m_stopOrGoOn;
    QAction* m_compare;
    QToolButton* m_stopButton;
    QLabel* m_status;
    QLabel* m_empty;
    HistoryView* m_view;
    QLabel* m_heading;
    QLabel* m_remark;
    QWidget* m_footer = nullptr;
    JobSlot m_charting{[] {}};
};

} // namespace ontogauge::ui
