// Published ontologies, as their authors and their editors saved them.

#include <QtTest>

#include "tests/support/files.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

Outcome reviewPublished(const QString& name, const std::vector<std::string>& patterns = {})
{
    return review({.sources = {.files = {sharedPath("ontologies/" + name).toStdString()}, .patterns = patterns}});
}

} // namespace

class PublishedFilesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (sharedPath("ontologies").isEmpty())
            QSKIP("The published ontologies are not here.");
    }

    void eachOpensOrSaysWhyNot()
    {
        const QMap<QString, QString> refusals{{"primer.turtle.rdf", ":84:39: "}, {"catalog-v001.xml", "XML catalog"}};
        const QDir folder(sharedPath("ontologies"));
        int opened = 0;
        for (QDirIterator files(folder.path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const QFileInfo file = files.nextFileInfo();
            if (file.baseName() == "LICENSE" || file.suffix() == "md")
                continue;
            const Outcome outcome = reviewPublished(folder.relativeFilePath(file.filePath()));
            const QString said = outcome.review ? "" : QString::fromStdString(outcome.errors.back().text());
            QVERIFY2(refusals.contains(file.fileName()) ? said.contains(refusals[file.fileName()]) : said.isEmpty(),
                     qPrintable(file.filePath() + ' ' + said));
            opened += outcome.review ? 1 : 0;
        }
        QVERIFY(opened > 40);
    }

    void followsImports_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<std::size_t>("files");
        QTest::newRow("CCO") << "cco/cco-merged/AllCoreOntology.ttl" << std::size_t{13};
        QTest::newRow("wine") << "wine-food/wine.rdf" << std::size_t{2};
        QTest::newRow("food") << "wine-food/food.rdf" << std::size_t{2};
        QTest::newRow("SSN") << "sosa-ssn/ssn.ttl" << std::size_t{2};
    }

    void followsImports()
    {
        QFETCH(const QString, file);
        const Outcome outcome = reviewPublished(file);
        QVERIFY(outcome.review && outcome.review->readWarnings.empty());
        QTEST(outcome.review->graph().files().size(), "files");
    }

    void syntaxesAgree_data()
    {
        QTest::addColumn<QString>("stem");
        QTest::addColumn<QStringList>("others");
        QTest::newRow("Primer") << "primer/resaved/family." << QStringList{"owl", "owx", "ofn"};
        QTest::newRow("BFO") << "bfo/bfo-core." << QStringList{"owl", "ofn"};
    }

    void syntaxesAgree()
    {
        QFETCH(const QString, stem);
        QFETCH(const QStringList, others);
        const std::vector<std::string> patterns{"restrictions", "quality", "subclass"};
        const auto turtle = reviewPublished(stem + "ttl", patterns).review;
        QVERIFY(turtle && !turtle->conforms());
        for (const QString& suffix : others) {
            const auto other = reviewPublished(stem + suffix, patterns).review;
            QVERIFY(other);
            QCOMPARE(violationsOf(*other), violationsOf(*turtle));
            // The share of relations counts statements, and one axiom may be spelt with more or fewer.
            for (const auto figure : {&Completeness::individuals, &Completeness::checks, &Completeness::objects})
                QCOMPARE(other->result->completeness.*figure, turtle->result->completeness.*figure);
            QVERIFY(std::ranges::equal(other->result->classes, turtle->result->classes, {}, &ClassResult::completeness,
                                       &ClassResult::completeness));
        }
    }
};

QTEST_GUILESS_MAIN(PublishedFilesTest)
#include "published_files_test.moc"
