#include "engine/base/text.h"
#include "engine/owl/load/reader.h"
#include "engine/rdf/query/parser/parser.h"
#include "engine/rdf/query/parser/tokens.h"
#include "engine/rdf/query/results/result_writer.h"
#include "engine/rdf/query/results/term_text.h"
#include "engine/validation/remote/free_query.h"
#include "tests/support/layer.h"

#include <QtTest>

#include <sstream>

using namespace ontogauge;
using namespace ontogauge::testing;
using query::ResultFormat;

namespace {

const std::vector<Prefix> examplePrefixes{{"", "http://e/"}};

/// Writes the algebra as `kind(members)`. An unnamed variable is `_`, and any function is `f`.
struct AlgebraText {
    std::string operator()(const query::PatternTerm& term) const
    {
        if (const auto* variable = std::get_if<query::Variable>(&term))
            return query.isNamed(*variable) ? '?' + query.variables[*variable] : "_";
        std::string text;
        query::appendTurtleTerm(text, std::get<Node>(term), examplePrefixes);
        return text;
    }

    std::string operator()(const query::PropertyPath& path) const
    {
        constexpr std::array<std::string_view, 8> names{"", "!", "^", "/", "|", "?", "*", "+"};
        const std::string iris = joined(path.iris, " ", [this](const auto& iri) { return (*this)(Node::iri(iri)); });
        return std::string(spelt(names, path.kind)) + '(' + iris + joined(path.operands, " ", *this) + ')';
    }

    std::string operator()(const query::Expression& expression) const
    {
        using Kind = query::Expression::Kind;
        if (expression.kind == Kind::Constant || expression.kind == Kind::Lookup)
            return expression.kind == Kind::Lookup ? (*this)(expression.variable) : (*this)(expression.term);
        if (expression.kind == Kind::Exists)
            return "exists(" + (*this)(*expression.pattern) + ')';
        return "f(" + joined(expression.arguments, " ", *this) + ')';
    }

    std::string operator()(const query::GraphPattern& pattern) const
    {
        constexpr std::array<std::string_view, 15> names{"bgp",   "path",  "values",  "join",     "union",
                                                         "left",  "minus", "filter",  "extend",   "graph",
                                                         "group", "order", "project", "distinct", "slice"};
        const bool isPath = pattern.kind == query::GraphPattern::Kind::Path;
        std::vector<std::string> members;
        members.reserve(pattern.triples.size());
        for (const auto& [subject, predicate, object] : pattern.triples)
            members.push_back((*this)(subject) + ' ' + (isPath ? (*this)(pattern.path) : (*this)(predicate)) + ' ' +
                              (*this)(object));
        std::ranges::transform(pattern.operands, std::back_inserter(members), *this);
        std::ranges::transform(pattern.variables, std::back_inserter(members), *this);
        std::ranges::transform(pattern.expressions, std::back_inserter(members), *this);
        for (const query::Aggregate& aggregate : pattern.aggregates)
            members.push_back("aggregate(" + (aggregate.argument ? (*this)(*aggregate.argument) : "*") + ')');
        return std::string(spelt(names, pattern.kind)) + '(' + join(members, ", ") + ')';
    }

    const query::Query& query;
};

/// The algebra of a query, or `line:column: message` of its error.
QString parsedText(const QByteArray& text, bool isStrict = false)
{
    try {
        const query::Query query =
            query::parseQuery(text.toStdString(), {.prefixes = examplePrefixes, .isStrict = isStrict});
        return QString::fromStdString(AlgebraText{query}(query.pattern));
    } catch (const InputError& error) {
        const Diagnostic& fault = error.errors().front();
        return QString("%1:%2: ").arg(fault.line).arg(fault.column) + QString::fromStdString(fault.message);
    }
}

QString writtenResults(ResultFormat format, const std::vector<std::vector<std::optional<TermView>>>& rows)
{
    std::ostringstream out;
    const auto writer = query::ResultWriter::make(out, format, std::vector<std::string>{"a", "b"}, examplePrefixes);
    for (const auto& row : rows)
        writer->add(row);
    writer->finish();
    return QString::fromStdString(out.str());
}

void addTextRows(std::initializer_list<std::pair<const char*, const char*>> rows)
{
    QTest::addColumn<QByteArray>("text");
    QTest::addColumn<QString>("expected");
    for (const auto& [text, expected] : rows)
        QTest::newRow(text) << QByteArray(text) << QString(expected);
}

} // namespace

class QuerySyntaxTest : public QObject {
    Q_OBJECT

private slots:
    void translates_data()
    {
        addTextRows({
            {"ASK { FILTER(?x) ?x :p [] FILTER(?y) ?x :q ?y }", "filter(bgp(?x :p _, ?x :q ?y), ?x, ?y)"},
            {"ASK { ?x :p ?y OPTIONAL { ?y :q ?z FILTER(?x) } }", "left(bgp(?x :p ?y), bgp(?y :q ?z), ?x)"},
            {"ASK { ?x :p ?y OPTIONAL {{ ?y :q ?z FILTER(?x) }} }", "left(bgp(?x :p ?y), filter(bgp(?y :q ?z), ?x))"},
            {"ASK { ?x :p/^:q/:r* ?y }", "join(bgp(?x :p _, _ :q _), path(_ *((:r)) ?y))"},
            {"ASK { ?x !(:p|^:q) ?y }", "path(?x |(!(:p) ^(!(:q))) ?y)"},
            {"ASK { ?x :p? ?y ; :q?z }", "join(bgp(?x :q ?z), path(?x ?((:p)) ?y))"},
            {"ASK { BIND(1 AS ?x) MINUS {} {} UNION {} UNION {} }",
             "join(minus(extend(bgp(), ?x, 1), bgp()), union(bgp(), bgp(), bgp()))"},
            {"ASK { FILTER(?a -1*2 <3) }", "filter(bgp(), f(f(?a f(1 2)) 3))"},
            {"ASK { ?s :p true.FILTER(1||2&&3||4) }", "filter(bgp(?s :p true), f(1 f(2 3) 4))"},
            {"SELECT REDUCED * { $b :p _:x, ?a MINUS { ?b :q ?c } } LIMIT 1",
             "slice(distinct(project(minus(bgp(?b :p _, ?b :p ?a), bgp(?b :q ?c)), ?b, ?a)))"},
            {"SELECT (SUM(?y) AS ?n) { ?x :p ?y } GROUP BY STR(?x) HAVING(?y) VALUES ?z {}",
             "project(extend(join(filter(group(extend(bgp(?x :p ?y), _, f(?x)), _, aggregate(?y), aggregate(?y)), _), "
             "values(?z)), ?n, _), ?n)"},
            {"SELECT ?x { ?x :p 1 } GROUP BY (STR(?x) AS ?x)",
             "project(extend(group(extend(bgp(?x :p 1), _, f(?x)), _), ?x, _), ?x)"},
            {"CONSTRUCT WHERE { [] :p ?o }", "bgp(_ :p ?o)"},
            {"\xEF\xBB\xBF\\u0041SK { ?\\u0078 :\\u0070 '\\u0022' }", "bgp(?x :p \"\\\"\")"},
        });
    }

    void translates()
    {
        QFETCH(QByteArray, text);
        QTEST(parsedText(text), "expected");
        QTEST(parsedText(text, true), "expected");
    }

    void acceptsMoreThanTheStandard_data()
    {
        addTextRows({
            {"SELECT (COUNT(*) AS ?n) {} HAVING(?n)",
             "project(filter(extend(group(bgp(), aggregate(*)), ?n, _), ?n), ?n)"},
            {"SELECT (CONCAT(?y) AS ?text) { ?x :p ?y } GROUP BY ?x",
             "project(extend(group(bgp(?x :p ?y), ?x, aggregate(?y)), ?text, f(_)), ?text)"},
            {"ASK { ?x :p 1 NOT EXISTS { ?x :q 1 } }", "filter(bgp(?x :p 1), f(exists(bgp(?x :q 1))))"},
            {"ASK { _:a :p 1 BIND(1 AS ?x) _:a :q 1 }", "join(extend(bgp(_ :p 1), ?x, 1), bgp(_ :q 1))"},
            {"ASK { ?x rdfs:label 1 }", "bgp(?x <http://www.w3.org/2000/01/rdf-schema#label> 1)"},
            {"ASK { ?x :p <<(:a :b 'c'@ar--rtl)>> }", "bgp(?x :p <<( :a :b \"c\"@ar--rtl )>>)"},
            {"VERSION '1.2' ASK { FILTER isTriple(?x) }", "filter(bgp(), f(?x))"},
        });
    }

    void acceptsMoreThanTheStandard()
    {
        QFETCH(QByteArray, text);
        QTEST(parsedText(text, true), "expected");
    }

    void acceptsMoreUnlessStrict_data()
    {
        addTextRows({
            {"SELECT COUNT(*) (1) {}", "project(extend(extend(group(bgp(), aggregate(*)), ?.1, _), ?.2, 1), ?.1, ?.2)"},
            {"SELECT * { ?x :p ?y } GROUP BY ?x", "project(group(bgp(?x :p ?y), ?x), ?x)"},
        });
    }

    void acceptsMoreUnlessStrict()
    {
        QFETCH(QByteArray, text);
        QTEST(parsedText(text), "expected");
        QVERIFY(parsedText(text, true).startsWith("1:8: "));
    }

    void errorsHaveAPlace_data()
    {
        addTextRows({
            {"", "1:1: The query ends too soon. SELECT, ASK"},
            {"SELECT * {\n ?s ?p ?o\n# end", "2:10: The query ends too soon: the { on line 1 is not closed."},
            {"SELECT ?s WHER {}", "1:11: Found “WHER”. WHERE must come here. Did you mean WHERE?"},
            {"ASK { ?é ?p ?o ?s ?p ?o }", "1:16: Found “?s”. A dot, a semicolon or a comma"},
            {"PREFIX pizza: <x> ASK { ?s piza:p ?o }", "1:28: The prefix piza: is not declared. Write pizza: if"},
            {"ASK { ?s http://e/p ?o }", "1:10: A full IRI must stand between < and >."},
            {"ASK { ?s <http://e/a b> ?o }", "1:21: An IRI cannot hold a space."},
            {"ASK { ?s ?p 'abc }", "1:13: This string is not closed on its line."},
            {"ASK { FILTER REGEX(?s, '\\d') }", "1:25: This backslash does not begin an escape"},
            {"ASK { ?s ?p “a” }", "1:13: This is a typographic quote."},
            {"ASK { ?s ?p 'a\xff' }", "1:15: This is not UTF-8."},
            {"ASK { ?s ?p 'a'@en- }", "1:16: Found “@en-”. A language tag"},
            {"@prefix a: <x> . ASK {}", "1:1: A query writes PREFIX and BASE"},
            {"PREFIX a: <x> . ASK {}", "1:15: PREFIX and BASE take no dot"},
            {"SELECT ?a, ?b {}", "1:10: SELECT takes no commas"},
            {"SELECT COUNT(*) AS ?n {}", "1:8: An expression and its name need brackets"},
            {"ASK { SERVICE SILENT :s {} }", "1:7: SERVICE is not supported"},
            {"delete where { ?s ?p ?o }", "1:1: delete begins an update"},
            {"ASK { FILTER STRLEN(1, 2) }", "1:14: STRLEN takes 1 argument."},
            {"ASK { FILTER(COUNT(*)) }", "1:14: An aggregate such as COUNT may stand only"},
            {"SELECT (SUM(MAX(?x)) AS ?y) {}", "1:13: An aggregate such as MAX may stand only"},
            {"SELECT ?s (COUNT(*) AS ?n) { ?s ?p ?o }", "1:8: ?s has no single value in a group."},
            {"ASK { ?s ?p ?o BIND(1 AS ?o) }", "1:26: ?o already has a value here"},
            {"ASK { _:a ?p ?o OPTIONAL { _:a ?q ?r } }", "1:28: The blank node _:a is already used"},
            {"ASK { VALUES (?a ?b) { (1) } }", "1:24: This row must have 2 values"},
            {"ASK { ?r ?p <<( ?s :p :o )>> }", "1:17: A triple term cannot hold a variable"},
            {"SELECT * {} LIMIT 1 ORDER BY ?s", "1:21: Found “ORDER”. The query must end here"},
        });
    }

    void errorsHaveAPlace()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        QCOMPARE(parsedText(text).left(expected.size()), expected);
    }

    void placesCountFromTheFirstLine()
    {
        const query::ParseOptions options{.file = "shapes.ttl", .firstLine = 10};
        const query::Position place = query::parseQuery("ASK {\n FILTER(?x) }", options).pattern.position;
        QCOMPARE(std::pair(place.line, place.column), std::pair(11U, 9U));
        QString said;
        try {
            std::ignore = query::parseQuery("ASK {\n ?s }", options);
        } catch (const InputError& error) {
            said = QString::fromStdString(error.errors().front().text());
        }
        QVERIFY2(said.startsWith("shapes.ttl:11:5: ") && said.contains(" ?s }\n"), qPrintable(said));
    }

    void depthIsLimitedButNotLength()
    {
        const auto many = [](const QByteArray& part) { return part.repeated(20'000); };
        for (const QByteArray& deep : QByteArrayList{many("{"), "FILTER" + many("("), "?s ?p " + many("[ ?p "),
                                                     "?s " + many("("), "?s ?p " + many("<<( :s :p ")})
            QVERIFY(parsedText("ASK {" + deep).contains("Brackets nest more than 200 deep"));
        const QByteArray chains =
            QByteArray("(").repeated(100) + "1" + ("*1" + QByteArray("+1").repeated(100) + ")").repeated(100);
        for (const QByteArray& chain :
             QByteArrayList{"FILTER(1" + many("+1"), "FILTER(1" + many("/1"), many("OPTIONAL {}"), many("?s ?p ?o ."),
                            many("MINUS {}"), "?s (:p" + many("/:p"), "?s ?p (" + many("1 "), "FILTER" + chains})
            QVERIFY(parsedText("ASK {" + chain).contains("build on each other"));
        QVERIFY(parsedText("SELECT " + many("(1)")).contains("build on each other"));
        for (const QByteArray& list :
             QByteArrayList{"{}" + many("UNION { ?s ?p ?o }"), "FILTER(1" + many("|| ?a = 1+1") + ")",
                            "FILTER(1 IN (1" + many(",1") + "))", "VALUES ?a {" + many("1 ") + "}"})
            QVERIFY(parsedText("ASK {" + list + "}").front().isLetter());
    }

    void tokenisesUnfinishedText_data()
    {
        addTextRows({
            {"sel ?a $ # no\n<a#b> ex: _:b", "w[sel] v[?a] ![$] c[# no] i[<a#b>] n[ex:] b[_:b]"},
            {"'a#'@en -1.5e3^^ ?a<=?b <htt", "s['a#'] l[@en] 1[-1.5e3] p[^^] v[?a] p[<=] v[?b] p[<] w[htt]"},
            {"\"open\n'\\q' '''long\n{", "s[\"open]? s['\\q']? s['''long\n{]?"},
            {"a.b ex:a. _: ex:%z", "w[a] p[.] w[b] n[ex:a] p[.] b[_:]? n[ex:%z]?"},
        });
    }

    void tokenisesUnfinishedText()
    {
        QFETCH(QByteArray, text);
        const std::string whole = text.toStdString();
        const std::string shown = joined(query::tokenise(whole), " ", [&](const query::Token& token) {
            return std::string{"cwvinbsl1p!"[static_cast<std::size_t>(token.kind)], '['}
                .append(token.in(whole))
                .append(token.isMalformed ? "]?" : "]");
        });
        QTEST(QString::fromStdString(shown), "expected");
    }

    void sendsOnlyReadingQueriesToAStore_data()
    {
        addTextRows({
            {"# DROP\nselect ?s # \\u000A DROP\n { ?s :add 'FROM' ; own:p ?o }",
             "PREFIX : <http://e/>\n|select ?s\n { ?s :add 'FROM' ; own:p ?o }|?s"},
            {"BASE <http://b/> PREFIX p: <p#> SELECT (STR(?o) AS ?t) { ?s p:q ?o }",
             "BASE <http://b/>\nPREFIX p: <http://b/p#>\n|SELECT (STR(?o) AS ?t) { ?s p:q ?o }|?t"},
            {"CLEAR ALL", "it has CLEAR"},
            {"SELECT ?s {} ; drop all", "it has drop"},
            {"SELECT ?s FROM :g {}", "it has FROM"},
            {"DEFINE a:b 1 SELECT ?s {}", "it has DEFINE"},
            {"SELECT ?s { ?s ?p 1SERVICE :x {} }", "it has SERVICE"},
            {"SELECT ?s { ?s ?p :o.SERVICE :x {} }", "it has SERVICE"},
            {"SELECT ?s { ?s ?p trueSERVICE :x {} }", "an error at line 1, column 19"},
            {"SELECT ?s { FILTER SQL:f() }", "it has SQL:f"},
            {"SELECT ?s { FILTER <bif:f>() }", "it has <bif:f>"},
            {"PREFIX x: <b> SELECT ?s { FILTER x:if:f() }", "it has x:if:f"},
            {"BASE <http://www.openlinksw.com/> SELECT ?s { FILTER <schemas/bif#f>() }", "it has <schemas/bif#f>"},
            {"SELECT ?s { ?s ?p '\\u0027' }", "a stray brace, quote or escape"},
            {"SELECT ?s { ?s ?p :a\\# }", "a stray brace, quote or escape"},
            {"SELECT ?s { ?s ?p ' }", "a stray brace, quote or escape"},
            {"SELECT ?s {} } {", "an error at line 1, column 14"},
            {"SELECT ?s { {}", "is not closed"},
            {"ASK {}", "it is no SELECT"},
            {"SELECT * {}", "it selects no variable"},
        });
    }

    void sendsOnlyReadingQueriesToAStore()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        try {
            const auto [prologue, select, variable] = sparql::readFreeQuery(text.toStdString(), examplePrefixes);
            QCOMPARE(QString::fromStdString(prologue + '|' + select + '|' + variable), expected);
        } catch (const InputError& error) {
            const QString said = QString::fromStdString(error.errors().front().message);
            QVERIFY2(said.startsWith("Its query is not sent") && said.contains(expected), qPrintable(said));
        }
    }

    void writesEachFormat()
    {
        const Node iri = Node::iri("http://e/a");
        const Node text = Node::tagged("=\"é\",\t<\n", "ar--rtl");
        const Node number = Node::literal("-3", builtInIri(XSD::integer));
        const Node triple = Node::tripleTerm({Node::blank("b"), iri, Node::literal("")});
        const std::vector<std::vector<std::optional<TermView>>> rows{{iri, text}, {std::nullopt, number}, {triple, {}}};
        QCOMPARE(writtenResults(ResultFormat::Text, rows), "?a                 ?b\n"
                                                           "-----------------  ----------------------\n"
                                                           ":a                 \"=\\\"é\\\",\\t<\\n\"@ar--rtl\n"
                                                           "                   -3\n"
                                                           "<<( _:b :a \"\" )>>\n\n3 rows\n");
        QCOMPARE(writtenResults(ResultFormat::Csv, rows),
                 "a,b\r\nhttp://e/a,\"'=\"\"é\"\",\t<\n\"\r\n,-3\r\n\"<<( _:b <http://e/a> \"\"\"\" )>>\",\r\n");
        QCOMPARE(writtenResults(ResultFormat::Tsv, rows),
                 "?a\t?b\n<http://e/a>\t\"=\\\"é\\\",\\t<\\n\"@ar--rtl\n\t-3\n<<( _:b <http://e/a> \"\" )>>\t\n");

        const QJsonValue json = QJsonDocument::fromJson(writtenResults(ResultFormat::Json, rows).toUtf8())["results"];
        const QJsonObject tagged{
            {"type", "literal"}, {"value", text.text.c_str()}, {"xml:lang", "ar"}, {"its:dir", "rtl"}};
        QCOMPARE(json["bindings"][0]["b"].toObject(), tagged);
        QCOMPARE(json["bindings"][1].toObject().keys(), QStringList{"b"});
        QCOMPARE(json["bindings"][2]["a"]["value"]["subject"]["type"], "bnode");
        QVERIFY(
            QJsonDocument::fromJson(writtenResults(ResultFormat::Json, {}).toUtf8())["results"]["bindings"].isArray());

        const QString xml = writtenResults(ResultFormat::Xml, rows);
        QVERIFY(xml.contains("its:dir=\"rtl\">=&quot;é&quot;,&#9;&lt;&#10;</literal>"));
        QVERIFY(xml.contains("<triple><subject><bnode>b</bnode></subject><predicate><uri>http://e/a</uri>"));
        QXmlStreamReader reader(xml);
        while (!reader.atEnd())
            reader.readNext();
        QVERIFY2(!reader.hasError(), qPrintable(reader.errorString()));
    }

    void keepsGraphNames_data()
    {
        addTextRows({
            {"<s> <p> 1 .\n<g> {\n<s> <p> 1 .\n<s> <p> 2 .\n}\n<s> <p> 3 .\n{ <s> <p> 4 }\n"
             "GRAPH\n<h> { <s> <p> 5 }\n[] { <s> <p> 6 }\n<g> { <s> <p>\n7 }\n<empty> {}\n",
             "g: 1 2 7; h: 5; anon1: 6; empty:"},
            {"<e:s> <e:p> \"1\" <e:g> .\n<e:s> <e:p> \"2\" .\n<e:s> <e:p> \"3\" <e:h> .\n<e:s> <e:p> \"4\" <e:g> .\n",
             "g: 1 4; h: 3"},
            {"<g> { <s> <p> 1 }\n<h> { <s> <p> 2, 'read again'@en_GB }\n", "g: 1; h: 2 read again"},
            {"{\"@id\": \"e:g\", \"e:p\": 1, \"@graph\": {\"@id\": \"e:h\", \"@graph\": {\"e:p\": 2}, \"e:p\": 3}, "
             "\"e:q\": 4}",
             "g: 3; h: 2"},
        });
    }

    void keepsGraphNames()
    {
        QFETCH(QByteArray, text);
        for (const std::size_t pieceSize : {defaultPieceSize, std::size_t{1}, std::size_t{20}}) {
            GraphBuilder builder;
            builder.keepGraphNames();
            Diagnostics warnings;
            readContent("test", text.toStdString(), builder, warnings, {.base = "http://e/", .pieceSize = pieceSize});
            const Graph graph = std::move(builder).finish();
            const std::string shown = joined(graph.namedGraphs(), "; ", [&](const NamedTriples& named) {
                std::string objects = std::string(localName(graph.terms().text(named.name))) + ':';
                for (const Triple& triple : named.triples)
                    objects.append(" ").append(graph.terms().text(triple.object));
                return objects;
            });
            QTEST(QString::fromStdString(shown), "expected");
        }
    }
};

QTEST_GUILESS_MAIN(QuerySyntaxTest)
#include "query_syntax_test.moc"
