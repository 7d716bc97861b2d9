// SPARQL's operators, functions and aggregates, from the cases in expressions.txt; ORDER BY; and the limits.

#include <QtTest>

#include "engine/rdf/query/expressions/expressions.h"
#include "engine/rdf/query/parser/parser.h"
#include "engine/rdf/query/prepared_query.h"
#include "tests/support/files.h"

#include <random>

using namespace ontogauge::testing;
using namespace ontogauge::rdf::query;

namespace {

Query parsedQuery(const std::string& text)
{
    return parseQuery(text, {.file = "q.rq",
                             .base = "http://example.org/",
                             .prefixes = {{"", "http://example.org/"},
                                          {"afn", "http://jena.apache.org/ARQ/function#"},
                                          {"fn", "http://www.w3.org/2005/xpath-functions#"},
                                          {"math", "http://www.w3.org/2005/xpath-functions/math#"}}});
}

/// A session with no statements, and the function `:twice`.
struct EmptySession : Session {
    explicit EmptySession(const Limits& limits = {})
        : Session({std::make_shared<const TermTable>(), TripleIndex::of(std::span<const Triple>())}, limits)
    {
        functions["http://example.org/twice"] = [this](Row arguments) {
            if (arguments[0] == noTerm)
                return noTerm;
            const int number = std::stoi(std::string(terms.table().text(arguments[0])));
            return terms.literal(std::to_string(2 * number), XSD::integer);
        };
    }

    [[nodiscard]] std::string shown(TermId term) const
    {
        return term == noTerm ? "error" : terms.table().nTriples(term);
    }
};

/// The first column of a query's results, or how the query was stopped.
std::string resultsOf(const std::string& text, const Limits& limits = {})
{
    EmptySession session(limits);
    std::string results;
    try {
        PreparedQuery(parsedQuery(text), session).select([&](Row row) {
            results += (results.empty() ? "" : " ") + session.shown(row[0]);
            return true;
        });
    } catch (const NotRunnable&) {
        return "refused";
    } catch (const LimitReached&) {
        return "limit";
    }
    return results;
}

/// Replaces each constant by a variable, whose value it adds to `row`.
void hideConstants(Expression& expression, std::vector<TermId>& row, Session& session)
{
    for (Expression& argument : expression.arguments)
        hideConstants(argument, row, session);
    if (expression.kind != Expression::Kind::Constant)
        return;
    row.push_back(session.terms.add(expression.term));
    expression = {.kind = Expression::Kind::Lookup, .variable = static_cast<Variable>(row.size() - 1)};
}

/// The value of an expression whose constants come from a row, so that nothing is computed ahead.
std::string valueFromRow(const std::string& text)
{
    const Query query = parsedQuery("ASK { BIND(" + text + " AS ?result) }");
    const GraphPattern* extend = &query.pattern;
    while (extend->kind != GraphPattern::Kind::Extend)
        extend = &extend->operands.at(0);
    Expression expression = extend->expressions.front();
    EmptySession session;
    std::vector<TermId> row(query.variables.size(), noTerm);
    hideConstants(expression, row, session);
    Expressions expressions(session, query.base, query.file);
    try {
        const std::unique_ptr<CompiledExpression> compiled = expressions.compile(expression, {});
        // The second time, it has its buffers and caches.
        std::ignore = compiled->holds(row);
        return session.shown(compiled->value(row));
    } catch (const NotRunnable&) {
        return "refused";
    } catch (const LimitReached&) {
        return "limit";
    }
}

/// A query that applies `step`, an expression over `?x`, again and again to `first`.
std::string repeatedly(const std::string& first, const QString& step, int times)
{
    std::string text = "SELECT (BOUND(?x" + std::to_string(times) + ") AS ?b) { BIND(" + first + " AS ?x0)";
    for (int i = 0; i < times; ++i)
        text += QString(" BIND(%1 AS ?x%2)")
                    .arg(QString(step).replace("?x", "?x" + QString::number(i)))
                    .arg(i + 1)
                    .toStdString();
    return text + " }";
}

} // namespace

class ExpressionsTest : public QObject {
    Q_OBJECT

private slots:
    void evaluates_data()
    {
        QTest::addColumn<QByteArray>("line");
        int number = 0;
        for (const QByteArray& line : readFile(projectPath("tests/engine/rdf/query/expressions.txt")).split('\n'))
            if (++number; !line.isEmpty() && !line.startsWith('#'))
                QTest::addRow("%d: %s", number, line.constData()) << line;
    }

    void evaluates()
    {
        QFETCH(const QByteArray, line);
        const std::string text = line.left(line.lastIndexOf(" => ")).toStdString();
        std::string expected = line.mid(std::ssize(text) + 4).toStdString();
        if (expected != "error" && expected != "refused" && expected != "limit")
            expected = resultsOf("SELECT ?x { VALUES ?x { " + expected + " } }");
        if (const std::size_t over = text.find(" OVER"); over != std::string::npos) {
            QCOMPARE(
                resultsOf("SELECT (" + text.substr(0, over) + " AS ?r) { VALUES ?x {" + text.substr(over + 5) + "} }")
                    .c_str(),
                expected.c_str());
        } else {
            QCOMPARE(resultsOf("SELECT (" + text + " AS ?r) {}").c_str(), expected.c_str());
            QCOMPARE(valueFromRow(text).c_str(), expected.c_str());
        }
    }

    void sortsInOneOrderWhateverTheIds()
    {
        QStringList terms =
            QString("UNDEF :a :b '-INF'^^xsd:double -100000000000000000000 0.1 0.1e0 '0.1'^^xsd:float 01 1 1.0 "
                    "9007199254740992e0 9007199254740993 'INF'^^xsd:float 'NaN'^^xsd:double false '1'^^xsd:boolean "
                    "'2020-01-01T13:00:00+05:00'^^xsd:dateTime '2020-01-01T09:00:00'^^xsd:dateTime "
                    "'2020-01-02'^^xsd:date 'PT9H'^^xsd:duration 'P1D'^^xsd:duration 'a'^^:unknown 'b'^^xsd:integer")
                .split(' ');
        terms.insert(3, "'b'");
        terms.insert(3, "'a'@en");
        terms.insert(3, "'B'");
        const auto values = [&] { return "SELECT ?x { VALUES ?x { " + terms.join(' ').toStdString() + " } }"; };
        const std::string sorted = resultsOf(values());
        std::mt19937 random(1);
        for (int round = 0; round < 20; ++round) {
            std::ranges::shuffle(terms, random);
            QCOMPARE(resultsOf(values() + " ORDER BY ?x").c_str(), sorted.c_str());
        }
    }

    void saysWhereItRefuses()
    {
        EmptySession session;
        try {
            const PreparedQuery query(parsedQuery("ASK {\n  ?s ?p ?o FILTER REGEX(?o, <PLACEHOLDER>) }"), session);
            QFAIL("not refused");
        } catch (const NotRunnable& refusal) {
            const Diagnostic& said = refusal.errors().front();
            QCOMPARE(said.file, "q.rq");
            QCOMPARE(said.line, 2U);
            QVERIFY(QString::fromStdString(said.message).contains("<http://example.org/PLACEHOLDER> is not one"));
        }
    }

    void stopsValuesThatGrowWithoutBound()
    {
        const Limits small{.memory = std::size_t{8} << 20U};
        QCOMPARE(resultsOf(repeatedly("'ab'", "CONCAT(?x, ?x)", 10), small), resultsOf("SELECT (true AS ?b) {}"));
        QCOMPARE(resultsOf(repeatedly("'ab'", "CONCAT(?x, ?x)", 60), small), "limit");
        QCOMPARE(resultsOf(repeatedly("'aa'", "REPLACE(?x, 'a', ?x)", 10), small), "limit");
        QCOMPARE(resultsOf(repeatedly("'a%'", "ENCODE_FOR_URI(CONCAT(?x, ?x))", 60), small), "limit");
        QCOMPARE(resultsOf(repeatedly("3", "?x * ?x", 60), small), "limit");
    }
};

QTEST_GUILESS_MAIN(ExpressionsTest)
#include "expressions_test.moc"
