#pragma once

#include "engine/authoring/drafts/manchester_completion.h"
#include "engine/authoring/terms/axiom_text.h"

namespace ontogauge::authoring {

[[nodiscard]] Completion completeRow(const TermSheet& sheet, SheetPart part, std::string_view text, std::size_t cursor,
                                     const EntityFinder& finder);
/// An example of the syntax of a part.
[[nodiscard]] std::string hintFor(SheetPart part);

/// The IRI that a full IRI, a prefixed name or an OBO id stands for, whether the graph has it or not; otherwise empty.
[[nodiscard]] std::string iriSpeltAs(const Graph& graph, const std::string& name);
/// The IRI that a whole text stands for: a full IRI, a label, a prefixed name or an OBO id. Empty if there is not
/// exactly one. Labels are looked up under each of `sorts` in turn.
[[nodiscard]] std::string iriNamed(std::string_view text, const EntityFinder& finder, std::span<const Sort> sorts);
/// The choices for a text that is one name.
[[nodiscard]] Completion completeName(std::string_view text, const EntityFinder& finder, std::span<const Sort> sorts);

} // namespace ontogauge::authoring
