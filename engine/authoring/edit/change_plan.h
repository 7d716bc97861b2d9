#pragma once

#include "engine/authoring/edit/open_files.h"
#include "engine/authoring/edit/plan.h"

namespace ontogauge::authoring {

/// Thrown when an edit needs a file that cannot be written. The caller can retry after `Editor::withCopy`.
struct Unwritable : InputError {
    Unwritable(std::string file, std::string why, bool syntaxFails = false)
        : InputError(std::move(why)), path(std::move(file)), needsTurtle(syntaxFails)
    {
    }

    std::string path;
    bool needsTurtle; ///< A copy in the same syntax would not help.
};

/// Decides which files a change goes to. A statement is removed from each own file that holds it, and its replacement
/// is added there. Any other statement is added to `home` or, if that is empty, beside its subject. Throws InputError.
[[nodiscard]] Plan planChange(const OpenFiles& files, const Change& change, const std::string& home);

} // namespace ontogauge::authoring
