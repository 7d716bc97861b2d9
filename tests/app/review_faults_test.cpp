// Reviews of small ontologies, each with one thing that is easy to get wrong. The inputs are in faults/.

#include <QtTest>

#include "tests/support/files.h"
#include "tests/support/programs.h"

using namespace ontogauge::testing;

namespace {

Run checkIn(const QString& folder, const QString& arguments)
{
    return runCli(QStringList{"check"} + arguments.split(' '), projectPath("tests/app/faults/" + folder));
}

QString lastPartOf(const QJsonValue& iri)
{
    return iri.toString().section(QRegularExpression("[#/:]"), -1);
}

/// Each as "check focus file:line", sorted. Hints about the whole ontology are left out.
QString findingsIn(const QJsonObject& report)
{
    QStringList lines;
    for (const QJsonValue found : report["violations"].toArray())
        lines << QString("%1 %2 %3:%4")
                     .arg(lastPartOf(found["constraint"]), lastPartOf(found["focus"]), found["file"].toString())
                     .arg(found["line"].toInt());
    lines.removeIf([](const QString& line) { return line.startsWith("PitfallDisjointness"); });
    lines.sort();
    return lines.join("; ");
}

} // namespace

class ReviewFaultsTest : public QObject {
    Q_OBJECT

private slots:
    void finds_data()
    {
        QTest::addColumn<QString>("folder");
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("found");
        const auto row = [](const char* folder, const char* arguments, int status, const char* found) {
            QTest::addRow("%s: %s", folder, arguments) << folder << arguments << status << found;
        };
        const char* const ofPart = "QualityDefinition Jug part.ttl:7; QualityDistinctLabel Pot part.ttl:8; "
                                   "QualityDistinctLabel Vessel part.ttl:6; QualityLabel Jug part.ttl:7";
        row("borrowed-namespace", "o.ttl data.ttl --pattern quality", 0, "");
        row("defined-sibling", "o.ttl --pattern subclass", 0, "");
        row("definition-property", "o.ttl --pattern quality", 0,
            "QualityDefinition Axe o.ttl:8; QualityLicence o o.ttl:4; QualityTitle o o.ttl:4");
        row("deprecated-keeps-axioms", "o.ttl --pattern review", 1, "LogicDeprecatedDefinition Old o.ttl:9");
        row("given-modules-skipped", "part.ttl --pattern quality", 1, ofPart);
        row("given-modules-skipped", "top.ttl part.ttl --pattern quality", 1, ofPart);
        row("given-modules-skipped", "about.ttl part.ttl --pattern quality", 1, ofPart);
        row("given-modules-skipped", "top.ttl --pattern quality", 1, ofPart);
        row("illegal-pun-message", "o.ttl --pattern review", 1, "LogicPunning brand o.ttl:7");
        row("inferred-equivalence", "o.ttl --pattern review", 1,
            "LogicEquivalence Axe o.ttl:11; LogicEquivalence Saw o.ttl:10");
        row("profile-axioms-not-named", "o.ttl --profile dl", 1, "ProfileDL Hand o.ttl:4");
        row("profile-axioms-not-named", "rule.ofn --profile dl", 0, "");
        row("pun-clash-flood", "schema.ttl data.ttl --pattern logic", 1, "LogicPunningClashes description data.ttl:7");
        row("standalone-property", "o.ttl --pattern quality", 0, "");
        row("subclass-skip-imported", "top.ttl --pattern subclass --skip-imported", 1, "SubclassODP Vessel top.ttl:6");
        row("thesaurus", "o.ttl --pattern review", 1,
            "SkosCycle a o.ttl:5; SkosCycle b o.ttl:6; SkosLabel b o.ttl:6; SkosLabel c o.ttl:7; SkosLabelRoles a "
            "o.ttl:5; "
            "SkosOnePreferredLabel a o.ttl:5; SkosOrphan c o.ttl:7; SkosRelated a o.ttl:5; SkosRelated b o.ttl:5");
        row("two-versions-imported", "main.ttl --pattern logic", 1, "LogicOneVersion up main.ttl:4");
        row("untagged-label", "o.ttl --pattern review", 1,
            "PitfallUntaggedLabel Beaker o.ttl:7; PitfallUntaggedLabel Mug o.ttl:6");
        // A gate on the quality pack stays as it is.
        for (const char* folder : {"deprecated-keeps-axioms", "inferred-equivalence", "thesaurus", "untagged-label"})
            row(folder, "o.ttl --pattern quality", 0, "");
        row("illegal-pun-message", "o.ttl --pattern quality", 0, "QualityPunning brand o.ttl:7");
    }

    void finds()
    {
        QFETCH(QString, folder);
        QFETCH(QString, arguments);
        QFETCH(int, status);
        QFETCH(QString, found);
        const Run run = checkIn(folder, arguments + " --fail-on warning --format json");
        QCOMPARE(findingsIn(run.json()), found);
        QCOMPARE(run.status, status);
    }

    void gatesOnTheFigureThatWasAskedFor()
    {
        const QString line = "o.ttl --pattern quality --pattern subclass --fail-on never --min-completeness ";
        QCOMPARE(checkIn("headline-100", line + "0.99").status, 1);
        QCOMPARE(checkIn("headline-100", line + "individuals=0.99").status, 0);
        QCOMPARE(checkIn("headline-100", line + "terms=0.01").status, 1);
    }

    void saysWhichKindsArePunned()
    {
        QVERIFY(checkIn("illegal-pun-message", "o.ttl --pattern quality")
                    .out.contains("brand is declared as an object property and a data property"));
    }

    void reportsAPunInPlaceOfItsClashes()
    {
        const Run run = checkIn("pun-clash-flood", "schema.ttl data.ttl --pattern review");
        QVERIFY2(run.out.contains("which causes 2 clashes") && !run.out.contains("[clash]"), qPrintable(run.out));
    }

    void groupsUnsatisfiableClassesUnderTheirCause()
    {
        QStringList clashes;
        for (const QJsonValue clash : checkIn("root-cause", "o.ttl --format json").json()["clashes"].toArray())
            clashes << lastPartOf(clash["objects"][0]) + '<' + lastPartOf(clash["causedBy"]);
        QCOMPARE(clashes.join(' '), "Coral< FanCoral<Coral Grazer<Coral");
        for (const QString format : {"text", "html"}) {
            const QString report = checkIn("root-cause", "o.ttl --format " + format).out;
            QVERIFY2(report.contains("Root cause: Coral") && !report.contains("contradicts itself"),
                     qPrintable(format));
        }
    }

    void everyReportNamesTheOwnTermsAndTheAxiomsOutsideDl()
    {
        for (const QString format : {"text", "json", "csv", "html", "shacl", "sarif", "junit"}) {
            const Run run = checkIn("profile-axioms-not-named", "o.ttl --pattern quality --format " + format);
            // A CSV file has only findings, so its notes go to standard error.
            const QString said = format == "csv" ? run.err : run.out;
            QVERIFY2(said.contains("Hand SubClassOf part max 5") && said.contains("needs a simple property"),
                     qPrintable(format));
            QVERIFY2(said.contains(format == "json" ? R"("own": {"namespaces": ["http://example.org/o#"])"
                                                    : "own terms, in http://example.org/o#"),
                     qPrintable(format));
        }
    }

    void reportsWithoutTablesNameTheWorstBranches()
    {
        for (const QString format : {"csv", "shacl", "sarif", "junit"}) {
            const Run run = checkIn("root-cause", "o.ttl --pattern quality --format " + format);
            QVERIFY2((run.out + run.err)
                         .contains("0% of own terms have no violation. The branches with the most terms at fault are "
                                   "Animal (0% of 3)"),
                     qPrintable(format));
        }
    }

    void readsTheConventionsOfAWorkspace()
    {
        const Scratch scratch;
        scratch.copy({projectPath("resources/examples/bicycles.ttl")});
        const auto checkWith = [&](const QByteArray& conventions) {
            return runCli(
                {"check",
                 scratch.write(
                     "w.ontogauge",
                     R"({"format": 1, "files": [{"path": "bicycles.ttl"}], "patterns": ["quality"], "conventions": )" +
                         conventions + '}')});
        };
        QVERIFY(checkWith(R"({"own": ["schema:"]})").out.contains("2 own terms, in https://schema.org/"));
        QVERIFY(checkWith(R"({"severities": {"urn:ontogauge:QualityLabel": "error"}})")
                    .out.contains("error: Every term has a label"));
        const Run wrong = checkWith(R"({"severities": {"urn:ontogauge:QualityLabel": "fatal"}})");
        QVERIFY2(wrong.status == 2 && wrong.err.contains("w.ontogauge"), qPrintable(wrong.err));
    }
};

QTEST_GUILESS_MAIN(ReviewFaultsTest)
#include "review_faults_test.moc"
