#pragma once

#include "engine/authoring/layer.h"
#include "engine/rdf/query/algebra.h"
#include "engine/rdf/query/session.h"

namespace ontogauge::authoring {

/// The triples of the default graph along one way from a node to another that matches a property path, in order.
/// Nullopt if there is no such way.
[[nodiscard]] std::optional<std::vector<TermTable::Parts>> findPathSteps(const query::PropertyPath& path, TermId from,
                                                                         TermId to, query::Session& session);

} // namespace ontogauge::authoring
