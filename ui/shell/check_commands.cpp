#include "ui/shell/commands.h"

#include "ui/common/file_dialogs.h"
#include "ui/common/icons.h"
#include "ui/common/page.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/shell/settings_dialog.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace ontogauge::ui {
namespace {

constexpr std::array<std::optional<Mode>, 3> readings{std::nullopt, Mode::Descriptive, Mode::Prescriptive};

/// Calls `show` now, and whenever the request changes.
void follow(const Shell& shell, const std::function<void(const Request&)>& show)
{
    const auto update = [show, &controller = shell.controller] { show(controller.request()); };
    QObject::connect(&shell.controller, &Controller::requestChanged, shell.window, update);
    update();
}

/// Keeps a box and a part of the request in step, and puts the box in the toolbar and the Check menu.
void bind(const Shell& shell, QComboBox* box, const Text& label, const Text& menuTitle,
          const std::function<int(const Request&)>& get, const std::function<void(Request&, int)>& set)
{
    follow(shell, [=](const Request& request) { box->setCurrentIndex(get(request)); });
    QObject::connect(box, &QComboBox::currentIndexChanged, shell.window,
                     [=, &controller = shell.controller](int index) {
                         if (get(controller.request()) != index)
                             controller.amend([&](Request& request) { set(request, index); });
                     });
    QBoxLayout* pair = row({plainLabel(qt(label), "quiet"), box}, 0, 0.7);
    pair->setContentsMargins(gap(), 0, 0, 0);
    shell.toolBar->addWidget(widgetOf(pair));
    addMenuFor(box, shell.menus.check, qt(menuTitle));
}

void setTips(QComboBox* box, std::initializer_list<Text> tips)
{
    for (int index = 0; const Text& tip : tips)
        box->setItemData(index++, qt(tip), Qt::ToolTipRole);
}

void addReading(const Shell& shell)
{
    QComboBox* box =
        choiceBox("reading", qt(Text::tr("How descriptive and prescriptive constraints are read")),
                  {qt(Text::tr("As written")), qt(Text::tr("As descriptive")), qt(Text::tr("As prescriptive"))});
    setTips(box, {Text::tr("Each constraint in its own mode"), Text::tr("What the ontology implies is enough"),
                  Text::tr("Only what someone has stated counts")});
    bind(
        shell, box, Text::tr("Read constraints"), Text::tr("Read c&onstraints"),
        [](const Request& request) {
            return static_cast<int>(std::ranges::find(readings, request.as) - readings.begin());
        },
        [](Request& request, int index) { request.as = readings.at(index); });
}

void addReasoner(const Shell& shell)
{
    QComboBox* box =
        choiceBox("reasoner", qt(Text::tr("The reasoner, which decides what is inferred")),
                  {wordFor(Reasoner::None), wordFor(Reasoner::Rdfs), wordFor(Reasoner::Owl), wordFor(Reasoner::Dl)});
    setTips(box, {Text::tr("Only what is asserted"), Text::tr("Subclasses, sub-properties, domains and ranges"),
                  Text::tr("Built in: complete for OWL 2 RL, EL and QL"), Text::tr("All of OWL 2 DL, by Konclude")});
    bind(
        shell, box, Text::tr("Reasoner"), Text::tr("&Reasoner"),
        [](const Request& request) { return static_cast<int>(request.reasoning.reasoner); },
        [](Request& request, int index) {
            request.reasoning.reasoner = static_cast<Reasoner>(index);
            request.reasoning.openWorld = request.reasoning.openWorld && request.reasoning.reasoner == Reasoner::Dl;
        });
}

void askForTimeLimit(QWidget* window, Controller& controller)
{
    constexpr int longest = 1'000'000;
    auto* dialog = new QInputDialog(window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(qt(Text::tr("Time limit")));
    dialog->setLabelText(qt(Text::tr("Seconds that a query, the DL reasoner or a request to a store may take:")));
    dialog->setIntRange(1, longest);
    dialog->setIntValue(static_cast<int>(controller.request().reasoning.timeLimit.count()));
    QObject::connect(dialog, &QInputDialog::intValueSelected, &controller, [&controller](int seconds) {
        controller.amend([=](Request& request) { request.reasoning.timeLimit = std::chrono::seconds(seconds); });
    });
    dialog->open();
}

void addDlOptions(const Shell& shell)
{
    Controller& controller = shell.controller;
    QAction* openWorld = makeAction(shell.window, "openWorld", qt(Text::tr("Ope&n world")), [&controller] {
        controller.amend([](Request& request) { request.reasoning.openWorld = !request.reasoning.openWorld; });
    });
    openWorld->setCheckable(true);
    openWorld->setToolTip(
        qt(Text::tr("An expression is met only by being entailed as a whole. It needs the DL reasoner.")));
    QAction* limit = makeAction(shell.window, "timeLimit", qt(Text::tr("&Time limit…")),
                                [window = shell.window, &controller] { askForTimeLimit(window, controller); });
    shell.menus.check->addActions({openWorld, limit});
    follow(shell, [=](const Request& request) {
        openWorld->setChecked(request.reasoning.openWorld);
        openWorld->setEnabled(request.reasoning.reasoner == Reasoner::Dl || request.reasoning.openWorld);
    });
}

void addPattern(const Shell& shell, const char* name, const Text& text)
{
    Controller& controller = shell.controller;
    QAction* action = makeAction(shell.window, name, qt(text),
                                 [name, &controller] { controller.setPattern(name, !controller.hasPattern(name)); });
    action->setCheckable(true);
    shell.menus.check->addAction(action);
    follow(shell, [=, &controller](const Request& request) {
        action->setChecked(controller.hasPattern(name));
        action->setEnabled(!request.sources.files.empty());
    });
}

void addProjectSettings(const Shell& shell)
{
    Controller& controller = shell.controller;
    QAction* action = makeAction(shell.window, "projectSettings", qt(Text::tr("Pro&ject settings…")),
                                 [window = shell.window, &controller] { askForProjectSettings(window, controller); });
    action->setEnabled(false);
    shell.menus.check->addAction(action);
    QObject::connect(&controller, &Controller::reviewChanged, action,
                     [action, &controller] { action->setEnabled(controller.review() != nullptr); });
}

void addSkipImported(const Shell& shell)
{
    QAction* action = makeAction(
        shell.window, "skipImported", qt(Text::tr("L&eave out imported terms")), [&controller = shell.controller] {
            controller.amend([](Request& request) { request.skipImported = !request.skipImported; });
        });
    action->setCheckable(true);
    shell.menus.check->addAction(action);
    follow(shell, [=](const Request& request) {
        action->setChecked(request.skipImported);
        action->setEnabled(!request.sources.files.empty());
    });
}

void addDereference(const Shell& shell)
{
    QAction* action = makeAction(
        shell.window, "dereference", qt(Text::tr("&Look up identifiers on the web")), [&controller = shell.controller] {
            controller.amend([](Request& request) { request.dereference = !request.dereference; });
        });
    action->setCheckable(true);
    action->setToolTip(qt(Text::tr("For the constraints that ask for valid identifiers")));
    shell.menus.check->addAction(action);
    follow(shell, [=](const Request& request) {
        action->setChecked(request.dereference);
        action->setEnabled(!request.sources.files.empty());
    });
}

void addQueryOptions(const Shell& shell)
{
    Controller& controller = shell.controller;
    QMenu* menu = shell.menus.check->addMenu(qt(Text::tr("Run &query checks and SPARQL shapes over")));
    menu->setToolTipsVisible(true);
    auto* views = new QActionGroup(menu);
    for (const std::optional<View> view : {std::optional<View>(), {View::Asserted}, {View::Stated}, {View::Inferred}}) {
        const std::string name = "over-" + std::string(view ? spelt(viewNames, *view) : "default");
        QAction* action =
            makeAction(menu, name.c_str(), view ? wordFor(*view) : qt(Text::tr("As the constraints are read")),
                       [&controller, view] { controller.amend([=](Request& request) { request.over = view; }); });
        action->setToolTip(view ? tipFor(*view)
                                : qt(Text::tr("Asserted, or stated if the constraints are read as prescriptive, or "
                                              "inferred if as descriptive")));
        action->setCheckable(true);
        menu->addAction(views->addAction(action));
        follow(shell, [=](const Request& request) { action->setChecked(request.over == view); });
    }
    QAction* rules = makeAction(shell.window, "rules", qt(Text::tr("Run the shapes’ rules &first")), [&controller] {
        controller.amend([](Request& request) { request.rules = !request.rules; });
    });
    rules->setCheckable(true);
    shell.menus.check->addAction(rules);
    follow(shell, [=](const Request& request) {
        rules->setChecked(request.rules);
        for (QAction* action : {rules, menu->menuAction()})
            action->setEnabled(!request.sources.files.empty());
    });
}

void addBaseline(const Shell& shell)
{
    const auto use = [&controller = shell.controller](const QString& path) {
        controller.amend([&](Request& request) { request.baseline = path.toStdString(); });
    };
    QAction* choose = makeAction(shell.window, "chooseBaseline", qt(Text::tr("Compare with a &baseline…")),
                                 [window = shell.window, &controller = shell.controller, use] {
                                     askForFile(window, controller, qt(Text::tr("Compare with an earlier JSON report")),
                                                FileType{"JSON", "json"}, use);
                                 });
    QAction* stop = makeAction(shell.window, "stopComparing", qt(Text::tr("Stop co&mparing")), [use] { use({}); });
    shell.menus.check->addActions({choose, stop});
    follow(shell, [=](const Request& request) {
        choose->setEnabled(!request.sources.files.empty());
        stop->setEnabled(!request.baseline.empty());
    });
}

} // namespace

void addCheckCommands(const Shell& shell)
{
    addReading(shell);
    addReasoner(shell);
    addDlOptions(shell);
    shell.menus.check->addSeparator();
    addPattern(shell, "review", Text::tr("Re&view the ontology"));
    addProjectSettings(shell);
    addPattern(shell, "restrictions", Text::tr("Use the ontology’s restriction&s as constraints"));
    addSkipImported(shell);
    addDereference(shell);
    addQueryOptions(shell);
    shell.menus.check->addSeparator();
    addBaseline(shell);
    shell.menus.check->addSeparator();
    QAction* again = makeAction(
        shell.window, "reload", qt(Text::tr("Read and check &again")),
        [&controller = shell.controller] { controller.reload(); }, Qt::Key_F5);
    again->setIcon(icon("reload"));
    shell.menus.check->addAction(again);
    follow(shell, [=](const Request& request) { again->setEnabled(!allFiles(request.sources).empty()); });
}

} // namespace ontogauge::ui
