#pragma once

#include "engine/authoring/layer.h"
#include "engine/base/job.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace ontogauge::authoring {

// `git` runs as a child process with no shell, and only reads: the checkout, the index and the refs stay as they are.

struct Revision {
    std::string commit; ///< The whole hash.
    std::string name;   ///< A tag or a branch, or else the abbreviated hash.
    std::string date;   ///< Of the commit, as an ISO 8601 date.
    std::string subject;

    bool operator==(const Revision&) const = default;
};

enum class RevisionKind : std::uint8_t { Commits, Tags, Branches };

/// At most `count` revisions of the repository that holds the first of `paths`, the newest first. Commits are those
/// that changed one of `paths`. Throws InputError if git is not installed or there is no repository; and Cancelled.
[[nodiscard]] std::vector<Revision> listRevisions(std::span<const std::string> paths, RevisionKind kind,
                                                  std::size_t count, const Job& job = {});

/// The commit that a user's text names, in the repository that holds the first of `paths`. Throws InputError if git is
/// not installed, there is no repository or the revision is unknown; and Cancelled.
[[nodiscard]] Revision findRevision(std::span<const std::string> paths, const std::string& revision,
                                    const Job& job = {});

/// The revision that some files are checked out at.
struct CheckedOut {
    Revision revision;       ///< Its name is a tag if one points at the commit.
    bool isModified = false; ///< One of the files differs from that revision.
};

/// Nothing if git is not installed, or does not track the first of `paths`. Throws only Cancelled.
[[nodiscard]] std::optional<CheckedOut> checkedOut(std::span<const std::string> paths, const Job& job = {});

} // namespace ontogauge::authoring
