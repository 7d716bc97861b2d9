#pragma once

#include "engine/owl/load/sources.h"
#include "engine/owl/model/names.h"
#include "engine/validation/constraints/constraint.h"

namespace ontogauge::validation {

/// Reads each `og:QueryCheck` and `og:CompetencyQuestion`, and withholds its statements from the reasoner. One that is
/// malformed, or whose SPARQL cannot be parsed, is added to `errors`.
[[nodiscard]] std::vector<Constraint> readSavedQueries(Ontology& ontology, const FileLayout& layout,
                                                       Diagnostics& errors);

/// Gives a constraint's query its title, comment and message, in the language of the names.
void addTextsOfQuery(Constraint& constraint, const Names& names);

/// The prefixes that a query at this place need not declare: those of its own file, then those of the others.
[[nodiscard]] std::vector<Prefix> prefixesAt(const Graph& graph, Place place);

} // namespace ontogauge::validation
