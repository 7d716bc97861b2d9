// Corners of OWL that the built-in reasoner must either decide or own up to.

#include <QtTest>

#include "engine/rdf/graph/vocabulary.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

bool areSame(const Review& review, const QString& a, const QString& b)
{
    return review.closure().representative[term(review, a)] == review.closure().representative[term(review, b)];
}

bool isA(const Review& review, const QString& individual, const QString& type)
{
    return review.result->isInstance(term(review, individual), term(review, type));
}

} // namespace

class CornerCasesTest : public QObject {
    Q_OBJECT

private slots:
    void inverseFunctionalLiteralsIdentify()
    {
        const auto review = reviewOf(":id a owl:InverseFunctionalProperty . :code rdfs:subPropertyOf :id . "
                                     ":a :id 7 . :b :code 07 . :c :id 8 . [] :id 8, 9 . :d :id 9 .");
        QVERIFY(areSame(*review, "a", "b"));
        QVERIFY(areSame(*review, "c", "d"));
        QVERIFY(!areSame(*review, "a", "c"));
    }

    void aRangeOfOneValueMeetsItsDenial()
    {
        const QByteArray five = ":a a [ owl:onProperty :n ; owl:someValuesFrom [ owl:onDatatype xsd:integer ; "
                                "owl:withRestrictions ([ xsd:minExclusive 4 ] [ xsd:maxExclusive 6 ]) ] ] . ";
        const QByteArray denial = "[] owl:sourceIndividual :a ; owl:assertionProperty :n ; owl:targetValue ";
        QCOMPARE(reviewOf(five + denial + "5.0 .")->clashes.size(), 1U);
        QCOMPARE(reviewOf(five + denial + "6 .")->clashes.size(), 0U);
        QCOMPARE(reviewOf(five)->partlyUsed.size(), 1U);
    }

    void theUniversalPropertyReachesEverything()
    {
        const QByteArray axioms = "[ owl:onProperty owl:topObjectProperty ; owl:someValuesFrom :Fire ] "
                                  "rdfs:subClassOf :Warned . :b a :Bystander . "
                                  ":Stove rdfs:subClassOf [ owl:onProperty :holds ; owl:someValuesFrom :Fire ] . ";
        const auto quiet = reviewOf(axioms);
        QVERIFY(!isA(*quiet, "b", "Warned"));
        QVERIFY(quiet->closure().hierarchy.isSub(term(*quiet, "Stove"), term(*quiet, "Warned")));
        QVERIFY(!quiet->closure().hierarchy.isSub(term(*quiet, "Bystander"), term(*quiet, "Warned")));
        QVERIFY(quiet->partlyUsed.empty());

        const auto burning = reviewOf(axioms + ":a a :Stove .");
        QVERIFY(isA(*burning, "b", "Warned"));
        QVERIFY(burning->closure().hierarchy.isSub(term(*burning, "Bystander"), term(*burning, "Warned")));
        QVERIFY(burning->clashes.empty());
        QCOMPARE(burning->result->individuals, 2U);
        QCOMPARE(burning->closure().known(OWL::topObjectProperty).size(), 0U);

        const auto clashing = reviewOf(axioms + ":a a :Stove . :Warned owl:disjointWith :Bystander .");
        QVERIFY(std::ranges::any_of(clashing->clashes, [&](const ClashReport& clash) {
            return clashing->concerns(clash, term(*clashing, "b"));
        }));
    }

    void theUniversalPropertyHasADomain()
    {
        const auto review = reviewOf("owl:topObjectProperty rdfs:domain :A . :b a :B .");
        QVERIFY(isA(*review, "b", "A"));
        QVERIFY(review->partlyUsed.empty());
    }

    void theUniversalPropertyIsListedWhereItIsNotFollowed()
    {
        for (const char* axiom :
             {"owl:topObjectProperty rdfs:subPropertyOf :p .", ":A owl:hasKey (owl:topObjectProperty) .",
              ":p owl:propertyChainAxiom (:q owl:topObjectProperty) ."})
            QCOMPARE(reviewOf(axiom)->partlyUsed.size(), 1U);
    }

    void theUniversalPropertyIsListedIfClassesAreLeftUndecided()
    {
        const auto review = reviewOf("[ owl:onProperty owl:topObjectProperty ; owl:someValuesFrom :A ] "
                                     "rdfs:subClassOf :B . :C rdfs:subClassOf [ owl:unionOf (:D :E) ] .");
        QCOMPARE(review->partlyUsed.size(), 2U);
    }
};

QTEST_GUILESS_MAIN(CornerCasesTest)
#include "corner_cases_test.moc"
