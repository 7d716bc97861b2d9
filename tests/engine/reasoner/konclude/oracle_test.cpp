// The built-in reasoner against Konclude. ONTOGAUGE_SEEDS and ONTOGAUGE_FIRST_SEED choose the random ontologies.

#include <QtTest>

#include "engine/reasoner/konclude/exchange.h"
#include "engine/reasoner/konclude/konclude.h"
#include "engine/validation/review/review.h"
#include "tests/engine/reasoner/builtin/random_ontology.h"
#include "tests/engine/reasoner/konclude/comparison.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// The built-in reasoner may find less only where it says so.
bool disagree(const Discord& comparison)
{
    return !comparison.onlyBuiltIn.empty() ||
           (!comparison.partlyUsed && (!comparison.onlyKonclude.empty() || !comparison.wrongVerdicts.empty()));
}

QString account(const QByteArrayList& all)
{
    const QByteArrayList statements =
        fewestThat(all, [](const QByteArrayList& some) { return disagree(compareReasoners(some.join('\n'))); });
    const Discord comparison = compareReasoners(statements.join('\n'));
    return statements.join('\n') + "\nOnly the built-in reasoner: " + comparison.onlyBuiltIn.join("; ") +
           "\nOnly Konclude: " + comparison.onlyKonclude.join("; ") +
           "\nWrong verdicts: " + comparison.wrongVerdicts.join("; ");
}

} // namespace

class OracleTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (findKonclude().empty())
            QSKIP("Konclude is not installed.");
    }

    void agreesOnRandomOntologies_data()
    {
        QTest::addColumn<bool>("inCorners");
        QTest::newRow("horn") << false;
        QTest::newRow("corners") << true;
    }

    void agreesOnRandomOntologies()
    {
        QFETCH(const bool, inCorners);
        const std::vector<unsigned> seeds = chosenSeeds(48);
        const unsigned count = size32(seeds);
        std::vector<Discord> all;
        QStringList failing;
        for (const unsigned seed : seeds) {
            const QByteArrayList statements = randomOntology(seed, inCorners ? Logic::Corners : Logic::Horn);
            try {
                all.push_back(compareReasoners(statements.join('\n')));
                // Konclude's threads race, so now and then it overlooks a fact that it finds when asked again.
                if (!disagree(all.back()) ||
                    (!all.back().onlyBuiltIn.empty() && !disagree(compareReasoners(statements.join('\n')))))
                    continue;
                qWarning().noquote() << "Seed" << seed << "comes down to:\n" + account(statements);
            } catch (const InputError& error) {
                qInfo("Seed %u has no answer: %s", seed, error.what());
                continue;
            }
            failing << QString::number(seed);
        }
        const auto with = [&](auto trait) { return static_cast<unsigned>(std::ranges::count_if(all, trait)); };
        const unsigned admitting = with([](const Discord& one) { return one.partlyUsed || one.hasOpenConstraint; });
        qInfo("Of %zu that Konclude answered: %u consistent, %u with inferred-only violations, %u that need implied "
              "values, %u that list something (%u an axiom, %u a constraint), %u with a miss that was owned up to, "
              "%u where Konclude had to be asked by refutation.",
              all.size(), with(&Discord::consistent), with(&Discord::hasInferredOnly),
              with(&Discord::needsImpliedValues), admitting, with(&Discord::partlyUsed),
              with(&Discord::hasOpenConstraint), with([](const Discord& one) {
                  return one.missesOpenly || !one.onlyKonclude.empty() || !one.wrongVerdicts.empty();
              }),
              with(&Discord::neededRefutation));
        QVERIFY2(failing.empty(), qPrintable("These seeds fail: " + failing.join(' ')));
        if (count < 40)
            return;
        QVERIFY(all.size() * 100 >= std::size_t{count} * 95);
        QVERIFY(with(&Discord::consistent) > count / 2 && with(&Discord::consistent) < count);
        QVERIFY(with(&Discord::hasInferredOnly) > count / 40);
        QVERIFY(with(&Discord::needsImpliedValues) > count / (inCorners ? 20 : 10));
        QVERIFY(admitting < (inCorners ? count / 2 : count / 5));
    }

    void isSoundBeyondHorn()
    {
        for (const unsigned seed : chosenSeeds(12)) {
            const QByteArrayList statements = randomOntology(seed, Logic::Any);
            if (!compareReasoners(statements.join('\n')).onlyBuiltIn.empty())
                QFAIL(qPrintable(account(statements)));
        }
    }

    void classifiesGalen()
    {
        const std::string path = "/usr/share/doc/konclude/examples/Tests/galen.owl.xml";
        if (!QFile::exists(QString::fromStdString(path)))
            QSKIP("Konclude's copy of GALEN is not installed.");
        Diagnostics warnings;
        const std::shared_ptr<const Model> model = loadModel({.files = {path}}, warnings);
        const std::shared_ptr<const Closure> closure = reason(buildRules(model->ontology, Reasoner::Owl, {}));
        const KoncludeDocument document(*model->ontology, {});
        QVERIFY(document.outsideDl().empty());
        const std::vector<Pair> theirs =
            Konclude(std::chrono::seconds(300), {}).ask(document.text(), document.questions(), false).subsumptions;

        const ExprPool& pool = model->expressions();
        std::size_t found = 0;
        for (const TermId named : model->ontology->entities.all(Use::Class)) {
            QVERIFY2(!closure->hierarchy.isUnsatisfiable(named), model->names->plain(named).c_str());
            for (const TermId super : closure->hierarchy.supers(named)) {
                QVERIFY2(std::binary_search(theirs.begin(), theirs.end(),
                                            Pair{pool.findClass(named), pool.findClass(super)}),
                         (model->names->plain(named) + " under " + model->names->plain(super)).c_str());
                ++found;
            }
        }
        qInfo("The built-in reasoner finds %zu of %zu subsumptions.", found, theirs.size());
        QVERIFY(theirs.size() > 10'000);
        QVERIFY(found * 100 >= theirs.size() * 99);
    }
};

QTEST_GUILESS_MAIN(OracleTest)
#include "oracle_test.moc"
