#pragma once

#include <QWidget>

#include "ui/common/controller.h"
#include "ui/tree/term_tree.h"

class QBoxLayout;
class QComboBox;
class QLabel;
class QLineEdit;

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
    /// Puts a button beside the search field.
    void addButton(QAction* action);
    /// Of the tree on show.
    [[nodiscard]] EntityType entityType() const;
    /// Shows the tree of this type, and selects the term in it.
    void reveal(const Subject& term, EntityType type);

signals:
    void moveWanted(const ontogauge::ui::TermDrop& drop);
    /// For the term that has just been chosen. `where` is on the screen.
    void menuWanted(const QPoint& where);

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
    TermTreeModel* m_model;
    TermTree* m_tree;
    QBoxLayout* m_searchRow;
    QHash<QString, bool> m_expansion; ///< What the user opened and closed, by IRI.
    Subject m_current;                ///< The property or the individual that was last chosen.
    bool m_isFirstSight = true;
    bool m_updating = false;
    JobSlot m_searching;
};

} // namespace ontogauge::ui
