#pragma once

#include "engine/validation/review/review.h"

namespace ontogauge::validation {

/// One of two versions to compare: some files with their imports, reasoned over and checked.
struct Version {
    std::string name;   ///< For people: a file's path, a revision as it was typed, or "working copy".
    std::string commit; ///< The abbreviated hash of the commit, if the files are those of a git revision.
    std::shared_ptr<const Review>
        review; ///< The files of a revision have the paths that they have in the working copy.
};

} // namespace ontogauge::validation
