#pragma once

#include "engine/validation/diff/version.h"
#include "ui/layer.h"

#include <QString>

namespace ontogauge::ui {

/// What the user has chosen to compare the window's files with.
struct OldSide {
    enum class Kind : std::uint8_t { Saved, Revision, File };

    [[nodiscard]] static OldSide lastCommit() { return {Kind::Revision, "HEAD"}; }
    /// A few words for it.
    [[nodiscard]] QString title() const;

    Kind kind = Kind::Saved;
    std::string name; ///< The revision as it was typed, or the path of the file or workspace.

    bool operator==(const OldSide&) const = default;
};

/// All that the old version depends on, apart from the disk and the repository.
struct OldRequest {
    /// `open` is the window's request, and `workspacePath` its workspace file, if any.
    OldRequest(OldSide chosen, Request open, std::string workspacePath);

    OldSide side;
    Request request; ///< Without the unsaved text and the baseline.
    std::string workspace;

    bool operator==(const OldRequest&) const = default;
};

/// The old version, and what shows whether it must be read again.
struct OldVersion {
    /// The size and the times of a file; all zero if it is missing.
    using Stamp = std::array<qint64, 3>;

    OldRequest asked;
    Version version;
    QString detail; ///< What was read: the commit, or the file that it stands in for.
    std::string commit;
    std::map<std::string, Stamp> stamps;
};

/// Reads the old version with the window's settings, so that only the files differ. Returns `kept` if that is still
/// up to date. `onDisk` is a review of the files as saved, or null. Throws InputError and Cancelled.
[[nodiscard]] std::shared_ptr<const OldVersion> readOldVersion(const OldRequest& asked,
                                                               std::shared_ptr<const OldVersion> kept,
                                                               std::shared_ptr<const Review> onDisk, const Job& job);

} // namespace ontogauge::ui
