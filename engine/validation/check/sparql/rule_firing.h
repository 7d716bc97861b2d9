#pragma once

#include "engine/rdf/query/session.h"
#include "engine/validation/check/matcher.h"
#include "engine/validation/constraints/shacl/sparql_shapes.h"

namespace ontogauge::validation {

/// Takes a triple of terms of the session. It may be a repeat, or one that RDF does not allow.
using FactSink = std::function<void(TermId subject, TermId predicate, TermId object)>;

/// Applies a rule to its focus nodes. Throws as a PreparedQuery does.
///
/// The blank nodes of a CONSTRUCT template are named after the solution that they are for, so applying the rule again
/// adds nothing.
void fireRule(const Matcher& matcher, query::Session& session, const ShapeRule& rule, const Nodes& nodes,
              const FactSink& sink);

} // namespace ontogauge::validation
