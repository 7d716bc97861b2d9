#include "ui/editing/saver.h"

#include "engine/base/containers.h"
#include "ui/common/controller.h"
#include "ui/common/strings.h"
#include "ui/editing/questions.h"

#include <QFileInfo>
#include <QScopedValueRollback>
#include <QUndoStack>

namespace ontogauge::ui {
namespace {

QString namesOf(const std::vector<std::string>& paths)
{
    std::vector<std::string> names;
    names.reserve(paths.size());
    for (const std::string& path : paths)
        names.push_back(fileName(path).toStdString());
    return qt(listed(names));
}

} // namespace

Saver::Saver(QWidget* window, Controller& controller, EditSession& session, const QString& recoveryFolder)
    : m_window(window), m_controller(controller), m_session(session), m_recovery(recoveryFolder.toStdString())
{
    m_keeper.setMaxThreadCount(1);
    m_keeping.setSingleShot(true);
    m_keeping.setInterval(std::chrono::milliseconds(300));
    connect(&m_keeping, &QTimer::timeout, this, &Saver::keepForRecovery);
    controller.setGate([this](Request& request, bool afresh) { return admit(request, afresh); });
    connect(&session, &EditSession::requestChanged, this, &Saver::recheck);
    connect(&controller, &Controller::reviewChanged, this, [this] { m_session.setReview(m_controller.review()); });
    connect(&controller, &Controller::requestChanged, this, [this] {
        if (!m_keeping.isActive())
            m_keeping.start();
        emit changed();
    });
    // Queued, because the signal may come from inside an undo step, and `lookAtDisk` may clear the undo stack.
    connect(&controller, &Controller::reading, this, &Saver::lookAtDisk, Qt::QueuedConnection);
}

void Saver::recheck()
{
    if (m_inStep)
        return;
    const QScopedValueRollback inStep(m_inStep, true);
    m_controller.setRequest(m_session.request());
}

void Saver::lookAtDisk()
{
    emit conflictsFound(qt(m_session.noticeDiskChanges()));
}

void Saver::start(const std::string& path)
{
    m_path = path;
    m_savedText = path.empty() ? "" : workspaceText(m_session.workspace(), path);
    if (!path.empty())
        m_session.disk().remember(path);
}

void Saver::open(const Workspace& workspace, const std::string& path)
{
    m_session.open(workspace);
    start(path);
    recheck();
}

bool Saver::admit(Request& request, bool afresh)
{
    if (m_inStep)
        return true;
    const std::vector<std::string> files = allFiles(request.sources);
    if (const auto workspace = std::ranges::find_if(files, isWorkspacePath); workspace != files.end()) {
        if (afresh)
            return admitWorkspace(request);
        m_controller.open({.files = {*workspace}});
        return false;
    }
    const auto leaves = [&](const std::string& path) { return !contains(files, path); };
    if ((afresh || std::ranges::any_of(m_session.unsavedFiles(), leaves)) && !mayClose())
        return false;
    const QScopedValueRollback inStep(m_inStep, true);
    if (afresh) {
        m_session.open(request);
        start({});
    } else {
        m_session.follow(request);
    }
    request = m_session.request();
    return true;
}

bool Saver::admitWorkspace(Request& request)
{
    const std::vector<std::string> files = allFiles(request.sources);
    try {
        if (files.size() > 1)
            throw InputError(tr("A workspace names its own files, so open it alone.").toStdString());
        // Saving may change the very workspace that is about to be read.
        if (!mayClose())
            return false;
        Diagnostics warnings;
        m_session.open(readWorkspace(files.front(), warnings));
        start(files.front());
        request = m_session.request();
        if (!warnings.empty())
            emit m_controller.announced(qt(warnings.front().message));
        return true;
    } catch (const InputError& error) {
        m_keeping.start();
        emit troubled(tr("The workspace could not be opened."), qt(error.errors().front().text()).section('\n', 0, 0));
        return false;
    }
}

bool Saver::isModified() const
{
    return !m_session.unsavedFiles().empty() ||
           (!m_path.empty() && workspaceText(m_session.workspace(), m_path) != m_savedText);
}

Sources Saver::bookmark() const
{
    if (!m_path.empty())
        return {.files = {m_path}};
    Sources sources = m_session.request().sources;
    std::erase_if(sources.files, [](const std::string& path) { return !QFileInfo::exists(qt(path)); });
    return sources;
}

bool Saver::saveTo(const std::string& path, const Bytes& bytes, const std::function<bool()>& elsewhere,
                   const std::function<void()>& discard)
{
    for (bool overwrite = false;;) {
        QString reason;
        try {
            m_session.disk().save(path, bytes, overwrite);
            return true;
        } catch (const InputError& error) {
            reason = qt(error.errors().front().message);
        }
        const bool conflict = !overwrite && m_session.disk().hasChanged(path);
        QStringList choices{tr("Save a copy…"), conflict ? tr("Overwrite it") : tr("Try again")};
        if (conflict && discard)
            choices << tr("Discard my edits");
        const int choice =
            askToChoose(m_window, "saveFailed", tr("%1 was not saved.").arg(fileName(path)),
                        reason + ' ' + tr("The file is untouched, and your edits are still here."), choices);
        if (choice == 2)
            discard();
        if (choice != 1)
            return choice == 2 || (choice == 0 && elsewhere());
        overwrite = overwrite || conflict;
    }
}

bool Saver::saveFile(const std::string& path, QStringList& written)
{
    const Sources sources = m_session.request().sources;
    bool itself = true;
    const auto elsewhere = [&] {
        itself = false;
        const std::string copy = askWhereToCopy(m_window, sources, path);
        return !copy.empty() && m_session.useCopy(path, copy).done;
    };
    const auto discard = [&] {
        itself = false;
        m_session.discardEdits(path);
    };
    const bool settled = saveTo(path, sources.unsaved.at(path), elsewhere, discard);
    if (settled && itself)
        written << fileName(path);
    return settled;
}

bool Saver::saveWorkspace()
{
    const std::string path = m_path;
    const auto text = std::make_shared<const std::string>(workspaceText(m_session.workspace(), path));
    if (!saveTo(path, text, [this] { return saveWorkspaceAs(); }))
        return false;
    if (m_path == path)
        m_savedText = *text;
    return true;
}

bool Saver::save()
{
    QStringList written;
    bool done = true;
    while (done && !m_session.unsavedFiles().empty())
        done = saveFile(m_session.unsavedFiles().front(), written);
    if (done && isModified()) {
        done = saveWorkspace();
        if (done)
            written << fileName(m_path);
    }
    if (!written.isEmpty()) {
        m_controller.takeFilesAsRead();
        emit m_controller.announced(tr("Saved %1").arg(written.join(", ")));
        emit saved();
    }
    if (done)
        m_session.undoStack()->setClean();
    keepForRecovery();
    lookAtDisk();
    emit changed();
    return done;
}

bool Saver::saveWorkspaceAs()
{
    const Sources sources = m_session.request().sources;
    const std::string suggestion = m_path.empty() ? freePath(allFiles(sources).at(0), ".ontogauge", sources) : m_path;
    std::string path = askForPath(m_window, tr("Save the workspace"), suggestion, tr("Workspaces (*.ontogauge)"));
    if (path.empty())
        return false;
    if (isWorkspacePath(path)) {
        m_session.disk().forget(path); // The user has agreed to replace it.
    } else {
        path += ".ontogauge";
        m_session.disk().restore(path, nullptr);
    }
    m_path = path;
    m_savedText.clear();
    return save();
}

bool Saver::mayClose()
{
    if (isModified()) {
        const std::vector<std::string> files = m_session.unsavedFiles();
        const int choice =
            askToChoose(m_window, "saveFirst",
                        tr("Save the changes to %1?").arg(namesOf(files.empty() ? std::vector{m_path} : files)),
                        tr("They are lost if you do not."), {tr("Save"), tr("Discard")});
        if (choice < 0 || (choice == 0 && !save()))
            return false;
    }
    m_keeping.stop();
    m_keeper.waitForDone();
    m_recovery.clear();
    return true;
}

void Saver::keepForRecovery()
{
    UnsavedWork work{m_session.workspace(), m_path};
    for (const std::string& path : m_session.unsavedFiles())
        work.seen[path] = m_session.disk().lastSeen(path);
    m_keeper.start([this, work, modified = isModified()] {
        try {
            if (modified)
                m_recovery.keep(work);
            else
                m_recovery.clear();
        } catch (const InputError& error) {
            QMetaObject::invokeMethod(this, [this, why = qt(error.errors().front().message)] {
                emit troubled(tr("Your edits would not survive a crash."), why + ' ' + tr("Save them soon."));
            });
        }
    });
}

void Saver::offerRecovery()
{
    m_keeping.stop();
    m_keeper.waitForDone();
    const std::optional<UnsavedWork> work = m_recovery.adopt();
    if (!work)
        return;
    std::vector<std::string> files;
    for (const auto& entry : work->seen)
        files.push_back(entry.first);
    const int choice =
        askToChoose(m_window, "recover",
                    tr("Ontogauge stopped with unsaved changes to %1.")
                        .arg(namesOf(files.empty() ? std::vector{work->workspacePath} : files)),
                    tr("Restoring opens those files with the changes. Nothing is written until you save."),
                    {tr("Restore"), tr("Discard")}, tr("Ask me next time"));
    m_keeper.waitForDone();
    if (choice == 0) {
        m_session.open(work->workspace, work->seen);
        start(work->workspacePath);
        m_savedText.clear();
        recheck();
    } else if (choice == 1) {
        m_recovery.clear();
    } else {
        m_recovery.release();
    }
}

} // namespace ontogauge::ui
