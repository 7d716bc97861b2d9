#include <QtTest>

#include "engine/output/report/report.h"
#include "engine/owl/load/reader.h"
#include "tests/support/files.h"

#include <sstream>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

constexpr std::string_view manifestSpace = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";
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
            for (const char* name : {"focusNode", "resultPath", "value", "sourceShape", "sourceConstraintComponent",
                                     "resultSeverity", "resultMessage"})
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

} // namespace

class ShaclSuiteTest : public QObject {
    Q_OBJECT

private slots:
    void core_data()
    {
        const QString folder = sharedPath("suites/shacl/core");
        if (folder.isEmpty())
            QSKIP("The W3C's SHACL tests are not there.");
        QTest::addColumn<QString>("path");
        int count = 0;
        for (QDirIterator files(folder, {"*.ttl"}, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            if (const QString path = files.next(); readFile(path).contains("sht:Validate")) {
                QTest::newRow(qPrintable(path.mid(folder.size() + 1))) << path;
                ++count;
            }
        }
        QCOMPARE(count, 98);
    }

    void core()
    {
        QFETCH(QString, path);
        const Described test(path.toStdString(), readFile(path).toStdString());
        const auto review = reviewOrThrow({.sources = {.files = {test.fileAt("dataGraph").toStdString()},
                                                       .shapeFiles = {test.fileAt("shapesGraph").toStdString()}}});
        std::ostringstream written;
        writeReport(*review, {.format = Format::Shacl}, written);
        const Described ours("report.ttl", written.str());
        const bool withMessages = !test.all(SH::space, "resultMessage").empty();
        const QStringList found = ours.report(ours.all(SH::space, "conforms").front().subject, withMessages);
        const QStringList expected = test.report(test.all(manifestSpace, "result").front().object, withMessages);
        QVERIFY2(found == expected, qPrintable('\n' + found.join('\n') + "\nnot\n" + expected.join('\n')));
    }
};

QTEST_GUILESS_MAIN(ShaclSuiteTest)
#include "shacl_suite_test.moc"
