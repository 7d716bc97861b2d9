#include "ui/editing/edit_commands.h"

#include "ui/common/controller.h"
#include "ui/common/icons.h"
#include "ui/common/page.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/editing/saver.h"

#include <QMenu>
#include <QToolBar>
#include <QUndoStack>

namespace ontogauge::ui {
namespace {

QList<QAction*> undoAndRedo(QWidget* window, EditSession& session)
{
    QAction* undo = makeAction(
        window, "undo", {}, [&session] { session.undo(); }, QKeySequence::Undo);
    QAction* redo = makeAction(window, "redo", {}, [&session] { session.redo(); });
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    const auto update = [undo, redo, &session] {
        const QUndoStack& stack = *session.undoStack();
        undo->setEnabled(stack.canUndo() || session.isBusy());
        redo->setEnabled(stack.canRedo());
        undo->setText(qt(Text::tr("&Undo %1").with(withoutMnemonic(stack.undoText()).toStdString())).trimmed());
        redo->setText(qt(Text::tr("&Redo %1").with(withoutMnemonic(stack.redoText()).toStdString())).trimmed());
    };
    QObject::connect(session.undoStack(), &QUndoStack::indexChanged, window, update);
    QObject::connect(&session, &EditSession::busyChanged, window, update);
    update();
    return {undo, redo};
}

} // namespace

void addEditCommands(QWidget* window, const Menus& menus, QToolBar& toolBar, Controller& controller,
                     EditSession& session, Saver& saver)
{
    const auto saveAll = [&controller, &session, &saver] {
        emit session.aboutToSave();
        session.finish();
        if (saver.isModified())
            saver.save();
        else
            emit controller.announced(qt(Text::tr("The files have no changes to save")));
    };
    const auto saveWorkspace = [&session, &saver] {
        emit session.aboutToSave();
        session.finish();
        saver.saveWorkspaceAs();
    };
    QAction* save = makeAction(window, "save", qt(Text::tr("&Save")), saveAll, QKeySequence::Save);
    QAction* saveAs = makeAction(window, "saveWorkspaceAs", qt(Text::tr("Save &workspace as…")), saveWorkspace,
                                 Qt::CTRL | Qt::SHIFT | Qt::Key_S);
    menus.file->insertActions(menus.exports->menuAction(), {save, saveAs});

    const QList<QAction*> history = undoAndRedo(window, session);
    QAction* repairs =
        makeAction(window, "chooseRepairsFile", qt(Text::tr("Choose where new state&ments go…")), [&session, &saver] {
            if (session.chooseRepairsFile())
                emit saver.changed();
        });
    menus.edit->addActions(history);
    menus.edit->addSeparator();
    menus.edit->addAction(repairs);
    for (QAction* action : QList{save} + history) {
        action->setIcon(icon(action == save ? "save" : action == history.front() ? "undo" : "redo"));
        action->setPriority(QAction::LowPriority); // The toolbar shows only its icon.
        toolBar.addAction(action);
    }

    const auto update = [=, &controller] {
        for (QAction* action : {save, saveAs, repairs})
            action->setEnabled(!controller.request().sources.files.empty());
    };
    QObject::connect(&saver, &Saver::changed, window, update);
    update();
}

} // namespace ontogauge::ui
