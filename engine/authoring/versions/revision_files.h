#pragma once

#include "engine/authoring/versions/git_objects.h"
#include "engine/owl/load/file_tree.h"

#include <mutex>
#include <set>

namespace ontogauge::authoring {

/// The files as they were at one commit, under the paths that they have in the working copy. Each is fetched from git
/// when it is asked for, and nothing is written. What git does not track, such as an ignored mirror of an import or a
/// file outside the repository, is seen as it is now. The thread that makes it must destroy it.
class RevisionFiles final : public FileTree {
public:
    /// The state of each untracked file and folder that was looked at, or looked for, by its path.
    using DiskStates = std::map<std::string, std::string>;

    RevisionFiles(const Repository& repository, std::string commit);

    [[nodiscard]] Kind kindOf(const std::string& path) const override;
    [[nodiscard]] std::int64_t sizeOf(const std::string& file) const override;
    [[nodiscard]] std::string canonical(const std::string& path) const override;
    [[nodiscard]] std::vector<std::string> filesIn(const std::string& folder, Depth depth) const override;
    [[nodiscard]] std::string bytesOf(const std::string& file, const Job& job) const override;
    [[nodiscard]] std::string contentId(const std::string& file) const override;

    [[nodiscard]] const Repository& repository() const { return m_repository; }
    [[nodiscard]] const std::string& commit() const { return m_commit; }
    /// Whether the commit itself has this file.
    [[nodiscard]] bool has(const std::string& file) const;
    /// Whether the file on the disk is the commit's.
    [[nodiscard]] bool isUnchanged(const std::string& file) const;
    /// All that the answers so far depend on, beside the commit. Nothing if some content was lacking in the clone, as
    /// that may be fetched at any time.
    [[nodiscard]] std::optional<DiskStates> diskStates() const;
    /// Whether each of these is still so.
    [[nodiscard]] bool holds(const DiskStates& states) const;

private:
    /// What is at a path with no symbolic link in it.
    struct Item {
        std::string path;
        Kind kind = Kind::Missing;
        GitObjects* store = nullptr; ///< Null if it is not in the commit.
        std::string id;              ///< Of its blob or tree in `store`.
        std::string linkTarget;      ///< Empty unless it is a symbolic link.
        bool isAddedSince = false;   ///< It is on the disk, but git tracks it and the commit lacks it.
    };

    [[nodiscard]] Item itemAt(const std::string& path) const;
    [[nodiscard]] Item childOf(const Item& folder, const std::string& name) const;
    [[nodiscard]] Item onDisk(const std::string& path) const;
    [[nodiscard]] Item submoduleAt(const std::string& path, const std::string& commit) const;
    [[nodiscard]] bool isTracked(const std::string& path) const;
    [[nodiscard]] std::set<std::string> untrackedNamesIn(const std::string& folder) const;
    /// For a path with a final `/`, the state is the list of the folder.
    [[nodiscard]] std::string stateOf(const std::string& path) const;

    Repository m_repository;
    std::string m_commit;
    std::thread::id m_thread = std::this_thread::get_id();
    mutable std::recursive_mutex m_mutex;
    mutable std::map<std::string, GitObjects> m_stores; ///< By the root of the repository, or of a submodule.
    mutable std::map<std::string, Item> m_items;
    mutable std::optional<std::set<std::string>> m_tracked; ///< The names in the index.
    mutable std::set<std::string> m_staleSubmodules;        ///< Those that lack their commit, by their names.
    mutable DiskStates m_states;
    mutable bool m_lacksContent = false;
};

} // namespace ontogauge::authoring
