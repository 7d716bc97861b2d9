#pragma once

#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::rdf {

/// Its edits change as little text as they can: a new object takes the place of a removed one with the same subject and
/// predicate, a new property joins the text about its subject, and comments stay. The text must be valid Turtle.
[[nodiscard]] std::unique_ptr<EditableText> openTurtleForEditing(const Source& source, std::string base);

} // namespace ontogauge::rdf
