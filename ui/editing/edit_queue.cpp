#include "ui/editing/edit_queue.h"

#include "ui/common/strings.h"
#include "ui/editing/questions.h"

#include <QScopedValueRollback>
#include <QWidget>

namespace ontogauge::ui {
namespace {

QString reasonsOf(const InputError& error)
{
    QStringList reasons;
    for (const Diagnostic& diagnostic : error.errors())
        reasons << qt(diagnostic.message);
    return reasons.mid(0, 3).join(' ');
}

Workspace withoutTexts(Workspace workspace)
{
    workspace.request.sources.unsaved.clear();
    return workspace;
}

} // namespace

/// An edit that is made, refused, or in need of an answer from the user.
struct EditSession::Queue::Outcome {
    EditResult result;
    EditRecord record;
    std::map<std::string, Bytes> texts;
    DiskFiles read; ///< The files that this edit was the first to touch.
    std::optional<Unwritable> obstacle;
    std::string unwritableConstraintsFile;
};

void EditSession::Queue::add(Edit edit)
{
    m_edits.push_back(std::move(edit));
    schedule();
}

void EditSession::Queue::whenReached(std::function<void()> act)
{
    if (m_edits.empty())
        act();
    else
        add({.done = [act = std::move(act)](const EditResult& result) {
            if (result)
                act();
        }});
}

void EditSession::Queue::schedule()
{
    QMetaObject::invokeMethod(
        &m_session, [this] { startNext(); }, Qt::QueuedConnection);
    emit m_session.busyChanged();
}

void EditSession::Queue::startNext()
{
    if (m_working.isRunning() || m_isAsking)
        return;
    if (!m_replays.empty()) {
        m_state.jobs.run(
            m_working, m_replays.front().undoes ? EditSession::tr("Undoing") : EditSession::tr("Redoing"),
            [editor = m_state.editor, sources = m_session.request().sources, next = m_replays.front(),
             known = m_state.disk.allSeen()](const Job&) {
                return Editor(editor).withPatches(sources, next.record->patches, next.undoes, known);
            },
            [this](Sources patched) { replayed(std::move(patched)); });
        return;
    }
    if (m_edits.empty())
        return;
    if (!m_edits.front().make)
        return end({true});
    if (m_session.request().sources.files.empty())
        return end({.refusal = EditSession::tr("Open an ontology first.")});
    m_session.noticeDiskChanges();
    Edit edit = m_edits.front();
    edit.done = {}; // What it captures belongs to this thread.
    m_state.jobs.run(
        m_working, edit.name,
        [edit, editor = m_state.editor, start = m_state.workspace,
         id = m_state.ids.current(edit.constraintId)](const Job& job) {
            Editor own = editor;
            own.setJob(job);
            return attempt(edit, std::move(own), start, id);
        },
        [this](Outcome outcome) { take(std::move(outcome)); });
}

EditSession::Queue::Outcome EditSession::Queue::attempt(const Edit& edit, Editor editor, const Workspace& start,
                                                        const std::string& id)
{
    Outcome outcome;
    try {
        Workspace workspace = start;
        if (!edit.constraintsFile.empty())
            workspace.constraintsFile = edit.constraintsFile;
        for (const auto& [path, target] : edit.copies)
            workspace = editor.withCopy(std::move(workspace), path, target);
        const Sources& sources = workspace.request.sources;
        if (std::string& home = workspace.constraintsFile;
            edit.needsConstraintsFile && edit.constraintsFile.empty() && !contains(sources.files, home)) {
            home = editor.fileForConstraints(sources);
            if (!contains(sources.files, home) && !whyReadOnly(home).empty())
                return {.unwritableConstraintsFile = home};
        }
        Edited edited = edit.make(editor, workspace, id);
        outcome.result = {true, edited.constraintId};
        outcome.record = {withoutTexts(start), withoutTexts(edited.workspace),
                          editor.patchesBetween(start.request.sources, edited.workspace.request.sources),
                          std::move(edited.renames)};
        outcome.texts = std::move(edited.workspace.request.sources.unsaved);
        for (const FilePatch& patch : outcome.record.patches) {
            if (patch.before.exists && !patch.startsOnDisk)
                continue;
            outcome.read.restore(patch.path, editor.bytesOnDisk(patch.path));
            std::ignore = outcome.read.hasChanged(patch.path); // So that the GUI thread need not read it.
        }
    } catch (const Unwritable& obstacle) {
        outcome.obstacle = obstacle;
    } catch (const InputError& error) {
        outcome.result = {.refusal = reasonsOf(error)};
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& error) {
        outcome.result = {
            .refusal =
                EditSession::tr("Nothing was changed, as Ontogauge met a fault of its own: %1").arg(error.what())};
    }
    return outcome;
}

void EditSession::Queue::take(Outcome outcome)
{
    if (outcome.obstacle || !outcome.unwritableConstraintsFile.empty()) {
        auto* const parent = qobject_cast<QWidget*>(m_session.parent());
        const Sources sources = m_session.request().sources;
        std::string answer;
        {
            const QScopedValueRollback asking(m_isAsking, true);
            answer = outcome.obstacle ? askForCopy(parent, sources, *outcome.obstacle)
                                      : askForConstraintsFile(parent, sources, outcome.unwritableConstraintsFile);
        }
        if (m_edits.empty())
            return;
        if (answer.empty())
            return end({});
        if (outcome.obstacle)
            m_edits.front().copies.emplace_back(outcome.obstacle->path, answer);
        else
            m_edits.front().constraintsFile = answer;
        return schedule();
    }
    if (outcome.result && !outcome.record.isEmpty()) {
        m_state.disk.take(outcome.read);
        outcome.record.shift(m_state.workspace, false);
        m_state.workspace.request.sources.unsaved = std::move(outcome.texts);
        m_state.ids.follow(outcome.record.renames);
        push(m_edits.front().name, std::move(outcome.record));
        emit m_session.requestChanged();
    }
    if (outcome.result)
        m_state.ids.setLatest(outcome.result.constraintId);
    end(outcome.result);
}

void EditSession::Queue::end(const EditResult& result)
{
    const Done done = std::move(m_edits.front().done);
    m_edits.pop_front();
    if (!result.refusal.isEmpty())
        emit m_session.refused(result.refusal);
    if (done)
        done(result);
    schedule();
}

void EditSession::Queue::push(const QString& name, EditRecord record)
{
    m_state.stack.push(new EditStep(name, std::make_shared<const EditRecord>(std::move(record)),
                                    [this](const auto& made, bool undoes) {
                                        replay({made, undoes});
                                    }));
}

void EditSession::Queue::replay(const Replay& replay)
{
    // Patching a text copies it, which takes no time worth a job unless it is large.
    constexpr std::size_t large = std::size_t{4} << 20U;
    std::size_t size = 0;
    for (const auto& entry : m_session.request().sources.unsaved)
        size += entry.second->size();
    if (m_replays.empty())
        m_working.drop();
    m_replays.push_back(replay);
    if (size < large)
        interrupt();
    else
        schedule();
}

void EditSession::Queue::replayed(Sources patched)
{
    const auto [record, undoes] = m_replays.front();
    m_replays.pop_front();
    record->shift(m_state.workspace, undoes);
    m_state.workspace.request.sources.unsaved = std::move(patched.unsaved);
    Renames renames = record->renames;
    for (auto& [from, to] : renames)
        if (undoes)
            from.swap(to);
    m_state.ids.follow(renames);
    for (const auto& [from, to] : renames)
        if (!from.empty() && !to.empty())
            emit m_session.constraintRenamed(from, to);
    emit m_session.requestChanged();
    schedule();
}

void EditSession::Queue::interrupt()
{
    m_working.drop();
    while (!m_replays.empty())
        replayed(m_state.editor.withPatches(m_session.request().sources, m_replays.front().record->patches,
                                            m_replays.front().undoes, m_state.disk.allSeen()));
    schedule();
}

void EditSession::Queue::clear()
{
    m_working.drop();
    m_replays.clear();
    cancel();
}

/// An undo or a redo cannot be given up, so it starts again.
void EditSession::Queue::cancel()
{
    for (const Edit& edit : std::exchange(m_edits, {}))
        if (edit.done)
            edit.done({});
    schedule();
}

} // namespace ontogauge::ui
