// A verdict of the built-in reasoner is right, or the review lists the axiom or the constraint that it may be wrong
// for.

#include <QtTest>

#include "tests/engine/reasoner/builtin/inferences.h"
#include "tests/engine/reasoner/builtin/proof_audit.h"
#include "tests/engine/reasoner/builtin/shorthand.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// In `turtle`, `<` is `rdfs:subClassOf`.
QByteArray turtleOf(QString turtle)
{
    return expanded(turtle.replace(" < ", " rdfs:subClassOf "));
}

} // namespace

class AdmissionsTest : public QObject {
    Q_OBJECT

private slots:
    void countsKnownAndImpliedValues_data()
    {
        QTest::addColumn<QString>("turtle");
        QTest::addColumn<QString>("wanted");
        QTest::addColumn<bool>("passes");
        const auto row = [](const char* name, const QString& turtle, const QString& wanted, bool passes) {
            QTest::newRow(name) << ":x a :X. " + turtle << wanted << passes;
        };
        const QString mother = ":X < {:parent some :Woman}. ";
        const QString sexes = ":Man owl:disjointWith :Woman. ";
        const QString bob = ":x :parent :bob. :bob a :Man. ";
        const QString overFive = "{xsd:integer minExclusive 5}";
        row("a known father and an implied mother", mother + sexes + bob, "{:parent min 2}", true);
        row("they are not three", mother + sexes + bob, "{:parent min 3}", false);
        row("they are more than one", mother + sexes + bob, "{:parent max 1}", false);
        row("they are exactly two", mother + sexes + bob, "{:parent exactly 2}", true);
        row("only one is a man", mother + sexes + bob, "{:parent min 2 :Man}", false);
        row("nothing keeps them apart", mother + bob, "{:parent min 2}", false);
        row("so there may be just one", mother + bob, "{:parent max 1}", true);
        row("the known value is the implied one", mother + sexes + ":x :parent :ann. :ann a :Woman.", "{:parent min 2}",
            false);
        row("the known values may be the implied ones",
            mother + sexes + ":X < {:parent some :Man}. :x :parent :ann, :bob.", "{:parent max 2}", true);
        row("apart by a complement", mother + bob + ":Man < {not :Woman}.", "{:parent min 2}", true);
        row("apart by a functional property",
            mother + bob + ":sex a owl:FunctionalProperty. :Man < {:sex value 1}. :Woman < {:sex value 2}.",
            "{:parent min 2}", true);
        row("apart by disjoint properties",
            ":father rdfs:subPropertyOf :parent; owl:propertyDisjointWith :mother. :mother rdfs:subPropertyOf :parent. "
            ":X < {:mother some owl:Thing}. :x :father :bob.",
            "{:parent min 2}", true);
        row("an inverse", sexes + ":X < {{inverse :child} some :Woman}. :bob a :Man; :child :x.",
            "{{inverse :child} min 2}", true);
        row("two implied and a known one", sexes + bob + ":X < {:parent min 2 :Woman}.", "{:parent min 3}", true);
        row("a literal outside the implied range", ":X < {:n some " + overFive + "}. :x :n 1.", "{:n min 2}", true);
        row("a literal inside it", ":X < {:n some " + overFive + "}. :x :n 7.", "{:n min 2}", false);
        row("two literals and another datatype", ":X < {:n some xsd:string}. :x :n 1, 2.", "{:n min 3}", true);
        row("three implied data values", ":X < {:n some xsd:string}, {:n some xsd:integer}, {:n some xsd:dateTime}.",
            "{:n min 3}", true);
        row("inside a some",
            mother + sexes + ":x :knows :y. :y a :Y; :parent :bob. :bob a :Man. :Y < {:parent some :Woman}.",
            "{:knows some {:parent min 2}}", true);
        row("a transitive property whose implied values are known",
            ":in a owl:TransitiveProperty. :X owl:equivalentClass {:in some :Whole}. :x :in :y. :y a :Whole.",
            "{:in max 1}", true);
        row("a complement that does not follow", mother, "{:parent some {not :Man}}", false);
    }

    void countsKnownAndImpliedValues()
    {
        QFETCH(const QString, turtle);
        QFETCH(const QString, wanted);
        const auto review = reviewOf(turtleOf(turtle + " :X cstr:descriptive_constraint_conclusion " + wanted + '.'));
        QTEST(review->conforms(), "passes");
        QVERIFY(review->partlyUsed.empty());
        QVERIFY(review->openConstraints.empty());
        QCOMPARE(auditProofs(*review).faults.join('\n'), "");
    }

    void anImpliedSecondParentIsNotStated()
    {
        const auto review = reviewOf(turtleOf(":Man owl:disjointWith :Woman. :X < {:parent some :Woman}. "
                                              ":x a :X; :parent :bob. :bob a :Man. "
                                              ":X cstr:prescriptive_constraint_conclusion {:parent min 2}."));
        QCOMPARE(violationsOf(*review), QStringList{"prescriptive x inferred-only"});
    }

    void listsAConstraintThatItCannotDecide_data()
    {
        QTest::addColumn<QString>("turtle");
        QTest::addColumn<QString>("wanted");
        // Each is entailed, and the reasoner does not find that.
        QTest::newRow("values kept apart by their neighbours")
            << ":X < {:p some {:q only :A}}. :x :p :y. :y :q :z. :z a :B. :A owl:disjointWith :B."
            << "{:p min 2}";
        QTest::newRow("a count of an implied value")
            << ":X < {:p some :Y}. :Y < {:n some xsd:string}, {:n some xsd:integer}, {:n some xsd:boolean}."
            << "{:p some {:n min 3}}";
        QTest::newRow("cases across individuals") << ":X < {:p some {:q only :A}}. :x :p :y. :y :q :z."
                                                  << "{{:p min 2} or {:p some {:q some :A}}}";
    }

    void listsAConstraintThatItCannotDecide()
    {
        QFETCH(const QString, turtle);
        QFETCH(const QString, wanted);
        const QString constraint =
            "\n:Wanted a cstr:Descriptive_constraint; rdfs:label 'Wanted'; cstr:conclusion_class " + wanted;
        const auto review = reviewOf(turtleOf(":x a :X. " + turtle + constraint + "; cstr:condition_class :X."));
        QCOMPARE(violationsOf(*review), QStringList{"descriptive x unmet"});
        QCOMPARE(review->openConstraints, std::vector<std::uint32_t>{0});
        QVERIFY(std::ranges::any_of(review->diagnostics, [](const Diagnostic& said) {
            return said.line != 0 && said.message.starts_with("The verdicts of “Wanted” may be wrong");
        }));
        // The same doubt about an object that it does not check is none of its concern.
        QVERIFY(
            reviewOf(turtleOf(":x a :X. :other a :Other. " + turtle + constraint + "; cstr:condition_class :Other."))
                ->openConstraints.empty());
    }

    void concludesOrLists_data()
    {
        QTest::addColumn<QString>("turtle");
        QTest::addColumn<QString>("entailed"); // As `conclusionsOf` words it.
        QTest::addColumn<bool>("isFound");
        const auto found = [](const char* name, const QString& turtle, const QString& entailed) {
            QTest::newRow(name) << turtle << entailed << true;
        };
        const auto listed = [](const char* name, const QString& turtle, const QString& entailed) {
            QTest::newRow(name) << turtle << entailed << false;
        };
        const QString two = ":Two owl:equivalentClass {:p min 2}. ";
        found("a minimum met by different names", two + ":x :p :a, :b. :a owl:differentFrom :b.", "x is Two");
        found("by values of disjoint classes", two + ":x :p :a, :b. :a a :A. :b a :B. :A owl:disjointWith :B.",
              "x is Two");
        found("by literals", two + ":x :p 1, 2.", "x is Two");
        found("by inverses", ":Two owl:equivalentClass {{inverse :p} min 2}. :a :p :x. :b :p :x; owl:differentFrom :a.",
              "x is Two");
        found(
            "a maximum that an implied value passes",
            ":x a {:p max 2}, {:p some :B}; :p :a, :b. :a a :A; owl:differentFrom :b. :b a :A. :A owl:disjointWith :B.",
            "clash x");
        found("disjoint properties through an implied value",
              ":reviewer owl:propertyDisjointWith :author. :Author < {{inverse :author} some :Paper}. "
              ":Paper < {:reviewer value :ann}. :ann a :Author.",
              "clash ann");
        found("asymmetry through an implied value", ":p a owl:AsymmetricProperty. :a a {:p some {:p value :a}}.",
              "clash a");
        found("a key on the one instance of a class",
              ":K owl:hasKey(:p). :A < {:q some {{oneOf :a} and :K}}, {oneOf :b}, :K. :a :p :c; a :B. :b :p :c.",
              "A under B");
        listed("a pattern inside another",
               ":A < {:n some [owl:onDatatype xsd:string; owl:withRestrictions([xsd:pattern 'a+'])]}. "
               "{:n some [owl:onDatatype xsd:string; owl:withRestrictions([xsd:pattern 'a*'])]} < :B.",
               "A under B");
        listed(
            "patterns that exclude each other",
            ":x a {:n some [owl:onDatatype xsd:string; owl:withRestrictions([xsd:pattern 'a+'] [xsd:pattern 'b+'])]}.",
            "clash x");
        listed("one literal for disjoint properties",
               ":m owl:propertyDisjointWith :n. :A < {:m value 1}, {:n value 1}.", "clash A");
        listed("a boolean that a disjoint property uses up",
               ":m owl:propertyDisjointWith :n. :x a {:m some xsd:boolean}; :n true, false.", "clash x");
        listed("a key with few values",
               ":K owl:hasKey(:n); rdfs:subClassOf {:n some xsd:boolean}. :a a :K. :b a :K. :c a :K. "
               "[] a owl:AllDifferent; owl:members(:a :b :c).",
               "clash a");
        listed("a chain between two nominals",
               ":r owl:propertyChainAxiom({inverse :p} :q). :x a {:s some {{:p value :a} and {:q value :b}}}.",
               "a r b");
        listed("an irreflexive transitive property",
               ":p a owl:TransitiveProperty, owl:IrreflexiveProperty. :q owl:propertyChainAxiom(:r :r :r). "
               ":q rdfs:subPropertyOf :p. :A < {:r some :B}. :r a owl:SymmetricProperty. :B < {:r self}.",
               "clash A");
    }

    void concludesOrLists()
    {
        QFETCH(const QString, turtle);
        QFETCH(const QString, entailed);
        QFETCH(const bool, isFound);
        const auto review = reviewOf(turtleOf(turtle));
        QVERIFY(conclusionsOf(*review).contains(entailed) || (!isFound && !review->partlyUsed.empty()));
        QCOMPARE(auditProofs(*review).faults.join('\n'), "");
    }

    void namesThatMayBeOneDoNotMeetAMinimum()
    {
        const auto review = reviewOf(turtleOf(":Two owl:equivalentClass {:p min 2}. :x :p :a, :b. :y :p 1, 01."));
        QVERIFY(conclusionsOf(*review).filter("is Two").empty());
    }
};

QTEST_GUILESS_MAIN(AdmissionsTest)
#include "admissions_test.moc"
