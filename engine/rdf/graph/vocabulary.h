#pragma once

#include "engine/rdf/graph/term.h"

#include <span>
#include <string_view>
#include <vector>

// The terms that the engine knows by name. Every TermTable starts with them, so their ids are constants.
// Each namespace's enumerators are in the order of its `names`, which TermTable checks by count.

// clang-format off
namespace ontogauge::rdf::RDF {
inline constexpr std::string_view space = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
enum : TermId {
    type = 0, first, rest, nil, List, Property, langString, PlainLiteral, XMLLiteral, HTML, JSON, Statement,
    subject, predicate, object, value, langRange, dirLangString, reifies, end
};
inline constexpr std::string_view names =
    "type first rest nil List Property langString PlainLiteral XMLLiteral HTML JSON Statement subject predicate "
    "object value langRange dirLangString reifies ";
} // namespace ontogauge::rdf::RDF

namespace ontogauge::rdf::RDFS {
inline constexpr std::string_view space = "http://www.w3.org/2000/01/rdf-schema#";
enum : TermId {
    subClassOf = RDF::end, subPropertyOf, domain, range, label, comment, seeAlso, isDefinedBy, member, Class,
    Datatype, Literal, Resource, end
};
inline constexpr std::string_view names =
    "subClassOf subPropertyOf domain range label comment seeAlso isDefinedBy member Class Datatype Literal Resource ";
} // namespace ontogauge::rdf::RDFS

namespace ontogauge::rdf::OWL {
inline constexpr std::string_view space = "http://www.w3.org/2002/07/owl#";
enum : TermId {
    Thing = RDFS::end, Nothing, Class, Restriction, DataRange, NamedIndividual, Ontology, Axiom, Annotation,
    ObjectProperty, DatatypeProperty, AnnotationProperty, OntologyProperty, FunctionalProperty,
    InverseFunctionalProperty, TransitiveProperty, SymmetricProperty, AsymmetricProperty, ReflexiveProperty,
    IrreflexiveProperty, DeprecatedClass, DeprecatedProperty, AllDifferent, AllDisjointClasses,
    AllDisjointProperties, NegativePropertyAssertion, equivalentClass, disjointWith, disjointUnionOf,
    intersectionOf, unionOf, complementOf, oneOf, onProperty, onProperties, someValuesFrom, allValuesFrom, hasValue,
    hasSelf, minCardinality, maxCardinality, cardinality, minQualifiedCardinality, maxQualifiedCardinality,
    qualifiedCardinality, onClass, onDataRange, onDatatype, withRestrictions, datatypeComplementOf,
    equivalentProperty, inverseOf, propertyChainAxiom, propertyDisjointWith, hasKey, sameAs, differentFrom, members,
    distinctMembers, sourceIndividual, assertionProperty, targetIndividual, targetValue, annotatedSource,
    annotatedProperty, annotatedTarget, imports, versionIRI, versionInfo, priorVersion, backwardCompatibleWith,
    incompatibleWith, deprecated, topObjectProperty, bottomObjectProperty, topDataProperty, bottomDataProperty,
    real, rational, end
};
inline constexpr std::string_view names =
    "Thing Nothing Class Restriction DataRange NamedIndividual Ontology Axiom Annotation ObjectProperty "
    "DatatypeProperty AnnotationProperty OntologyProperty FunctionalProperty InverseFunctionalProperty "
    "TransitiveProperty SymmetricProperty AsymmetricProperty ReflexiveProperty IrreflexiveProperty DeprecatedClass "
    "DeprecatedProperty AllDifferent AllDisjointClasses AllDisjointProperties NegativePropertyAssertion "
    "equivalentClass disjointWith disjointUnionOf intersectionOf unionOf complementOf oneOf onProperty onProperties "
    "someValuesFrom allValuesFrom hasValue hasSelf minCardinality maxCardinality cardinality minQualifiedCardinality "
    "maxQualifiedCardinality qualifiedCardinality onClass onDataRange onDatatype withRestrictions "
    "datatypeComplementOf equivalentProperty inverseOf propertyChainAxiom propertyDisjointWith hasKey sameAs "
    "differentFrom members distinctMembers sourceIndividual assertionProperty targetIndividual targetValue "
    "annotatedSource annotatedProperty annotatedTarget imports versionIRI versionInfo priorVersion "
    "backwardCompatibleWith incompatibleWith deprecated topObjectProperty bottomObjectProperty topDataProperty "
    "bottomDataProperty real rational ";
} // namespace ontogauge::rdf::OWL

namespace ontogauge::rdf::XSD {
inline constexpr std::string_view space = "http://www.w3.org/2001/XMLSchema#";
enum : TermId {
    string = OWL::end, boolean, integer, decimal, doubleType, nonNegativeInteger, end
};
inline constexpr std::string_view names =
    "string boolean integer decimal double nonNegativeInteger ";
} // namespace ontogauge::rdf::XSD

namespace ontogauge::rdf::SWRL {
inline constexpr std::string_view space = "http://www.w3.org/2003/11/swrl#";
enum : TermId {
    Imp = XSD::end, Variable, AtomList, ClassAtom, DataRangeAtom, IndividualPropertyAtom, DatavaluedPropertyAtom,
    SameIndividualAtom, DifferentIndividualsAtom, BuiltinAtom, body, head, classPredicate, propertyPredicate,
    dataRange, builtin, argument1, argument2, arguments, end
};
inline constexpr std::string_view names =
    "Imp Variable AtomList ClassAtom DataRangeAtom IndividualPropertyAtom DatavaluedPropertyAtom SameIndividualAtom "
    "DifferentIndividualsAtom BuiltinAtom body head classPredicate propertyPredicate dataRange builtin argument1 "
    "argument2 arguments ";
} // namespace ontogauge::rdf::SWRL

namespace ontogauge::rdf::SH {
inline constexpr std::string_view space = "http://www.w3.org/ns/shacl#";
enum : TermId {
    message = SWRL::end, deactivated, severity, Violation, Warning, Info, NodeShape, PropertyShape, end
};
inline constexpr std::string_view names =
    "message deactivated severity Violation Warning Info NodeShape PropertyShape ";
} // namespace ontogauge::rdf::SH

namespace ontogauge::rdf::SKOS {
inline constexpr std::string_view space = "http://www.w3.org/2004/02/skos/core#";
enum : TermId {
    prefLabel = SH::end, altLabel, definition, end
};
inline constexpr std::string_view names =
    "prefLabel altLabel definition ";
} // namespace ontogauge::rdf::SKOS

namespace ontogauge::rdf::CSTR {
inline constexpr std::string_view space = "http://www.webkb.org/kb/it/CSTR#";
enum : TermId {
    Constraint = SKOS::end, DescriptiveConstraint, PrescriptiveConstraint, conditionClass, conclusionClass,
    descriptiveConstraintConclusion, prescriptiveConstraintConclusion, ConstraintCondition, PlainMark,
    DescriptiveMark, PrescriptiveMark, PlainMarkType, DescriptiveMarkType, PrescriptiveMarkType, end
};
inline constexpr std::string_view names =
    "Constraint Descriptive_constraint Prescriptive_constraint condition_class conclusion_class "
    "descriptive_constraint_conclusion prescriptive_constraint_conclusion Constraint_condition "
    "SubclassOf-based_constraint_condition SubclassOf-based_descriptive_constraint_condition "
    "SubclassOf-based_prescriptive_constraint_condition Type_of_subclassOf-based_constraint_condition "
    "Type_of_subclassOf-based_descriptive_constraint_condition "
    "Type_of_subclassOf-based_prescriptive_constraint_condition ";
} // namespace ontogauge::rdf::CSTR

namespace ontogauge::rdf::SUB {
inline constexpr std::string_view space = "http://www.webkb.org/kb/it/SUB#";
enum : TermId {
    subclass = CSTR::end, subclassInDisjointUnion, subclassInPartition, subclassInSetOfExclusiveSubclasses,
    loneSubclass, nonNaturalSubclass, subclassInExclusionSetOrAlone, looseSubclass, ClassWithLooseSubclass,
    ClassWithNoLooseSubclass, NonNaturalClass, SubclassDestLeaf, aloneOrInPartitionTrRelType,
    MandatoryOutRelationType, MandatoryInRelationType, leafObjectType, end
};
inline constexpr std::string_view names =
    "subclass subclassInDisjointUnion subclassInPartition subclassInSetOfExclusiveSubclasses loneSubclass "
    "nonNaturalSubclass subclassInExclusionSetOrAlone subclassButNot-subclassInExclusionSetOrAlone "
    "ClassWithSomeRelationOfType_subclassButNot-subclassInExclusionSetOrAlone "
    "ClassWithNoRelationOfType_subclassButNot-subclassInExclusionSetOrAlone NonNaturalClass SubclassDestLeaf "
    "aloneOrInPartitionTrRelType MandatoryOutRelationType MandatoryInRelationType leafObjectType ";
} // namespace ontogauge::rdf::SUB

// clang-format on

namespace ontogauge::rdf {

inline constexpr std::string_view swrlbSpace = "http://www.w3.org/2003/11/swrlb#";
inline constexpr std::string_view oboSpace = "http://purl.obolibrary.org/obo/";
inline constexpr std::string_view oboInOwlSpace = "http://www.geneontology.org/formats/oboInOwl#";
inline constexpr std::string_view ogSpace = "urn:ontogauge:";

struct Vocabulary {
    std::string_view prefix;
    std::string_view space;
    std::string_view names; ///< The local names of its terms, each followed by a space.
    TermId end;             ///< One past the id of its last term.
};

/// Splits a list such as `Vocabulary::names`, in which each name is followed by a space.
[[nodiscard]] std::vector<std::string_view> namesIn(std::string_view list);

/// The IRI of one of the terms above.
[[nodiscard]] std::string_view builtInIri(TermId term);

/// All the vocabularies above, in the order of their term ids.
[[nodiscard]] std::span<const Vocabulary> vocabularies();

} // namespace ontogauge::rdf
