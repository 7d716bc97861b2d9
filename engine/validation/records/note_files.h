#pragma once

#include "engine/base/job.h"
#include "engine/owl/load/sources.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

struct Notes;

// A file of notes is known by its name, and is read on its own. So not even its IRIs and prefixes reach the graph that
// is checked, and it can be read again without the other files.

/// Whether the path ends in `.review-notes.ttl`.
[[nodiscard]] bool isNoteFile(std::string_view path);

/// The name, without a folder, of one reviewer's file of notes on the file at `path`: `pizza.ann.review-notes.ttl`.
[[nodiscard]] std::string noteFileName(const std::string& path, const std::string& reviewer);

/// Returns `sources` without the files of notes, unless it has no other files.
[[nodiscard]] Sources withoutNoteFiles(Sources sources);

/// The files of notes among `sources`, and those that lie beside its other files and are named after them.
[[nodiscard]] std::vector<std::string> noteFilesOf(const Sources& sources);

/// Returns the notes of `noteFilesOf`, with those of `others` that came from no file of notes. Null stands for none.
/// Throws InputError.
[[nodiscard]] std::shared_ptr<const Notes> withNoteFiles(const Notes* others, const Sources& sources,
                                                         Diagnostics& warnings, const Job& job = {});

/// The paths of the files of notes that were read. `notes` may be null.
[[nodiscard]] std::vector<std::string> filesOf(const Notes* notes);

} // namespace ontogauge::validation
