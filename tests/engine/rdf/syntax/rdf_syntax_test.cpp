#include "engine/rdf/syntax/writer.h"
#include "tests/engine/rdf/syntax/graphs.h"
#include "tests/support/files.h"

#include <QtTest>

#include <random>
#include <sstream>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// The body begins on line 2.
QByteArray turtle(const QByteArray& body)
{
    return "@prefix : <http://e/> .\n" + body;
}

/// The body begins on line 2.
QByteArray xml(const QByteArray& body, const QByteArray& doctype = {})
{
    return doctype + "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='http://e/' " +
           "xmlns:e='http://e/'>\n" + body + "</r:RDF>";
}

QByteArray aboutA(const QByteArray& properties, const QByteArray& doctype = {})
{
    return xml("<r:Description r:about='a'>" + properties + "</r:Description>", doctype);
}

void addColumns()
{
    QTest::addColumn<QByteArray>("content");
    QTest::addColumn<QString>("expected");
}

void row(const char* name, const QByteArray& content, const QString& expected)
{
    QTest::newRow(name) << content << expected;
}

} // namespace

class RdfSyntaxTest : public QObject {
    Q_OBJECT

private slots:
    void statements_data()
    {
        addColumns();
        row("integer before a dot", turtle(":a :p 1."), "<a> <p> \"1\"^^<xsd:integer>");
        row("integer before a dot in a graph", turtle("{:a :p -1.}"), "<a> <p> \"-1\"^^<xsd:integer>");
        row("labels that differ in case", turtle("_:B1 :p _:b1, [] ."), "_:B1 <p> _:anon1\n_:B1 <p> _:b1");
        row("such labels in N-Quads", "_:b1 <e:p> _:B1 <e:g>.", "_:b1 <e:p> _:B1");
        row("a label like ours", turtle("[] :p _:anon1 ."), "_:anon1 <p> _:anon1_2");
        row("dot segments", "<x/../y> <./p> <x/./y/../../../z> .", "<y> <p> <z>");
        row("escape after a quote", turtle(":a :p '''x'\\n''\\t'\\'''' ."), "<a> <p> \"x'\\n''\\t''\"");
        row("prefixes like keywords",
            "PREFIX true: <t>\nPREFIX Qtrue: <q>\nPREFIX base: <b>\nbase:1 a true:2, Qtrue:3 .",
            "<b1> <rdf:type> <q3>\n<b1> <rdf:type> <t2>");
        row("a prefix declared again", turtle(":a :p 'x' . @prefix : <n> . :a :p 'y' ."),
            "<a> <p> \"x\"\n<na> <np> \"y\"");
        row("spaces in a literal", turtle(":a :p 'x' @en, 'y' ^^ :t ."), "<a> <p> \"x\"@en\n<a> <p> \"y\"^^<t>");
        row("language case", turtle(":a :p 'x'@en-GB ."), "<a> <p> \"x\"@en-GB");
        row("XML genid1", aboutA("<p r:nodeID='genid1'/><p r:parseType='Resource'/>"),
            "<a> <p> _:anon1\n<a> <p> _:genid1");
        row("XML label that ends in a dot", aboutA("<p r:nodeID='n.'/>"), "<a> <p> _:n._");
        row("XML language case", aboutA("<p xml:lang='en-GB'>x</p>"), "<a> <p> \"x\"@en-GB");
        row("XML attribute", xml("<r:Description r:about='a' xml:lang='de' e:p=' x  y '/>"), "<a> <p> \" x  y \"@de");
        row("XML entities",
            aboutA("<p r:resource='&e;b'/><p>&t;</p>", "<!DOCTYPE r:RDF [<!ENTITY e 'http://e/'>"
                                                       "<!ENTITY t '&e;t &amp; u'>]>"),
            "<a> <p> \"t & u\"\n<a> <p> <b>");
        row("XML base without a path", xml("<C xml:base='http://h' r:ID='a'><p r:resource=''/></C>"),
            "<http://h#a> <p> <http://h>\n<http://h#a> <rdf:type> <C>");
        row("XML base with a query", xml("<C xml:base='d?q#' r:ID='a'><p r:resource='#b'/></C>"),
            "<d?q#a> <p> <d?q#b>\n<d?q#a> <rdf:type> <C>");
        row("XML full IRI", aboutA("<p r:resource='urn:x/../y#z'/>"), "<a> <p> <urn:x/../y#z>");
        row("XML relative namespace", aboutA("<p xmlns='v/'>x</p>"), "<a> <v/p> \"x\"");
        row("XML after blank lines", "\n\n<?xml version='1.0'?>" + aboutA("<p>x</p>"), "<a> <p> \"x\"");
    }

    void statements()
    {
        QFETCH(QByteArray, content);
        const Read read = readBytes(content);
        QTEST(read.text(), "expected");
        QCOMPARE(read.said(), "");
        QVERIFY(survivesWriting(read.graph));
    }

    void lines_data()
    {
        addColumns();
        row("Turtle", turtle(":a\n:p '''x\ny''', # :z .\n:b ;\n:q [\n:r (\n1\n2\n)\n] ."),
            "3 2 <a> <p> \"x\\ny\"\n5 2 <a> <p> <b>\n6 2 <a> <q> _:anon1\n7 6 _:anon1 <r> _:anon2\n"
            "8 7 _:anon2 <rdf:first> \"1\"^^<xsd:integer>\n9 7 _:anon2 <rdf:rest> _:anon3\n"
            "9 9 _:anon3 <rdf:first> \"2\"^^<xsd:integer>\n10 9 _:anon3 <rdf:rest> <rdf:nil>");
        row("TriG", turtle(":g {\n[\n:p ()\n]\n:q :b }"), "4 3 _:anon1 <p> <rdf:nil>\n6 3 _:anon1 <q> <b>");
        row("RDF/XML",
            xml("<C r:about='a'\ne:t='x'>\n<p>\n<D r:about='b'>\n<q>y\nz</q>\n</D>\n</p>\n<s\nr:resource='c'/>\n</C>"),
            "2 2 <a> <rdf:type> <C>\n3 2 <a> <t> \"x\"\n5 2 <a> <p> <b>\n5 5 <b> <rdf:type> <D>\n"
            "6 5 <b> <q> \"y\\nz\"\n11 2 <a> <s> <c>");
        row("RDF/XML collection", aboutA("\n<p r:parseType='Collection'>\n<r:Description r:about='b'/>\n</p>"),
            "4 2 <a> <p> _:anon1\n4 4 _:anon1 <rdf:first> <b>\n5 4 _:anon1 <rdf:rest> <rdf:nil>");
    }

    void lines()
    {
        QFETCH(QByteArray, content);
        QTEST(readBytes(content).lines(), "expected");
    }

    /// Long enough to cross the pieces in which the parsers are fed. Each value is the number of its line.
    void linesHoldInLongFiles()
    {
        constexpr std::size_t count = 30000;
        QByteArray triples;
        QByteArray elements;
        for (std::size_t line = 2; line < count + 2; ++line) {
            triples += "_:b1 :p " + QByteArray::number(line) + ".\n";
            elements += "<p>" + QByteArray::number(line) + "</p>\n";
        }
        for (const QByteArray& content : {turtle(triples), aboutA(elements)}) {
            const Graph graph = readBytes(content).graph;
            QCOMPARE(graph.triples().size(), count);
            for (const Triple& triple : graph.triples())
                QCOMPARE(std::string(graph.terms().text(triple.object)), std::to_string(triple.place));
        }
    }

    void errors_data()
    {
        addColumns();
        row("well-known prefix", turtle(":é a owl:Class ."),
            "2:6: The prefix owl: is not declared. Add this line at the top: "
            "@prefix owl: <http://www.w3.org/2002/07/owl#> .");
        row("prefix of a datatype", turtle(":a :p 'x'^^my:t ."), "2:12: The prefix my: is not declared.");
        row("prefix of a graph", "my:g { }", "1:1: The prefix my: is not declared.");
        row("bare IRI", turtle(":a :p http://e/b ."), "2:7: A full IRI must stand between < and >.");
        row("space in an IRI", turtle(":a :p <b c> ."), "2:9: An IRI cannot hold a space. Remove it, or write %20");
        row("open IRI", turtle("<a :p <b> ."), "2:1: This IRI is not closed.");
        row("open string", turtle(":a :p 'x .\n:b :p 'y' ."), "2:7: This string is not closed on its line.");
        row("backslash", turtle(":a :p 'C:\\data' ."), "2:10: This backslash does not begin an escape");
        row("missing dot", turtle(":a :p :b\n:c :p :d ."), "3:1: Found “:c”. A dot must first end the statement");
        row("cut short", turtle(":a :p :b ;\n\n"), "2:11: The file ends too soon.");
        row("typographic quote", turtle(":a :p “x” ."), "2:7: This is a typographic quote.");
        row("no-break space", turtle(":a\u00a0:p 1 ."), "2:3: There is an invisible character");
        row("percent in a name", turtle("_:b1 :p 1. _:b2 :p :x%zz"), "2:22: In a name, two hexadecimal digits");
        row("escape in a name", turtle(":a :p :x\\n ."), "2:9: A name cannot hold this escape.");
        row("escaped space in an IRI", turtle(":a :p <b\\u0020c> ."), "2:9: An IRI cannot hold a space.");
        row("language tag", "<e:a> <e:p> 'x'@1 .", "1:16: Found “@1”. A language tag such as");
        row("open graph", turtle("{ :a :p :b .\n\n"), "2:13: The file ends too soon. The } that ends the graph");
        row("deep brackets", turtle(":a :p " + QByteArray("[:p ").repeated(100000)), "2:4007: Brackets nest more");
        row("deep lists", turtle(":a :p " + QByteArray(100000, '(')), "2:1007: Brackets nest more than 1000");
        row("deep XML", xml(QByteArray("<C><p>").repeated(100000)), "2:2998: Elements nest more than 1000");
        row("XML prefix", aboutA("\n <rdfs:label>x</rdfs:label>"),
            "3:2: The prefix rdfs: is not declared. Add this to the first element: "
            "xmlns:rdfs=\"http://www.w3.org/2000/01/rdf-schema#\"");
        row("XML end tag", xml("<Cé></D>"), "2:7: This end tag does not match");
        row("XML cut short", xml("<C>").chopped(8), "2:4: The file ends before");
        row("XML grammar", xml("\n <C r:about='a' r:ID='b'/>"), "3:2: This element is not valid RDF/XML");
        row("XML text in a node", xml("<C> x</C>"), "2:5: RDF/XML has no place for text here.");
        row("XML text before a node", xml("<C><p>x<D/></p></C>"), "2:7: RDF/XML has no place for text here.");
        row("XML text beside a resource", aboutA("<p r:resource='b'>\nx</p>"), "3:1: RDF/XML has no place for text");
        row("XML aboutEach", xml("<C r:aboutEach='#b'/>"), "2:4: r:aboutEach is no longer part of RDF.");
        row("XML without a namespace", xml("<C xmlns=''/>"), "2:1: The element C has no namespace.");
        row("XML language", aboutA("\n<p xml:lang='en GB'>x</p>"), "3:1: “en GB” is not a language tag.");
        row("XML undeclared entity", aboutA("\n<p>&x;</p>"), "3:4: An entity used here is not declared.");
        QByteArray entities = "<!DOCTYPE r:RDF [<!ENTITY a 'some words'>";
        for (char name = 'b'; name < 'k'; ++name)
            entities +=
                QString("<!ENTITY %1 '%2'>").arg(name).arg(QString("&%1;").arg(char(name - 1)).repeated(10)).toUtf8();
        row("XML entity growth", aboutA("\n<p>&j;</p>", entities + "]>"), "3:4: Entities make this file more than");
    }

    void errors()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, expected);
        const Read read = readBytes(content);
        QVERIFY(read.error);
        QCOMPARE(read.said().left(expected.size()), expected);
        QVERIFY(!read.error->excerpt.empty() && read.error->excerptColumn > 0);
    }

    void nestingUpToTheLimitIsRead()
    {
        const QByteArray brackets = QByteArray("[:p ").repeated(1000) + '1' + QByteArray(1000, ']');
        QCOMPARE(readBytes(turtle(":a :p " + brackets + '.')).graph.triples().size(), 1001U);
        const QByteArray elements = QByteArray("<C><p>").repeated(499) + "<C/>" + QByteArray("</p></C>").repeated(499);
        QCOMPARE(readBytes(xml(elements)).graph.triples().size(), 999U);
    }

    void externalEntitiesAreNotRead()
    {
        Scratch scratch;
        const QByteArray text = scratch.write("text.txt", "outside").toUtf8();
        const Read entity = readBytes(aboutA("<p>&x;</p>", "<!DOCTYPE r:RDF [<!ENTITY x SYSTEM '" + text + "'>]>"));
        QVERIFY(entity.error && entity.said().contains("nothing outside the file is read"));

        const QByteArray doctype =
            "<!DOCTYPE r:RDF SYSTEM '" + scratch.write("a.dtd", "<!ENTITY x 'y'>").toUtf8() + "'>";
        const Read unused = readBytes(aboutA("<p>z</p>", doctype));
        QCOMPARE(unused.text(), "<a> <p> \"z\"");
        QVERIFY(unused.said().contains("a.dtd is not read"));
        QVERIFY(readBytes(aboutA("<p>&x;</p>", doctype)).error);
    }

    void aDoctypeCannotSwellAFile()
    {
        const QByteArray words = QByteArray("word").repeated(1000);
        const QByteArray entity = "<!DOCTYPE a [<!ENTITY e '" + words + "'>]>";
        const QByteArray uses = QByteArray("&e;").repeated(2500);
        const auto preset = [&](const char* where) {
            return "<!DOCTYPE a [<!ATTLIST " + (where + (" CDATA '" + words)) + "'>]>";
        };
        const QByteArray owl = "<Ontology xmlns='http://www.w3.org/2002/07/owl#'>";
        const QByteArray note = "<Annotation><AnnotationProperty IRI='p'/><Literal>";
        for (const QByteArray& content :
             {aboutA("<p>" + uses + "</p>", entity), xml(QByteArray("<C/>").repeated(2500), preset("C e:p")),
              QByteArray(entity + owl + note + uses + "</Literal></Annotation></Ontology>"),
              QByteArray(preset("Class IRI") + owl + QByteArray("<Declaration><Class/></Declaration>").repeated(2500) +
                         "</Ontology>")}) {
            const QString said = readBytes(content).said();
            QVERIFY2(said.contains("make this file more than 20 times as large"), qPrintable(said));
        }
    }

    void whatOnlyTheOwlSyntaxesAllowIsWrittenAsValidTurtle()
    {
        const Read read = readBytes("Ontology(<o> DataPropertyAssertion(<p q> _:a×b \"1\"^^<t u>))");
        QVERIFY(read.said().contains("%20"));
        for (const auto write : {writeTurtle, writeNTriples}) {
            std::ostringstream out;
            write(read.graph, out);
            const QString again = readBytes(QByteArray::fromStdString(out.str())).text();
            QVERIFY2(again.contains("_:a_b <p%20q> \"1\"^^<t%20u>"), qPrintable(again));
        }
    }

    void damagedTextGetsAGraphOrAnErrorWithItsPlace()
    {
        const QByteArray trig = turtle(":g { _:b1 a :C ; :p '''x'\\n'''@en, 1.5e3, (true [ :q <é> ]) . } :a :p 1.");
        const QByteArray rdfXml = aboutA("<p r:parseType='Collection'><C r:ID='b' e:q='1'/></p><q>x</q>");
        const QByteArray marks = "<>\"'\\[](){}.;,:@^_#%& \n=/0eb";
        std::mt19937 random(1);
        for (int round = 0; round < 1000; ++round) {
            QByteArray content = round % 4 == 0 ? rdfXml : trig;
            const auto below = [&](qsizetype end) { return static_cast<qsizetype>(random() % end); };
            const qsizetype at = below(content.size());
            const qsizetype removed = below(2);
            content.replace(at, removed, marks.mid(below(marks.size()), 1));
            const Read read = readBytes(content, "test", {round % 4 == 0 ? Syntax::RdfXml : Syntax::TriG, "http://e/"});
            QVERIFY2(read.error ? read.error->column > 0 : survivesWriting(read.graph), content.constData());
        }
    }

    void turtleIsWrittenBySubjectWithLiteralsIntact()
    {
        const QByteArray prefixes = "@prefix : <http://e/> .\n@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n";
        std::ostringstream out;
        writeTurtle(readBytes(prefixes +
                              ":b a :C .\n:a :p '1'^^xsd:boolean,\n'abc'^^xsd:integer,\n'1.'^^xsd:decimal .\n"
                              ":b :q true,\n-07,\n<x/y.> .")
                        .graph,
                    out);
        QCOMPARE(
            QByteArray::fromStdString(out.str()),
            prefixes +
                "\n:b\n    a :C ;\n    :q true ,\n        -07 ,\n        <http://e/x/y.> .\n\n"
                ":a\n    :p \"1\"^^xsd:boolean ,\n        \"abc\"^^xsd:integer ,\n        \"1.\"^^xsd:decimal .\n");
    }

    void nTriplesAreWrittenInTheOrderRead()
    {
        const std::string text = "<e:b> <e:q> \"é\\n\"@fr .\n_:x <e:p> <e:b> .\n<e:b> <e:p> <e:a> .\n";
        std::ostringstream out;
        writeNTriples(readBytes(QByteArray::fromStdString(text)).graph, out);
        QCOMPARE(out.str(), text);
    }
};

QTEST_GUILESS_MAIN(RdfSyntaxTest)
#include "rdf_syntax_test.moc"
