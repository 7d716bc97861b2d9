#pragma once

#include "engine/owl/load/sources.h"

namespace ontogauge::owl {

/// The absolute path without `.` and `..`, and with its symbolic links: as `Sources::standsFor` and base IRIs have it.
[[nodiscard]] std::string absolutePath(const std::string& path);

/// The path against which the relative IRIs of a file are resolved: the one that `Sources::standsFor` gives it, or else
/// `path` itself. Of several entries that fit, the longest counts.
[[nodiscard]] std::string pathStoodFor(const Sources& sources, const std::string& path);

/// Turns the path of a `file:` IRI in `referrer` back into that of the file which was meant. If `referrer` stands for
/// another file, its relative IRIs lead to that one's neighbours, and not to its own.
[[nodiscard]] std::string pathMeantBy(const Sources& sources, const std::string& referrer, const std::string& target);

/// The base IRI of a query that is written in a file: the file's URL, or that of the path which it stands for in this
/// thread's innermost ScopedStandIns. Such queries are parsed from the graph, long after the file was read.
[[nodiscard]] std::string baseIriOf(const std::string& file);

class ScopedStandIns {
public:
    explicit ScopedStandIns(const Sources& sources);
    ScopedStandIns(const ScopedStandIns&) = delete;
    ScopedStandIns& operator=(const ScopedStandIns&) = delete;
    ~ScopedStandIns();

private:
    const Sources* m_outer;
};

} // namespace ontogauge::owl
