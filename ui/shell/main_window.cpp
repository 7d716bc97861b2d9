#include "ui/shell/main_window.h"

#include "engine/validation/review/review.h"
#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/tab_order.h"
#include "ui/common/widgets.h"
#include "ui/editing/edit_banner.h"
#include "ui/editing/edit_commands.h"
#include "ui/inspector/inspector.h"
#include "ui/interview/answer_book.h"
#include "ui/shell/banner.h"
#include "ui/shell/commands.h"
#include "ui/shell/file_sets.h"
#include "ui/shell/files_dialog.h"
#include "ui/shell/import_finder.h"
#include "ui/shell/pages.h"
#include "ui/shell/source_dialog.h"
#include "ui/shell/start_page.h"
#include "ui/shell/status_bar.h"
#include "ui/terms/term_commands.h"
#include "ui/tree/term_panel.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QDropEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QRegularExpression>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolBar>
#include <QToolButton>

namespace ontogauge::ui {
namespace {

QStringList localFiles(const QMimeData& dropped)
{
    QStringList paths;
    for (const QUrl& url : dropped.urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    return paths;
}

QWidget* spacer()
{
    auto* widget = new QWidget;
    widget->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    return widget;
}

} // namespace

MainWindow::MainWindow(QSettings& settings)
    : m_settings(settings),
      m_saver(this, m_controller, m_edits, QFileInfo(settings.fileName()).path() + "/unsaved"),
      m_answers(new AnswerBook(m_controller, settings)),
      m_imports(new ImportFinder(m_controller, settings))
{
    applyChosenTheme(settings);
    setWindowIcon(QIcon(":/icons/ontogauge.svg"));
    setWindowTitle("Ontogauge");
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    const QSize wanted(190 * gap(), 116 * gap());
    resize(wanted.boundedTo(screen()->availableSize() * 0.9));
    if (size() != wanted)
        setWindowState(Qt::WindowMaximized);
    restoreGeometry(settings.value("geometry").toByteArray());

    const Menus menus = makeMenus();
    const Shell shell{this, m_controller, settings, menus, makeToolBar()};
    auto* status = new StatusBar(m_controller);
    setStatusBar(status);
    addFileCommands(shell, [this] { showFiles(); });
    addEditCommands(this, menus, *shell.toolBar, m_controller, m_edits, m_saver);
    addPages(menus, shell.toolBar);
    addWorkspace(menus);
    shell.toolBar->addWidget(spacer());
    addCheckCommands(shell);
    status->addCommands(menus);
    menus.view->addSeparator();
    addThemeCommands(shell);
    addLanguageCommands(shell, [this](const QString& tag) { emit languageWanted(tag); });
    addHelpCommands(shell);
    finishCommands(menus, shell.toolBar);
    for (QSplitter* splitter : rememberedSplitters())
        splitter->restoreState(settings.value(splitter->objectName()).toByteArray());

    connect(status, &StatusBar::filesWanted, this, &MainWindow::showFiles);
    connect(&m_controller, &Controller::sourceWanted, this, [this](const Subject& place) {
        auto* dialog = findChild<SourceDialog*>();
        (dialog != nullptr ? dialog : new SourceDialog(m_controller, this))->showPlace(place.source());
    });
    connect(&m_saver, &Saver::saved, this, [this] { rememberFileSet(m_settings, m_saver.bookmark()); });
    connect(&m_saver, &Saver::changed, this, [this] {
        const Sources shown = m_saver.workspacePath().empty() ? m_controller.request().sources : m_saver.bookmark();
        // Qt reads [*] in a title as the placeholder for the modified mark, unless it is doubled.
        const QString files = titleOf(shown).replace("[*]", "[*][*]");
        setWindowTitle(files.isEmpty() ? "Ontogauge" : tr("%1[*] – Ontogauge").arg(files));
        setWindowModified(m_saver.isModified());
    });
    connect(&m_controller.jobs(), &JobRunner::failed, this, [this](const Diagnostics& errors) {
        QStringList lines;
        for (const Diagnostic& error : errors)
            lines << qt(error.file.empty() ? error.message : error.file + ": " + error.message);
        showMessage(tr("That could not be done"), lines.join('\n'));
    });
}

MainWindow::~MainWindow()
{
    // Delete the views now: they refer to the controller, which as a member is destroyed before child widgets.
    m_controller.disconnect();
    m_controller.jobs().disconnect();
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete centralWidget();
    delete statusBar();
}

Menus MainWindow::makeMenus()
{
    QMenuBar* bar = menuBar();
    return {.file = bar->addMenu(tr("&File")),
            .exports = new QMenu(tr("&Export"), this),
            .edit = bar->addMenu(tr("&Edit")),
            .view = bar->addMenu(tr("&View")),
            .check = bar->addMenu(tr("&Check")),
            .query = bar->addMenu(tr("&Query")),
            .help = bar->addMenu(tr("&Help"))};
}

QToolBar* MainWindow::makeToolBar()
{
    QToolBar* bar = addToolBar(tr("Toolbar"));
    bar->setMovable(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setIconSize(QSize(9 * gap(), 9 * gap()) / 4);
    return bar;
}

void MainWindow::addPages(const Menus& menus, QToolBar* toolBar)
{
    m_pages = new QStackedWidget;
    const std::vector<Page*> pages = makePages(m_controller, m_edits, m_saver, *m_answers, m_settings);
    auto* switcher = new QActionGroup(this);
    for (Page* page : pages) {
        const int index = m_pages->addWidget(page);
        QAction* action = makeAction(
            this, "page", page->title(), [this, page] { m_pages->setCurrentWidget(page); },
            QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index)));
        action->setIcon(icon(page->iconName()));
        action->setCheckable(true);
        action->setChecked(index == 0);
        switcher->addAction(action);
        connect(page, &Page::wanted, action, &QAction::trigger);
    }
    switcher->setEnabled(false);
    connect(&m_controller, &Controller::reviewChanged, switcher,
            [this, switcher] { switcher->setEnabled(m_controller.review() != nullptr); });
    if (pages.size() > 1) {
        toolBar->addSeparator();
        toolBar->addActions(switcher->actions());
        menus.view->addActions(switcher->actions());
    }
    for (Page* page : pages) {
        menus.view->addSeparator();
        page->addCommands(menus);
    }
}

void MainWindow::addWorkspace(const Menus& menus)
{
    auto* classes = new TermPanel(m_controller);
    menus.view->addSeparator();
    classes->addCommands(menus);
    auto* inspector = new Inspector(m_controller);
    inspector->addCommands(menus);
    addFindingPanel(*inspector, *m_pages, menus, m_edits, *m_answers);
    m_workspace = new QSplitter;
    m_workspace->setObjectName("panels");
    m_workspace->setHandleWidth(1);
    m_workspace->setChildrenCollapsible(false);
    m_workspace->addWidget(classes);
    m_workspace->addWidget(m_pages);
    m_workspace->addWidget(inspector);
    m_workspace->setSizes({21 * width(), 53 * width(), 26 * width()});

    auto* terms = new TermCommands(m_controller, m_edits, m_settings, *classes, *inspector, menus);
    auto* banner = new Banner(m_controller, *m_imports);
    auto* middle = new QStackedWidget;
    middle->addWidget(new StartPage(m_controller, m_settings, terms->newOntologyAction()));
    middle->addWidget(m_workspace);
    QBoxLayout* layout = column({banner, new EditBanner(m_edits, m_saver), middle}, 0, 0);
    layout->setStretchFactor(middle, 1);
    setCentralWidget(widgetOf(layout));
    connect(banner, &Banner::filesWanted, this, &MainWindow::showFiles);
    connect(&m_controller, &Controller::reviewChanged, this, [this, middle, classes] {
        if (m_controller.review())
            rememberFileSet(m_settings, m_saver.bookmark());
        const bool opens = m_controller.review() && middle->currentIndex() == 0;
        middle->setCurrentIndex(m_controller.review() ? 1 : 0);
        if (opens)
            classes->focusSearch();
    });
}

void MainWindow::finishCommands(const Menus& menus, QToolBar* toolBar)
{
    toolBar->addSeparator();
    toolBar->addAction(menus.exports->menuAction());
    qobject_cast<QToolButton*>(toolBar->widgetForAction(menus.exports->menuAction()))
        ->setPopupMode(QToolButton::InstantPopup);
    m_shrinking = {findChild<QAction*>("addFiles"), findChild<QAction*>("open"), menus.exports->menuAction()};
    const QList<QAction*> pages = findChildren<QAction*>("page");
    std::copy(pages.rbegin(), pages.rend(), std::back_inserter(m_shrinking));
    menus.file->addSeparator();
    menus.file->addAction(makeAction(
        this, "quit", tr("&Quit"), [this] { close(); }, Qt::CTRL | Qt::Key_Q));
    menus.edit->menuAction()->setVisible(!menus.edit->isEmpty());
}

QList<QSplitter*> MainWindow::rememberedSplitters() const
{
    return findChildren<QSplitter*>(QRegularExpression("."));
}

void MainWindow::showFiles()
{
    if (m_files == nullptr)
        m_files = new FilesDialog(m_controller, *m_imports, this);
    m_files->show();
    m_files->raise();
    m_files->activateWindow();
}

void MainWindow::showMessage(const QString& title, const QString& text)
{
    auto* box = new QMessageBox(QMessageBox::NoIcon, title, {}, QMessageBox::Ok, this);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    box->setModal(false);
    box->show();
}

bool MainWindow::event(QEvent* event)
{
    if (event->type() == QEvent::ThemeChange)
        QMetaObject::invokeMethod(
            this, [this] { applyChosenTheme(m_settings); }, Qt::QueuedConnection);
    return QMainWindow::event(event);
}

void MainWindow::resizeEvent(QResizeEvent* event)
{
    fitToolBar();
    QMainWindow::resizeEvent(event);
}

void MainWindow::fitToolBar()
{
    auto* bar = findChild<QToolBar*>();
    const auto setStyle = [bar](QAction* action, Qt::ToolButtonStyle style) {
        qobject_cast<QToolButton*>(bar->widgetForAction(action))->setToolButtonStyle(style);
        bar->layout()->invalidate();
    };
    for (QAction* action : m_shrinking)
        setStyle(action, Qt::ToolButtonTextBesideIcon);
    for (QAction* action : m_shrinking)
        if (bar->sizeHint().width() > width())
            setStyle(action, Qt::ToolButtonIconOnly);
}

bool MainWindow::focusNextPrevChild(bool next)
{
    return moveFocus(*this, next) || QMainWindow::focusNextPrevChild(next);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (!m_saver.mayClose())
        return event->ignore();
    m_settings.setValue("geometry", saveGeometry());
    // A splitter that has not been laid out, or has a hidden pane, has no sizes worth saving.
    for (const QSplitter* splitter : rememberedSplitters())
        if (m_workspace->isVisible() && !splitter->sizes().contains(0))
            m_settings.setValue(splitter->objectName(), splitter->saveState());
    QMainWindow::closeEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (localFiles(*event->mimeData()).isEmpty())
        return;
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    const QStringList paths = localFiles(*event->mimeData());
    if (m_controller.review())
        m_controller.addFiles(paths);
    else
        m_controller.open({.files = toStd(paths)});
    // With a move action, the source program would delete the files.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace ontogauge::ui
