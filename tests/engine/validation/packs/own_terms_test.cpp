#include <QtTest>

#include "engine/validation/review/root_causes.h"
#include "engine/validation/review/scope.h"
#include "tests/support/files.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

QString namesOf(const Review& review, std::span<const TermId> terms)
{
    QStringList names;
    for (const TermId term : terms)
        names << shortName(review, term);
    names.sort();
    return names.join(' ');
}

/// A project with a module and an extract of another ontology, both under the project's own IRI.
class ModularProject {
public:
    ModularProject()
    {
        const QByteArray header =
            prefixes() + "@prefix up: <http://up.example/> . @prefix my: <http://my.example/o/> . ";
        m_folder.write("top.ttl", header + "<http://my.example/o> a owl:Ontology; owl:imports my:module, my:extract . "
                                           "my:Top a owl:Class; rdfs:subClassOf up:Upper .");
        m_folder.write("module.ttl", header + "my:module a owl:Ontology . my:Part a owl:Class . my:Old a owl:Class; "
                                              "owl:deprecated true . up:Declared a owl:Class .  my:Bit a owl:Class .");
        m_folder.write("extract.ttl", header + "my:extract a owl:Ontology . up:Upper a owl:Class; rdfs:label 'upper' . "
                                               "up:Other a owl:Class; rdfs:label 'other' .");
        m_folder.write("index.ttl",
                       header + "<http://my.example/index> a owl:Ontology; owl:imports <http://my.example/o> .");
    }

    [[nodiscard]] std::shared_ptr<const Review> review(const QStringList& files,
                                                       std::vector<std::string> own = {}) const
    {
        Request request{.sources = {.patterns = {"quality"}}};
        request.sources.conventions.own = std::move(own);
        for (const QString& file : files)
            request.sources.files.push_back(m_folder.path(file).toStdString());
        return reviewOrThrow(request);
    }

private:
    Scratch m_folder;
};

QString judgedIn(const std::shared_ptr<const Review>& review)
{
    return namesOf(*review, review->model().own->judged());
}

Request withConventions(const Conventions& conventions)
{
    Request request{.sources = {.patterns = {"quality"}}};
    request.sources.conventions = conventions;
    return request;
}

} // namespace

class OwnTermsTest : public QObject {
    Q_OBJECT

private slots:
    void ownsModulesButNotExtracts()
    {
        const ModularProject project;
        const auto review = project.review({"top.ttl"});
        QCOMPARE(judgedIn(review), "Bit Part Top");
        QCOMPARE(namesOf(*review, review->model().own->deprecated()), "Old");
        QCOMPARE(join(review->model().own->namespaces(), " "), "http://my.example/o/");
        QCOMPARE(findingsOf(*review, "QualityLabel"), "Bit; Part; Top");
        QCOMPARE(judgedIn(project.review({"index.ttl"})), "Bit Part Top");
        QCOMPARE(judgedIn(project.review({"module.ttl", "top.ttl"})), "Bit Part Top");
    }

    void takesTheChosenNamespaces()
    {
        const ModularProject project;
        QCOMPARE(judgedIn(project.review({"top.ttl"}, {"up:"})), "Declared Other Upper");
        const auto misspelt = project.review({"top.ttl"}, {"http://my.example/", "http://nowhere.example/"});
        QCOMPARE(judgedIn(misspelt), "Bit Part Top");
        QVERIFY(misspelt->diagnostics.at(0).message.find("nowhere.example") != std::string::npos);
    }

    void findsTheProjectsPropertiesOrTakesThem()
    {
        const QByteArray turtle =
            ":A a owl:Class; :name 'a'; :gloss 'An a.' . :B a owl:Class; rdfs:label 'b'; rdfs:comment 'A b.' . "
            ":C a owl:Class; :retired true . :name a owl:AnnotationProperty . :gloss a owl:AnnotationProperty . "
            ":retired a owl:AnnotationProperty .";
        Conventions conventions;
        conventions.properties = {{{":name"}, {":gloss"}, {}, {":retired"}}};
        const auto review = reviewOf(turtle, withConventions(conventions));
        QCOMPARE(findingsOf(*review, "QualityLabel"), "B; gloss; name; retired");
        QCOMPARE(findingsOf(*review, "QualityDefinition"), "B; gloss; name; retired");
        QCOMPARE(review->names().display(term(*review, "A")), "a");
        const auto guessed =
            reviewOf(":A a owl:Class; :textualDefinition 'An a.' . :B a owl:Class; :editor 'Someone.' . "
                     ":textualDefinition a owl:AnnotationProperty; rdfs:comment 'x' . :editor a "
                     "owl:AnnotationProperty; rdfs:comment 'y' .",
                     withConventions({}));
        QCOMPARE(findingsOf(*guessed, "QualityDefinition"), "B");
    }

    void takesSeveritiesAndLanguages()
    {
        const QByteArray turtle = ":A a owl:Class; rdfs:label 'a'@en-GB, 'a'@fr . :B a owl:Class; rdfs:label 'b'@en .";
        QVERIFY(!reviewOf(turtle, withConventions({}))->reaches(Severity::Error));
        QVERIFY(reviewOf(turtle, withConventions({.severities = {{"urn:ontogauge:QualityDefinition", "error"}}}))
                    ->reaches(Severity::Error));
        QCOMPARE(
            findingsOf(*reviewOf(turtle, withConventions({.severities = {{"urn:ontogauge:QualityDefinition", "off"}}})),
                       "QualityDefinition"),
            "");
        QCOMPARE(findingsOf(*reviewOf(turtle, withConventions({.languages = {"en", "fr"}})), "RequiredLanguages"), "B");
    }

    void countsEachTermOnceInABranchAndRanksByHowMuchIsWrong()
    {
        QByteArray turtle = ": a owl:Ontology . :Both a owl:Class; rdfs:subClassOf :Big, :Small . :Gone a owl:Class; "
                            "rdfs:subClassOf :Big; owl:deprecated true . "
                            ":Small a owl:Class; rdfs:subClassOf :Top . :Big rdfs:subClassOf :Top . :Fine "
                            "rdfs:subClassOf :Big . :p a owl:ObjectProperty . ";
        for (const char* name : {"Top", "Big", "Fine"})
            turtle += ':' + QByteArray(name) + " a owl:Class; rdfs:label '" + name + "'; rdfs:comment 'Defined.' . ";
        for (const char* name : {"X", "Y"})
            turtle += ':' + QByteArray(name) + " a owl:Class; rdfs:subClassOf :Big . ";
        const auto review = reviewOf(turtle, withConventions({}));
        QStringList branches;
        for (const ClassResult* top : Scope{review}.worstBranches())
            branches << QString("%1 %2/%3")
                            .arg(shortName(*review, top->term))
                            .arg(top->branch.tally.violating)
                            .arg(top->branch.terms);
        QCOMPARE(branches.join(", "), "Top 4/7, Big 3/5, Small 2/2");
        QCOMPARE(review->result->completeness.terms, 3.0 / 8);
    }

    void givesConceptsBranches()
    {
        const auto review = reviewOf(":top skos:topConceptOf :s; skos:prefLabel 'top'; skos:narrower :mid . :mid "
                                     "skos:prefLabel 'mid' . :leaf skos:broader :mid .",
                                     {.sources = {.patterns = {"skos"}}});
        QCOMPARE(review->result->findBranch(term(*review, "top"))->branch.completeness(), 2.0 / 3);
        QCOMPARE(review->result->findBranch(term(*review, "mid"))->branch.completeness(), 0.5);
    }

    void blamesNoTermForTheClashesOfAPun()
    {
        const auto review = reviewOf(
            ":p a owl:DatatypeProperty, owl:AnnotationProperty; rdfs:range xsd:integer . :A a owl:Class; :p 'one' .",
            {.sources = {.patterns = {"logic"}}});
        QCOMPARE(findingsOf(*review), "LogicPunningClashes p");
        QCOMPARE(review->result->ofTerms.tally.violating, 1U);
    }

    void ranksRootCausesAndTheirAxioms()
    {
        const auto review = reviewOf(":A owl:disjointWith :B . :Lone rdfs:subClassOf :A, :B . :Root rdfs:subClassOf "
                                     ":A, :B . :Sub rdfs:subClassOf :Root . "
                                     ":User rdfs:subClassOf [ owl:onProperty :p; owl:someValuesFrom :Sub ] .");
        QStringList roots;
        for (const RootCause& root : review->rootCauses)
            roots << shortName(*review, root.named) + ' ' + QString::number(root.classes);
        QCOMPARE(roots.join(", "), "Root 3, Lone 1");
        const std::vector<AxiomImpact> axioms = rankAxioms(*review, *std::make_shared<Explainer>(review->result));
        QCOMPARE(review->statementText(axioms.at(0).statement), "A DisjointWith B");
        QCOMPARE(axioms.at(0).classes, 4U);
        QCOMPARE(axioms.at(1).classes, 3U);
    }
};

QTEST_GUILESS_MAIN(OwnTermsTest)
#include "own_terms_test.moc"
