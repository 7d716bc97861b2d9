#include <QtTest>

#include "engine/validation/explain/explainer.h"
#include "engine/validation/explain/messages.h"
#include "tests/support/files.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// An ontology with one kind of fault, and with what only resembles that fault.
struct Sample {
    const char* check;
    const char* turtle;
    const char* found; ///< As `findingsOf` writes it.
};

constexpr auto oboSamples = std::to_array<Sample>({
    {"OboDefinition", ":A a owl:Class; rdfs:comment 'An a.' . :B a owl:Class; def: 'A b.'; rdfs:comment 'Hm.' .", "A"},
    {"OboDistinctDefinition",
     ":A a owl:Class; def: 'One.'@en . :B a owl:Class; def: 'One.'@en . :C a owl:Class; def: 'One.'@nl . "
     ":D a owl:Class; def: 'One.'@en; owl:deprecated true .",
     "A B; B A"},
    {"OboOneDefinition", ":A a owl:Class; def: 'One.', 'Two.' . :B a owl:Class; def: 'One.'@en, 'Eins.'@de .", "A"},
    {"OboDefinitionCase",
     ":A a owl:Class; def: 'an a.' . :B a owl:Class; def: 'A b.' . :C a owl:Class; def: '3 legs.' .", "A"},
    {"OboDistinctSynonym",
     ":A a owl:Class; oio:hasExactSynonym 'x' . :B a owl:Class; oio:hasExactSynonym 'x' . "
     ":C a owl:Class; oio:hasBroadSynonym 'x' .",
     "A B; B A"},
    {"OboSynonymAsLabel",
     ":A a owl:Class; oio:hasExactSynonym 'b' . :B a owl:Class; rdfs:label 'b' . "
     ":C a owl:Class; oio:hasRelatedSynonym 'b' .",
     "A B"},
    {"OboLabelAsSynonym",
     ":A a owl:Class; rdfs:label 'a'; oio:hasExactSynonym 'a' . "
     ":B a owl:Class; rdfs:label 'b'@en; oio:hasExactSynonym 'b'@fr .",
     "A a"},
    {"OboSynonymScope", ":A a owl:Class; oio:hasExactSynonym 'x'; oio:hasBroadSynonym 'x', 'y' .", "A x"},
    {"OboXref", ":A a owl:Class; oio:hasDbXref 'PMID: 1', 'PMID:2', 'https://example.org/page' .", "A PMID: 1"},
    {"OboAnnotationSpacing", ":A a owl:Class; rdfs:comment 'Loose. ' . :B a owl:Class; rdfs:comment 'Tight fit.' .",
     "A comment"},
    {"OboTagDeclared", ":A a owl:Class; oio:inSubset :slim, :core . :core rdfs:subPropertyOf oio:SubsetProperty .",
     "slim"},
    {"OboObsoleteLabel",
     ":A a owl:Class; rdfs:label 'a'; owl:deprecated true . "
     ":B a owl:Class; rdfs:label 'obsolete b'; owl:deprecated true .",
     "A"},
    {"OboObsoleteFlag",
     ":A a owl:Class; rdfs:label 'obsolete a' . :B a owl:Class; rdfs:label 'obsolete b'; owl:deprecated true .", "A"},
    {"OboDeprecationValue", ":A a owl:Class; owl:deprecated 'true' . :B a owl:Class; owl:deprecated true .", "A true"},
    {"OboReplacedBy",
     ":A a owl:Class; obo:IAO_0100001 :C . :B a owl:Class; obo:IAO_0100001 :C; owl:deprecated true . :C a owl:Class .",
     "A C"},
    {"OboLiveReplacement",
     ":A a owl:Class; owl:deprecated true; obo:IAO_0100001 :B . "
     ":B a owl:Class; owl:deprecated true; obo:IAO_0100001 :C . :C a owl:Class .",
     "A B"},
    {"OboObsoleteAxioms",
     ":A a owl:Class; owl:deprecated true; rdfs:subClassOf :C . :C a owl:Class . "
     ":B a owl:Class; owl:deprecated true; rdfs:subClassOf oio:ObsoleteClass .",
     "A"},
    {"OboGenus",
     ":A a owl:Class; owl:equivalentClass [ owl:onProperty :p; owl:someValuesFrom :C ] . :C a owl:Class . "
     ":B a owl:Class; owl:equivalentClass [ owl:intersectionOf (:C [ owl:onProperty :q; owl:someValuesFrom :C ]) ] .",
     "A"},
    {"OboOneLogicalDefinition",
     ":A a owl:Class; owl:equivalentClass [ owl:intersectionOf (:B :C) ], [ owl:intersectionOf (:B :D) ] . "
     ":E a owl:Class; owl:equivalentClass [ owl:intersectionOf (:C :D) ] .",
     "A"},
    {"OboOneEquivalent",
     ":A a owl:Class; owl:equivalentClass :B, :C . :E a owl:Class; owl:equivalentClass :F, [ owl:unionOf (:G :H) ] .",
     "A"},
    {"OboEquivalentPair", ":A a owl:Class; owl:equivalentClass obo:UP_1 . :B a owl:Class; rdfs:subClassOf obo:UP_2 .",
     "A UP_1"},
    {"OboSuperclass",
     ": obo:IAO_0000700 :Top . :Top a owl:Class . :A a owl:Class . :B a owl:Class; rdfs:subClassOf :Top .", "A"},
    {"OboIndividualLabel", ":A a owl:Class . :a a owl:NamedIndividual . :b a owl:NamedIndividual; rdfs:label 'b' .",
     "a"},
    {"OboIri", "<https://purl.obolibrary.org/obo/IAO_0000001> a owl:Class . obo:IAO_0000002 a owl:Class .",
     "IAO_0000001"},
    {"OboBuiltIn", "rdf:type a owl:AnnotationProperty; rdfs:label 'type' . :A a owl:Class .", "type"},
    {"OboDescription", ":A a owl:Class; <http://purl.org/dc/terms/description> 'Not of the ontology.' .",
     "example.org"},
});

constexpr auto skosSamples = std::to_array<Sample>({
    {"SkosKinds", ":a a skos:Concept, skos:ConceptScheme . :b a skos:Collection; skos:broader :c . :c a skos:Concept .",
     "a; b"},
    {"SkosLabelText", ":a a skos:Concept; skos:prefLabel :text . :b a skos:Concept; skos:prefLabel 'b'@en .", "a text"},
    {"SkosLabelRoles", ":a a skos:Concept; skos:prefLabel 'a'@en; skos:hiddenLabel 'a'@en; skos:altLabel 'a'@fr .",
     "a a"},
    {"SkosOnePreferredLabel",
     ":a a skos:Concept; skos:prefLabel 'x'@en, 'y'@en . :b a skos:Concept; skos:prefLabel 'x'@en, 'y'@en-GB .",
     "a x y"},
    {"SkosRelated", ":a skos:broader :b . :c skos:narrower :b; skos:related :a . :d skos:broader :c; skos:related :b .",
     "a c"},
    {"SkosMatches",
     ":a a skos:Concept; skos:exactMatch :x; skos:broadMatch :x . :b a skos:Concept; skos:exactMatch :y; "
     "skos:closeMatch :y .",
     "a x"},
    {"SkosCycle", ":a skos:broader :b . :a skos:narrower :b . :c skos:broader :a .", "a b; b a"},
    {"SkosRedundantLink", ":a skos:broader :b, :c . :b skos:broader :c .", "a c"},
    {"SkosLabel", ":a a skos:Concept; skos:altLabel 'a' . :b a skos:Concept; skos:prefLabel 'b' .", "a"},
    {"SkosDistinctLabel",
     ":a a skos:Concept; skos:prefLabel 'x'@en; skos:inScheme :s . :b a skos:Concept; skos:prefLabel 'x'@en; "
     "skos:inScheme :s . "
     ":c a skos:Concept; skos:prefLabel 'x'@en; skos:inScheme :t .",
     "a b; b a"},
    {"SkosOrphan",
     ":a a skos:Concept . :b skos:broader :c . :d a skos:Concept; skos:related :b . :e a skos:Concept; "
     "skos:topConceptOf :s .",
     "a"},
    {"SkosTopConcept",
     ":a skos:topConceptOf :s; skos:broader :b . :b skos:topConceptOf :s . :c skos:topConceptOf :t; skos:broader :b .",
     "a b"},
    {"SkosUnmarkedTop", ":a skos:broader :b . :b skos:topConceptOf :s . :c skos:broader :d . :d skos:inScheme :s .",
     "d"},
    {"SkosSchemeTop",
     ":s a skos:ConceptScheme . :a skos:inScheme :s; skos:broader :b . :b skos:inScheme :s . "
     ":flat a skos:ConceptScheme . :c a skos:Concept; skos:inScheme :flat .",
     "s"},
});

constexpr auto pitfallSamples = std::to_array<Sample>({
    {"PitfallSynonymClasses",
     ":Car a owl:Class; owl:equivalentClass :Auto . :Auto a owl:Class . :Bus a owl:Class; owl:equivalentClass obo:Bus "
     ".",
     "Car Auto"},
    {"PitfallIs", ":isA a owl:ObjectProperty . :isAbove a owl:ObjectProperty .", "isA"},
    {"PitfallInverse",
     ":p a owl:ObjectProperty; rdfs:domain :A; rdfs:range :B; owl:inverseOf :q . :q a owl:ObjectProperty; rdfs:domain "
     ":A; rdfs:range :B . "
     ":r a owl:ObjectProperty; rdfs:domain :A; rdfs:range :B; owl:inverseOf :s . :s a owl:ObjectProperty; rdfs:domain "
     ":B; rdfs:range :A .",
     "p q; q p"},
    {"PitfallMergedConcepts",
     ":StyleAndPeriod a owl:Class . :Sandbank a owl:Class . :CatOrDog a owl:Class; owl:equivalentClass [ owl:unionOf "
     "(:Cat :Dog) ] .",
     "StyleAndPeriod"},
    {"PitfallDisjointness", ":A a owl:Class . :B a owl:Class . :C a owl:Class .", "example.org"},
    {"PitfallBounds",
     ":p a owl:ObjectProperty; rdfs:domain :A . :q a owl:ObjectProperty; rdfs:domain :A; rdfs:range :A . "
     ":r a owl:ObjectProperty; rdfs:subPropertyOf :q .",
     "p range"},
    {"PitfallNamesakes",
     ":hasPart a owl:ObjectProperty . :has_part a owl:ObjectProperty . :hasParts a owl:ObjectProperty .",
     "hasPart has_part; has_part hasPart"},
    {"PitfallNoInverse",
     ":p a owl:ObjectProperty . :q a owl:ObjectProperty; owl:inverseOf :r . :r a owl:ObjectProperty . :s a "
     "owl:ObjectProperty, owl:SymmetricProperty .",
     "p"},
    {"PitfallEmptyAnnotation", ":A a owl:Class; rdfs:comment '' . :B a owl:Class; rdfs:comment 'Full.' .", "A comment"},
    {"PitfallAnnotationRoles",
     ":A a owl:Class; rdfs:label 'axe'; rdfs:comment 'axe' . :B a owl:Class; rdfs:label 'saw'; rdfs:comment 'A toothed "
     "blade.' .",
     "A"},
    {"PitfallMiscellaneous", ":OtherTool a owl:Class . :Mother a owl:Class .", "OtherTool"},
    {"PitfallNaming", ":BigSaw a owl:Class . :BigAxe a owl:Class . :Small_saw a owl:Class .", "Small_saw"},
    {"PitfallRecursion",
     ":A a owl:Class; owl:equivalentClass [ owl:unionOf (:A :C) ] . "
     ":B a owl:Class; rdfs:subClassOf [ owl:onProperty :p; owl:someValuesFrom :B ] .",
     "A"},
    {"PitfallOwnInverse", ":p a owl:ObjectProperty; owl:inverseOf :p . :q a owl:ObjectProperty; owl:inverseOf :r .",
     "p"},
    {"PitfallSymmetricInverse",
     ":p a owl:SymmetricProperty; owl:inverseOf :q . :q a owl:ObjectProperty . :r a owl:SymmetricProperty .", "p q"},
    {"PitfallEquivalentProperties",
     ":p a owl:ObjectProperty; rdfs:domain :A; owl:equivalentProperty :q, :r . "
     ":q a owl:ObjectProperty; rdfs:domain :B . :r a owl:ObjectProperty; rdfs:domain :A .",
     "p q; q p"},
    {"PitfallSymmetric",
     ":p a owl:SymmetricProperty; rdfs:domain :A; rdfs:range :B . :q a owl:SymmetricProperty; rdfs:domain :C; "
     "rdfs:range :C .",
     "p"},
    {"PitfallTransitive",
     ":p a owl:TransitiveProperty; rdfs:domain :A; rdfs:range :B . "
     ":q a owl:TransitiveProperty; rdfs:domain :C; rdfs:range :D . :D rdfs:subClassOf :C .",
     "p"},
    {"PitfallUntaggedLabel",
     ":A a owl:Class; rdfs:label 'gift'@en . :B a owl:Class; rdfs:label 'gift' . :C a owl:Class; rdfs:label 'mug'@en . "
     ":D a owl:Class; rdfs:label 'mug'@nl .",
     "A B; B A"},
    {"PitfallChain",
     ":p a owl:ObjectProperty; owl:propertyChainAxiom (:q) . :r a owl:ObjectProperty; owl:propertyChainAxiom (:q :q) .",
     "p"},
    {"PitfallExtension", "<http://example.org/tools.ttl> a owl:Ontology .", "tools.ttl"},
    {"PitfallHeader", ":A a owl:Class .", "A"},
    {"PitfallOntologyIri", "[] a owl:Ontology . :A a owl:Class .", "_"},
});

constexpr auto logicSamples = std::to_array<Sample>({
    {"LogicEquivalence",
     ":A a owl:Class; owl:equivalentClass [ owl:intersectionOf (:X :Y) ] . :B a owl:Class; owl:equivalentClass [ "
     "owl:intersectionOf (:Y :X) ] . "
     ":C a owl:Class; owl:equivalentClass :D . :D a owl:Class .",
     "A B; B A"},
    {"LogicEmptyProperty",
     ":p a owl:ObjectProperty; rdfs:domain :A . :q a owl:ObjectProperty; rdfs:subPropertyOf :p; rdfs:domain :B . :A "
     "owl:disjointWith :B .",
     "q"},
    {"LogicPunning", ":p a owl:ObjectProperty, owl:AnnotationProperty . :A a owl:Class, owl:NamedIndividual .", "p"},
    {"LogicPunningClashes",
     ":p a owl:DatatypeProperty, owl:AnnotationProperty; rdfs:range xsd:integer . :a :p 'one' . :b :p 'two' .", "p"},
    {"LogicDeprecatedDefinition",
     ":A a owl:Class; owl:deprecated true; owl:equivalentClass [ owl:intersectionOf (:X :Y) ] . :B a owl:Class; "
     "owl:deprecated true .",
     "A"},

});

const std::map<std::string, std::span<const Sample>> samplesByPack{
    {"obo", oboSamples}, {"skos", skosSamples}, {"pitfalls", pitfallSamples}, {"logic", logicSamples}};

std::shared_ptr<const Review> reviewWith(const std::string& pack, const QByteArray& turtle)
{
    const QByteArray header =
        "@prefix obo: <http://purl.obolibrary.org/obo/> . @prefix def: <http://purl.obolibrary.org/obo/IAO_0000115> . "
        "@prefix oio: <http://www.geneontology.org/formats/oboInOwl#> . ";
    return reviewOf(header + turtle, {.sources = {.patterns = {pack}}});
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
