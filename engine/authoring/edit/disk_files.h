#pragma once

#include "engine/authoring/layer.h"
#include "engine/validation/review/request.h"

namespace ontogauge::authoring {

using Bytes = std::shared_ptr<const std::string>;

/// Why a file, which need not exist, cannot be saved where it is, as a sentence; empty if nothing speaks against it.
[[nodiscard]] std::string whyReadOnly(const std::string& path);

/// A path like `beside`, with `ending` in place of its extension, that is neither on disk nor among the sources.
[[nodiscard]] std::string freePath(const std::string& beside, const std::string& ending, const Sources& sources);

/// The path under which the sources have this file, or else `path`.
[[nodiscard]] std::string asNamedIn(const Sources& sources, const std::string& path);

/// What the edited files held when they were first edited, and what they held on disk when last read or saved.
class DiskFiles {
public:
    /// Notes what the file holds, unless that is known. Returns what it first held. Throws InputError.
    Bytes remember(const std::string& path);
    /// As `remember`, for a file last seen in an earlier run. `seen` is null if it did not exist.
    void restore(const std::string& path, const Bytes& seen);
    void forget(const std::string& path) { m_files.erase(path); }
    [[nodiscard]] bool knows(const std::string& path) const { return m_files.contains(path); }
    [[nodiscard]] Bytes lastSeen(const std::string& path) const { return m_files.at(path).seen; }

    /// With text for each of its files that was ever edited, so that an undo reaches back past a save.
    [[nodiscard]] Sources filledIn(Sources sources) const;
    /// These take sources that are filled in.
    [[nodiscard]] std::vector<std::string> unsaved(const Sources& sources) const;
    /// Has something else written, made or removed an edited file?
    [[nodiscard]] bool hasChanged(const std::string& path) const;

    /// Whole or not at all, keeping permissions and symbolic links. Throws InputError, also if the file `hasChanged`
    /// and `overwrite` is not set.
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
