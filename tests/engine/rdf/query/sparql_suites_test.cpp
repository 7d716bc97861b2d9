#include "engine/base/containers.h"
#include "engine/base/file_bytes.h"
#include "engine/rdf/datatypes/value.h"
#include "engine/rdf/query/parser/parser.h"
#include "engine/rdf/query/prepared_query.h"
#include "engine/rdf/query/results/query_output.h"
#include "engine/validation/review/query_data.h"
#include "tests/engine/rdf/query/result_sets.h"
#include "tests/engine/rdf/syntax/graphs.h"
#include "tests/support/files.h"

#include <QtTest>

#include <sstream>

using namespace ontogauge;
using namespace ontogauge::testing;
using query::ResultFormat;

namespace {

/// Tests that are known to fail, as `version/folder/name`, each with its reason. One that passes is flagged.
const QMap<QString, QString> knownSparqlFailures{};

struct SparqlCase {
    QString kind;
    QString query;
    QStringList data;
    QStringList named;
    QString result;
    bool mayRepeatRows = false;
};

/// The command `query` reads strictly, and checks do not.
query::Query parsedFile(const QString& path, bool isStrict)
{
    const std::string file = path.toStdString();
    return query::parseQuery(testing::readFile(path).toStdString(),
                             {.file = file, .base = fileUrl(file), .isStrict = isStrict});
}

/// The suite leaves the form of a computed number open, so `2.0` may be `2` if it is a decimal too. It also takes
/// language tags in either case.
void normaliseResults(ResultSet& results)
{
    for (ResultSet::Solution& solution : results.solutions) {
        for (auto& [name, node] : solution) {
            node.language = QString::fromStdString(node.language).toLower().toStdString();
            const bool isNumber = contains(std::array<std::string_view, 4>{"integer", "decimal", "float", "double"},
                                           localName(node.datatype));
            if (const auto value = xsd::Value::parse({node.text, node.datatype}); isNumber && value)
                node.text = QByteArray::fromStdString(value->key()).toPercentEncoding().toStdString();
        }
    }
}

bool isOrderedQuery(const query::GraphPattern& pattern)
{
    using Kind = query::GraphPattern::Kind;
    if (pattern.kind == Kind::Slice || pattern.kind == Kind::Distinct)
        return isOrderedQuery(pattern.operands.front());
    return pattern.kind == Kind::Project && pattern.operands.front().kind == Kind::OrderBy;
}

/// Why the results are wrong, or nothing if they are right. They go through a writer and are read back.
QString evaluationFailure(const SparqlCase& test, const query::Query& query)
{
    Request request;
    for (const QString& path : test.data)
        request.sources.files.push_back(path.toStdString());
    std::vector<NamedFile> named;
    for (const QString& path : test.named)
        named.push_back({fileUrl(path.toStdString()), path.toStdString()});
    Diagnostics warnings;
    const QueryData data(request, named, {&query, 1}, warnings);
    const auto written = [&](ResultFormat format) {
        query::Session session(data.datasetFor(query));
        std::ostringstream out;
        query::writeResults(out, format, query, session);
        return QByteArray::fromStdString(out.str());
    };

    if (query::canHold(ResultFormat::Turtle, query.form)) {
        const Read expected = readPath(test.result);
        for (const ResultFormat format : {ResultFormat::NTriples, ResultFormat::Turtle})
            if (const Read read = readBytes(written(format)); read.error || !isomorphic(read.graph, expected.graph))
                return read.text() + "\nis not\n" + expected.text();
        return {};
    }
    const std::map<ResultFormat, ResultSet (*)(const QByteArray&)> readers{{ResultFormat::Xml, readXmlResults},
                                                                           {ResultFormat::Json, readJsonResults},
                                                                           {ResultFormat::Tsv, readTsvResults},
                                                                           {ResultFormat::Csv, readCsvResults}};
    const auto reader = readers.find(query::resultFormatOfPath(test.result.toStdString()).value_or(ResultFormat::Text));
    ResultSet expected = reader == readers.end() ? readRdfResults(readPath(test.result).graph)
                                                 : reader->second(testing::readFile(test.result));
    ResultSet actual =
        reader == readers.end() ? readJsonResults(written(ResultFormat::Json)) : reader->second(written(reader->first));
    const QString difference = actual.text() + "\nis not\n" + expected.text();
    for (ResultSet* results : {&actual, &expected}) {
        normaliseResults(*results);
        if (test.mayRepeatRows)
            sortUnique(results->solutions);
    }
    return sameResults(actual, expected, isOrderedQuery(query.pattern)) ? QString() : difference;
}

QString sparqlFailure(const SparqlCase& test)
{
    const bool isBad = test.kind.startsWith("NegativeSyntaxTest");
    try {
        const query::Query strict = parsedFile(test.query, true);
        if (isBad)
            return "it is accepted";
        const query::Query lenient = parsedFile(test.query, false);
        if (test.kind.startsWith("PositiveSyntaxTest"))
            return {};
        const QString why = evaluationFailure(test, lenient);
        return why.isEmpty() ? evaluationFailure(test, strict) : why;
    } catch (const InputError& error) {
        const Diagnostic& fault = error.errors().front();
        return isBad && fault.line > 0 && fault.column > 0 ? QString() : QString::fromStdString(fault.text());
    }
}

} // namespace

Q_DECLARE_METATYPE(SparqlCase)

class SparqlSuitesTest : public QObject {
    Q_OBJECT

private slots:
    void w3c_data()
    {
        if (sharedPath("suites/sparql").isEmpty())
            QSKIP("the W3C suites are not there");
        QTest::addColumn<SparqlCase>("test");
        for (const auto& [version, size] : {std::pair("sparql10", 482), std::pair("sparql11", 338)}) {
            int count = 0;
            const QDir suite(sharedPath("suites/sparql/") + '/' + version);
            for (const QString& folder : suite.entryList(QDir::Dirs | QDir::NoDotAndDotDot))
                count += addCases(suite.filePath(folder + "/manifest.ttl"), version + ('/' + folder));
            QCOMPARE(count, size);
        }
    }

    void w3c()
    {
        QFETCH(SparqlCase, test);
        const QString why = sparqlFailure(test);
        if (const QString reason = knownSparqlFailures.value(QTest::currentDataTag()); !reason.isEmpty())
            QEXPECT_FAIL("", qPrintable(reason), Abort);
        QVERIFY2(why.isEmpty(), qPrintable(why));
    }

    /// Set ONTOGAUGE_ROBOT_QUERIES to ROBOT's folder `report_queries`.
    void robotQueriesGiveJenasCounts()
    {
        const QString folder = qEnvironmentVariable("ONTOGAUGE_ROBOT_QUERIES");
        const QString counts = sharedPath("suites/obo/robot-row-counts.tsv");
        if (folder.isEmpty() || counts.isEmpty())
            QSKIP("ONTOGAUGE_ROBOT_QUERIES names no folder, or the counts are not there");
        const QStringList lines = QString(testing::readFile(counts)).split('\n', Qt::SkipEmptyParts).mid(1);
        QCOMPARE(lines.size(), 165);
        std::map<QString, QueryData> ontologies;
        QStringList wrong;
        for (const QString& line : lines) {
            const QStringList cells = line.split('\t');
            const Request request{.sources = {.files = {sharedPath("suites/obo/" + cells[0]).toStdString()}}};
            Diagnostics warnings;
            const QueryData& data = ontologies
                                        .try_emplace(cells[0], request, std::span<const NamedFile>(),
                                                     std::span<const query::Query>(), warnings)
                                        .first->second;
            const query::Query query = parsedFile(folder + '/' + cells[1], false);
            query::Session session(data.datasetFor(query));
            int rows = 0;
            query::PreparedQuery(query, session).select([&](query::Row) { return ++rows > 0; });
            if (rows != cells[3].toInt())
                wrong << line + QString(", but %1 here").arg(rows);
        }
        QVERIFY2(wrong.isEmpty(), qPrintable(wrong.join('\n')));
    }

private:
    static int addCases(const QString& manifest, const QString& folder)
    {
        const Graph graph = readPath(manifest).graph;
        const TermTable& terms = graph.terms();
        const auto term = [&](const char* name) {
            return terms.findIri(std::string("http://www.w3.org/2001/sw/DataAccess/tests/test-") + name);
        };
        const auto nameOf = [&](TermId id) { return QString::fromStdString(std::string(localName(terms.text(id)))); };
        const auto pathsOf = [&](TermId subject, const char* property) {
            QStringList paths;
            for (const Triple& triple : graph.with(subject, term(property)))
                paths << QUrl(QString::fromStdString(terms.id(triple.object))).toLocalFile();
            return paths;
        };
        int count = 0;
        for (TermId cell = graph.with(term("manifest#entries")).front().object; cell != RDF::nil;
             cell = graph.value(cell, RDF::rest), ++count) {
            const TermId entry = graph.value(cell, RDF::first);
            const TermId action = graph.value(entry, term("manifest#action"));
            SparqlCase test;
            test.kind = nameOf(graph.value(entry, RDF::type));
            test.query = (pathsOf(action, "query#query") + pathsOf(entry, "manifest#action")).front();
            test.data = pathsOf(action, "query#data");
            test.named = pathsOf(action, "query#graphData");
            test.result = pathsOf(entry, "manifest#result").value(0);
            test.mayRepeatRows = graph.value(entry, term("manifest#resultCardinality")) != noTerm;
            QTest::addRow("%s/%s", qPrintable(folder), qPrintable(nameOf(entry))) << test;
        }
        return count;
    }
};

QTEST_GUILESS_MAIN(SparqlSuitesTest)
#include "sparql_suites_test.moc"
