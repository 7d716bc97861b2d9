#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/writer.h"
#include "tests/engine/rdf/syntax/graphs.h"
#include "tests/engine/rdf/syntax/serd_reader.h"
#include "tests/support/files.h"

#include <QtTest>

#include <sstream>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const std::string manifestSpace = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";

/// Tests that are known to fail, as `suite/file`, each with its reason. One that passes is flagged.
const QMap<QString, QString> knownFailures = [] {
    const QString reason = "Canonical form has a language tag in lower case, but we keep it as it is written.";
    return QMap<QString, QString>{{"rdf-n-triples/c14n/langtagged_string.nt", reason},
                                  {"rdf-n-triples/c14n/dirlangtagged_string.nt", reason},
                                  {"rdf-n-quads/c14n/langtagged_string.nq", reason},
                                  {"rdf-n-quads/c14n/dirlangtagged_string.nq", reason}};
}();

struct Suite {
    QString folder;
    QString typePrefix;
    Syntax syntax;
    int size;
};

/// Why the graph is not written as the file `result` has it, or nothing if it is. We write no graph labels.
QString canonicalFailure(const Graph& graph, const QString& result)
{
    std::ostringstream out;
    writeNTriples(graph, out);
    QString expected = testing::readFile(result);
    if (result.endsWith(".nq"))
        expected.remove(QRegularExpression(R"( (<[^<>]*>|_:\w+)(?= \.$))", QRegularExpression::MultilineOption));
    const QString written = QString::fromStdString(out.str());
    return written == expected ? "" : written + "is not\n" + expected;
}

/// Why a test of this kind fails, or nothing if it passes.
QString failure(const QString& kind, const QString& action, const QString& result, const ReadOptions& options)
{
    if (!QFile::exists(action))
        return "the file is missing";
    const Read read = readPath(action, options);
    if (kind == "NegativeSyntax")
        return read.error && read.error->line > 0 && read.error->column > 0 ? "" : "no error with a place";
    if (kind != "PositiveSyntax" && kind != "Eval" && kind != "PositiveC14N")
        return "unknown test type " + kind;
    if (read.error)
        return read.said();
    if (kind == "PositiveC14N")
        return canonicalFailure(read.graph, result);
    if (kind == "Eval") {
        const Read expected = readPath(result, {.syntax = Syntax::NQuads});
        if (expected.error || !isomorphic(read.graph, expected.graph))
            return read.text() + "\nis not\n" + expected.text();
    }
    if (const Read told = readPath(action, {.base = options.base}); told.text() != read.text())
        return "with the syntax told by content: " + told.text();
    return survivesWriting(read.graph) ? "" : "it does not survive writing";
}

} // namespace

class RdfSuitesTest : public QObject {
    Q_OBJECT

private slots:
    void w3c_data()
    {
        if (sharedPath("suites/rdf").isEmpty())
            QSKIP("the W3C suites are not there");
        addColumns();
        for (const Suite& suite :
             {Suite{"rdf-turtle", "TestTurtle", Syntax::Turtle, 313}, Suite{"rdf-trig", "TestTrig", Syntax::TriG, 356},
              Suite{"rdf-n-triples", "TestNTriples", Syntax::NTriples, 70},
              Suite{"rdf-n-quads", "TestNQuads", Syntax::NQuads, 87}, Suite{"rdf-xml", "TestXML", Syntax::RdfXml, 166}})
            QCOMPARE(addRows("suites/rdf/", suite.folder, suite), suite.size);
    }

    void w3c()
    {
        QFETCH(int, syntax);
        QFETCH(QString, kind);
        QFETCH(QString, action);
        QFETCH(QString, result);
        QFETCH(QString, base);
        const QString why = failure(kind, action, result, {static_cast<Syntax>(syntax), base.toStdString()});
        if (const QString reason = knownFailures.value(QTest::currentDataTag()); !reason.isEmpty())
            QEXPECT_FAIL("", qPrintable(reason), Abort);
        QVERIFY2(why.isEmpty(), qPrintable(why));
    }

    void w3cRdf12_data()
    {
        if (sharedPath("suites/rdf12").isEmpty())
            QSKIP("the W3C suites are not there");
        addColumns();
        for (const auto& [suite, second] :
             {std::pair(Suite{"rdf-turtle", "TestTurtle", Syntax::Turtle, 103}, "/eval"),
              std::pair(Suite{"rdf-trig", "TestTrig", Syntax::TriG, 60}, "/eval"),
              std::pair(Suite{"rdf-n-triples", "TestNTriples", Syntax::NTriples, 70}, "/c14n"),
              std::pair(Suite{"rdf-n-quads", "TestNQuads", Syntax::NQuads, 68}, "/c14n")}) {
            const int syntaxTests = addRows("suites/rdf12/", suite.folder + "/syntax", suite);
            QCOMPARE(syntaxTests + addRows("suites/rdf12/", suite.folder + second, suite), suite.size);
        }
    }

    void w3cRdf12() { w3c(); }

    void serdAgrees_data() { w3c_data(); }

    /// On what each valid document says. An Eval test has its own expected graph, but a syntax test has only this.
    void serdAgrees()
    {
        QFETCH(int, syntax);
        QFETCH(QString, kind);
        QFETCH(QString, action);
        QFETCH(QString, base);
        if (kind == "NegativeSyntax" || static_cast<Syntax>(syntax) == Syntax::RdfXml)
            return;
        const Read ours = readPath(action, {static_cast<Syntax>(syntax), base.toStdString()});
        const std::optional<Graph> serds =
            readWithSerd(testing::readFile(action), static_cast<Syntax>(syntax), base.toStdString());
        // second_opinion_test shows these two faults. We give the suite's own result for the Eval tests among them.
        if (action.contains("syntax-number-08."))
            QEXPECT_FAIL("", "Serd reads `123.` as a string", Abort);
        if (action.contains(QRegularExpression("IRI-resolution-0[1278]")))
            QEXPECT_FAIL("", "Serd leaves dot segments in a resolved IRI", Abort);
        QVERIFY(serds && isomorphic(*serds, ours.graph));
    }

    void realOntologies_data()
    {
        const QString list = sharedPath("ontologies/SOURCES.md");
        if (list.isEmpty())
            QSKIP("the real ontologies are not there");
        for (const char* column : {"file", "syntax", "count"})
            QTest::addColumn<QString>(column);
        for (const QString& line : QString(testing::readFile(list)).split('\n')) {
            const QStringList cells = line.split('|');
            if (!line.startsWith("| `"))
                continue;
            const QString file = cells.at(1).trimmed().remove('`');
            QTest::newRow(qPrintable(file)) << file << cells.at(6).trimmed() << cells.at(7).trimmed();
        }
    }

    void realOntologies()
    {
        QFETCH(QString, file);
        QFETCH(QString, syntax);
        QFETCH(QString, count);
        // The list counts "a" and "a"^^xsd:string as two terms in Brick. In DOLCE it merges two nodes labelled genidN
        // with anonymous ones.
        const QMap<QString, QString> corrected{{"brick/Brick-full.ttl", "52116"}, {"dolce/DOLCEbasic.owl", "1904"}};
        const Read read = readPath(sharedPath("ontologies/" + file));
        if (syntax == "XML catalog") {
            QVERIFY2(read.error && read.said().contains(syntax), qPrintable(read.said()));
        } else if (count.startsWith("invalid at line ")) {
            QVERIFY(read.error);
            QCOMPARE(read.error->line, count.section(' ', -1).toUInt());
        } else {
            const bool mayWarn = QStringList{"OWL/XML", "Manchester", "JSON-LD", "OBO"}.contains(syntax);
            QVERIFY2(!read.error && (read.warnings.empty() || mayWarn), qPrintable(read.said()));
            if (count == "n/a")
                QVERIFY(!read.graph.triples().empty());
            else
                QCOMPARE(QString::number(read.graph.triples().size()), corrected.value(file, count.section(' ', 0, 0)));
        }
    }

    void isomorphismTellsGraphsApart()
    {
        const auto graph = [](QByteArray edges) { return readBytes(edges.replace(">", " <p> ")).graph; };
        const Graph triangles = graph("_:a>_:b. _:b>_:c. _:c>_:a. _:d>_:e. _:e>_:f. _:f>_:d.");
        QCOMPARE(triangles.triples().size(), 6U);
        QVERIFY(isomorphic(triangles, graph("_:a>_:c. _:c>_:e. _:e>_:a. _:b>_:d. _:d>_:f. _:f>_:b.")));
        QVERIFY(!isomorphic(triangles, graph("_:a>_:b. _:b>_:c. _:c>_:d. _:d>_:e. _:e>_:f. _:f>_:a.")));
        QVERIFY(!isomorphic(graph("_:a>1."), graph("_:a>2.")));
        const Graph quoting = readBytes("_:a <p> <<( _:a <p> _:b )>> .").graph;
        QVERIFY(isomorphic(quoting, readBytes("_:x <p> <<( _:x <p> [] )>> .").graph));
        QVERIFY(!isomorphic(quoting, readBytes("_:a <p> <<( _:b <p> _:a )>> .").graph));
    }

private:
    static void addColumns()
    {
        QTest::addColumn<int>("syntax");
        for (const char* column : {"kind", "action", "result", "base"})
            QTest::addColumn<QString>(column);
    }

    /// Adds a row for each entry of the manifest in a folder of the suite, and counts them.
    static int addRows(const QString& root, const QString& part, const Suite& suite)
    {
        const QString folder = sharedPath(root + part) + '/';
        const QString here = "http://manifest.invalid/";
        const Graph manifest = readPath(folder + "manifest.ttl", {.base = here.toStdString()}).graph;
        const auto property = [&](const char* name) { return manifest.terms().findIri(manifestSpace + name); };
        const auto text = [&](TermId term) {
            return term == noTerm ? QString() : QString::fromStdString(manifest.terms().id(term)).remove(here);
        };
        int count = 0;
        for (const Triple& entries : manifest.with(property("entries"))) {
            const QString base = text(manifest.value(entries.subject, property("assumedTestBase")));
            for (TermId cell = entries.object; cell != RDF::nil; cell = manifest.value(cell, RDF::rest), ++count) {
                const TermId test = manifest.value(cell, RDF::first);
                const QString action = text(manifest.value(test, property("action")));
                QTest::newRow(qPrintable(part + '/' + action))
                    << static_cast<int>(suite.syntax)
                    << text(manifest.value(test, RDF::type))
                           .remove("http://www.w3.org/ns/rdftest#" + suite.typePrefix, Qt::CaseInsensitive)
                    << folder + action << folder + text(manifest.value(test, property("result"))) << base + action;
            }
        }
        return count;
    }
};

QTEST_GUILESS_MAIN(RdfSuitesTest)
#include "rdf_suites_test.moc"
