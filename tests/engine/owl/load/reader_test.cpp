#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"
#include "engine/base/parallel.h"
#include "tests/engine/rdf/syntax/graphs.h"
#include "tests/support/files.h"

#include <QtTest>

#include <unistd.h>
#include <zlib.h>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QString pricesInTurtle = "# Prices\n@prefix : <http://e/> .\n:café :p '''5 €\neach''' .\n";
const QString pricesInRdfXml = "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='http://e/'>\n\n"
                               "<r:Description r:about='http://e/café'><p>5 €\neach</p></r:Description></r:RDF>\n";
const QString statement = "3 3 <café> <p> \"5 €\\neach\"";

QByteArray encoded(const QString& text, QStringConverter::Encoding encoding)
{
    return QStringEncoder(encoding).encode(text);
}

/// The euro sign is where the two code pages differ.
QByteArray inCodePage(QString text, char16_t euro)
{
    return text.replace(u'€', QChar(euro)).toLatin1();
}

QByteArray gzip(const QByteArray& bytes)
{
    const Scratch scratch;
    gzFile file = gzopen(qPrintable(scratch.path("packed")), "wb");
    gzwrite(file, bytes.constData(), static_cast<unsigned>(bytes.size()));
    gzclose(file);
    return testing::readFile(scratch.path("packed"));
}

void compareStart(const QString& said, const QString& expected)
{
    QCOMPARE(expected.isEmpty() ? said : said.left(expected.size()), expected);
}

} // namespace

class ReaderTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { setThreadCount(0); }

    void savedForms_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<bool>("warns");
        for (const auto& [syntax, text] : {std::pair("Turtle", pricesInTurtle), std::pair("RDF/XML", pricesInRdfXml)}) {
            const auto row = [name = syntax](const char* form, const QByteArray& content, bool warns = false) {
                QTest::addRow("%s %s", name, form) << content << warns;
            };
            const QString marked = QChar(QChar::ByteOrderMark) + text;
            row("clean", text.toUtf8());
            row("BOM", "\xef\xbb\xbf" + text.toUtf8());
            row("UTF-16LE", encoded(text, QStringConverter::Utf16LE));
            row("UTF-16BE", encoded(text, QStringConverter::Utf16BE));
            row("UTF-16LE BOM", encoded(marked, QStringConverter::Utf16LE));
            row("UTF-16BE BOM", encoded(marked, QStringConverter::Utf16BE));
            row("UTF-32LE BOM", encoded(marked, QStringConverter::Utf32LE));
            row("Windows-1252", inCodePage(text, 0x80), true);
            row("CRLF", text.toUtf8().replace("\n", "\r\n"));
            row("CR", text.toUtf8().replace("\n", "\r"));
            row("gzip", gzip(text.toUtf8()));
            row("gzip in two members", gzip(text.left(20).toUtf8()) + gzip(text.mid(20).toUtf8()));
        }
        const QString declared = "<?xml version='1.0' encoding='%1'?>" + pricesInRdfXml;
        QTest::newRow("declared code page") << inCodePage(declared.arg("ISO-8859-15"), 0xa4) << false;
        QTest::newRow("declared UTF-16") << encoded(declared.arg("UTF-16"), QStringConverter::Utf16LE) << false;
        QTest::newRow("declared UTF-16 but UTF-8") << declared.arg("UTF-16").toUtf8() << false;
    }

    void savedForms()
    {
        QFETCH(QByteArray, content);
        const Read read = readBytes(content);
        QCOMPARE(read.lines(), statement);
        QTEST(!read.warnings.empty(), "warns");
    }

    void legacyEncodingsAreReadAsJavaAndBrowsersDo_data()
    {
        QTest::addColumn<QByteArray>("encoding");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("text");
        const auto row = [](const char* encoding, const QByteArray& bytes, const QString& text) {
            QTest::newRow(encoding) << QByteArray(encoding) << bytes << text;
        };
        row("Shift_JIS", "\x93\xfa\x96\x7b ~\\ \x95\x5c\x81\x60", "日本 ~\\ 表\u301c");
        row("x-sjis", "\x87\x40~", "①~");
        row("EUC-JP", "\xc6\xfc\xad\xa1", "日①");
        row("EUC-KR", "\xb0\xa1\x8c\x63\xa2\xe8", "가똠㉾");
        row("ks_c_5601-1987", "\xb0\xa1", "가");
        row("JOHAB", "\x88\x61\\", "가\\");
        row("GB2312", "\xd6\xd0\xe9\x46", "中镕");
        row("Big5", "\xa4\xa4", "中");
        row("TIS-620", "\xa1\xa0\x85", "ก\u00a0…");
        row("macintosh", "\x8e\xc6", "é\u2206");
        row("windows-1255", "\xf9\xd1", "\u05e9\u05c1");
        row("windows-1258", "a\xec", "a\u0301");
    }

    void legacyEncodingsAreReadAsJavaAndBrowsersDo()
    {
        QFETCH(QByteArray, encoding);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, text);
        const QByteArray head = "<?xml version='1.0' encoding='" + encoding + "'?>";
        // The repeats put a character across the blocks in which the text is converted.
        const std::string content = (head + bytes.repeated(3000)).toStdString();
        std::string storage;
        Diagnostics warnings;
        const std::string decoded(decodeText("test", content, storage, warnings, {}));
        QCOMPARE(QString::fromStdString(decoded), head + text.repeated(3000));
        QVERIFY(encodeText(decoded, textFormOf("test", content)) == content);
    }

    void textIsNotEncodedAsSomethingElse() { QVERIFY(!encodeText("¥", {"Shift_JIS"})); }

    void aReturnStaysInAStringUnlessLinesEndInOne()
    {
        QCOMPARE(readBytes("<a> <p> '''x\r\ny''' .\n").text(), "<a> <p> \"x\\r\\ny\"");
        QCOMPARE(readBytes("<a> <p> '''\r\r\n''' .\r\n").text(), "<a> <p> \"\\r\\n\"");
        QCOMPARE(readBytes("<a> <p> '''\r''' .").text(), "<a> <p> \"\\r\"");
    }

    void refusals_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QByteArray& content, const QString& expected) {
            QTest::newRow(name) << content << expected;
        };
        row("HTML", "\n<!DOCTYPE html>\n<html><body>Not found", "0:0: This is an HTML page");
        row("other XML", "<list><item/></list>", "0:0: This is XML, but neither");
        row("zip", "PK\3\4rest", "0:0: This is a zip archive");
        row("picture", "\x89PNG\r\n\x1a\n", "0:0: This is a binary file");
        row("binary that starts like UTF-16", QByteArray("\0\1\0\0\0\xd8\xd8\0\0", 9), "0:0: This is a binary file");
        row("colour codes", "<e:a> <e:p>\n <\x1b[0me:b> .", "2:3: There is a control character here, number 27.");
        row("gzip cut short", gzip(pricesInTurtle.toUtf8()).chopped(9), "0:0: This gzip file is damaged");
        row("damaged UTF-8", "<é> <p>\n'é\xe9' .", "2:3: The file is UTF-8, but the character here is not.");
        row("unknown encoding", "<?xml version='1.0' encoding='runes'?><a/>", "1:31: The encoding runes is not known.");
    }

    void refusals()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, expected);
        const Read read = readBytes(content);
        QVERIFY(read.error && read.error->file == "test");
        compareStart(read.said(), expected);
    }

    void syntaxIsToldByContent_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("content");
        QTest::addColumn<QString>("warning");
        const QString triple = "<e:a> <e:p> <e:b> .";
        const QString quad = "<e:a> <e:p> <e:b> <e:g> .";
        QTest::newRow("N-Triples is Turtle") << "a.ttl" << triple << "";
        QTest::newRow("N-Triples is N-Quads") << "a.nq" << triple << "";
        QTest::newRow("Turtle is TriG") << "a.trig" << pricesInTurtle << "";
        QTest::newRow("owl promises nothing") << "a.owl" << pricesInTurtle << "";
        QTest::newRow("Turtle") << "a.nt" << pricesInTurtle
                                << "2:1: The file is named as N-Triples but is read as Turtle.";
        QTest::newRow("N-Quads") << "a.NT.gz" << quad << "1:19: The file is named as N-Triples but is read as N-Quads.";
        QTest::newRow("TriG") << "a.ttl" << '{' + triple + '}'
                              << "1:1: The file is named as Turtle but is read as TriG.";
        QTest::newRow("RDF/XML") << "a.ttl" << pricesInRdfXml
                                 << "0:0: The file is named as Turtle but is read as RDF/XML.";
    }

    void syntaxIsToldByContent()
    {
        QFETCH(QString, name);
        QFETCH(QString, content);
        QFETCH(QString, warning);
        const Read read = readBytes(content.toUtf8(), name.toStdString());
        QCOMPARE(read.graph.triples().size(), 1U);
        compareStart(read.said(), warning);
    }

    void aNamedSyntaxIsReadStrictly()
    {
        const auto said = [](const QString& text, const char* syntax) {
            return readBytes(text.toUtf8(), "a.nq", {.syntax = syntaxNamed(syntax)}).said();
        };
        QCOMPARE(said(pricesInTurtle, "turtle"), "");
        compareStart(said(pricesInTurtle, "ntriples"), "2:1: N-Triples does not allow this.");
        compareStart(said("<g> { <a> <p> <b> }", "turtle"), "1:5: Turtle does not allow");
        compareStart(said(pricesInTurtle, "rdfxml"), "1:2: XML does not allow");
        QCOMPARE(fileFormat(Syntax::Functional).name, "functional");
        QVERIFY(!syntaxNamed("rdfa"));
    }

    void owlSyntaxesAreRecognisedAndTheirErrorsGetExcerpts()
    {
        const QByteArray owlXml =
            "<Ontology xmlns='http://www.w3.org/2002/07/owl#'>\n<Declaration><Class IRI='A'/></Declaration></Ontology>";
        for (QByteArray content : {owlXml, QByteArray("# Notes\nOntology (Declaration(Class(<A>)))")}) {
            QVERIFY(readBytes(content).lines().contains("2 2 <A> <rdf:type> <http://www.w3.org/2002/07/owl#Class>"));
            const Read misspelt = readBytes(content.replace("Class", "Klass"));
            QVERIFY(misspelt.error && misspelt.error->excerptColumn > 0);
            QVERIFY(misspelt.error->excerpt.find("Klass") != std::string::npos);
        }
    }

    void owlXmlIsRecognisedAfterALongDoctype()
    {
        const QByteArray doctype = "<?xml version='1.0' encoding='UTF-8'?><!DOCTYPE Ontology [" +
                                   QByteArray("<!-- é -->").repeated(9000) + "]>";
        QCOMPARE(readBytes(doctype + "<Ontology xmlns='http://www.w3.org/2002/07/owl#' ontologyIRI='é'/>").text(),
                 "<é> <rdf:type> <http://www.w3.org/2002/07/owl#Ontology>");
    }

    void anEmptyFileIsAnEmptyGraph()
    {
        for (const char* content : {"", " \r\n", "\xef\xbb\xbf", "# nothing"}) {
            const Read read = readBytes(content, "a.rdf");
            QCOMPARE(read.said() + read.text(), "");
            QCOMPARE(read.graph.files().size(), 1U);
        }
    }

    void filesKeepTheirOwnLabelsLinesAndPrefixes()
    {
        GraphBuilder builder;
        Diagnostics warnings;
        readContent("one", "@prefix Q: <e:> . _:x Q:p [] .", builder, warnings);
        readContent("two", "\n_:x <e:p> [] .", builder, warnings);
        readContent("three", pricesInRdfXml.toStdString(), builder, warnings);
        const Read read{std::move(builder).finish()};
        QVERIFY(read.text().endsWith("_:x <e:p> _:anon1\n_:x_2 <e:p> _:anon1_2"));
        QCOMPARE(read.graph.locate(read.graph.subjectPlace(read.graph.terms().findBlank("x_2"))).text(), "two:2");
        std::string prefixes;
        for (const Prefix& prefix : read.graph.prefixes())
            prefixes += prefix.name + '=' + prefix.space + ' ';
        QCOMPARE(prefixes, "Q=e: r=http://www.w3.org/1999/02/22-rdf-syntax-ns# =http://e/ ");
    }

    void theCaretStandsUnderTheFault()
    {
        QCOMPARE(readBytes("<é>\t<p> ? .").error->text().substr(0, 17), "test:1:9: error: ");
        QVERIFY(readBytes("<é>\t<p> ? .").error->text().ends_with("\n    <é> <p> ? .\n            ^"));
        const QByteArray many = QByteArray("'é', ").repeated(500);
        const Diagnostic far = *readBytes("<a> <p> " + many + '?' + many).error;
        const QString excerpt = QString::fromStdString(far.excerpt);
        QCOMPARE(far.column, 2509U);
        QVERIFY(excerpt.size() < 120);
        QCOMPARE(excerpt.at(far.excerptColumn - 1), '?');
    }

    void paths()
    {
        Scratch scratch;
        const QString url = "<file://" + scratch.path("mon%20caf%C3%A9%231.ttl");
        QCOMPARE(readPath(scratch.write("mon café#1.ttl", "<> <e:p> <#a> .")).text(), url + "> <e:p> " + url + "#a>");
        compareStart(readPath(scratch.path("absent.ttl")).said(), "0:0: There is no such file.");
        compareStart(readPath(scratch.path(".")).said(), "0:0: This is a folder.");
    }

    void aPipeIsRead()
    {
        std::array<int, 2> ends{};
        QCOMPARE(pipe(ends.data()), 0);
        const QByteArray content = pricesInTurtle.toUtf8();
        QCOMPARE(write(ends[1], content.constData(), static_cast<std::size_t>(content.size())), content.size());
        close(ends[1]);
        QCOMPARE(readPath("/dev/fd/" + QString::number(ends[0])).lines(), statement);
        close(ends[0]);
    }

    void gzipHasALimit()
    {
        constexpr std::size_t size = 1000000;
        const std::string packed = gzip(QByteArray(size, ' ')).toStdString();
        QCOMPARE(gunzip("a.gz", packed, {}, size).size(), size);
        QVERIFY_THROWS_EXCEPTION(InputError, std::ignore = gunzip("a.gz", packed, {}, size - 1));
    }

    void readingReportsProgressAndCanBeCancelled()
    {
        const QString padding(1 << 20, '\n');
        setThreadCount(1);
        for (const QString& content : {pricesInTurtle + padding, pricesInRdfXml + padding}) {
            std::stop_source stop;
            std::vector<double> shares;
            const Job job{stop.get_token(), [&](const JobStage& /*stage*/, double share) {
                              shares.push_back(share);
                              if (share > 0.5)
                                  stop.request_stop();
                          }};
            GraphBuilder graph;
            Diagnostics warnings;
            QVERIFY_THROWS_EXCEPTION(
                Cancelled, readContent("a", content.toStdString(), graph, warnings, {.pieceSize = 50000}, job));
            QVERIFY(shares.size() > 2 && std::ranges::is_sorted(shares) && shares.back() < 0.7);
        }
    }
};

QTEST_GUILESS_MAIN(ReaderTest)
#include "reader_test.moc"
