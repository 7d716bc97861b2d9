#include "ui/shell/commands.h"

#include "ui/common/file_dialogs.h"
#include "ui/common/icons.h"
#include "ui/common/page.h"
#include "ui/common/report_exports.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/shell/file_sets.h"

#include <QMenu>
#include <QToolBar>

namespace ontogauge {
namespace {

void fill(QMenu* menu, const std::vector<FileSet>& sets, Controller& controller)
{
    menu->clear();
    for (const FileSet& set : sets)
        menu->addAction(withoutMnemonic(set.title), &controller, [&controller, set] { controller.open(set.sources); });
    menu->setEnabled(!sets.empty());
}

void addExports(const Shell& shell)
{
    addReportExports(shell.menus.exports, "export", shell.window, shell.controller,
                     [&controller = shell.controller] { return Exported{controller.review()}; });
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
        add("listFiles", Text::tr("Show the open &files…"), Qt::CTRL | Qt::Key_L, std::move(showFiles)),
        add("close", Text::tr("&Close the files"), QKeySequence::Close, [&controller] { controller.open({}); })};
    menu->addSeparator();
    addExports(shell);

    open->setIcon(icon("open"));
    more->setIcon(icon("add"));
    more->setIconText(qt(Text::tr("Add")));
    shell.toolBar->addActions({open, more});
    const auto update = [needFiles, &controller, exports = shell.menus.exports] {
        for (QAction* action : needFiles)
            action->setEnabled(controller.state() != Controller::State::Empty);
        exports->setEnabled(controller.review() != nullptr);
    };
    QObject::connect(&controller, &Controller::stateChanged, window, update);
    update();
}

} // namespace ontogauge
