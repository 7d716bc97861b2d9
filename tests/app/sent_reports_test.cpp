// The reports that go to people: their headings, their notes, the workbook and the PDF's table.

#include <QtTest>

#include "engine/base/file_bytes.h"
#include "engine/base/workbook.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"

#include <sstream>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray zooOntology = ":zoo a owl:Ontology ; <http://purl.org/dc/terms/title> 'The <b>Zoo</b>' ; "
                               "owl:versionInfo '2.1' ; owl:versionIRI <http://example.org/zoo/2.1> .\n"
                               ":Pet a owl:Class ; rdfs:label 'pet' . :Cat rdfs:subClassOf :Pet .\n";
const QByteArray zooRules =
    ":rules a owl:Ontology ; rdfs:label 'House rules' ; owl:versionInfo '9' .\n"
    ":Age a cstr:Prescriptive_constraint ; rdfs:label 'Pets have an age' ; cstr:condition_class :Pet ;\n"
    "    cstr:conclusion_class [ owl:onProperty :age ; owl:minCardinality 1 ] .\n"
    ":Food a cstr:Prescriptive_constraint ; rdfs:label 'Pets eat' ; cstr:condition_class :Pet ;\n"
    "    cstr:conclusion_class [ owl:onProperty :eats ; owl:minCardinality 1 ] .\n";

/// One file of a zip archive, found by its entry in the central directory.
QByteArray unzipped(const QByteArray& zip, const QByteArray& name)
{
    const auto at = [&](qsizetype place) { return qFromLittleEndian<quint32>(zip.constData() + place); };
    const qsizetype entry = zip.lastIndexOf(name) - 46;
    if (entry < 0)
        return {};
    const qsizetype local = at(entry + 42);
    const qsizetype start = local + 30 + (at(local + 26) & 0xffffU) + (at(local + 26) >> 16U);
    const QByteArray gzip = QByteArray::fromHex("1f8b0800000000000003") + zip.mid(start, at(entry + 20)) +
                            zip.mid(entry + 16, 4) + zip.mid(entry + 24, 4);
    return QByteArray::fromStdString(gunzip(name.toStdString(), gzip.toStdString(), {}));
}

/// The rows of a sheet, counted from 1. Text is in quotes, as it is stored, and blank cells are left out.
QStringList sheetRows(const QByteArray& book, int number)
{
    QStringList shared;
    for (QXmlStreamReader xml(unzipped(book, "xl/sharedStrings.xml")); !xml.atEnd();)
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"t")
            shared << xml.readElementText();
    QStringList rows;
    bool isShared = false;
    QXmlStreamReader xml(unzipped(book, "xl/worksheets/sheet" + QByteArray::number(number) + ".xml"));
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"row")
            rows << QString();
        else if (xml.name() == u"c")
            isShared = xml.attributes().value("t") == u"s";
        else if (xml.name() == u"t")
            rows.back() += '"' + xml.readElementText() + "\" ";
        else if (xml.name() == u"v")
            rows.back() +=
                isShared ? '"' + shared.at(xml.readElementText().toInt()) + "\" " : xml.readElementText() + ' ';
    }
    for (QString& row : rows)
        row.chop(1);
    return xml.hasError() ? QStringList{xml.errorString()} : rows;
}

QByteArray bytesOfBook(Workbook& book)
{
    std::ostringstream out;
    book.finish(out);
    return QByteArray::fromStdString(out.str());
}

struct Zoo : Scratch {
    explicit Zoo(const QByteArray& data = ":al a :Cat ; rdfs:label 'Alfred' ; :eats :fish .")
    {
        write("zoo.ttl", prefixes() + zooOntology + data);
        write("rules.ttl", prefixes() + zooRules);
    }

    QByteArray report(const QString& name, const QStringList& more = {})
    {
        run = runCli(QStringList{"check", "rules.ttl", "zoo.ttl", "--output", name} + more, path(""));
        return readFile(path(name));
    }

    /// With its white space collapsed.
    QString pdfText(const QStringList& more = {})
    {
        report("r.pdf", more);
        return runInShell("pdftotext -raw r.pdf -", path("")).out.simplified();
    }

    Run run;
};

} // namespace

class SentReportsTest : public QObject {
    Q_OBJECT

private slots:
    void findsTheOntologyAmongTheFiles_data()
    {
        QTest::addColumn<QString>("files");
        QTest::addColumn<QString>("expected");
        QTest::newRow("after its constraints") << "rules.ttl zoo.ttl"
                                               << "The <b>Zoo</b>|2.1";
        QTest::newRow("imported by its constraints") << "importing.ttl"
                                                     << "The <b>Zoo</b>|2.1";
        QTest::newRow("imported by its data") << "data.ttl zoo.ttl"
                                              << "The <b>Zoo</b>|2.1";
        QTest::newRow("no header of its own") << "rules.ttl bare.ttl"
                                              << "|";
        QTest::newRow("OBO") << "pets.obo"
                             << "|releases/2025-01-31";
    }

    void findsTheOntologyAmongTheFiles()
    {
        QFETCH(const QString, files);
        const Zoo zoo;
        zoo.write("importing.ttl", prefixes() + zooRules + ":rules owl:imports :zoo .");
        zoo.write("data.ttl",
                  prefixes() + ":data a owl:Ontology ; rdfs:label 'Data' ; owl:imports :zoo . :bo a :Cat .");
        zoo.write("bare.ttl", prefixes() + ":Pet a owl:Class . :bo a :Pet .");
        zoo.write(
            "pets.obo",
            "format-version: 1.4\ndata-version: releases/2025-01-31\nontology: pet\n\n[Term]\nid: PET:1\nname: pet\n");
        const QJsonValue found =
            runCli(("check --format json " + files).split(' '), zoo.path("")).json().value("ontology");
        QTEST(found["title"].toString() + '|' + found["version"].toString(), "expected");
    }

    void namesTheVersionAndTheRevision()
    {
        Zoo zoo;
        const QByteArray json = zoo.report("r.json");
        QVERIFY(zoo.report("r.txt").contains("\nThe <b>Zoo</b>, version 2.1\n"));
        QVERIFY(!zoo.report("r.html").contains("Revision"));
        const Run made = runInShell("export GIT_CONFIG_GLOBAL=/dev/null GIT_COMMITTER_DATE=2025-02-03T12:00:00Z "
                                    "GIT_AUTHOR_DATE=2025-02-03T12:00:00Z; git init -q -b main && git add *.ttl && "
                                    "git -c user.name=A -c user.email=a@example.org commit -qm First && git tag v2 && "
                                    "git rev-parse HEAD",
                                    zoo.path(""));
        QVERIFY2(made.status == 0, qPrintable(made.out));
        const QByteArray revision = "v2 (" + made.out.left(7).toUtf8() + ", 2025-02-03)";
        QCOMPARE(zoo.report("r.json"), json);
        QVERIFY(zoo.report("r.txt").contains("version 2.1, revision " + revision + '\n'));
        const QByteArray html = zoo.report("r.html");
        for (const QByteArray& part :
             QByteArrayList{"<h1>Quality report: The &lt;b&gt;Zoo", "<dd>2.1</dd>",
                            "<dd>http://example.org/zoo/2.1</dd>", "<dd>" + revision + "</dd>"})
            QVERIFY2(html.contains(part), part);
        QVERIFY(zoo.pdfText().contains("Version 2.1 Version IRI http://example.org/zoo/2.1 Revision " + revision));
        zoo.write("rules.ttl", prefixes() + zooRules + "# Edited.");
        QVERIFY(
            sheetRows(zoo.report("r.xlsx"), 1).contains("\"Revision\" \"" + revision + ", with uncommitted changes\""));
    }

    void thePdfNamesEachObjectOnce()
    {
        const QByteArray space = "http://example.org/a/very/long/way/down/to/where/the/animals/live/";
        QByteArray data = "@prefix far: <" + space + "> .\n:al a :Cat ; rdfs:label 'Alfred' ; :eats :fish .\n";
        for (int i = 100; i < 253; ++i)
            data += "far:p" + QByteArray::number(i) + " a :Pet ; :eats :fish .\n";
        Zoo zoo(data);
        const QString text = zoo.pdfText();
        QCOMPARE(text.count("Alfred"), 1);
        QVERIFY2(text.contains("http://example.org/al") && text.contains("far: stands for " + space), qPrintable(text));
        QCOMPARE(text.count("far:p"), 153);
        QCOMPARE(text.count("has no stated age"), 154);
        QVERIFY(text.contains("zoo.ttl:4"));
        const qsizetype pages = zoo.report("r.pdf").count("/Type /Page\n");
        QVERIFY(pages <= 6);
        QVERIFY(text.count("Object IRI What is wrong Place") >= pages - 1);
    }

    void thePdfCutsNothingFromATallRow()
    {
        QByteArray label;
        for (int i = 0; i < 2000; ++i)
            label += "word" + QByteArray::number(i) + ' ';
        QCOMPARE(Zoo(":al a :Cat ; :eats :fish ; rdfs:label '" + label + "' .")
                     .pdfText()
                     .count(QRegularExpression("word\\d+")),
                 2000);
    }

    void theHeatMapNamesItsColumns()
    {
        Zoo zoo;
        QVERIFY(zoo.report("r.html").contains("<span>1. Pets have an age</span></th>"));
        QVERIFY(zoo.pdfText().section("Where the gaps are", 1).section("Findings", 0, 0).contains("2. Pets eat"));
    }

    void theWorkbookHasARowForEachFinding()
    {
        Zoo zoo(":al a :Cat ; :eats :fish . :bo a :Cat ; :eats :fish . :di a :Cat ; :eats :fish .");
        zoo.report("base.json");
        zoo.write("zoo.ttl",
                  prefixes() + zooOntology +
                      ":al a :Cat ; :eats :fish ; :age 1 .\n:cy a :Cat ; rdfs:label '=1+1' ; :eats :fish .\n"
                      ":di a :Cat ; :eats :fish .\n[] a <urn:ontogauge:Answer> ; <urn:ontogauge:focus> :di ; "
                      "<urn:ontogauge:outcome> <urn:ontogauge:Waived> ; <urn:ontogauge:constraint> :Age ; "
                      "<urn:ontogauge:said> 'A stray' .");
        const QByteArray book = zoo.report("r.xlsx", {"--baseline", "base.json"});
        QCOMPARE(zoo.run.status, 1);
        const QStringList rows = sheetRows(book, 2);
        QCOMPARE(rows.size(), 5);
        QCOMPARE(rows[1], "\"=1+1\" \"Pets have an age\" \"error\" \"unmet\" \"new\" \"=1+1 has no stated age.\" "
                          "\"http://example.org/cy\" \"zoo.ttl\" 4 \"http://example.org/Age\"");
        QVERIFY(rows[2].contains("\"waived\"") && rows[2].endsWith("\"A stray\""));
        QVERIFY(rows[3].contains("\"fixed\"") && rows[3].contains("example.org/al"));
        QVERIFY(rows[4].contains("\"gone\"") && rows[4].contains("example.org/bo"));
        QVERIFY(sheetRows(book, 1).contains("\"Gone\" 1"));
        QVERIFY(sheetRows(book, 3).contains(
            "\"Pets eat\" \"error\" \"prescriptive\" 3 0 0 1 \"passed\" \"http://example.org/Food\""));
        const QByteArray sheet = unzipped(book, "xl/worksheets/sheet2.xml");
        QVERIFY(sheet.contains("state=\"frozen\"") && sheet.contains("<autoFilter ref=\"A1:M5\""));
        QVERIFY(!sheet.contains("<f>") && !sheet.contains("hyperlink"));
        QVERIFY(unzipped(book, "docProps/core.xml").contains("1980-01-01"));
    }

    void aCellKeepsAnyText_data()
    {
        QTest::addColumn<int>("expectedRows");
        QTest::newRow("in memory") << 10;
        QTest::newRow("streamed") << 1'000'000;
    }

    void aCellKeepsAnyText()
    {
        QFETCH(const int, expectedRows);
        const QString full(Workbook::longestCell, 'a');
        const std::vector<std::pair<QString, QString>> texts{
            {QString("a\r\nb\x01") + QChar(0) + QChar(0xffff), "a_x000D_\nb_x0001__x0000__xFFFF_"},
            {"_x000D_x0041_ _x00_", "_x005F_x000D_x005F_x0041_ _x00_"},
            {"<r>&</r>", "_x003C_r>&</r>"},
            {" 007 ", " 007 "},
            {full, full},
            {full.chopped(2) + "😀b", full.chopped(2) + "…"},
            {full.chopped(3) + "\r", full.chopped(3) + "…"}};
        Workbook book("Texts", expectedRows);
        book.addSheet("A/B: a name that is far too long for a sheet", {{}});
        QStringList expected;
        for (const auto& [text, stored] : texts) {
            book.addRow(std::array{Workbook::Cell(text.toStdString())});
            expected << '"' + stored + '"';
        }
        QCOMPARE(book.losses().size(), 1U);
        QVERIFY(book.losses().front().find("2 texts are too long") != std::string::npos);
        QCOMPARE(sheetRows(bytesOfBook(book), 1), expected);
    }

    void aFullSheetSaysSo()
    {
        Workbook book("Rows", Workbook::mostRows);
        book.addSheet("Rows", {{"Number"}});
        for (std::size_t row = 2; row < Workbook::mostRows; ++row)
            book.addRow({});
        for (const std::size_t number : {1U, 2U, 3U})
            book.addRow(std::array{Workbook::Cell(number)});
        QCOMPARE(book.losses(), std::vector<std::string>{"The sheet “Rows” is full, so its last 2 rows are left out."});
        QCOMPARE(sheetRows(bytesOfBook(book), 1), QStringList({"\"Number\"", "1"}));
    }

    void aTextThatIsCutGetsAWarning()
    {
        Zoo zoo(":al a :Cat ; :eats :fish ; rdfs:label '" + QByteArray(40'000, 'a') + "' .");
        const QByteArray book = zoo.report("r.xlsx");
        QVERIFY2(zoo.run.err.contains("too long for a cell"), qPrintable(zoo.run.err));
        QVERIFY(unzipped(book, "xl/sharedStrings.xml").contains("too long for a cell"));
    }

    void eachFormatHasTheNotes()
    {
        Zoo zoo(":al a :Cat ; :eats :fish . :bo a :Cat ; :eats :fish .\n@prefix og: <urn:ontogauge:> .\n"
                ":n1 a og:Note ; og:focus :bo ; og:constraint :Age ; og:said 'Ask the <i>vet</i>\\nsoon' .\n"
                ":n2 a og:Note ; og:focus :Cat ; og:said 'Agreed' ; og:outcome og:Settled .");
        const QJsonValue notes = QJsonDocument::fromJson(zoo.report("r.json"))["notes"];
        QCOMPARE(notes[0]["text"], "Ask the <i>vet</i>\nsoon");
        QCOMPARE(notes[0]["kind"].toString() + notes[0]["status"].toString(), "findingopen");
        QCOMPARE(notes[1]["term"].toString() + notes[1]["status"].toString(), "http://example.org/Catsettled");
        QVERIFY(zoo.report("r.txt").contains("bo has no stated age.\n      Note (open): Ask the <i>vet</i> soon\n"));
        const QByteArray html = zoo.report("r.html");
        QCOMPARE(html.count("Ask the &lt;i&gt;vet"), 2);
        QVERIFY(html.contains("1 open, 1 settled") && !html.contains("<i>vet"));
        QCOMPARE(zoo.pdfText().count("Ask the <i>vet</i> soon"), 2);
        const QByteArray book = zoo.report("r.xlsx");
        QVERIFY(!sheetRows(book, 2)[1].contains("vet") && sheetRows(book, 2)[2].contains("vet"));
        QVERIFY(unzipped(book, "xl/workbook.xml").contains("name=\"Notes\""));
        QVERIFY(zoo.report("r.csv").endsWith(",Note (open): Ask the <i>vet</i> soon\r\n"));
        for (const QString suffix : {"txt", "sarif", "xml", "ttl"})
            QVERIFY2(zoo.report("r." + suffix).contains("Note (settled): Agreed"), qPrintable(suffix));
    }
};

QTEST_GUILESS_MAIN(SentReportsTest)
#include "sent_reports_test.moc"
