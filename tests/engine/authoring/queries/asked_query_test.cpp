#include <QtTest>

#include "engine/authoring/drafts/class_query.h"
#include "engine/authoring/queries/asked_query.h"
#include "engine/authoring/queries/result_export.h"
#include "engine/authoring/queries/sparql_completion.h"
#include "engine/authoring/queries/sparql_names.h"
#include "engine/rdf/query/parser/parser.h"
#include "tests/support/reviews.h"

#include <sstream>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// Zed is asserted to be a pet, and comes after the two that are inferred to be.
constexpr const char* kennel = R"(
    :Dog rdfs:subClassOf :Pet . :Puppy rdfs:subClassOf :Dog . :Pet a owl:Class .
    :owns owl:inverseOf :ownedBy .
    :Bo a :Puppy ; :age 1 . :Rex a :Dog ; :age 7 ; :ownedBy :Ann . :Zed a :Pet ; :age 3 .
    :Tom :owns :Zed ; :knows :Ann . :Ann :knows :Eve .
    :X_01 a owl:Class ; rdfs:label 'guide dog' . :X_02 a owl:ObjectProperty ; rdfs:label 'in care of' .
    <http://other.example/a/b> a owl:Class ; rdfs:label 'far away' .)";

QString shortText(const std::optional<Node>& node)
{
    if (!node || node->isBlank())
        return node ? "_" : "-";
    return QString::fromStdString(node->kind == TermKind::Iri ? std::string(localName(node->text)) : node->text);
}

/// One run of a query on the kennel, as the window makes it.
struct KennelRun {
    explicit KennelRun(const QString& sparql)
        : KennelRun(AskedQuery{query::parseQuery(sparql.toStdString(), {.prefixes = {{"", "http://example.org/"}}}),
                               View::Inferred})
    {
    }
    explicit KennelRun(AskedQuery query)
        : asked(std::make_shared<const AskedQuery>(std::move(query))), table(emptyResultOf(*asked, review))
    {
        ResultStream stream(review->graph().terms().size());
        streamResults(*asked, *review, stream, 1000);
        table.add(stream.take());
    }

    /// The first cell of each row, sorted, with `*` after one that is only inferred.
    [[nodiscard]] QString marked() const
    {
        const InferredRows inferred = findInferredRows(*asked, table, *review);
        if (inferred.marks.empty())
            return "unknown";
        QStringList rows;
        for (std::size_t row = 0; row < table.size(); ++row)
            rows << shortText(table.node(row, 0)) + (inferred.marks[row] ? "*" : "");
        rows.sort();
        return rows.join(' ');
    }

    std::shared_ptr<const Review> review = reviewOf(kennel);
    std::shared_ptr<const AskedQuery> asked;
    ResultTable table;
};

} // namespace

class AskedQueryTest : public QObject {
    Q_OBJECT

private slots:
    void marksTheRowsThatAreOnlyInferred_data()
    {
        QTest::addColumn<QString>("sparql");
        QTest::addColumn<QString>("rows");
        const auto add = [](const char* name, const char* sparql, const char* rows) {
            QTest::newRow(name) << sparql << rows;
        };
        add("types", "SELECT ?x { ?x a :Pet }", "Bo* Rex* Zed");
        add("inverse", "SELECT ?x { ?x :owns ?y }", "Ann* Tom");
        add("repeated rows", "SELECT ?x { ?x a :Pet . VALUES ?n { 1 2 } }", "Bo* Bo* Rex* Rex* Zed Zed");
        add("offset", "SELECT ?x { ?x a :Pet } ORDER BY ?x OFFSET 1", "Rex* Zed");
        add("limit", "SELECT ?x { ?x :age ?n OPTIONAL { ?o :owns ?x } } ORDER BY DESC(?o) DESC(?n) LIMIT 2", "Rex Zed");
        add("inner offset", "SELECT ?x { { SELECT ?x { ?x a :Pet } ORDER BY ?x OFFSET 2 } }", "Zed");
        add("count", "SELECT ?c (COUNT(?x) AS ?n) { VALUES ?c { :Pet :Puppy } ?x a ?c } GROUP BY ?c", "Pet* Puppy");
        add("computed", "SELECT (CONCAT(STR(?n), 'y') AS ?t) { ?x a :Pet ; :age ?n }", "1y* 3y 7y*");
        add("unbound", "SELECT ?o ?x { ?x :age ?n OPTIONAL { ?o :owns ?x } }", "- Ann* Tom");
        add("random column", "SELECT ?x (UUID() AS ?u) (NOW() AS ?t) { ?x a :Pet }", "Bo* Rex* Zed");
        add("sample", "SELECT ?c (GROUP_CONCAT(STR(?x)) AS ?s) { VALUES ?c { :Pet } ?x a ?c } GROUP BY ?c", "Pet");
        add("random rows", "SELECT ?x { ?x a :Pet FILTER (RAND() < 2) }", "unknown");
        add("yes", "ASK { :Bo a :Pet }", "true*");
        add("asserted yes", "ASK { :Zed a :Pet }", "true");
        add("no", "ASK { FILTER NOT EXISTS { :Bo a :Pet } }", "false*");
        add("new blank nodes", "CONSTRUCT { ?x :tag [] } { ?x a :Pet }", "Bo* Rex* Zed");
        add("describe", "DESCRIBE :Eve :Ann", "Ann Ann*");
    }

    void marksTheRowsThatAreOnlyInferred()
    {
        QFETCH(const QString, sparql);
        QFETCH(const QString, rows);
        QCOMPARE(KennelRun(sparql).marked(), rows);
    }

    void findsTheStatementsBehindARow_data()
    {
        QTest::addColumn<QString>("sparql");
        QTest::addColumn<QString>("statements");
        const auto add = [](const char* name, const char* sparql, const char* statements) {
            QTest::newRow(name) << sparql << statements;
        };
        add("hidden variables", "SELECT ?x { ?x a :Dog ; :ownedBy [ :knows ?y ] }",
            "Rex type Dog, Rex ownedBy Ann, Ann knows Eve");
        add("modifiers", "SELECT DISTINCT ?x { ?x a :Pet ; :age ?n } ORDER BY DESC(?n) LIMIT 1",
            "Rex type Pet, Rex age 7");
        add("one branch", "SELECT ?x { { ?x a :Pet ; :age 99 } UNION { ?x :age 1 } }", "Bo age 1");
        add("absent option", "SELECT ?x { ?x :age 1 OPTIONAL { ?x a :Pet ; :ownedBy ?o } }", "Bo age 1");
        add("path", "SELECT ?x { :Zed ^:owns/:knows+ ?x FILTER (?x = :Eve) }",
            "Tom owns Zed, Tom knows Ann, Ann knows Eve");
        add("exists", "SELECT ?x { ?x :age ?n FILTER EXISTS { :Ann :owns ?x } FILTER NOT EXISTS { ?x a :Puppy } }",
            "Rex age 7, Ann owns Rex");
        add("subquery", "SELECT ?x { ?x :age 3 { SELECT ?x { ?o :owns ?x } } }", "Zed age 3, Tom owns Zed");
        add("group", "SELECT ?c (COUNT(*) AS ?n) { VALUES ?c { :Puppy :Dog } ?x a ?c } GROUP BY ?c ORDER BY DESC(?n)",
            "Bo type Dog, Rex type Dog");
        add("computed", "SELECT (?n + 1 AS ?next) { ?x :age ?n } ORDER BY DESC(?n)", "Rex age 7");
        add("random", "SELECT ?x (UUID() AS ?u) { ?x :age 3 }", "Zed age 3");
        add("ask", "ASK { :Bo a :Pet }", "Bo type Pet");
        add("no", "ASK { :Ann a :Pet }", "");
        add("construct", "CONSTRUCT { ?x :tag [] } { ?x a :Dog ; :age 1 }", "Bo type Dog, Bo age 1");
    }

    void findsTheStatementsBehindARow()
    {
        QFETCH(const QString, sparql);
        QFETCH(const QString, statements);
        const KennelRun run(sparql);
        QStringList found;
        for (const Statement& s : explainRow({run.asked, run.table.row(0)}, *run.review).matched.statements)
            found << QStringList{shortText(s.subject), shortText(s.predicate), shortText(s.object)}.join(' ');
        QStringList expected = statements.split(", ", Qt::SkipEmptyParts);
        found.sort();
        expected.sort();
        QCOMPARE(found, expected);
    }

    void answersAndExplainsAClassExpression()
    {
        const KennelRun run(
            AskedQuery{ClassQuery{ClassExpression::named("http://example.org/Pet"), ClassRelation::Instances}});
        QCOMPARE(run.marked(), "Bo* Rex* Zed");
        const RowReasons reasons = explainRow({run.asked, run.table.row(0)}, *run.review);
        QVERIFY(reasons.proof);
        QCOMPARE(statementsOf(*reasons.proof).size(), 3U);
        QVERIFY(!explainRow({run.asked, {Node::iri("http://example.org/Ann")}}, *run.review).proof);
    }

    void keepsTheRowsBeforeALimitAndSaysSo()
    {
        const KennelRun run("SELECT ?x (STR(?n) AS ?t) { ?x :age ?n } ORDER BY ?n");
        ResultStream stream(run.review->graph().terms().size());
        streamResults(*run.asked, *run.review, stream, 3);
        ResultTable table = run.table;
        table.add(stream.take());
        QVERIFY_THROWS_EXCEPTION(query::LimitReached, streamResults(*run.asked, *run.review, stream, 2));
        table.add(stream.take());
        QCOMPARE(table.size(), 8U);
        for (std::size_t row = 0; row < table.size(); ++row)
            QVERIFY(table.row(row) == run.table.row(row % 3));
    }

    void writesTheRows()
    {
        const auto written = [](const char* sparql, query::ResultFormat format) {
            std::ostringstream out;
            writeResultTable(out, format, KennelRun(sparql).table);
            return QString::fromStdString(out.str());
        };
        QCOMPARE(written("SELECT ?x ?none (UCASE('é') AS ?t) { ?x :age 1 }", query::ResultFormat::Csv),
                 "x,none,t\r\nhttp://example.org/Bo,,É\r\n");
        QVERIFY(written("ASK { :Bo a :Pet }", query::ResultFormat::Xml).contains("<boolean>true</boolean>"));
        const char* const graph = "CONSTRUCT { ?x :is :Young } { ?x :age 1 }";
        QCOMPARE(written(graph, query::ResultFormat::NTriples),
                 "<http://example.org/Bo> <http://example.org/is> <http://example.org/Young> .\n");
        QCOMPARE(written(graph, query::ResultFormat::Turtle).simplified(),
                 "@prefix : <http://example.org/> . :Bo :is :Young .");
    }

    void completes_data()
    {
        QTest::addColumn<QString>("typed"); // The cursor is at `|`, or at the end.
        QTest::addColumn<QString>("completed");
        const auto add = [](const char* typed, const char* completed) { QTest::newRow(typed) << typed << completed; };
        add("?x a gui", "?x a :X_01");
        add("?x a guide d", "?x a :X_01");
        add("?x a dog gui| }", "?x a :X_01 }");
        add("?x in care o", "?x :X_02");
        add("?x a far", "?x a <http://other.example/a/b>");
        add("PREFIX o: <http://other.example/a/> ?x a far", "PREFIX o: <http://other.example/a/> ?x a o:b");
        add("PREFIX : <urn:x:> ?x a gui", "PREFIX : <urn:x:> ?x a <http://example.org/X_01>");
        add("?x a :guid", "?x a :X_01");
        add("?x rdfs:subCl", "?x rdfs:subClassOf");
        add("?x rdfs", "?x rdfs:");
        add("sele", "SELECT");
        add("SELECT * WHERE { } ORD", "SELECT * WHERE { } ORDER");
        add("SELECT ?o| { ?x :p ?owner }", "SELECT ?owner { ?x :p ?owner }");
        for (const char* complete : {"SELECT * WHERE", "?x a", "?x a :Dog", "?x ?x", "# gui", "?x :p 'gui", "?x :p ?"})
            add(complete, "");
    }

    void completes()
    {
        QFETCH(QString, typed);
        QFETCH(const QString, completed);
        const std::shared_ptr<const Review> review = reviewOf(kennel);
        const std::size_t cursor = typed.contains('|') ? typed.indexOf('|') : typed.size();
        std::string text = typed.remove('|').toStdString();
        const Completion found =
            completeSparql(text, cursor, EntityFinder(review->result->model), review->graph().prefixes(), false);
        text = found.choices.empty() ? "" : text.replace(found.begin, found.end - found.begin, found.choices[0].text);
        QCOMPARE(QString::fromStdString(text), completed);
    }

    void declaresThePrefixesThatAQueryUses()
    {
        const std::vector<Prefix> given{{"a", "urn:a:"}, {"b", "urn:b:"}, {"b", "urn:rival:"}, {"c", "urn:c:"}};
        const std::string text = "# Title\nPREFIX c: <urn:own:>\nASK { a:x b:y c:z, a:w }";
        QCOMPARE(withPrefixesDeclared(text, given, Declaring::All),
                 "# Title\nPREFIX a: <urn:a:>\nPREFIX b: <urn:b:>\nPREFIX c: <urn:own:>\nASK { a:x b:y c:z, a:w }");
        QCOMPARE(withPrefixesDeclared(text, given, Declaring::Ambiguous),
                 "# Title\nPREFIX b: <urn:b:>\nPREFIX c: <urn:own:>\nASK { a:x b:y c:z, a:w }");
    }
};

QTEST_GUILESS_MAIN(AskedQueryTest)
#include "asked_query_test.moc"
