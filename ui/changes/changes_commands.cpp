#include "ui/changes/changes_page.h"

#include "engine/output/changes/change_report.h"
#include "ui/changes/difference_panel.h"
#include "ui/changes/revision_dialog.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/history/history_panel.h"

#include <QMenu>
#include <QTabBar>

namespace ontogauge::ui {

void ChangesPage::makeChoices()
{
    const auto add = [this](const char* name, const QString& text, const QString& tip, std::function<void()> act) {
        QAction* action = makeAction(this, name, text, std::move(act));
        action->setToolTip(tip);
        m_choices->addAction(action);
    };
    add("compareWithSaved", OldSide().title(), tr("Shows your unsaved edits."), [this] { compareWith({}); });
    add("compareWithLastCommit", OldSide::lastCommit().title(), tr("Shows what is not committed yet."),
        [this] { compareWith(OldSide::lastCommit()); });
    add("compareWithRevision", tr("A tag, branch or commit…"),
        tr("Shows what changed since a release, or on this branch."), [this] {
            askForRevision(this, m_controller, [this](const std::string& revision) {
                compareWith({OldSide::Kind::Revision, revision});
            });
        });
    add("compareWithFile", tr("Another file or workspace…"), tr("It is read with its own imports and catalog."),
        [this] {
            askForFile(this, m_controller, tr("Choose the old version"), {}, [this](const QString& path) {
                compareWith({OldSide::Kind::File, path.toStdString()});
            });
        });
}

void ChangesPage::addCommands(const Menus& menus)
{
    QAction* two = makeAction(this, "compareTwoVersions", tr("Compare two versions…"), [this] { askForTwoVersions(); });
    // It ends the first group of the menu, which is for opening.
    const QList<QAction*> entries = menus.file->actions();
    const auto separator = std::ranges::find_if(entries, &QAction::isSeparator);
    menus.file->insertAction(separator == entries.end() ? nullptr : *separator, two);

    QMenu* view = menus.view->addMenu(m_views->tabText(0));
    view->addMenu(m_choices);
    view->addSeparator();
    m_panel->addCommands(view, menus.edit);
    view->addSeparator();
    view->addAction(makeAction(this, "showHistory", m_views->tabText(1), [this] {
        m_views->setCurrentIndex(1);
        emit wanted();
    }));
    addExports(menus.exports);
    m_history->addCommands(menus);
    const auto enable = [this, view] { view->setEnabled(m_controller.review() != nullptr); };
    connect(&m_controller, &Controller::reviewChanged, view, enable);
    enable();
}

void ChangesPage::addExports(QMenu* exports)
{
    QMenu* menu = exports->addMenu(tr("The comparison"));
    menu->setObjectName("exportChanges");
    const auto add = [&](const char* name, ChangeFormat format, const QString& text, const QString& kind) {
        const FileType type{kind, qt(spelt(changeFormatSuffixes, format))};
        menu->addAction(makeAction(this, name, text, [this, format, type] {
            const auto save = [this, format, difference = m_comparer.difference()](const QString& path) {
                const ChangeFormat chosen = changeFormatOfPath(path.toStdString()).value_or(format);
                m_controller.exportFile(path, [difference, chosen](std::ostream& out, const Job& job) {
                    writeChanges(*difference, chosen, out, job);
                });
            };
            askWhereToSave(this, m_controller, tr("changes"), type, save);
        }));
    };
    add("exportChangesHtml", ChangeFormat::Html, tr("As a &web page…"), "HTML");
    add("exportChangesMarkdown", ChangeFormat::Markdown, tr("As &Markdown, for a pull request…"), "Markdown");
    add("exportChangesText", ChangeFormat::Text, tr("As &text…"), qt(Text::tr("Text")));
    add("exportChangesJson", ChangeFormat::Json, tr("As &JSON…"), "JSON");
    // A stale comparison would be taken for a current one once it is in a file.
    const auto enable = [this, menu] {
        menu->setEnabled(m_comparer.isCurrent());
        for (QAction* action : menu->actions())
            action->setEnabled(m_comparer.isCurrent());
    };
    connect(&m_comparer, &Comparer::changed, menu, enable);
    enable();
}

void ChangesPage::askForTwoVersions()
{
    const auto open = [this](const QString& old, const QString& now) {
        bool isOpening = false;
        const QMetaObject::Connection watch =
            connect(&m_controller, &Controller::startedAfresh, this, [&isOpening] { isOpening = true; });
        m_controller.open({.files = {now.toStdString()}});
        disconnect(watch);
        // The user may have chosen to stay with unsaved edits.
        if (!isOpening)
            return;
        m_comparer.choose({OldSide::Kind::File, old.toStdString()});
        m_isWantedOnceOpen = true;
    };
    askForFile(this, m_controller, tr("Choose the old version"), {}, [this, open](const QString& old) {
        // Queued, so that the first dialog has closed.
        QMetaObject::invokeMethod(
            this,
            [this, open, old] {
                askForFile(this, m_controller, tr("Choose the new version"), {},
                           [open, old](const QString& now) { open(old, now); });
            },
            Qt::QueuedConnection);
    });
}

} // namespace ontogauge::ui
