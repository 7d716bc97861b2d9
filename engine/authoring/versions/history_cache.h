#pragma once

#include "engine/authoring/versions/history.h"

#include <QString>

namespace ontogauge::authoring {

class RevisionFiles;
struct RevisionRequest;

/// The folder in which the figures of revisions are kept between runs. Empty if the user has no cache folder.
[[nodiscard]] QString historyCacheFolder();

/// The cached figures of one commit, for one request, locale and build of the program. The cache is only a help, so
/// failing to read or write it is no error.
class HistoryCacheEntry {
public:
    HistoryCacheEntry(const RevisionFiles& files, const RevisionRequest& wanted);

    /// Nothing if the entry is missing or damaged, or if an untracked file that it depends on has changed.
    [[nodiscard]] std::optional<HistoryPoint> read() const;
    /// Call it after the revision has been read from `files`. It removes the oldest entries if the cache is full.
    void write(const HistoryPoint& point) const;

private:
    const RevisionFiles& m_files;
    QString m_path;
};

} // namespace ontogauge::authoring
