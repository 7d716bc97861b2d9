// What a build server needs: logs that survive, reports within GitHub's and GitLab's rules, and renewable baselines.

#include <QtTest>

#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray needsName = ":HasName a sh:PropertyShape ; sh:targetClass :Person ; sh:path :name ; sh:minCount 1 ; "
                             "rdfs:comment 'For post.' .\n";

struct Build : Scratch {
    explicit Build(const QByteArray& turtle) { write("a.ttl", prefixes() + turtle); }

    [[nodiscard]] Run check(const QString& arguments) const
    {
        return runCli(QStringList{"check"} + arguments.split(' '), path(""));
    }
};

QByteArray persons(int count)
{
    QByteArray turtle;
    for (int i = 0; i < count; ++i)
        turtle += "<urn:p" + QByteArray::number(i) + "> a :Person .\n";
    return turtle;
}

QStringList fingerprintsIn(const QJsonObject& sarif)
{
    QStringList found;
    for (const QJsonValue result : sarif["runs"][0]["results"].toArray())
        found << result["partialFingerprints"]["primaryLocationLineHash"].toString();
    return found;
}

/// Each case as "classname|name|the content of its outcome", which is all that GitLab tells of it.
QStringList casesIn(const QString& junit)
{
    QStringList cases;
    QXmlStreamReader xml(junit);
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement || xml.name() != u"testcase")
            continue;
        const QString key = QString("%1|%2|").arg(xml.attributes().value("classname"), xml.attributes().value("name"));
        cases << key + xml.readElementText(QXmlStreamReader::IncludeChildElements).trimmed();
    }
    return xml.hasError() ? QStringList() : cases;
}

} // namespace

class BuildServersTest : public QObject {
    Q_OBJECT

private slots:
    void outputContinuesALog_data()
    {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QByteArray>("said");
        const auto row = [](const char* command, const char* said) {
            QTest::newRow(command) << command << QByteArray(said);
        };
        for (const char* path :
             {"/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", "/proc/thread-self/fd/1", "links/second", "log",
              "/dev/stderr 2>&1 >/dev/null", "/dev/fd/5 5>&1 >/dev/null", "pipe & cat pipe; wait"})
            row(QByteArray("check a.ttl --fail-on never --output ") + path, "1 violation");
        row("convert a.ttl --output /dev/stdout", "<http://example.org/ann>");
        row("infer a.ttl --output /dev/stdout", "<http://example.org/ann>");
        row("explain a.ttl --focus ann --fail-on never --output /dev/stdout", "violates");
        row("sparql a.ttl --output /dev/stdout", "SELECT");
        row("export a.ttl --output /dev/stdout", "minCount");
        row("questions a.ttl --output /dev/stdout", "question");
        row("answers sheet.csv a.ttl --output /dev/stdout", "Annie");
    }

    void outputContinuesALog()
    {
        QFETCH(const QString, command);
        QFETCH(const QByteArray, said);
        const Build build(needsName + ":ann a :Person . :name rdfs:range xsd:string .");
        const QString setUp = "mkdir links; ln -s /dev/stdout first; ln -s ../first links/second; mkfifo pipe; "
                              "ontogauge-cli questions a.ttl | tr -d '\\r' | sed '2s/$/Annie/' > sheet.csv; ";
        QCOMPARE(runInShell(setUp, build.path("")).status, 0);
        const QString step = "ontogauge-cli " + command + "; echo later; }";
        for (const QString& line :
             {"echo earlier > log; { " + step + " >> log", "{ echo earlier; " + step + " > log"}) {
            const Run run = runInShell(line, build.path(""));
            const QByteArray log = readFile(build.path("log"));
            QVERIFY2(run.status == 0 && log.startsWith("earlier\n") && log.endsWith("\nlater\n") && log.contains(said),
                     run.out.toUtf8() + log);
        }
    }

    void outputAppendsToTheLogOfAnotherProcess()
    {
        const Build build(needsName + ":ann a :Person .");
        const Run run = runInShell("echo earlier > log; exec 7>> log; "
                                   "ontogauge-cli infer a.ttl --output /proc/$$/fd/7; echo later >&7; cat log",
                                   build.path(""));
        QVERIFY2(run.out.startsWith("earlier\n<") && run.out.endsWith(" .\nlater\n"), qPrintable(run.out));
    }

    void outputRefusesADescriptorThatWasNotGiven()
    {
        const Build build(needsName + ":ann a :Person .");
        QCOMPARE(runInShell("ontogauge-cli check a.ttl --output /dev/fd/3 3>&-", build.path("")).status, 2);
    }

    void sarifKeepsTheMostUrgentThatGitHubTakes()
    {
        Build build(needsName + persons(25'001));
        QCOMPARE(build.check("a.ttl --output base.json").status, 1);
        build.write("b.ttl", prefixes() + "<urn:z> a :Person .");
        const Run run = build.check("a.ttl b.ttl --baseline base.json --format sarif");
        const QJsonValue sarif = run.json()["runs"][0];
        const QJsonArray results = sarif["results"].toArray();
        QCOMPARE(results.size(), 25'000);
        QCOMPARE(results.last()["properties"]["focus"], "urn:z");
        QVERIFY(run.err.contains("002 are left out"));
        QVERIFY(sarif["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"].toString().contains(
            "left out"));
    }

    void sarifHasWhatGitHubRequires()
    {
        const QByteArray data = ":ann a :Person . [] a :Person . [] a :Person .\n";
        const Build build(needsName + data + ":HasName rdfs:label '" + QByteArray("{é").repeated(2000) + "' .");
        QVERIFY(QFile::link("a.ttl", build.path("link.ttl")));
        const QJsonObject report = build.check("link.ttl --format sarif").json();
        const QJsonValue rule = report["runs"][0]["tool"]["driver"]["rules"][0];
        QVERIFY(rule["help"]["text"].toString().startsWith("For post.\n\nEvery Person"));
        const QString title = rule["shortDescription"]["text"].toString();
        QVERIFY(title.size() <= 1024 && title.startsWith("{{é") && title.endsWith("…"));
        QCOMPARE(report["runs"][0]["results"][0]["locations"][0]["physicalLocation"]["artifactLocation"]["uri"],
                 "a.ttl");

        QStringList fingerprints = fingerprintsIn(report);
        QCOMPARE(fingerprints.removeDuplicates(), 0);
        QCOMPARE(fingerprints.filter(QRegularExpression("^[0-9a-f]+:[12]$")).size(), 3);
        QCOMPARE(fingerprintsIn(Build("\n\n" + data + needsName).check("a.ttl --format sarif").json()), fingerprints);
        QVERIFY(fingerprintsIn(build.check("a.ttl --format sarif --summary").json()).at(0).endsWith(":1"));
    }

    void junitNamesEachCaseOnce()
    {
        const Build build(":Shape a sh:NodeShape ; sh:targetClass :Person ; sh:property "
                          "[ sh:path :age ; sh:datatype xsd:integer ], [ sh:path :age ; sh:maxInclusive 150 ] . "
                          ":ann a :Person ; :age 'old' . [] a :Person ; :age 'old' . [] a :Person ; :age 'old' .");
        for (const auto& [option, count] : {std::pair("", 7), std::pair(" --summary", 3)}) {
            QSet<QString> keys;
            for (const QString& test : casesIn(build.check(QString("a.ttl --format junit") + option).out))
                keys << test.section('|', 0, 1);
            QCOMPARE(keys.size(), count);
        }
    }

    void junitGivesReasonsAsContent()
    {
        const Build build(needsName + ":ann a :Person . :HasName sh:severity sh:Info .");
        QCOMPARE(
            casesIn(build.check("a.ttl --format junit").out).at(0),
            "HasName|http://example.org/ann|a.ttl:2: Below the severity that fails a run. ann has no stated name.");
        QCOMPARE(casesIn(build.check("a.ttl --format junit --summary --fail-on info").out).at(0),
                 "HasName|HasName|a.ttl:1: 1 violation");
    }

    void junitStaysUnderGitLabsLimit()
    {
        const Build build(needsName + persons(4000) + ":HasName sh:message '" + QByteArray(5000, 'x') + "' .");
        const Run run = build.check("a.ttl --format junit");
        QVERIFY(run.out.size() < 30'000'000 && run.err.contains("only counted"));
        const QStringList cases = casesIn(run.out).filter("HasName|");
        QCOMPARE(cases.last(), QString("HasName|HasName|a.ttl:1: %1 violations").arg(4000 - (cases.size() - 1)));
    }

    void aBaselineIsRenewedInPlace_data()
    {
        QTest::addColumn<QString>("input");
        QTest::newRow("workspace") << "w.ontogauge";
        QTest::newRow("option") << "a.ttl --baseline base.json";
    }

    void aBaselineIsRenewedInPlace()
    {
        QFETCH(const QString, input);
        const Build build(needsName + ":ann a :Person .");
        build.write("w.ontogauge", "{\"format\": 1, \"files\": [{\"path\": \"a.ttl\"}], \"baseline\": \"base.json\"}");
        const QString renew = input + " --output ./base.json";
        QCOMPARE(build.check(input).status, 2);
        QCOMPARE(build.check(renew + " --fail-on never").status, 0);
        QCOMPARE(build.check(input).status, 0);

        build.write("a.ttl", prefixes() + needsName + ":bob a :Person .");
        const Run run = build.check(renew);
        QCOMPARE(run.status, 1);
        QVERIFY(run.err.contains("1 new, 0 fixed, 1 gone"));
        const QByteArray plain = build.check("a.ttl --format json").out.toUtf8();
        QCOMPARE(readFile(build.path("base.json")), plain);
        QCOMPARE(build.check(renew).status, 0);

        for (const char* unfit : {" --summary", " --format html"}) {
            QCOMPARE(build.check(renew + unfit).status, 2);
            QCOMPARE(readFile(build.path("base.json")), plain);
        }
        build.write("base.json", "<<<<<<< HEAD");
        QVERIFY(build.check(renew).err.contains("replaced without a comparison"));
        QCOMPARE(readFile(build.path("base.json")), plain);
    }

    void anInputIsNoBaselineToRenew()
    {
        const Build build(needsName + ":ann a :Person .");
        QCOMPARE(build.check("a.ttl --baseline a.ttl --output a.ttl --format json").status, 2);
        QVERIFY(readFile(build.path("a.ttl")).startsWith("@prefix"));
    }
};

QTEST_GUILESS_MAIN(BuildServersTest)
#include "build_servers_test.moc"
