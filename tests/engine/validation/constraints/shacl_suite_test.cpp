#include <QtTest>

#include "engine/output/report/report.h"
#include "engine/owl/load/reader.h"
#include "engine/validation/check/sparql/shape_functions.h"
#include "engine/validation/check/views.h"
#include "engine/validation/constraints/shacl/shape_query.h"
#include "tests/support/files.h"

#include <sstream>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

constexpr std::string_view manifestSpace = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";
constexpr std::string_view dashSpace = "http://datashapes.org/dash#";
constexpr std::string_view suiteSpace = "http://www.w3.org/ns/shacl-test#";

class Described {
public:
    Described(const std::string& path, std::string_view text)
    {
        GraphBuilder builder;
        Diagnostics warnings;
        readContent(path, text, builder, warnings);
        m_graph = std::move(builder).finish();
    }

    explicit Described(const QString& path) : Described(path.toStdString(), readFile(path).toStdString()) {}

    [[nodiscard]] const Graph& graph() const { return m_graph; }
    [[nodiscard]] std::span<const Triple> all(std::string_view space, const char* name) const
    {
        return m_graph.with(named(space, name));
    }
    [[nodiscard]] QString fileAt(const char* name) const
    {
        return QUrl(QString::fromStdString(m_graph.terms().id(all(suiteSpace, name).front().object))).toLocalFile();
    }

    /// Each result as a line. Messages are compared only where the test has some.
    [[nodiscard]] QStringList report(TermId node, bool withMessages) const
    {
        QStringList lines{spelt(m_graph.value(node, named(SH::space, "conforms")), false)};
        for (const Triple& result : m_graph.with(node, named(SH::space, "result"))) {
            QString line;
            for (const char* name : {"focusNode", "resultPath", "value", "sourceShape", "sourceConstraint",
                                     "sourceConstraintComponent", "resultSeverity", "resultMessage"})
                if (withMessages || name != std::string_view("resultMessage"))
                    for (const Triple& triple : m_graph.with(result.object, named(SH::space, name)))
                        line +=
                            QString(" %1=").arg(name) + spelt(triple.object, name == std::string_view("resultPath"));
            lines << line;
        }
        lines.sort();
        return lines;
    }

private:
    [[nodiscard]] TermId named(std::string_view space, const char* name) const
    {
        return m_graph.terms().findIri(std::string(space) + name);
    }

    [[nodiscard]] QString spelt(TermId term, bool isPath) const
    {
        if (!m_graph.terms().isBlank(term))
            return QString::fromStdString(m_graph.terms().nTriples(term));
        QStringList parts;
        for (const TripleId id : isPath ? m_graph.about(term) : std::vector<TripleId>())
            parts << spelt(m_graph.triples()[id].predicate, false) + spelt(m_graph.triples()[id].object, true);
        parts.sort();
        return '[' + parts.join(' ') + ']';
    }

    Graph m_graph;
};

/// Compares a review's SHACL report with the one at the node `expected` of a test.
void compareReports(const Review& review, const Described& test, TermId expected, bool withMessages)
{
    std::ostringstream written;
    writeReport(review, {.format = Format::Shacl}, written);
    const Described ours("report.ttl", written.str());
    const QStringList found = ours.report(ours.all(SH::space, "conforms").front().subject, withMessages);
    const QStringList wanted = test.report(expected, withMessages);
    QVERIFY2(found == wanted, qPrintable('\n' + found.join('\n') + "\nnot\n" + wanted.join('\n')));
}

/// Adds a row for each Turtle file in a shared folder that has the word `mark`.
void addRows(const QString& shared, const char* mark, int expected)
{
    const QString folder = sharedPath(shared);
    if (folder.isEmpty())
        QSKIP("These public tests of SHACL are not there.");
    QTest::addColumn<QString>("path");
    int count = 0;
    for (QDirIterator files(folder, {"*.ttl"}, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        if (const QString path = files.next(); readFile(path).contains(mark)) {
            QTest::newRow(qPrintable(path.mid(folder.size() + 1))) << path;
            ++count;
        }
    }
    QCOMPARE(count, expected);
}

void runW3cTest(const QString& path)
{
    const Described test(path);
    const Outcome outcome = review({.sources = {.files = {test.fileAt("dataGraph").toStdString()},
                                                .shapeFiles = {test.fileAt("shapesGraph").toStdString()}}});
    const TermId expected = test.all(manifestSpace, "result").front().object;
    if (test.graph().terms().text(expected).ends_with("#Failure")) {
        QVERIFY(!outcome.review);
        QVERIFY2(outcome.errors.back().line != 0 &&
                     outcome.errors.back().message.find("fault of its own") == std::string::npos,
                 outcome.errors.back().text().c_str());
        return;
    }
    if (!outcome.review)
        QFAIL(outcome.errors.back().text().c_str());
    compareReports(*outcome.review, test, expected, !test.all(SH::space, "resultMessage").empty());
}

} // namespace

class ShaclSuiteTest : public QObject {
    Q_OBJECT

private slots:
    void core_data() { addRows("suites/shacl/core", "sht:Validate", 98); }
    void core()
    {
        QFETCH(const QString, path);
        runW3cTest(path);
    }

    void sparql_data() { addRows("suites/shacl/sparql", "sht:Validate", 23); }
    void sparql()
    {
        QFETCH(const QString, path);
        runW3cTest(path);
    }

    void advancedValidation_data() { addRows("suites/shacl-af", "dash:GraphValidationTestCase", 4); }
    void advancedValidation()
    {
        QFETCH(const QString, path);
        const Described test(path);
        compareReports(*reviewOrThrow({.sources = {.files = {path.toStdString()}}}), test,
                       test.all(dashSpace, "expectedResult").front().object, false);
    }

    void rules_data() { addRows("suites/shacl-af", "dash:InferencingTestCase", 7); }
    void rules()
    {
        QFETCH(const QString, path);
        const auto review = reviewOrThrow({.sources = {.files = {path.toStdString()}}, .rules = true});
        const Graph& graph = review->graph();
        const auto line = [&](TermId subject, TermId predicate, TermId object) {
            return QString::fromStdString(graph.terms().id(subject) + ' ' + graph.terms().id(predicate) + ' ' +
                                          graph.terms().id(object));
        };
        QStringList found;
        for (const Triple& fact : review->model().ontology->ruleFacts)
            found << line(fact.subject, fact.predicate, fact.object);
        QStringList expected;
        for (const Triple& result : graph.with(graph.terms().findIri(std::string(dashSpace) + "expectedResult"))) {
            const auto part = [&](const char* name) {
                return graph.value(result.object, graph.terms().findIri(std::string(RDF::space) + name));
            };
            expected << line(part("subject"), part("predicate"), part("object"));
        }
        found.sort();
        expected.sort();
        QCOMPARE(found, expected);
    }

    void functions_data() { addRows("suites/shacl-af", "dash:FunctionTestCase", 1); }
    void functions()
    {
        QFETCH(const QString, path);
        const auto review = reviewOrThrow({.sources = {.files = {path.toStdString()}}});
        const Graph& graph = review->graph();
        const auto named = [&](const char* name) { return graph.terms().findIri(std::string(dashSpace) + name); };
        query::Session session(assertedDataset(review->model().ontology->graph, review->model().layout));
        const ShapeFunctions functions(review->model(), session);
        QCOMPARE(graph.with(named("expression")).size(), 2);
        for (const Triple& call : graph.with(named("expression"))) {
            const std::string text = "SELECT (" + std::string(graph.terms().text(call.object)) + " AS ?result) {}";
            Nodes results;
            query::PreparedQuery(parseLiteralQuery(graph, text, call.place), session).select([&](query::Row row) {
                append(results, row);
                return true;
            });
            QCOMPARE(results, Nodes{graph.value(call.subject, named("expectedResult"))});
        }
    }

    void uco_data() { addRows("suites/shapes/uco", "a sh:ValidationReport", 11); }
    /// The reports are pySHACL's, which words some messages itself.
    void uco()
    {
        QFETCH(const QString, path);
        const QString stem = path.chopped(std::ssize(std::string_view("_validation.ttl")));
        Sources sources{.files = {(stem + (QFile::exists(stem + ".ttl") ? ".ttl" : ".json")).toStdString()}};
        sources.shapeFiles = {
            sharedPath(path.contains("examples_uco_qc") ? "suites/shapes/uco/uco-qc.ttl" : "suites/shapes/uco/owl.ttl")
                .toStdString()};
        const Described test(path);
        const auto review = reviewOrThrow({.sources = sources});
        std::ostringstream written;
        writeReport(*review, {.format = Format::Shacl}, written);
        const Described ours("report.ttl", written.str());
        // UCO's reports allow warnings, so they may say that data with results conforms. One of them has a result of a
        // shape that is not among the public files.
        const auto results = [](const Described& report) {
            return report.report(report.all(SH::space, "conforms").front().subject, false)
                .filter(QRegularExpression("focusNode(?!.*versionIRI-uniqueness-shape)"));
        };
        QVERIFY2(results(ours) == results(test),
                 qPrintable('\n' + results(ours).join('\n') + "\nnot\n" + results(test).join('\n')));
        QCOMPARE(review->reaches(Severity::Error), path.contains("XFAIL"));
    }
};

QTEST_GUILESS_MAIN(ShaclSuiteTest)
#include "shacl_suite_test.moc"
