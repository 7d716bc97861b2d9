#pragma once

#include "tests/support/layer.h"

#include <array>
#include <map>
#include <span>
#include <string>

namespace ontogauge::testing {

/// The prefixes that the samples use beside the standard ones.
inline constexpr const char* samplePrefixes =
    "@prefix obo: <http://purl.obolibrary.org/obo/> . @prefix def: <http://purl.obolibrary.org/obo/IAO_0000115> . "
    "@prefix oio: <http://www.geneontology.org/formats/oboInOwl#> . ";

/// An ontology with one kind of fault, and with what only resembles that fault.
struct Sample {
    const char* check;
    const char* turtle;
    const char* found; ///< As `findingsOf` writes it.
};

inline constexpr auto oboSamples = std::to_array<Sample>({
    {"OboDefinition", ":A a owl:Class; rdfs:comment 'An a.' . :B a owl:Class; def: 'A b.'; rdfs:comment 'Hm.' .", "A"},
    {"OboDistinctDefinition",
     ":A a owl:Class; def: 'One.'@en . :B a owl:Class; def: 'One.'@en . :C a owl:Class; def: 'One.'@nl . "
     ":D a owl:Class; def: 'One.'@en; owl:deprecated true .",
     "A B; B A"},
    {"OboOneDefinition", ":A a owl:Class; def: 'One.', 'Two.' . :B a owl:Class; def: 'One.'@en, 'Eins.'@de .", "A"},
    {"OboDefinitionCase",
     ":A a owl:Class; def: 'an a.' . :B a owl:Class; def: 'A b.' . :C a owl:Class; def: '3 legs.' .", "A"},
    {"OboDistinctSynonym",
     ":A a owl:Class; oio:hasExactSynonym 'x' . :B a owl:Class; oio:hasExactSynonym 'x' . "
     ":C a owl:Class; oio:hasBroadSynonym 'x' .",
     "A B; B A"},
    {"OboSynonymAsLabel",
     ":A a owl:Class; oio:hasExactSynonym 'b' . :B a owl:Class; rdfs:label 'b' . "
     ":C a owl:Class; oio:hasRelatedSynonym 'b' .",
     "A B"},
    {"OboLabelAsSynonym",
     ":A a owl:Class; rdfs:label 'a'; oio:hasExactSynonym 'a' . "
     ":B a owl:Class; rdfs:label 'b'@en; oio:hasExactSynonym 'b'@fr .",
     "A a"},
    {"OboSynonymScope", ":A a owl:Class; oio:hasExactSynonym 'x'; oio:hasBroadSynonym 'x', 'y' .", "A x"},
    {"OboXref", ":A a owl:Class; oio:hasDbXref 'PMID: 1', 'PMID:2', 'https://example.org/page' .", "A PMID: 1"},
    {"OboAnnotationSpacing", ":A a owl:Class; rdfs:comment 'Loose. ' . :B a owl:Class; rdfs:comment 'Tight fit.' .",
     "A comment"},
    {"OboTagDeclared", ":A a owl:Class; oio:inSubset :slim, :core . :core rdfs:subPropertyOf oio:SubsetProperty .",
     "slim"},
    {"OboObsoleteLabel",
     ":A a owl:Class; rdfs:label 'a'; owl:deprecated true . "
     ":B a owl:Class; rdfs:label 'obsolete b'; owl:deprecated true .",
     "A"},
    {"OboObsoleteFlag",
     ":A a owl:Class; rdfs:label 'obsolete a' . :B a owl:Class; rdfs:label 'obsolete b'; owl:deprecated true .", "A"},
    {"OboDeprecationValue", ":A a owl:Class; owl:deprecated 'true' . :B a owl:Class; owl:deprecated true .", "A true"},
    {"OboReplacedBy",
     ":A a owl:Class; obo:IAO_0100001 :C . :B a owl:Class; obo:IAO_0100001 :C; owl:deprecated true . :C a owl:Class .",
     "A C"},
    {"OboLiveReplacement",
     ":A a owl:Class; owl:deprecated true; obo:IAO_0100001 :B . "
     ":B a owl:Class; owl:deprecated true; obo:IAO_0100001 :C . :C a owl:Class .",
     "A B"},
    {"OboObsoleteAxioms",
     ":A a owl:Class; owl:deprecated true; rdfs:subClassOf :C . :C a owl:Class . "
     ":B a owl:Class; owl:deprecated true; rdfs:subClassOf oio:ObsoleteClass .",
     "A"},
    {"OboGenus",
     ":A a owl:Class; owl:equivalentClass [ owl:onProperty :p; owl:someValuesFrom :C ] . :C a owl:Class . "
     ":B a owl:Class; owl:equivalentClass [ owl:intersectionOf (:C [ owl:onProperty :q; owl:someValuesFrom :C ]) ] .",
     "A"},
    {"OboOneLogicalDefinition",
     ":A a owl:Class; owl:equivalentClass [ owl:intersectionOf (:B :C) ], [ owl:intersectionOf (:B :D) ] . "
     ":E a owl:Class; owl:equivalentClass [ owl:intersectionOf (:C :D) ] .",
     "A"},
    {"OboOneEquivalent",
     ":A a owl:Class; owl:equivalentClass :B, :C . :E a owl:Class; owl:equivalentClass :F, [ owl:unionOf (:G :H) ] .",
     "A"},
    {"OboEquivalentPair", ":A a owl:Class; owl:equivalentClass obo:UP_1 . :B a owl:Class; rdfs:subClassOf obo:UP_2 .",
     "A UP_1"},
    {"OboSuperclass",
     ": obo:IAO_0000700 :Top . :Top a owl:Class . :A a owl:Class . :B a owl:Class; rdfs:subClassOf :Top .", "A"},
    {"OboIndividualLabel", ":A a owl:Class . :a a owl:NamedIndividual . :b a owl:NamedIndividual; rdfs:label 'b' .",
     "a"},
    {"OboIri", "<https://purl.obolibrary.org/obo/IAO_0000001> a owl:Class . obo:IAO_0000002 a owl:Class .",
     "IAO_0000001"},
    {"OboBuiltIn", "rdf:type a owl:AnnotationProperty; rdfs:label 'type' . :A a owl:Class .", "type"},
    {"OboDescription", ":A a owl:Class; <http://purl.org/dc/terms/description> 'Not of the ontology.' .",
     "example.org"},
});

inline constexpr auto skosSamples = std::to_array<Sample>({
    {"SkosKinds", ":a a skos:Concept, skos:ConceptScheme . :b a skos:Collection; skos:broader :c . :c a skos:Concept .",
     "a; b"},
    {"SkosLabelText", ":a a skos:Concept; skos:prefLabel :text . :b a skos:Concept; skos:prefLabel 'b'@en .", "a text"},
    {"SkosLabelRoles", ":a a skos:Concept; skos:prefLabel 'a'@en; skos:hiddenLabel 'a'@en; skos:altLabel 'a'@fr .",
     "a a"},
    {"SkosOnePreferredLabel",
     ":a a skos:Concept; skos:prefLabel 'x'@en, 'y'@en . :b a skos:Concept; skos:prefLabel 'x'@en, 'y'@en-GB .",
     "a x y"},
    {"SkosRelated", ":a skos:broader :b . :c skos:narrower :b; skos:related :a . :d skos:broader :c; skos:related :b .",
     "a c"},
    {"SkosMatches",
     ":a a skos:Concept; skos:exactMatch :x; skos:broadMatch :x . :b a skos:Concept; skos:exactMatch :y; "
     "skos:closeMatch :y .",
     "a x"},
    {"SkosCycle", ":a skos:broader :b . :a skos:narrower :b . :c skos:broader :a .", "a b; b a"},
    {"SkosRedundantLink", ":a skos:broader :b, :c . :b skos:broader :c .", "a c"},
    {"SkosLabel", ":a a skos:Concept; skos:altLabel 'a' . :b a skos:Concept; skos:prefLabel 'b' .", "a"},
    {"SkosDistinctLabel",
     ":a a skos:Concept; skos:prefLabel 'x'@en; skos:inScheme :s . :b a skos:Concept; skos:prefLabel 'x'@en; "
     "skos:inScheme :s . "
     ":c a skos:Concept; skos:prefLabel 'x'@en; skos:inScheme :t .",
     "a b; b a"},
    {"SkosOrphan",
     ":a a skos:Concept . :b skos:broader :c . :d a skos:Concept; skos:related :b . :e a skos:Concept; "
     "skos:topConceptOf :s .",
     "a"},
    {"SkosTopConcept",
     ":a skos:topConceptOf :s; skos:broader :b . :b skos:topConceptOf :s . :c skos:topConceptOf :t; skos:broader :b .",
     "a b"},
    {"SkosUnmarkedTop", ":a skos:broader :b . :b skos:topConceptOf :s . :c skos:broader :d . :d skos:inScheme :s .",
     "d"},
    {"SkosSchemeTop",
     ":s a skos:ConceptScheme . :a skos:inScheme :s; skos:broader :b . :b skos:inScheme :s . "
     ":flat a skos:ConceptScheme . :c a skos:Concept; skos:inScheme :flat .",
     "s"},
});

inline constexpr auto pitfallSamples = std::to_array<Sample>({
    {"PitfallSynonymClasses",
     ":Car a owl:Class; owl:equivalentClass :Auto . :Auto a owl:Class . :Bus a owl:Class; owl:equivalentClass obo:Bus "
     ".",
     "Car Auto"},
    {"PitfallIs", ":isA a owl:ObjectProperty . :isAbove a owl:ObjectProperty .", "isA"},
    {"PitfallInverse",
     ":p a owl:ObjectProperty; rdfs:domain :A; rdfs:range :B; owl:inverseOf :q . :q a owl:ObjectProperty; rdfs:domain "
     ":A; rdfs:range :B . "
     ":r a owl:ObjectProperty; rdfs:domain :A; rdfs:range :B; owl:inverseOf :s . :s a owl:ObjectProperty; rdfs:domain "
     ":B; rdfs:range :A .",
     "p q; q p"},
    {"PitfallMergedConcepts",
     ":StyleAndPeriod a owl:Class . :Sandbank a owl:Class . :CatOrDog a owl:Class; owl:equivalentClass [ owl:unionOf "
     "(:Cat :Dog) ] .",
     "StyleAndPeriod"},
    {"PitfallDisjointness", ":A a owl:Class . :B a owl:Class . :C a owl:Class .", "example.org"},
    {"PitfallBounds",
     ":p a owl:ObjectProperty; rdfs:domain :A . :q a owl:ObjectProperty; rdfs:domain :A; rdfs:range :A . "
     ":r a owl:ObjectProperty; rdfs:subPropertyOf :q .",
     "p range"},
    {"PitfallNamesakes",
     ":hasPart a owl:ObjectProperty . :has_part a owl:ObjectProperty . :hasParts a owl:ObjectProperty .",
     "hasPart has_part; has_part hasPart"},
    {"PitfallNoInverse",
     ":p a owl:ObjectProperty . :q a owl:ObjectProperty; owl:inverseOf :r . :r a owl:ObjectProperty . :s a "
     "owl:ObjectProperty, owl:SymmetricProperty .",
     "p"},
    {"PitfallEmptyAnnotation", ":A a owl:Class; rdfs:comment '' . :B a owl:Class; rdfs:comment 'Full.' .", "A comment"},
    {"PitfallAnnotationRoles",
     ":A a owl:Class; rdfs:label 'axe'; rdfs:comment 'axe' . :B a owl:Class; rdfs:label 'saw'; rdfs:comment 'A toothed "
     "blade.' .",
     "A"},
    {"PitfallMiscellaneous", ":OtherTool a owl:Class . :Mother a owl:Class .", "OtherTool"},
    {"PitfallNaming", ":BigSaw a owl:Class . :BigAxe a owl:Class . :Small_saw a owl:Class .", "Small_saw"},
    {"PitfallRecursion",
     ":A a owl:Class; owl:equivalentClass [ owl:unionOf (:A :C) ] . "
     ":B a owl:Class; rdfs:subClassOf [ owl:onProperty :p; owl:someValuesFrom :B ] .",
     "A"},
    {"PitfallOwnInverse", ":p a owl:ObjectProperty; owl:inverseOf :p . :q a owl:ObjectProperty; owl:inverseOf :r .",
     "p"},
    {"PitfallSymmetricInverse",
     ":p a owl:SymmetricProperty; owl:inverseOf :q . :q a owl:ObjectProperty . :r a owl:SymmetricProperty .", "p q"},
    {"PitfallEquivalentProperties",
     ":p a owl:ObjectProperty; rdfs:domain :A; owl:equivalentProperty :q, :r . "
     ":q a owl:ObjectProperty; rdfs:domain :B . :r a owl:ObjectProperty; rdfs:domain :A .",
     "p q; q p"},
    {"PitfallSymmetric",
     ":p a owl:SymmetricProperty; rdfs:domain :A; rdfs:range :B . :q a owl:SymmetricProperty; rdfs:domain :C; "
     "rdfs:range :C .",
     "p"},
    {"PitfallTransitive",
     ":p a owl:TransitiveProperty; rdfs:domain :A; rdfs:range :B . "
     ":q a owl:TransitiveProperty; rdfs:domain :C; rdfs:range :D . :D rdfs:subClassOf :C .",
     "p"},
    {"PitfallUntaggedLabel",
     ":A a owl:Class; rdfs:label 'gift'@en . :B a owl:Class; rdfs:label 'gift' . :C a owl:Class; rdfs:label 'mug'@en . "
     ":D a owl:Class; rdfs:label 'mug'@nl .",
     "A B; B A"},
    {"PitfallChain",
     ":p a owl:ObjectProperty; owl:propertyChainAxiom (:q) . :r a owl:ObjectProperty; owl:propertyChainAxiom (:q :q) .",
     "p"},
    {"PitfallExtension", "<http://example.org/tools.ttl> a owl:Ontology .", "tools.ttl"},
    {"PitfallHeader", ":A a owl:Class .", "A"},
    {"PitfallOntologyIri", "[] a owl:Ontology . :A a owl:Class .", "_"},
});

inline constexpr auto logicSamples = std::to_array<Sample>({
    {"LogicEquivalence",
     ":A a owl:Class; owl:equivalentClass [ owl:intersectionOf (:X :Y) ] . :B a owl:Class; owl:equivalentClass [ "
     "owl:intersectionOf (:Y :X) ] . "
     ":C a owl:Class; owl:equivalentClass :D . :D a owl:Class .",
     "A B; B A"},
    {"LogicEmptyProperty",
     ":p a owl:ObjectProperty; rdfs:domain :A . :q a owl:ObjectProperty; rdfs:subPropertyOf :p; rdfs:domain :B . :A "
     "owl:disjointWith :B .",
     "q"},
    {"LogicPunning", ":p a owl:ObjectProperty, owl:AnnotationProperty . :A a owl:Class, owl:NamedIndividual .", "p"},
    {"LogicPunningClashes",
     ":p a owl:DatatypeProperty, owl:AnnotationProperty; rdfs:range xsd:integer . :a :p 'one' . :b :p 'two' .", "p"},
    {"LogicDeprecatedDefinition",
     ":A a owl:Class; owl:deprecated true; owl:equivalentClass [ owl:intersectionOf (:X :Y) ] . :B a owl:Class; "
     "owl:deprecated true .",
     "A"},
});

inline const std::map<std::string, std::span<const Sample>> samplesByPack{
    {"obo", oboSamples}, {"skos", skosSamples}, {"pitfalls", pitfallSamples}, {"logic", logicSamples}};

} // namespace ontogauge::testing
