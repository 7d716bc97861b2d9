// What makes two axioms the same, whichever way they are written.

#include "engine/validation/diff/axiom_set.h"
#include "tests/engine/validation/diff/versions.h"
#include "tests/support/files.h"

#include <QTest>

using namespace ontogauge;
using namespace ontogauge::testing;

class AxiomSetTest : public QObject {
    Q_OBJECT

private slots:
    void spellingMakesNoDifference_data()
    {
        QTest::addColumn<QByteArray>("one");
        QTest::addColumn<QByteArray>("other");
        const auto row = [](const char* name, const QByteArray& one, const QByteArray& other) {
            QTest::newRow(name) << one << other;
        };
        const QByteArray some = "[ a owl:Restriction ; owl:onProperty :p ; owl:someValuesFrom :B ]";
        const QByteArray reified = "[] a owl:Axiom ; rdfs:comment 'why' ; owl:annotatedProperty rdfs:subClassOf ; ";
        row("blank node labels", ":A rdfs:subClassOf " + some + " .",
            "_:x owl:someValuesFrom :B ; owl:onProperty :p . :A rdfs:subClassOf _:x .");
        row("an axiom written twice", ":A rdfs:subClassOf " + some + " .",
            ":A rdfs:subClassOf " + some + ',' + some + " .");
        row("a shared expression", ":A rdfs:subClassOf " + some + " . :C rdfs:subClassOf " + some + " .",
            ":A rdfs:subClassOf _:x . :C rdfs:subClassOf _:x . _:x owl:onProperty :p ; owl:someValuesFrom :B .");
        row("the order of a set", ":A owl:equivalentClass [ owl:unionOf (:B :C [ owl:oneOf (:x :y) ]) ] .",
            ":A owl:equivalentClass [ a owl:Class ; owl:unionOf ([ owl:oneOf (:y :x) ] :C :B :C) ] .");
        row("a set of one", ":A rdfs:subClassOf :B .", ":A rdfs:subClassOf [ owl:intersectionOf (:B) ] .");
        row("the direction of a symmetric axiom", ":A owl:disjointWith :B . :p owl:inverseOf :q . :x owl:sameAs :y .",
            ":B owl:disjointWith :A . :q owl:inverseOf :p . :y owl:sameAs :x .");
        row("two members", ":A owl:disjointWith :B . :x owl:differentFrom :y .",
            "[] a owl:AllDisjointClasses ; owl:members (:B :A) . [] a owl:AllDifferent ; owl:members (:x :y) .");
        row("distinctMembers", "[] a owl:AllDifferent ; owl:members (:x :y :z) .",
            "[] a owl:AllDifferent ; owl:distinctMembers (:z :x :y) .");
        row("the pairs of an equivalence", ":A owl:equivalentClass :B . :B owl:equivalentClass :C .",
            ":A owl:equivalentClass :B, :C .");
        row("a definition of OWL 1", ":A owl:intersectionOf (:B :C) .",
            ":A owl:equivalentClass [ a owl:Class ; owl:intersectionOf (:C :B) ] .");
        row("deprecation in OWL 1", ":A a owl:Class, owl:DeprecatedClass .", ":A a owl:Class ; owl:deprecated true .");
        row("counts", ":A rdfs:subClassOf [ owl:onProperty :p ; owl:maxCardinality 1 ] .",
            ":A rdfs:subClassOf [ owl:onProperty :p ; owl:maxQualifiedCardinality '01'^^xsd:nonNegativeInteger ; "
            "owl:onClass owl:Thing ] .");
        row("literals", ":x :p 'a', 'b'@en-GB, 'c'@de, 1.50, true, 'one\\r\\ntwo' .",
            ":x :p 'a'^^xsd:string, 'b'@en-gb, 'c@de'^^rdf:PlainLiteral, 1.5, '1'^^xsd:boolean, 'one\\ntwo' .");
        row("an annotation with a copy of its target",
            ":A rdfs:subClassOf " + some + " . " + reified + "owl:annotatedSource :A ; owl:annotatedTarget " + some +
                " .",
            ":A rdfs:subClassOf _:x . _:x owl:onProperty :p ; owl:someValuesFrom :B . " + reified +
                "owl:annotatedSource :A ; owl:annotatedTarget _:x .");
        row("an annotation with a copy of its source",
            some + " rdfs:subClassOf :A . " + reified + "owl:annotatedTarget :A ; owl:annotatedSource " + some + " .",
            "_:x rdfs:subClassOf :A ; owl:onProperty :p ; owl:someValuesFrom :B . " + reified +
                "owl:annotatedTarget :A ; owl:annotatedSource _:x .");
        row("a cycle of blank nodes", "_:a :p _:b . _:b :p _:a ; :q 1 . :x :p _:a .",
            ":x :p _:m . _:n :q 1 ; :p _:m . _:m :p _:n .");
        row("a triple term", ":r rdf:reifies <<( _:a :p 1 )>> . _:a :q 2 .",
            "_:z :q 2 . :r rdf:reifies <<( _:z :p 1 )>> .");
        row("an empty header", ":A a owl:Class .", "[] a owl:Ontology . :A a owl:Class .");
        row("the declaration of a built-in term", ":A a owl:Class .", ":A a owl:Class . xsd:date a rdfs:Datatype .");
    }
    void spellingMakesNoDifference()
    {
        QFETCH(QByteArray, one);
        QFETCH(QByteArray, other);
        QCOMPARE(changedAxiomsOf(*differenceOf(one, other)), QStringList());
        QCOMPARE(changedAxiomsOf(*differenceOf(other, one)), QStringList());
    }

    void declarationsThatAnotherSyntaxBringsAreNoChange()
    {
        const Scratch scratch;
        const Version loose = versionAt(scratch.write(
            "a.ttl",
            prefixes() +
                ":A a rdfs:Class ; rdfs:subClassOf :B ; :note 'x' . :B a owl:NamedIndividual . :x a :A ; :p :y ."));
        const QByteArray functional =
            "Prefix(:=<http://example.org/>) Ontology(Declaration(Class(:A)) Declaration(Class(:B)) "
            "Declaration(NamedIndividual(:B)) Declaration(NamedIndividual(:x)) Declaration(AnnotationProperty(:note)) "
            "Declaration(ObjectProperty(:p)) SubClassOf(:A :B) AnnotationAssertion(:note :A \"x\") ClassAssertion(:A "
            ":x) "
            "ObjectPropertyAssertion(:p :x :y) ";
        const Version declared = versionAt(scratch.write("a.ofn", functional + ')'));
        QCOMPARE(changedAxiomsOf(*compareVersions(declared, loose)), QStringList());
        QCOMPARE(compareVersions(loose, declared)->impliedDeclarations.size(), 6U);
        QCOMPARE(changedAxiomsOf(*compareVersions(
                     loose, versionAt(scratch.write("b.ofn", functional + "Declaration(Class(:C)))")))),
                 QStringList("+ Class: C"));
    }

    void theVocabularyOfOboIsNoChange()
    {
        const Scratch scratch;
        const QByteArray stanza = "ontology: x\n\n[Term]\nid: X:1\nname: dog\n";
        const auto difference = compareVersions(
            versionAt(scratch.write("a.obo", stanza)),
            versionAt(scratch.write("b.obo", stanza + "def: \"Tame.\" []\nsynonym: \"hound\" EXACT []\n")));
        QCOMPARE(changedAxiomsOf(*difference),
                 QStringList({"+ dog definition \"Tame.\"", "+ dog has_exact_synonym \"hound\""}));
    }

    void noChangeIsMissed_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QByteArray& before, const QByteArray& after,
                            const QString& expected) { QTest::newRow(name) << before << after << expected; };
        row("the order of a chain", ":r owl:propertyChainAxiom (:p :q) .", ":r owl:propertyChainAxiom (:q :p) .",
            "+ q o p SubPropertyOf r|- p o q SubPropertyOf r");
        row("the order of a list of data", ":x :p (1 2) .", ":x :p (2 1) .", "+ x p ( 2 1 )|- x p ( 1 2 )");
        row("a datatype", ":x :p 1 .", ":x :p '1'^^xsd:int .", "+ x p \"1\"^^xsd:int|- x p 1");
        row("a language", ":x :p 'a'@en .", ":x :p 'a' .", "+ x p \"a\"|- x p \"a\"@en");
        row("an IRI for a string", ":x :p 'urn:a' .", ":x :p <urn:a> .", "+ x p <urn:a>|- x p \"urn:a\"");
        row("a qualifier", ":A rdfs:subClassOf [ owl:onProperty :p ; owl:maxCardinality 1 ] .",
            ":A rdfs:subClassOf [ owl:onProperty :p ; owl:maxQualifiedCardinality 1 ; owl:onClass :B ] .",
            "+ A SubClassOf p max 1 B|- A SubClassOf p max 1");
        row("a general class axiom", "[ owl:onProperty :p ; owl:someValuesFrom :B ] rdfs:subClassOf :A, :C .",
            "[ owl:onProperty :p ; owl:someValuesFrom :B ] rdfs:subClassOf :A .", "- p some B SubClassOf C");
        row("a member of a set", "[] a owl:AllDisjointClasses ; owl:members (:A :B :C) .",
            "[] a owl:AllDisjointClasses ; owl:members (:A :B :D) .",
            "+ DisjointClasses: A, B, D|- DisjointClasses: A, B, C");
        row("the annotation of a set", "[] a owl:AllDisjointClasses ; owl:members (:A :B :C) .",
            "[] a owl:AllDisjointClasses ; owl:members (:A :B :C) ; rdfs:comment 'why' .",
            "+ DisjointClasses: A, B, C [rdfs:comment \"why\"]|- DisjointClasses: A, B, C");
        row("a member of an equivalence", ":A owl:equivalentClass :B . :B owl:equivalentClass :C .",
            ":A owl:equivalentClass :C .", "- A EquivalentTo B|- B EquivalentTo C");
        row("the annotation of an axiom", ":A rdfs:subClassOf :B .",
            ":A rdfs:subClassOf :B . [] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; "
            "owl:annotatedTarget :B ; rdfs:comment 'why' .",
            "+ A SubClassOf B [rdfs:comment \"why\"]|- A SubClassOf B");
        row("a second anonymous individual", ":x :p [ :q 1 ] .", ":x :p [ :q 1 ], [ :q 1 ] .", "+ x p [ q 1 ]");
        row("an anonymous individual that nothing uses", "[] a :A ; :q 1 .", "[] a :A ; :q 2 .",
            "+ [ Type A; q 2 ]|- [ Type A; q 1 ]");
        row("a shape", ":S a sh:NodeShape ; sh:targetClass :A ; sh:property [ sh:path :p ; sh:minCount 1 ] .",
            ":S a sh:NodeShape ; sh:targetClass :A ; sh:property [ sh:path :p ; sh:minCount 2 ] .",
            "+ S sh:property [ sh:minCount 2; sh:path p ]|- S sh:property [ sh:minCount 1; sh:path p ]");
        const QByteArray constraint =
            ":C a cstr:Prescriptive_constraint ; cstr:condition_class :A ; cstr:conclusion_class "
            "[ a owl:Restriction ; owl:onProperty :p ; owl:someValuesFrom ";
        row("a constraint", constraint + ":A ] .", constraint + ":B ] .",
            "+ C cstr:conclusion_class p some B|- C cstr:conclusion_class p some A");
        row("a kind", ":p a owl:ObjectProperty .", ":p a owl:DatatypeProperty .",
            "+ DataProperty: p|- ObjectProperty: p");
        row("a declaration", ":A rdfs:subClassOf :B . :p a owl:ObjectProperty .",
            ":A a owl:Class ; rdfs:subClassOf :B . :p a rdf:Property .",
            "+ Class: A|+ p Type rdf:Property|- ObjectProperty: p");
        row("a pun", ":A a owl:Class .", ":A a owl:Class, owl:NamedIndividual .", "+ Individual: A");
    }
    void noChangeIsMissed()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        QTEST(changedAxiomsOf(*differenceOf(before, after)).join('|'), "expected");
    }

    void tellsApartWhatReadsTheSame_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        const QByteArray twins = ":B rdfs:label 'b' . <urn:B> rdfs:label 'b' . ";
        QTest::newRow("equal labels") << twins + ":A rdfs:seeAlso :B ." << twins + ":A rdfs:seeAlso <urn:B> .";
        QTest::newRow("a comment inside an expression")
            << QByteArray(":A rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom :B ; rdfs:comment 'a' ] .")
            << QByteArray(":A rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom :B ; rdfs:comment 'b' ] .");
        QTest::newRow("a cycle") << QByteArray("_:a :p _:a ; :q 1 .") << QByteArray("_:a :p _:a ; :q 2 .");
        QTest::newRow("sharing") << QByteArray(":x :p _:a . :y :p _:a . _:a :q 1 .")
                                 << QByteArray(":x :p [ :q 1 ] . :y :p [ :q 1 ] .");
    }
    void tellsApartWhatReadsTheSame()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        const auto difference = differenceOf(before, after);
        QVERIFY(!difference->isSame());
        for (const ChangedAxiom& one : difference->axioms)
            for (const ChangedAxiom& other : difference->axioms)
                QVERIFY2(one.isAdded == other.isAdded || one.whole != other.whole, one.whole.c_str());
    }

    void longListsAndSharedNodesStayCheap()
    {
        QByteArray text = ":x :p (";
        for (int i = 0; i < 20'000; ++i)
            text += QByteArray::number(i) + ' ';
        text += ") . :x :q _:n0 . ";
        // Written out as a tree, this has 2^60 nodes.
        for (int i = 0; i < 60; ++i)
            text += QString("_:n%1 :l _:n%2 ; :r _:n%2 . ").arg(i).arg(i + 1).toUtf8();
        const auto difference = differenceOf(":x a :A .", ":x a :A . " + text);
        QCOMPARE(difference->axioms.size(), 2U);
        QVERIFY(difference->axioms.back().whole.size() < 200'000);
    }

    /// Review notes store these keys.
    void keysNeverChange()
    {
        const auto review = reviewOf(
            ":A a owl:Class ; rdfs:label 'a'@en ; rdfs:subClassOf :B, [ owl:onProperty :p ; owl:minCardinality 2 ] ; "
            "owl:equivalentClass [ owl:unionOf (:B :C) ] ; owl:deprecated true . :r owl:propertyChainAxiom (:p :q) . "
            "[] a owl:AllDisjointClasses ; owl:members (:B :C :D) . "
            ":x :d 1.5, 2, 1e3, false, '2020-01-01'^^xsd:date, '2020-01-01T10:00:00Z'^^xsd:dateTime, 'u'^^:t ; :p [ :d "
            "'z' ] ; "
            "rdf:reifies <<( :x :d 1 )>> .");
        const AxiomSet axioms(review->result->model);
        QStringList keys;
        for (const AxiomSet::Entry& entry : axioms.entries()) {
            keys << QString::fromStdString(entry.key());
            QCOMPARE(axioms.find(entry.key()), &entry);
            QCOMPARE(axioms.withStatement(entry.statement), &entry);
        }
        QCOMPARE(axioms.find("no key"), nullptr);
        QCOMPARE(
            keys.join(' '),
            "1c470318dcbd823a 1da60b11ec09d052 23c2ff32ee708ae6 2d6a779d30e5225b 37ae8520f6eb6c2a 50b547159e133faa "
            "59bd97466d06f475 7c1c1a7f911c14cd 8811d27b775bfbaf a24fecefa7952f40 a504508a77f75456 a62d9205af34b74e "
            "acba7f197869396d af7b6f14b50e3e48 e10b07cb53bae857 f782570d354eb088 ffca635ce6299b7c");
    }
};

QTEST_GUILESS_MAIN(AxiomSetTest)
#include "axiom_set_test.moc"
