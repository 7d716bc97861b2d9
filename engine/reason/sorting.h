#pragma once

#include "engine/base/job.h"
#include "engine/rdf/term_table.h"

#include <span>

namespace ontogauge {

/// Sorts and drops repeats; in linear time if the ids are dense.
void sortIds(std::vector<std::uint32_t>& ids);

/// Puts distinct terms in the order of `TermTable::less`. It reads the start that many names share only once each.
void sortByName(std::span<TermId> ids, const TermTable& terms, const Job& job);

} // namespace ontogauge
