#pragma once

#include <initializer_list>
#include <ranges>
#include <stdexcept>

#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::rdf {

// The only place that may rely on the order of the ids in vocabulary.h. Each range lists all its members, so moving a
// term, or adding one in the middle of a range, does not compile.

/// Vocabulary terms with consecutive ids.
struct TermRange {
    [[nodiscard]] constexpr bool contains(TermId term) const { return term >= first && term < end; }
    [[nodiscard]] constexpr std::uint32_t indexOf(TermId member) const { return member - first; }
    [[nodiscard]] constexpr TermId operator[](std::uint32_t index) const { return first + index; }
    [[nodiscard]] constexpr auto members() const { return std::views::iota(first, end); }

    TermId first;
    TermId end;
};

consteval TermRange consecutive(std::initializer_list<TermId> terms)
{
    TermRange range{*terms.begin(), *terms.begin()};
    for (const TermId term : terms)
        if (term != range.end++)
            throw std::logic_error("These terms do not have consecutive ids.");
    return range;
}

// The vocabularies follow one another in this order.
static_assert(RDF::type == 0 && RDFS::subClassOf == TermId{RDF::end} && OWL::Thing == TermId{RDFS::end} &&
              XSD::string == TermId{OWL::end} && SWRL::Imp == TermId{XSD::end} && SH::message == TermId{SWRL::end} &&
              SKOS::prefLabel == TermId{SH::end} && CSTR::Constraint == TermId{SKOS::end} &&
              SUB::subclass == TermId{CSTR::end});

/// All the terms that the engine knows by name. Every other term is the user's.
inline constexpr TermRange vocabularyTerms{0, SUB::end};
/// The known terms of RDF, RDFS and OWL.
inline constexpr TermRange owlCoreTerms{0, OWL::end};
/// `owlCoreTerms`, and the XSD datatypes of vocabulary.h.
inline constexpr TermRange owlAndXsdTerms{0, XSD::end};
/// `owlAndXsdTerms`, and the known terms of SWRL and SHACL.
inline constexpr TermRange languageTerms{0, SH::end};
inline constexpr TermRange cstrTerms{SKOS::end, CSTR::end};
inline constexpr TermRange subTerms{CSTR::end, SUB::end};

inline constexpr TermRange propertyCharacteristics =
    consecutive({OWL::FunctionalProperty, OWL::InverseFunctionalProperty, OWL::TransitiveProperty,
                 OWL::SymmetricProperty, OWL::AsymmetricProperty, OWL::ReflexiveProperty, OWL::IrreflexiveProperty});
/// The predicates that encode a class expression or a data range in RDF.
inline constexpr TermRange expressionPredicates = consecutive({OWL::intersectionOf,
                                                               OWL::unionOf,
                                                               OWL::complementOf,
                                                               OWL::oneOf,
                                                               OWL::onProperty,
                                                               OWL::onProperties,
                                                               OWL::someValuesFrom,
                                                               OWL::allValuesFrom,
                                                               OWL::hasValue,
                                                               OWL::hasSelf,
                                                               OWL::minCardinality,
                                                               OWL::maxCardinality,
                                                               OWL::cardinality,
                                                               OWL::minQualifiedCardinality,
                                                               OWL::maxQualifiedCardinality,
                                                               OWL::qualifiedCardinality,
                                                               OWL::onClass,
                                                               OWL::onDataRange,
                                                               OWL::onDatatype,
                                                               OWL::withRestrictions,
                                                               OWL::datatypeComplementOf});
/// Minimum, maximum and exact; then the same three, qualified.
inline constexpr TermRange cardinalityPredicates =
    consecutive({OWL::minCardinality, OWL::maxCardinality, OWL::cardinality, OWL::minQualifiedCardinality,
                 OWL::maxQualifiedCardinality, OWL::qualifiedCardinality});
inline constexpr TermRange topAndBottomProperties =
    consecutive({OWL::topObjectProperty, OWL::bottomObjectProperty, OWL::topDataProperty, OWL::bottomDataProperty});
inline constexpr TermRange rdfsAnnotationProperties =
    consecutive({RDFS::label, RDFS::comment, RDFS::seeAlso, RDFS::isDefinedBy});
inline constexpr TermRange owlAnnotationProperties = consecutive(
    {OWL::versionInfo, OWL::priorVersion, OWL::backwardCompatibleWith, OWL::incompatibleWith, OWL::deprecated});
/// The types that the mapping of OWL to RDF uses.
inline constexpr TermRange owlMappingTypes = consecutive({OWL::Class,
                                                          OWL::Restriction,
                                                          OWL::DataRange,
                                                          OWL::NamedIndividual,
                                                          OWL::Ontology,
                                                          OWL::Axiom,
                                                          OWL::Annotation,
                                                          OWL::ObjectProperty,
                                                          OWL::DatatypeProperty,
                                                          OWL::AnnotationProperty,
                                                          OWL::OntologyProperty,
                                                          OWL::FunctionalProperty,
                                                          OWL::InverseFunctionalProperty,
                                                          OWL::TransitiveProperty,
                                                          OWL::SymmetricProperty,
                                                          OWL::AsymmetricProperty,
                                                          OWL::ReflexiveProperty,
                                                          OWL::IrreflexiveProperty,
                                                          OWL::DeprecatedClass,
                                                          OWL::DeprecatedProperty,
                                                          OWL::AllDifferent,
                                                          OWL::AllDisjointClasses,
                                                          OWL::AllDisjointProperties,
                                                          OWL::NegativePropertyAssertion});
/// The types whose instances are properties, or deprecated classes.
inline constexpr TermRange owlEntityTypes =
    consecutive({OWL::ObjectProperty, OWL::DatatypeProperty, OWL::AnnotationProperty, OWL::OntologyProperty,
                 OWL::FunctionalProperty, OWL::InverseFunctionalProperty, OWL::TransitiveProperty,
                 OWL::SymmetricProperty, OWL::AsymmetricProperty, OWL::ReflexiveProperty, OWL::IrreflexiveProperty,
                 OWL::DeprecatedClass, OWL::DeprecatedProperty});
/// The properties of RDF reification, and `rdf:value`.
inline constexpr TermRange rdfContentProperties = consecutive({RDF::subject, RDF::predicate, RDF::object, RDF::value});
inline constexpr TermRange rdfsAxiomPredicates =
    consecutive({RDFS::subClassOf, RDFS::subPropertyOf, RDFS::domain, RDFS::range});
/// The OWL predicates that encode a logical axiom or one of its expressions in RDF.
inline constexpr TermRange owlAxiomPredicates = consecutive({OWL::equivalentClass,
                                                             OWL::disjointWith,
                                                             OWL::disjointUnionOf,
                                                             OWL::intersectionOf,
                                                             OWL::unionOf,
                                                             OWL::complementOf,
                                                             OWL::oneOf,
                                                             OWL::onProperty,
                                                             OWL::onProperties,
                                                             OWL::someValuesFrom,
                                                             OWL::allValuesFrom,
                                                             OWL::hasValue,
                                                             OWL::hasSelf,
                                                             OWL::minCardinality,
                                                             OWL::maxCardinality,
                                                             OWL::cardinality,
                                                             OWL::minQualifiedCardinality,
                                                             OWL::maxQualifiedCardinality,
                                                             OWL::qualifiedCardinality,
                                                             OWL::onClass,
                                                             OWL::onDataRange,
                                                             OWL::onDatatype,
                                                             OWL::withRestrictions,
                                                             OWL::datatypeComplementOf,
                                                             OWL::equivalentProperty,
                                                             OWL::inverseOf,
                                                             OWL::propertyChainAxiom,
                                                             OWL::propertyDisjointWith,
                                                             OWL::hasKey,
                                                             OWL::sameAs,
                                                             OWL::differentFrom,
                                                             OWL::members,
                                                             OWL::distinctMembers,
                                                             OWL::sourceIndividual,
                                                             OWL::assertionProperty,
                                                             OWL::targetIndividual,
                                                             OWL::targetValue});
inline constexpr TermRange swrlTypes = consecutive(
    {SWRL::Imp, SWRL::Variable, SWRL::AtomList, SWRL::ClassAtom, SWRL::DataRangeAtom, SWRL::IndividualPropertyAtom,
     SWRL::DatavaluedPropertyAtom, SWRL::SameIndividualAtom, SWRL::DifferentIndividualsAtom, SWRL::BuiltinAtom});
inline constexpr TermRange severityTerms = consecutive({SH::Violation, SH::Warning, SH::Info});
inline constexpr TermRange cstrProperties =
    consecutive({CSTR::conditionClass, CSTR::conclusionClass, CSTR::descriptiveConstraintConclusion,
                 CSTR::prescriptiveConstraintConclusion});
/// The classes whose subclasses are SubclassOf-based conditions.
inline constexpr TermRange cstrMarks = consecutive({CSTR::PlainMark, CSTR::DescriptiveMark, CSTR::PrescriptiveMark});
/// The metaclasses whose instances are SubclassOf-based conditions, in the order of `cstrMarks`.
inline constexpr TermRange cstrMarkTypes =
    consecutive({CSTR::PlainMarkType, CSTR::DescriptiveMarkType, CSTR::PrescriptiveMarkType});
/// The relations that the Subclass ODP computes.
inline constexpr TermRange subclassRelations = consecutive(
    {SUB::subclass, SUB::subclassInDisjointUnion, SUB::subclassInPartition, SUB::subclassInSetOfExclusiveSubclasses,
     SUB::loneSubclass, SUB::nonNaturalSubclass, SUB::subclassInExclusionSetOrAlone, SUB::looseSubclass});
/// `subclassRelations`, and the two classes that are defined by them.
inline constexpr TermRange computedSubTerms = consecutive(
    {SUB::subclass, SUB::subclassInDisjointUnion, SUB::subclassInPartition, SUB::subclassInSetOfExclusiveSubclasses,
     SUB::loneSubclass, SUB::nonNaturalSubclass, SUB::subclassInExclusionSetOrAlone, SUB::looseSubclass,
     SUB::ClassWithLooseSubclass, SUB::ClassWithNoLooseSubclass});

} // namespace ontogauge::rdf
