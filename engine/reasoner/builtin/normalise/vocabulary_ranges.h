#pragma once

#include "engine/rdf/graph/vocabulary.h"
#include "engine/reasoner/layer.h"

#include <array>

namespace ontogauge::reasoner {

// All that the reasoner assumes about the order of the ids in vocabulary.h is in this file, and is checked here.

/// Are these ids consecutive, in this order?
[[nodiscard]] consteval bool areConsecutiveIds(std::initializer_list<TermId> ids)
{
    TermId expected = *ids.begin();
    for (const TermId id : ids)
        if (id != expected++)
            return false;
    return true;
}

/// Is it `owl:TransitiveProperty`, or another class whose instances have a property characteristic?
[[nodiscard]] constexpr bool isPropertyCharacteristicClass(TermId term)
{
    static_assert(areConsecutiveIds({OWL::FunctionalProperty, OWL::InverseFunctionalProperty, OWL::TransitiveProperty,
                                     OWL::SymmetricProperty, OWL::AsymmetricProperty, OWL::ReflexiveProperty,
                                     OWL::IrreflexiveProperty}));
    return term >= OWL::FunctionalProperty && term <= OWL::IrreflexiveProperty;
}

/// Is it a predicate with which the OWL 2 mapping to RDF writes axioms and expressions, such as `rdfs:subClassOf`?
[[nodiscard]] constexpr bool isOwlMappingPredicate(TermId property)
{
    static_assert(areConsecutiveIds({RDFS::subClassOf, RDFS::subPropertyOf, RDFS::domain, RDFS::range}));
    // clang-format off
    static_assert(areConsecutiveIds({
        OWL::equivalentClass, OWL::disjointWith, OWL::disjointUnionOf, OWL::intersectionOf, OWL::unionOf,
        OWL::complementOf, OWL::oneOf, OWL::onProperty, OWL::onProperties, OWL::someValuesFrom, OWL::allValuesFrom,
        OWL::hasValue, OWL::hasSelf, OWL::minCardinality, OWL::maxCardinality, OWL::cardinality,
        OWL::minQualifiedCardinality, OWL::maxQualifiedCardinality, OWL::qualifiedCardinality, OWL::onClass,
        OWL::onDataRange, OWL::onDatatype, OWL::withRestrictions, OWL::datatypeComplementOf, OWL::equivalentProperty,
        OWL::inverseOf, OWL::propertyChainAxiom, OWL::propertyDisjointWith, OWL::hasKey, OWL::sameAs,
        OWL::differentFrom, OWL::members, OWL::distinctMembers, OWL::sourceIndividual, OWL::assertionProperty,
        OWL::targetIndividual, OWL::targetValue}));
    // clang-format on
    return property == RDF::type || (property >= RDFS::subClassOf && property <= RDFS::range) ||
           (property >= OWL::equivalentClass && property <= OWL::targetValue);
}

/// The relations between classes that the Subclass design pattern computes.
inline constexpr auto subclassPatternProperties = std::to_array<TermId>(
    {SUB::subclass, SUB::subclassInDisjointUnion, SUB::subclassInPartition, SUB::subclassInSetOfExclusiveSubclasses,
     SUB::loneSubclass, SUB::nonNaturalSubclass, SUB::subclassInExclusionSetOrAlone, SUB::looseSubclass});

} // namespace ontogauge::reasoner
