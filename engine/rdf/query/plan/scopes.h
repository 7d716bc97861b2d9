#pragma once

#include "engine/rdf/query/plan/variable_set.h"

namespace ontogauge::rdf::query {

/// Replaces each variable that a subquery does not project with a new one of the same name, unless it is among
/// `global`. Afterwards a variable means the same throughout the query, and projection changes nothing.
void separateScopes(Query& query, const VariableSet& global);

} // namespace ontogauge::rdf::query
