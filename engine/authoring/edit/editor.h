#pragma once

#include "engine/authoring/edit/constraint_diff.h"
#include "engine/authoring/edit/disk_files.h"
#include "engine/authoring/edit/plan.h"
#include "engine/authoring/edit/workspace.h"

namespace ontogauge::validation {
struct Review;
}

namespace ontogauge::authoring {

/// Thrown when an edit needs a file that cannot be written. The caller can retry after `Editor::withCopy`.
struct Unwritable : InputError {
    Unwritable(std::string file, std::string why) : InputError(std::move(why)), path(std::move(file)) {}
    std::string path;
};

/// A workspace after an edit. Its `Sources::unsaved` has the text of each edited file.
struct Edited {
    Workspace workspace;
    std::string constraintId; ///< Of the added or replaced constraint.
    Renames renames;
};

/// Computes the workspace that results from an edit, and refuses an edit with side effects on other constraints or
/// axioms. It writes no file. An edit that cannot be made throws InputError with the reason.
class Editor {
public:
    explicit Editor(DiskFiles& disk) : m_disk(disk) {}

    /// Reuses the review's model, to avoid reading the files again and to know which of them hold only instance data.
    void setReview(const Review& review);
    /// To be called when a file may have changed on disk.
    void forgetModels();

    /// Writes the constraint to `workspace.constraintsFile`, which is added to the workspace's files if necessary.
    [[nodiscard]] Edited addConstraint(const Workspace& workspace, const ConstraintDraft& draft);
    [[nodiscard]] Edited replaceConstraint(const Workspace& workspace, const std::string& id,
                                           const ConstraintDraft& draft);
    [[nodiscard]] Edited removeConstraint(const Workspace& workspace, const std::string& id);
    /// New statements go to `workspace.repairsFile`, which is added to the workspace's files if necessary.
    [[nodiscard]] Edited change(const Workspace& workspace, const Change& change);
    [[nodiscard]] Workspace withPattern(Workspace workspace, const std::string& pattern, bool on);
    /// Returns the workspace with the file `path` replaced by an unsaved Turtle copy at `target`.
    [[nodiscard]] Workspace withCopy(Workspace workspace, const std::string& path, const std::string& target);

    /// Returns the sources with as much of the change applied as possible, and its new statements in a separate file.
    /// Does not throw.
    [[nodiscard]] Sources preview(const Sources& sources, const Change& change);

    /// The writable Turtle file with the most constraints, or else a new one beside the first file.
    [[nodiscard]] std::string fileForConstraints(const Sources& sources);
    /// Returns a sentence that says why the file cannot be edited; empty if it can.
    [[nodiscard]] static std::string whyUnwritable(const Sources& sources, const std::string& path);

private:
    struct Loaded {
        Sources sources;
        std::shared_ptr<const Model> model;
    };

    [[nodiscard]] std::shared_ptr<const Model> modelOf(const Sources& sources);
    [[nodiscard]] const std::map<std::string, Bytes>& dataFiles();
    /// Loads a model with large instance-data files reduced to their ontology headers, as they define no constraints.
    [[nodiscard]] std::shared_ptr<const Model> schemaOf(Sources sources);
    [[nodiscard]] Workspace carryOut(Workspace workspace, const Plan& plan);
    [[nodiscard]] Edited editConstraint(const Workspace& workspace, const std::string& id,
                                        const ConstraintDraft* draft);

    DiskFiles& m_disk;
    Loaded m_reviewed;
    Loaded m_latest;
    std::optional<std::map<std::string, Bytes>> m_dataFiles; ///< Worked out when first needed.
    std::vector<Import> m_imports;
};

} // namespace ontogauge::authoring
