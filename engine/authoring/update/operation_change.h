#pragma once

#include "engine/authoring/edit/open_files.h"
#include "engine/authoring/update/update.h"
#include "engine/rdf/query/parser/update_parser.h"

namespace ontogauge::authoring {

/// What one operation of an update does to the own files.
struct OperationChange {
    Change change;
    UpdateCounts counts;
    std::size_t onlyDeleting = 0; ///< The solutions that delete something, but fill no triple of the INSERT template.
    std::map<std::string, std::size_t> borrowed; ///< By path: how many matches would change that borrowed file.
};

/// A deleted and an inserted statement of one solution that differ in one position are a replacement, which keeps the
/// axiom's annotations. A solution that is only about borrowed statements or terms changes nothing.
[[nodiscard]] OperationChange changeFor(const query::UpdateOperation& operation, const LoadedModel& loaded,
                                        const query::Limits& limits, const Job& job);

} // namespace ontogauge::authoring
