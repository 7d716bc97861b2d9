#include "ui/editing/saver.h"

#include "engine/base/containers.h"
#include "ui/common/controller.h"
#include "ui/common/strings.h"
#include "ui/editing/questions.h"

#include <QEventLoop>
#include <QFileInfo>
#include <QScopedValueRollback>
#include <QThread>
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
    const auto keepSoon = [this] {
        if (!m_keeping.isActive())
            m_keeping.start();
    };
    connect(&session, &EditSession::draftsChanged, this, keepSoon);
    connect(&controller, &Controller::requestChanged, this, keepSoon);
    connect(&controller, &Controller::requestChanged, this, &Saver::changed);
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
    if (!m_isWriting)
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
    m_session.open(UnsavedWork{workspace});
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
    // An edited module may leave with the file that imports it.
    const std::vector<std::string> open = allFiles(m_session.request().sources);
    const bool anyLeaves = std::ranges::any_of(open, [&](const std::string& path) { return !contains(files, path); });
    const auto leaves = [&](const std::string& path) { return anyLeaves && !contains(files, path); };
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
        m_session.open(UnsavedWork{readWorkspace(files.front(), warnings)});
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

std::map<std::string, Bytes> Saver::textsToSave() const
{
    std::map<std::string, Bytes> texts;
    for (const std::string& path : m_session.unsavedFiles())
        texts[path] = m_session.request().sources.unsaved.at(path);
    if (std::string text = m_path.empty() ? "" : workspaceText(m_session.workspace(), m_path); text != m_savedText)
        texts[m_path] = std::make_shared<const std::string>(std::move(text));
    return texts;
}

std::optional<Diagnostic> Saver::write(const std::map<std::string, Bytes>& texts,
                                       const std::vector<std::string>& overwritten)
{
    const QScopedValueRollback writing(m_isWriting, true);
    const QSignalBlocker ignoring = m_controller.ignoreDisk();
    DiskFiles disk = m_session.disk();
    std::optional<Diagnostic> failure;
    const std::unique_ptr<QThread> writer(QThread::create([&] {
        try {
            disk.save(texts, overwritten);
        } catch (const InputError& error) {
            failure = error.errors().front();
        }
    }));
    QEventLoop loop;
    connect(writer.get(), &QThread::finished, &loop, &QEventLoop::quit);
    writer->start();
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    writer->wait();
    if (!failure)
        m_session.disk().take(disk);
    return failure;
}

bool Saver::overcome(const Diagnostic& failure, std::vector<std::string>& overwritten)
{
    const std::string& path = failure.file;
    const bool conflict = !contains(overwritten, path) && m_session.disk().hasChanged(path);
    QStringList choices{tr("Save a copy…"), conflict ? tr("Overwrite it") : tr("Try again")};
    if (conflict && path != m_path)
        choices << tr("Discard my edits");
    const int choice =
        askToChoose(m_window, "saveFailed", tr("%1 was not saved.").arg(fileName(path)),
                    qt(failure.message) + ' ' + tr("No file was changed, and your edits are still here."), choices);
    if (choice == 1 && conflict)
        overwritten.push_back(path);
    if (choice == 2)
        m_session.discardEdits(path);
    if (choice != 0)
        return choice > 0;
    if (path == m_path)
        return chooseWorkspacePath();
    const std::string copy = askWhereToCopy(m_window, m_session.request().sources, path, false);
    bool isCopied = false;
    if (!copy.empty())
        m_session.useCopy(path, copy, [&](const EditResult& result) { isCopied = result.done; });
    m_session.finish();
    return isCopied;
}

bool Saver::save()
{
    m_session.finish();
    std::vector<std::string> overwritten;
    std::map<std::string, Bytes> texts;
    std::optional<Diagnostic> failure;
    do {
        texts = textsToSave();
        failure = write(texts, overwritten);
    } while (failure && overcome(*failure, overwritten));
    if (!failure && !texts.empty()) {
        QStringList names;
        for (const auto& [path, bytes] : texts) {
            names << fileName(path);
            if (path == m_path)
                m_savedText = *bytes;
        }
        m_controller.takeFilesAsRead();
        emit m_controller.announced(tr("Saved %1").arg(names.join(", ")));
        emit saved();
    }
    keepForRecovery();
    lookAtDisk();
    emit changed();
    return !failure;
}

bool Saver::chooseWorkspacePath()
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
    return true;
}

bool Saver::saveWorkspaceAs()
{
    return chooseWorkspacePath() && save();
}

bool Saver::mayClose()
{
    m_session.finish();
    bool mayLeave = true;
    emit m_session.aboutToLeave(mayLeave);
    if (!mayLeave)
        return false;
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
    UnsavedWork work = m_session.unsavedWork();
    work.workspacePath = m_path;
    m_keeper.start([this, work, modified = isModified() || !work.drafts.empty()] {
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
    if (files.empty())
        files =
            work->workspacePath.empty() ? allFiles(work->workspace.request.sources) : std::vector{work->workspacePath};
    const int choice =
        askToChoose(m_window, "recover", tr("Ontogauge stopped with unsaved changes to %1.").arg(namesOf(files)),
                    tr("Restoring opens those files with the changes. Nothing is written until you save."),
                    {tr("Restore"), tr("Discard")}, tr("Ask me next time"));
    m_keeper.waitForDone();
    if (choice == 0) {
        m_session.open(*work);
        start(work->workspacePath);
        m_savedText.clear();
        recheck();
        emit m_session.draftsRestored();
    } else if (choice == 1) {
        m_recovery.clear();
    } else {
        m_recovery.release();
    }
}

} // namespace ontogauge::ui
