#include <QtTest>

#include "engine/authoring/fixes/consequences.h"
#include "engine/authoring/fixes/repairs.h"
#include "engine/base/text.h"
#include "tests/engine/authoring/edit/bench.h"
#include "tests/support/reviews.h"

#include <random>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

using Repairing = SiblingRepair::Kind;

/// A file, and its diagram as repairs leave it.
struct Drawn {
    explicit Drawn(const QByteArray& turtle, const std::vector<std::string>& patterns = {"subclass"})
        : bench(prefixes() + '\n' + turtle + '\n')
    {
        bench.workspace.request.sources.patterns = patterns;
        draw();
    }

    void draw(const QString& relation = {}, bool backwards = false)
    {
        const Outcome outcome = review(bench.workspace.request);
        if (!outcome.review)
            throw std::runtime_error(outcome.errors.back().text());
        const Role role = relation.isEmpty() ? Role() : Role(term(*outcome.review, relation));
        diagram = makeDiagram(outcome.review, backwards ? role.inverse() : role);
    }

    [[nodiscard]] TermId node(const QString& name) const
    {
        return name.isEmpty() ? Diagram::top : term(*diagram->review, name);
    }

    /// As "Kind(members)", with `!` before those that break the pattern.
    [[nodiscard]] QString frames(const QString& parent) const
    {
        const QStringList kinds{"Loose", "Partition", "Exclusive", "Declared", "Lone", "Role", "Plain", "Implied"};
        QStringList all;
        for (const SiblingFrame& frame : diagram->framesOf(node(parent)))
            all << (frame.breaks ? "!" : "") + kinds[static_cast<int>(frame.kind)] + '(' + names(frame.members) + ')';
        return all.join(' ');
    }

    [[nodiscard]] QString names(const std::vector<TermId>& nodes) const
    {
        QStringList all;
        for (const TermId one : nodes)
            all << shortName(*diagram->review, one);
        return all.join(' ');
    }

    [[nodiscard]] SiblingRepair repair(Repairing kind, const QString& parent, const QString& members) const
    {
        SiblingRepair made{kind, node(parent)};
        for (const QString& member : members.split(' '))
            made.members.push_back(node(member));
        return made;
    }

    [[nodiscard]] Consequences tryOut(const Change& change)
    {
        Request edited = bench.workspace.request;
        edited.sources = bench.editor.preview(edited.sources, change);
        return consequencesOf(*diagram->review, edited);
    }

    void make(const Change& change, const QString& relation = {})
    {
        bench.take(bench.editor.change(bench.workspace, change));
        draw(relation);
    }

    Bench bench;
    std::shared_ptr<const Diagram> diagram;
};

QByteArray subclassesOfP(const QByteArray& letters)
{
    QByteArray turtle;
    for (const char letter : letters)
        turtle += QByteArray(":") + letter + " rdfs:subClassOf :P .\n";
    return turtle;
}

QByteArray randomHierarchy(std::mt19937& random, unsigned size)
{
    const auto any = [&](unsigned below) { return ":C" + QByteArray::number(unsigned(random() % below)); };
    QByteArray turtle;
    for (unsigned i = 1; i < size; ++i) {
        const QByteArray self = ":C" + QByteArray::number(i);
        turtle += self + " rdfs:subClassOf " + any(i / 3 + 1) + (random() % 8 == 0 ? ", " + any(i) : "") + " .\n";
        if (random() % 3 == 0 && i > 3)
            turtle += self + " owl:disjointWith :C" + QByteArray::number(unsigned(i - 1 - random() % 2)) + " .\n";
        if (random() % 12 == 0 && i + 2 < size)
            turtle += "[] a owl:AllDisjointClasses ; owl:members ( " + self + " :C" + QByteArray::number(i + 1) +
                      " :C" + QByteArray::number(i + 2) + " ) .\n";
    }
    return turtle;
}

} // namespace

class HierarchyTest : public QObject {
    Q_OBJECT

private slots:
    void framesSiblings_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        QTest::addColumn<QString>("frames");
        const auto add = [](const char* name, const QByteArray& turtle, const QString& frames) {
            QTest::newRow(name) << turtle << frames;
        };
        add("every kind",
            subclassesOfP("CDGH") + ":P owl:disjointUnionOf ( :B :A ) ; sub:loneSubclass :F ; "
                                    "sub:subclassInExclusionSetOrAlone :E . :C owl:disjointWith :D . :G a "
                                    "sub:NonNaturalClass . :I owl:equivalentClass [ owl:intersectionOf ( :P :X ) ] .",
            "!Loose(H) Partition(A B) Exclusive(C D) Declared(E) Lone(F) Role(G) Implied(I)");
        add("two partitions", ":P owl:disjointUnionOf ( :A :B ), ( :C :D ) .", "Partition(A B) Partition(C D)");
        add("one partition said twice", ":P owl:disjointUnionOf ( :A :B ) ; owl:unionOf ( :B :A ) .", "Partition(A B)");
        add("pairs make a set", subclassesOfP("ABC") + ":A owl:disjointWith :B, :C . :B owl:disjointWith :C .",
            "Exclusive(A B C)");
        add("a chain does not", subclassesOfP("ABC") + ":B owl:disjointWith :A, :C .", "Exclusive(A B) Exclusive(B C)");
        add("a pair does not split a set",
            subclassesOfP("ABCD") + ":A owl:disjointWith :B . [] a owl:AllDisjointClasses ; owl:members ( :A :C :D ) .",
            "Exclusive(A C D) Exclusive(A B)");
        add("numbers by value", ":n10 rdfs:subClassOf :P . :N9 rdfs:subClassOf :P . :m rdfs:subClassOf :P .",
            "!Loose(m N9 n10)");
    }

    void framesSiblings()
    {
        QFETCH(QByteArray, turtle);
        QTEST(Drawn(turtle).frames("P"), "frames");
    }

    void reachesCyclesFromTheTop()
    {
        const Drawn drawn(":A rdfs:subClassOf :Y . :Y rdfs:subClassOf :Z . :Z rdfs:subClassOf :Y . "
                          ":B owl:disjointWith :C .");
        QCOMPARE(drawn.frames(""), "Exclusive(B C) Plain(Y)");
        QCOMPARE(drawn.diagram->linksBelow(Diagram::top).broken, 3U);
    }

    void marksJustTheLinksThatThePatternsReport()
    {
        std::mt19937 random(5);
        for (int round = 0; round < 30; ++round) {
            const Drawn drawn(randomHierarchy(random, 30) + ":C1 owl:disjointUnionOf ( :X :Y ) . :C1 sub:subclass :Z . "
                                                            ":Z owl:disjointWith :X .",
                              {round % 2 == 0 ? "subclass" : "subclass-partition"});
            const Result& result = *drawn.diagram->review->result;
            const ToldHierarchy told(*result.model->ontology);
            const auto exclusions = [&](TermId named) {
                return told.exclusionsOf(result.model->expressions().findClass(named));
            };
            std::set<std::uint64_t> reported;
            for (const Violation& violation : result.violations)
                for (const TermId value : result.valuesOf(violation))
                    reported.insert(pack(violation.focus, value));
            std::set<std::uint64_t> marked;
            for (const auto& [parent, frames] : drawn.diagram->frames) {
                for (const SiblingFrame& frame : frames) {
                    for (const TermId a : frame.members) {
                        if (frame.breaks)
                            marked.insert(pack(parent, a));
                        for (const TermId b : frame.members)
                            QVERIFY(frame.kind != SiblingFrame::Kind::Exclusive || a == b ||
                                    ToldHierarchy::exclude(exclusions(a), exclusions(b)));
                    }
                }
            }
            QVERIFY(!marked.empty() && marked == reported);
            QCOMPARE(drawn.diagram->linksBelow(Diagram::top).judged, told.links().size());
        }
    }

    void countsPairs()
    {
        const Drawn drawn(":P owl:disjointUnionOf ( :A :B ) ; owl:equivalentClass :Q . :C rdfs:subClassOf :A . "
                          ":D rdfs:subClassOf :P . :Empty rdfs:subClassOf :A, :B .");
        const ClassPairs& pairs = *drawn.diagram->pairs;
        QCOMPARE(pairs.all(), 15U);
        QCOMPARE(pairs.bySubclass(), 10U);
        QCOMPARE(pairs.byExclusion(), 2U);
        QCOMPARE(drawn.names(pairs.notExclusiveWith(drawn.node("C"))), "D");
        QVERIFY(!Drawn(":A a owl:Class .").diagram->pairs->share());
    }

    void countsPairsAsOneByOne()
    {
        std::mt19937 random(7);
        const Drawn drawn(randomHierarchy(random, 1500));
        const ClassPairs& pairs = *drawn.diagram->pairs;
        std::uint64_t unrelated = 0;
        for (const ClassResult& named : drawn.diagram->review->result->classes)
            unrelated += pairs.notExclusiveWith(named.term).size();
        QVERIFY2(pairs.all() > 1024 * 1023 / 2 && pairs.byExclusion() > 1000, "It takes more than one block.");
        QCOMPARE(pairs.all() - pairs.bySubclass() - pairs.byExclusion(), unrelated / 2);
    }

    void repairs_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        QTest::addColumn<int>("kind");
        QTest::addColumn<QString>("members");
        QTest::addColumn<QString>("frames");
        const auto add = [](const char* name, const QByteArray& more, Repairing kind, const QString& members,
                            const QString& frames) {
            QTest::newRow(name) << subclassesOfP("ABC") + more << static_cast<int>(kind) << members << frames;
        };
        add("partition", "", Repairing::Partition, "A B C", "Partition(A B C)");
        add("pair", "", Repairing::Exclusive, "A B", "!Loose(C) Exclusive(A B)");
        add("set", "", Repairing::Exclusive, "A B C", "Exclusive(A B C)");
        add("lone", "", Repairing::Lone, "A", "!Loose(B C) Lone(A)");
        add("roles", "", Repairing::Role, "A B", "!Loose(C) Role(A B)");
        add("join a set from elsewhere", ":A owl:disjointWith :B . :X a owl:Class .", Repairing::Exclusive, "A B X",
            "!Loose(C) Exclusive(A B X)");
        add("widen a partition", ":P owl:disjointUnionOf ( :A :B ) .", Repairing::Partition, "A B C",
            "Partition(A B C)");
        add("widen a union", ":P owl:equivalentClass [ owl:unionOf ( :A :B ) ] . :A owl:disjointWith :B .",
            Repairing::Partition, "A B C", "Partition(A B C)");
        add("widen one that is said twice, for a synonym",
            ":Q owl:equivalentClass :P ; owl:disjointUnionOf ( :A :B ) ; owl:unionOf ( :B :A ) .", Repairing::Partition,
            "A B C", "Partition(A B C)");
        add("widen one with an unnamed part", ":P owl:disjointUnionOf ( :A :B [ owl:unionOf ( :X :Y ) ] ) .",
            Repairing::Partition, "A B C", "Partition(A B C)");
        add("a link that is said to be loose", ":P sub:subclassButNot-subclassInExclusionSetOrAlone :X .",
            Repairing::Lone, "X", "!Loose(A B C) Lone(X)");
    }

    void repairs()
    {
        QFETCH(QByteArray, turtle);
        QFETCH(int, kind);
        QFETCH(QString, members);
        Drawn drawn(turtle);
        const SiblingRepair repair = drawn.repair(static_cast<Repairing>(kind), "P", members);
        QCOMPARE(whyNot(*drawn.diagram, repair), "");
        const Change change = changeFor(*drawn.diagram, repair);
        QVERIFY(drawn.tryOut(change).isHarmless());
        drawn.make(change);
        QTEST(drawn.frames("P"), "frames");
        QVERIFY(drawn.diagram->review->clashes.empty());
        QCOMPARE(whyNot(*drawn.diagram, drawn.repair(repair.kind, "P", members)), "This is said already.");
    }

    void turnsDownWhatMakesNoSense()
    {
        const Drawn drawn(subclassesOfP("AB") + ":P rdfs:subClassOf :Top . :Other a owl:Class .");
        const auto why = [&](Repairing kind, const char* parent, const char* members) {
            return whyNot(*drawn.diagram, drawn.repair(kind, parent, members));
        };
        QCOMPARE(why(Repairing::Partition, "P", "A"), "Select two or more siblings.");
        QCOMPARE(why(Repairing::Exclusive, "P", "A Top"), "Top is above P, so it cannot be put under it.");
        QCOMPARE(why(Repairing::Lone, "P", "P"), "P cannot be put under itself.");
        QCOMPARE(why(Repairing::Partition, "", "Top Other"), "These have no parent.");
        QCOMPARE(why(Repairing::Exclusive, "", "Top Other"), "");
    }

    void namesOnlyNewContradictions()
    {
        for (const Reasoner reasoner : {Reasoner::None, Reasoner::Owl}) {
            Drawn drawn(subclassesOfP("AB") + ":both a :A, :B . :one a :A . :AB rdfs:subClassOf :A, :B . "
                                              ":X owl:disjointWith :Y . :old a :X, :Y . :XY rdfs:subClassOf :X, :Y .");
            drawn.bench.workspace.request.reasoning.reasoner = reasoner;
            drawn.draw();
            const Consequences found =
                drawn.tryOut(changeFor(*drawn.diagram, drawn.repair(Repairing::Exclusive, "P", "A B")));
            QCOMPARE(join(found.individuals, " "), "both");
            QCOMPARE(join(found.emptied, " "), "AB");
            QCOMPARE(found.reasons.size(), 2U);
        }
    }

    void seesThatAPartitionLeavesNoRoomForASibling()
    {
        Drawn drawn(subclassesOfP("ABC") + ":C owl:disjointWith :A, :B . :c a :C .");
        const Consequences found =
            drawn.tryOut(changeFor(*drawn.diagram, drawn.repair(Repairing::Partition, "P", "A B")));
        QCOMPARE(join(found.individuals, " "), "c");
        QCOMPARE(join(found.emptied, " "), "C");
    }

    void drawsAndRepairsATransitiveRelation()
    {
        Drawn drawn(":part a owl:TransitiveProperty ; owl:inverseOf :partOf . :car :part :body, :engine . "
                    ":seat :partOf :car . :engine :part :piston . "
                    ":Bike rdfs:subClassOf [ owl:onProperty :part ; owl:someValuesFrom :Wheel ] .",
                    {});
        drawn.draw("part", true);
        QCOMPARE(drawn.frames("piston"), "Plain(engine)");
        drawn.draw("part");
        QVERIFY(!drawn.diagram->checked);
        QCOMPARE(drawn.frames("car"), "Plain(body engine seat)");
        QCOMPARE(drawn.frames("Bike"), "Implied(Wheel)");
        QVERIFY(!whyNot(*drawn.diagram, drawn.repair(Repairing::Role, "car", "body")).empty());
        drawn.make(changeFor(*drawn.diagram, drawn.repair(Repairing::Partition, "car", "body")), "part");
        QCOMPARE(drawn.frames("car"), "!Loose(engine) Partition(body) Plain(seat)");
        QCOMPARE(violationsOf(*drawn.diagram->review),
                 QStringList({"descriptive car unmet engine", "descriptive engine unmet piston"}));
    }
};

QTEST_GUILESS_MAIN(HierarchyTest)
#include "hierarchy_test.moc"
