#include "ui/editing/edit_session.h"

#include "engine/authoring/drafts/draft.h"
#include "engine/authoring/edit/file_edits.h"
#include "engine/authoring/edit/origins.h"
#include "engine/authoring/edit/recovery.h"
#include "engine/validation/review/review.h"
#include "ui/common/strings.h"
#include "ui/editing/edit_queue.h"
#include "ui/editing/questions.h"

#include <QEventLoop>
#include <QWidget>

namespace ontogauge::ui {
namespace {

/// Work that calls `use` with an editor of its own, and with the workspace as it is now.
template <typename Use>
auto withEditor(const Editor& editor, const Workspace& workspace, Use use)
{
    return [editor, workspace, use = std::move(use)](const Job& job) {
        Editor own = editor;
        own.setJob(job);
        return use(own, workspace);
    };
}

} // namespace

Request offline(Request request)
{
    request.baseline.clear();
    request.endpoint = {};
    request.dereference = false;
    return request;
}

EditSession::EditSession(JobRunner& jobs, QObject* parent)
    : QObject(parent), m_state(std::make_unique<State>(jobs)), m_queue(std::make_unique<Queue>(*this))
{
}

EditSession::~EditSession()
{
    m_state->stack.disconnect();
}

void EditSession::open(const Request& request)
{
    UnsavedWork work{{request}};
    work.workspace.request.sources.unsaved.clear();
    open(work);
}

void EditSession::open(const UnsavedWork& work)
{
    m_queue->clear();
    m_state->workspace = work.workspace;
    m_state->disk = {};
    for (const auto& [path, bytes] : work.seen)
        m_state->disk.restore(path, bytes);
    m_state->editor = {};
    m_state->ids = {};
    m_state->drafts = work.drafts;
    m_state->stack.clear();
}

UnsavedWork EditSession::unsavedWork() const
{
    UnsavedWork work{.workspace = workspace(), .drafts = m_state->drafts};
    for (const std::string& path : unsavedFiles())
        work.seen[path] = m_state->disk.lastSeen(path);
    return work;
}

const Workspace& EditSession::workspace() const
{
    return m_state->workspace;
}

const Request& EditSession::request() const
{
    return workspace().request;
}

DiskFiles& EditSession::disk()
{
    return m_state->disk;
}

QUndoStack* EditSession::undoStack() const
{
    return &m_state->stack;
}

void EditSession::undo()
{
    m_queue->whenReached([this] { m_state->stack.undo(); });
}

void EditSession::redo()
{
    m_queue->whenReached([this] { m_state->stack.redo(); });
}

bool EditSession::isBusy() const
{
    return m_queue->isBusy();
}

// NOLINTNEXTLINE(readability-make-member-function-const): the edits that it waits for change the session.
void EditSession::finish()
{
    QEventLoop loop;
    connect(this, &EditSession::busyChanged, &loop, &QEventLoop::quit);
    while (isBusy())
        loop.exec(QEventLoop::ExcludeUserInputEvents);
}

std::vector<std::string> EditSession::unsavedFiles() const
{
    return m_state->disk.unsaved(request().sources);
}

void EditSession::setReview(std::shared_ptr<const Review> review)
{
    m_state->review = std::move(review);
    if (!m_state->review)
        return;
    const Sources& checked = m_state->review->request.sources;
    // The editor shares the ownership of the review, which is freed off this thread.
    m_state->editor.setModel({checked, {m_state->review, &m_state->review->model()}});
    if (checked == request().sources && !isBusy())
        m_state->ids = {};
}

void EditSession::change(const QString& name, const Change& change, Done done)
{
    m_queue->add(
        {name,
         [change](Editor& editor, const Workspace& start, const std::string&) { return editor.change(start, change); },
         std::move(done)});
}

void EditSession::changeConstraints(const QString& name, const Change& change, Done done)
{
    if (change.added.empty())
        return this->change(name, change, std::move(done));
    const auto make = [change](Editor& editor, Workspace start, const std::string&) {
        const std::string repairs = std::exchange(start.repairsFile, start.constraintsFile);
        Edited edited = editor.change(start, change);
        edited.workspace.repairsFile = repairs;
        return edited;
    };
    m_queue->add({.name = name, .make = make, .done = std::move(done), .needsConstraintsFile = true});
}

void EditSession::addConstraint(const ConstraintDraft& draft, Done done)
{
    const auto make = [draft](Editor& editor, const Workspace& start, const std::string&) {
        return editor.addConstraint(start, draft);
    };
    m_queue->add({.name = tr("Add constraint"), .make = make, .done = std::move(done), .needsConstraintsFile = true});
}

void EditSession::replaceConstraint(const std::string& id, const ConstraintDraft& draft, Done done)
{
    const auto make = [draft](Editor& editor, const Workspace& start, const std::string& target) {
        return editor.replaceConstraint(start, target, draft);
    };
    m_queue->add({tr("Edit constraint"), make, std::move(done), id});
}

void EditSession::removeConstraint(const std::string& id, Done done)
{
    m_queue->add({tr("Delete constraint"), &Editor::removeConstraint, std::move(done), id});
}

void EditSession::setPattern(const std::string& pattern, bool on, Done done)
{
    const auto make = [pattern, on](Editor& editor, const Workspace& start, const std::string&) {
        return Edited{editor.withPattern(start, pattern, on)};
    };
    m_queue->add({on ? tr("Switch pattern on") : tr("Switch pattern off"), make, std::move(done)});
}

void EditSession::useCopy(const std::string& path, const std::string& target, Done done)
{
    m_queue->add({.name = tr("Use a copy of %1").arg(fileName(path)),
                  .make = [](Editor&, const Workspace& start, const std::string&) { return Edited{start}; },
                  .done = std::move(done),
                  .copies = {{path, target}}});
}

QString EditSession::whyNotEditable(const std::string& id) const
{
    const Review* review = m_state->review.get();
    const Constraint* constraint = review != nullptr ? findConstraint(review->model(), id) : nullptr;
    return constraint != nullptr ? qt(authoring::whyNotEditable(review->request.sources, review->model(), *constraint))
                                 : "";
}

void EditSession::setRepairsFile(const std::string& path)
{
    m_state->workspace.repairsFile = path.empty() ? path : asNamedIn(request().sources, path);
}

bool EditSession::chooseRepairsFile()
{
    const std::optional<std::string> path = askForRepairsFile(qobject_cast<QWidget*>(parent()), workspace());
    if (path)
        setRepairsFile(*path);
    return path.has_value();
}

void EditSession::setDrafts(const std::string& page, const std::string& text)
{
    if (drafts(page) == text)
        return;
    if (text.empty())
        m_state->drafts.erase(page);
    else
        m_state->drafts[page] = text;
    emit draftsChanged();
}

std::string EditSession::drafts(const std::string& page) const
{
    const auto found = m_state->drafts.find(page);
    return found == m_state->drafts.end() ? "" : found->second;
}

EditSession::Preview EditSession::previewOf(const ConstraintDraft& draft) const
{
    if (!missingPartsOf(draft).empty())
        return previewOf(Change());
    ConstraintDraft alone = draft;
    alone.iri = previewId;
    alone.form = Form::IndividualBased;
    alone.active = true;
    alone.notes.clear();
    alone.origin = {};
    return previewOf(Change{.added = statementsOf(alone)});
}

EditSession::Preview EditSession::previewOf(const Change& change) const
{
    return withEditor(m_state->editor, workspace(), [change](Editor& editor, const Workspace& start) {
        Request changed = start.request;
        changed.sources = editor.preview(changed.sources, change);
        return changed;
    });
}

EditSession::Work<std::vector<FileEdit>> EditSession::fileEditsOf(const Change& change) const
{
    return withEditor(m_state->editor, workspace(), [change](Editor& editor, const Workspace& start) {
        return fileEditsBetween(editor, start.request.sources, editor.change(start, change).workspace.request.sources);
    });
}

EditSession::Work<std::shared_ptr<const Graph>> EditSession::description(const std::string& iri) const
{
    // Whoever asks is about to edit the term.
    if (!m_state->preparing.isRunning() && !isBusy())
        m_state->jobs.run(m_state->preparing, tr("Preparing for edits"),
                          withEditor(m_state->editor, workspace(),
                                     [iri](Editor& editor, const Workspace& start) {
                                         editor.prepare(start.request.sources, iri);
                                         return true;
                                     }),
                          [](bool) {});
    return withEditor(m_state->editor, workspace(), [iri](Editor& editor, const Workspace& start) {
        return std::make_shared<const Graph>(editor.describe(start.request.sources, iri));
    });
}

void EditSession::follow(const Request& request)
{
    const Workspace before = workspace();
    Workspace after = before;
    after.request = request;
    after.request.sources.unsaved = before.request.sources.unsaved;
    const std::vector<std::string> had = allFiles(before.request.sources);
    const std::vector<std::string> has = allFiles(request.sources);
    m_state->workspace = after;
    if (had != has)
        m_queue->interrupt();
    else if (before.request.sources.patterns != request.sources.patterns)
        m_queue->push(tr("Switch pattern"), {{.request = {.sources = {.patterns = before.request.sources.patterns}}},
                                             {.request = {.sources = {.patterns = request.sources.patterns}}}});
    std::vector<std::string> paths = had;
    append(paths, has);
    // An edited module may leave with the file that imports it.
    const bool anyLeaves = std::ranges::any_of(had, [&](const std::string& path) { return !contains(has, path); });
    for (const auto& entry : before.request.sources.unsaved)
        paths.push_back(entry.first);
    for (const std::string& path : paths) {
        if ((contains(has, path) ? !contains(had, path) : anyLeaves) && m_state->disk.knows(path))
            discardEdits(path);
        if (!contains(has, path) && path == after.repairsFile)
            m_state->workspace.repairsFile.clear();
    }
}

void EditSession::discardEdits(const std::string& path)
{
    m_queue->interrupt();
    Sources& sources = m_state->workspace.request.sources;
    if (!m_state->disk.lastSeen(path) && !m_state->disk.hasChanged(path))
        std::erase(sources.files, path); // It was never saved.
    sources.unsaved.erase(path);
    m_state->disk.forget(path);
    m_state->editor.distrustModel();
    m_state->stack.clear();
    emit requestChanged();
}

std::vector<std::string> EditSession::noticeDiskChanges()
{
    std::vector<std::string> changed;
    for (const auto& entry : request().sources.unsaved)
        if (m_state->disk.hasChanged(entry.first))
            changed.push_back(entry.first);
    const std::vector<std::string> unsaved = changed.empty() ? changed : unsavedFiles();
    for (const std::string& path : changed)
        if (!contains(unsaved, path))
            discardEdits(path);
    std::erase_if(changed, [&](const std::string& path) { return !contains(unsaved, path); });
    return changed;
}

} // namespace ontogauge::ui
