// The built-in reasoner and its proofs on published ontologies. ONTOGAUGE_PROOFS is how many to try on each.

#include <QtTest>

#include "tests/engine/reasoner/builtin/inferences.h"
#include "tests/engine/reasoner/builtin/proof_audit.h"
#include "tests/support/files.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

class RealOntologiesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (sharedPath("ontologies").isEmpty())
            QSKIP("The published ontologies are not here.");
    }

    void clashesAndProofs_data()
    {
        QTest::addColumn<QString>("files");
        QTest::addColumn<QString>("clashing");
        QTest::newRow("pizza") << "pizza/pizza.owl"
                               << "CheeseyVegetableTopping IceCream";
        QTest::newRow("wine") << "wine-food/wine.rdf wine-food/food.rdf"
                              << "";
        QTest::newRow("primer") << "primer/resaved/family.ttl primer/resaved/family-other.ttl"
                                << "";
        QTest::newRow("DOLCE") << "dolce/DOLCEbasic.owl"
                               << "";
        QTest::newRow("DUL") << "dul/DUL.owl"
                             << "";
        QTest::newRow("gist") << "gist/gistCore.ttl"
                              << "";
        QTest::newRow("RO") << "ro/ro.owl"
                            << "";
    }

    void clashesAndProofs()
    {
        QFETCH(const QString, files);
        Request request{.sources = {.patterns = {"restrictions"}}};
        for (const QString& file : files.split(' '))
            request.sources.files.push_back(sharedPath("ontologies/" + file).toStdString());
        const Outcome outcome = review(request);
        QVERIFY(outcome.review);
        QTEST(conclusionsOf(*outcome.review).filter(QRegularExpression("^clash ")).join(' ').remove("clash "),
              "clashing");
        const ProofAudit audit = auditProofs(*outcome.review, qEnvironmentVariable("ONTOGAUGE_PROOFS", "30").toUInt());
        QVERIFY2(audit.faults.empty(), qPrintable(audit.faults.join('\n')));
        QVERIFY(audit.proofs >= 15);
    }
};

QTEST_GUILESS_MAIN(RealOntologiesTest)
#include "real_ontologies_test.moc"
