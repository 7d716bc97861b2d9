#pragma once

#include "engine/reasoner/builtin/abox/materialiser.h"

namespace ontogauge::reasoner {

/// The queries that may be entailed for an individual though they were not derived, as pairs of a query and a
/// representative. A Horn query is never among them. Any other is, unless a model is found in which it is false: either
/// the least model, or that of a trial in which implied values are made the same as others.
///
/// The materialiser must have run, and `clashes` is the number that its ABox has.
[[nodiscard]] std::vector<Pair> findOpenQueries(Materialiser& materialiser, std::size_t clashes);

} // namespace ontogauge::reasoner
