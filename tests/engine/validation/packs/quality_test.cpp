#include <QtTest>

#include "tests/support/files.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// As `findingsOf`, with the name of a check less its leading `Quality`.
QString findings(const Review& review, const QString& check = {})
{
    return findingsOf(review, check.isEmpty() ? check : "Quality" + check).remove("Quality");
}

Request withPack(std::vector<std::string> files = {})
{
    return {.sources = {.files = std::move(files), .patterns = {"quality"}}};
}

} // namespace

class QualityTest : public QObject {
    Q_OBJECT

private slots:
    void finds_data()
    {
        QTest::addColumn<QString>("check");
        QTest::addColumn<QByteArray>("turtle");
        QTest::addColumn<QString>("found");
        const auto row = [](const char* check, const char* turtle, const char* found) {
            QTest::addRow("%s: %s", check, found) << check << QByteArray(turtle) << found;
        };
        row("Label", ":A a owl:Class; skos:prefLabel 'a' . :B a owl:Class; rdfs:label ' ' . :p a rdf:Property .",
            "B; p");
        row("Label",
            ":A a owl:Class; rdfs:subClassOf <http://other.example/B> . <http://other.example/B> a owl:Class . "
            ":Old a owl:Class; owl:deprecated true .",
            "A");
        row("DistinctLabel",
            ":A a owl:Class; rdfs:label 'x'@en . :B a owl:Class; rdfs:label 'x'@EN . :C a owl:Class; rdfs:label 'x'@fr "
            ". "
            ":p a rdf:Property; rdfs:label 'x'@en . :D rdfs:label 'y'; owl:equivalentClass :E . :E rdfs:label 'y' .",
            "A B; B A");
        row("OneLabel", ":A a owl:Class; rdfs:label 'a'@en, 'a'@fr . :B a owl:Class; rdfs:label 'b'@en, 'c'@en .",
            "B b c");
        row("LabelSpacing", ":A a owl:Class; rdfs:label 'a b' . :B a owl:Class; rdfs:label 'b  c' .", "B b  c");
        row("Definition",
            ":A a owl:Class; rdfs:comment 'a' . :B a owl:Class; skos:definition 'b' . :D a owl:Class . "
            ":C a owl:Class; <http://purl.obolibrary.org/obo/IAO_0000115> 'c' .",
            "D");
        row("Deprecated",
            ":Old a owl:Class; owl:deprecated true . :Older rdfs:subClassOf :Old; owl:deprecated true . :x a :Old . "
            ":A rdfs:subClassOf [owl:onProperty :p; owl:someValuesFrom :Old] . :New a owl:Class; rdfs:seeAlso :Old .",
            "A Old; x Old");
        row("Declared", ":A a owl:Class; rdfs:subClassOf :Typo, <http://other.example/B> . :x a :A; :p 1 .", "Typo; p");
        row("Spelling", ":A a owl:class; rdfs:subclassOf :B; owl:subClassOf :C; rdf:_2 :D; skos:broader :B .",
            "class Class; subClassOf subClassOf; subclassOf subClassOf");
        row("Spelling", ":A <https://www.w3.org/2000/01/rdf-schema#label> '1'^^xsd:intger, '1'^^xsd:gYear .",
            "intger integer; label label");
        row("StandardSpaces", ":p a owl:Frobnicator, rdf:Bag; rdfs:isDefinedBy rdfs: .", "Frobnicator");
        row("Cycle", ":A rdfs:subClassOf :B . :B rdfs:subClassOf :A . :C rdfs:subClassOf :A, :C .", "A B; B A");
        row("RedundantLink",
            ":A rdfs:subClassOf :B, :D, :E . :B rdfs:subClassOf :C . :C rdfs:subClassOf :D, owl:Thing .", "A D");
        row("OneDomain", ":p rdfs:domain :A, :B . :q rdfs:domain [owl:unionOf (:A :B)], owl:Thing .", "p A B");
        row("OneRange", ":p rdfs:range :A, :B . :q rdfs:range :A .", "p A B");
        row("Connected",
            ":A a owl:Class . :x a :A . :B a owl:Class; rdfs:subClassOf owl:Thing; rdfs:label 'b' . :C a owl:Class . "
            "[] a owl:AllDisjointClasses; owl:members (:A :C) . :p a rdf:Property; rdfs:range xsd:string .",
            "B");
        row("Title", ":o a owl:Ontology; rdfs:comment 'c'; owl:priorVersion :v1 . :v1 a owl:Ontology .", "o");
        row("Licence", ":o a owl:Ontology; rdfs:label 'O' .", "o");
        row("Licence", ":o a owl:Ontology; <http://purl.org/dc/terms/license> :gpl .", "");
        row("Naming",
            ":RedCar a owl:Class . :BigBus a owl:Class . :OldVan a owl:Class . :Bike a owl:Class . :tram a owl:Class . "
            ":Sea_Ship a owl:Class . :C_0001234 a owl:Class . :hasPart a rdf:Property .",
            "Sea_Ship; tram");
        row("ClassesRelated", ":p a owl:ObjectProperty . :A a owl:Class; :p :x; rdfs:seeAlso :B . :B a owl:Class .",
            "A p");
        row("Punning",
            ":A a owl:Class, :B . :B a owl:Class . :Kind rdfs:subClassOf owl:Class . :C a owl:Class, :Kind . "
            ":p a owl:ObjectProperty, owl:DatatypeProperty .",
            "A; p");
        row("BareDefinition",
            ":A owl:equivalentClass [owl:onProperty :p; owl:someValuesFrom :X]; rdfs:subClassOf :B . "
            ":C owl:equivalentClass [owl:onProperty :q; owl:someValuesFrom :X]; rdfs:subClassOf :B . :q rdfs:domain :B "
            ".",
            "A B");
        row("Literals", ":x :p 'ten'^^xsd:integer, 10, 'any'^^:Mine . :y :p '2024-01-31'^^xsd:date .", "x ten");
    }

    void finds()
    {
        QFETCH(QString, check);
        QFETCH(QByteArray, turtle);
        QFETCH(QString, found);
        for (const Reasoner reasoner : {Reasoner::Owl, Reasoner::None}) {
            Request request = withPack();
            request.reasoning.reasoner = reasoner;
            QCOMPARE(findings(*reviewOf(turtle, request), check), found);
        }
    }

    void leavesImportedTermsAlone()
    {
        Scratch scratch;
        scratch.write("base.ttl",
                      prefixes() + "<http://up.example/> a owl:Ontology . <http://up.example/Base> a owl:Class .");
        const QString top = scratch.write(
            "top.ttl", prefixes() +
                           ":top a owl:Ontology; rdfs:label 'Top'; owl:imports <http://up.example/> . "
                           ":Top a owl:Class; rdfs:subClassOf <http://up.example/Base>; rdfs:comment 'The top.' .");
        const auto review = reviewOrThrow(withPack({top.toStdString()}));
        QCOMPARE(findings(*review), "Label Top; Licence top");
        QVERIFY(!review->reaches(Severity::Error) && review->diagnostics.empty());
    }

    void takesAnOboPrefixForANamespace()
    {
        const auto review =
            reviewOf("@prefix obo: <http://purl.obolibrary.org/obo/> . obo:zz.owl a owl:Ontology . "
                     "obo:ZZ_0000001 rdfs:subClassOf obo:UP_0000001 . "
                     "obo:UP_0000001 rdfs:subClassOf obo:UP_0000002 . obo:UP_0000002 rdfs:comment 'c' .",
                     withPack());
        QCOMPARE(findings(*review, "Label"), "ZZ_0000001");
    }

    void findsNothingInBfo()
    {
        const QString path = sharedPath("ontologies/bfo/bfo-core.ttl");
        if (path.isEmpty())
            QSKIP("The public ontologies are not here.");
        const auto result = review(withPack({path.toStdString()})).review;
        QCOMPARE(findings(*result), "");
        QCOMPARE(result->result->completeness.checks, 1.0);
    }
};

QTEST_GUILESS_MAIN(QualityTest)
#include "quality_test.moc"
