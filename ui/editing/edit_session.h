#pragma once

#include "engine/base/job.h"
#include "engine/rdf/graph/statement.h"
#include "engine/validation/review/request.h"
#include "ui/layer.h"

#include <QObject>

#include <functional>
#include <memory>

class QUndoStack;

namespace ontogauge::validation {
struct Review;
}
namespace ontogauge::authoring {
class DiskFiles;
struct ConstraintDraft;
struct FileEdit;
struct UnsavedWork;
struct Workspace;
} // namespace ontogauge::authoring

namespace ontogauge::ui {

class JobRunner;

/// The outcome of an edit. A refused edit has changed nothing.
struct EditResult {
    bool done = false;
    std::string constraintId; ///< The id that the added or replaced constraint has in the next review.
    QString refusal;          ///< Why it was not done, in whole sentences. Empty if the user cancelled.

    explicit operator bool() const { return done; }
};

/// A request for a trial: without its baseline, its SPARQL endpoint and dereferencing, so that it uses no network.
[[nodiscard]] Request offline(Request request);

/// The one way in which pages change the open files. Edits are jobs, which run one at a time in the order asked for.
/// Each is one undo step and emits `requestChanged`, upon which the window checks again. Edits need not wait for that
/// check: a constraint may be named by its id in the review on show, or by the id that the last edit gave. An edit may
/// ask the user for a file. GUI thread only.
class EditSession : public QObject {
    Q_OBJECT

public:
    /// Called when an edit has ended, whether it was made or not: after the call that asked for it has returned, and
    /// before any later step is pushed. Guard what it captures with a QPointer if that may not outlive the session.
    using Done = std::function<void(const EditResult&)>;
    /// Work for a job, on any thread. It throws InputError if the edit cannot be made.
    template <typename Result>
    using Work = std::function<Result(const Job&)>;
    using Preview = Work<Request>;

    /// `parent`, if it is a widget, is also the parent of the session's dialogs.
    EditSession(JobRunner& jobs, QObject* parent);
    ~EditSession() override;

    /// Starts afresh on these files, with no edits.
    void open(const Request& request);
    /// The files with their unsaved text, and the options.
    [[nodiscard]] const Request& request() const;
    /// Call this with each new review that the window shows.
    void setReview(std::shared_ptr<const Review> review);
    /// A page may push steps of its own, for changes to a draft.
    [[nodiscard]] QUndoStack* undoStack() const;
    /// Unlike the functions of the stack, these two wait for the edits that were asked for before.
    void undo();
    void redo();
    /// Whether an edit, an undo or a redo is under way or waiting.
    [[nodiscard]] bool isBusy() const;
    /// Returns when it is no longer busy. The window is painted meanwhile, but takes no input.
    void finish();

    /// Adds and removes statements: see `planChange`. `name` follows "Undo" in the menu.
    void change(const QString& name, const Change& change, Done done = {});
    /// As `change`, but new statements go where new constraints do.
    void changeConstraints(const QString& name, const Change& change, Done done = {});
    void addConstraint(const ConstraintDraft& draft, Done done = {});
    void replaceConstraint(const std::string& id, const ConstraintDraft& draft, Done done = {});
    void removeConstraint(const std::string& id, Done done = {});
    /// `pattern` is as in `Sources::patterns`.
    void setPattern(const std::string& pattern, bool on, Done done = {});
    /// Why a constraint of the review on show cannot be replaced or removed; empty if it can.
    [[nodiscard]] QString whyNotEditable(const std::string& id) const;

    // The work that these give changes nothing and shows no dialog. It sees the files as they are at the call.

    /// The request as it would be after a change.
    [[nodiscard]] Preview previewOf(const Change& change) const;
    /// The request with a finished draft switched on, under the id `previewId`.
    [[nodiscard]] Preview previewOf(const ConstraintDraft& draft) const;
    static constexpr std::string_view previewId = "urn:ontogauge:constraint:preview";
    /// What `change` would do to each file. The work throws Unwritable where `change` would offer a copy.
    [[nodiscard]] Work<std::vector<FileEdit>> fileEditsOf(const Change& change) const;
    /// What the files now say about a term, without waiting for the next check: see `descriptionOf`.
    [[nodiscard]] Work<std::shared_ptr<const Graph>> description(const std::string& iri) const;

    /// Sets the file that takes all added statements, in place of the files of their subjects. It may be a new file, or
    /// empty for none.
    void setRepairsFile(const std::string& path);
    /// Asks the user for that file. Returns false if they cancel.
    bool chooseRepairsFile();

    /// Keeps a page's unapplied drafts, in a form of its own, so that they survive a kill. Empty if it has none.
    void setDrafts(const std::string& page, const std::string& text);
    [[nodiscard]] std::string drafts(const std::string& page) const;

    // The remaining functions are for the window, which opens and saves files.

    /// Starts afresh on a workspace, with any edits and drafts that were never saved.
    void open(const UnsavedWork& work);
    [[nodiscard]] UnsavedWork unsavedWork() const;
    [[nodiscard]] const Workspace& workspace() const;
    [[nodiscard]] DiskFiles& disk();
    [[nodiscard]] std::vector<std::string> unsavedFiles() const;
    /// Takes over files, patterns and options that were set elsewhere. A change of patterns alone is an undo step.
    void follow(const Request& request);
    /// Puts an unsaved copy in a file's place, as an undo step.
    void useCopy(const std::string& path, const std::string& target, Done done = {});
    /// Goes back to what is on disk, and empties the undo history.
    void discardEdits(const std::string& path);
    /// Stops tracking edited files that have changed on disk and have no unsaved edits. Returns the conflicts: the
    /// files that have changed on disk and do have unsaved edits.
    std::vector<std::string> noticeDiskChanges();

signals:
    /// After an edit, an undo or a redo.
    void requestChanged();
    void busyChanged();
    /// An undo or a redo has given a constraint another id.
    void constraintRenamed(const std::string& from, const std::string& to);
    /// The user has asked to save, so pages should apply their finished drafts.
    void aboutToSave();
    /// The files are about to close. A page that would lose what the user typed says so, and clears the flag.
    void aboutToLeave(bool& mayLeave);
    /// An edit was refused; `reason` is its `EditResult::refusal`. The window shows it, so a page need not.
    void refused(const QString& reason);
    void draftsChanged();
    /// `drafts` has those of a run that was killed.
    void draftsRestored();

private:
    struct State;
    class Queue;

    std::unique_ptr<State> m_state;
    std::unique_ptr<Queue> m_queue;
};

} // namespace ontogauge::ui
