#pragma once

#include "engine/authoring/terms/term_types.h"
#include "engine/owl/syntax/manchester/writer.h"

namespace ontogauge::authoring {

/// The sections of a term's description, in the order in which they are shown.
enum class SheetPart : std::uint8_t {
    Annotation,
    SubClassOf,
    EquivalentClass,
    DisjointClasses,
    DisjointUnion,
    Key,
    SubPropertyOf,
    Characteristic,
    Domain,
    Range,
    Inverse,
    EquivalentProperty,
    DisjointProperties,
    Chain,
    Type,
    Fact,
    Same,
    Different,
    GeneralAxiom,
    Source ///< An annotation of another row.
};

[[nodiscard]] std::string headingOf(SheetPart part);

/// The parts, other than annotations, that a term of this type may have.
[[nodiscard]] std::vector<SheetPart> partsOfType(TermType type);
/// Where the sheet of the term `iri` has an axiom.
[[nodiscard]] SheetPart partOfAxiom(const StructuralAxiom& axiom, const std::string& iri);
/// Nothing if it is not the predicate of an axiom.
[[nodiscard]] std::optional<SheetPart> partOfPredicate(TermId predicate);
/// An axiom as it stands under the heading of its part, so without the term.
[[nodiscard]] std::string rowText(SheetPart part, const StructuralAxiom& axiom, const std::string& term,
                                  const ManchesterWriter& writer);
/// Text that is equal for axioms of one part which say the same.
[[nodiscard]] std::string meaningOfRow(SheetPart part, const StructuralAxiom& axiom, const std::string& term);

inline constexpr std::array characteristicKinds{
    AxiomKind::Functional, AxiomKind::InverseFunctional, AxiomKind::Transitive, AxiomKind::Symmetric,
    AxiomKind::Asymmetric, AxiomKind::Reflexive,         AxiomKind::Irreflexive};

/// The statements of an axiom, with its main triple first.
[[nodiscard]] Statements mainFirst(const StructuralAxiom& axiom);

/// Whether the axiom with this main triple has its annotations on its own node, and not on an `owl:Axiom`.
[[nodiscard]] inline bool holdsItsAnnotations(const Triple& main)
{
    return contains(std::to_array<TermId>({OWL::members, OWL::distinctMembers, OWL::sourceIndividual, SWRL::head}),
                    main.predicate);
}

} // namespace ontogauge::authoring
