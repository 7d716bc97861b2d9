#pragma once

#include "engine/authoring/edit/disk_files.h"
#include "engine/authoring/edit/workspace.h"

class QLockFile;

namespace ontogauge::authoring {

/// Edits that were never saved.
struct UnsavedWork {
    Workspace workspace;                       ///< Its `Sources::unsaved` has the edited files.
    std::string workspacePath;                 ///< Empty if it has no file.
    std::map<std::string, Bytes> seen;         ///< What each edited file held on disk; null if it did not exist.
    std::map<std::string, std::string> drafts; ///< What each page has not applied yet, in a form of its own.
};

/// Crash recovery: keeps the unsaved edits in a folder, where the next run finds them if this one is killed.
class Recovery {
public:
    explicit Recovery(std::string folder);
    /// Leaves the recovery file in place: call `clear` once the user has saved or discarded the edits.
    ~Recovery();
    Recovery(const Recovery&) = delete;
    Recovery& operator=(const Recovery&) = delete;

    /// Writes the edits to this run's recovery file. Throws InputError.
    void keep(const UnsavedWork& work);
    void clear();

    /// Takes over the newest recovery file of an earlier run and returns its edits. This object must not have a
    /// recovery file yet. The files of instances that are still running are skipped.
    [[nodiscard]] std::optional<UnsavedWork> adopt();
    /// Unlocks the recovery file and leaves it for a later run.
    void release();

private:
    bool lock(const std::string& path);
    /// Deletes the texts beside the recovery file that are not among `m_bases`.
    void removeUnusedBases() const;

    std::string m_folder;
    std::string m_path; ///< The recovery file; empty while there is none.
    std::unique_ptr<QLockFile> m_lock;
    /// The recovery file has only patches. The texts that they apply to are written beside it once, under these names.
    std::map<Bytes, std::string> m_bases;
};

} // namespace ontogauge::authoring
