#pragma once

#include "engine/base/job.h"
#include "engine/rdf/graph/term_table.h"

#include <span>

namespace ontogauge::rdf {

/// Sorts distinct terms in the order of `TermTable::less`. A prefix that many terms share, such as a namespace, is read
/// once per term rather than in every comparison.
void sortByName(std::span<TermId> ids, const TermTable& terms, const Job& job);

} // namespace ontogauge::rdf
