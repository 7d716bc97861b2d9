#include <QtTest>

#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// "Every :A must be this", in a mode.
QByteArray every(const QByteArray& mode, const QByteArray& conclusion)
{
    return ":A cstr:" + mode + "_constraint_conclusion " + conclusion + " . ";
}

QString allText(const Diagnostics& diagnostics)
{
    QString text;
    for (const Diagnostic& diagnostic : diagnostics)
        text += QString::fromStdString(diagnostic.text()) + '\n';
    return text;
}

} // namespace

class ConstraintsTest : public QObject {
    Q_OBJECT

private slots:
    void matches_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        QTest::addColumn<QString>("violations");
        const auto row = [](const char* name, const QByteArray& turtle, const char* violations) {
            QTest::newRow(name) << turtle << violations;
        };
        const QByteArray both = ":a a :A . :b a :A . ";
        row("hasSelf from a superclass is not stated",
            every("prescriptive", "[owl:onProperty :p; owl:hasSelf true]") + both +
                ":a :p :a . :b a [owl:onProperty :p; owl:hasSelf true] .",
            "prescriptive b inferred-only");
        row("literals are equal by value",
            every("descriptive", "[owl:onProperty :p; owl:cardinality 1]") + both +
                ":a :p 1, 01, '1'^^xsd:int, 1.0 . :b :p 1, '1' .",
            "descriptive b unmet 1 1");
        row("an ill-formed literal is in no datatype",
            every("descriptive", "[owl:onProperty :p; owl:allValuesFrom xsd:date]") + both +
                ":a :p '2024-02-29'^^xsd:date . :b :p '2023-02-29'^^xsd:date .",
            "descriptive b unmet 2023-02-29");
        row("a datatype definition",
            every("prescriptive", "[owl:onProperty :p; owl:someValuesFrom :Adult]") + both +
                ":Adult a rdfs:Datatype; owl:equivalentClass [owl:onDatatype xsd:integer; "
                "owl:withRestrictions ([xsd:minInclusive 18])] . :a :p 18 . :b :p 17 .",
            "prescriptive b unmet");
        row("an inverse",
            every("prescriptive", "[owl:onProperty [owl:inverseOf :p]; owl:minCardinality 2]") + both +
                ":x :p :a, :b . :y :p :a .",
            "prescriptive b unmet");
        row("a count with no class counts classes and literals",
            every("prescriptive", "[owl:onProperty :p; owl:minCardinality 2]") + both + ":a :p :A, 'x' . :b :p :A .",
            "prescriptive b unmet");
        row("a stated relation carries across sameAs",
            every("prescriptive", "[owl:onProperty :p; owl:hasValue :v]") + both +
                ":z owl:sameAs :a; :p :w . :w owl:sameAs :v .",
            "prescriptive b unmet");
        row("a rule's relation is known, not stated",
            every("prescriptive", "[owl:onProperty :q; owl:minCardinality 1]") +
                ":a a :A; :p :b . :x a swrl:Variable . :y a swrl:Variable . [] a swrl:Imp; "
                "swrl:body ([a swrl:IndividualPropertyAtom; swrl:propertyPredicate :p; swrl:argument1 :x; "
                "swrl:argument2 :y]); swrl:head ([a swrl:IndividualPropertyAtom; swrl:propertyPredicate :q; "
                "swrl:argument1 :x; swrl:argument2 :y]) .",
            "prescriptive a inferred-only");
        row("an enumeration", every("descriptive", "[owl:oneOf (:a :c)]") + both, "descriptive b unmet");
        row("a blank individual", every("descriptive", ":B") + "[] a :A . :a a :A, :B .", "descriptive _ unmet");
        row("NamedIndividual needs an IRI", every("descriptive", "owl:NamedIndividual") + "[] a :A . :a a :A .",
            "descriptive _ unmet");
        row("an empty condition is tried on individuals only",
            "[] a cstr:Descriptive_constraint; cstr:condition_class [owl:complementOf :A]; cstr:conclusion_class :B . "
            ":a a :A . :b a :B . :c a :C .",
            "descriptive c unmet");
        row("several conclusions are an and",
            "[] a cstr:Descriptive_constraint; cstr:condition_class :A; cstr:conclusion_class :B, :C . "
            ":a a :A, :B, :C . :b a :A, :B .",
            "descriptive b unmet");
        row("switched off",
            "[] a cstr:Descriptive_constraint; cstr:condition_class :A; cstr:conclusion_class :B; "
            "sh:deactivated true . :a a :A . :b a :B .",
            "");
        row("the namespace with a slash",
            ":A <http://www.webkb.org/kb/it/CSTR/descriptive_constraint_conclusion> :B . :a a :A . :b a :B .",
            "descriptive a unmet");
        row("a constraint concludes nothing",
            every("descriptive", ":B") + ":B cstr:conclusion_class owl:Nothing . :a a :A .", "descriptive a unmet");
    }

    void matches()
    {
        QFETCH(QByteArray, turtle);
        QFETCH(QString, violations);
        QCOMPARE(violationsOf(*reviewOf(turtle)).join("; "), violations);
    }

    void checksEachKindOfIntegrityAxiom_data()
    {
        QTest::addColumn<QByteArray>("axiom");
        QTest::addColumn<QByteArray>("data");
        QTest::addColumn<QString>("foci");
        const auto row = [](const char* axiom, const char* data, const char* foci) {
            QTest::newRow(axiom) << QByteArray(axiom) << QByteArray(data) << foci;
        };
        row(":A owl:equivalentClass :B .", ":a a :A . :b a :B . :c a :A, :B .", "a b");
        row(":A owl:disjointWith :B .", ":a a :A . :c a :A, :B .", "c");
        row(":A owl:disjointUnionOf (:B :C) .", ":a a :A . :b a :A, :B . :c a :C .", "a c");
        row(":p rdfs:domain :A .", ":a a :A; :p :x . :b :p :x .", "b");
        row(":p rdfs:range :A .", ":a a :A . :x :p :a . :y :p :b .", "y");
        row(":p a owl:FunctionalProperty .", ":a :p :x . :b :p :x, :y .", "b");
        row(":p a owl:InverseFunctionalProperty .", ":a :p :x . :b :p :x, :y .", "x");
        row(":p rdfs:subPropertyOf :q .", ":a :p :x; :q :x . :b :p :x .", "b");
        row(":p owl:inverseOf :q .", ":a :p :x . :x :q :a . :b :p :x . :y :q :a .", "b y");
        row(":p a owl:SymmetricProperty .", ":a :p :b . :b :p :a, :c .", "b");
        row(":p a owl:AsymmetricProperty .", ":a :p :b . :b :p :a . :c :p :a .", "a b");
        row(":p a owl:TransitiveProperty .", ":a :p :b . :b :p :c .", "a");
        row(":p a owl:ReflexiveProperty .", ":a :p :a, :b .", "b");
        row(":p a owl:IrreflexiveProperty .", ":a :p :a . :b :p :a .", "a");
        row(":p owl:propertyDisjointWith :q .", ":a :p :x; :q :x . :b :p :x; :q :y .", "a");
        row(":r owl:propertyChainAxiom (:p :q) .", ":a :p :x; :r :y . :b :p :x . :x :q :y .", "b");
        row(":A owl:hasKey (:p) .", ":a a :A; :p 1 . :b a :A; :p 01 . :c a :A; :p 2 . :d :p 1 .", "a b");
        row(":a a :A . :b a :A .", ":a a :A . :b a :B .", "b");
        row(":a :p :x . :b :p :x .", ":a :p :x . :b :p :y .", "b");
        row(":a owl:differentFrom :b .", ":a owl:sameAs :b .", "a");
        row(":a owl:sameAs :b .", ":a a :A . :b a :A .", "a");
    }

    void checksEachKindOfIntegrityAxiom()
    {
        QFETCH(QByteArray, axiom);
        QFETCH(QByteArray, data);
        QFETCH(QString, foci);
        QStringList found;
        for (const QString& line : violationsOf(*reviewOf(data, {}, axiom)))
            found << line.section(' ', 1, 1);
        QCOMPARE(found.join(' '), foci);
    }

    void refuses_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        QTest::addColumn<QString>("said");
        const auto row = [](const char* name, const QByteArray& turtle, const char* said) {
            QTest::newRow(name) << turtle << said;
        };
        row("no mode", "[] cstr:condition_class :A; cstr:conclusion_class :B .", "no mode");
        row("no condition", "[] a cstr:Descriptive_constraint; cstr:conclusion_class :B .", "condition");
        row("two modes",
            "[] a cstr:Descriptive_constraint, cstr:Prescriptive_constraint; cstr:condition_class :A; "
            "cstr:conclusion_class :B .",
            "two modes");
        row("no property", every("descriptive", "[owl:someValuesFrom :B]"), "owl:onProperty");
        row("a misspelt part", every("descriptive", "[owl:onProperty :p; owl:someValueFrom :B]"), "owl:someValuesFrom");
        row("a count that is none", every("descriptive", "[owl:onProperty :p; owl:minCardinality 'many']"), "many");
        row("an expression inside itself", every("descriptive", "_:x") + "_:x owl:complementOf _:x .", "itself");
        row("a list with no end", every("descriptive", "[owl:unionOf _:l]") + "_:l rdf:first :B; rdf:rest _:l .",
            "list");
        row("an unknown severity",
            "[] a cstr:Descriptive_constraint; cstr:condition_class :A; cstr:conclusion_class :B; sh:severity :Dire .",
            "sh:Warning");
    }

    void refuses()
    {
        QFETCH(QByteArray, turtle);
        QFETCH(QString, said);
        const Outcome outcome = tryReview("\n\n" + turtle);
        QVERIFY(!outcome.review);
        const QString text = allText(outcome.errors);
        QVERIFY2(text.contains(said) && text.contains("test.ttl:3"), qPrintable(text));
    }

    void warns_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        QTest::addColumn<QString>("said");
        const auto row = [](const char* name, const QByteArray& turtle, const char* said) {
            QTest::newRow(name) << turtle << said;
        };
        row("no constraints", ":a a :A .", "no constraints");
        row("no object", every("descriptive", ":B") + ":A a owl:Class . :b a :B .", "no object");
        row("a slip", every("descriptive", ":Persn") + ":a a :A, :Person .", "Did you mean Person?");
        row("a misspelt term", ":A rdfs:subclassOf :B .", "Did you mean rdfs:subClassOf?");
        row("a term of RDFS in OWL", ":A owl:subClassOf :B .", "Did you mean rdfs:subClassOf?");
        row("a term of SKOS in RDFS", ":A rdfs:altLabel 'a' .", "Did you mean skos:altLabel?");
        row("a closed definition",
            every("descriptive", ":B") + ":A owl:equivalentClass [owl:onProperty :p; owl:maxCardinality 0] . :b a :B .",
            "inline");
        row("a missing import", "<http://example.org/o> owl:imports <http://example.org/other> .", "incomplete");
    }

    void warns()
    {
        QFETCH(QByteArray, turtle);
        QFETCH(QString, said);
        const QString text = allText(reviewOf(turtle)->diagnostics);
        QVERIFY2(text.contains(said), qPrintable(text));
    }

    void readsTheSeverityOfAnAnnotatedAxiom()
    {
        const auto review = reviewOf(every("descriptive", ":B") +
                                     ":a a :A . :b a :B . [] a owl:Axiom; owl:annotatedSource :A; "
                                     "owl:annotatedProperty cstr:descriptive_constraint_conclusion; "
                                     "owl:annotatedTarget :B; sh:severity sh:Warning; rdfs:label 'As are Bs' .");
        QVERIFY(review->reaches(Severity::Warning) && !review->reaches(Severity::Error) && !review->conforms());
        QCOMPARE(review->model().title(review->model().constraints.at(0)), "As are Bs");
        QCOMPARE(review->result->individuals, 2U);
    }

    void readsRestrictionsAsConstraintsThatStayAxioms()
    {
        const auto review = reviewOf(":A rdfs:subClassOf [owl:onProperty :p; owl:someValuesFrom :B] . "
                                     ":a a :A; :p :x . :x a :B . :b a :A .",
                                     {.sources = {.patterns = {"restrictions"}}});
        QCOMPARE(violationsOf(*review), QStringList{"prescriptive b inferred-only"});
    }

    void hasNoFigureWhereNothingIsChecked()
    {
        const Completeness shares = reviewOf(every("descriptive", ":B") + ":b a :B .")->result->completeness;
        QVERIFY(!shares.individuals && !shares.checks && !shares.headline());
    }
};

QTEST_GUILESS_MAIN(ConstraintsTest)
#include "constraints_test.moc"
