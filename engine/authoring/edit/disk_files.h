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

/// Keeps two versions of each edited file: its content before the first edit, and its content on disk when it was last
/// read or saved.
class DiskFiles {
public:
    /// Reads the file unless it is already known, and returns its content before the first edit. Throws InputError.
    Bytes remember(const std::string& path);
    /// As `remember`, for a file last seen in an earlier run. `seen` is null if it did not exist.
    void restore(const std::string& path, const Bytes& seen);
    void forget(const std::string& path) { m_files.erase(path); }
    [[nodiscard]] bool knows(const std::string& path) const { return m_files.contains(path); }
    [[nodiscard]] Bytes lastSeen(const std::string& path) const { return m_files.at(path).seen; }

    /// Returns `sources` with in-memory text for each of its files that was ever edited, so that undo works past a
    /// save.
    [[nodiscard]] Sources filledIn(Sources sources) const;
    /// Returns the paths of the files with unsaved changes. `sources` must come from `filledIn`.
    [[nodiscard]] std::vector<std::string> unsaved(const Sources& sources) const;
    /// Whether another program has changed, created or deleted an edited file since it was last read or saved.
    [[nodiscard]] bool hasChanged(const std::string& path) const;

    /// Saves atomically, keeping permissions and symbolic links. Throws InputError on failure, or if the file
    /// `hasChanged` and `overwrite` is not set.
    void save(const std::string& path, const Bytes& bytes, bool overwrite = false);

private:
    struct File {
        Bytes first;
        Bytes seen; ///< Null if there was no such file.
    };
    std::map<std::string, File> m_files;
};

/// As `DiskFiles::save`, for any file.
void saveBytes(const std::string& path, const std::string& bytes);

} // namespace ontogauge::authoring
