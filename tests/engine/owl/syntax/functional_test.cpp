#include "engine/base/parallel.h"
#include "engine/owl/model/axiom_reader.h"
#include "engine/owl/syntax/functional/functional_reader.h"
#include "tests/engine/owl/syntax/reading.h"
#include "tests/engine/rdf/syntax/graphs.h"
#include "tests/support/files.h"

#include <QTest>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// Everything that reading gives: each term in the order of its id, each statement with its line and span, and the
/// warnings. Or else the error.
QString fullOutcome(const std::string& text, std::size_t pieceSize)
{
    GraphBuilder builder;
    Diagnostics warnings;
    std::vector<SpannedTriple> spans;
    builder.beginFile("in");
    try {
        readFunctional({{"in", text}, "http://t/", builder, warnings, {}, pieceSize, nullptr, &spans});
    } catch (const InputError& error) {
        return QString("refused: ") + error.what();
    }
    const Graph graph = std::move(builder).finish();
    QStringList lines;
    for (TermId term = TermTable().size(); term < graph.terms().size(); ++term)
        lines << QString::fromStdString(graph.terms().nTriples(term));
    for (const auto& [subject, predicate, object, span] : spans) {
        const Place place = graph.triples()[graph.find(subject, predicate, object)].place;
        lines << QString::asprintf("%u %u %u %u %zu %zu", subject, predicate, object, place, span.begin, span.end);
    }
    for (const Diagnostic& warning : warnings)
        lines << QString::fromStdString(warning.text());
    return lines.join('\n');
}

/// Axioms on lines of their own, with strings and comments whose lines look like axioms too.
QString misleadingAxioms(int count)
{
    QString axioms;
    for (int i = 0; i < count; ++i)
        axioms +=
            QString("SubClassOf(:A%1 ObjectUnionOf(ObjectSomeValuesFrom(:p :B%2)))\n"
                    "AnnotationAssertion(Annotation(:n \"é\"@fr) :n _:v%2 \"\nSubClassOf(:No <a b>)\n)\n\"^^:t%2)\n"
                    "  # a \"comment\n  ClassAssertion(:A#%1\n _:owl40%2) Annotation(:n :odd+%2)\n")
                .arg(i)
                .arg(i % 7);
    return axioms;
}

/// Reads a document that is embedded in the third line of a file, behind `tag: `.
OwlReading readEmbedded(const std::string& document, std::vector<SpannedTriple>* spans = nullptr)
{
    const std::string text = "\n\ntag: " + document;
    const Source source{"in", text};
    const Job job;
    GraphBuilder graph;
    Diagnostics warnings;
    graph.beginFile("in");
    const FileReading reading{source, "http://t/dir/in", graph, warnings, job, defaultPieceSize, nullptr, spans};
    parsing::SourceText outer(source, warnings);
    parsing::OntologyBuilder builder(reading);
    parsing::readEmbeddedFunctional({document, 3, {2, text.size()}, [](std::size_t offset) { return offset + 7; }},
                                    outer, builder);
    builder.finish();
    return {std::move(graph).finish(), warnings};
}

void addLoose(const char* content, const char* triples, const char* warning)
{
    QTest::addRow("%s", qPrintable(QString(content).simplified())) << functionalDocument(content) << triples << warning;
}

/// Adds a row in each of the two syntaxes.
void addFewOperands(const char* axiom, const char* triples, const char* warning = "fewer operands")
{
    addLoose(axiom, triples, warning);
    QTest::addRow("XML %s", axiom) << xmlDocument(asXml(axiom)) << triples << warning;
}

void addFewOperandRows()
{
    addFewOperands("SubClassOf(:A ObjectUnionOf(:B))", ":A rdfs:subClassOf [a owl:Class; owl:unionOf (:B)]");
    addFewOperands("SubClassOf(:A ObjectIntersectionOf())",
                   ":A rdfs:subClassOf [a owl:Class; owl:intersectionOf rdf:nil]");
    addFewOperands("SubClassOf(:A ObjectOneOf())", ":A rdfs:subClassOf [a owl:Class; owl:oneOf rdf:nil]");
    addFewOperands("DataPropertyRange(:d DataUnionOf(:t))", ":d rdfs:range [a rdfs:Datatype; owl:unionOf (:t)]");
    addFewOperands("DataPropertyRange(:d DataIntersectionOf())", ":d rdfs:range rdfs:Literal");
    addFewOperands("DataPropertyRange(:d DataOneOf())",
                   ":d rdfs:range [a rdfs:Datatype; owl:datatypeComplementOf rdfs:Literal]");
    addFewOperands("DataPropertyRange(:d DatatypeRestriction(:t))", ":d rdfs:range :t");
    addFewOperands("DisjointUnion(:B :A)", ":B owl:disjointUnionOf (:A)");
    addFewOperands("DisjointUnion(:B)", ":B owl:disjointUnionOf rdf:nil");
    addFewOperands("EquivalentClasses(:A)", ":A owl:equivalentClass :A");
    addFewOperands("EquivalentClasses()", "");
    addFewOperands("DisjointClasses(:A)", ":A owl:disjointWith :A", "disjoint with itself");
    addFewOperands("DisjointClasses()", "[a owl:AllDisjointClasses; owl:members rdf:nil]");
    addFewOperands("EquivalentDataProperties(:d)", ":d owl:equivalentProperty :d");
    addFewOperands("DisjointObjectProperties(:p)", "[a owl:AllDisjointProperties; owl:members (:p)]");
    addFewOperands("DifferentIndividuals(:i)", "[a owl:AllDifferent; owl:members (:i)]");
    addFewOperands("SameIndividual(Annotation(:n \"a\") :i)",
                   ":i owl:sameAs :i . [:n \"a\"; a owl:Axiom; owl:annotatedProperty owl:sameAs; "
                   "owl:annotatedSource :i; owl:annotatedTarget :i]");
    addFewOperands("SubObjectPropertyOf(ObjectPropertyChain(:q) :p)", ":p owl:propertyChainAxiom (:q)");
    addFewOperands("SubObjectPropertyOf(ObjectPropertyChain() :p)", ":p owl:propertyChainAxiom rdf:nil");
    addLoose("HasKey(:A () ())", ":A owl:hasKey rdf:nil", "fewer operands");
}

void addSpellingRows()
{
    addLoose("Declaration(AnnotationProperty(:zoo#PLURAL))", ":zoo#PLURAL a owl:AnnotationProperty", "hold \"#\"");
    addLoose("Annotation(:a#b \"x\ny\")", ":o :a#b \"x\\ny\"", "all of :a#b is read as one name");
    addLoose("SubClassOf(:A#comment\n:B# (comment)\n)", ":A rdfs:subClassOf :B", "");
    addLoose("SubClassOf(:a+b,c~'d :e?f&g!)", ":a+b,c~'d rdfs:subClassOf :e?f&g!", "1 more place like this");
    addLoose("SubClassOf(:a:b :c.)", ":a:b rdfs:subClassOf :c.", "");
    addLoose("Annotation(xml:a \"b\")", ":o <http://www.w3.org/XML/1998/namespacea> \"b\"", "");
    addLoose("Import(<doi:1(S)<1::A>3;2-#>)", ":o owl:imports <doi:1(S)\\u003C1::A\\u003E3;2-#>", "an IRI cannot");
    addLoose("Import(<u:a>b>)", ":o owl:imports <u:a\\u003Eb>", "an IRI cannot");
    addLoose("SubClassOf(<#A><#B>)SubClassOf(<#B>:C)", ":A rdfs:subClassOf :B . :B rdfs:subClassOf :C", "");
    addLoose("Declaration(ObjectProperty(<_:g>)) ObjectPropertyDomain(<_:g> <_:h>) AnnotationPropertyRange(:n <_:h>)",
             ":n rdfs:range _:h . _:g a owl:ObjectProperty . _:g rdfs:domain _:h", "writes a blank node");
    addLoose("Annotation(<_:g> <_:g>)", ":o <http://t/dir/_:g> _:g", "writes a blank node");
    addLoose("Annotation(:n \"a\"@en_us)", ":o :n \"a\"@en-us", "en_us is read as en-us");
    addLoose("Annotation(:n \"1.5f\"^^xsd:float)", ":o :n \"1.5\"^^xsd:float", "no part of an xsd:float");
    addLoose("Annotation(:n \"INF\"^^xsd:float)", ":o :n \"INF\"^^xsd:float", "");
    addLoose("# Class: :A (one\rtwo\n# three\r)\n\nSubClassOf(:A :B)", ":A rdfs:subClassOf :B", "");
    addLoose("# note\rSubClassOf(:A :B)", ":A rdfs:subClassOf :B", "");
    addLoose("DLSafeRule(Body()Head())", "[a swrl:Imp; swrl:body rdf:nil; swrl:head rdf:nil]", "");
}

} // namespace

class FunctionalTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { setThreadCount(0); }

    void readsWhatTheOwlApiWrites_data()
    {
        QTest::addColumn<QString>("document");
        QTest::addColumn<QString>("triples");
        QTest::addColumn<QString>("warning");
        addFewOperandRows();
        addSpellingRows();
    }
    void readsWhatTheOwlApiWrites()
    {
        QFETCH(QString, document);
        QFETCH(QString, warning);
        const OwlReading reading = readOwl(document);
        QTEST(outline(reading.graph), "triples");
        QCOMPARE(reading.warnings.size(), warning.isEmpty() ? 0U : 1U);
        for (const Diagnostic& said : reading.warnings)
            QVERIFY2(said.line == 2 && QString::fromStdString(said.message).contains(warning), said.text().c_str());
    }

    void readsOneOperandAsItsTurtleSource()
    {
        const QString folder = projectPath("tests/engine/owl/syntax/one_operand/");
        const Read saved = readPath(folder + "saved.owx");
        const Read source = readBytes(testing::readFile(folder + "source.ttl").replace("distinctMembers", "members"));
        QVERIFY2(!saved.error && isomorphic(saved.graph, source.graph), qPrintable(saved.text()));
        QCOMPARE(saved.warnings.size(), 1U);

        Ontology ontology(std::make_shared<const Graph>(saved.graph));
        Diagnostics leftOut;
        readOntology(ontology, leftOut);
        QVERIFY(leftOut.empty());
        QCOMPARE(ontology.axioms.size(), 4U);
    }

    void givesEachTripleTheSpanOfItsAxiom()
    {
        const std::vector<std::pair<std::string, std::size_t>> parts{
            {"Ontology(:o # é\n :v", 2},
            {"Import( <i> )", 1},
            {"Annotation(Annotation(:n \"é)\") :n :v)", 6},
            {"SubClassOf(:A # )\n ObjectSomeValuesFrom(:p :B)\n)", 4},
            {"Declaration(Class(:A))", 1},
            {"Declaration(Class(:A) )", 1}};
        std::string text = "Prefix(:=<#>)\n";
        std::vector<std::string> expected;
        for (const auto& [part, triples] : parts) {
            text += part + " # after\n";
            expected.insert(expected.end(), triples, part);
        }
        text += ')';
        for (const std::size_t pieceSize : {std::size_t{1}, defaultPieceSize}) {
            std::vector<SpannedTriple> spans;
            const Read read = readBytes(QByteArray::fromStdString(text), "in",
                                        {.base = "http://e/", .pieceSize = pieceSize, .spans = &spans});
            QCOMPARE(read.said(), "");
            std::vector<std::string> found;
            for (const auto& [subject, predicate, object, span] : spans) {
                QVERIFY(read.graph.has(subject, predicate, object));
                found.push_back(text.substr(span.begin, span.end - span.begin));
            }
            QCOMPARE(found, expected);
        }
    }

    void doesNotDependOnPiecesOrThreads_data()
    {
        QTest::addColumn<QString>("content");
        QTest::addColumn<QString>("words");
        const QString axioms = misleadingAxioms(20);
        const QString longString = "Annotation(:n \"" + QString("SubClassOf(:Né :No)\n").repeated(8000) + "\")\n";
        QTest::newRow("valid") << axioms << "The file has 19 more places like this.";
        QTest::newRow("one line") << QString("SubClassOf(:é :B)").repeated(9000) << "#é>";
        QTest::newRow("long string") << axioms + longString + axioms << "The file has 39 more places like this.";
        QTest::newRow("two errors") << axioms + "SubClassOf(no:A :B)\n" + axioms + "]"
                                    << "refused: in:162:12:";
        QTest::newRow("open bracket") << axioms + "SubClassOf(:A :B\n" + axioms << "refused: in:162:1:";
        QTest::newRow("early end") << axioms + ")\n" + axioms << "refused: in:163:1:";
    }
    void doesNotDependOnPiecesOrThreads()
    {
        QFETCH(QString, content);
        QFETCH(QString, words);
        const std::string text = functionalDocument(content).toStdString();
        const QString whole = fullOutcome(text, 8 * text.size());
        QVERIFY2(whole.contains(words), qPrintable(whole.right(500)));
        for (const unsigned threads : {1U, 4U}) {
            setThreadCount(threads);
            for (const std::size_t pieceSize : {1, 70, 333, 5000})
                QCOMPARE(fullOutcome(text, pieceSize), whole);
        }
    }

    void keepsNodesAcrossBatches()
    {
        QString content;
        for (int i = 0; i < 20'000; ++i)
            content += QString("ClassAssertion(:A%1 _:v) ").arg(i);
        const std::string text = "Prefix(:=<#>) Ontology(" + content.toStdString() + "Import(<i>))";
        const Graph graph = readBytes(QByteArray::fromStdString(text), "in", {.pieceSize = 8 * text.size()}).graph;
        QCOMPARE(graph.with(graph.terms().findBlank("v"), RDF::type).size(), 20'000U);
        QVERIFY(graph.has(graph.with(OWL::imports).front().subject, RDF::type, OWL::Ontology));
    }

    void readsAnEmbeddedDocument()
    {
        const std::string document = "Prefix(:=<#>)\nOntology(:inner Import(:i)\nSubClassOf(:A :B))";
        std::vector<SpannedTriple> spans;
        const OwlReading reading = readEmbedded(document, &spans);
        QCOMPARE(outline(reading.graph), ":A rdfs:subClassOf :B");
        QCOMPARE(reading.graph.triples().front().place, 3U);
        QVERIFY(reading.graph.prefixes().empty());
        QVERIFY(spans.size() == 1 && spans.front().span == TextSpan({2, 7 + document.size()}));
        QVERIFY(reading.warnings.size() == 1 && reading.warnings.front().level == Diagnostic::Level::NotChecked);
    }

    void placesAnEmbeddedErrorInTheOuterFile()
    {
        QString error;
        try {
            std::ignore = readEmbedded("Ontology(SubClassOf(<A> skos:Concept))");
        } catch (const InputError& thrown) {
            error = thrown.what();
        }
        QVERIFY2(error.startsWith("in:3:30: ") && error.contains("stands for <http://www.w3.org/2004/02/skos/core#>") &&
                     error.contains("tag: Ontology("),
                 qPrintable(error));
    }
};

QTEST_APPLESS_MAIN(FunctionalTest)
#include "functional_test.moc"
