// Query checks and competency questions, as `ontogauge-cli check` runs and reports them.

#include <QtTest>

#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"

using namespace ontogauge::testing;

namespace {

const QByteArray kennel = prefixes() + "@prefix og: <urn:ontogauge:> .\n"
                                       ":Dog rdfs:subClassOf :Pet , [ owl:onProperty :eats ; owl:hasValue :meat ] .\n"
                                       ":rex a :Dog ; rdfs:label 'Rex' ; :age 30 , 31 ; :eats :meat .\n"
                                       ":fido a :Dog ; :age 3 .\n"
                                       ":tom a :Pet ; :age 40 .\n";
const QByteArray tooOld = "SELECT ?entity ?age { ?entity :age ?age FILTER(?age > 25) }";
const QByteArray unfed = "SELECT ?this { ?this a :Dog FILTER NOT EXISTS { ?this :eats [] } }";

struct Kennel : Scratch {
    explicit Kennel(const QByteArray& more = {}) { write("kennel.ttl", kennel + more); }

    [[nodiscard]] Run run(const QString& arguments) const { return runCli(arguments.split(' '), path({})); }
    [[nodiscard]] QJsonObject report(const QString& arguments = {}) const
    {
        return run(("check kennel.ttl --format json " + arguments).trimmed()).json();
    }
    [[nodiscard]] QJsonObject reportOfQuery(const QByteArray& query, const QString& options = {}) const
    {
        write("q.rq", query);
        return report("q.rq " + options);
    }
};

/// One key of each entry of a list in a report, with the example's namespace left out.
QString column(const QJsonObject& report, const char* list, const char* key)
{
    QStringList cells;
    for (const QJsonValue entry : report[list].toArray())
        cells << (entry[key].isArray() ? entry[key].toVariant().toStringList().join('+')
                                       : entry[key].toVariant().toString());
    return cells.join(" | ").remove("http://example.org/");
}

QByteArray question(const QByteArray& rest)
{
    return ":Q a og:CompetencyQuestion ; rdfs:label 'Which?' " + rest + " .";
}

} // namespace

class QueryChecksTest : public QObject {
    Q_OBJECT

private slots:
    void eachFocusIsOneViolationWithItsRows()
    {
        const QJsonObject report = Kennel().reportOfQuery(tooOld);
        QCOMPARE(column(report, "violations", "focus"), "rex | tom");
        QCOMPARE(column(report, "violations", "line"), "3 | 5");
        QCOMPARE(column(report, "violations", "message"),
                 "Rex violates “q”: age = 30; age = 31. | tom violates “q”: age = 40.");
        QCOMPARE(report["violations"][0]["rows"].toArray().size(), 2);
        QCOMPARE(column(report, "constraints", "id"), "urn:ontogauge:query:q");
        QCOMPARE(column(report, "constraints", "state"), "failed");
        QCOMPARE(column(report, "constraints", "rows"), "3");
        QCOMPARE(column(report, "constraints", "checked"), "0");
        QVERIFY(report["completeness"]["checks"].isNull());
        QCOMPARE(report["statements"], Kennel().report()["statements"]);
    }

    void findsTheFocus_data()
    {
        QTest::addColumn<QByteArray>("query");
        QTest::addColumn<QString>("foci"); // A regular expression.
        const auto row = [](const char* query, const char* foci) { QTest::newRow(query) << QByteArray(query) << foci; };
        row("SELECT ?entity ?this { ?entity :eats ?this }", "meat");
        row("SELECT ?x ?entity { ?x :eats ?entity }", "meat");
        row("SELECT ?n ?x { ?x rdfs:label ?n }", "rex");
        row("SELECT ?x { BIND(:elsewhere AS ?x) }", "elsewhere");
        row("SELECT ?error { VALUES ?error { 'a' 'b' } }", R"(urn:ontogauge:row:\w+ \| urn:ontogauge:row:\w+)");
        row("ASK { :rex a :Dog }", R"(urn:ontogauge:row:\w+)");
        row("ASK { :tom a :Dog }", "");
        row("CONSTRUCT { [] sh:focusNode ?x ; sh:resultMessage 'Old.' } { ?x :age 40 }", "tom");
        // The statements that store a query file are not among those that it is asked about.
        row("SELECT ?n { [] rdfs:label ?n FILTER(?n != 'Rex') }", "");
    }

    void findsTheFocus()
    {
        QFETCH(const QByteArray, query);
        QFETCH(const QString, foci);
        const QString found = column(Kennel().reportOfQuery(query), "violations", "focus");
        QVERIFY2(found.contains(QRegularExpression(QRegularExpression::anchoredPattern(foci))), qPrintable(found));
    }

    void runsOverTheChosenView()
    {
        const Kennel files;
        const auto foci = [&](const QByteArray& query, const char* options) {
            return column(files.reportOfQuery(query, options), "violations", "focus");
        };
        const QByteArray pets = "SELECT ?this { ?this a :Pet }";
        QCOMPARE(foci(pets, ""), "tom");
        QCOMPARE(foci(pets, "--over stated"), "fido | rex | tom");
        QCOMPARE(foci(unfed, "--as prescriptive"), "fido");
        QCOMPARE(foci(unfed, "--as descriptive"), "");
        QCOMPARE(foci(unfed, "--as descriptive --over asserted"), "fido");
        QCOMPARE(foci("# Over: inferred\n" + unfed, ""), "");
    }

    void readsTheOpeningComments()
    {
        const Kennel files;
        const QJsonObject own = files.reportOfQuery(
            "# Title:\u00A0No pet is too old\n# Severity: warning\n# Message: {?entity} is {?age}.\n" + tooOld);
        QCOMPARE(column(own, "constraints", "label"), "No pet is too old");
        QCOMPARE(column(own, "constraints", "severity"), "warning");
        QCOMPARE(column(own, "violations", "message"), "Rex is 30. Rex is 31. | tom is 40.");
        QCOMPARE(files.run("check kennel.ttl q.rq").status, 0);
        QCOMPARE(files.run("check kennel.ttl q.rq --fail-on warning").status, 1);
        QCOMPARE(
            column(files.reportOfQuery("# # Old Pet\n#\n# **Problem:** Too old.\n" + tooOld), "constraints", "label"),
            "Old Pet");
        const QJsonObject marked = files.reportOfQuery("SELECT ?error { BIND('WARN: Mind this.' AS ?error) }");
        QCOMPARE(column(marked, "constraints", "severity"), "warning");
        QCOMPARE(column(marked, "violations", "message"), "Mind this.");
        QVERIFY(column(files.reportOfQuery("# Severity: grave\n" + tooOld), "diagnostics", "message")
                    .contains("“grave” is not a severity"));
    }

    void readsFoldersProfilesAndWorkspaces()
    {
        const Kennel files;
        QVERIFY(QDir(files.path({})).mkpath("checks/more"));
        files.write("checks/old.rq", tooOld);
        files.write("checks/more/unfed.sparql", unfed);
        files.write("checks/notes.txt", "Not a query.");
        QCOMPARE(column(files.report("--verify checks"), "constraints", "violations").split(" | ").size(), 2);
        QCOMPARE(column(files.report("--verify checks --verify checks/old.rq"), "violations", "focus").count('|'), 2);

        files.write("profile.txt", "INFO\tchecks/old.rq\r\nWARN\tunfed\r\nERROR\tnot_here\r\n");
        const QJsonObject profiled = files.report("--verify checks/more --verify-profile profile.txt");
        QStringList severities = column(profiled, "constraints", "severity").split(" | ");
        severities.sort();
        QCOMPARE(severities, (QStringList{"info", "warning"}));
        QCOMPARE(column(profiled, "notChecked", "line"), "3");
        files.write("profile.txt", "WARN\tchecks/old.rq\nLOUD\tchecks/old.rq\n");
        QVERIFY(files.run("check kennel.ttl --verify-profile profile.txt").err.contains("profile.txt:2:1: error"));

        files.write("w.ontogauge", R"({"format": 1, "files": [{"path": "kennel.ttl"}], "verify": ["checks/more"],)"
                                   R"( "options": {"over": "inferred"}})");
        QCOMPARE(column(files.run("check w.ontogauge --format json").json(), "constraints", "state"), "passed");
        QCOMPARE(files.run("check w.ontogauge --over asserted").status, 1);
    }

    void neverPassesForWantOfRows_data()
    {
        QTest::addColumn<QByteArray>("query");
        QTest::addColumn<QString>("said");
        const auto row = [](const char* query, const char* said) { QTest::newRow(query) << QByteArray(query) << said; };
        row("SELECT ?x { ?x :age ?n FILTER :unknown(?n) }", "unknown");
        row("SELECT ?x { ?x :age ?n FILTER REGEX(STR(?x), <HYGIENE_TESTS_FILTER_PARAMETER>) }", "placeholder");
        row("SELECT ?x { ?x :age ?n FILTER REGEX(STR(?x), '<HYGIENE_TESTS_FILTER_PARAMETER>') }", "placeholder");
        row("SELECT ?x { ?x :age ?n FILTER REGEX(STR(?x), :rex) }", "must be a string");
        row("SELECT ?x { GRAPH ?g { ?x :age ?n } }", "named graphs");
    }

    void neverPassesForWantOfRows()
    {
        QFETCH(const QByteArray, query);
        QFETCH(const QString, said);
        const Kennel files;
        const QJsonObject report = files.reportOfQuery(query);
        QCOMPARE(column(report, "constraints", "state"), "not-checked");
        QVERIFY2(column(report, "notChecked", "message").contains(said),
                 qPrintable(column(report, "notChecked", "message")));
        QCOMPARE(files.run("check kennel.ttl q.rq --strict").status, 2);
    }

    void aBadQueryOrALimitStopsTheRun()
    {
        const Kennel files;
        files.write("q.rq", "# Title: Broken\nSELECT ?x {\n  ?x :age }");
        const Run broken = files.run("check kennel.ttl q.rq");
        QVERIFY2(broken.err.contains("q.rq:3:11: error"), qPrintable(broken.err));
        QCOMPARE(broken.status, 2);
        files.write("q.rq", "SELECT * { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?n ?o }");
        const Run large = files.run("check kennel.ttl q.rq --memory-limit 1");
        QVERIFY2(large.err.contains("memory limit"), qPrintable(large.err));
        QCOMPARE(large.status, 2);
    }

    void violationsCanBeWaived()
    {
        const Kennel files;
        const QByteArray query = "SELECT ?x ?error { { ?x :age 40 } UNION { BIND('Odd.' AS ?error) } }";
        QByteArray waivers = prefixes() + "@prefix og: <urn:ontogauge:> .\n";
        for (const QJsonValue violation : files.reportOfQuery(query).value("violations").toArray())
            waivers += "[] a og:Answer ; og:constraint <urn:ontogauge:query:q> ; og:focus <" +
                       violation["focus"].toString().toUtf8() + "> ; og:outcome og:Waived ; og:said 'Known.' .\n";
        files.write("waivers.ttl", waivers);
        const QJsonObject report = files.report("q.rq waivers.ttl");
        QCOMPARE(column(report, "waived", "reason"), "Known. | Known.");
        QCOMPARE(column(report, "constraints", "state"), "passed");
        QCOMPARE(report["conforms"], true);
    }

    void aBaselineKnowsRowsByTheirContent()
    {
        const Kennel files;
        files.write("q.rq", "SELECT (CONCAT('Aged ', STR(?n)) AS ?error) { [] :age ?n FILTER(?n > 25) }");
        QCOMPARE(files.run("check kennel.ttl q.rq --output before.json").status, 1);
        QCOMPARE(files.run("check kennel.ttl q.rq --baseline before.json").status, 0);
        files.write("kennel.ttl", QByteArray(kennel).replace(":age 40", ":age 41"));
        const QJsonObject report = files.report("q.rq --baseline before.json");
        QCOMPARE(report["baseline"]["new"], 1);
        QCOMPARE(column(report, "fixed", "message"), "Aged 40");
    }

    void everyReportHasThem()
    {
        const Kennel files(question("; og:sparql 'SELECT ?x { ?x a :Cat }'"));
        files.write("q.rq",
                    "# Title: <b>Old</b>\nSELECT ?x ?error { { ?x :age 40 } UNION { BIND('=Odd' AS ?error) } }");
        for (const char* format : {"text", "csv", "html", "shacl", "sarif", "junit"}) {
            const Run run = files.run(QString("check kennel.ttl q.rq --format ") + format);
            QCOMPARE(run.status, 1);
            for (const char* part : {"tom violates", "=Odd", "has no answer"})
                QVERIFY2(run.out.contains(part), qPrintable(format + (": " + QString(part))));
        }
        QVERIFY(!files.run("check kennel.ttl q.rq --format html").out.contains("<b>Old"));
        QCOMPARE(files.run("check kennel.ttl q.rq --output report.pdf").status, 1);
        QVERIFY(readFile(files.path("report.pdf")).startsWith("%PDF"));
        const Run explained = files.run("explain kennel.ttl q.rq --focus tom");
        QVERIFY2(explained.out.contains("<b>Old</b>"), qPrintable(explained.out));
        QCOMPARE(explained.status, 1);
        QVERIFY(files.run("check kennel.ttl q.rq --output q.rq").err.contains("one of the input files"));
    }

    void answersQuestions_data()
    {
        QTest::addColumn<QByteArray>("rest");
        QTest::addColumn<QString>("outcome"); // The state, and then what is missing and what is unexpected.
        const auto row = [](const QByteArray& rest, const char* outcome) { QTest::newRow(rest) << rest << outcome; };
        const QByteArray dogs = "; og:sparql 'SELECT ?x { ?x a :Dog }' ";
        row("", "open,,");
        row(dogs, "passed,,");
        row("; og:sparql 'ASK { :tom a :Dog }'", "failed,,");
        row(dogs + "; og:returns og:Nothing", "failed,,fido+rex");
        row(dogs + "; og:returnsAtLeast :rex", "passed,,");
        row(dogs + "; og:returnsAtLeast :rex , :tom , :nobody", "failed,nobody+tom,");
        row(dogs + "; og:returnsExactly :rex , :tom", "failed,tom,fido");
        row("; og:sparql 'SELECT ?x { ?x :eats :meat }' ; og:over og:Inferred ; og:returnsExactly :rex , :fido",
            "passed,,");
        row("; og:expression 'eats value meat' ; og:returnsExactly :rex , :fido", "passed,,");
        row("; og:expression 'eats value meat' ; og:get og:Subclasses ; og:returnsExactly :Pet", "failed,Pet,Dog");
    }

    void answersQuestions()
    {
        QFETCH(const QByteArray, rest);
        QFETCH(const QString, outcome);
        const QJsonObject report = Kennel(question(rest)).report();
        QCOMPARE(column(report, "constraints", "state") + ',' + column(report, "violations", "missing") + ',' +
                     column(report, "violations", "unexpected"),
                 outcome);
        QCOMPARE(report["conforms"], !outcome.startsWith("failed"));
        QVERIFY(report["completeness"]["checks"].isNull());
        QCOMPARE(report["individuals"], Kennel().report()["individuals"]);
    }

    void refusesAnIllFormedQuestion_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        QTest::addColumn<QString>("said");
        const auto row = [](const QByteArray& turtle, const char* said) { QTest::newRow(said) << turtle << said; };
        row(question("; og:sparkl 'ASK {}'"), "Did you mean og:sparql?");
        row(question("; og:sparql 'ASK {}' ; og:expression 'Dog'"), "Keep one");
        row(question("; og:sparql 'ASK {}' ; og:returnsExactly :rex"), "needs a SELECT");
        row(question("; og:sparql 'DESCRIBE :rex'"), "DESCRIBE");
        row(question("; og:expression 'Dog and Catt'"), "cannot be answered");
        row(":Q og:sparql 'ASK {}' .", "needs the type");
        row(":Q a og:QueryCheck .", "needs an og:sparql");
    }

    void refusesAnIllFormedQuestion()
    {
        QFETCH(const QByteArray, turtle);
        QFETCH(const QString, said);
        const Run run = Kennel(turtle).run("check kennel.ttl");
        QVERIFY2(run.err.contains("kennel.ttl:6") && run.err.contains(said), qPrintable(run.err));
        QCOMPARE(run.status, 2);
    }
};

QTEST_GUILESS_MAIN(QueryChecksTest)
#include "query_checks_test.moc"
