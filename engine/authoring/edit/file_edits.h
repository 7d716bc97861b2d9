#pragma once

#include "engine/authoring/edit/disk_files.h"

namespace ontogauge::validation {
struct Model;
}

namespace ontogauge::authoring {

/// The unsaved result of a change to one file.
struct FileEdit {
    std::string path;
    Bytes before; ///< Empty for a file that does not exist yet.
    Bytes after;
};

/// Makes a change in the own files of a model, which was loaded from `sources`, and returns those that differ. Nothing is
/// written. Throws InputError.
[[nodiscard]] std::vector<FileEdit> fileEditsFor(const Sources& sources, std::shared_ptr<const Model> model,
                                                 const Change& change, const Job& job = {});
/// A unified diff, which `git apply` takes.
[[nodiscard]] std::string unifiedDiff(std::span<const FileEdit> edits);
/// Saves all the files or none. Throws InputError, also if one no longer holds `before`.
void saveEdits(std::span<const FileEdit> edits);

} // namespace ontogauge::authoring
