#include <QtTest>

#include "engine/rdf/graph/vocabulary.h"
#include "engine/reasoner/konclude/konclude.h"
#include "engine/validation/explain/messages.h"
#include "tests/support/files.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

Request withPatterns(const QString& names)
{
    Request request;
    for (const QString& name : names.split(' ', Qt::SkipEmptyParts))
        request.sources.patterns.push_back(name.toStdString());
    return request;
}

/// Each violation as "focus value...", with a comma between them.
QString faultsOf(const Review& review)
{
    QStringList faults;
    for (const QString& line : violationsOf(review)) {
        QStringList values = line.split(' ').mid(3);
        values.sort();
        faults << (QStringList{line.section(' ', 1, 1)} + values).join(' ');
    }
    return faults.join(", ");
}

/// All that a run decides, as text.
QStringList verdictsOf(const Request& request)
{
    const Outcome outcome = review(request);
    QStringList lines;
    for (const Diagnostic& said : outcome.review ? outcome.review->diagnostics : outcome.errors)
        lines << QString::fromStdString(said.message);
    if (!outcome.review)
        return lines;
    lines += violationsOf(*outcome.review);
    for (const ClashReport& clash : outcome.review->clashes)
        lines << QString::fromStdString(clash.message);
    // The quality pack checks the spelling of every standard term in use, so more text means more checks.
    if (contains(request.sources.patterns, "quality"))
        return lines;
    const Result& result = *outcome.review->result;
    for (const ConstraintResult& constraint : result.constraints)
        lines << QString::number(constraint.tally.checked);
    const Completeness& figures = result.completeness;
    for (const Share share : {figures.individuals, figures.checks, figures.objects, figures.relations})
        lines << QString::number(share.value_or(-1));
    return lines << QString::number(result.classes.size());
}

std::string vocabularyPath(const QString& prefix)
{
    return projectPath("resources/vocabularies/" + prefix + ".ttl").toStdString();
}

} // namespace

class PatternTest : public QObject {
    Q_OBJECT

private slots:
    void judgesSubclassLinks_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        QTest::addColumn<QString>("loose");
        QTest::addColumn<QString>("outsidePartition");
        const auto add = [](const char* name, const QByteArray& turtle, const QString& loose, const QString& strict) {
            QTest::newRow(name) << turtle << loose << strict;
        };
        const QByteArray ab = ":A rdfs:subClassOf :P . :B rdfs:subClassOf :P . ";
        add("siblings", ab, "P A B", "P A B");
        add("no link to itself, Thing or a restriction",
            ":A rdfs:subClassOf :A, owl:Thing, [ owl:onProperty :p ; owl:someValuesFrom :B ] .", "", "");
        add("direct links only", ":P sub:loneSubclass :A . :A sub:loneSubclass :B .", "", "A B, P A");
        add("asserted sub:subclass", ":P sub:subclass :A .", "P A", "P A");
        add("a union that may overlap", ":P owl:equivalentClass [ owl:unionOf ( :A :B ) ] .", "P A B", "P A B");
        add("a union as in OWL 1", ":P owl:unionOf ( :A :B ) . :A owl:disjointWith :B .", "", "");
        add("a union that is disjoint in part",
            ":P owl:equivalentClass [ owl:unionOf ( :A :B :C ) ] . :A owl:disjointWith :B .", "P C", "P A B C");
        add("a union that only covers", ab + ":P rdfs:subClassOf [ owl:unionOf ( :A :B ) ] . :A owl:disjointWith :B .",
            "", "P A B");
        add("the partition of an equivalent class", ab + ":Q owl:equivalentClass :P ; owl:disjointUnionOf ( :A :B ) .",
            "", "");
        add("disjoint with no sibling", ab + ":A owl:disjointWith :X . :P owl:disjointWith :Y .", "P A B", "P A B");
        add("disjoint with a sibling's subclass",
            ab + ":P sub:loneSubclass :B . :B sub:loneSubclass :X . "
                 ":A owl:disjointWith :X .",
            "P A", "B X, P A B");
        add("under a complement", ab + ":A rdfs:subClassOf [ owl:complementOf :B ] .", "", "P A B");
        add("disjoint with a union", ab + ":A owl:disjointWith [ owl:unionOf ( :B :X ) ] .", "", "P A B");
        add("an empty intersection", ab + "[ owl:intersectionOf ( :A :B ) ] rdfs:subClassOf owl:Nothing .", "",
            "P A B");
        add("two complements in one axiom",
            ab + ":X rdfs:subClassOf [ owl:intersectionOf ( [ owl:complementOf :A ] [ owl:complementOf :B ] ) ] .",
            "P A B", "P A B");
        add("roles by type and by inheritance",
            ab + ":A a sub:NonNaturalClass . :B rdfs:subClassOf :Role . :Role rdfs:subClassOf sub:NonNaturalClass .",
            "", "P A B, Role B");
        add("each relation holds where it is asserted",
            ":P sub:subclassInPartition :A ; sub:subclassInDisjointUnion :B ; sub:subclassInSetOfExclusiveSubclasses "
            ":C ;"
            " sub:nonNaturalSubclass :D ; sub:subclassInExclusionSetOrAlone :E .",
            "", "P C D E");
        add("lone under one parent only", ":P sub:loneSubclass :A . :A rdfs:subClassOf :Q .", "Q A", "P A, Q A");
        add("no axiom changes the relations",
            ab + "sub:subclass a owl:TransitiveProperty, owl:SymmetricProperty ; rdfs:subPropertyOf sub:loneSubclass ;"
                 " owl:inverseOf rdfs:subClassOf . :mine owl:equivalentProperty sub:subclass . :X :mine :Y .",
            "P A B", "P A B");
    }

    void judgesSubclassLinks()
    {
        QFETCH(QByteArray, turtle);
        QFETCH(QString, loose);
        QFETCH(QString, outsidePartition);
        for (const Reasoner reasoner : {Reasoner::None, Reasoner::Rdfs, Reasoner::Owl}) {
            for (const bool strict : {false, true}) {
                Request request = withPatterns(strict ? "subclass-partition" : "subclass");
                request.reasoning.reasoner = reasoner;
                QCOMPARE(faultsOf(*reviewOf(turtle, request)), strict ? outsidePartition : loose);
            }
        }
    }

    void checksMarksAndOwnConstraints_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        QTest::addColumn<QString>("faults");
        const auto add = [](const char* name, const QByteArray& turtle, const QString& faults) {
            QTest::newRow(name) << turtle << faults;
        };
        const QByteArray tree = ":A rdfs:subClassOf :P . :A sub:loneSubclass :B . ";
        add("the paper's class with no loose subclass",
            tree + "owl:Class cstr:descriptive_constraint_conclusion "
                   "sub:ClassWithNoRelationOfType_subclassButNot-subclassInExclusionSetOrAlone .",
            "P A");
        add("the paper's mark on sub:subclass",
            tree + "sub:subclass a owl:TransitiveProperty ; rdfs:domain rdfs:Class ; "
                   "sub:aloneOrInPartitionTrRelType sub:subclassInExclusionSetOrAlone .",
            "P A");
        add("computed relations count as stated",
            tree + "owl:Class cstr:prescriptive_constraint_conclusion [ owl:onProperty sub:subclass ; "
                   "owl:minCardinality 1 ] .",
            "B");
        add("an inverse gets the pairs",
            tree + ":over owl:inverseOf sub:subclass . owl:Class cstr:prescriptive_constraint_conclusion "
                   "[ owl:onProperty :over ; owl:minCardinality 1 ] .",
            "P");
        add("each relation gives the reasoner a subclass", tree + ":x a :B . :P cstr:conclusion_class owl:Nothing .",
            "x");
        add("a range takes part", tree + "sub:loneSubclass rdfs:range :Odd . :Odd cstr:conclusion_class owl:Nothing .",
            "B");
        add("a known q is enough, and transitivity asks for none",
            ":part a owl:TransitiveProperty ; sub:aloneOrInPartitionTrRelType :q . :r owl:inverseOf :q . "
            ":a :part :b . :b :r :a ; :part :c .",
            "b c");
        add("mandatory with no domain", ":p a sub:MandatoryOutRelationType . :a :p :b .", "b");
        add("mandatory incoming with leaves",
            ":p a sub:MandatoryInRelationType ; rdfs:range :R ; sub:leafObjectType :L, :M . "
            ":a :p :b . :c a :R . :d a :R, :L . :e a :R, :M .",
            "c");
    }

    void checksMarksAndOwnConstraints()
    {
        QFETCH(QByteArray, turtle);
        QTEST(faultsOf(*reviewOf(turtle)), "faults");
    }

    void keepsTheRelationsClosedInTheOpenWorld()
    {
        if (findKonclude().empty())
            QSKIP("Konclude is not installed.");
        Request request = withPatterns("subclass subclass-partition");
        request.reasoning = {.reasoner = Reasoner::Dl, .openWorld = true};
        QCOMPARE(faultsOf(*reviewOf(":P owl:disjointUnionOf ( :A :B ) . :C rdfs:subClassOf :A .", request)),
                 "A C, A C");
    }

    void computesTheRelationsForIntegrityAxioms()
    {
        const auto found = reviewOf(":A rdfs:subClassOf :P . :A owl:disjointUnionOf ( :B :C ) .", {},
                                    "sub:subclass rdfs:subPropertyOf sub:subclassInPartition .");
        QCOMPARE(faultsOf(*found), "P A");
    }

    void namesParentAndSubclassesInItsSentences()
    {
        const auto found = reviewOf(":Cat rdfs:subClassOf :Pet . :Dog rdfs:subClassOf :Pet .",
                                    withPatterns("subclass subclass-partition"));
        QStringList sentences;
        for (const Violation& violation : found->result->violations) {
            QCOMPARE(found->model().constraints[violation.constraint].severity, Severity::Error);
            sentences << QString::fromStdString(Messages(*found->result).violation(violation));
        }
        QCOMPARE(sentences,
                 QStringList({"Under Pet, no sibling is said to exclude Cat and Dog, and there is no mark for "
                              "a lone subclass, a role or a phase.",
                              "No partition of Pet holds Cat and Dog."}));
    }

    void vocabulariesDescribeEveryKnownTermAndNoOther()
    {
        for (const auto& [prefix, first, end] :
             {std::tuple<QString, TermId, TermId>("cstr", CSTR::Constraint, CSTR::end),
              std::tuple<QString, TermId, TermId>("sub", SUB::subclass, SUB::end)}) {
            const Outcome outcome = review({.sources = {{vocabularyPath(prefix)}}});
            QVERIFY(outcome.review);
            const Graph& graph = outcome.review->graph();
            for (TermId known = first; known < end; ++known)
                QVERIFY2(graph.value(known, RDF::type) != noTerm && graph.value(known, RDFS::comment) != noTerm,
                         graph.terms().id(known).c_str());
            QCOMPARE(graph.with(RDFS::comment).size(), end - first);
        }
    }

    void vocabulariesChangeNoVerdict()
    {
        const QFileInfoList cases = QDir(projectPath("tests/cases")).entryInfoList({"*.ttl"});
        QVERIFY(cases.size() > 20);
        for (const QFileInfo& file : cases) {
            for (const char* patterns : {"", "subclass subclass-partition", "quality"}) {
                Request request = withPatterns(patterns);
                request.sources.files = {file.filePath().toStdString()};
                const QStringList alone = QStringList{file.fileName()} + verdictsOf(request);
                append(request.sources.files, std::array{vocabularyPath("cstr"), vocabularyPath("sub")});
                QCOMPARE(QStringList{file.fileName()} + verdictsOf(request), alone);
            }
        }
    }
};

QTEST_GUILESS_MAIN(PatternTest)
#include "pattern_test.moc"
