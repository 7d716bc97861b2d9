#pragma once

#include "engine/authoring/versions/revision_files.h"
#include "engine/validation/review/review.h"

namespace ontogauge::authoring {

/// What to read at a revision in place of a request that names the files of the working copy.
struct RevisionRequest {
    Request request;
    Diagnostics warnings; ///< About the files that were left out.
    Diagnostics renames;  ///< About the files that had another name.
    /// None of the ontology files is in the revision. `request` then reads the first as an empty file.
    bool isEmpty = false;
};

/// What to make of an ontology or data file that git neither tracks nor ignores.
enum class UntrackedFiles : std::uint8_t {
    AreNew,   ///< It is part of the change, and is yet to be added to git.
    AreShared ///< It is read with each revision, as untracked shapes and queries always are.
};

/// Drops the unsaved text and the files that the revision did not have yet, and follows renames.
[[nodiscard]] RevisionRequest requestAt(const RevisionFiles& files, Request request, UntrackedFiles untracked);

/// Reads, reasons over and checks a revision. The review has the `warnings`, but not the `renames`. Throws InputError
/// and Cancelled.
[[nodiscard]] std::shared_ptr<const Review> reviewAt(const RevisionFiles& files, const RevisionRequest& wanted,
                                                     const Job& job);

} // namespace ontogauge::authoring
