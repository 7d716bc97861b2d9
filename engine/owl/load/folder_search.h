#pragma once

#include "engine/base/job.h"
#include "engine/owl/load/sources.h"
#include "engine/rdf/graph/graph.h"

#include <QString>

namespace ontogauge::owl {

struct FolderFinds {
    /// The matching files, best first: those named like the IRI, then those with the suffix.
    std::vector<QString> files;
    std::vector<QString> unread; ///< Files named like the IRI that could not be read.
};

/// Parses the bytes of a file into a graph. Throws InputError.
using CandidateReader = std::function<void(const std::string& path, std::string_view bytes, GraphBuilder& graph)>;

/// Finds the files in `folder` whose ontology IRI or version IRI is `iri`. Files whose canonical path `skips` accepts
/// are ignored. Each file's header is cached until the file changes.
[[nodiscard]] FolderFinds searchFolder(const Sources& sources, const QString& folder, std::string_view iri,
                                       const QString& suffix, const std::function<bool(const std::string&)>& skips,
                                       const CandidateReader& read, const Job& job);

} // namespace ontogauge::owl
