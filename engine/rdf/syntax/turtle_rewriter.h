#pragma once

#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::rdf {

/// Edits to Turtle change as little text as they can, new text follows the habits of the file, and comments stay. An
/// edit that would lose a triple term, a reifier, an annotation or a base direction throws InputError.
[[nodiscard]] TextRewriter turtleRewriting();
/// As Turtle. A statement is removed from every graph, and added to the one that describes its subject.
[[nodiscard]] TextRewriter trigRewriting();
[[nodiscard]] TextRewriter nTriplesRewriting();

} // namespace ontogauge::rdf
