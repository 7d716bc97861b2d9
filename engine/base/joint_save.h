#pragma once

#include "engine/base/diagnostic.h"

#include <span>
#include <string>
#include <string_view>

// Saving several files all or none. Each new text is first written beside its file, as `.NAME.ontogauge-new`, with a
// journal `.NAME.ontogauge-save` that lists them all. Only then are they renamed, so a full disk changes nothing. The
// first rename commits the save: if the program is killed before it, the next reader of any of the files clears up, and
// if after it, that reader renames the rest.

namespace ontogauge::base {

struct FileContent {
    std::string path;
    std::string_view bytes;
};

/// Replaces or creates all the files, or none. Permissions and symbolic links stay. Throws InputError, which names the
/// file at fault.
void saveTogether(std::span<const FileContent> files);

/// Completes or takes back a save of this file that a kill has interrupted, if there is one. It warns if it changes a
/// file, or cannot.
void settleInterruptedSave(const std::string& path, Diagnostics& warnings);

} // namespace ontogauge::base
