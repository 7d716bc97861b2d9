#pragma once

#include "engine/authoring/terms/term_sheet.h"

// The edits to one row of a sheet. `old` is the row to replace, which keeps its sources, or null for a new one. Each
// declares the terms that it brings in. They throw InputError for a borrowed row, an ill-formed value or a repeat.
namespace ontogauge::authoring {

[[nodiscard]] Change annotationEdit(const TermSheet& sheet, const SheetRow* old, const Node& property,
                                    const Node& value);
/// Annotates the annotation or the axiom of `row`.
[[nodiscard]] Change sourceEdit(const TermSheet& sheet, const SheetRow& row, const SheetRow* old, const Node& property,
                                const Node& value);
[[nodiscard]] Change axiomEdit(const TermSheet& sheet, const SheetRow* old, const StructuralAxiom& axiom);
/// Removes a row with its sources, or one source.
[[nodiscard]] Change rowRemoval(const TermSheet& sheet, const SheetRow& row);

/// Why a row cannot be changed; empty if it can.
[[nodiscard]] std::string whyLocked(const SheetRow& row);

} // namespace ontogauge::authoring
