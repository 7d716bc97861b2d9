#include <QtTest>
#include <sstream>

#include "engine/rdf/syntax/rdf_writer.h"
#include "engine/rdf/syntax/writer.h"
#include "tests/engine/rdf/syntax/graphs.h"
#include "tests/engine/rdf/syntax/serd_reader.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

Graph graphFrom(const Statements& statements)
{
    GraphBuilder builder;
    builder.beginFile("statements");
    TermTable& terms = builder.terms();
    for (const Statement& statement : statements)
        builder.add(statement.subject.addTo(terms), statement.predicate.addTo(terms), statement.object.addTo(terms), 1,
                    1);
    return std::move(builder).finish();
}

/// Whether our reader and Serd's both read the text as this graph.
bool readsAsGraph(const std::string& turtle, const Graph& graph)
{
    const QByteArray text = QByteArray::fromStdString(turtle);
    const Read ours = readBytes(text, "written", {.syntax = Syntax::Turtle});
    const std::optional<Graph> serds = readWithSerd(text, Syntax::Turtle, "http://e/");
    return !ours.error && isomorphic(ours.graph, graph) && serds && isomorphic(*serds, graph);
}

/// Blank nodes and lists inside one another, with the terms that Serd treats specially.
class RandomDescriptions {
public:
    explicit RandomDescriptions(unsigned seed) : m_random(seed)
    {
        for (int i = 0; i < 3; ++i)
            describe(m_random() % 2 == 0 ? Node::iri("http://e/s") : blank(), 3);
    }

    Statements statements;

private:
    Node blank() { return Node::blank("n" + std::to_string(++m_blanks)); }

    void describe(const Node& subject, int depth)
    {
        constexpr std::array<TermId, 6> predicates{RDF::type,  RDFS::label, RDFS::label,
                                                   RDF::first, RDF::rest,   RDF::nil};
        for (unsigned n = m_random() % 4; n > 0; --n) {
            const Node predicate = Node::builtIn(predicates.at(m_random() % predicates.size()));
            const Node object = value(depth);
            statements.push_back({subject, predicate, object});
        }
    }

    Node value(int depth)
    {
        const std::array leaves{Node::builtIn(RDF::nil),          Node::literal(builtInIri(RDF::nil)),
                                Node::integer(m_random() % 1000), Node::literal("x", builtInIri(RDF::nil)),
                                Node::builtIn(RDF::type),         Node::blank("shared"),
                                Node::iri("http://e/o")};
        const unsigned choice = depth == 0 ? 0 : m_random() % 3;
        if (choice == 0)
            return leaves.at(m_random() % leaves.size());
        if (choice == 1) {
            Node node = blank();
            describe(node, depth - 1);
            return node;
        }
        std::vector<Node> members;
        for (unsigned n = m_random() % 3; n > 0; --n)
            members.push_back(value(depth - 1));
        return addList(statements, members);
    }

    std::mt19937 m_random;
    int m_blanks = 0;
};

} // namespace

class RdfWriterTest : public QObject {
    Q_OBJECT

private slots:
    void literalsKeepTheirTextAndDatatype_data()
    {
        QTest::addColumn<QByteArray>("literal");
        for (const char* literal :
             {"'1'^^xsd:boolean", "'TRUE'^^xsd:boolean", "true", "'abc'^^xsd:integer", "''^^xsd:integer",
              "'1.5'^^xsd:integer", "'1 . <e:x> <e:y> 2'^^xsd:integer", "-07", "'1.'^^xsd:decimal", "'.5'^^xsd:decimal",
              "'a.b'^^xsd:decimal", "'1'^^xsd:decimal", "1.50", "1e3", R"('a"\\nb')", R"('\"\"\"\r\n\t\u0000\u007f')",
              "'é𝒳'@fr-CA", "'x'^^rdf:nil"})
            QTest::newRow(literal) << QByteArray(literal);
    }

    /// With and without a prefix for the datatype, as Serd goes another way for each.
    void literalsKeepTheirTextAndDatatype()
    {
        QFETCH(QByteArray, literal);
        const Read read = readBytes("@prefix xsd: <http://www.w3.org/2001/XMLSchema#> . @prefix rdf: "
                                    "<http://www.w3.org/1999/02/22-rdf-syntax-ns#> .\n<a> <p> " +
                                    literal + " .");
        QCOMPARE(read.graph.triples().size(), 1U);
        const Graph bare = graphFrom(statementsOf(read.graph, 0));
        for (const Graph* graph : {&read.graph, &bare}) {
            for (const auto write : {writeTurtle, writeNTriples}) {
                std::ostringstream out;
                write(*graph, out);
                QVERIFY2(readsAsGraph(out.str(), read.graph), out.str().c_str());
            }
        }
    }

    void blankNodesAndListsNest()
    {
        Statements statements;
        const Node restriction = Node::blank("r");
        const Node members = addList(statements, std::array{Node::builtIn(OWL::Thing), restriction});
        statements.push_back({restriction, Node::builtIn(OWL::hasSelf), Node::boolean(true)});
        statements.push_back({Node::blank("c"), Node::builtIn(OWL::unionOf), members});
        statements.push_back({Node::blank("c"), Node::builtIn(RDF::type), Node::builtIn(OWL::Class)});
        QCOMPARE(QString::fromStdString(turtleOf(statements)).simplified(),
                 "@prefix owl: <http://www.w3.org/2002/07/owl#> . [] owl:unionOf ( owl:Thing [ owl:hasSelf true ] ) ; "
                 "a owl:Class .");
    }

    void nestedDescriptionsReadBack()
    {
        for (unsigned seed = 0; seed < 300; ++seed) {
            const Statements statements = RandomDescriptions(seed).statements;
            const std::string turtle = turtleOf(statements);
            QVERIFY2(readsAsGraph(turtle, graphFrom(statements)), turtle.c_str());
        }
    }

    void aCycleOfBlankNodesIsWritten()
    {
        const Node p = Node::iri("e:p");
        const Statements cycle{{Node::blank("x"), p, Node::blank("y")},
                               {Node::blank("y"), p, Node::blank("x")},
                               {Node::blank("z"), p, Node::blank("z")}};
        QVERIFY2(readsAsGraph(turtleOf(cycle), graphFrom(cycle)), turtleOf(cycle).c_str());
    }

    void aValueComesWithItsDescription()
    {
        std::ostringstream out;
        {
            RdfWriter writer(out, Syntax::Turtle);
            writer.begin(Node::iri("e:s"));
            writer.add(Node::iri("e:p"), Node::blank("v"), {{Node::blank("v"), Node::iri("e:q"), Node::iri("e:o")}});
        }
        QCOMPARE(QString::fromStdString(out.str()).simplified(), "<e:s> <e:p> [ <e:q> <e:o> ] .");
    }

    /// The terms must be spelt as in the JSON report. The long literal spans several of Serd's pages.
    void nTriplesHasCanonicalEscapes()
    {
        std::string everyAscii;
        for (int c = 0; c < 128; ++c)
            everyAscii += static_cast<char>(c);
        const Node s = Node::iri("e:s");
        const Node odd = Node::iri("e:\b\f\"");
        const Node escapedInIris = Node::iri("e:\t\x7f{a}|^`\\é");
        TermTable terms;
        std::string expected;
        std::ostringstream out;
        {
            RdfWriter writer(out, Syntax::NTriples);
            for (const Node& object :
                 {s, Node::literal(everyAscii), Node::tagged("\\u0008\\\b\"\f\\", "en"), escapedInIris,
                  Node::literal(std::string(5000, '\f'), odd.text), Node::literal("last")}) {
                writer.add(odd, s, object);
                expected += R"(<e:\u0008\u000C\u0022> <e:s> )" + terms.nTriples(object.addTo(terms)) + " .\n";
            }
        }
        QVERIFY(out.str().find(R"(\u0007\b\t\n\u000B\f\r)") != std::string::npos);
        QCOMPARE(QString::fromStdString(out.str()), QString::fromStdString(expected));
    }

    void anIriWithNoSchemeIsWrittenWhole()
    {
        std::ostringstream out;
        RdfWriter(out, Syntax::NTriples).add(Node::iri("e:s"), Node::iri("p"), Node::iri("e:o"));
        QCOMPARE(out.str(), "<e:s> <p> <e:o> .\n");
    }
};

QTEST_GUILESS_MAIN(RdfWriterTest)
#include "rdf_writer_test.moc"
