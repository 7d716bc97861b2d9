// What the built-in reasoner makes of each construct of OWL. Every conclusion must also have a proof.

#include <QtTest>

#include "tests/engine/reasoner/builtin/inferences.h"
#include "tests/engine/reasoner/builtin/proof_audit.h"
#include "tests/engine/reasoner/builtin/shorthand.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// `expected` lists conclusions as `conclusionsOf` words them, with "no" before those that must not be drawn. There
/// must be no clash unless it names one. In `turtle`, `<` is `rdfs:subClassOf` and `==` is `owl:equivalentClass`.
void example(const char* name, QString turtle, const QString& expected, int partlyUsed = 0,
             Reasoner reasoner = Reasoner::Owl)
{
    turtle.replace(" < ", " rdfs:subClassOf ").replace(" == ", " owl:equivalentClass ");
    QTest::newRow(name) << expanded(turtle) << expected << partlyUsed << static_cast<int>(reasoner);
}

QString denying(const QString& source, const QString& property, const QString& target)
{
    return QString("[] owl:sourceIndividual %1; owl:assertionProperty %2; owl:target%3 %4. ")
        .arg(source, property, target.startsWith(':') ? "Individual" : "Value", target);
}

void propertyExamples()
{
    example("sub, equivalent and inverse properties",
            ":p rdfs:subPropertyOf :q. :q owl:equivalentProperty :r. :r owl:inverseOf :s. :a :p :b. :c :s :d.",
            "a r b stated; b s a stated; d q c stated; no d p c");
    example("symmetric and transitive", ":p a owl:SymmetricProperty, owl:TransitiveProperty. :a :p :b. :c :p :b.",
            "a p c stated; a p a");
    example("reflexive", ":p a owl:ReflexiveProperty; rdfs:range :R. :a a :A.", "a p a stated; a is R; A under R");
    example("a chain", ":r owl:propertyChainAxiom(:p {inverse :q} :p). :a :p :b. :c :q :b; :p :d.",
            "a r d stated; no c r d");
    example("a chain through implied values",
            ":r owl:propertyChainAxiom(:p :q). :A < {:p some {:q some :B}}. {:r some :B} < :G. :a a :A.",
            "a is G; A under G");
    example("a chain that comes out at a named individual",
            ":r owl:propertyChainAxiom(:p :q). :a a {:p some {:q value :b}}.", "a r b; no a r b stated; no a p b");
    example("the range of a chain through implied values",
            ":r owl:propertyChainAxiom(:p :q); rdfs:domain :G. :a :p :b. :b a {:q some :B}.", "a is G; no b is G");
    example("a chain out to an implied value and straight back",
            ":r owl:propertyChainAxiom(:p {inverse :p}). :a a {:p some :B}.", "a r a; no a r a stated");
    example("a longer chain that turns at an implied value is listed",
            ":t owl:propertyChainAxiom(:q :r :s). :s owl:propertyChainAxiom({inverse :r} :q). "
            ":a :q :b. :b :q :c; a {:r some :B}.",
            "a q b", 1);
    example("a chain whose last step has a narrower range",
            ":r owl:propertyChainAxiom(:p :q); rdfs:range :R. :q rdfs:range :S. :S < :R. "
            ":A < {:p some {:q some :B}}. {:p some {:q some :R}} < :G.",
            "A under G");
    example("a chain whose last step has another range",
            ":r owl:propertyChainAxiom(:p :q); rdfs:range :R. :q rdfs:range :S. "
            ":A < {:p some {:q some :B}}. {:p some {:q some :R}} < :G.",
            "A under G");
    example("a limit on a loop",
            ":r a owl:InverseFunctionalProperty, owl:SymmetricProperty, owl:ReflexiveProperty. "
            ":A < {:t some {:r some :A}}. :G == {:t some :A}.",
            "A under G", 1);
    example("a loop by transitivity, under another name",
            ":t a owl:TransitiveProperty. :a :t :e. :e :t :a. :c owl:sameAs :e.", "e t e; e t c");
    example("transitivity through implied values",
            ":p a owl:TransitiveProperty. :A < {:p some :B}. :B < {:p some :C}. :G == {:p some :C}. :x :p :a. :a a :A.",
            "x is G; A under G; no C under G");
    example("hasSelf both ways", ":A < {:p self}. {:q self} < :G. :p rdfs:subPropertyOf :q. :a a :A. :b :q :b, :c.",
            "a p a; no a p a stated; a is G; b is G; no c is G; A under G");
    example("hasValue both ways", ":A == {:p value :v}. :a a :A. :b :p :v.", "a p v; no a p v stated; b is A");
    example("irreflexive", ":p a owl:IrreflexiveProperty. :a :p :b, :c. :a owl:sameAs :b.", "clash a; no clash c");
    example("asymmetric", ":p a owl:AsymmetricProperty. :a :p :b, :c. :b :p :a.", "clash a; clash b; no clash c");
    example("asymmetric with hasSelf", ":p a owl:AsymmetricProperty. :A < {:p self}.", "A under Nothing; clash A");
    example("disjoint properties", ":p owl:propertyDisjointWith :q. :r rdfs:subPropertyOf :q. :a :p :b; :r :b, :c.",
            "clash a; clash b; no clash c");
    example("a negative assertion", denying(":a", ":q", ":b") + ":p rdfs:subPropertyOf :q. :a :p :b.", "clash a");
    example("a negative assertion that holds", denying(":a", ":p", ":b") + ":a :p :c. :b :p :a.", "no a p b");
    example("a negative assertion of a value", denying(":a", ":n", "1") + ":a a {:n value 01}.", "clash a");
}

void equalityExamples()
{
    example("sameAs", ":a owl:sameAs :b. :c owl:sameAs :b; a :C; :p :d.", "a = c; a is C; b p d stated");
    example("functional", ":p a owl:FunctionalProperty. :a :p :b, :c. :b :p :d. :c :p :e.", "b = c; d = e; no b = d");
    example("inverse functional", ":p a owl:InverseFunctionalProperty. :a :p :c. :b :p :c.", "a = b");
    example("a qualified limit", ":a a {:p max 1 :B}; :p :b, :c, :d. :b a :B. :c a :C. :C < :B.", "b = c; no b = d");
    example("an implied value merges with a known one",
            ":p a owl:FunctionalProperty. :q rdfs:subPropertyOf :p. :a a {:q some :B}; :p :b.",
            "b is B; a q b; no a q b stated");
    example("implied values merge",
            ":p a owl:FunctionalProperty. :A < {:p some :B}, {:p some :C}. {:p some {:B and :C}} < :G. :a a :A.",
            "a is G; A under G");
    example("an implied value merges with its grandparent",
            ":q a owl:FunctionalProperty; owl:inverseOf :p. :A < {:p some {:q some :G}}. :a a :A.",
            "a is G; A under G");
    example("implied values merge twice over",
            ":r a owl:FunctionalProperty. {inverse :q} rdfs:subPropertyOf :r. :p rdfs:subPropertyOf :q, :r. "
            ":F < {:q some {:q some :D}}. :D < {{inverse :p} some :C}.",
            "F under D");
    example("an instance merges with a named individual",
            ":q a owl:FunctionalProperty. :D < {:q value :b}, {{inverse :q} some :D}. {:q self} < :F.", "D under F");
    example("a key",
            ":K owl:hasKey(:id :in). :a a :K; :id 1; :in :x. :b a :K; :id 01; :in :x. "
            ":c a :K; :id 1; :in :y. :d :id 1; :in :x.",
            "a = b; no a = c; no a = d");
    example("a key on inferred facts",
            ":K owl:hasKey(:id). :L < :K, {:id value 7}. :a a :L. :b a :K; :code 7. :code rdfs:subPropertyOf :id.",
            "a = b");
    example("a key passes over blank nodes", ":K owl:hasKey(:id). :a a :K; :id 1. [] a :K, :B; :id 1.", "no a is B");
    example("a class of one", ":A < {oneOf :x}. :a a :A. :x a :B.", "a = x; a is B; A under B");
    example("differentFrom", ":p a owl:FunctionalProperty. :a :p :b, :c. :b owl:differentFrom :c.", "clash b; clash c");
    example("too many different values",
            ":a a {:p max 2}; :p :b, :c, :d. [] a owl:AllDifferent; owl:members(:b :c :d).", "clash a", 1);
}

void dataExamples()
{
    example("facets", ":G == {:n some {xsd:integer minInclusive 18}}. :a :n 18. :b :n 17. :c :n 20.0. :d :n '20'.",
            "a is G; no b is G; c is G; no d is G");
    example("a narrower range",
            ":A < {:n some {xsd:integer minExclusive 20}}. :G == {:n some {xsd:decimal minInclusive 21}}.",
            "A under G; no G under A");
    example(
        "a defined datatype",
        ":adult a rdfs:Datatype; owl:equivalentClass {xsd:integer minInclusive 18}. {:n some :adult} < :G. :a :n 30.",
        "a is G");
    example("a value outside the range", ":n rdfs:range xsd:integer. :a :n 'x'. :b :n 1.", "clash a; no clash b");
    example("two values of a functional property", ":n a owl:FunctionalProperty. :a :n 1, 2. :b :n 1, 1.0.",
            "clash a; no clash b");
    example("ranges that do not meet",
            ":A < {:n some {xsd:integer minInclusive 5}}, {:n only {xsd:integer maxExclusive 5}}.",
            "A under Nothing; clash A");
    example("an implied value against a known one",
            ":n a owl:FunctionalProperty. :a a {:n some {xsd:integer minInclusive 5}}; :n 4.", "clash a");
}

void ruleExamples()
{
    example("a rule",
            "{:p(?x,?y) :q(?y,?z) :B(?z) implies :r(?x,?z) :G(?x)}. :a :p :b. :b :q :c, :d. :c a :C. :C < :B.",
            "a r c; no a r c stated; a is G; no a r d");
    example("a recursive rule", "{:G(?x) :p(?x,?y) implies :G(?y)}. :a a :G; :p :b. :b :p :c. :d :p :a.",
            "c is G; no d is G");
    example("a rule is DL-safe", "{:p(?x,?y) implies :G(?x)}. :a a {:p some :B}.", "no a is G");
    example("a rule compares", "{:n(?x,?y) swrlb:greaterThan(?y,17) implies :G(?x)}. :a :n 18. :b :n 17.",
            "a is G; no b is G");
    example("a rule merges", "{:p(?x,?z) :p(?y,?z) implies owl:sameAs(?x,?y)}. :a :p :c. :b :p :c.", "a = b");
    example("a rule with no head", "{:A(?x) :p(?x,?x) implies}. :a a :A; :p :a. :b a :A.", "clash a; no clash b");
    example("a rule that computes is listed", "{:n(?x,?y) swrlb:add(?z,?y,1) implies :m(?x,?z)}. :a :n 1.", "a n 1", 1);
}

void classExamples()
{
    example("equivalent classes", ":A < :B. :B < :C. :C < :A, :D.", "A under C; C under B; A under D; no D under A");
    example("a defined class", ":G == {:A and {:p some :B}}. :S < :A, {:q some :C}. :q rdfs:subPropertyOf :p. :C < :B.",
            "S under G; no A under G");
    example("an unsatisfiable class", ":A < :B, :C. :B owl:disjointWith :C. :D < {:p some :A}.",
            "A under Nothing; D under Nothing; clash A; clash D; no clash B");
    example("a class that is declared empty", ":A < owl:Nothing.", "A under Nothing");
    example("a clash makes nothing else true", ":a a :A, :B; :p :b. :A owl:disjointWith :B. :c a :C.",
            "clash a; no a is C; no clash b");
    example("nothing can exist", "owl:Thing < :A, :B. :A owl:disjointWith :B.", "clash Thing");
    example("back through an inverse", ":A < {:p some :B}. :B < {{inverse :p} only :G}. :a a :A.", "a is G; A under G");
    example("implied values are not shared", ":A < {:p some :B}. :a a :A, {:p only :C}. :b a :A. {:p some :C} < :G.",
            "a is G; no b is G; no B under C");
    example("a cycle of implied values", ":A < {:p some :A}. {:p some {:p some {:p some :A}}} < :G.", "A under G");
    example("an instance tells of a named individual",
            ":A < {:p some {:B and {oneOf :x}}}, {:q value :x}. {:q some :B} < :G.", "A under G; no x is B");
    example("some through subclasses", ":A == {:p some :B}. :G == {:p some :C}. :B < :C.", "A under G; no G under A");
    example("only through subclasses", ":A == {:p only :B}. :G == {:p only :C}. :B < :C.", "A under G; no G under A",
            2);
    example("only through sub-properties", ":A == {:p only :B}. :G == {:q only :B}. :q rdfs:subPropertyOf :p.",
            "A under G; no G under A", 2);
    example("hasValue under some", ":A == {:p value :b}. :G == {:p some :B}. :b a :B.", "A under G; no G under A");
    example("complements reverse", ":NA == {not :A}. :NB == {not :B}. :A < :B.", "NB under NA; no NA under NB", 2);
    example("a larger minimum under a smaller",
            ":A == {:p min 3 :B}. :G == {:p min 2 :C}. :B < :C. :H == {:p some :C}.",
            "A under G; G under H; no G under A", 2);
    example("disjoint values add up",
            ":A < {:p some :B}, {:p some :C}. :S < :A, {:p some :D}. :T < :A, {:p some :E}. :G == {:p min 3}. "
            "[] a owl:AllDisjointClasses; owl:members(:B :C :D). :E owl:disjointWith :B.",
            "S under G; no A under G; no T under G", 1);
    example("a smaller maximum under a larger", ":A == {:p max 1}. :G == {:p max 2}.", "A under G; no G under A", 2);
    example("a minimum over a maximum", ":A < {:p min 3}, {:p max 2}.", "clash A", 1);
    example("a narrower union", ":A < {:B or :C}. {:B or :C :D} < :G.", "A under G; no A under B", 1);
    example("a minimum of 0 holds for individuals only", "{:p min 0} < {:n value 2}. :a :p :b.", "a n 2; no p n 2");
    example("cases of an individual that an axiom names",
            ":d a :A, {:C or {:F or :D}}. {:C and :A} < :D. :D < {:p min 2}. :p a owl:FunctionalProperty. "
            "{:t value :d} < :E.",
            "d is F; clash D", 1);
    example("by cases", ":A owl:disjointUnionOf(:B :C). :a a :A, {not :B}.", "a is C; B under A", 1);
    const QString mixed = ":A < :B, {:p only :C}. :p rdfs:subPropertyOf :q. :q rdfs:range :R; a owl:SymmetricProperty. "
                          ":a a :A; :p :b; owl:sameAs :c.";
    example("no reasoner", mixed, "a is A; no a is B; no a q b; no a = c", 0, Reasoner::None);
    example("RDFS", mixed, "a is B; a q b; b is R; no b is C; no b q a; no a = c", 0, Reasoner::Rdfs);
}

} // namespace

class ConstructsTest : public QObject {
    Q_OBJECT

private slots:
    void concludes_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        QTest::addColumn<QString>("expected");
        QTest::addColumn<int>("partlyUsed");
        QTest::addColumn<int>("reasoner");
        propertyExamples();
        equalityExamples();
        dataExamples();
        ruleExamples();
        classExamples();
    }

    void concludes()
    {
        QFETCH(const QByteArray, turtle);
        QFETCH(const QString, expected);
        QFETCH(const int, reasoner);
        const auto review = reviewOf(turtle, {.reasoning = {.reasoner = static_cast<Reasoner>(reasoner)}});
        const QStringList found = conclusionsOf(*review);
        for (const QString& line : expected.split("; "))
            QVERIFY2(line.startsWith("no ") ? !found.contains(line.mid(3)) : found.contains(line),
                     qPrintable("Expected " + line + ", but found " + found.join("; ")));
        QCOMPARE(!review->clashes.empty(), expected.contains("clash "));
        QTEST(static_cast<int>(review->partlyUsed.size()), "partlyUsed");
        if (review->request.reasoning.reasoner != Reasoner::None)
            QCOMPARE(auditProofs(*review).faults.join('\n'), "");
    }
};

QTEST_GUILESS_MAIN(ConstructsTest)
#include "constructs_test.moc"
