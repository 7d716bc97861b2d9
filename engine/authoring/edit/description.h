#pragma once

#include "engine/authoring/edit/open_files.h"

namespace ontogauge::authoring {

/// What the files now say about a term, as a small graph: the statements about it with their blank nodes, the axioms
/// that name it and are symmetric or have no named subject, the annotations of all those, and the types and labels of
/// the other terms in them. Own files come first. A triple's place tells its file, but not its line.
[[nodiscard]] Graph descriptionOf(const OpenFiles& files, const std::string& iri);

} // namespace ontogauge::authoring
