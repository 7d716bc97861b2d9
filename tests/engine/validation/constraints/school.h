#pragma once

#include <QByteArray>

#include "tests/support/layer.h"

namespace ontogauge::testing {

/// A constraint of each form and mode, each violated by the data below.
inline const QByteArray schoolOntology = R"(
:Student rdfs:subClassOf :Person . :Teacher rdfs:subClassOf :Person, [ owl:onProperty :teaches ; owl:someValuesFrom :Course ] .
:takes rdfs:domain :Student ; rdfs:range :Course . :taughtBy owl:inverseOf :teaches . :retakes rdfs:subPropertyOf :takes .
:within a owl:TransitiveProperty . :School a owl:Class . :age a owl:DatatypeProperty .
:Head owl:equivalentClass [ owl:onProperty :leads ; owl:someValuesFrom :School ] .
:Teaches a cstr:Prescriptive_constraint ; cstr:condition_class :Teacher ; cstr:conclusion_class [ owl:onProperty :teaches ; owl:someValuesFrom :Course ] .
:MayTeach a cstr:Descriptive_constraint ; cstr:condition_class :Person ; cstr:conclusion_class [ owl:onProperty :teaches ; owl:someValuesFrom :Course ] .
:Student cstr:prescriptive_constraint_conclusion [ owl:onProperty :takes ; owl:maxCardinality 2 ] .
:Course cstr:descriptive_constraint_conclusion [ owl:onProperty :within ; owl:someValuesFrom :School ] .
[ owl:intersectionOf ( :Student :Teacher ) ] cstr:conclusion_class owl:Nothing .
:Head cstr:prescriptive_constraint_conclusion :Teacher .
[ owl:equivalentClass :Person ] a cstr:Type_of_subclassOf-based_prescriptive_constraint_condition ;
    rdfs:subClassOf [ owl:onProperty :age ; owl:allValuesFrom [ owl:onDatatype xsd:integer ; owl:withRestrictions ( [ xsd:maxInclusive 120 ] ) ] ] .
[ owl:equivalentClass :Course ] a cstr:Type_of_subclassOf-based_descriptive_constraint_condition ;
    rdfs:subClassOf [ owl:onProperty :taughtBy ; owl:minCardinality 1 ] .
[ owl:onProperty :age ; owl:hasValue 0 ] a cstr:Type_of_subclassOf-based_descriptive_constraint_condition ; rdfs:subClassOf owl:Nothing .
:NoLoop cstr:condition_class :Course, [ owl:onProperty :takes ; owl:minCardinality 1 ] ; cstr:conclusion_class owl:Nothing .
)";

inline QByteArray schoolData()
{
    QByteArray data = R"(
:ann a :Teacher ; rdfs:label "Ann \"A\" <b>"@en ; :age 350, 40 . :art :taughtBy :bob ; :within :wing . :wing :within :hill . :hill a :School .
:bob a :Teacher ; :takes :art ; :age "old" . :cy :takes :art, :law ; :retakes :gym ; :age 0 . :dan :leads :hill . :gym :takes :law .
)";
    for (int i = 0; i < 40; ++i)
        data += ":s" + QByteArray::number(i) + " :takes :art .\n";
    return data;
}

} // namespace ontogauge::testing
