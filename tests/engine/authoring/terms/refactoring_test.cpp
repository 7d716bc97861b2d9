// Moving, renaming, deprecating, merging and deleting a term.

#include "engine/authoring/terms/new_term.h"
#include "engine/authoring/terms/refactoring.h"
#include "engine/authoring/terms/term_uses.h"
#include "tests/engine/authoring/terms/project.h"

#include <QtTest>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

QByteArray withReason(const QByteArray& subject, const QByteArray& property, const QByteArray& object,
                      const QByteArray& reason = "rdfs:comment 'why'")
{
    return subject + ' ' + property + ' ' + object + " .\n[] a owl:Axiom ; owl:annotatedSource " + subject +
           " ; owl:annotatedProperty " + property + " ; owl:annotatedTarget " + object + " ; " + reason + " .\n";
}

QByteArray someP(const QByteArray& filler)
{
    return "[ a owl:Restriction ; owl:onProperty :p ; owl:someValuesFrom " + filler + " ]";
}

const QByteArray bystanders =
    ":Top a owl:Class . :X a owl:Class . :Y a owl:Class . :Z a owl:Class . :p a owl:ObjectProperty .\n";

/// `:T` in every kind of place.
const QByteArray usedEverywhere =
    bystanders + ":T a owl:Class ; rdfs:subClassOf :Top .\n" + withReason(":T", "rdfs:label", "'t'") +
    withReason(":X", "rdfs:subClassOf", ":T") + withReason(":Y", "rdfs:subClassOf", someP(":T")) +
    withReason(":Y", "rdfs:label", "'y'", "rdfs:seeAlso :T") + someP(":T") +
    " rdfs:subClassOf :Z .\n[] a owl:AllDisjointClasses ; owl:members (:T :Y :Z) ; rdfs:comment 'why' .\n"
    ":i a :T .\n[] rdfs:seeAlso :T ; rdfs:label 'anonymous' .\n";

const QByteArray oboHeader =
    "obo:ex.owl a owl:Ontology . obo:IAO_0100001 a owl:AnnotationProperty . obo:IAO_0000115 a owl:AnnotationProperty ."
    "oio:hasExactSynonym a owl:AnnotationProperty . obo:EX_01 a owl:Class .\n";
const QByteArray oboTerms =
    oboHeader + "obo:EX_02 a owl:Class ; rdfs:label 'old' ; rdfs:subClassOf obo:EX_01 .\n" +
    withReason("obo:EX_02", "obo:IAO_0000115", "'Old.'") +
    "obo:EX_03 a owl:Class ; rdfs:label 'new' ; obo:IAO_0000115 'New.' ; rdfs:subClassOf obo:EX_02 .\n"
    "obo:EX_04 a owl:Class ; rdfs:subClassOf obo:EX_02 .\n";
const QByteArray oboSurvivors =
    oboHeader + "obo:EX_03 a owl:Class ; rdfs:label 'new' ; obo:IAO_0000115 'New.' ; rdfs:subClassOf obo:EX_01 ."
                "obo:EX_04 a owl:Class . obo:EX_02 a owl:Class ; owl:deprecated true .\n";
const QByteArray oboObsolete =
    "obo:EX_02 rdfs:label 'obsolete old' ." + withReason("obo:EX_02", "obo:IAO_0000115", "'OBSOLETE. Old.'");
const QByteArray oboReplaced = "obo:EX_02 obo:IAO_0100001 obo:EX_03 . obo:EX_04 rdfs:subClassOf obo:EX_03 .";

} // namespace

class RefactoringTest : public QObject {
    Q_OBJECT

private slots:
    void renamesEverywhere()
    {
        TermProject project(usedEverywhere);
        QCOMPARE(useSummaryOf(project.model(), project.id("T")).count, 7U);
        QCOMPARE(
            refusalOf([&] { std::ignore = termRenaming(project.model(), project.id("T"), TermProject::iri("X")); }),
            "X has this IRI already.");
        project.apply(termRenaming(project.model(), project.id("T"), TermProject::iri("New")));
        project.apply(termRenaming(project.model(), project.id("p"), TermProject::iri("q")));
        QCOMPARE(project.differenceFrom(QByteArray(usedEverywhere).replace(":T ", ":New ").replace(":p ", ":q ")), "");
    }

    void renamesThereAndBackInPizza()
    {
        const QString path = sharedPath("ontologies/pizza/pizza.owl");
        if (path.isEmpty())
            QSKIP("The shared ontologies are not there.");
        const std::string space = "http://www.co-ode.org/ontologies/pizza/pizza.owl#";
        TermProject project(readFile(path), "pizza.owl");
        for (const std::string name : {"IceCream", "hasSpiciness", "Italy"}) {
            project.apply(termRenaming(project.model(), project.id(space + name), space + "Other"));
            QCOMPARE(project.model().graph().terms().findIri(space + name), noTerm);
            project.apply(termRenaming(project.model(), project.id(space + "Other"), space + name));
            QVERIFY2(project.text() == readFile(path), name.c_str());
        }
    }

    void renamesADatatypeInItsLiterals()
    {
        TermProject project(":d a rdfs:Datatype . :a :v '1'^^:d .");
        project.apply(termRenaming(project.model(), project.id("d"), TermProject::iri("e")));
        QCOMPARE(project.differenceFrom(":e a rdfs:Datatype . :a :v '1'^^:e ."), "");
    }

    void leavesBorrowedFilesAndSaysSo()
    {
        const QByteArray header = "<http://example.org/> a owl:Ontology ; owl:imports <http://other.org/up> . ";
        TermProject project(
            header + ":T a owl:Class .", "main.ttl",
            {{"up.ttl",
              "<http://other.org/up> a owl:Ontology . <http://other.org/up#U> a owl:Class ; rdfs:subClassOf :T ."}});
        const TermId borrowed = project.id("http://other.org/up#U");
        QCOMPARE(useSummaryOf(project.model(), project.id("T")).untouched,
                 "Borrowed files name it too, and stay as they are: up.ttl.");
        QVERIFY(refusalOf([&] {
                    std::ignore = termDeletion(project.model(), borrowed, true);
                }).startsWith("Only borrowed files"));
        const TermMove move = termMove(project.model(), borrowed, project.id("T"), noTerm);
        QVERIFY(move.change.isEmpty());
        QCOMPARE(move.remark, "U also stays under T, since the borrowed file up.ttl says so.");
        project.apply(termRenaming(project.model(), project.id("T"), TermProject::iri("New")));
        QVERIFY(project.text().contains(":New a owl:Class"));
        QVERIFY(project.model().graph().has(project.id("http://other.org/up#U"), RDFS::subClassOf, project.id("T")));
    }

    void warnsOfAQueryThatNamesTheTerm()
    {
        const TermProject project(bystanders +
                                  ":To a owl:Class . :s a sh:NodeShape ; sh:targetClass :X ; "
                                  "sh:sparql [ sh:select 'SELECT $this { $this a <http://example.org/Top> }' ] .");
        QCOMPARE(useSummaryOf(project.model(), project.id("Top")).untouched,
                 "The text of a query seems to name it, and stays as it is.");
        QCOMPARE(useSummaryOf(project.model(), project.id("To")).untouched, "");
    }

    void deletesWithItsUses()
    {
        const QByteArray left =
            bystanders + ":Y rdfs:label 'y' . [] rdfs:label 'anonymous' ." + withReason(":Y", "owl:disjointWith", ":Z");
        TermProject plain(usedEverywhere);
        plain.apply(termDeletion(plain.model(), plain.id("T"), false));
        QCOMPARE(plain.differenceFrom(left), "");
        TermProject keeping(usedEverywhere);
        keeping.apply(termDeletion(keeping.model(), keeping.id("T"), true));
        QCOMPARE(keeping.differenceFrom(left + ":i a :Top ." + withReason(":X", "rdfs:subClassOf", ":Top")), "");
    }

    void keepsAConstraintWhole()
    {
        const TermProject project(
            bystanders + ":c a cstr:Prescriptive_constraint ; cstr:condition_class :X ; cstr:conclusion_class " +
            someP(":Y") + " . :s a sh:NodeShape ; sh:property :t . :t sh:path :born ; sh:class :Z .");
        for (const std::string name : {"X", "Y", "Z", "born"})
            QVERIFY(refusalOf([&] { std::ignore = termDeletion(project.model(), project.id(name), true); })
                        .toStdString()
                        .ends_with("This constraint needs " + name + ". Change or delete the constraint first."));
    }

    void mergesWithoutNonsense()
    {
        TermProject project(
            bystanders +
            ":S a owl:Class ; rdfs:label 's'@en, 'es'@es ; skos:definition 'S.' ; rdfs:subClassOf :Top, :T, " +
            someP(":X") +
            " ; owl:disjointWith :T .\n:T a owl:Class ; rdfs:label 't'@en ; skos:definition 'T.' ; rdfs:subClassOf "
            ":Top, " +
            someP(":X") +
            " .\n[] a owl:AllDisjointClasses ; owl:members (:S :T :Y :Z) .\n:Top owl:disjointUnionOf (:S :T) .\n:i a "
            ":S .\n:X rdfs:subClassOf " +
            someP(":S") + " .");
        QCOMPARE(whyNoSuccessor(project.model(), project.id("S"), project.id("p")), "p is another kind of term.");
        project.apply(termMerger(project.model(), project.id("S"), project.id("T")));
        QCOMPARE(project.differenceFrom(
                     bystanders +
                     ":T a owl:Class ; rdfs:label 't'@en, 'es'@es ; skos:altLabel 's'@en ; skos:definition 'T.' ;"
                     " rdfs:comment 'S.' ; rdfs:subClassOf :Top, " +
                     someP(":X") +
                     " . skos:altLabel a owl:AnnotationProperty ."
                     "[] a owl:AllDisjointClasses ; owl:members (:T :Y :Z) . :i a :T . :X rdfs:subClassOf " +
                     someP(":T") + " ."),
                 "");
    }

    void leavesNoAxiomTwice()
    {
        const QByteArray kept = ":Y rdfs:subClassOf " + someP(":Y") + " . :Z rdfs:subClassOf " + someP(":Y") + " . " +
                                someP(":Y") + " rdfs:subClassOf :Top .";
        TermProject project(bystanders + kept + QByteArray(kept).replace(":Y", ":X"));
        project.apply(termMerger(project.model(), project.id("X"), project.id("Y")));
        QCOMPARE(project.differenceFrom(QByteArray(bystanders).replace(":X a owl:Class .", "") + kept), "");
        QCOMPARE(project.text().count("owl:Restriction"), 3);
    }

    void leavesNoMemberTwice()
    {
        const auto either = [](const QByteArray& members) { return "[ a owl:Class ; owl:unionOf (" + members + ") ]"; };
        TermProject project(bystanders + withReason(":p", "rdfs:range", either(":X :Y :Z")) + ":Top rdfs:subClassOf " +
                            someP(either(":Y :X")) + " . :Y rdfs:subClassOf " + either(":X :Y") + " .");
        project.apply(termMerger(project.model(), project.id("X"), project.id("Y")));
        QCOMPARE(project.differenceFrom(QByteArray(bystanders).replace(":X a owl:Class .", "") +
                                        withReason(":p", "rdfs:range", either(":Y :Z")) + ":Top rdfs:subClassOf " +
                                        someP(":Y") + " ."),
                 "");
    }

    void deprecatesWithTheProjectsProperty()
    {
        const QByteArray before = bystanders + ":X rdfs:subClassOf :Top ; rdfs:label 'x' . :i a :X .";
        TermProject plain(before);
        plain.apply(termDeprecation(plain.model(), plain.id("X"), plain.id("Y"), false));
        QCOMPARE(
            plain.differenceFrom(
                before + ":X owl:deprecated true ; dct:isReplacedBy :Y . dct:isReplacedBy a owl:AnnotationProperty ."),
            "");
        TermProject own(before + ":isSupersededBy a owl:AnnotationProperty .");
        own.apply(termDeprecation(own.model(), own.id("X"), own.id("Y"), true));
        QCOMPARE(own.differenceFrom(
                     QByteArray(before).replace(":i a :X", ":i a :Y") +
                     ":isSupersededBy a owl:AnnotationProperty . :X owl:deprecated true ; :isSupersededBy :Y ."),
                 "");
        QCOMPARE(whyNoSuccessor(own.model(), own.id("Z"), own.id("X")), "x is deprecated.");
    }

    void obsoletesAsOboDoes()
    {
        TermProject replaced(oboTerms);
        replaced.apply(termDeprecation(replaced.model(), replaced.id("obo:EX_02"), replaced.id("obo:EX_03"), true));
        QCOMPARE(replaced.differenceFrom(oboSurvivors + oboObsolete + oboReplaced), "");
        TermProject alone(oboTerms);
        alone.apply(termDeprecation(alone.model(), alone.id("obo:EX_02"), noTerm, true));
        QCOMPARE(alone.differenceFrom(oboSurvivors + oboObsolete + "obo:EX_04 rdfs:subClassOf obo:EX_01 ."), "");
    }

    void keepsAMergedOboId()
    {
        const QByteArray merged = oboSurvivors + oboReplaced + "obo:EX_03 oio:hasExactSynonym 'old' .";
        TermProject obsoleting(oboTerms);
        obsoleting.apply(termMerger(obsoleting.model(), obsoleting.id("obo:EX_02"), obsoleting.id("obo:EX_03")));
        QCOMPARE(obsoleting.differenceFrom(merged + oboObsolete), "");

        const QByteArray habit = "oio:hasAlternativeId a owl:AnnotationProperty . obo:IAO_0000231 a "
                                 "owl:AnnotationProperty . obo:EX_01 oio:hasAlternativeId 'EX:09' .";
        TermProject aliasing(oboTerms + habit);
        aliasing.apply(termMerger(aliasing.model(), aliasing.id("obo:EX_02"), aliasing.id("obo:EX_03")));
        QCOMPARE(aliasing.differenceFrom(
                     merged + habit +
                     "obo:EX_03 oio:hasAlternativeId 'EX:02' . obo:EX_02 obo:IAO_0000231 obo:IAO_0000227 ."),
                 "");
    }

    void mergesStanzasOfAnOboFile()
    {
        const QByteArray header = "format-version: 1.2\ndefault-namespace: ex\nontology: ex\n\n";
        TermProject project(header + "[Term]\nid: EX:01\nname: old\nalt_id: EX:09\n\n[Term]\nid: EX:02\nname: new\n\n"
                                     "[Term]\nid: EX:03\nname: child\nis_a: EX:01 ! old\n",
                            "ex.obo");
        project.apply(termMerger(project.model(), project.id("obo:EX_01"), project.id("obo:EX_02")));
        QCOMPARE(project.text(),
                 header + "[Term]\nid: EX:02\nname: new\nalt_id: EX:01\nalt_id: EX:09\nsynonym: \"old\" EXACT []\n\n"
                          "[Term]\nid: EX:03\nname: child\nis_a: EX:02 ! new\n");
    }

    void movesALinkWithItsAnnotations()
    {
        TermProject project(bystanders + withReason(":X", "rdfs:subClassOf", ":Top") + ":Z rdfs:subClassOf :X .");
        const auto move = [&](const char* term, const char* from, const char* to) {
            const auto id = [&](const char* name) { return name == nullptr ? noTerm : project.id(name); };
            return refusalOf([&] { project.apply(termMove(project.model(), id(term), id(from), id(to)).change); });
        };
        QCOMPARE(move("X", "Top", "Z"), "X cannot go under Z, which is at or below it.");
        QCOMPARE(move("X", "Top", "p"), "p is another kind of term.");
        QCOMPARE(move("X", "Top", "Y"), "");
        QCOMPARE(move("Z", "X", nullptr), "");
        QCOMPARE(move("X", nullptr, "Z"), "");
        QCOMPARE(
            project.differenceFrom(bystanders + withReason(":X", "rdfs:subClassOf", ":Y") + ":X rdfs:subClassOf :Z ."),
            "");
    }

    void movesAConceptByBothItsLinks()
    {
        const QByteArray concepts = ":a a skos:Concept . :b a skos:Concept . :c a skos:Concept .";
        TermProject project(concepts + ":c skos:broader :a . :a skos:narrower :c .");
        project.apply(termMove(project.model(), project.id("c"), project.id("a"), project.id("b")).change);
        QCOMPARE(project.differenceFrom(concepts + ":c skos:broader :b . :b skos:narrower :c ."), "");
    }
};

QTEST_GUILESS_MAIN(RefactoringTest)
#include "refactoring_test.moc"
