#include "ui/editing/questions.h"

#include "engine/authoring/edit/disk_files.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QRadioButton>
#include <QStandardPaths>

namespace ontogauge::ui {
namespace {

struct FileQuestions {
    Q_DECLARE_TR_FUNCTIONS(FileQuestions)
};

QString turtleFilter()
{
    return FileQuestions::tr("Turtle (*.ttl)");
}

QLabel* note(const QString& text, const char* look = nullptr)
{
    QLabel* label = plainLabel(text, look);
    label->setWordWrap(true);
    return label;
}

} // namespace

int askToChoose(QWidget* parent, const char* name, const QString& heading, const QString& text,
                const QStringList& choices, const QString& cancel)
{
    QMessageBox box(QMessageBox::NoIcon, QCoreApplication::applicationName(), heading + "\n\n" + text,
                    QMessageBox::NoButton, parent);
    box.setObjectName(name);
    box.setTextFormat(Qt::PlainText);
    QList<QAbstractButton*> buttons;
    for (const QString& choice : choices) {
        QPushButton* button = box.addButton(choice, QMessageBox::AcceptRole);
        if (buttons.isEmpty())
            box.setDefaultButton(button);
        buttons << button;
    }
    box.setEscapeButton(
        box.addButton(cancel.isEmpty() ? FileQuestions::tr("Cancel") : cancel, QMessageBox::RejectRole));
    box.exec();
    return static_cast<int>(buttons.indexOf(box.clickedButton()));
}

std::string askForPath(QWidget* parent, const QString& title, const std::string& suggestion, const QString& filter,
                       bool replaces)
{
    QString start = QFileInfo(qt(suggestion)).absoluteFilePath();
    if (!whyReadOnly(suggestion).empty()) {
        const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
        start = (documents.exists() ? documents : QDir::home()).filePath(fileName(suggestion));
    }
    QFileDialog dialog(parent, title, start, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setOption(QFileDialog::DontConfirmOverwrite, !replaces);
    dialog.setDefaultSuffix(QFileInfo(start).suffix());
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0).toStdString() : "";
}

std::string askWhereToCopy(QWidget* parent, const Sources& sources, const std::string& path, bool inTurtle)
{
    const QString suffix = inTurtle ? "ttl" : QFileInfo(qt(path)).suffix();
    return askForPath(parent, FileQuestions::tr("Copy of %1").arg(fileName(path)),
                      freePath(path, "-copy." + suffix.toStdString(), sources),
                      suffix == "ttl" ? turtleFilter() : "*." + suffix);
}

std::string askForCopy(QWidget* parent, const Sources& sources, const Unwritable& obstacle)
{
    const QString offer =
        obstacle.needsTurtle
            ? FileQuestions::tr("You can edit a Turtle copy, which is then checked in its place. The "
                                "original stays as it is, and the copy is written when you save.")
            : FileQuestions::tr("You can edit a copy, which is then checked in its place. The original stays as it is, "
                                "and the copy is written when you save.");
    const int choice = askToChoose(parent, "offerCopy", qt(obstacle.errors().front().message), offer,
                                   {FileQuestions::tr("Edit a copy…")});
    return choice == 0 ? askWhereToCopy(parent, sources, obstacle.path, obstacle.needsTurtle) : "";
}

std::string askForConstraintsFile(QWidget* parent, const Sources& sources, const std::string& suggestion)
{
    const int choice = askToChoose(
        parent, "offerConstraintsFile",
        FileQuestions::tr("No file can be written beside %1.").arg(fileName(sources.files.front())),
        FileQuestions::tr("Your constraints can go to a Turtle file elsewhere, which is checked with the open files."),
        {FileQuestions::tr("Choose a file…")});
    if (choice != 0)
        return {};
    const std::string path =
        askForPath(parent, FileQuestions::tr("File for constraints"), suggestion, turtleFilter(), false);
    return path.empty() ? path : asNamedIn(sources, path);
}

std::optional<std::string> askForRepairsFile(QWidget* parent, const Workspace& workspace)
{
    const Sources& sources = workspace.request.sources;
    const QString title = FileQuestions::tr("File for new statements");
    QDialog dialog(parent);
    dialog.setObjectName("repairsFile");
    dialog.setWindowTitle(title);
    QBoxLayout* layout =
        column({note(FileQuestions::tr("Where should the statements that edits and fixes add be written?"))}, 2);
    dialog.setLayout(layout);
    QButtonGroup group;
    std::vector<std::string> paths;
    const auto offer = [&](const std::string& path, const QString& text, const std::string& why) {
        auto* button = new QRadioButton(withoutMnemonic(text));
        button->setToolTip(plainTip(qt(path)));
        button->setEnabled(why.empty());
        group.addButton(button, static_cast<int>(paths.size()));
        if (why.empty() && (group.checkedId() < 0 || (!path.empty() && path == workspace.repairsFile)))
            button->setChecked(true);
        paths.push_back(path);
        layout->addWidget(button);
        if (!why.empty())
            layout->addWidget(note(qt(why), "quiet"));
    };
    offer({}, FileQuestions::tr("Beside the other statements about the same term"), {});
    for (const std::string& path : sources.files)
        offer(path, fileName(path), sources.unsaved.contains(path) ? "" : whyReadOnly(path));
    const std::string beside = freePath(sources.files.at(0), "-repairs.ttl", sources);
    if (whyReadOnly(beside).empty())
        offer(beside, FileQuestions::tr("A new file beside the ontology: %1").arg(fileName(beside)), {});
    offer({}, FileQuestions::tr("Another Turtle file…"), {});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    layout->addWidget(buttons);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    if (const auto chosen = static_cast<std::size_t>(group.checkedId()); chosen + 1 < paths.size())
        return paths[chosen];
    const std::string other = askForPath(parent, title, beside, turtleFilter(), false);
    return other.empty() ? std::nullopt : std::optional(other);
}

} // namespace ontogauge::ui
