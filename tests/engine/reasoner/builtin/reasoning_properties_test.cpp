// What must hold for every ontology, tried on random ones. ONTOGAUGE_SEEDS and ONTOGAUGE_FIRST_SEED choose them.

#include <QtTest>

#include "tests/engine/reasoner/builtin/inferences.h"
#include "tests/engine/reasoner/builtin/proof_audit.h"
#include "tests/engine/reasoner/builtin/random_ontology.h"
#include "tests/engine/reasoner/builtin/shorthand.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// Reviews statements that are dealt into some files in turn.
std::shared_ptr<const Review> reviewInFiles(const QByteArrayList& statements, int files = 1, Request request = {})
{
    for (int file = 0; file < files; ++file) {
        QByteArray text = prefixes();
        for (qsizetype i = file; i < statements.size(); i += files)
            text += '\n' + statements[i];
        request.sources.files.push_back("part" + std::to_string(file) + ".ttl");
        request.sources.unsaved[request.sources.files.back()] = std::make_shared<const std::string>(text.toStdString());
    }
    const Outcome outcome = review(request);
    if (!outcome.review)
        throw std::runtime_error(outcome.errors.back().text());
    return outcome.review;
}

QStringList everythingFound(const Review& review)
{
    QStringList lines = conclusionsOf(review) + violationsOf(review);
    for (const ClashReport& clash : review.clashes)
        lines << QString::fromStdString(clash.message);
    for (const AxiomId axiom : review.partlyUsed)
        lines << "in part: " + QString::fromStdString(review.axiomText(axiom));
    return lines;
}

QStringList changesOnShuffling(const QByteArrayList& statements)
{
    const QStringList first = everythingFound(*reviewInFiles(statements));
    // Sorting by a hash keeps the order of the rest when a statement is dropped, so a failure can be cut down.
    QStringList changes;
    for (int files = 1; files <= 3 && changes.empty(); ++files) {
        QByteArrayList shuffled = statements;
        std::ranges::sort(shuffled, {}, [files](const QByteArray& text) {
            return QCryptographicHash::hash(text + QByteArray::number(files), QCryptographicHash::Md5).toStdString();
        });
        const QStringList second = everythingFound(*reviewInFiles(shuffled, files));
        for (const QString& line : first + second)
            if (first.count(line) != second.count(line))
                changes << (first.contains(line) ? "lost: " : "gained: ") + line;
    }
    return changes;
}

} // namespace

class ReasoningPropertiesTest : public QObject {
    Q_OBJECT

private slots:
    void prescriptiveImpliesDescriptive()
    {
        std::size_t stricter = 0;
        expectNoFaults(100, [&](const QByteArrayList& statements) {
            const auto lax = reviewInFiles(statements, 1, {.as = Mode::Descriptive});
            const auto strict = reviewInFiles(statements, 1, {.as = Mode::Prescriptive});
            QStringList faults;
            for (const Violation& violation : lax->result->violations)
                if (strict->result->findViolation(violation.constraint, violation.focus) == nullptr)
                    faults << shortName(*lax, violation.focus) + " passes only prescriptively";
            for (const Violation& violation : strict->result->violations) {
                const bool implied = lax->result->findViolation(violation.constraint, violation.focus) == nullptr;
                stricter += implied ? 1 : 0;
                if (implied != (violation.status == Status::InferredOnly))
                    faults << shortName(*lax, violation.focus) + " has the wrong status";
            }
            return faults;
        });
        QVERIFY(stricter > 0);
    }

    void orderChangesNothing() { expectNoFaults(100, changesOnShuffling); }

    /// Each clash can be told in several ways.
    void orderChangesNoClash()
    {
        for (const char* turtle :
             {":F rdfs:subClassOf {:p some :C}.|:F rdfs:subClassOf {:q some :C}.|:C rdfs:subClassOf owl:Nothing.",
              ":F rdfs:subClassOf {:p some :C}.|:F rdfs:subClassOf {:p some :E}.|:p owl:propertyDisjointWith :p.",
              "[] a owl:AllDisjointClasses; owl:members(:A :B :C).|:x a :A.|:x a :B.|:x a :C.",
              ":p a owl:AsymmetricProperty.|:c owl:sameAs :a.|:a owl:sameAs :c.|:b :p :a.|:c :p :b."}) {
            const QByteArrayList statements = expanded(turtle).split('|');
            QVERIFY(!reviewInFiles(statements)->clashes.empty());
            QCOMPARE(changesOnShuffling(statements), QStringList());
        }
    }

    void proofsEntailWhatTheyProve()
    {
        std::size_t proofs = 0;
        expectNoFaults(40, [&](const QByteArrayList& statements) {
            const ProofAudit audit = auditProofs(*reviewInFiles(statements));
            proofs += audit.proofs;
            return audit.faults;
        });
        qInfo("%zu proofs", proofs);
        QVERIFY(proofs > 0);
    }
};

QTEST_GUILESS_MAIN(ReasoningPropertiesTest)
#include "reasoning_properties_test.moc"
