#pragma once

#include "engine/base/job.h"
#include "engine/owl/layer.h"

#include <string>
#include <vector>

namespace ontogauge::owl {

/// The files and folders that loading sees. This class is the disk. A subclass may give the same paths other content,
/// such as that of a git revision. Paths are absolute, or relative to the current folder. Safe to use from any thread.
class FileTree {
public:
    enum class Kind : std::uint8_t { Missing, File, Folder, Other };
    enum class Depth : std::uint8_t { Top, Subfolders };

    FileTree() = default;
    FileTree(const FileTree&) = delete;
    FileTree& operator=(const FileTree&) = delete;
    virtual ~FileTree() = default;

    /// Symbolic links are followed.
    [[nodiscard]] virtual Kind kindOf(const std::string& path) const;
    [[nodiscard]] virtual std::int64_t sizeOf(const std::string& file) const;
    /// The absolute path, with symbolic links resolved if it exists.
    [[nodiscard]] virtual std::string canonical(const std::string& path) const;
    /// The sorted paths of the files in a folder, and of its broken links. Hidden ones are left out.
    [[nodiscard]] virtual std::vector<std::string> filesIn(const std::string& folder, Depth depth) const;
    /// Throws InputError.
    [[nodiscard]] virtual std::string bytesOf(const std::string& file, const Job& job) const;
    /// Empty if the file is the one on the disk. Otherwise a text that differs for each content.
    [[nodiscard]] virtual std::string contentId(const std::string& file) const;

    [[nodiscard]] bool isFile(const std::string& path) const { return kindOf(path) == Kind::File; }
    [[nodiscard]] bool isFolder(const std::string& path) const { return kindOf(path) == Kind::Folder; }
    [[nodiscard]] bool isOnDisk(const std::string& file) const { return contentId(file).empty(); }
};

/// The tree that this thread loads from: that of its innermost ScopedFileTree, or else the disk.
[[nodiscard]] const FileTree& currentFiles();

/// Makes this thread load from `files` until the end of the scope.
class ScopedFileTree {
public:
    explicit ScopedFileTree(const FileTree& files);
    ScopedFileTree(const ScopedFileTree&) = delete;
    ScopedFileTree& operator=(const ScopedFileTree&) = delete;
    ~ScopedFileTree();

private:
    const FileTree* m_outer;
};

} // namespace ontogauge::owl
