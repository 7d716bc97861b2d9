#include "ui/shell/commands.h"

#include "engine/output/export/exports.h"
#include "engine/validation/remote/queries.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/icons.h"
#include "ui/common/page.h"
#include "ui/common/report_exports.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/shell/file_sets.h"
#include "ui/shell/store_dialog.h"

#include <QMenu>
#include <QMessageBox>
#include <QToolBar>

#include <numeric>
#include <ostream>

namespace ontogauge::ui {
namespace {

void fill(QMenu* menu, const std::vector<FileSet>& sets, Controller& controller)
{
    menu->clear();
    for (const FileSet& set : sets)
        menu->addAction(withoutMnemonic(set.title), &controller, [&controller, set] { controller.open(set.sources); });
    menu->setEnabled(!sets.empty());
}

using ConstraintExport = std::function<void(const Review&, std::ostream&, const Job&)>;

void addConstraintExport(const Shell& shell, const char* name, const Text& text, const QString& stem,
                         const FileType& type, const ConstraintExport& write)
{
    const auto save = [&controller = shell.controller, write](const QString& path) {
        if (const std::shared_ptr<const Review> review = controller.review())
            controller.exportFile(path,
                                  [review, write](std::ostream& out, const Job& job) { write(*review, out, job); });
    };
    shell.menus.exports->addAction(
        makeAction(shell.window, name, qt(text), [=, window = shell.window, &controller = shell.controller] {
            askWhereToSave(window, controller, stem, type, save);
        }));
}

/// Returns an export to another constraint language. What is lost is listed in the file's opening comments, and
/// `exportLost` tells the user.
ConstraintExport translationTo(Language language, Controller& controller)
{
    return [language, &controller](const Review& review, std::ostream& out, const Job& job) {
        const ExportedConstraints made = translateConstraints(review.model(), language, job);
        out << made.turtle;
        if (!made.lost.empty())
            QMetaObject::invokeMethod(
                &controller, [&controller, lost = qt(made.lost)] { emit controller.exportLost(lost); },
                Qt::QueuedConnection);
    };
}

void addConstraintExports(const Shell& shell)
{
    shell.menus.exports->addSeparator();
    addConstraintExport(shell, "exportShapes", Text::tr("Constraints as SH&ACL shapes…"), "shapes", {"Turtle", "ttl"},
                        translationTo(Language::Shacl, shell.controller));
    addConstraintExport(shell, "exportRdfCv", Text::tr("Constraints in &RDF-CV…"), "rdf-cv", {"Turtle", "ttl"},
                        translationTo(Language::RdfCv, shell.controller));
    addConstraintExport(shell, "exportQueries", Text::tr("Constraints as SPARQ&L queries…"), "queries",
                        {"SPARQL", "rq"}, [](const Review& review, std::ostream& out, const Job& job) {
                            std::vector<std::uint32_t> all(review.result->constraints.size());
                            std::iota(all.begin(), all.end(), 0U);
                            for (const sparql::Query& query : sparql::queriesOf(*review.result, all, job))
                                out << sparql::withComments(*review.result, query) << '\n';
                        });
    QObject::connect(&shell.controller, &Controller::exportLost, shell.window,
                     [window = shell.window](const QStringList& lost) {
                         constexpr qsizetype mostShown = 6;
                         auto* notice = new QMessageBox(QMessageBox::NoIcon, qt(Text::tr("What the export loses")),
                                                        lost.mid(0, mostShown).join("\n\n") + "\n\n" +
                                                            qt(Text::tr("The file starts with the whole list.")),
                                                        QMessageBox::Ok, window);
                         notice->setObjectName("exportLosses");
                         notice->setTextFormat(Qt::PlainText);
                         notice->setAttribute(Qt::WA_DeleteOnClose);
                         notice->open();
                     });
}

void addExports(const Shell& shell)
{
    addReportExports(shell.menus.exports, "export", shell.window, shell.controller,
                     [&controller = shell.controller] { return Exported{controller.review()}; });
    addConstraintExports(shell);
    shell.menus.exports->actions().constFirst()->setShortcut(Qt::CTRL | Qt::Key_E);
    shell.menus.exports->setIcon(icon("export"));
    shell.menus.file->addMenu(shell.menus.exports);
}

} // namespace

void addFileCommands(const Shell& shell, std::function<void()> showFiles)
{
    QWidget* window = shell.window;
    Controller& controller = shell.controller;
    QMenu* menu = shell.menus.file;
    const auto add = [&](const char* name, const Text& text, const QKeySequence& keys, std::function<void()> act) {
        QAction* action = makeAction(window, name, qt(text), std::move(act), keys);
        menu->addAction(action);
        return action;
    };
    const auto adding = [&](Controller::FileRole role) {
        return [window, &controller, role] { askToAdd(window, controller, role); };
    };
    QAction* open =
        add("open", Text::tr("&Open…"), QKeySequence::Open, [window, &controller] { askToOpen(window, controller); });
    QMenu* recent = menu->addMenu(qt(Text::tr("Open &recent")));
    QObject::connect(menu, &QMenu::aboutToShow, recent, [recent, &controller, &settings = shell.settings] {
        fill(recent, recentFileSets(settings), controller);
    });
    fill(menu->addMenu(qt(Text::tr("Open an exa&mple"))), examples(), controller);
    menu->addSeparator();
    QAction* more = add("addFiles", Text::tr("&Add files…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O,
                        adding(Controller::FileRole::Ordinary));
    const std::vector<QAction*> needFiles{
        more,
        add("addIntegrity", Text::tr("Add a file as &integrity constraints…"), {},
            adding(Controller::FileRole::Integrity)),
        add("addShapes", Text::tr("Add a file as S&HACL shapes…"), {}, adding(Controller::FileRole::Shapes)),
        add("connectToStore", Text::tr("Connec&t to a store…"), {},
            [window, &controller] { askForStore(window, controller); }),
        add("listFiles", Text::tr("Show the open &files…"), Qt::CTRL | Qt::Key_L, std::move(showFiles)),
        add("close", Text::tr("&Close the files"), QKeySequence::Close, [&controller] { controller.open({}); })};
    QAction* leave = makeAction(window, "leaveStore", qt(Text::tr("&Disconnect from the store")),
                                [&controller] { controller.amend([](Request& request) { request.endpoint = {}; }); });
    menu->insertAction(needFiles.at(needFiles.size() - 2), leave);
    menu->addSeparator();
    addExports(shell);

    open->setIcon(icon("open"));
    more->setIcon(icon("add"));
    more->setIconText(qt(Text::tr("Add")));
    shell.toolBar->addActions({open, more});
    const auto update = [needFiles, leave, &controller, exports = shell.menus.exports] {
        leave->setVisible(!controller.request().endpoint.address.empty());
        for (QAction* action : needFiles)
            action->setEnabled(controller.state() != Controller::State::Empty);
        exports->setEnabled(controller.review() != nullptr);
    };
    QObject::connect(&controller, &Controller::stateChanged, window, update);
    update();
}

} // namespace ontogauge::ui
