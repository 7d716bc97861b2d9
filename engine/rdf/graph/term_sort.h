#pragma once

#include "engine/base/job.h"
#include "engine/rdf/graph/term_table.h"

#include <span>

namespace ontogauge::rdf {

/// Puts distinct terms in the order of `TermTable::less`. It reads the start that many names share only once each.
void sortByName(std::span<TermId> ids, const TermTable& terms, const Job& job);

} // namespace ontogauge::rdf
