#pragma once

#include "engine/base/job.h"
#include "engine/owl/load/sources.h"

#include <QString>

namespace ontogauge::owl {

struct FolderFinds {
    std::vector<QString> files;  ///< The likeliest first: by name, then by having the suffix.
    std::vector<QString> unread; ///< Those named like the IRI that could not be read.
};

/// Finds an ontology among the files of a folder, by what each says that it is. `skips` gets their real paths.
/// What a file says is remembered for as long as the file stays the same.
[[nodiscard]] FolderFinds searchFolder(const QString& folder, std::string_view iri, const QString& suffix,
                                       const std::function<bool(const std::string&)>& skips, const Job& job);

} // namespace ontogauge::owl
