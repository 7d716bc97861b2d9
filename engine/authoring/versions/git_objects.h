#pragma once

#include "engine/authoring/versions/git_process.h"
#include "engine/authoring/versions/repository.h"

#include <map>
#include <thread>

namespace ontogauge::authoring {

/// The trees and blobs of a repository, fetched one at a time from `git cat-file`, which runs no filter. The thread
/// that makes it must destroy it, and only one thread may use it at a time.
class GitObjects {
public:
    struct Entry {
        enum class Kind : std::uint8_t { File, Link, Folder, Submodule };

        Kind kind;
        std::string id;
    };
    using Entries = std::map<std::string, Entry>;

    explicit GitObjects(Repository repository) : m_repository(std::move(repository)) {}

    [[nodiscard]] const Repository& repository() const { return m_repository; }
    /// What a tree or a commit holds, by name. Null if the clone lacks it.
    [[nodiscard]] const Entries* entriesOf(const std::string& id);
    /// The size of a file's content, which Git LFS may hold. Nothing if the clone lacks the blob.
    [[nodiscard]] std::optional<std::int64_t> sizeOf(const std::string& blob);
    /// The content of a file. Where Git LFS holds it, it is taken from that store, or from the working copy's file at
    /// `path` if that is the same. Throws InputError about `path` if the clone lacks it.
    [[nodiscard]] std::string contentOf(const std::string& blob, const std::string& path);
    /// Whether checking the blob out could have given these bytes, with either kind of line end.
    [[nodiscard]] bool isContentOf(const std::string& blob, const std::string& bytes);

private:
    struct Object {
        std::size_t size = 0;
        std::string bytes;
    };
    struct LfsPointer {
        std::string hash;
        std::int64_t size = 0;
    };

    [[nodiscard]] std::optional<Object> fetch(const std::string& name, bool withBytes);
    [[nodiscard]] std::optional<LfsPointer> pointerIn(const std::string& blob);

    Repository m_repository;
    std::thread::id m_thread = std::this_thread::get_id();
    std::unique_ptr<GitProcess> m_sizes;
    std::unique_ptr<GitProcess> m_contents;
    std::map<std::string, std::optional<Entries>> m_trees;
};

} // namespace ontogauge::authoring
