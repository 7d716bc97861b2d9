#pragma once

#include "engine/authoring/edit/change_plan.h"
#include "engine/authoring/edit/constraint_diff.h"
#include "engine/authoring/edit/disk_files.h"
#include "engine/authoring/edit/workspace.h"

namespace ontogauge::authoring {

/// A workspace after an edit. Its `Sources::unsaved` has the text of each edited file.
struct Edited {
    Workspace workspace;
    std::string constraintId; ///< Of the added or replaced constraint.
    Renames renames;
};

/// What an edit did to the unsaved text of one file, in both directions.
struct FilePatch {
    /// One of the two versions.
    struct Side {
        Patch toOther;
        bool exists = true; ///< False before a file is created, and after a copy has taken its place.
        std::weak_ptr<const Document::Outline> outline;
    };

    std::string path;
    Side before;
    Side after;
    bool startsOnDisk = false; ///< The file had no unsaved text, so `before` is what is on disk.
};

/// Computes the workspace that results from an edit, and refuses an edit with side effects on other constraints or
/// axioms. It writes no file. An edit that cannot be made throws InputError with the reason.
///
/// A copy is cheap, and shares the parsed files with the original. Each thread needs its own.
class Editor {
public:
    /// Takes the model of the latest check. It need not be up to date: it only tells where to look.
    void setModel(LoadedModel loaded);
    /// To be called when a file may have changed on disk.
    void distrustModel() { m_isTrusted = false; }
    /// Later edits report to this job, and throw Cancelled when it is stopped.
    void setJob(Job job) { m_job = std::move(job); }

    /// Writes the constraint to `workspace.constraintsFile`, which is added to the workspace's files if necessary.
    [[nodiscard]] Edited addConstraint(const Workspace& workspace, const ConstraintDraft& draft);
    [[nodiscard]] Edited replaceConstraint(const Workspace& workspace, const std::string& id,
                                           const ConstraintDraft& draft);
    [[nodiscard]] Edited removeConstraint(const Workspace& workspace, const std::string& id);
    /// See `planChange`. Its `home` is `workspace.repairsFile`, which is added to the workspace's files if necessary.
    [[nodiscard]] Edited change(const Workspace& workspace, const Change& change);
    [[nodiscard]] Workspace withPattern(Workspace workspace, const std::string& pattern, bool on);
    /// Returns the workspace with the file `path` replaced by an unsaved copy at `target`, in Turtle if that ends in
    /// `.ttl`.
    [[nodiscard]] Workspace withCopy(Workspace workspace, const std::string& path, const std::string& target);

    /// Returns the sources after a change, for a trial. A file that cannot be written is changed all the same, and a
    /// change that only adds goes to a file of its own.
    [[nodiscard]] Sources preview(const Sources& sources, const Change& change);
    /// See `descriptionOf`.
    [[nodiscard]] Graph describe(const Sources& sources, const std::string& iri);
    /// Indexes the own file that describes a term, so that the first edit to it need not.
    void prepare(const Sources& sources, const std::string& iri);

    /// What the edits of this object did to the texts of `before`, to give those of `after`.
    [[nodiscard]] std::vector<FilePatch> patchesBetween(const Sources& before, const Sources& after);
    /// What a file held on disk when this object edited it; null if it did not exist.
    [[nodiscard]] Bytes bytesOnDisk(const std::string& path) const;
    /// Undoes or redoes patches. A text that is then equal to one of `known`, by path, becomes that very one.
    [[nodiscard]] Sources withPatches(Sources sources, std::span<const FilePatch> patches, bool undoes,
                                      const std::map<std::string, Bytes>& known);

    /// The writable file with the most constraints, or else a new Turtle file beside the first.
    [[nodiscard]] std::string fileForConstraints(const Sources& sources);
    /// Returns a sentence that says why the file cannot be edited; empty if it can.
    [[nodiscard]] std::string whyUnwritable(const Sources& sources, const std::string& path);

private:
    struct LastEdit {
        Document before;
        Document::Revision after;
    };

    [[nodiscard]] std::shared_ptr<const Model> modelOf(const Sources& sources);
    [[nodiscard]] OpenFiles openFiles(const Sources& sources, const Change* change = nullptr);
    /// Loads a model with large instance-data files reduced to their ontology headers, as they define no constraints.
    [[nodiscard]] std::shared_ptr<const Model> schemaOf(Sources sources);
    [[nodiscard]] Workspace carryOut(Workspace workspace, const Plan& plan, const Change* change = nullptr);
    [[nodiscard]] Edited editConstraint(const Workspace& workspace, const std::string& id,
                                        const ConstraintDraft* draft);
    /// Throws InputError if a change has made a constraint of an axiom, or an axiom of a constraint.
    [[nodiscard]] Renames checkConstraints(const Sources& before, const Sources& after, const Change& change);

    std::shared_ptr<DocumentCache> m_documents = std::make_shared<DocumentCache>();
    LoadedModel m_reviewed;
    bool m_isTrusted = false;
    LoadedModel m_latest;
    std::optional<std::map<std::string, Bytes>> m_dataHeaders; ///< See `schemaOf`. Worked out when first needed.
    Job m_job;
    bool m_isTrial = false;
    std::map<std::string, Bytes> m_read;
    std::map<std::string, LastEdit> m_lastEdits;
};

} // namespace ontogauge::authoring
