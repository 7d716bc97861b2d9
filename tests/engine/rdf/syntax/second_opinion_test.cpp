// Serd as a second opinion on our Turtle reader. rdf_suites_test does the same on the W3C suites.

#include <QtTest>

#include "tests/engine/rdf/syntax/graphs.h"
#include "tests/engine/rdf/syntax/serd_reader.h"
#include "tests/support/files.h"

using namespace ontogauge;
using namespace ontogauge::testing;

class SecondOpinionTest : public QObject {
    Q_OBJECT

private slots:
    void serdAgreesOnWholeFiles_data()
    {
        QTest::addColumn<QString>("path");
        int rows = 0;
        for (const QString& folder : {projectPath("resources"), projectPath("tests/cases"),
                                      projectPath("tests/released"), sharedPath("ontologies")})
            for (QDirIterator files(folder, {"*.ttl"}, QDir::Files, QDirIterator::Subdirectories);
                 !folder.isEmpty() && files.hasNext(); ++rows)
                QTest::newRow(qPrintable(files.next().section('/', -2))) << files.filePath();
        QVERIFY(rows > 50);
    }

    void serdAgreesOnWholeFiles()
    {
        QFETCH(QString, path);
        const Read ours = readPath(path, {.syntax = Syntax::Turtle, .base = "http://e/"});
        const std::optional<Graph> serds = readWithSerd(testing::readFile(path), Syntax::Turtle, "http://e/");
        const bool hasTripleTerms = std::ranges::any_of(
            ours.graph.triples(), [&](const Triple& triple) { return ours.graph.terms().isTripleTerm(triple.object); });
        QCOMPARE(serds.has_value(), !ours.error && !hasTripleTerms); // Serd 0.30 reads only RDF 1.1.
        // These have what `weReadRightWhatSerdDoesNot` shows.
        QEXPECT_FAIL("cases/core-16-data-ranges.ttl", "Serd reads `42.` as a string", Abort);
        QEXPECT_FAIL("schema-org/schemaorg-current-https.ttl", "Serd leaves an escape after a quote undecoded", Abort);
        QVERIFY(!serds || contentHash(*serds) == contentHash(ours.graph));
    }

    void weReadRightWhatSerdDoesNot_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QByteArray>("meaning");
        QTest::newRow("an integer before the dot") << QByteArray("<a> <p> 1.") << QByteArray("<a> <p> 1 .");
        QTest::newRow("labels that differ in case") << QByteArray("_:b1 <p> _:B1 .") << QByteArray("_:x <p> _:y .");
        QTest::newRow("the same, the other way") << QByteArray("_:B1 <p> _:b1 .") << QByteArray("_:x <p> _:y .");
        QTest::newRow("dots inside a path") << QByteArray("<x/../y> <p> 1 .") << QByteArray("<y> <p> 1 .");
        QTest::newRow("an escape after a quote")
            << QByteArray(R"(<a> <p> """x"\ny""" .)") << QByteArray(R"(<a> <p> 'x"\ny' .)");
    }

    /// These are among the reasons why reading is our own. If Serd gets one right, update docs/architecture.md.
    void weReadRightWhatSerdDoesNot()
    {
        QFETCH(QByteArray, text);
        QFETCH(QByteArray, meaning);
        const std::optional<Graph> right = readWithSerd(meaning, Syntax::Turtle, "http://e/");
        QVERIFY(right && isomorphic(readBytes(text).graph, *right));
        const std::optional<Graph> serds = readWithSerd(text, Syntax::Turtle, "http://e/");
        QVERIFY(!serds || !isomorphic(*serds, *right));
    }
};

QTEST_GUILESS_MAIN(SecondOpinionTest)
#include "second_opinion_test.moc"
