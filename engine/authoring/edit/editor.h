#pragma once

#include "engine/authoring/edit/constraint_census.h"
#include "engine/authoring/edit/disk_files.h"
#include "engine/authoring/edit/plan.h"
#include "engine/authoring/edit/workspace.h"

namespace ontogauge::validation {
struct Review;
}

namespace ontogauge::authoring {

/// An edit needs a file that cannot be written. `Editor::withCopy` mends that.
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

/// Works out what edits make of a workspace, and refuses those that would do more than was asked. It writes no file.
/// Every edit throws InputError with the reason if it cannot be done.
class Editor {
public:
    explicit Editor(DiskFiles& disk) : m_disk(disk) {}

    /// Spares reading the files again, and tells which of them are mere data.
    void setReview(const Review& review);
    /// To be called when a file may have changed on disk.
    void forgetModels();

    /// Goes to `workspace.constraintsFile`, which is added to the files if need be.
    [[nodiscard]] Edited addConstraint(const Workspace& workspace, const ConstraintDraft& draft);
    [[nodiscard]] Edited replaceConstraint(const Workspace& workspace, const std::string& id,
                                           const ConstraintDraft& draft);
    [[nodiscard]] Edited removeConstraint(const Workspace& workspace, const std::string& id);
    /// New statements go to `workspace.repairsFile`, likewise.
    [[nodiscard]] Edited change(const Workspace& workspace, const Change& change);
    [[nodiscard]] Workspace withPattern(Workspace workspace, const std::string& pattern, bool on);
    /// With an unsaved Turtle copy at `target` in place of a file.
    [[nodiscard]] Workspace withCopy(Workspace workspace, const std::string& path, const std::string& target);

    /// With the change made as far as it can be, and its new statements in a file of their own. Does not throw.
    [[nodiscard]] Sources preview(const Sources& sources, const Change& change);

    /// The writable Turtle file with the most constraints, or else a new one beside the first file.
    [[nodiscard]] std::string fileForConstraints(const Sources& sources);
    /// Why a file cannot take edits, as a sentence; empty if it can.
    [[nodiscard]] static std::string whyUnwritable(const Sources& sources, const std::string& path);

private:
    struct Loaded {
        Sources sources;
        std::shared_ptr<const Model> model;
    };

    [[nodiscard]] std::shared_ptr<const Model> modelOf(const Sources& sources);
    [[nodiscard]] const std::map<std::string, Bytes>& dataFiles();
    /// With only the headers of large files of mere data, which have no bearing on what the constraints are.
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
