#pragma once

#include "engine/authoring/fixes/repairs.h"
#include "ui/common/controller.h"
#include "ui/common/page.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QSettings;
class QStackedWidget;

namespace ontogauge::ui {

class DiagramView;
class EditSession;
class OverlapPanel;
class RepairGuard;

/// The diagram of the chosen class or of a transitive relation, with its figures and its repairs. It works only while
/// it is on show. Its commands are in hierarchy_commands.cpp.
class HierarchyPage : public Page {
    Q_OBJECT

public:
    HierarchyPage(Controller& controller, EditSession& edits, QSettings& settings);

    [[nodiscard]] QString title() const override { return tr("Hierarchy"); }
    [[nodiscard]] const char* iconName() const override { return "hierarchy"; }
    void addCommands(const Menus& menus) override;

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Figure {
        QLabel* value;
        QLabel* caption;
    };
    struct Actions {
        std::array<QAction*, 4> repairs; ///< By `SiblingRepair::Kind`.
        QAction* addSubclass;
        QAction* overlaps;
        QAction* checkPattern;
        QAction* exclusionSets;
        QAction* up;
        QAction* enter;
        QAction* nextFault;
        QAction* find;
        QAction* allLevels;
        QAction* reverse;
        QAction* zoomIn;
        QAction* zoomOut;
        QAction* actualSize;
        QAction* fit;
        QAction* svg;
        QAction* png;
    };

    [[nodiscard]] QWidget* makeHeader();
    [[nodiscard]] QWidget* makeFooter();
    void connectParts();
    void redraw();
    void setDiagram(std::shared_ptr<const Diagram> diagram);
    void showTop();
    void showFigures(TermId top);
    void enter(TermId node);
    void inspect(TermId node);

    QAction* command(const char* name, const QString& text, const char* drawing, std::function<void()> act,
                     const QKeySequence& shortcut = {});
    void makeRepairCommands();
    void makeViewCommands();
    void updateCommands();
    [[nodiscard]] bool canRepair() const;
    [[nodiscard]] QString advice() const;
    /// Returns the current node, or else the one at the top.
    [[nodiscard]] TermId nodeInHand() const;
    void repair(const SiblingRepair& repair);
    void exportDiagram(bool asSvg);

    Controller& m_controller;
    EditSession& m_edits;
    QSettings& m_settings;
    std::shared_ptr<const Diagram> m_diagram;
    Subject m_relation; ///< Empty for the subclass links.
    ClassLinks m_classLinks = ClassLinks::Stated;
    Subject m_top; ///< Empty for the whole hierarchy.
    Actions m_actions{};
    DiagramView* m_view;
    RepairGuard* m_guard;
    OverlapPanel* m_overlaps;
    QComboBox* m_relations;
    QLineEdit* m_find;
    QLabel* m_heading;
    QLabel* m_hint;
    QLabel* m_emptyNote;
    Figure m_links{};
    Figure m_pairs{};
    QStackedWidget* m_middle;
    JobSlot m_drawing;
};

} // namespace ontogauge::ui
