#pragma once

#include "engine/rdf/syntax/editable_text.h"
#include "engine/rdf/syntax/splicing/tree_edit.h"
#include "engine/rdf/syntax/turtle_layout.h"

namespace ontogauge::rdf {

/// Makes an edit in Turtle or TriG.
[[nodiscard]] Patch spliceTurtle(std::string_view text, const TurtleLayout& layout, const TreeEdit& edit,
                                 const Spelling& spelling);

} // namespace ontogauge::rdf
