#include <QtTest>

#include "engine/output/report/explanation_report.h"
#include "engine/validation/explain/messages.h"
#include "tests/support/reviews.h"

#include <sstream>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

QByteArray tomMust(const QByteArray& conclusion, const QByteArray& rest)
{
    return ":Person cstr:prescriptive_constraint_conclusion " + conclusion + " .\n:t a :Person; rdfs:label 'Tom' .\n" +
           rest;
}

QString explained(const QByteArray& turtle)
{
    const auto review = reviewOf(turtle);
    std::ostringstream out;
    writeExplanations(*review, term(*review, "t"), false, out);
    return QString::fromStdString(out.str()).replace(QRegularExpression(R"(\[[^\]]*test.ttl:)"), "[");
}

} // namespace

class SentencesTest : public QObject {
    Q_OBJECT

private slots:
    void saysWhenOnlyAbsentValuesMatch_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        QTest::addColumn<QString>("absence");
        const auto row = [](const QByteArray& condition, const char* facts, const char* absence) {
            QTest::newRow(condition + facts) << "[] cstr:conclusion_class owl:Nothing ; cstr:condition_class " +
                                                    condition + " . :t a :Person ; rdfs:label 'Tom' . " + facts
                                             << absence;
        };
        const QByteArray early = "[ <urn:ontogauge:valuesOf> :end ; <urn:ontogauge:lessThan> :start ]";
        row(early, "", "Tom has no value for “end” or “start”");
        row(early, ":t :end 1 .", "Tom has no value for “start”");
        row(early, ":t :end 1 ; :start 2 .", "");
        row("[ owl:onProperty :pet ; owl:allValuesFrom :Cat ]", "", "Tom has no value for “pet”");
        row("[ owl:onProperty :pet ; owl:maxCardinality 2 ]", "", "Tom has no value for “pet”");
        row("[ owl:onProperty :pet ; owl:maxCardinality 2 ]", ":t :pet :rex .", "");
        row("[ owl:onProperty :pet ; owl:maxCardinality 0 ]", "", "");
        row("[ owl:intersectionOf ( :Person " + early + " ) ]", ":t :end 1 .", "Tom has no value for “start”");
        row("[ owl:unionOf ( :Person " + early + " ) ]", "", "");
        row("[ owl:unionOf ( :Cat " + early + " ) ]", ":t :end 1 .", "Tom has no value for “start”");
        const QByteArray job = "[ owl:onProperty :job ; owl:someValuesFrom " + early + " ]";
        row(job, ":t :job :j . :j :end 1 .", "j has no value for “start”");
        row(job, ":t :job :j, :k . :k :end 1 ; :start 2 .", "");
    }

    void saysWhenOnlyAbsentValuesMatch()
    {
        QFETCH(const QByteArray, turtle);
        QFETCH(const QString, absence);
        const auto review = reviewOf(turtle);
        const Violation* const violation = review->result->findViolation(0, term(*review, "t"));
        QVERIFY(violation != nullptr);
        const QRegularExpression note("The condition holds only because (.*)\\.");
        QCOMPARE(note.match(QString::fromStdString(Messages(*review->result).violation(*violation))).captured(1),
                 absence);
        QCOMPARE(note.match(explained(turtle)).captured(1), absence);
    }

    void saysWhenAPassHadNothingToTest()
    {
        const QByteArray onlyCats = "[ owl:onProperty :pet ; owl:allValuesFrom :Cat ]";
        QVERIFY(explained(tomMust(onlyCats, "")).contains("Tom has no value for “pet”, so there was nothing to test."));
        QVERIFY(!explained(tomMust(onlyCats, ":t :pet [ a :Cat ] .")).contains("nothing to test"));
    }

    void saysWhatIsWrong_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* conclusion, const char* rest, const char* message) {
            QTest::newRow(message) << tomMust(conclusion, rest) << message;
        };
        const char* const parent = "[owl:onProperty :hasParent; owl:someValuesFrom :Adult]";
        row(parent, "", "Tom has no stated parent that is an Adult.");
        row(parent, ":t :hasParent :Rex .", "Tom has no stated parent that is an Adult. Rex does not qualify.");
        row(parent, ":t a [owl:onProperty :hasParent; owl:hasValue :Ann] . :Ann a :Adult .",
            "Tom has no stated parent that is an Adult. Ann would do, but the ontology only implies it.");
        row("[owl:onProperty :hasTown; owl:someValuesFrom :Town]", "", "Tom has no stated town.");
        row("[owl:onProperty :worksFor; owl:someValuesFrom :Firm]", "",
            "Tom has no stated “works for” link to a Firm.");
        row("[owl:onProperty [owl:inverseOf :author]; owl:someValuesFrom :Book]", "",
            "Nobody has stated that Tom is the author of a Book.");
        row("[owl:onProperty :parent; owl:maxCardinality 1]", ":t :parent :Ann, :Bob .",
            "Tom has 2 values for “parent”, but may have at most 1: Ann and Bob.");
        row("[owl:onProperty :debt; owl:maxCardinality 0]", ":t :debt :Loan .",
            "Tom has a debt (Loan), which is not allowed.");
        row("[owl:onProperty :age; owl:allValuesFrom xsd:integer]", ":t :age 'old' .",
            "Tom has an age that is not a whole number: \"old\".");
        row("[owl:unionOf (:Man :Woman)]", "", "It is not known that Tom is a Man or a Woman.");
        row("[owl:complementOf :Robot]", ":t a :Robot .", "Tom is a Robot, which is not allowed.");
        row(":C1", ":C1 rdfs:label 'adulto'@pt .", "It is not known that Tom is an adulto.");
        row(":Adult", ":Adult rdfs:label 'adulto'@pt .", "It is not known that Tom is an Adult.");
        row(":Bank", ":Bank rdfs:label 'bank' . :Shore a owl:Class; rdfs:label 'bank' .",
            "It is not known that Tom is a bank (Bank).");
    }

    void saysWhatIsWrong()
    {
        QFETCH(QByteArray, turtle);
        QFETCH(QString, message);
        const auto review = reviewOf(turtle);
        QCOMPARE(review->result->violations.size(), 1U);
        QCOMPARE(QString::fromStdString(Messages(*review->result).violation(review->result->violations[0])), message);
    }

    void fillsAConstraintsOwnMessageOnce()
    {
        const auto review = reviewOf("[] a cstr:Descriptive_constraint; cstr:condition_class :A; sh:message "
                                     "'{$this} may not have {$value}.'; cstr:conclusion_class [owl:onProperty :p; "
                                     "owl:maxCardinality 0] . :a a :A; rdfs:label '{$value} %1'; :p :b .");
        QCOMPARE(Messages(*review->result).violation(review->result->violations.at(0)), "{$value} %1 may not have b.");
    }

    void explainsANearMiss()
    {
        const QString text =
            explained(tomMust("[owl:onProperty :parent; owl:someValuesFrom :Adult]", ":t :parent :Rex ."));
        QVERIFY2(text.contains("      Rex comes close, but does not count.\n"
                               "        Tom has Rex as parent. [3]\n"
                               "        It is not known that Rex is an Adult.\n"),
                 qPrintable(text));
    }

    void explainsWhyItWasChecked()
    {
        const QString text =
            explained(":Person cstr:descriptive_constraint_conclusion :Named .\n"
                      ":t :parent :Ann .\n:parent rdfs:domain :Child .\n:Child rdfs:subClassOf :Person .");
        QVERIFY2(text.contains("  Checked because\n    t is a Person.\n"), qPrintable(text));
        for (const char* line : {"[2]", "[3]", "[4]"})
            QVERIFY2(text.contains(line), qPrintable(text));
    }

    void prefersAStatedClassToARange()
    {
        const QString text = explained(":Room cstr:descriptive_constraint_conclusion :Lit .\n:t a :Gallery .\n"
                                       ":Gallery rdfs:subClassOf :Room .\n:in rdfs:range :Room . :vase :in :t .");
        QVERIFY2(text.contains("[2]") && text.contains("[3]") && !text.contains("[4]"), qPrintable(text));
    }

    void explainsAClash()
    {
        const QString text = explained(":t a :Cat .\n:t a :Fish .\n:Cat owl:disjointWith :Fish .");
        QVERIFY2(text.startsWith("t is a Cat and is a Fish, and these exclude each other.\n"), qPrintable(text));
        for (const char* line : {"[1]", "[2]", "[3]"})
            QVERIFY2(text.contains(line), qPrintable(text));
    }
};

QTEST_GUILESS_MAIN(SentencesTest)
#include "sentences_test.moc"
