#pragma once

#include <QWidget>

#include "ui/common/controller.h"
#include "ui/tree/term_tree_model.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QTreeView;

namespace ontogauge::ui {

struct Menus;

/// The trees of classes, properties, individuals and concepts, with one search field for all, at the left of every
/// page.
class TermPanel : public QWidget {
    Q_OBJECT

public:
    explicit TermPanel(Controller& controller);

    void addCommands(const Menus& menus);
    void focusSearch();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void takeReview();
    void refresh();
    void showContent(TermTreeModel::Content content);
    void fitColumns();
    void restoreExpansion();
    void selectChosen();
    /// As `selectChosen`, without scrolling to it.
    void markChosen();
    void choose(const QModelIndex& index);
    [[nodiscard]] QString expansionKey(const QModelIndex& index) const;
    [[nodiscard]] Subject subjectAt(const QModelIndex& index) const;

    Controller& m_controller;
    QLineEdit* m_search;
    QComboBox* m_type;
    QComboBox* m_hierarchy;
    QLabel* m_count;
    QTreeView* m_tree;
    TermTreeModel* m_model;
    QHash<QString, bool> m_expansion; ///< What the user opened and closed, by IRI.
    Subject m_current;                ///< The property or the individual that was last chosen.
    bool m_isFirstSight = true;
    bool m_updating = false;
    JobSlot m_searching;
};

} // namespace ontogauge::ui
