#pragma once

#include "engine/authoring/edit/disk_files.h"
#include "engine/base/patch.h"
#include "engine/rdf/graph/statement.h"

namespace ontogauge::authoring {

class Editor;

/// The unsaved result of a change to one file.
struct FileEdit {
    std::string path;
    Bytes before; ///< Empty for a file that does not exist yet.
    Bytes after;
    Patch patch; ///< From the one to the other. If it is empty, the two are compared when that is needed.
};

/// The files that `editor` has changed, to make `after` of `before`.
[[nodiscard]] std::vector<FileEdit> fileEditsBetween(Editor& editor, const Sources& before, const Sources& after);
/// A unified diff, which `git apply` takes.
[[nodiscard]] std::string unifiedDiff(std::span<const FileEdit> edits);
/// Saves all the files or none. Throws InputError, also if one no longer holds `before`.
void saveEdits(std::span<const FileEdit> edits);

} // namespace ontogauge::authoring
