#pragma once

#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::rdf {

/// Parses valid Turtle for editing in place. Edits change as little text as they can: a new object replaces a removed
/// one with the same subject and predicate, a new property joins the existing text about its subject, and comments
/// stay. An edit that would lose a triple term, a reifier, an annotation or a base direction throws InputError.
[[nodiscard]] std::unique_ptr<EditableText> openTurtleForEditing(const Source& source, std::string base);

} // namespace ontogauge::rdf
