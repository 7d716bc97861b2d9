#include <QtTest>

#include "engine/authoring/edit/change_builder.h"
#include "engine/authoring/fixes/consequences.h"
#include "engine/authoring/fixes/repairs.h"
#include "engine/authoring/hierarchy/exclusion_sets.h"
#include "tests/engine/authoring/edit/bench.h"
#include "tests/support/reviews.h"

#include <random>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

struct Proposed : Bench {
    explicit Proposed(const QByteArray& content, const QString& name = "a.ttl") : Bench(content, name)
    {
        workspace.repairsFile.clear();
        workspace.request.sources.patterns = {"subclass"};
        draw();
    }

    void draw() { diagram = makeDiagram(reviewOrThrow(workspace.request)); }
    void make(const Change& change)
    {
        take(editor.change(workspace, change));
        draw();
    }
    void accept(std::span<const ExclusionSet> sets)
    {
        std::vector<SiblingRepair> repairs;
        for (const ExclusionSet& set : sets)
            repairs.push_back({SiblingRepair::Kind::Exclusive, set.parent, set.members});
        make(changeFor(*diagram, repairs));
    }
    /// Each as "parent(members)pairs", and then "-left out/rival/witness".
    [[nodiscard]] QString sets() const
    {
        const auto name = [&](TermId named) { return named == noTerm ? "" : shortName(*diagram->review, named); };
        QStringList all;
        for (const ExclusionSet& set : proposeExclusions(*diagram)) {
            QStringList members;
            for (const TermId named : set.members)
                members << name(named);
            all << name(set.parent) + '(' + members.join(' ') + ')' + QString::number(set.pairs);
            for (const ExclusionSet::LeftOut& out : set.leftOut)
                all << '-' + name(out.named) + '/' + name(out.rival) + '/' + name(out.witness);
        }
        return all.join(' ');
    }

    std::shared_ptr<const Diagram> diagram;
};

QByteArray under(const QByteArray& parent, const QByteArray& letters)
{
    QByteArray turtle;
    for (const char letter : letters)
        turtle += QByteArray(":") + letter + " a owl:Class ; rdfs:subClassOf :" + parent + " .\n";
    return turtle;
}

} // namespace

class ExclusionSetsTest : public QObject {
    Q_OBJECT

private slots:
    void proposes_data()
    {
        QTest::addColumn<QByteArray>("more");
        QTest::addColumn<QString>("sets");
        const auto add = [](const char* name, const QByteArray& more, const QString& sets) {
            QTest::newRow(name) << more << sets;
        };
        add("all", "", "P(A B C)3");
        add("most pairs first", under("A", "XY") + under("Z", "DE") + under("D", "FGH") + under("E", "IJ"),
            "Z(D E)12 P(A B C)7 D(F G H)3 A(X Y)1 E(I J)1");
        add("some are exclusive", ":A owl:disjointWith :B .", "P(A B C)2");
        add("nothing to mend", ":A owl:disjointWith :B, :C .", "");
        add("a common subclass", under("A", "X") + under("B", "X"), "P(A C)2 -B/A/X");
        add("an inferred one", ":X rdfs:subClassOf :A, [ owl:onProperty :p ; owl:hasSelf true ] . :p rdfs:domain :B .",
            "P(A C)2 -B/A/X");
        add("a common instance", ":x a :A ; :p :y . :p rdfs:domain :B .", "P(A C)1 -B/A/x");
        add("an implied value", ":X rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom :A ] . :p rdfs:range :B .",
            "P(A C)1 -B/A/");
        add("two divisions", under("P", "D") + ":ac a :A, :C . :ad a :A, :D . :bc a :B, :C . :bd a :B, :D .",
            "P(A B)1 P(C D)1");
        add("a role", ":C a sub:NonNaturalClass .", "P(A B)1");
        add("a deprecated class", ":C owl:deprecated true .", "P(A B)1");
        add("a partition", under("P", "D") + ":P owl:disjointUnionOf ( :A :B ) .", "P(C D)1");
        add("covered by the others", ":C rdfs:subClassOf [ owl:unionOf ( :A :B ) ] .", "P(A B)1 -C//");
        add("harmless only one by one", under("Q", "DE") + ":X rdfs:subClassOf :A, :D, [ owl:unionOf ( :B :E ) ] .",
            "P(A B C)5");
    }

    void proposes()
    {
        QFETCH(QByteArray, more);
        QTEST(Proposed(prefixes() + under("P", "ABC") + more).sets(), "sets");
    }

    void settlesThePairsThatItPromisesWithNoClash()
    {
        std::mt19937 random(11);
        for (int round = 0; round < 15; ++round) {
            const auto any = [&](unsigned below) { return ":C" + QByteArray::number(unsigned(random() % below)); };
            QByteArray turtle = prefixes() + ":C0 a owl:Class . :p rdfs:range " + any(30) + " .\n";
            for (unsigned i = 1; i < 30; ++i) {
                const QByteArray self = ":C" + QByteArray::number(i);
                turtle += self + " rdfs:subClassOf " + any(i / 3 + 1) + " .\n";
                const std::array extras{
                    self + " rdfs:subClassOf " + any(i), self + " owl:disjointWith :C" + QByteArray::number(i + 1),
                    self + "x a " + self + ", " + any(30),
                    self + " rdfs:subClassOf [ owl:unionOf ( " + any(30) + ' ' + any(30) + " ) ]",
                    self + " rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom " + any(30) + " ]"};
                if (const std::size_t extra = random() % 30; extra < extras.size())
                    turtle += extras.at(extra) + " .\n";
            }
            Proposed all(turtle);
            const std::shared_ptr<const Diagram> before = all.diagram;
            const std::vector<ExclusionSet> sets = proposeExclusions(*before);
            QVERIFY2(!sets.empty(), turtle);
            all.accept(sets);
            QVERIFY2(consequencesOf(*before->review, *all.diagram->review).isHarmless(), turtle);

            Proposed one(turtle);
            one.accept(std::span(sets).first(1));
            if (one.diagram->pairs->bySubclass() == before->pairs->bySubclass())
                QCOMPARE(one.diagram->pairs->byExclusion() - before->pairs->byExclusion(), sets[0].pairs);
        }
    }

    void writesASmallSetAsOboTags()
    {
        QByteArray obo = "format-version: 1.2\nontology: ex\n\n[Term]\nid: EX:0\n";
        for (const char* id : {"1", "2", "3"})
            obo += QByteArray("\n[Term]\nid: EX:") + id + "\nis_a: EX:0\n";
        Proposed drawn(obo, "ex.obo");
        drawn.accept(proposeExclusions(*drawn.diagram));
        QCOMPARE(drawn.text().count("disjoint_from: EX:"), 3);
        QVERIFY(drawn.diagram->review->conforms());
    }

    void keepsTheAnnotationsOfAPartitionThatItWidens_data()
    {
        QTest::addColumn<QByteArray>("partition");
        const QByteArray note =
            " [] a owl:Axiom ; rdfs:comment 'agreed' ; owl:annotatedSource :P ; owl:annotatedProperty ";
        QTest::newRow("spelt twice") << ":P owl:disjointUnionOf ( :A :B ) ." + note +
                                            "owl:disjointUnionOf ; owl:annotatedTarget ( :A :B ) .";
        QTest::newRow("shared") << ":P owl:disjointUnionOf _:l . _:l rdf:first :A ; rdf:rest ( :B ) ." + note +
                                       "owl:disjointUnionOf ; owl:annotatedTarget _:l .";
        QTest::newRow("a union") << ":A owl:disjointWith :B . :P owl:equivalentClass [ owl:unionOf ( :A :B ) ] ." +
                                        note + "owl:equivalentClass ; owl:annotatedTarget [ owl:unionOf ( :A :B ) ] .";
    }

    void keepsTheAnnotationsOfAPartitionThatItWidens()
    {
        QFETCH(QByteArray, partition);
        Proposed drawn(prefixes() + under("P", "ABC") + partition);
        const auto node = [&](const char* name) { return term(*drawn.diagram->review, name); };
        drawn.make(
            changeFor(*drawn.diagram, {SiblingRepair::Kind::Partition, node("P"), {node("A"), node("B"), node("C")}}));
        const std::span<const SiblingFrame> frames = drawn.diagram->framesOf(node("P"));
        QVERIFY(frames.size() == 1 && frames[0].members.size() == 3);
        const Graph& graph = drawn.diagram->review->graph();
        const std::vector<TermId> notes = ChangeBuilder(graph).annotationsOf(frames[0].sources.at(0));
        QCOMPARE(notes.size(), 1U);
        QCOMPARE(graph.terms().text(graph.value(notes[0], RDFS::comment)), "agreed");
    }

    void declaresTheTermsThatRepairsUse_data()
    {
        QTest::addColumn<QString>("file");
        QTest::newRow("small") << "";
        QTest::newRow("gist") << "ontologies/gist/gistCore.ttl";
    }

    void declaresTheTermsThatRepairsUse()
    {
        QFETCH(QString, file);
        if (!file.isEmpty() && sharedPath(file).isEmpty())
            QSKIP("The shared ontologies are not there.");
        Proposed drawn(file.isEmpty() ? prefixes() + ":P a owl:Class ." + under("P", "ABCDE")
                                      : readFile(sharedPath(file)));
        QVERIFY(drawn.diagram->review->outsideDl().empty());
        for (const auto kind : {SiblingRepair::Kind::Lone, SiblingRepair::Kind::Role, SiblingRepair::Kind::Lone}) {
            const std::size_t broken = drawn.diagram->linksBelow(Diagram::top).broken;
            const Violation& violation = drawn.diagram->review->result->violations.at(0);
            drawn.make(changeFor(
                *drawn.diagram, {kind, violation.focus, {drawn.diagram->review->result->valuesOf(violation).front()}}));
            QVERIFY(drawn.diagram->linksBelow(Diagram::top).broken < broken);
            QVERIFY(drawn.diagram->review->outsideDl().empty());
        }
        const Graph& graph = drawn.diagram->review->graph();
        QVERIFY(graph.has(SUB::loneSubclass, RDF::type, OWL::AnnotationProperty));
        QVERIFY(graph.has(SUB::NonNaturalClass, RDF::type, OWL::Class));
        drawn.accept(proposeExclusions(*drawn.diagram));
        QVERIFY(drawn.diagram->review->outsideDl().empty() && drawn.diagram->review->clashes.empty());
        QCOMPARE(drawn.sources().unsaved.size(), 1U);
    }
};

QTEST_GUILESS_MAIN(ExclusionSetsTest)
#include "exclusion_sets_test.moc"
