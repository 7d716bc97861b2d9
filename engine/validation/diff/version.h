#pragma once

#include "engine/validation/review/review.h"

namespace ontogauge::validation {

/// One of two versions to compare: some files with their imports, reasoned over and checked.
struct Version {
    /// A place in the review's files, as users know it. A file of a git revision has the path that it has in the
    /// working copy, though it was read from a temporary copy.
    [[nodiscard]] Location shown(Location place) const
    {
        if (!copiedTo.empty() && place.file.starts_with(copiedTo))
            place.file.replace(0, copiedTo.size(), copiedFrom);
        return place;
    }

    std::string name;   ///< For people: a file's path, a revision as it was typed, or "working copy".
    std::string commit; ///< The abbreviated hash of the commit, if the files are those of a git revision.
    std::shared_ptr<const Review> review;
    /// If the files are temporary copies: how their paths begin, and how those in the working copy do.
    std::string copiedTo;
    std::string copiedFrom;
};

} // namespace ontogauge::validation
