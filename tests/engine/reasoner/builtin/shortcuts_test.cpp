// Each quick way gives what the plain way does, tried on random ontologies. ONTOGAUGE_SEEDS and ONTOGAUGE_FIRST_SEED
// choose them.

#include <QtTest>

#include "engine/base/parallel.h"
#include "engine/rdf/graph/term_sort.h"
#include "engine/validation/check/findings.h"
#include "engine/validation/explain/messages.h"
#include "tests/engine/reasoner/builtin/inferences.h"
#include "tests/engine/reasoner/builtin/proof_audit.h"
#include "tests/engine/reasoner/builtin/random_ontology.h"
#include "tests/engine/reasoner/builtin/shorthand.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// The same model, checked against another closure.
Review withClosure(Review review, const std::shared_ptr<const Closure>& closure)
{
    review.result = check(review.result->model, std::make_shared<const Matcher>(closure));
    const Messages messages(*review.result);
    review.clashes.clear();
    for (const Clash& clash : closure->clashes)
        review.clashes.push_back({&clash, messages.objectsOf(clash), messages.clash(clash)});
    return review;
}

std::shared_ptr<const RuleBase> rulesOf(const Review& review, std::size_t mostPaths)
{
    return buildRules(review.model().ontology, Reasoner::Owl, review.model().queries, {}, {}, mostPaths);
}

QStringList allFoundBy(const Review& review)
{
    const Result& result = *review.result;
    QStringList lines = conclusionsOf(review);
    for (const Violation& violation : result.violations) {
        lines << QString("%1 violates %2 as %3")
                     .arg(shortName(review, violation.focus))
                     .arg(violation.constraint)
                     .arg(static_cast<int>(violation.status));
        for (const TermId value : result.valuesOf(violation))
            lines.back() += ' ' + shortName(review, value);
    }
    for (const ConstraintResult& constraint : result.constraints)
        lines << QString("%1 checks %2").arg(&constraint - result.constraints.data()).arg(constraint.tally.checked);
    for (const ClashReport& clash : review.clashes)
        lines << QString::fromStdString(clash.message);
    for (const AxiomId axiom : review.closure().partlyUsed)
        lines << "in part: " + QString::fromStdString(review.axiomText(axiom));
    QString order = "order:";
    for (const TermId term : review.closure().byName)
        order += ' ' + shortName(review, term);
    return lines << order << QString("relations %1").arg(result.completeness.relations.value_or(-1));
}

QStringList differences(const Review& plain, const Review& quick)
{
    const QStringList first = allFoundBy(plain);
    const QStringList second = allFoundBy(quick);
    QStringList found;
    for (const QString& line : first == second ? QStringList() : first + second)
        if (first.contains(line) != second.contains(line))
            found << (first.contains(line) ? "lost: " : "gained: ") + line;
    return found;
}

constexpr int editRounds = 4;

/// Constraints come and go from round to round. Other statements only come, those on properties all at the start.
QByteArrayList statementsInRound(QByteArrayList statements, int round)
{
    statements.removeIf([round](const QByteArray& text) {
        const auto hash = static_cast<unsigned char>(QCryptographicHash::hash(text, QCryptographicHash::Md5)[0]);
        if (text.contains("cstr:"))
            return (hash >> round & 1) != 0;
        const bool onProperties = text.contains("Property") && !text.contains("onProperty");
        return !onProperties && !text.contains("inverseOf :") && !text.contains("Chain") && hash % 8 < editRounds &&
               hash % 8 > round;
    });
    return statements;
}

std::shared_ptr<const Closure> resumed(const Review& before, const Review& after)
{
    return reasonIncrementally(before.closure(), rulesOf(after, mostStoredPaths));
}

} // namespace

class ShortcutsTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { setThreadCount(0); }

    void resumingEqualsStartingAfresh()
    {
        std::size_t tried = 0;
        std::size_t taken = 0;
        expectNoFaults(100, [&](const QByteArrayList& statements) {
            const std::size_t mostPaths = statements.join().contains(":q a owl:Trans") ? 0 : mostStoredPaths;
            std::shared_ptr<const Closure> closure;
            for (int round = 0; round < editRounds; ++round) {
                const auto fresh = reviewOf(statementsInRound(statements, round).join('\n'));
                const std::shared_ptr<const RuleBase> rules = rulesOf(*fresh, mostPaths);
                tried += closure ? 1 : 0;
                closure = closure ? reasonIncrementally(*closure, rules) : nullptr;
                if (!closure) {
                    closure = reason(rules);
                    continue;
                }
                ++taken;
                if (const QStringList faults = differences(*fresh, withClosure(*fresh, closure)); !faults.empty())
                    return faults + QStringList("in round " + QString::number(round));
            }
            return QStringList();
        });
        qInfo("resumed %zu times of %zu", taken, tried);
        QVERIFY(taken * 4 > tried);
    }

    /// Whatever is taken away, it either declines or is right.
    void resumingKeepsNothingThatIsGone()
    {
        expectNoFaults(12, [](const QByteArrayList& statements) {
            const auto before = reviewOf(statements.join('\n'));
            for (qsizetype i = 0; i < statements.size(); ++i) {
                QByteArrayList fewer = statements;
                fewer.removeAt(i);
                const auto after = reviewOf(fewer.join('\n'));
                if (const auto closure = resumed(*before, *after))
                    if (const QStringList faults = differences(*after, withClosure(*after, closure)); !faults.empty())
                        return faults + QStringList("without " + statements[i]);
            }
            return QStringList();
        });
    }

    void resumingSharesTheRelations()
    {
        const QByteArray data = expanded(":a a :A; :p :b; :q :b. :b a :B. :A rdfs:subClassOf {:p some :B}. ");
        const auto constraint = [](const char* conclusion) {
            return expanded(QByteArray(":A cstr:descriptive_constraint_conclusion ") + conclusion + ". ");
        };
        const auto before = reviewOf(data + constraint("{:p some :B}"));
        const auto after = reviewOf(data + constraint("{:q some :C}") + ":c a :A; :q :b.");
        const auto closure = resumed(*before, *after);
        QVERIFY(closure);
        QCOMPARE(differences(*after, withClosure(*after, closure)), QStringList());
        QVERIFY(
            closure->known(term(*after, "p")).stored().isCopyOf(before->closure().known(term(*before, "p")).stored()));
        QVERIFY(!resumed(*after, *before));
    }

    void oneThreadEqualsTwo()
    {
        expectNoFaults(40, [](const QByteArrayList& statements) {
            setThreadCount(1);
            const QStringList alone = allFoundBy(*reviewOf(statements.join('\n')));
            setThreadCount(2);
            return alone == allFoundBy(*reviewOf(statements.join('\n'))) ? QStringList() : QStringList("they differ");
        });
    }

    void walkingEqualsStoring()
    {
        std::size_t walked = 0;
        expectNoFaults(120, [&](const QByteArrayList& statements) {
            if (!statements.join().contains("Transitive"))
                return QStringList();
            const auto stored = reviewOf(statements.join('\n'));
            const std::shared_ptr<const RuleBase> rules = rulesOf(*stored, 0);
            if (rules->unmaterialised.empty())
                return QStringList();
            ++walked;
            const Review quick = withClosure(*stored, reason(rules));
            return differences(*stored, quick) + auditProofs(quick, 10).faults;
        });
        qInfo("%zu with unstored paths", walked);
        QVERIFY(walked > 0);
    }

    void walksALongChain()
    {
        constexpr int links = 30'000;
        QByteArray turtle = expanded(":in a owl:TransitiveProperty; owl:inverseOf :has; rdfs:domain :Part. :n0 a :Top. "
                                     ":Below owl:equivalentClass {:in some :Top}. "
                                     ":Below cstr:prescriptive_constraint_conclusion {:in min 3}. "
                                     ":Part cstr:descriptive_constraint_conclusion {:has some :Below}. ");
        for (int i = 1; i <= links; ++i)
            turtle += ":n" + QByteArray::number(i) + " :in :n" + QByteArray::number(i - 1) + ".\n";
        const auto review = reviewOf(turtle);
        QCOMPARE(violationsOf(*review),
                 QStringList({"descriptive n30000 unmet", "prescriptive n1 unmet", "prescriptive n2 unmet"}));
        const Relation& has = review->closure().stated(term(*review, "has"));
        QVERIFY(has.contains({term(*review, "n0"), term(*review, "n30000")}));
        QVERIFY(!has.contains({term(*review, "n9"), term(*review, "n8")}));
        QCOMPARE(has.from(term(*review, "n10")).size(), std::size_t{links - 10});
    }

    void blamingManyEqualsBlamingOne()
    {
        std::size_t blamed = 0;
        expectNoFaults(150, [&](const QByteArrayList& statements) {
            const auto review = reviewOf(statements.join('\n'));
            const Result& result = *review->result;
            QStringList faults;
            for (const Violation& violation : result.violations) {
                const Constraint& constraint = review->model().constraints[violation.constraint];
                const bool wanted = constraint.mode != Mode::Negative;
                const Finding finding =
                    examine(*result.matcher, violation.focus, wanted ? constraint.conclusion : constraint.condition,
                            conclusionReading(constraint.mode));
                Nodes values;
                for (const TermId value : result.valuesOf(violation))
                    values.push_back(result.closure().representative[value]);
                std::ranges::sort(values);
                blamed += values.size();
                if (values != valuesAtFault(finding, wanted))
                    faults << shortName(*review, violation.focus) + " has other values at fault";
            }
            return faults;
        });
        QVERIFY(blamed > 0);
    }

    void sortsNamesAsTheTableDoes()
    {
        std::mt19937 random(1);
        TermTable terms;
        std::vector<TermId> ids;
        for (int i = 0; i < 5000; ++i) {
            std::string text(random() % 3 * 7, 'x');
            for (auto more = random() % 10; more > 0; --more)
                text += std::array{'\0', 'x', '\xc3'}.at(random() % 3);
            ids.push_back(i % 4 == 0   ? terms.iri(text)
                          : i % 4 == 1 ? terms.newBlank(text)
                          : i % 4 == 2 ? terms.literal(text, XSD::string)
                                       : terms.taggedLiteral(text, "en"));
        }
        sortUnique(ids);
        std::vector<TermId> expected = ids;
        std::ranges::sort(expected, [&](TermId a, TermId b) { return terms.less(a, b); });
        sortByName(ids, terms, {});
        QCOMPARE(ids, expected);
    }

    void findsEqualLiteralsWithoutParsingAll()
    {
        for (const char* literals : {R"(0, -0, 0.0, "+0"^^xsd:byte)", "-7, -07, -7.00", R"(12, "12"^^xsd:int)",
                                     R"(2, "4/2"^^owl:rational)", R"("12", "12"^^xsd:token)", R"("a"@en, "a"@EN)"}) {
            const auto review = reviewOf(QByteArray(":x :p 7, 120, 12.5, 'b', ") + literals + '.');
            QVERIFY2(review->closure().known(term(*review, "p")).size() == 5, literals);
        }
    }
};

QTEST_GUILESS_MAIN(ShortcutsTest)
#include "shortcuts_test.moc"
