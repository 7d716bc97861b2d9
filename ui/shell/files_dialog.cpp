#include "ui/shell/files_dialog.h"

#include "engine/validation/review/review.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/shell/import_finder.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace ontogauge::ui {

using FileRole = Controller::FileRole;

FilesDialog::FilesDialog(Controller& controller, ImportFinder& imports, QWidget* parent)
    : QDialog(parent),
      m_controller(controller),
      m_imports(imports),
      m_list(new QTreeWidget),
      m_switch(pushButton("switchRole", {},
                          [this] {
                              m_controller.addFiles({currentPath()},
                                                    currentIsOrdinary() ? FileRole::Integrity : FileRole::Ordinary);
                          })),
      m_asShapes(pushButton("readAsShapes", tr("Read as &shapes"),
                            [this] { m_controller.addFiles({currentPath()}, FileRole::Shapes); })),
      m_remove(pushButton("removeFile", tr("&Remove"), [this] { m_controller.removeFile(currentPath()); })),
      m_locate(pushButton("locate", tr("&Locate…"), [this] { m_imports.locate(this, currentImport()); })),
      m_download(pushButton("download", tr("&Download…"), [this] { m_imports.download(this, currentImport()); })),
      m_forget(pushButton("forget", tr("&Forget this place"), [this] { m_imports.forget(currentImport()); }))
{
    setWindowTitle(tr("Open files", "those that are open"));
    m_list->setObjectName("fileList");
    m_list->setAccessibleName(windowTitle());
    m_list->setRootIsDecorated(false);
    m_list->setHeaderLabels({tr("File"), tr("Read as"), tr("Folder")});
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_list->setStyleSheet("QTreeView::item { padding: 0.2em 0.8em 0.2em 0.1em; }");
    QLabel* roles = plainLabel(tr("An ordinary file holds axioms, data and constraints. In a file of integrity "
                                  "constraints every axiom is checked, and nothing is concluded from it. A file of "
                                  "shapes is kept apart from the data."),
                               "quiet");
    roles->setWordWrap(true);
    QPushButton* add = pushButton("addFile", tr("&Add…"), [this] { askToAdd(this, m_controller, FileRole::Ordinary); });
    QPushButton* done = pushButton("closeFiles", tr("Close"), [this] { close(); });
    setLayout(
        column({roles, m_list,
                widgetOf(row({add, m_remove, m_switch, m_asShapes, m_locate, m_download, m_forget, nullptr, done}))},
               1.5));
    resize(90 * gap(), 42 * gap());
    connect(&controller, &Controller::requestChanged, this, &FilesDialog::refresh);
    connect(&controller, &Controller::stateChanged, this, &FilesDialog::refresh);
    connect(m_list, &QTreeWidget::currentItemChanged, this, &FilesDialog::updateButtons);
    refresh();
}

QString FilesDialog::currentPath() const
{
    return m_list->currentItem() == nullptr ? QString() : m_list->currentItem()->data(0, Qt::UserRole).toString();
}

bool FilesDialog::currentIsOrdinary() const
{
    return m_list->currentItem() == nullptr || m_list->currentItem()->data(1, Qt::UserRole).toInt() == 0;
}

std::string FilesDialog::currentImport() const
{
    return m_list->currentItem() == nullptr ? ""
                                            : m_list->currentItem()->data(2, Qt::UserRole).toString().toStdString();
}

void FilesDialog::refresh()
{
    const QString current = currentPath();
    const QString import = qt(currentImport());
    const Sources& sources = m_controller.request().sources;
    m_list->clear();
    const QStringList roles{tr("ordinary"), tr("integrity constraints"), tr("shapes")};
    for (int role = 0; role < roles.size(); ++role) {
        for (const std::string& path : sources.*fileLists.at(static_cast<std::size_t>(role))) {
            const QString folder = isEmbedded(path) ? tr("built-in example") : QFileInfo(qt(path)).absolutePath();
            auto* item = new QTreeWidgetItem(m_list, {fileName(path), roles[role], folder});
            item->setData(0, Qt::UserRole, qt(path));
            item->setData(1, Qt::UserRole, role);
            if (qt(path) == current || m_list->currentItem() == nullptr)
                m_list->setCurrentItem(item);
        }
    }
    addImports();
    for (int row = 0; !import.isEmpty() && row < m_list->topLevelItemCount(); ++row)
        if (m_list->topLevelItem(row)->data(2, Qt::UserRole) == import)
            m_list->setCurrentItem(m_list->topLevelItem(row));
    updateButtons();
}

void FilesDialog::addImports()
{
    const Sources& sources = m_controller.request().sources;
    // A location that the user has given is listed even if it cannot be read, so that the user can remove it.
    std::map<std::string, std::string> places = sources.located;
    if (const Review* const review = m_controller.review().get())
        for (const Import& import : review->model().layout.imports) {
            if (import.path.empty())
                places[import.iri].clear();
            else if (!contains(allFiles(sources), import.path))
                places.emplace(import.iri, import.path);
        }
    for (const auto& [iri, path] : places) {
        auto* item = new QTreeWidgetItem(
            m_list, path.empty() ? QStringList{qt(localName(bareIri(iri))), tr("missing import"), qt(iri)}
                                 : QStringList{fileName(path), tr("imported"), QFileInfo(qt(path)).absolutePath()});
        item->setData(2, Qt::UserRole, qt(iri));
        item->setToolTip(0, plainTip(qt(iri)));
        if (path.empty())
            item->setIcon(1, icon(markFor(Severity::Warning)));
    }
}

void FilesDialog::updateButtons()
{
    m_switch->setText(currentIsOrdinary() ? tr("Read as &integrity constraints") : tr("Read as an &ordinary file"));
    m_switch->setEnabled(m_list->currentItem() != nullptr);
    m_remove->setEnabled(m_list->currentItem() != nullptr);
    const std::string iri = currentImport();
    m_switch->setVisible(iri.empty());
    m_asShapes->setVisible(iri.empty() && currentIsOrdinary());
    m_asShapes->setEnabled(m_list->currentItem() != nullptr);
    m_remove->setVisible(iri.empty());
    m_locate->setHidden(iri.empty());
    m_download->setVisible(ImportFinder::canDownload(iri));
    m_forget->setVisible(m_controller.request().sources.located.contains(iri));
}

} // namespace ontogauge::ui
