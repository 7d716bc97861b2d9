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
    std::size_t implied = 0;      ///< The statements to delete that an OBO file only implies.
    Statements awaited; ///< What a later operation must state, since this one has pointed an annotation at it.
    std::map<std::string, std::size_t> borrowed; ///< By path: how many matches would change that borrowed file.
};

/// A deleted and an inserted statement of one solution that differ in one position are a replacement, which keeps the
/// axiom's annotations. A solution that is only about borrowed statements or terms changes nothing. Any
/// operations after the first must be INSERT DATA or DELETE DATA.
[[nodiscard]] OperationChange changeFor(std::span<const query::UpdateOperation> operations, bool isLast,
                                        const LoadedModel& loaded, const query::Limits& limits, const Job& job);

} // namespace ontogauge::authoring
