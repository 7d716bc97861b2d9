#include "engine/owl/load/reader.h"
#include "engine/rdf/query/parser/parser.h"
#include "engine/rdf/query/plan/planner.h"
#include "engine/rdf/query/plan/scopes.h"
#include "engine/rdf/query/prepared_query.h"
#include "engine/validation/check/views.h"
#include "tests/engine/rdf/query/naive_evaluator.h"
#include "tests/engine/rdf/query/random_query.h"
#include "tests/support/reviews.h"

#include <QtTest>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

query::Query exampleQuery(const std::string& text)
{
    return query::parseQuery(text, {.prefixes = {{"", "http://example.org/"},
                                                 {"rdfs", std::string(RDFS::space)},
                                                 {"owl", std::string(OWL::space)}}});
}

/// The first text is the default graph, and any others are the graphs `:g` and `:n`.
query::Dataset exampleDataset(const std::vector<std::string>& turtle)
{
    GraphBuilder builder;
    Diagnostics warnings;
    for (const std::string& text : turtle)
        readContent("data.ttl", prefixes().toStdString() + text, builder, warnings);
    const auto graph = std::make_shared<const Graph>(std::move(builder).finish());
    query::Dataset dataset{{graph, &graph->terms()}, query::TripleIndex::of(graph, 0, 1)};
    for (std::size_t i = 1; i < turtle.size(); ++i)
        dataset.named.push_back(
            {i == 1 ? "http://example.org/g" : "http://example.org/n", query::TripleIndex::of(graph, i, i + 1)});
    return dataset;
}

/// Reads the texts of `exampleDataset` one by one, so that the index has no part in it.
PlainGraphs plainGraphsOf(const std::vector<std::string>& turtle, query::Session& session)
{
    PlainGraphs graphs;
    for (std::size_t i = 0; i < turtle.size(); ++i) {
        GraphBuilder builder;
        Diagnostics warnings;
        readContent("data.ttl", prefixes().toStdString() + turtle[i], builder, warnings);
        std::vector<Triple>& triples = graphs[i == 0 ? noTerm : session.terms.iri(session.dataset.named[i - 1].iri)];
        for (const Statement& each : statementsOf(std::move(builder).finish()))
            triples.push_back(
                {session.terms.add(each.subject), session.terms.add(each.predicate), session.terms.add(each.object)});
    }
    return graphs;
}

QString rowText(const query::Session& session, query::Row row)
{
    QStringList cells;
    for (const TermId term : row) {
        const TermTable& terms = session.terms.table();
        cells << QString::fromStdString(term == noTerm      ? "-"
                                        : terms.isIri(term) ? std::string(localName(terms.text(term)))
                                                            : terms.id(term));
    }
    return cells.join(' ').remove(QRegularExpression("\\^\\^<[^>]*>"));
}

/// The rows of a SELECT, sorted.
QStringList selectedRows(const query::Query& parsed, query::Session& session)
{
    QStringList rows;
    query::PreparedQuery(parsed, session).select([&](query::Row row) {
        rows << rowText(session, row);
        return true;
    });
    rows.sort();
    return rows;
}

QStringList naiveRows(const query::Query& parsed, query::Session& session, const PlainGraphs& graphs,
                      TermId valueOfA = noTerm)
{
    Solution prebound(parsed.variables.size(), noTerm);
    if (parsed.find("a") != query::noVariable)
        prebound[parsed.find("a")] = valueOfA;
    QStringList rows;
    for (const Solution& solution : naiveSolutions(parsed, session, graphs, prebound)) {
        Solution cells;
        for (const query::Variable column : parsed.columns)
            cells.push_back(solution[column]);
        rows << rowText(session, cells);
    }
    rows.sort();
    return rows;
}

/// `ONTOGAUGE_QUERY_SEEDS` asks for a longer search.
unsigned seedCount(unsigned usual)
{
    const int asked = qEnvironmentVariableIntValue("ONTOGAUGE_QUERY_SEEDS");
    return asked > 0 ? static_cast<unsigned>(asked) : usual;
}

/// `:n0 :next :n1`, and so on, with a label on each node. Only `:n0` and `:n7` have labels that differ in case alone.
std::string labelledChain(unsigned nodes)
{
    std::string text = ":n7 rdfs:label 'NODE 0' . :n3 a :Rare .\n";
    for (unsigned i = 0; i < nodes; ++i)
        text += QString(":n%1 :next :n%2 ; rdfs:label 'node %1' .\n").arg(i).arg(i + 1).toStdString();
    return text;
}

/// The stages of a query's plan: each triple pattern by its property, with `#` if it is hashed.
QString planText(const std::string& text)
{
    query::Session session(exampleDataset({labelledChain(100)}));
    query::Query parsed = exampleQuery(text);
    query::separateScopes(parsed, {});
    const query::NormalForm form = query::normalFormOf(parsed, session);
    query::Planner planner(form, session, {});
    QStringList stages;
    for (const query::Stage& stage :
         planner.plan(form.root, {session.dataset.defaultGraph.get(), {}, {}, true})->stages) {
        const query::Step& step = *stage.step;
        stages << (step.kind == query::Step::Kind::Triple     ? rowText(session, {&step.predicate.term, 1})
                   : step.kind == query::Step::Kind::Filter   ? "FILTER"
                   : step.kind == query::Step::Kind::Optional ? "OPTIONAL"
                                                              : "VALUES") +
                      (stage.tableSide != nullptr ? "#" : "");
    }
    return stages.join(' ');
}

const std::string endlessPattern = "{ ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?n ?o . ?p ?q ?r }";

const QByteArray familyWithAxioms = R"(
    :Mother rdfs:subClassOf :Parent . :Parent rdfs:subClassOf :Person . :Person owl:equivalentClass :Human .
    :mother rdfs:subPropertyOf :parent . :parent rdfs:subPropertyOf :relative ; owl:inverseOf :child .
    :mother rdfs:range :Mother .
    :Royal rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :parent ; owl:hasValue :queen ] .
    :tom :mother :ann ; a :Royal . :ann owl:sameAs :anna .
)";

} // namespace

class EvaluatorTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithANaiveEvaluator_data()
    {
        QTest::addColumn<unsigned>("triples");
        QTest::addColumn<unsigned>("depth");
        QTest::addColumn<unsigned>("seeds");
        QTest::newRow("nested groups") << 9U << 2U << seedCount(600);
        QTest::newRow("enough rows for hash joins") << 50U << 0U << seedCount(600) / 2;
    }

    void agreesWithANaiveEvaluator()
    {
        QFETCH(unsigned, triples);
        QFETCH(unsigned, depth);
        QFETCH(unsigned, seeds);
        unsigned answered = 0;
        for (unsigned seed = 0; seed < seeds; ++seed) {
            RandomQueries random(seed);
            const std::vector turtle{random.graph(triples), random.graph(5), random.graph(3)};
            const std::string text = random.select(depth);
            query::Session session(exampleDataset(turtle));
            const query::Query parsed = exampleQuery(text);
            const QStringList rows = selectedRows(parsed, session);
            const QStringList expected = naiveRows(parsed, session, plainGraphsOf(turtle, session));
            if (rows != expected)
                qWarning("seed %u: %s\n%s", seed, text.c_str(), turtle.front().c_str());
            QCOMPARE(rows, expected);
            answered += rows.empty() ? 0 : 1;
        }
        QVERIFY2(answered > seeds / 4, "Too few queries have a row for the comparison to mean much.");
    }

    void prebindsAsANaiveEvaluatorDoes()
    {
        for (unsigned seed = 0; seed < seedCount(600) / 2; ++seed) {
            RandomQueries random(seed);
            const std::vector turtle{random.graph(9), random.graph(5)};
            const std::string text = random.select(1);
            query::Session session(exampleDataset(turtle));
            const query::Query parsed = exampleQuery(text);
            std::vector<TermId> values;
            for (const char* const name : {"n", "o", "p", "absent", "missing", "lacking", "unknown", "other"})
                values.push_back(session.terms.iri(std::string("http://example.org/") + name));
            std::map<TermId, QStringList> rows;
            query::PreparedQuery(parsed, session, std::vector<std::string>{"a"})
                .selectForEach(values, {}, [&](TermId value, query::Row row) {
                    rows[value] << rowText(session, row);
                    return true;
                });
            const PlainGraphs graphs = plainGraphsOf(turtle, session);
            for (const TermId value : std::span(values).first(4)) {
                rows[value].sort();
                const QStringList expected = naiveRows(parsed, session, graphs, value);
                if (rows[value] != expected)
                    qWarning("seed %u: %s\n%s", seed, text.c_str(), turtle.front().c_str());
                QCOMPARE(rows[value], expected);
            }
        }
    }

    void ordersSteps_data()
    {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<QString>("plan");
        QTest::newRow("the rarest first") << "?a :next ?b . ?b rdfs:label ?c . ?a a :Rare"
                                          << "type next label";
        QTest::newRow("a filter as early as it can run") << "?a a :Rare ; :next ?b FILTER(isIRI(?a))"
                                                         << "type FILTER next";
        QTest::newRow("OPTIONAL last") << "?a a :Rare OPTIONAL { ?a :next ?b } ?a rdfs:label ?c"
                                       << "type label OPTIONAL";
        QTest::newRow("but before a join on its variable") << "?a :next ?c OPTIONAL { ?a :next ?b } ?b a :Rare"
                                                           << "next OPTIONAL type";
        QTest::newRow("equality with an IRI as a join") << "?a :next ?b FILTER(?b = :n5)"
                                                        << "VALUES next";
        QTest::newRow("equality of values as a hash join")
            << "?a rdfs:label ?x . ?b rdfs:label ?y FILTER(LCASE(?x) = LCASE(?y))"
            << "label label# FILTER";
    }

    void ordersSteps()
    {
        QFETCH(QString, pattern);
        QTEST(planText("SELECT * { " + pattern.toStdString() + " }"), "plan");
    }

    void hashJoinComparesByValue()
    {
        query::Session session(exampleDataset({labelledChain(40) + ":x rdfs:label 1 . :y rdfs:label 1.0 ."}));
        const auto pairsWhere = [&](const std::string& test) {
            return selectedRows(
                exampleQuery("SELECT ?a ?b { ?a rdfs:label ?x . ?b rdfs:label ?y FILTER(?a != ?b && " + test + ") }"),
                session);
        };
        QCOMPARE(pairsWhere("LCASE(?x) = LCASE(?y)"), QStringList({"n0 n7", "n7 n0"}));
        QCOMPARE(pairsWhere("?x = ?y"), QStringList({"x y", "y x"}));
    }

    void matchesLanguageTagsInAnyUsualCase()
    {
        query::Session session(exampleDataset({":a :p 'x'@en-GB . :b :p 'x'@en-gb . :c :p 'x'@en ."}));
        QCOMPARE(selectedRows(exampleQuery("SELECT * { ?s :p 'x'@EN-GB }"), session), QStringList({"a", "b"}));
    }

    void followsALongChainWithoutRecursion()
    {
        query::Session session(exampleDataset({labelledChain(30'000)}));
        QCOMPARE(selectedRows(exampleQuery("SELECT (COUNT(*) AS ?n) { :n0 :next+ ?b }"), session),
                 QStringList("\"30000\""));
    }

    void streamsRowsBeforeTheEnd()
    {
        query::Session session(exampleDataset({labelledChain(100)}));
        QCOMPARE(selectedRows(exampleQuery("SELECT DISTINCT * " + endlessPattern + " LIMIT 3"), session).size(), 3);
    }

    void stopsAtItsLimits()
    {
        const query::Dataset dataset = exampleDataset({labelledChain(100)});
        query::Session hurried(dataset, {.time = std::chrono::milliseconds(20)});
        QVERIFY_THROWS_EXCEPTION(query::LimitReached,
                                 selectedRows(exampleQuery("SELECT (COUNT(*) AS ?count) " + endlessPattern), hurried));
        for (const std::string& text :
             {"SELECT * " + endlessPattern + " ORDER BY ?a", "SELECT (COUNT(DISTINCT *) AS ?count) " + endlessPattern,
              "SELECT ?a { ?a a :Rare { SELECT DISTINCT * " + endlessPattern + " } } ORDER BY ?a"}) {
            query::Session cramped(dataset, {.memory = 1U << 20U});
            QVERIFY_THROWS_EXCEPTION(query::LimitReached, selectedRows(exampleQuery(text), cramped));
        }
    }

    void stopsWhenCancelled()
    {
        std::stop_source stop;
        query::Session session(exampleDataset({labelledChain(100)}), {}, {stop.get_token()});
        query::PreparedQuery endless(exampleQuery("SELECT * " + endlessPattern), session);
        const auto cancel = [&](query::Row /*row*/) {
            stop.request_stop();
            return true;
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, endless.select(cancel));
    }

    void refusesAGraphThatWasNotGiven()
    {
        query::Session session(exampleDataset({":a :p :b .", ":c :p :d ."}));
        QCOMPARE(selectedRows(exampleQuery("SELECT ?s FROM :g { ?s :p ?o }"), session), QStringList("c"));
        QVERIFY_THROWS_EXCEPTION(query::NotRunnable,
                                 selectedRows(exampleQuery("SELECT ?s FROM :h { ?s :p ?o }"), session));
    }

    void viewsHoldWhatTheyShould_data()
    {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<QString>("rows");
        QTest::newRow("types") << "?x a :Person"
                               << " | ann,anna | ann,anna";
        QTest::newRow("classes") << ":Mother rdfs:subClassOf ?x"
                                 << "Parent | Human,Parent,Person | Human,Parent,Person";
        QTest::newRow("equivalents") << ":Human owl:equivalentClass ?x"
                                     << " | Person | Person";
        QTest::newRow("properties") << ":mother rdfs:subPropertyOf ?x"
                                    << "parent | parent,relative | parent,relative";
        QTest::newRow("relations") << ":tom :parent ?x"
                                   << " | ann,anna | ann,anna,queen";
        QTest::newRow("inverses") << "?x :child :tom"
                                  << " | ann,anna | ann,anna,queen";
        QTest::newRow("equality") << "?x owl:sameAs []"
                                  << "ann | ann,anna | ann,anna";
        QTest::newRow("axioms stay") << "[] owl:hasValue ?x"
                                     << "queen | queen | queen";
        QTest::newRow("no pack") << "?x rdfs:label []"
                                 << " |  | ";
    }

    void viewsHoldWhatTheyShould()
    {
        QFETCH(QString, pattern);
        const std::shared_ptr<const Review> review = reviewOf(familyWithAxioms, {.sources = {.patterns = {"quality"}}});
        QStringList byView;
        for (const View view : {View::Asserted, View::Stated, View::Inferred}) {
            query::Session session(datasetOf(view, {review, &review->closure()}, review->model().layout));
            byView << selectedRows(exampleQuery("SELECT ?x { " + pattern.toStdString() + " }"), session).join(',');
        }
        QTEST(byView.join(" | "), "rows");
    }
};

QTEST_GUILESS_MAIN(EvaluatorTest)
#include "evaluator_test.moc"
