#pragma once

#include "engine/authoring/edit/change_builder.h"
#include "engine/rdf/syntax/syntax.h"
#include "engine/validation/constraints/model.h"

namespace ontogauge::authoring {

/// What can be edited. A `Concept` is an individual in a SKOS hierarchy.
enum class TermType : std::uint8_t {
    Class,
    ObjectProperty,
    DataProperty,
    AnnotationProperty,
    Individual,
    Concept,
    Datatype,
    Ontology
};

[[nodiscard]] constexpr bool isProperty(TermType type)
{
    return type == TermType::ObjectProperty || type == TermType::DataProperty || type == TermType::AnnotationProperty;
}

[[nodiscard]] std::string nounFor(TermType type);
/// Several with punning, and none for `noTerm`. A property that nothing declares counts as an object property.
[[nodiscard]] std::vector<TermType> termTypesOf(const Ontology& ontology, TermId term);
/// The first of its types, where a member of the model's SKOS hierarchy is a concept.
[[nodiscard]] std::optional<TermType> mainTermType(const Model& model, TermId term);

/// What links a term to the one above it in its tree; for an individual, to its class.
[[nodiscard]] Node parentProperty(TermType type);
/// The named terms that it is stated to be directly under. A class is also under the named operands of an `and`.
[[nodiscard]] std::vector<TermId> statedParents(const Model& model, TermId term);

/// The header of the ontology in the first file that has one, which may be a blank node; otherwise `noTerm`.
[[nodiscard]] TermId mainOntology(const Model& model);
/// The file that states a triple if that may not be edited, and otherwise an empty string. `graph` is the model's, or
/// one that was read from the same files.
[[nodiscard]] std::string borrowedFileOf(const Model& model, const Graph& graph, const Triple& triple);

/// By the start of the file on disk. A file that is not saved yet is in Turtle, as is any other of its family.
[[nodiscard]] Syntax syntaxOfFile(const std::string& path);

/// Declares a class, a datatype or a property, unless the model or the builder's graph does.
void declareUse(ChangeBuilder& builder, const Model& model, const std::string& iri, TermType type);
/// The `rdf:type` that declares a term of this type.
[[nodiscard]] Node declarationOf(TermType type);

/// `GO:0008150` for the IRI of that OBO term; empty for an IRI of another form.
[[nodiscard]] std::string oboIdOf(std::string_view iri);
/// Why this is no full IRI; empty if it is one.
[[nodiscard]] std::string whyNotAnIri(std::string_view iri);

} // namespace ontogauge::authoring
