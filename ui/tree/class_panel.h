#pragma once

#include <QWidget>

#include "ui/common/controller.h"
#include "ui/tree/class_tree_model.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QTreeView;

namespace ontogauge::ui {

struct Menus;

/// The class tree with its search field, at the left of every page.
class ClassPanel : public QWidget {
    Q_OBJECT

public:
    explicit ClassPanel(Controller& controller);

    void addCommands(const Menus& menus);
    void focusSearch();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();
    void showContent(ClassTreeModel::Content content);
    void fitColumns();
    void restoreExpansion();
    void selectChosen();
    /// As `selectChosen`, without scrolling to it.
    void markChosen();
    void choose(const QModelIndex& index);
    [[nodiscard]] Subject subjectAt(const QModelIndex& index) const;

    Controller& m_controller;
    QLineEdit* m_search;
    QComboBox* m_hierarchy;
    QLabel* m_count;
    QTreeView* m_tree;
    ClassTreeModel* m_model;
    QHash<QString, bool> m_expansion; ///< What the user opened and closed, by IRI.
    bool m_updating = false;
    JobSlot m_searching;
};

} // namespace ontogauge::ui
