#include "ui/shell/files_dialog.h"

#include "engine/validation/review/review.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/shell/import_finder.h"

#include <QBoxLayout>
#include <QDir>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace ontogauge::ui {

using FileRole = Controller::FileRole;

namespace {

/// In place of a FileRole, for a file that can be read in only one way.
constexpr int fixedRole = -1;

FileReference referenceIn(const QTreeWidgetItem& row)
{
    return {static_cast<FileReference::Kind>(row.data(1, Qt::UserRole + 1).toInt()),
            row.data(2, Qt::UserRole).toString().toStdString()};
}

/// The file of each import and context, or an empty path if it is missing.
std::map<FileReference, std::string> placesOfReferences(const Controller& controller)
{
    using Kind = FileReference::Kind;
    const Sources& sources = controller.request().sources;
    std::map<FileReference, std::string> places;
    // A location that the user has given is listed even if it cannot be read, so that the user can remove it.
    for (const Kind kind : {Kind::Import, Kind::Context})
        for (const auto& [iri, path] : sources.*locationsOf(kind))
            places[{kind, iri}] = path;
    if (const Review* const review = controller.review().get()) {
        for (const Import& import : review->model().layout.imports) {
            if (import.path.empty())
                places[{Kind::Import, import.iri}].clear();
            else if (!contains(allFiles(sources), import.path))
                places.try_emplace({Kind::Import, import.iri}, import.path);
        }
        for (const ReadFile& file : review->model().layout.files)
            for (const UsedContext& context : file.links.contexts)
                places.try_emplace({Kind::Context, context.url}, context.path);
    }
    if (const std::string& url = controller.failure().missingContext; !url.empty())
        places[{Kind::Context, url}].clear();
    return places;
}

} // namespace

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
      m_locate(pushButton("locate", tr("&Locate…"), [this] { m_imports.locate(this, currentReference()); })),
      m_download(pushButton("download", tr("&Download…"), [this] { m_imports.download(this, currentReference()); })),
      m_forget(pushButton("forget", tr("&Forget this place"), [this] { m_imports.forget(currentReference()); }))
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

FileReference FilesDialog::currentReference() const
{
    return m_list->currentItem() == nullptr ? FileReference() : referenceIn(*m_list->currentItem());
}

void FilesDialog::refresh()
{
    const QString current = currentPath();
    const FileReference reference = currentReference();
    const Sources& sources = m_controller.request().sources;
    m_list->clear();
    const QStringList roles{tr("ordinary"), tr("integrity constraints"), tr("shapes")};
    const auto add = [&](const std::string& path, int role, const QString& words) {
        const QFileInfo file(QDir::cleanPath(qt(path)));
        auto* item = new QTreeWidgetItem(
            m_list, {file.fileName(), words, isEmbedded(path) ? tr("built-in example") : file.absolutePath()});
        item->setData(0, Qt::UserRole, qt(path));
        item->setData(1, Qt::UserRole, role);
        if (qt(path) == current || m_list->currentItem() == nullptr)
            m_list->setCurrentItem(item);
    };
    const Sources apart = withQueriesApart(sources);
    for (int role = 0; role < roles.size(); ++role)
        for (const std::string& path : apart.*fileLists.at(static_cast<std::size_t>(role)))
            add(path, role, roles[role]);
    for (const std::string& path : apart.queryPaths)
        add(path, fixedRole, isQueryPath(path) ? tr("query check") : tr("query checks"));
    if (!sources.queryProfile.empty())
        add(sources.queryProfile, fixedRole, tr("profile of query checks"));
    addReferences();
    for (int row = 0; !reference.iri.empty() && row < m_list->topLevelItemCount(); ++row)
        if (referenceIn(*m_list->topLevelItem(row)) == reference)
            m_list->setCurrentItem(m_list->topLevelItem(row));
    updateButtons();
}

void FilesDialog::addReferences()
{
    for (const auto& [reference, path] : placesOfReferences(m_controller)) {
        const auto& [kind, iri] = reference;
        const bool isImport = kind == FileReference::Kind::Import;
        auto* item = new QTreeWidgetItem(
            m_list, path.empty() ? QStringList{qt(localName(bareIri(iri))),
                                               isImport ? tr("missing import") : tr("missing context"), qt(iri)}
                                 : QStringList{fileName(path), isImport ? tr("imported") : tr("JSON-LD context"),
                                               QFileInfo(qt(path)).absolutePath()});
        item->setData(1, Qt::UserRole + 1, static_cast<int>(kind));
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
    const auto [kind, iri] = currentReference();
    m_switch->setVisible(
        iri.empty() && (m_list->currentItem() == nullptr || m_list->currentItem()->data(1, Qt::UserRole) != fixedRole));
    m_asShapes->setVisible(iri.empty() && currentIsOrdinary());
    m_asShapes->setEnabled(m_list->currentItem() != nullptr);
    m_remove->setVisible(iri.empty());
    m_locate->setHidden(iri.empty());
    m_download->setVisible(ImportFinder::canDownload(iri));
    m_forget->setVisible((m_controller.request().sources.*locationsOf(kind)).contains(iri));
}

} // namespace ontogauge::ui
