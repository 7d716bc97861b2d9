#pragma once

#include <QDialog>

class QTreeWidget;

#include "engine/owl/load/sources.h"
#include "ui/layer.h"

namespace ontogauge::ui {

class Controller;
class ImportFinder;

/// Lists the open files with their imports and contexts, changes their roles and removes them. It is not modal, and
/// each change is checked at once.
class FilesDialog : public QDialog {
    Q_OBJECT

public:
    FilesDialog(Controller& controller, ImportFinder& imports, QWidget* parent);

private:
    void refresh();
    void addReferences();
    void updateButtons();
    /// The import or context in the current row. Its IRI is empty if the row is an open file.
    [[nodiscard]] FileReference currentReference() const;
    [[nodiscard]] QString currentPath() const;
    [[nodiscard]] bool currentIsOrdinary() const;

    Controller& m_controller;
    ImportFinder& m_imports;
    QTreeWidget* m_list;
    QPushButton* m_switch;
    QPushButton* m_asShapes;
    QPushButton* m_remove;
    QPushButton* m_locate;
    QPushButton* m_download;
    QPushButton* m_forget;
};

} // namespace ontogauge::ui
