#include <QtTest>

#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"

using namespace ontogauge::testing;

namespace {

Run inExamples(const QString& line)
{
    return runCli(QProcess::splitCommand(line), projectPath("resources/examples"));
}

} // namespace

class CommandLineTest : public QObject {
    Q_OBJECT

private slots:
    void exitsAsDocumented_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("said");
        const auto row = [](const char* line, int status, const char* said) {
            QTest::newRow(line) << line << status << said;
        };
        row("--version", 0, "Ontogauge ");
        row("--help", 0, "explain FILE...");
        row("check --help", 0, "--min-completeness");
        row("check family.ttl", 1, "family.ttl:16: [inferred-only] Tom has no stated parent");
        row("check family.ttl --as descriptive", 0, "100% of individuals");
        row("check family.ttl --as descriptive --reasoner none", 1, "[unmet]");
        row("check family.ttl --fail-on never", 0, "1 violation");
        row("check family.ttl --fail-on never --min-completeness 0.5", 0, "50%");
        row("check family.ttl --fail-on never --min-completeness 0.51", 1, "below the minimum");
        row("check museum.ttl", 0, "no constraints");
        row("check museum.ttl --min-completeness 0", 1, "Nothing was checked");
        row("check museum.ttl --pattern restrictions", 1, "inferred-only");
        row("check museum.ttl museum-constraints.ttl --class Artist", 0, "6 violations");
        row("check museum.ttl museum-constraints.ttl --class Artist --fail-on warning", 0, "6 violations");
        row("check museum.ttl museum-constraints.ttl --class Artist --fail-on info", 1, "6 violations");
        row("check museum.ttl museum-constraints.ttl --language fr", 1, "œuvre");
        row("chek family.ttl", 2, "Did you mean check?");
        row("check", 2, "file");
        row("check nowhere.ttl", 2, "nowhere.ttl");
        row("check family.ttl -o out.txt", 2, "There is no option -o.");
        row("check family.ttl --o=out.txt", 2, "There is no option --o.");
        row("check family.ttl --formt json", 2, "Did you mean --format?");
        row("check family.ttl --format yaml", 2, "not “yaml”");
        row("check family.ttl --min-completeness 90", 2, "from 0 to 1");
        row("check family.ttl --class Persn", 2, "Person");
        row("check family.ttl --pattern nonesuch", 2, "subclass-partition");
        row("check family.ttl --open-world", 2, "--reasoner dl");
        row("check family.ttl --output no/such/folder.json", 2, "no/such/folder.json");
        row("check family.ttl --baseline nowhere.json", 2, "nowhere.json");
        row("check family.ttl --baseline family.ttl", 2, "not JSON");
        row("check family.ttl --import urn:x", 2, "IRI=FILE");
        row("convert family.ttl --context urn:x=gone.json", 2, "URL=FILE");
        row("check family.ttl --import urn:x?v=1=museum.ttl --skip-imported", 1, "1 violation");
        row("explain family.ttl", 2, "--focus");
        row("explain family.ttl --focus Tim", 2, "Tom");
        row("explain family.ttl --focus Ann", 0, "Ann has Tom as parent. [family.ttl:15]");
        row("explain family.ttl --focus Tom", 1, "Every Person has a parent that is a Person. [family.ttl:7]");
    }

    void exitsAsDocumented()
    {
        QFETCH(QString, line);
        QFETCH(int, status);
        QFETCH(QString, said);
        const Run run = inExamples(line);
        QVERIFY2((run.out + run.err).contains(said), qPrintable(run.out + run.err));
        QCOMPARE(run.status, status);
        QCOMPARE(run.out.isEmpty(), status == 2);
    }

    void writesEveryKeyOfTheJsonReport()
    {
        const QJsonObject report = inExamples("check family.ttl --format json").json();
        const QJsonObject wanted =
            QJsonDocument::fromJson(readFile(projectPath("tests/app/family-report.json"))).object();
        QCOMPARE(wanted.size(), 12);
        for (const QString& key : wanted.keys()) {
            const QJsonObject first = wanted[key][0].toObject();
            if (first.isEmpty())
                QCOMPARE(report[key], wanted[key]);
            for (const QString& inner : first.keys())
                QCOMPARE(report[key][0][inner], first[inner]);
        }
    }

    void givesTheSameBytesEachTime()
    {
        for (const QString format : {"text", "json", "csv"})
            QCOMPARE(inExamples("check museum.ttl museum-constraints.ttl --format " + format).out,
                     inExamples("check museum-constraints.ttl museum.ttl --format " + format).out);
    }

    void takesTheFormatFromTheOutputsName()
    {
        Scratch scratch;
        const QString path = scratch.path("the report.JSON");
        const Run run = runCli({"check", projectPath("resources/examples/family.ttl"), "--output", path});
        QCOMPARE(run.out, "");
        QCOMPARE(QJsonDocument::fromJson(readFile(path))["violations"].toArray().size(), 1);
    }

    void neverWritesOverAnInput()
    {
        Scratch scratch;
        const QByteArray text = readFile(projectPath("resources/examples/family.ttl"));
        const QString path = scratch.write("family.txt", text);
        QCOMPARE(runCli({"check", path, "--output", scratch.path("./family.txt")}).status, 2);
        QCOMPARE(readFile(path), text);
    }

    void keepsLabelsAsText()
    {
        Scratch scratch;
        const QString path = scratch.write("a.ttl", prefixes() + ":a a :A ; rdfs:label '=1+1, \"so\"\\u001B[2J' . "
                                                                 ":A cstr:conclusion_class owl:Nothing .");
        QVERIFY(runCli({"check", path, "--format", "csv"}).out.contains(",\"'=1+1, \"\"so\"\" [2J\","));
        const QString text = runCli({"check", path}).out;
        QVERIFY(text.contains("=1+1") && !text.contains('\x1b'));
    }

    void showsWhereAFileIsBad()
    {
        Scratch scratch;
        scratch.write("bad.ttl", "@prefix : <http://example.org/> .\n:a :b :c .\n:a :b nope:c .\n");
        const Run run = runCli({"check", "bad.ttl"}, scratch.path(""));
        QCOMPARE(run.status, 2);
        QVERIFY2(run.err.startsWith("bad.ttl:3:7: ") && run.err.contains(":a :b nope:c ."), qPrintable(run.err));
    }

    void convertsBothWays()
    {
        Scratch scratch;
        const QString turtle = scratch.write("again.ttl", inExamples("convert museum.ttl --to turtle").out.toUtf8());
        const QString triples = inExamples("convert museum.ttl").out;
        QVERIFY(triples.count('\n') > 1000);
        QCOMPARE(runCli({"convert", turtle}).out.count('\n'), triples.count('\n'));
        QCOMPARE(runCli({"infer", turtle}).out, inExamples("infer museum.ttl").out);
        QCOMPARE(inExamples("convert museum.ttl --from ntriples").status, 2);
    }

    void infersTypesRelationsAndLinks()
    {
        Scratch scratch;
        const QString path = scratch.write("a.ttl", prefixes() + ":A rdfs:subClassOf :B . :B rdfs:subClassOf :C . "
                                                                 ":p owl:inverseOf :q . :a a :A ; :p :b .");
        const QString said = runCli({"infer", path}).out.remove(QRegularExpression("<[^>]*[#/]|>| \\."));
        QCOMPARE(said.trimmed().split('\n'), QStringList({"A subClassOf B", "A subClassOf C", "B subClassOf C", "a p b",
                                                          "a type A", "a type B", "a type C", "b q a"}));
    }

    void theWindowSaysWhenThereIsNoDisplay()
    {
        const Run run = runProgram("ontogauge", {});
        QCOMPARE(run.status, 2);
        QVERIFY(run.err.contains("no display"));
        QVERIFY(runProgram("ontogauge", {"--help"}).out.contains("--reasoner"));
    }
};

QTEST_GUILESS_MAIN(CommandLineTest)
#include "command_line_test.moc"
