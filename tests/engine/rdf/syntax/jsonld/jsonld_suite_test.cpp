#include "engine/rdf/syntax/jsonld/jsonld_reader.h"
#include "tests/engine/rdf/syntax/graphs.h"
#include "tests/support/files.h"

#include <QtTest>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {
namespace toRdf {

const QString suiteUrl = "https://w3c.github.io/json-ld-api/tests/";

/// Tests that are known to fail, each with its reason. One that passes is flagged.
const QMap<QString, QString> exceptions{
    {"#te075", "It asks for generalized RDF, an optional feature. A Graph has no blank node as a predicate."}};

QString pathOf(const QString& name)
{
    return sharedPath("suites/json-ld") + '/' + name;
}

/// Finds the suite's contexts in its folder.
struct SuiteContexts : LinkedFiles {
    ContextFile context(const std::string& url) override
    {
        const QString path = pathOf(QString::fromStdString(url).remove(suiteUrl));
        return QFile::exists(path) ? ContextFile{path.toStdString(), testing::readFile(path).toStdString()}
                                   : ContextFile();
    }
    Graph importsClosure(std::span<const std::string> /*iris*/) override { return {}; }
};

Read readInput(const QJsonObject& test)
{
    const QJsonObject option = test["option"].toObject();
    JsonLdOptions options;
    if (option.contains("expandContext"))
        options.expandContext = (suiteUrl + option["expandContext"].toString()).toStdString();
    if (option.contains("rdfDirection"))
        options.rdfDirection = option["rdfDirection"] == "i18n-datatype" ? JsonLdOptions::RdfDirection::I18nDatatype
                                                                         : JsonLdOptions::RdfDirection::CompoundLiteral;
    if (option["processingMode"] == "json-ld-1.0")
        options.processingMode = JsonLdOptions::ProcessingMode::JsonLd10;

    const QString input = test["input"].toString();
    const std::string text = testing::readFile(pathOf(input)).toStdString();
    const Source source{input.toStdString(), text};
    SuiteContexts contexts;
    GraphBuilder graph;
    graph.beginFile(source.name);
    Read read;
    try {
        readJsonLdWith(options, {source,
                                 option["base"].toString(suiteUrl + input).toStdString(),
                                 graph,
                                 read.warnings,
                                 {},
                                 defaultPieceSize,
                                 &contexts});
        read.graph = std::move(graph).finish();
    } catch (const InputError& error) {
        read.error = error.errors().front();
    }
    return read;
}

/// Why a test fails, or nothing if it passes.
QString whyItFails(const QJsonObject& test)
{
    const Read read = readInput(test);
    if (test.contains("expectErrorCode")) {
        const QString code = test["expectErrorCode"].toString();
        const bool isRight = read.error && read.error->line > 0 && read.error->column > 0 &&
                             read.said().endsWith("(JSON-LD error: " + code + ')');
        return isRight ? "" : "expected " + code + ", got " + read.text();
    }
    if (read.error)
        return read.said();
    if (test.contains("expect")) {
        const Read expected = readPath(pathOf(test["expect"].toString()), {.syntax = Syntax::NQuads});
        if (expected.error || !isomorphic(read.graph, expected.graph))
            return read.text() + "\nis not\n" + expected.text();
    }
    return survivesWriting(read.graph) ? "" : "it does not survive writing";
}

} // namespace toRdf
} // namespace

class JsonLdSuiteTest : public QObject {
    Q_OBJECT

private slots:
    void w3c_data()
    {
        if (sharedPath("suites/json-ld").isEmpty())
            QSKIP("the W3C suite is not there");
        QTest::addColumn<QJsonObject>("test");
        const QJsonArray tests =
            QJsonDocument::fromJson(testing::readFile(toRdf::pathOf("toRdf-manifest.jsonld")))["sequence"].toArray();
        int count = 0;
        for (const QJsonValue test : tests) {
            // These are for processors of JSON-LD 1.0 only, and 1.1 asks for other results.
            if (test["option"]["specVersion"] == "json-ld-1.0")
                continue;
            QTest::newRow(qPrintable(test["@id"].toString())) << test.toObject();
            ++count;
        }
        QCOMPARE(tests.size(), 467);
        QCOMPARE(count, 456);
    }

    void w3c()
    {
        QFETCH(QJsonObject, test);
        const QString why = toRdf::whyItFails(test);
        if (const QString reason = toRdf::exceptions.value(QTest::currentDataTag()); !reason.isEmpty())
            QEXPECT_FAIL("", qPrintable(reason), Abort);
        QVERIFY2(why.isEmpty(), qPrintable(why));
    }

    void schemaOrgAgreesWithItsTwin()
    {
        const QString folder = sharedPath("ontologies/schema-org");
        if (folder.isEmpty())
            QSKIP("the real ontologies are not there");
        const Read read = readPath(folder + "/schemaorg-current-https.jsonld");
        QCOMPARE(read.said(), "");
        QVERIFY(read.graph.triples().size() > 10'000);
        QCOMPARE(contentHash(read.graph), contentHash(readPath(folder + "/schemaorg-current-https.ttl").graph));
    }
};

QTEST_GUILESS_MAIN(JsonLdSuiteTest)
#include "jsonld_suite_test.moc"
