#include "ui/editing/edit_session.h"

#include "engine/authoring/drafts/draft.h"
#include "engine/authoring/edit/editor.h"
#include "engine/authoring/edit/origins.h"
#include "engine/validation/review/review.h"
#include "ui/common/strings.h"
#include "ui/editing/questions.h"
#include "ui/editing/session_state.h"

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

} // namespace

EditSession::EditSession(QObject* parent) : QObject(parent), m_state(std::make_unique<State>())
{
    // Each step holds the whole text of the files that it changed.
    constexpr int mostSteps = 500;
    m_state->stack.setUndoLimit(mostSteps);
    connect(this, &EditSession::requestChanged, &m_state->draftStack, &QUndoStack::clear);
}

EditSession::~EditSession()
{
    m_state->stack.disconnect();
    m_state->draftStack.disconnect();
}

void EditSession::open(const Request& request)
{
    Workspace workspace{request};
    workspace.request.sources.unsaved.clear();
    open(workspace);
}

void EditSession::open(const Workspace& workspace, const std::map<std::string, Bytes>& seen)
{
    m_state->workspace = workspace;
    m_state->disk = {};
    for (const auto& [path, bytes] : seen)
        m_state->disk.restore(path, bytes);
    m_state->editor.forgetModels();
    m_state->ids = {};
    m_state->stack.clear();
}

Workspace EditSession::workspace() const
{
    Workspace workspace = m_state->workspace;
    workspace.request.sources = m_state->disk.filledIn(workspace.request.sources);
    return workspace;
}

Request EditSession::request() const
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

QUndoStack* EditSession::draftStack() const
{
    return &m_state->draftStack;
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
    m_state->editor.setReview(*m_state->review);
    if (haveSameContent(m_state->disk.filledIn(m_state->review->request.sources), request().sources))
        m_state->ids = {};
}

EditResult EditSession::refuse(const QString& reason)
{
    emit refused(reason);
    return {.refusal = reason};
}

EditResult EditSession::perform(const QString& name, const std::function<Edited(const Workspace&)>& edit,
                                const QString& field, const std::string& target)
{
    noticeDiskChanges();
    try {
        for (Workspace start = workspace();;) {
            try {
                Edited edited = edit(start);
                EditResult result{true, edited.constraintId};
                if (!haveSameContent(m_state->disk.filledIn(edited.workspace.request.sources), request().sources))
                    pushStep(name, std::move(edited), field, target);
                m_state->ids.setLatest(result.constraintId);
                return result;
            } catch (const Unwritable& obstacle) {
                const std::string copy = askForCopy(qobject_cast<QWidget*>(parent()), start.request.sources,
                                                    obstacle.path, reasonsOf(obstacle));
                if (copy.empty())
                    return {};
                start = m_state->editor.withCopy(start, obstacle.path, copy);
            }
        }
    } catch (const InputError& error) {
        return refuse(reasonsOf(error));
    } catch (const std::exception& error) {
        return refuse(tr("Nothing was changed, as Ontogauge met a fault of its own: %1").arg(error.what()));
    }
}

EditResult EditSession::performInConstraintsFile(const QString& name, const std::function<Edited(Workspace)>& edit)
{
    if (m_state->workspace.request.sources.files.empty())
        return refuse(tr("Open an ontology first."));
    bool calledOff = false;
    const EditResult result = perform(name, [&](Workspace workspace) -> Edited {
        const Sources& sources = workspace.request.sources;
        std::string& home = workspace.constraintsFile;
        if (!contains(sources.files, home))
            home = m_state->editor.fileForConstraints(sources);
        if (!contains(sources.files, home) && !whyReadOnly(home).empty())
            home = askForConstraintsFile(qobject_cast<QWidget*>(parent()), sources, home);
        calledOff = home.empty();
        return calledOff ? Edited{this->workspace()} : edit(workspace);
    });
    return calledOff ? EditResult{} : result;
}

EditResult EditSession::addConstraint(const ConstraintDraft& draft)
{
    return performInConstraintsFile(
        tr("Add constraint"), [&](const Workspace& start) { return m_state->editor.addConstraint(start, draft); });
}

EditResult EditSession::changeConstraints(const QString& name, const Change& change)
{
    if (change.added.empty())
        return this->change(name, change);
    return performInConstraintsFile(name, [&](Workspace start) {
        const std::string repairs = std::exchange(start.repairsFile, start.constraintsFile);
        Edited edited = m_state->editor.change(start, change);
        edited.workspace.repairsFile = repairs;
        return edited;
    });
}

EditResult EditSession::replaceConstraint(const std::string& id, const ConstraintDraft& draft, const QString& field)
{
    const std::string target = m_state->ids.current(id);
    const auto edit = [&](const Workspace& start) { return m_state->editor.replaceConstraint(start, target, draft); };
    return perform(tr("Edit constraint"), edit, field, target);
}

EditResult EditSession::removeConstraint(const std::string& id)
{
    const std::string target = m_state->ids.current(id);
    return perform(tr("Delete constraint"),
                   [&](const Workspace& start) { return m_state->editor.removeConstraint(start, target); });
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
    m_state->workspace.repairsFile = asNamedIn(m_state->workspace.request.sources, path);
}

bool EditSession::chooseRepairsFile()
{
    const std::string path = askForRepairsFile(qobject_cast<QWidget*>(parent()), workspace());
    if (!path.empty())
        setRepairsFile(path);
    return !path.empty();
}

EditResult EditSession::change(const QString& name, const Change& change)
{
    if (m_state->workspace.request.sources.files.empty())
        return refuse(tr("Open an ontology first."));
    if (!change.added.empty() && m_state->workspace.repairsFile.empty() && !chooseRepairsFile())
        return {};
    return perform(name, [&](const Workspace& start) { return m_state->editor.change(start, change); });
}

EditResult EditSession::setPattern(const std::string& pattern, bool on)
{
    return perform(on ? tr("Switch pattern on") : tr("Switch pattern off"),
                   [&](const Workspace& start) { return Edited{m_state->editor.withPattern(start, pattern, on)}; });
}

void EditSession::change(const QString& name, const Change& change, Done done)
{
    QMetaObject::invokeMethod(this, [=, this] { const EditResult r = this->change(name, change); if (done) done(r); }, Qt::QueuedConnection);
}
void EditSession::changeConstraints(const QString& name, const Change& change, Done done)
{
    QMetaObject::invokeMethod(this, [=, this] { const EditResult r = changeConstraints(name, change); if (done) done(r); }, Qt::QueuedConnection);
}
void EditSession::addConstraint(const ConstraintDraft& draft, Done done)
{
    QMetaObject::invokeMethod(this, [=, this] { const EditResult r = addConstraint(draft); if (done) done(r); }, Qt::QueuedConnection);
}
void EditSession::replaceConstraint(const std::string& id, const ConstraintDraft& draft, const QString& field, Done done)
{
    QMetaObject::invokeMethod(this, [=, this] { const EditResult r = replaceConstraint(id, draft, field); if (done) done(r); }, Qt::QueuedConnection);
}
void EditSession::removeConstraint(const std::string& id, Done done)
{
    QMetaObject::invokeMethod(this, [=, this] { const EditResult r = removeConstraint(id); if (done) done(r); }, Qt::QueuedConnection);
}
void EditSession::setPattern(const std::string& pattern, bool on, Done done)
{
    QMetaObject::invokeMethod(this, [=, this] { const EditResult r = setPattern(pattern, on); if (done) done(r); }, Qt::QueuedConnection);
}
bool EditSession::isBusy() const
{
    return false;
}
EditSession::Preview EditSession::previewOf(const Change& change) const
{
    return [made = preview(change)](const Job&) { return made; };
}
EditSession::Preview EditSession::previewOf(const ConstraintDraft& draft) const
{
    return [made = preview(draft).request](const Job&) { return made; };
}

EditResult EditSession::useCopy(const std::string& path, const std::string& target)
{
    return perform(tr("Use a copy of %1").arg(fileName(path)),
                   [&](const Workspace& start) { return Edited{m_state->editor.withCopy(start, path, target)}; });
}

DraftPreview EditSession::preview(const ConstraintDraft& draft) const
{
    if (!missingPartsOf(draft).empty())
        return {request()};
    ConstraintDraft alone = draft;
    alone.iri = std::string(ogSpace) + "constraint:preview";
    alone.form = Form::IndividualBased;
    alone.active = true;
    alone.notes.clear();
    alone.origin = {};
    return {preview(Change{.added = statementsOf(alone)}), alone.iri};
}

Request EditSession::preview(const Change& change) const
{
    Request changed = request();
    changed.sources = m_state->editor.preview(changed.sources, change);
    return changed;
}

void EditSession::follow(const Request& request)
{
    const Workspace before = workspace();
    Workspace after = before;
    after.request = request;
    after.request.sources.unsaved = before.request.sources.unsaved;
    const std::vector<std::string> had = allFiles(before.request.sources);
    const std::vector<std::string> has = allFiles(request.sources);
    if (had == has && before.request.sources.patterns != request.sources.patterns)
        pushStep(tr("Switch pattern"), {after}, {}, {});
    m_state->workspace = after;
    std::vector<std::string> paths = had;
    append(paths, has);
    for (const std::string& path : paths) {
        if (contains(had, path) != contains(has, path) && m_state->disk.knows(path))
            discardEdits(path);
        if (!contains(has, path) && path == after.repairsFile)
            m_state->workspace.repairsFile.clear();
    }
}

void EditSession::discardEdits(const std::string& path)
{
    Sources& sources = m_state->workspace.request.sources;
    if (!m_state->disk.lastSeen(path) && !m_state->disk.hasChanged(path))
        std::erase(sources.files, path); // It was never saved.
    sources.unsaved.erase(path);
    m_state->disk.forget(path);
    m_state->editor.forgetModels();
    m_state->stack.clear();
    emit requestChanged();
}

std::vector<std::string> EditSession::noticeDiskChanges()
{
    const std::vector<std::string> unsaved = unsavedFiles();
    std::vector<std::string> conflicts;
    for (const std::string& path : allFiles(m_state->workspace.request.sources)) {
        if (!m_state->disk.hasChanged(path))
            continue;
        if (contains(unsaved, path))
            conflicts.push_back(path);
        else
            discardEdits(path);
    }
    return conflicts;
}

} // namespace ontogauge::ui
