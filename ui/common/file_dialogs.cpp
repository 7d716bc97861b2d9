#include "ui/common/file_dialogs.h"

#include "engine/owl/load/formats.h"
#include "ui/common/strings.h"

#include <QFileDialog>

namespace ontogauge::ui {
namespace {

/// The dialog starts in the folder of the first open file.
QFileDialog* makeDialog(QWidget* parent, const Controller& controller, const QString& title)
{
    const std::vector<std::string>& files = controller.request().sources.files;
    const auto onDisk = std::ranges::find_if_not(files, isEmbedded);
    auto* dialog = new QFileDialog(parent->window(), title,
                                   onDisk == files.end() ? QDir::currentPath() : QFileInfo(qt(*onDisk)).absolutePath());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    return dialog;
}

QString filterFor(const FileType& type)
{
    return QStringLiteral("%1 (*.%2)").arg(type.description, type.suffix);
}

QStringList filtersFor(const std::optional<FileType>& type)
{
    QString patterns;
    for (const FileFormat& format : fileFormats())
        for (const std::string_view extension : format.extensions)
            patterns += '*' + qt(extension) + ' ';
    return {type
                ? filterFor(*type)
                : qt(Text::tr("Ontologies, data and workspaces")) + " (" + patterns + "*.gz *.rq *.sparql *.ontogauge)",
            qt(Text::tr("All files")) + " (*)"};
}

void askForFiles(QWidget* parent, Controller& controller, const Text& title,
                 std::function<void(const QStringList&)> take)
{
    QFileDialog* dialog = makeDialog(parent, controller, qt(title));
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->setNameFilters(filtersFor({}));
    QObject::connect(dialog, &QFileDialog::filesSelected, &controller, std::move(take));
    dialog->open();
}

} // namespace

void askToOpen(QWidget* parent, Controller& controller)
{
    askForFiles(parent, controller, Text::tr("Open files"), [&controller](const QStringList& paths) {
        // Queries alone have nothing to check, so they join the open files.
        if (controller.review() && std::ranges::all_of(toStd(paths), isQueryPath))
            controller.addFiles(paths);
        else
            controller.open({.files = toStd(paths)});
    });
}

void askToAdd(QWidget* parent, Controller& controller, Controller::FileRole role)
{
    askForFiles(parent, controller,
                role == Controller::FileRole::Ordinary ? Text::tr("Add files")
                : role == Controller::FileRole::Shapes ? Text::tr("Add a file as SHACL shapes")
                                                       : Text::tr("Add a file as integrity constraints"),
                [&controller, role](const QStringList& paths) { controller.addFiles(paths, role); });
}

void askForFile(QWidget* parent, Controller& controller, const QString& title, const std::optional<FileType>& type,
                std::function<void(const QString& path)> take)
{
    QFileDialog* dialog = makeDialog(parent, controller, title);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters(filtersFor(type));
    QObject::connect(dialog, &QFileDialog::fileSelected, &controller, std::move(take));
    dialog->open();
}

void askWhereToSave(QWidget* parent, const Controller& controller, const QString& stem, const FileType& type,
                    std::function<void(const QString& path)> save)
{
    const std::vector<std::string>& files = controller.request().sources.files;
    QFileDialog* dialog = makeDialog(parent, controller, qt(Text::tr("Export")));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilter(filterFor(type));
    dialog->setDefaultSuffix(type.suffix);
    dialog->selectFile((files.empty() ? "" : QFileInfo(qt(files.front())).baseName() + '-') + stem + '.' + type.suffix);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, std::move(save));
    dialog->open();
}

} // namespace ontogauge::ui
