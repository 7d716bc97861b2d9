#pragma once

#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::rdf {

/// Edits to Turtle change as little text as they can: a new object replaces a removed
/// one with the same subject and predicate, a new property joins the existing text about its subject, and comments
/// stay. An edit that would lose a triple term, a reifier, an annotation or a base direction throws InputError.
[[nodiscard]] Rewriting turtleRewriting();
[[nodiscard]] Rewriting trigRewriting();
[[nodiscard]] Rewriting nTriplesRewriting();

} // namespace ontogauge::rdf
