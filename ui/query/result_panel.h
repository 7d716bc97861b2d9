#pragma once

#include <QWidget>

#include "engine/rdf/query/results/result_writer.h"
#include "ui/query/query_runner.h"

class QLabel;
class QMenu;
class QPushButton;
class QStackedWidget;
class QTableView;

namespace ontogauge::ui {

struct Menus;

/// The result of a query: how it ended, and its rows, which can be inspected, explained, copied and exported.
class ResultPanel final : public QWidget {
public:
    /// `start` is shown while no query has run. `advice` gives what to try when one has no rows.
    ResultPanel(Controller& controller, QueryRunner& runner, QAction* run, QWidget* start,
                std::function<QString()> advice);

    void addCommands(const Menus& menus);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void makeTable();
    void makeExports();
    void refresh();
    void refreshCommands();
    void fitColumns();
    [[nodiscard]] QString summary() const;
    [[nodiscard]] QString notice() const;
    [[nodiscard]] QString emptyText() const;

    void follow(const QModelIndex& index);
    void explain();
    /// Copies the chosen cells as they are shown, or else as the terms that SPARQL would have for them.
    void copy(bool asTerms);
    void exportAs(query::ResultFormat format, const QString& description);

    Controller& m_controller;
    QueryRunner& m_runner;
    ResultModel& m_model;
    std::function<QString()> m_advice;
    QAction* m_explain;
    QAction* m_copy;
    QAction* m_copyTerms;
    QMenu* m_exports;
    QLabel* m_summary;
    QWidget* m_legend;
    QLabel* m_inferredCount;
    QWidget* m_heading = nullptr;
    QWidget* m_notice;
    QLabel* m_noticeText;
    QPushButton* m_again;
    QLabel* m_empty;
    QTableView* m_table;
    QStackedWidget* m_middle;
    bool m_isFitted = false;
    JobSlot m_copying{[] {}};
};

} // namespace ontogauge::ui
