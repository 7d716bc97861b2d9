#pragma once

#include <QDialog>

class QTreeWidget;

#include "ui/layer.h"

namespace ontogauge::ui {

class Controller;
class ImportFinder;

/// Lists the open files and their imports, changes their roles and removes them. It is not modal, and each change is
/// checked at once.
class FilesDialog : public QDialog {
    Q_OBJECT

public:
    FilesDialog(Controller& controller, ImportFinder& imports, QWidget* parent);

private:
    void refresh();
    void addImports();
    void updateButtons();
    /// Returns the IRI of the current row if that is an import; otherwise empty.
    [[nodiscard]] std::string currentImport() const;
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
