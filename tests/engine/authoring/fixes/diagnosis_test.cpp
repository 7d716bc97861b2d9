#include <QtTest>

#include "engine/authoring/fixes/locality_module.h"
#include "engine/authoring/fixes/losses.h"
#include "engine/base/text.h"
#include "tests/engine/authoring/fixes/project.h"
#include "tests/engine/reasoner/builtin/random_ontology.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray twoReasons = R"(
:Bat rdfs:subClassOf :Mammal, :Bird, [owl:onProperty :lays; owl:someValuesFrom :Egg] .
:lays rdfs:domain :Bird . :Bird rdfs:subClassOf :Flier .
[] a owl:AllDisjointClasses; owl:members (:Mammal :Bird :Fish) .
:FruitBat rdfs:subClassOf :Bat . :OddBat rdfs:subClassOf :Bat, [owl:onProperty :eats; owl:someValuesFrom :Moth] .
:eats rdfs:range :Fruit . :Fruit owl:disjointWith :Moth .
:Hen rdfs:subClassOf [owl:onProperty :lays; owl:someValuesFrom :Egg] . :pip :lays :egg . :Chick rdfs:subClassOf :Bird .
)";

const ClashReport& clashAbout(const Review& review, const QString& name)
{
    return *std::ranges::find_if(review.clashes,
                                 [&](const ClashReport& clash) { return contains(clash.objects, term(review, name)); });
}

QString inWords(const Review& review, const std::vector<AxiomSet>& sets)
{
    QStringList texts;
    for (const AxiomSet& axioms : sets)
        texts << QString::fromStdString(joined(axioms, " + ", [&](TripleId id) { return review.statementText(id); }));
    return texts.join("; ");
}

/// Asks the reasoner about the whole ontology, with no module.
bool holdsWithout(const Review& review, const ClashReport& report, const AxiomSet& removed)
{
    std::vector<bool> isLeftOut(review.graph().triples().size());
    for (const TripleId id : removed)
        isLeftOut[id] = true;
    const auto closure = reason(buildRules(ontologyWithout(*review.model().ontology, isLeftOut), Reasoner::Owl, {}));
    if (report.isOfClass())
        return closure->hierarchy.isUnsatisfiable(report.objects.front());
    const auto areOne = [&](TermId a, TermId b) { return closure->representative[a] == closure->representative[b]; };
    return std::ranges::any_of(closure->clashes, [&](const Clash& clash) {
        return clash.isInconsistency() &&
               std::ranges::find_first_of(clash.objects, report.objects, areOne) != clash.objects.end();
    });
}

} // namespace

class DiagnosisTest : public QObject {
    Q_OBJECT

private slots:
    void countsAnAxiomThatIsStatedBothWaysOnce()
    {
        const FixedProject project({":A owl:disjointWith :B . :B owl:disjointWith :A . :C rdfs:subClassOf :A, :B ."});
        const Review& review = *project.review;
        const Diagnosis found = diagnose(review, review.clashes.at(0));
        QCOMPARE(found.justifications.size(), 1U);
        QCOMPARE(found.repairs.size(), 3U);
        for (const Triple& way : review.graph().with(OWL::disjointWith)) {
            const TripleId id = review.graph().idOf(way);
            QCOMPARE(remainsWithout(review, review.clashes.at(0), std::span(&id, 1)), false);
            ChangeBuilder builder(review.graph());
            removeAxiom(builder, id);
            QVERIFY(reviewAfter(review, builder.change())->clashes.empty());
        }
    }

    void listsTheSmallestRepairsFirst()
    {
        const auto review = reviewOf(twoReasons);
        const ClashReport& bat = clashAbout(*review, "Bat");
        const Diagnosis found = diagnose(*review, bat);
        QCOMPARE(found.justifications.size(), 2U);
        QCOMPARE(inWords(*review, found.repairs), "Bat SubClassOf Mammal; DisjointClasses: Mammal, Bird, Fish; Bat "
                                                  "SubClassOf Bird + Bat SubClassOf lays some Egg; "
                                                  "Bat SubClassOf Bird + lays Domain Bird");
        QVERIFY(!found.isCutShort && found.isCertain);
        QCOMPARE(remainsWithout(*review, bat, found.repairs[0]), false);
        QCOMPARE(remainsWithout(*review, bat, std::span(found.repairs[3]).first(1)), true);

        const Diagnosis cut = diagnose(*review, bat, {}, {.repairs = 2});
        QVERIFY(cut.isCutShort);
        QCOMPARE(cut.repairs, std::vector(found.repairs.begin(), found.repairs.begin() + 2));
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, std::ignore = diagnose(*review, bat, {stop.get_token()}));
    }

    void saysWhatElseIsLost()
    {
        const auto review = reviewOf(twoReasons);
        const ClashReport& bat = clashAbout(*review, "Bat");
        const std::vector<AxiomSet> repairs = diagnose(*review, bat).repairs;
        const Losses ofDisjointness = lossesOf(*review, bat, repairs.at(1));
        QCOMPARE(join(ofDisjointness.shown, "; "),
                 "Mammal DisjointWith Bird; Mammal DisjointWith Fish; Bird DisjointWith Fish");
        QCOMPARE(ofDisjointness.heirs, 2U);
        QCOMPARE(ofDisjointness.cleared.size(), 2U);
        const Losses ofDomain = lossesOf(*review, bat, repairs.at(3));
        for (const char* const lost :
             {"Hen SubClassOf Bird", "Hen SubClassOf Flier", "pip Type Bird", "FruitBat SubClassOf Bird"})
            QVERIFY2(contains(ofDomain.shown, lost), join(ofDomain.shown, "; ").c_str());
        QVERIFY(!contains(ofDomain.shown, "Bat SubClassOf Bird") &&
                !contains(ofDomain.shown, "Chick SubClassOf Flier"));
        QVERIFY(!contains(ofDomain.cleared, term(*review, "OddBat")));
    }

    void leavesBorrowedAxiomsAlone()
    {
        const QByteArray prefix = "@prefix up: <http://other.example/up#> . ";
        const FixedProject project(
            {prefix + ": a owl:Ontology; owl:imports <http://other.example/up> . :A a owl:Class; rdfs:subClassOf up:B, "
                      "up:C . "
                      "up:B owl:disjointWith up:C .",
             prefix + "<http://other.example/up> a owl:Ontology . up:B a owl:Class; owl:disjointWith up:C . "
                      "up:D a owl:Class; rdfs:subClassOf up:B, up:C ."},
            {});
        const Review& review = *project.review;
        const Diagnosis found = diagnose(review, clashAbout(review, "A"));
        QCOMPARE(inWords(review, found.repairs), "A SubClassOf up:B; A SubClassOf up:C");
        QVERIFY(whyNotRemovable(review, found.repairs[0][0]).empty());
        QVERIFY(whyNotRemovable(review, review.graph().idOf(review.graph().with(OWL::disjointWith).front()))
                    .starts_with("f1.ttl"));
        const Diagnosis ofTheirs =
            diagnose(review, *std::ranges::find_if(review.clashes, [&](const ClashReport& clash) {
                         return shortName(review, clash.objects.front()) == "D";
                     }));
        QVERIFY(ofTheirs.repairs.empty() && ofTheirs.justifications.size() == 1 && !ofTheirs.isCutShort);
    }

    void servesAClashOfIndividuals()
    {
        const auto review =
            reviewOf(":Cat owl:disjointWith :Dog .\n:walks rdfs:range :Dog .\n:tom a :Cat .\n:ann :walks :tom, :rex .");
        QCOMPARE(inWords(*review, diagnose(*review, clashAbout(*review, "tom")).repairs),
                 "Cat DisjointWith Dog; walks Range Dog; tom Type Cat; ann walks tom");
    }

    void eachRepairClearsItsClashAndNoPartOfItDoes()
    {
        std::size_t repairs = 0;
        for (const unsigned seed : chosenSeeds(120)) {
            const auto review = reviewOf(randomOntology(seed, Logic::Horn).join('\n'));
            for (const ClashReport& clash : review->clashes | std::views::take(2)) {
                const QByteArray where = QByteArray::number(seed) + ' ' + clash.english.c_str();
                const Diagnosis found = diagnose(*review, clash, {}, {.repairs = 4});
                QVERIFY2(!found.justifications.empty(), where);
                for (const AxiomSet& repair : found.repairs) {
                    QVERIFY2(!holdsWithout(*review, clash, repair), where);
                    for (std::size_t kept = 0; kept < repair.size(); ++kept) {
                        AxiomSet part = repair;
                        std::erase(part, repair[kept]);
                        QVERIFY2(holdsWithout(*review, clash, part), where);
                    }
                    ++repairs;
                }
            }
        }
        QVERIFY(repairs > 100);
    }

    void eachRepairOfTheRealPizzaClearsItsClass()
    {
        const QString path = sharedPath("ontologies/pizza/pizza.owl");
        if (path.isEmpty())
            QSKIP("The shared ontologies are not here.");
        const auto review = reviewOrThrow({.sources = {.files = {path.toStdString()}}});
        QCOMPARE(review->rootCauses.size(), 2U);
        for (const ClashReport& clash : review->clashes) {
            const Diagnosis found = diagnose(*review, clash);
            QVERIFY(found.repairs.size() >= 3 && !found.isCutShort);
            for (const AxiomSet& repair : found.repairs)
                QVERIFY(contains(lossesOf(*review, clash, repair).cleared, clash.objects.front()));
        }
    }
};

QTEST_GUILESS_MAIN(DiagnosisTest)
#include "diagnosis_test.moc"
