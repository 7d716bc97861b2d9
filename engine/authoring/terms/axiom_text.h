#pragma once

#include "engine/authoring/terms/term_sheet.h"
#include "engine/owl/syntax/manchester/parser.h"
#include "engine/validation/constraints/entity_finder.h"

// The text in which a row of a sheet is edited: Manchester syntax, as in a frame.
namespace ontogauge::authoring {

inline constexpr std::array<std::pair<std::string_view, AxiomKind>, 3> generalAxiomWords{
    {{"SubClassOf", AxiomKind::SubClassOf},
     {"EquivalentTo", AxiomKind::EquivalentClasses},
     {"DisjointWith", AxiomKind::DisjointClasses}}};

/// An axiom, or the first error.
struct ParsedRow {
    StructuralAxiom axiom;
    std::optional<TextError> error;
};

[[nodiscard]] std::string editableText(const TermSheet& sheet, const SheetRow& row, const EntityFinder& finder);
/// Refuses what OWL 2 cannot say, such as a datatype in the place of a class. May be slow, to find a likely name.
[[nodiscard]] ParsedRow parseRow(const TermSheet& sheet, SheetPart part, std::string_view text,
                                 const EntityFinder& finder);

} // namespace ontogauge::authoring
