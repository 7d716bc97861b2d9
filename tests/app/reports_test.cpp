// Each report format, read back by a parser, with labels that try to be markup.

#include <QtTest>

#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray shelter =
    prefixes() +
    ":Age a cstr:Prescriptive_constraint ; rdfs:label '</title><i>Age</i> & more' ; cstr:condition_class :Pet ;\n"
    "    cstr:conclusion_class [ owl:onProperty :age ; owl:minCardinality 1 ] .\n"
    ":Food a cstr:Descriptive_constraint ; sh:severity sh:Warning ; cstr:condition_class :Pet ;\n"
    "    cstr:conclusion_class [ owl:onProperty :eats ; owl:allValuesFrom :Meal ] .\n"
    ":Meal a owl:Class . :Cat owl:disjointWith :Dog . :Pet rdfs:label '<b>pet</b>' .\n"
    ":al a :Pet ; rdfs:label '=Zoë \"</script><script>x()</script> {0} [a](b) ]]> \\uFFFF' ; :eats :shoe, :sock .\n"
    ":bo a :Pet . :cy a :Pet ; :age 2 . :rex a :Cat, :Dog .\n"
    "[] a <urn:ontogauge:Answer> ; <urn:ontogauge:outcome> <urn:ontogauge:Waived> ; <urn:ontogauge:focus> :bo ;\n"
    "    <urn:ontogauge:constraint> :Age ; <urn:ontogauge:said> 'A <u>stray</u>' .\n";

struct Shelter : Scratch {
    explicit Shelter(const QByteArray& turtle = shelter) { write("the pets.ttl", turtle); }

    QByteArray report(const QString& name, const QStringList& options = {})
    {
        run = runCli(QStringList{"check", "the pets.ttl", "--output", name} + options, path(""));
        return readFile(path(name));
    }

    Run run;
};

/// The findings that an HTML report holds deflated, a line each.
QByteArrayList packedLines(const QByteArray& html, const QString& kind)
{
    QByteArray text;
    for (const QRegularExpressionMatch& match :
         QRegularExpression("class=\"" + kind + "\">([^<]*)<").globalMatch(QString(html)))
        text += qUncompress(QByteArray("\0\x10\0\0", 4) + QByteArray::fromBase64(match.captured(1).toLatin1()));
    return text.isEmpty() ? QByteArrayList() : text.chopped(1).split('\n');
}

} // namespace

class ReportsTest : public QObject {
    Q_OBJECT

private slots:
    void eachFormatHasTheSameBytesEveryTime()
    {
        Shelter pets;
        for (const QString suffix : {"html", "pdf", "ttl", "sarif", "xml", "csv", "xlsx"}) {
            const QByteArray first = pets.report("a." + suffix);
            QCOMPARE(pets.run.err, "");
            QCOMPARE(pets.run.status, 1);
            QCOMPARE(pets.report("b." + suffix), first);
            QVERIFY(pets.report("c." + suffix, {"--summary"}).size() < first.size());
            QVERIFY(!first.contains("CreationDate"));
        }
    }

    void htmlKeepsLabelsAsText()
    {
        const QByteArray html = Shelter().report("r.html");
        for (const char* markup : {"<i>Age", "<b>pet", "<u>", "<script>x", "\xEF\xBF\xBF", " src=", " href=", "url("})
            QVERIFY2(!html.contains(markup), markup);
        QVERIFY(html.contains("&lt;/script&gt;&lt;script&gt;x()") && html.contains("<h3>Waived</h3>"));
        QCOMPARE(html.count("<details class=\"finding\">"), 4);
        QVERIFY(html.contains("Fails because") && html.contains("the pets.ttl:"));
        const qsizetype start = html.lastIndexOf("<script>") + 8;
        const QByteArray script = html.mid(start, html.lastIndexOf("</script>") - start);
        QVERIFY(html.contains("script-src 'sha256-" +
                              QCryptographicHash::hash(script, QCryptographicHash::Sha256).toBase64()));
    }

    void longReportsLoseNothing()
    {
        QByteArray many = shelter;
        for (int i = 0; i < 2100; ++i)
            many += ":p" + QByteArray::number(i) + " a :Pet .\n";
        Shelter pets(many);
        const QByteArray html = pets.report("r.html");
        const QByteArrayList rows = packedLines(html, "rows");
        QCOMPARE(html.count("<details class=\"finding\">") + rows.size(), 2104);
        QCOMPARE(packedLines(html, "index").size(), 2104);
        QVERIFY(std::ranges::all_of(rows, [](const QByteArray& row) { return row.contains("Fails because"); }));
        QVERIFY(pets.report("r.pdf").count("/Type /Page\n") > 20);
        QCOMPARE(QJsonDocument::fromJson(pets.report("r.json"))["violations"].toArray().size(), 2102);
        QCOMPARE(pets.report("r.csv").count("\r\n"), 2105);
    }

    void csvIsForSpreadsheets()
    {
        Shelter pets;
        const QByteArray csv = pets.report("r.csv");
        QVERIFY(csv.startsWith("\xEF\xBB\xBF"
                               "constraint,") &&
                csv.contains(",\"'=Zoë \"\"") && csv.contains(",waived,"));
        QVERIFY(runCli({"check", pets.path("the pets.ttl"), "--format", "csv"}).out.startsWith("constraint,"));
    }

    void shaclHasAResultForEachValue()
    {
        Shelter pets;
        pets.report("r.ttl");
        const QString triples = runCli({"convert", pets.path("r.ttl"), "--from", "turtle"}).out;
        QCOMPARE(triples.count("shacl#result>"), 4);
        QCOMPARE(triples.count("shacl#ValidationResult>"), 4);
        QCOMPARE(triples.count("shacl#Warning>"), 2);
        QCOMPARE(triples.count("<urn:ontogauge:waived>"), 1);
        QCOMPARE(triples.count("shacl#sourceConstraintComponent>"), 5);
        QVERIFY(triples.contains("shacl#conforms> \"false\"") &&
                triples.contains("shacl#value> <http://example.org/sock>"));
        QVERIFY(triples.contains("shacl#resultPath> <http://example.org/eats>"));
    }

    void sarifHasFileAndLine()
    {
        const QJsonDocument sarif = QJsonDocument::fromJson(Shelter().report("r.sarif"));
        QCOMPARE(sarif["version"], "2.1.0");
        const QJsonArray results = sarif["runs"][0]["results"].toArray();
        QCOMPARE(results.size(), 3);
        for (const QJsonValue result : results)
            QCOMPARE(sarif["runs"][0]["tool"]["driver"]["rules"][result["ruleIndex"].toInt()]["id"], result["ruleId"]);
        const QJsonValue place = results[1]["locations"][0]["physicalLocation"];
        QCOMPARE(place["artifactLocation"]["uri"], "the%20pets.ttl");
        QCOMPARE(place["region"]["startLine"].toInt(), prefixes().count('\n') + 6);
        QVERIFY(results[1]["message"]["text"].toString().contains("{{0}} \\[a\\](b)"));
        QCOMPARE(results[2]["level"], "warning");
        QCOMPARE(sarif["runs"][0]["properties"]["waived"][0]["suppressions"][0]["justification"], "A <u>stray</u>");
    }

    void junitFailsWhereTheRunDoes_data()
    {
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<QString>("counts");
        QTest::newRow("errors") << QStringList() << "4 2 2";
        QTest::newRow("warnings") << QStringList{"--fail-on", "warning"} << "4 3 1";
        QTest::newRow("summary") << QStringList{"--summary"} << "3 2 1";
        QTest::newRow("baseline") << QStringList{"--baseline", "base.json"} << "4 0 4";
    }

    void junitFailsWhereTheRunDoes()
    {
        QFETCH(const QStringList, options);
        Shelter pets;
        pets.report("base.json");
        QXmlStreamReader xml(pets.report("r.xml", options));
        QVERIFY(xml.readNextStartElement());
        const QXmlStreamAttributes totals = xml.attributes();
        QTEST(QString("%1 %2 %3").arg(totals.value("tests"), totals.value("failures"), totals.value("skipped")),
              "counts");
        QMap<QString, int> seen;
        while (!xml.atEnd())
            if (xml.readNext() == QXmlStreamReader::StartElement)
                ++seen[xml.name().toString()];
        QVERIFY2(!xml.hasError(), qPrintable(xml.errorString()));
        QTEST(QString("%1 %2 %3").arg(seen["testcase"]).arg(seen["failure"]).arg(seen["skipped"]), "counts");
        QCOMPARE(pets.run.status, seen["failure"] == 0 ? 0 : 1);
    }

    void showsWhatIsNewAndFixed()
    {
        Shelter pets;
        pets.report("base.json");
        pets.write("the pets.ttl", shelter + ":al :age 1 . :di a :Pet . :ed a :Pet .");
        const QStringList options{"--baseline", "base.json"};
        const QJsonDocument json = QJsonDocument::fromJson(pets.report("r.json", options));
        QCOMPARE(pets.run.status, 1);
        QCOMPARE(json["baseline"]["new"], 2);
        QCOMPARE(json["violations"][0]["new"], true);
        QCOMPARE(json["violations"][2]["new"], false);
        QCOMPARE(json["clashes"][0]["file"], "the pets.ttl");
        QCOMPARE(json["fixed"][0]["focus"], "http://example.org/al");
        QCOMPARE(json["classChanges"][0]["now"], 0.4);
        const QByteArray html = pets.report("r.html", options);
        QVERIFY(html.contains("<h3>Fixed since the baseline</h3>") && html.contains("67% → 40%"));
        QCOMPARE(html.count("\"tag new\""), 2);
        QVERIFY(pets.report("r.txt", options).contains("Since the baseline: 2 new, 1 fixed"));
        QCOMPARE(pets.report("r.sarif", options).count("\"baselineState\": \"new\""), 2);
    }

    void showsWhatIsGoneApart()
    {
        Shelter pets(shelter + ":di a :Pet .");
        pets.report("base.json");
        pets.write("the pets.ttl", shelter + ":al :age 1 .");
        const QStringList options{"--baseline", "base.json"};
        const QJsonDocument json = QJsonDocument::fromJson(pets.report("r.json", options));
        QCOMPARE(json["baseline"]["fixed"], 2);
        QCOMPARE(json["baseline"]["gone"], 1);
        QVERIFY(json["fixed"][0]["gone"].isUndefined());
        QCOMPARE(json["fixed"][1]["focus"], "http://example.org/di");
        QCOMPARE(json["fixed"][1]["gone"], true);
        const QByteArray html = pets.report("r.html", options);
        QVERIFY(html.contains("<h3>Gone with the object that was deleted</h3>"));
        QVERIFY(html.contains("<b>1</b> fixed") && html.contains("<b>1</b> gone"));
        QCOMPARE(html.count("\"tag gone\""), 1);
        QCOMPARE(html.count("\"tag fixed\""), 1);
        QVERIFY(pets.report("r.txt", options).contains("gone with the object that was deleted:\n  di has no"));
        for (const QString suffix : {"txt", "sarif", "xml", "ttl"})
            QVERIFY2(pets.report("r." + suffix, options).contains("0 new, 1 fixed, 1 gone"), qPrintable(suffix));
    }

    void neverWritesOverAnImport()
    {
        Shelter pets(shelter + ":pets owl:imports :zoo .");
        const QByteArray zoo = prefixes() + ":zoo a owl:Ontology .";
        pets.write("zoo.ttl", zoo);
        QCOMPARE(pets.report("zoo.ttl"), zoo);
        QCOMPARE(pets.run.status, 2);
    }
};

QTEST_GUILESS_MAIN(ReportsTest)
#include "reports_test.moc"
