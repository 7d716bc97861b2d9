#pragma once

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
struct Edited;
struct Workspace;
} // namespace ontogauge::authoring

namespace ontogauge::ui {

/// The outcome of an edit. A refused edit has changed nothing.
struct EditResult {
    bool done = false;
    std::string constraintId; ///< The id that the added or replaced constraint has in the next review.
    QString refusal;          ///< Why it was not done, in whole sentences. Empty if the user cancelled.

    explicit operator bool() const { return done; }
};

/// What to review in order to see a draft's result.
struct DraftPreview {
    Request request;
    std::string constraintId; ///< The draft's id in that review, where it is always on. Empty if it is unfinished.
};

/// The one way in which pages change the open files. Every edit is one undo step and emits `requestChanged`, upon which
/// the window checks again. Edits need not wait for that check: a constraint may be named by its id in the review on
/// show, or by the id that the last edit returned. An edit may ask the user for a file. GUI thread only.
class EditSession : public QObject {
    Q_OBJECT

public:
    /// Called on the GUI thread when an edit has ended, whether it was made or not, and never before the call that asked
    /// for it has returned. Guard what it captures with a QPointer if that may be deleted before the session is.
    using Done = std::function<void(const EditResult&)>;
    /// Work for a job, on any thread. It throws InputError if the edit cannot be made.
    using Preview = std::function<Request(const Job&)>;

    /// `parent`, if it is a widget, is also the parent of the session's dialogs.
    explicit EditSession(QObject* parent = nullptr);
    ~EditSession() override;

    /// Starts afresh on these files, with no edits.
    void open(const Request& request);
    /// The files with their unsaved text, and the options.
    [[nodiscard]] Request request() const;
    /// Call this with each new review that the window shows.
    void setReview(std::shared_ptr<const Review> review);
    [[nodiscard]] QUndoStack* undoStack() const;
    /// The undo stack for changes to a draft, which is in no file yet. Undo takes from it first; any edit clears it.
    [[nodiscard]] QUndoStack* draftStack() const;

    EditResult addConstraint(const ConstraintDraft& draft);
    /// Successive edits of one constraint with the same `field`, unless that is empty, merge into one undo step.
    EditResult replaceConstraint(const std::string& id, const ConstraintDraft& draft, const QString& field = {});
    EditResult removeConstraint(const std::string& id);
    /// Why a constraint of the review on show cannot be replaced or removed; empty if it can.
    [[nodiscard]] QString whyNotEditable(const std::string& id) const;

    /// Adds and removes statements. `name` follows "Undo" in the menu. New statements go to the repairs file, which the
    /// user picks once.
    EditResult change(const QString& name, const Change& change);
    /// As `change`, but new statements go where new constraints do.
    EditResult changeConstraints(const QString& name, const Change& change);
    void change(const QString& name, const Change& change, Done done);
    void changeConstraints(const QString& name, const Change& change, Done done);
    void addConstraint(const ConstraintDraft& draft, Done done);
    void replaceConstraint(const std::string& id, const ConstraintDraft& draft, const QString& field, Done done);
    void removeConstraint(const std::string& id, Done done);
    void setPattern(const std::string& pattern, bool on, Done done);
    /// Whether an edit, an undo or a redo is under way or waiting.
    [[nodiscard]] bool isBusy() const;
    /// The request as it would be after a change.
    [[nodiscard]] Preview previewOf(const Change& change) const;
    /// The request with a finished draft switched on, under the id `previewId`.
    [[nodiscard]] Preview previewOf(const ConstraintDraft& draft) const;
    static constexpr std::string_view previewId = "urn:ontogauge:constraint:preview";
    /// Work for a job that tells what the files now say about a term, without waiting for the next check. The small graph
    /// has the statements about the term, with their blank nodes and `owl:Axiom` annotations, the axioms on blank nodes
    /// that name it, and the types and labels of the other terms in those. Its files have their paths, but no lines.
    [[nodiscard]] std::function<std::shared_ptr<const Graph>(const Job&)> description(const std::string& iri) const;
    /// `pattern` is as in `Sources::patterns`.
    EditResult setPattern(const std::string& pattern, bool on);

    // The two `preview` functions change nothing and show no dialog.

    [[nodiscard]] DraftPreview preview(const ConstraintDraft& draft) const;
    /// Removals that cannot be made are left out.
    [[nodiscard]] Request preview(const Change& change) const;

    /// Sets the repairs file, so that the user is not asked for one. It may be a new file.
    void setRepairsFile(const std::string& path);
    /// Asks the user for the repairs file. Returns false if none was chosen.
    bool chooseRepairsFile();

    // The remaining functions are for the window, which opens and saves files.

    /// Starts afresh on a workspace. For each file with unsaved text, `seen` has the disk content that it is based on.
    void open(const Workspace& workspace, const std::map<std::string, std::shared_ptr<const std::string>>& seen = {});
    [[nodiscard]] Workspace workspace() const;
    [[nodiscard]] DiskFiles& disk();
    [[nodiscard]] std::vector<std::string> unsavedFiles() const;
    /// Takes over files, patterns and options that were set elsewhere. A change of patterns alone is an undo step.
    void follow(const Request& request);
    /// Puts an unsaved Turtle copy in a file's place, as an undo step.
    EditResult useCopy(const std::string& path, const std::string& target);
    /// Goes back to what is on disk, and empties the undo history.
    void discardEdits(const std::string& path);
    /// Stops tracking edited files that have changed on disk and have no unsaved edits. Returns the conflicts: the
    /// files that have changed on disk and do have unsaved edits.
    std::vector<std::string> noticeDiskChanges();

signals:
    /// After an edit, an undo or a redo.
    void requestChanged();
    /// An undo or a redo has given a constraint another id.
    void constraintRenamed(const std::string& from, const std::string& to);
    /// The user has asked to save, so pages should apply their finished drafts.
    void aboutToSave();
    /// An edit was refused; `reason` is its `EditResult::refusal`. The window shows it, so a page need not.
    void refused(const QString& reason);

private:
    struct State;
    class Step;

    /// Runs an edit and makes an undo step of it. For each file that cannot be written, offers to edit a copy instead.
    EditResult perform(const QString& name, const std::function<Edited(const Workspace&)>& edit,
                       const QString& field = {}, const std::string& target = {});
    /// `perform`, once the file for new constraints is settled.
    EditResult performInConstraintsFile(const QString& name, const std::function<Edited(Workspace)>& edit);
    void pushStep(const QString& name, Edited edited, const QString& field, const std::string& target);
    EditResult refuse(const QString& reason);

    std::unique_ptr<State> m_state;
};

} // namespace ontogauge::ui
