#include <QtTest>

#include "engine/validation/explain/explainer.h"
#include "engine/validation/explain/messages.h"
#include "tests/engine/validation/packs/samples.h"
#include "tests/support/files.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

std::shared_ptr<const Review> reviewWith(const std::string& pack, const QByteArray& turtle)
{
    return reviewOf(samplePrefixes + turtle, {.sources = {.patterns = {pack}}});
}

bool citesAStatement(const Explanation& step)
{
    return step.statement != noTriple || std::ranges::any_of(step.details(), citesAStatement);
}

} // namespace

class ReviewPacksTest : public QObject {
    Q_OBJECT

private slots:
    void finds_data()
    {
        QTest::addColumn<QString>("pack");
        QTest::addColumn<int>("index");
        for (const auto& [pack, samples] : samplesByPack)
            for (int index = 0; const Sample& sample : samples)
                QTest::newRow(sample.check) << QString::fromStdString(pack) << index++;
    }

    void finds()
    {
        QFETCH(QString, pack);
        QFETCH(int, index);
        const Sample& sample = samplesByPack.at(pack.toStdString())[index];
        const bool isOfHeader =
            QStringList{"PitfallExtension", "PitfallHeader", "PitfallOntologyIri"}.contains(sample.check);
        const auto review =
            reviewWith(pack.toStdString(), QByteArray(isOfHeader ? "" : ": a owl:Ontology . ") + sample.turtle);
        QCOMPARE(findingsOf(*review, sample.check), sample.found);
        for (const Violation& violation : review->result->violations) {
            const std::string message = Messages(*review->result).violation(violation);
            QVERIFY2(message.find("{$") == std::string::npos && message.find("og:") == std::string::npos,
                     message.c_str());
            QVERIFY2(review->graph().locate(review->result->placeOf(violation)).file.ends_with("test.ttl"),
                     message.c_str());
        }
    }

    void hasASampleForEveryCheck()
    {
        // These need imports. The first has the next test, and the second one in review_faults_test.cpp.
        std::set<std::string> sampled{"PitfallHijacking", "LogicOneVersion"};
        Request request;
        for (const auto& [pack, samples] : samplesByPack) {
            request.sources.patterns.push_back(pack);
            std::ranges::transform(samples, std::inserter(sampled, sampled.end()), &Sample::check);
        }
        for (const auto review = reviewOf(":A a owl:Class .", request);
             const Constraint& constraint : review->model().constraints)
            QVERIFY2(sampled.contains(std::string(localName(constraint.id))) ||
                         localName(constraint.id).starts_with("Quality"),
                     constraint.id.c_str());
    }

    void findsATermThatItsImportedOntologyLacks()
    {
        const Scratch scratch;
        scratch.write("up.ttl",
                      prefixes() + "<http://up.example/o> a owl:Ontology . <http://up.example/o#Tool> a owl:Class .");
        const QString top = scratch.write(
            "top.ttl", prefixes() +
                           "@prefix up: <http://up.example/o#> . : a owl:Ontology; owl:imports <http://up.example/o> . "
                           ":Saw a owl:Class; rdfs:subClassOf up:Tool, up:Tol . up:Tol a owl:Class .");
        QCOMPARE(findingsOf(*reviewOrThrow({.sources = {.files = {top.toStdString()}, .patterns = {"pitfalls"}}}),
                            "PitfallHijacking"),
                 "Tol");
    }

    void explainsWithTheStatementsAtFault()
    {
        for (const auto& [pack, check, turtle] :
             {std::tuple("quality", "QualityRedundantLink",
                         ":A a owl:Class; rdfs:subClassOf :B, :C . :B rdfs:subClassOf :C ."),
              {"skos", "SkosRelated", skosSamples[4].turtle},
              {"obo", "OboDistinctSynonym", oboSamples[4].turtle},
              {"pitfalls", "PitfallInverse", pitfallSamples[2].turtle},
              {"logic", "LogicEquivalence", logicSamples[0].turtle},
              {"logic", "LogicEmptyProperty", logicSamples[1].turtle}}) {
            const auto review = reviewWith(pack, turtle);
            const std::string_view name = check;
            const auto found = std::ranges::find_if(review->result->violations, [&](const Violation& violation) {
                return review->model().constraints[violation.constraint].id.ends_with(name);
            });
            QVERIFY2(found != review->result->violations.end(), check);
            QVERIFY2(
                citesAStatement(std::make_shared<Explainer>(review->result)->verdict(found->constraint, found->focus)),
                check);
        }
    }

    void reviewPicksThePacksThatFit()
    {
        const auto packsFor = [](const char* turtle) { return join(reviewWith("review", turtle)->model().packs, " "); };
        QCOMPARE(packsFor(":A a owl:Class ."), "quality pitfalls logic");
        QCOMPARE(packsFor(":a a skos:Concept ."), "quality skos logic");
        QCOMPARE(packsFor("obo:zz.owl a owl:Ontology . obo:ZZ_1 a owl:Class ."), "quality obo pitfalls logic");
    }

    void findsThePitfallsOfTheOopsSuite_data()
    {
        QTest::addColumn<QString>("check");
        // P30 and P31 are left out, as they need a dictionary, and P40, which needs FOAF from the web.
        for (const QString& row :
             QString("P02 PitfallSynonymClasses,P03 PitfallIs,P04 QualityConnected,P05 PitfallInverse,P06 QualityCycle,"
                     "P07 PitfallMergedConcepts,P08 QualityLabel,P10 PitfallDisjointness,P11 PitfallBounds,P12 "
                     "PitfallNamesakes,P13 PitfallNoInverse,"
                     "P19 QualityOne(Domain|Range),P20 Pitfall(EmptyAnnotation|AnnotationRoles),P21 "
                     "PitfallMiscellaneous,P22M1 .*Naming,P22M2 .*Naming,"
                     "P22M3 .*Naming,P22M4 .*Naming,P24 PitfallRecursion,P25 PitfallOwnInverse,P26 "
                     "PitfallSymmetricInverse,P27 PitfallEquivalentProperties,"
                     "P28 PitfallSymmetric,P29 PitfallTransitive,P32 QualityDistinctLabel,P33 PitfallChain,P34 "
                     "QualityDeclared,P35 QualityDeclared,"
                     "P36 PitfallExtension,P38 PitfallHeader,P39 PitfallOntologyIri,P41 "
                     "QualityLicence")
                 .split(','))
            QTest::newRow(qPrintable(row.section(' ', 0, 0))) << row.section(' ', 1);
    }

    void findsThePitfallsOfTheOopsSuite()
    {
        QFETCH(QString, check);
        const QString input = sharedPath("suites/oops/input/" + QString(QTest::currentDataTag()) + ".owl");
        if (input.isEmpty())
            QSKIP("The OOPS! suite is not there.");
        const auto review = reviewOrThrow({.sources = {.files = {input.toStdString()}, .patterns = {"pitfalls"}}});
        const QString output = sharedPath("suites/oops/output/" + QString(QTest::currentDataTag()) + ".ttl");
        const QByteArray reported = output.isEmpty() ? QByteArray() : readFile(output);
        int found = 0;
        for (const Violation& violation : review->result->violations) {
            if (!QString::fromStdString(review->model().constraints[violation.constraint].id)
                     .contains(QRegularExpression(check + '$')))
                continue;
            ++found;
            // The input of P35 marks relationshipK as a case of the pitfall, which OOPS! itself misses.
            if (shortName(*review, violation.focus) == "relationshipK")
                continue;
            // OOPS! names no term for the pitfalls of a whole ontology, and only an example for those of naming.
            const std::string focus = review->graph().terms().id(violation.focus);
            if (!reported.isEmpty() &&
                !check.contains(QRegularExpression("Disjointness|Naming|Extension|Header|OntologyIri|Licence")))
                QVERIFY2(reported.contains(QByteArray::fromStdString(focus)), focus.c_str());
        }
        QVERIFY(found != 0);
    }

    void acceptsEachFormOfDisjointnessInTheOopsSuite()
    {
        for (const QString name : {"P10-A", "P10-B", "P10-C"}) {
            const QString input = sharedPath("suites/oops/input/" + name + ".owl");
            if (input.isEmpty())
                QSKIP("The OOPS! suite is not there.");
            QCOMPARE(findingsOf(*reviewOrThrow({.sources = {.files = {input.toStdString()}, .patterns = {"pitfalls"}}}),
                                "PitfallDisjointness"),
                     "");
        }
    }
};

QTEST_GUILESS_MAIN(ReviewPacksTest)
#include "review_packs_test.moc"
