// Class-expression queries: their answers by each reasoner, their warnings and their explanations.

#include <QtTest>

#include "engine/authoring/drafts/class_query.h"
#include "engine/base/text.h"
#include "engine/reasoner/konclude/konclude.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"

using namespace ontogauge::testing;

namespace {

const QByteArray zoo = R"(
:eats a owl:ObjectProperty . :age a owl:DatatypeProperty .
:Animal a owl:Class ; owl:disjointWith :Plant .
:Plant a owl:Class . :Grass rdfs:subClassOf :Plant .
:Hunter rdfs:label 'beast of prey' ; owl:equivalentClass
  [ owl:intersectionOf ( :Animal [ owl:onProperty :eats ; owl:someValuesFrom :Animal ] ) ] .
:Grazer rdfs:subClassOf :Animal , [ owl:onProperty :eats ; owl:allValuesFrom :Plant ] .
:Zebra rdfs:subClassOf :Grazer .
:Cat rdfs:subClassOf :Animal , [ owl:onProperty :eats ; owl:someValuesFrom :Zebra ] .
:Lion rdfs:subClassOf :Cat .
:Triffid rdfs:subClassOf :Animal , :Plant .
:Adult a rdfs:Datatype ; owl:equivalentClass [ owl:onDatatype xsd:integer ; owl:withRestrictions ( [ xsd:minInclusive 4 ] ) ] .
:leo a :Lion ; :age 7 ; owl:sameAs :king .
:croc a :Animal ; :eats :zed ; :age 2 .
:zed a :Zebra .
[] a :Lion .
)";

std::shared_ptr<const Review> zooBy(Reasoner reasoner)
{
    return reviewOf(zoo, {.reasoning = {.reasoner = reasoner}});
}

ClassAnswers asked(const Review& review, const QString& text, ClassRelation relation, bool isDirect = false)
{
    const EntityFinder names(review.result->model);
    return askReview({readClassExpression(text.toStdString(), names), relation, isDirect}, review);
}

QString namesOf(const Review& review, const ClassAnswers& answers)
{
    QStringList names;
    for (const TermId answer : answers.terms)
        names.append(shortName(review, answer));
    return names.join(' ');
}

QString warningsOf(const ClassAnswers& answers)
{
    return QString::fromStdString(joined(answers.warnings, "\n", [](const Diagnostic& said) { return said.text(); }));
}

/// Whether every step points into the review's graph.
bool staysInGraph(const Explanation& step, const Graph& graph)
{
    return (step.subject == noTerm || step.subject < graph.terms().size()) &&
           (step.statement == noTriple || step.statement < graph.triples().size()) &&
           std::ranges::all_of(step.details(), [&](const Explanation& detail) { return staysInGraph(detail, graph); });
}

struct QueryCase {
    const char* expression;
    ClassRelation relation;
    const char* all;
    const char* direct;
};

using enum ClassRelation;
const std::vector<QueryCase> queryCases{
    {"eats some Animal", Subclasses, "Cat Hunter Lion", "Hunter"},
    {"'beast of prey'", Subclasses, "Cat Lion", "Cat"},
    {"Animal and eats some Animal", Subclasses, "Cat Lion", "Cat"},
    {"Animal and eats some Animal", Equivalents, "Hunter", "Hunter"},
    {"Hunter", Equivalents, "Hunter", "Hunter"},
    {"Animal and eats some Zebra", Superclasses, "Animal Hunter", "Hunter"},
    {"eats some Zebra", Superclasses, "Thing", "Thing"},
    {"Lion or Zebra", Superclasses, "Animal", "Animal"},
    {"Lion or Zebra", Subclasses, "Lion Zebra", "Lion Zebra"},
    {"not Plant", Subclasses, "Animal Cat Grazer Hunter Lion Zebra", "Animal"},
    {"eats only Plant", Instances, "zed", ""},
    {"eats some Animal", Instances, "croc king leo", ""},
    {"Hunter", Instances, "croc king leo", "croc"},
    {"eats value zed", Instances, "croc", "croc"},
    {"age some xsd:integer[< 3]", Instances, "croc", "croc"},
    {"age some Adult", Instances, "king leo", "king leo"},
    {"age value 07", Instances, "king leo", "king leo"},
    {"{leo}", Superclasses, "Animal Cat Hunter Lion", "Lion"},
    {"owl:Thing", Subclasses, "Animal Cat Grass Grazer Hunter Lion Plant Zebra", "Animal Plant"},
    {"owl:Thing", Superclasses, "", ""},
    {"eats min 0 Animal", Equivalents, "Thing", "Thing"},
    {"Grazer and Cat", Equivalents, "Triffid Nothing", "Triffid Nothing"},
    {"Grazer and Cat", Subclasses, "", ""},
    {"Grazer and Cat", Compatible, "", ""},
    {"eats some Zebra", Compatible, "Animal Cat Grass Hunter Lion Plant", "Animal Plant"},
    {"Zebra", Compatible, "Animal Grazer Zebra", "Animal"},
};

} // namespace

class ClassQueryTest : public QObject {
    Q_OBJECT

private slots:
    void answersAndExplains_data()
    {
        QTest::addColumn<bool>("usesDl");
        QTest::newRow("owl") << false;
        QTest::newRow("dl") << true;
    }

    void answersAndExplains()
    {
        QFETCH(const bool, usesDl);
        if (usesDl && findKonclude().empty())
            QSKIP("Konclude is not installed.");
        const auto review = zooBy(usesDl ? Reasoner::Dl : Reasoner::Owl);
        for (const auto& [expression, relation, all, direct] : queryCases) {
            const QString title = QString("%1, %2: ").arg(expression, spelt(classRelationNames, relation).data());
            const ClassAnswers answers = asked(*review, expression, relation);
            QCOMPARE(title + namesOf(*review, answers), title + all);
            QCOMPARE(title + namesOf(*review, asked(*review, expression, relation, true)), title + direct);
            for (const TermId answer : answers.terms)
                QVERIFY2(staysInGraph(answers.explain(answer, {}), review->graph()), qPrintable(title));
        }
    }

    void explainsByTheStatementsOfTheFiles()
    {
        const auto review = zooBy(Reasoner::Owl);
        const auto subjectsBehind = [&](const char* expression, ClassRelation relation, const char* answer) {
            QStringList subjects;
            for (const TripleId id :
                 statementsOf(asked(*review, expression, relation).explain(term(*review, answer), {})))
                subjects.append(shortName(*review, review->graph().triples()[id].subject));
            subjects.sort();
            return subjects.join(' ');
        };
        QCOMPARE(subjectsBehind("eats some Grazer", Subclasses, "Lion"), "Cat Lion Zebra");
        QCOMPARE(subjectsBehind("eats some Grazer", Instances, "croc"), "Zebra croc zed");
        QCOMPARE(subjectsBehind("Lion and eats some Plant", Superclasses, "Cat"), "Lion");
    }

    void saysWhatItCouldNotDecide()
    {
        const auto review = zooBy(Reasoner::Owl);
        QCOMPARE(warningsOf(asked(*review, "eats some Animal", Subclasses)), "");
        const ClassAnswers empty = asked(*review, "Grazer and Cat", Instances);
        QVERIFY(empty.isUnsatisfiable);
        QVERIFY(warningsOf(empty).contains("unsatisfiable"));
        const ClassAnswers partial = asked(*review, "eats max 2 Animal", Subclasses);
        QVERIFY(warningsOf(partial).contains("could not use the expression in full"));
        QCOMPARE(partial.warnings.back().level, Diagnostic::Level::NotChecked);
        QVERIFY(warningsOf(asked(*review, "eats some <http://example.org/Unicorn>", Subclasses))
                    .contains("Unicorn> is in none"));
    }

    void weakerReasonersKnowOnlyNames()
    {
        for (const auto& [reasoner, below] : {std::pair(Reasoner::None, "Cat Grazer Triffid"),
                                              std::pair(Reasoner::Rdfs, "Cat Grazer Lion Triffid Zebra")}) {
            const auto review = zooBy(reasoner);
            const ClassAnswers answers = asked(*review, "Animal", Subclasses);
            QCOMPARE(namesOf(*review, answers), below);
            for (const TermId answer : answers.terms)
                QVERIFY(!statementsOf(answers.explain(answer, {})).empty());
            QVERIFY(warningsOf(asked(*review, "eats some Animal", Subclasses)).contains("uses no class expression"));
        }
    }

    void refusesWhatIsNoClassExpression()
    {
        const auto review = zooBy(Reasoner::Owl);
        for (const char* text : {"", "eats some ?", "xsd:integer", "Lyon", "eats some", "age value 'x'^^xsd:integer"})
            QVERIFY_THROWS_EXCEPTION(InputError, std::ignore = asked(*review, text, Subclasses));
    }

    void canBeCancelled()
    {
        const auto review = zooBy(Reasoner::Owl);
        const std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, std::ignore = askReview({ClassExpression::builtIn(OWL::Thing)}, *review, {source.get_token()}));
    }

    void runsFromTheCommandLine()
    {
        const Scratch scratch;
        const QString file = scratch.write("zoo.ttl", prefixes() + zoo);
        const auto run = [&](const QString& expression, const QStringList& more) {
            return runCli(QStringList{"query", "--expression", expression, file} + more);
        };
        QCOMPARE(run("eats some Animal", {"--direct", "--format", "tsv"}).out, "?term\n<http://example.org/Hunter>\n");
        QCOMPARE(run("eats value zed", {"--get", "instances", "--format", "csv"}).out,
                 "term\r\nhttp://example.org/croc\r\n");
        const Run empty = run("Grazer and Cat", {});
        QCOMPARE(empty.status, 0);
        QVERIFY(empty.err.contains("unsatisfiable"));
        const Run misspelt = run("eats some Zebar", {});
        QCOMPARE(misspelt.status, 2);
        QVERIFY2(misspelt.err.contains("--expression:1:11") && misspelt.err.contains("Zebra"),
                 qPrintable(misspelt.err));
        for (const QStringList& wrong :
             {QStringList{"--format", "turtle"}, {"--over", "inferred"}, {"--get", "parents"}})
            QCOMPARE(run("Animal", wrong).status, 2);
        QCOMPARE(runCli({"query", scratch.write("q.rq", "ASK {}"), file, "--direct"}).status, 2);
    }
};

QTEST_GUILESS_MAIN(ClassQueryTest)
#include "class_query_test.moc"
