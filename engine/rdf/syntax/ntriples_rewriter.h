#pragma once

#include "engine/rdf/syntax/splicing/tree_edit.h"
#include "engine/rdf/syntax/turtle_layout.h"

namespace ontogauge::rdf {

/// Makes an edit in N-Triples. A new line goes where it keeps the lines sorted, if they are, and otherwise beside the
/// others about its subject.
[[nodiscard]] Patch rewriteNTriples(std::string_view text, const TurtleLayout& layout, const TreeEdit& edit,
                                    bool latinOnly);

} // namespace ontogauge::rdf
