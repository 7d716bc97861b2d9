#include "tests/engine/rdf/syntax/graphs.h"

#include <QtTest>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {
namespace jsonLd {

/// The texts here have single quotes for double ones, and a backtick for a single one.
QByteArray json(QByteArray text)
{
    return text.replace('\'', '"').replace('`', '\'');
}

QString singleQuoted(QString text)
{
    return text.replace('"', '\'');
}

/// Contexts in memory, under `http://e/`.
struct FakeContexts : LinkedFiles {
    ContextFile context(const std::string& url) override
    {
        const QString name = QString::fromStdString(url).remove("http://e/");
        asked << name;
        if (!files.contains(name))
            return {.advice = "Locate it."};
        return {name.toStdString() + ".jsonld", json(files[name]).toStdString()};
    }
    Graph importsClosure(std::span<const std::string> /*iris*/) override { return {}; }

    QMap<QString, QByteArray> files;
    QStringList asked;
};

Read parse(const QByteArray& text, LinkedFiles* linked = nullptr, std::vector<SpannedTriple>* spans = nullptr)
{
    return readBytes(json(text), "test",
                     {.syntax = Syntax::JsonLd, .base = "http://e/", .linked = linked, .spans = spans});
}

/// A node `s` with these members on its second line, in a context with a vocabulary and these further definitions.
QByteArray node(const QByteArray& members, const QByteArray& definitions = {})
{
    return "{'@context': {'@vocab': 'http://e/'" + (definitions.isEmpty() ? "" : ", " + definitions) +
           "}, '@id': 's',\n" + members + '}';
}

/// Joins the pattern for each number below `count`, with that number for `#` and the next one for `+`.
QByteArray series(const QByteArray& pattern, int count)
{
    QByteArrayList parts;
    for (int i = 0; i < count; ++i)
        parts << QByteArray(pattern).replace('#', QByteArray::number(i)).replace('+', QByteArray::number(i + 1));
    return parts.join(", ");
}

void addTextColumns()
{
    QTest::addColumn<QByteArray>("text");
    QTest::addColumn<QString>("expected");
}

void row(const char* name, const QByteArray& text, const QString& expected)
{
    QTest::newRow(name) << text << expected;
}

} // namespace jsonLd
} // namespace

class JsonLdTest : public QObject {
    Q_OBJECT

private slots:
    void statements_data()
    {
        using namespace jsonLd;
        addTextColumns();
        row("empty object", "{}", "");
        row("empty array", " [ ] ", "");
        row("graphs are merged", node("'@graph': [{'@id': 'a', 'p': true}]"), "<a> <p> 'true'^^<xsd:boolean>");
        row("context last", "{'p': 'x', '@id': 's', '@context': {'p': 'http://e/p'}}", "<s> <p> 'x'");
        row("escapes", node("'\\u0070': '\\u00e9\\/\\ud83d\\ude00\\n'"), "<s> <p> 'é/😀\\n'");
        row("long integer", node("'p': 9007199254740993"), "<s> <p> '9007199254740993'^^<xsd:integer>");
        row("whole double", node("'p': -2.50e2"), "<s> <p> '-250'^^<xsd:integer>");
        row("small double", node("'p': 1e-7"), "<s> <p> '1.0E-7'^^<xsd:double>");
        row("huge integer", node("'p': 1000000000000000000000"), "<s> <p> '1.0E21'^^<xsd:double>");
        row("case of a language", node("'p': {'@value': 'x', '@language': 'en-GB'}"), "<s> <p> 'x'@en-GB");
        row("JSON", node("'p': {'@type': '@json', '@value': {'\\ufb33': 1e-7, '😀': [1.50, -0, 1e21, 0.000001, 1e2]}}"),
            "<s> <p> '{\\'😀\\':[1.5,0,1e+21,0.000001,100],\\'\ufb33\\':1e-7}'^^<rdf:JSON>");
        row("labels", node("'p': [{'@id': '_:b1'}, {'@id': '_:a b'}, {'@id': '_:a b'}]"),
            "<s> <p> _:anon1\n<s> <p> _:b1");
        row("null on purpose", node("'p': 1, 'q': null", "'p': null"), "");
        row("no list for null",
            node("'p': {'@value': null}, 'q': {'@set': []}",
                 "'p': {'@container': '@list'}, 'q': {'@container': '@list'}"),
            "<s> <q> <rdf:nil>");
        row("an id that is also an alias", node("'p': {'@id': 'type'}", "'type': '@type'"), "<s> <p> <type>");
        row("common schemes", node("'p': [{'@id': 'urn:x:y'}, {'@id': 'geo:1,2'}]"),
            "<s> <p> <geo:1,2>\n<s> <p> <urn:x:y>");
    }

    void statements()
    {
        QFETCH(QByteArray, text);
        const Read read = jsonLd::parse(text);
        QTEST(jsonLd::singleQuoted(read.text()), "expected");
        QCOMPARE(read.said(), "");
        QVERIFY(survivesWriting(read.graph));
    }

    /// Strings and indentation are scanned several bytes at a time.
    void specialCharactersAreFoundAtEveryOffset()
    {
        for (int offset = 0; offset < 20; ++offset) {
            const QByteArray run = QByteArray(offset, 'x') + "é";
            const QByteArray indent = '\n' + QByteArray(offset, ' ');
            QCOMPARE(jsonLd::singleQuoted(
                         jsonLd::parse(jsonLd::node(indent + indent + "'p': '" + run + "\\'" + run + '\'')).lines()),
                     "4 1 <s> <p> '" + run + "\\'" + run + '\'');
            const Read refused = jsonLd::parse("['" + run + "\x1f and more text']");
            QVERIFY(refused.error);
            QCOMPARE(refused.error->column, offset + 4U);
        }
    }

    void linesAndSpans()
    {
        const QByteArray text = "{'@context': {'@vocab': 'http://e/', 'r': {'@reverse': 'q'},\n"
                                "              'm': {'@container': '@type'}},\n"
                                " '@type': ['A',\n"
                                "           'B'],\n"
                                " '@id': 's',\n"
                                " 'p': {'@language': 'en',\n"
                                "       '@value': 'é'},\n"
                                " 'r': {'@id': 'o'},\n"
                                " 'l': {'@list': [\n"
                                "   'x']},\n"
                                " 'm': {'C':\n"
                                "   'n'}}";
        std::vector<SpannedTriple> spans;
        const Read read = jsonLd::parse(text, nullptr, &spans);
        QCOMPARE(jsonLd::singleQuoted(read.lines()),
                 "3 5 <s> <rdf:type> <A>\n4 5 <s> <rdf:type> <B>\n7 5 <s> <p> 'é'@en\n8 8 <o> <q> <s>\n"
                 "9 5 <s> <l> _:anon1\n10 10 _:anon1 <rdf:first> 'x'\n10 10 _:anon1 <rdf:rest> <rdf:nil>\n"
                 "11 12 <n> <rdf:type> <C>\n12 5 <s> <m> <n>");
        QByteArrayList slices;
        for (const SpannedTriple& triple : spans) {
            QVERIFY(read.graph.has(triple.subject, triple.predicate, triple.object));
            slices << text.first(qsizetype(triple.span.end)).sliced(qsizetype(triple.span.begin)).simplified();
        }
        QCOMPARE(slices.join('|'), "'A'|'B'|{'@language': 'en', '@value': 'é'}|{'@id': 'o'}|{'@list': [ 'x']}|'x'|"
                                   "{'@list': [ 'x']}|'n'|'C'");
    }

    void prefixes()
    {
        const Read read = jsonLd::parse(jsonLd::node("'p': 1", "'a': 'http://a/', 'b': 'http://b/b', '1': 'http://1/', "
                                                               "'GO': {'@id': 'http://go/GO_', '@prefix': true}"));
        std::string all;
        for (const Prefix& prefix : read.graph.prefixes())
            all += prefix.name + '=' + prefix.space + ' ';
        QCOMPARE(all, "a=http://a/ GO=http://go/GO_ =http://e/ ");
    }

    void errors_data()
    {
        using namespace jsonLd;
        addTextColumns();
        row("comma in an object", "{'a': 1,\n}", "1:8: No value follows this comma");
        row("comma in an array", "[{},\n]", "1:4: No value follows this comma");
        row("no comma", "{'a': 1\n 'b': 2}", "1:8: A comma or } must come here");
        row("no colon", "{'a' 1}", "1:5: A colon must follow");
        row("comment", "{\n // why\n}", "2:2: JSON has no comments");
        row("single quotes", "{'é': `x`}", "1:7: JSON has no single quotes");
        row("typographic quotes", "{“a”: 1}", "1:2: This is a typographic quote");
        row("no-break space", "{'a':\u00a01}", "1:6: There is an invisible character");
        row("bare key", "{a: 1}", "1:2: A key in double quotes");
        row("bare word", "{'a': nul}", "1:7: A value must come here");
        row("open string", "{'a': 'x,\n'b': 1}", "1:7: This string is not closed on its line");
        row("open string at the end", "{'a': 'x", "1:7: This string is not closed");
        row("inner quote", "{'a': 'a 'b' c'}", "1:10: The string ends at this quote");
        row("backslash", "{'a': 'C:\\x'}", "1:10: This backslash");
        row("tab", "{'a': 'x\ty'}", "1:9: A JSON string cannot hold a tab");
        row("first half", "{'a': '\\ud83d'}", "1:8: This string has an escape for half");
        row("second half", "{'a': '\\ude00'}", "1:7: This string has an escape for half");
        row("leading zero", "{'a': 007}", "1:7: This is not a JSON number");
        row("huge number", "{'a': 9e308}", "1:7: This number is outside the range");
        row("wrong bracket", "{'a': [1,\n2}", "2:2: The [ on line 1 is still open here");
        row("cut short", "{'a':\n[1\n", "2:3: The file ends too soon. The [ on line 2");
        row("two documents", "{}\n{}", "2:1: The document has ended");
        row("scalar", "'a'", "1:1: A JSON-LD document must be an object");
        row("repeated key", "{'a\\'': 1, 'b': {'a\\'': 2},\n 'a\\'': 3}", "2:2: This object already has the key");
        row("number as id", "{'@id':\n 7}",
            "2:2: The value of “@id” must be one string in double quotes. (JSON-LD error: invalid @id value)");
        row("misspelt definition", "{'@context': {'p': {'@id': 'a:b',\n'type': '@id'}}}",
            "2:1: The definition of a term cannot have the key “type”. Did you mean “@type”?");
        row("type and language", node("'p': {'@value': 'x', '@type': 'T', '@language': 'en'}"),
            "2:36: An object with “@type” cannot have “@language”");
        row("no linked files", "{'@context': 'c'}", "1:14: The context <http://e/c> was not found. (JSON-LD");
        row("long IRI", "{'@context': {'@vocab': 'a:" + QByteArray(10'000, 'a') + "'}}", "1:25: An IRI in a context");
        row("nesting", QByteArray(100'000, '['), "1:1001: Brackets nest more than 1000 deep");
        row("chain of terms", "{'@context': {" + series("\n't#': 't+:x'", 50'000) + "}}",
            "1002:1: More than 1000 terms");
    }

    void errors()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        const Read read = jsonLd::parse(text);
        QVERIFY(read.error);
        QCOMPARE(read.said().left(expected.size()), expected);
    }

    /// Each text gives one warning, which begins with `!` here if statements are lost.
    void warnings_data()
    {
        using namespace jsonLd;
        addTextColumns();
        row("undefined key", "{'@context': {'name': 'http://e/n'},\n'nmae': 1, 'name': {'nmae': 2}}",
            "!2:1: The key “nmae” is not defined in the context, so it is dropped with its value. Did you mean “name”? "
            "This happens in 2 places.");
        row("keyword without @", "{'@context': {}, 'id': 's'}",
            "!1:18: The key “id” is not defined in the context, so it is dropped with its value. Did you mean “@id”?");
        row("plain JSON", "[{'a': 1, 'b': 2}]",
            "!1:3: This JSON has no @context, so these keys are dropped with their values: “a” and “b”.");
        row("look-alike", node("'@Type': 'A'"),
            "!2:1: “@Type” is not a keyword of JSON-LD, so it is dropped with its value. Did you mean “@type”?");
        row("look-alike as an id", node("'p': {'@id': '@me'}"), "!2:14: “@me” has the form of a keyword");
        row("look-alike in a context", node("'p': 1", "'@vocabs': 'a:b'"), "1:38: “@vocabs” is not a keyword");
        row("keyword out of place", node("'@language': 'en'"), "!2:1: The keyword @language has no effect here");
        row("space in an IRI", node("'p': {'@id': 'a b'}"), "!2:14: <http://e/a b> is not a well-formed IRI");
        row("space in a key", node("'a b': 1"), "!2:1: <http://e/a b> is not a well-formed IRI");
        row("no base", node("'p': 1", "'@base': null"), "!1:61: “s” is not a full IRI");
        row("language", node("'p': {'@value': 'x', '@language': 'en_GB'}"), "!2:35: “en_GB” is not a language tag");
        row("blank property", node("'_:p': 1"), "!2:1: “_:p” stands for a blank node");
        row("free value", node("'@graph': ['x', {'@list': [1]}]"), "!2:12: This value belongs to no property");
        row("undefined prefix", node("'rdfs:label': 'x', 'rdfs:comment': 'y'"),
            "2:1: The prefix rdfs: is not defined, so this is read as <rdfs:label>. Add its namespace to the context, "
            "such as: \"rdfs\": \"http://www.w3.org/2000/01/rdf-schema#\"");
        row("prefix that is no scheme", node("'@type': 'my_ns:A'"), "2:10: The prefix my_ns: is not defined");
        row("term that is no prefix", node("'@type': 'GO:1'", "'GO': 'http://go/GO_'"),
            "2:10: The term “GO” is not a prefix");
        row("undefined type", "{'@context': {'Person': 'http://e/P'}, '@type': 'Persn'}",
            "1:49: “Persn” is not defined in the context, so it is read as <http://e/Persn>. Did you mean “Person”?");
        row("direction", node("'p': ['x', 'y']", "'@direction': 'rtl'"), "2:7: JSON-LD 1.1 does not carry @direction");
        row("no language", node("'p': 'x'", "'p': {'@type': 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'}"),
            "2:6: A value of the type rdf:langString needs a language");
    }

    void warnings()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        const Read read = jsonLd::parse(text);
        QVERIFY2(!read.error && read.warnings.size() == 1, qPrintable(read.said()));
        const bool isLoss = read.warnings.front().level == Diagnostic::Level::NotChecked;
        QCOMPARE(((isLoss ? "!" : "") + read.said()).left(expected.size()), expected);
    }

    void manyUndefinedKeysAreCounted()
    {
        const Read read = jsonLd::parse("{'@context': {}, " + jsonLd::series("'key#': 1", 5000) + '}');
        QCOMPARE(read.warnings.size(), 11U);
        QVERIFY2(read.said().endsWith(" more."), qPrintable(read.said()));
    }

    void remoteContexts()
    {
        jsonLd::FakeContexts contexts;
        contexts.files = {{"dir/a", "{'@context': ['b', {'q': 'x:q'}]}"},
                          {"dir/b", "{'@context': {'x': 'http://e/', 'p': 'x:p'}}"},
                          {"wrong", "{'@context': {\n'p': 7}}"},
                          {"broken", "{'@context': {\n\n,}}"},
                          {"loop", "{'@context':\n['dir/b', 'loop']}"}};
        QCOMPARE(jsonLd::parse("[{'@context': 'dir/a', '@id': 's', 'p': {'@context': 'dir/a', '@id': 'o', 'q': {}}}]",
                               &contexts)
                     .text(),
                 "<o> <q> _:anon1\n<s> <p> <o>");
        QCOMPARE(contexts.asked.join(' '), "dir/a dir/b");

        const auto error = [&](const QByteArray& context) {
            const Read read = jsonLd::parse("{'@context': " + context + '}', &contexts);
            return read.error ? QString::fromStdString(read.error->file) + ':' + read.said() : "";
        };
        QCOMPARE(error("['dir/b', 'gone']"), "test:1:24: The context <http://e/gone> was not found. Locate it. "
                                             "(JSON-LD error: loading remote context failed)");
        QVERIFY(error("'wrong'").startsWith("wrong.jsonld:2:6: The definition of “p” must be"));
        QVERIFY(error("{'@import': 'wrong'}").startsWith("wrong.jsonld:2:6: "));
        QVERIFY(error("'broken'").startsWith("broken.jsonld:3:1: A key in double quotes"));
        QVERIFY(error("'loop'").startsWith("loop.jsonld:2:11: The context <http://e/loop> includes itself."));
    }

    /// Without reuse, each of these documents would exceed the limit on work.
    void aRepeatedContextIsProcessedOnce()
    {
        jsonLd::FakeContexts contexts;
        const QByteArray terms = jsonLd::series("'t#': 'http://e/#'", 3000);
        contexts.files = {{"big", "{'@context': {" + terms + "}}"},
                          {"scoped", "{'@context': {'T': {'@id': 'http://e/T', '@context': {" + terms + "}}}}"}};
        for (const char* member : {"{'@context': 'big', 't7': 1}", "{'@context': ['big', {'@base': '#/'}], 't7': 1}",
                                   "{'@context': 'scoped', '@type': 'T', 't7': 1}"}) {
            const Read read = jsonLd::parse('[' + jsonLd::series(member, 2000) + ']', &contexts);
            QCOMPARE(read.said(), "");
            QCOMPARE(read.graph.with(read.graph.terms().findIri("http://e/7")).size(), 2000U);
        }
    }

    void aLongArrayOfContextsKeepsItsOrder()
    {
        const QByteArray contexts = jsonLd::series("{'p': 'http://e/#', 't#': 'http://e/t#'}", 200);
        QCOMPARE(jsonLd::parse("{'@context': [" + contexts + "], '@id': 's', 'p': {'@id': 'o', '@type': 't0'}}").text(),
                 "<o> <rdf:type> <t0>\n<s> <199> <o>");
    }

    void contextsThatMultiplyAreRefused()
    {
        jsonLd::FakeContexts contexts;
        for (int level = 0; level < 60; ++level)
            contexts.files[QString::number(level)] = QString("{'@context': ['%1', '%1']}").arg(level + 1).toUtf8();
        contexts.files["60"] = "{'@context': {}}";
        const QString said = jsonLd::parse("{'@context': '0'}", &contexts).said();
        QVERIFY2(said.contains("The contexts grow to more than"), qPrintable(said));
    }

    void nestingUpToTheLimitIsRead()
    {
        const int depth = int(nestingLimit) - 1;
        const QByteArray nodes = QByteArray("'p': {").repeated(depth) + QByteArray(depth, '}');
        QCOMPARE(jsonLd::parse(jsonLd::node(nodes)).graph.triples().size(), std::size_t(depth));
    }

    void readingCanBeCancelled()
    {
        const QByteArray text = jsonLd::json('[' + jsonLd::series("{'http://e/p': #}", 50'000) + ']');
        std::stop_source stop;
        const Job job{stop.get_token(), [&](const JobStage& /*stage*/, double share) {
                          if (share > 0.5)
                              stop.request_stop();
                      }};
        GraphBuilder graph;
        Diagnostics warnings;
        QVERIFY_THROWS_EXCEPTION(Cancelled, readContent("test", text.toStdString(), graph, warnings, {}, job));
    }
};

QTEST_GUILESS_MAIN(JsonLdTest)
#include "jsonld_test.moc"
