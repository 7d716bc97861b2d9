#pragma once

#include "tests/engine/validation/packs/samples.h"

namespace ontogauge::testing {

/// `found` is null, or the fixes of the first finding as `offersFor` writes them.
inline constexpr auto offerSamples = std::to_array<Sample>({
    {"QualityLabel", ":hasDNASequence a owl:ObjectProperty . :p a owl:ObjectProperty; rdfs:label 'is part of'@en .",
     "! Add rdfs:label “has DNA sequence”; > Add a value for rdfs:label"},
    {"QualityLabel", ":RoadBike a owl:Class; skos:prefLabel ' ' . :B a owl:Class; skos:prefLabel 'Big Bus' .",
     "! Change it to “Road Bike”; > Edit “skos:prefLabel \" \"”"},
    {"QualityLabel", ":C_0001234 a owl:Class .", "> Add a value for rdfs:label"},
    {"QualityDistinctLabel", ":A a owl:Class; rdfs:label 'x' . :B a owl:Class; rdfs:label 'x' .", nullptr},
    {"QualityOneLabel", ":A a owl:Class; rdfs:label 'b'@en, 'c'@en, 'd'@fr .", nullptr},
    {"QualityLabelSpacing", R"(:A a owl:Class; rdfs:label ' a \t b\u00a0!\n'@fr .)", nullptr},
    {"QualityLabelSpacing", ":A a owl:Class; rdfs:label 'a', 'a ', ' a' .", nullptr},
    {"QualityDefinition", ":A a owl:Class . :B a owl:Class; def: 'A b.' .", "> Add a value for obo:IAO_0000115"},
    {"QualityDeprecated",
     ":Old a owl:Class; owl:deprecated true; obo:IAO_0100001 :Mid . :Mid a owl:Class; owl:deprecated true; "
     "<http://purl.org/dc/terms/isReplacedBy> :New . :New a owl:Class . :p a owl:ObjectProperty . "
     ":A a owl:Class; rdfs:subClassOf [a owl:Restriction; owl:onProperty :p; owl:someValuesFrom :Old] . "
     "[] a owl:Axiom; owl:annotatedSource :A; owl:annotatedProperty rdfs:subClassOf; rdfs:comment 'why'; "
     "owl:annotatedTarget [a owl:Restriction; owl:onProperty :p; owl:someValuesFrom :Old] .",
     "! Replace Old with New; ? Remove “SubClassOf p some Old”; > Edit “SubClassOf p some Old”"},
    // OWL 2 DL allows no count over a transitive property.
    {"QualityDeprecated",
     ":old a owl:ObjectProperty; owl:deprecated true; obo:IAO_0100001 :new . :new a owl:ObjectProperty, "
     "owl:TransitiveProperty . "
     ":A a owl:Class; rdfs:subClassOf [a owl:Restriction; owl:onProperty :old; owl:maxCardinality 1] .",
     "? Remove “SubClassOf old max 1”; > Edit “SubClassOf old max 1”"},
    {"QualityDeprecated",
     ":Old a owl:Class; owl:deprecated true; obo:IAO_0100001 :New . :New a owl:Class . :A a owl:Class; rdfs:subClassOf "
     ":Old, :New .",
     nullptr},
    // OWL 2 DL allows no chain that leads back to itself.
    {"QualityDeprecated",
     ":old a owl:ObjectProperty; owl:deprecated true; obo:IAO_0100001 :new . :q a owl:ObjectProperty . "
     ":p a owl:ObjectProperty; owl:propertyChainAxiom (:q :old) . :new a owl:ObjectProperty; owl:propertyChainAxiom "
     "(:p :q) .",
     "? Remove “q o old SubPropertyOf p”; > Edit “q o old SubPropertyOf p”"},
    {"QualityDeprecated",
     ":old a owl:ObjectProperty; owl:deprecated true; obo:IAO_0100001 :new . :q a owl:ObjectProperty . "
     ":p a owl:ObjectProperty; owl:propertyChainAxiom (:q :old) . :new a owl:ObjectProperty .",
     "? Replace old with new; ? Remove “q o old SubPropertyOf p”; > Edit “q o old SubPropertyOf p”"},
    {"QualityDeclared", ":A a owl:Class; rdfs:subClassOf :B .", "= Declare it as owl:Class"},
    {"QualityDeclared", ":A a owl:Class; :note 'n' .", "= Declare it as owl:AnnotationProperty"},
    {"QualityDeclared", ":A a owl:Class . :a a :A; :age 3 .", "= Declare it as owl:DatatypeProperty"},
    {"QualityDeclared", ":A a owl:Class . :p rdfs:subPropertyOf :q . :q rdfs:range :A .",
     "= Declare it as owl:ObjectProperty"},
    {"QualityDeclared", ":A a rdfs:Class . :p rdfs:domain :A .", "= Declare it as rdf:Property"},
    {"QualityDeclared", ":A a owl:Class . :a a :A; :p 3, :a .",
     "? Declare it as owl:ObjectProperty; ? Declare it as owl:DatatypeProperty"},
    {"QualityDeclared", ":p a owl:DatatypeProperty; rdfs:range :Code .",
     "? Declare it as owl:Class; ? Declare it as rdfs:Datatype"},
    {"QualityDeclared", ":Person a owl:Class . :A a owl:Class; rdfs:subClassOf :Persno .",
     "? Replace Persno with Person; ? Declare it as owl:Class"},
    {"QualitySpelling",
     ":B a owl:Class . :A a owl:Class; rdfs:subclassOf :B . rdfs:subclassOf a owl:AnnotationProperty .", nullptr},
    {"QualityDeclared", ":hasPart a owl:ObjectProperty . :q a owl:ObjectProperty; rdfs:subPropertyOf :hasPartPart .",
     "? Replace hasPartPart with hasPart; ? Declare it as owl:ObjectProperty"},
    {"QualityDeclared",
     ":A a owl:Class, sh:NodeShape; sh:property [sh:path :code; sh:datatype xsd:string; sh:nodeKind sh:Literal] .",
     "= Declare it as owl:DatatypeProperty"},
    {"QualityDeclared", ":A a owl:Class, sh:NodeShape; sh:property [sh:path :code; sh:minLength 2] .",
     "? Declare it as owl:ObjectProperty; ? Declare it as owl:DatatypeProperty; ? Declare it as "
     "owl:AnnotationProperty"},
    {"QualitySpelling", ":A a owl:Class; rdfs:comment '1'^^xsd:intger .", nullptr},
    {"QualityStandardSpaces", ":A a owl:Class; skos:exmple 'x' .", nullptr},
    {"QualityCycle", ":A a owl:Class; rdfs:subClassOf :B . :B a owl:Class; rdfs:subClassOf :A .",
     "? Remove “SubClassOf B”; ? Remove “B SubClassOf A”; ? State that it is equivalent to B"},
    {"QualityRedundantLink", ":A rdfs:subClassOf :B, :C . :B rdfs:subClassOf :C .", "= Remove “SubClassOf C”"},
    {"QualityRedundantLink", ":A rdfs:subClassOf :B, :C . :B rdfs:subClassOf :C; owl:deprecated true .",
     "? Remove “SubClassOf C”"},
    {"QualityOneDomain", ":p a owl:ObjectProperty; rdfs:domain :A, :B . :A a owl:Class . :B a owl:Class .",
     "! Write their union; ? Keep only A; ? Keep only B"},
    {"QualityOneDomain", ":p a owl:ObjectProperty; rdfs:domain :A, :B . :B rdfs:subClassOf :A .",
     "! Keep only B; ? Write their union; ? Keep only A"},
    {"QualityOneRange", ":p a owl:DatatypeProperty; rdfs:range xsd:string, xsd:integer .", nullptr},
    {"QualityOneRange", ":p a owl:AnnotationProperty; rdfs:range :A, :B .", "? Keep only A; ? Keep only B"},
    {"QualityConnected", ":A a owl:Class; rdfs:label 'a' .", nullptr},
    {"QualityTitle", "<http://example.org/tools.owl> a owl:Ontology .", "? Add title “tools”; > Add a value for title"},
    {"QualityLicence", "<http://example.org/tools> a owl:Ontology .", nullptr},
    {"QualityNaming",
     ":RedCar a owl:Class . :BigBus a owl:Class . :OldVan a owl:Class . :sea_ship a owl:Class; rdfs:subClassOf :RedCar "
     ".",
     "? Rename it to SeaShip; > Edit “sea_ship”"},
    {"QualityClassesRelated", ":p a owl:ObjectProperty . :A a owl:Class; :p :B . :B a owl:Class .", nullptr},
    {"QualityPunning", ":A a owl:Class, :B . :B a owl:Class .", nullptr},
    {"QualityBareDefinition",
     ":p a owl:ObjectProperty . :B a owl:Class . :A a owl:Class; rdfs:subClassOf :B; "
     "owl:equivalentClass [a owl:Restriction; owl:onProperty :p; owl:someValuesFrom :B] .",
     nullptr},
    {"QualityLiterals", ":A a owl:Class; rdfs:comment '2024/1/5'^^xsd:date .", nullptr},
    {"QualityLiterals",
     ":A a owl:Class; rdfs:comment 'True'^^xsd:boolean, '3,5'^^xsd:decimal, '2024-01-05 9:30'^^xsd:dateTime .",
     nullptr},
    {"QualityLiterals", ":A a owl:Class; rdfs:comment '1,500'^^xsd:decimal .",
     "? Make “1,500” an xsd:string; > Edit “rdfs:comment \"1,500\"^^xsd:decimal”"},
    {"RequiredLanguages", ":A a owl:Class; rdfs:label 'a' .", nullptr},
    {"ProfileEL", ":A a owl:Class; rdfs:subClassOf [a owl:Class; owl:complementOf :B] .", nullptr},
    {"SubclassODP", ":A rdfs:subClassOf :C . :B rdfs:subClassOf :C .", "> Arrange the subclasses of C"},
});

} // namespace ontogauge::testing
