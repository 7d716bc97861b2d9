#pragma once

#include "engine/authoring/layer.h"
#include "engine/validation/review/request.h"

namespace ontogauge::authoring {

using Bytes = std::shared_ptr<const std::string>;

/// Returns a sentence that says why the file cannot be saved at `path`; empty if it can. The file need not exist.
[[nodiscard]] std::string whyReadOnly(const std::string& path);

/// A path like `beside`, with `ending` in place of its extension, that is neither on disk nor among the sources.
[[nodiscard]] std::string freePath(const std::string& beside, const std::string& ending, const Sources& sources);

/// Returns the path by which `sources` names the same file, perhaps through a link; otherwise `path` itself.
[[nodiscard]] std::string asNamedIn(const Sources& sources, const std::string& path);

/// Keeps what each edited file held on disk when it was last read or saved.
class DiskFiles {
public:
    /// Reads the file unless it is already known. Throws InputError.
    void remember(const std::string& path);
    /// As `remember`, for a file that was read elsewhere. `seen` is null if it did not exist.
    void restore(const std::string& path, const Bytes& seen) { m_files[path] = {seen, {}}; }
    /// Takes over all that `other` knows.
    void take(const DiskFiles& other);
    void forget(const std::string& path) { m_files.erase(path); }
    [[nodiscard]] bool knows(const std::string& path) const { return m_files.contains(path); }
    [[nodiscard]] Bytes lastSeen(const std::string& path) const { return m_files.at(path).seen; }
    /// `lastSeen` of each known file.
    [[nodiscard]] std::map<std::string, Bytes> allSeen() const;

    /// Returns the paths of the files with unsaved changes. Each text in `sources` must be of a known file.
    [[nodiscard]] std::vector<std::string> unsaved(const Sources& sources) const;
    /// Whether another program has changed, created or deleted a known file since it was last read or saved. It reads
    /// the file only if its size or times are not those of the last call.
    [[nodiscard]] bool hasChanged(const std::string& path);

    /// Saves all the files or none, keeping permissions and symbolic links. Throws an InputError that names the file at
    /// fault, also if one `hasChanged` and is not among `overwritten`.
    void save(const std::map<std::string, Bytes>& texts, std::span<const std::string> overwritten = {});

private:
    struct File {
        Bytes seen;                     ///< Null if there was no such file.
        std::optional<FileStamp> stamp; ///< Of the file when it was last found to hold `seen`.
    };
    std::map<std::string, File> m_files;
};

/// Saves one file atomically, unless it is read-only. Throws InputError.
void saveBytes(const std::string& path, const std::string& bytes);

} // namespace ontogauge::authoring
