#pragma once

#include "engine/authoring/edit/disk_files.h"
#include "engine/authoring/edit/workspace.h"

class QLockFile;

namespace ontogauge::authoring {

/// Edits that were never saved.
struct UnsavedWork {
    Workspace workspace;               ///< Its `Sources::unsaved` has the edited files.
    std::string workspacePath;         ///< Empty if it has no file.
    std::map<std::string, Bytes> seen; ///< What each edited file held on disk; null if it did not exist.
};

/// Keeps a running program's unsaved edits in a folder, where the next one finds them if this one is killed.
class Recovery {
public:
    explicit Recovery(std::string folder);
    /// Leaves what was kept: call `clear` once the user has saved or discarded it.
    ~Recovery();
    Recovery(const Recovery&) = delete;
    Recovery& operator=(const Recovery&) = delete;

    /// Throws InputError.
    void keep(const UnsavedWork& work);
    void clear();

    /// Takes over the newest edits that a program left behind, as if they had been kept by this one, which must have
    /// kept none. Those of a program that is still running are left alone.
    [[nodiscard]] std::optional<UnsavedWork> adopt();
    /// Leaves what was kept for a later start.
    void release();

private:
    bool lock(const std::string& path);

    std::string m_folder;
    std::string m_path; ///< Empty while nothing is kept.
    std::unique_ptr<QLockFile> m_lock;
};

} // namespace ontogauge::authoring
