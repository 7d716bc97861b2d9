#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/iri.h"
#include "tests/engine/owl/syntax/reading.h"
#include "tests/support/files.h"

#include <QRegularExpression>
#include <QTest>

#include <random>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// The error as the user sees it, or nothing if the document is read.
QString errorOf(const QString& document)
{
    try {
        std::ignore = readOwl(document);
        return {};
    } catch (const InputError& error) {
        return error.what();
    }
}

QString nested(int depth)
{
    return "SubClassOf(:A " + QString("ObjectComplementOf(").repeated(depth - 1) + ":B" + QString(depth, ')');
}

void addDocument(const char* name, const QString& document, const QString& triples, const QString& warning = {})
{
    QTest::newRow(name) << document << triples << warning;
}

void addError(const QString& document, const char* place, const char* words)
{
    QTest::addRow("%s %s %s", document.startsWith('<') ? "XML" : "functional", place, words)
        << document << QString("in:%1: error: ").arg(place) << words;
}

void addFunctionalErrors()
{
    const auto add = [](const QString& content, const char* place, const char* words) {
        addError(functionalDocument(content), place, words);
    };
    addError("", "1:1", "ends where Prefix or Ontology should come");
    addError("Prefix(a=<b>)", "1:8", "ends with a colon");
    addError("Ontology(\nImport(<a>)", "1:1", "bracket of Ontology is never closed");
    add("SubClassOf(:A :B\nSubClassOf(:B :C)", "2:1", "bracket of SubClassOf is never closed");
    add("SubClassOf(:A :B))\nSubClassOf(:B :C)", "3:1", "too many above");
    add("SubClassOf(:A)", "2:1", "too few arguments. Add a class expression");
    add("SubClassOf(:é :B :C)", "2:18", "too many arguments");
    add("SubClassOf(:A \"b\")", "2:15", "needs a class expression here, but has a literal");
    add("SubClassOf(:A ObjectMinCardinality(:p :B))", "2:36", "needs a whole number");
    add("SubClassOf(:A ObjectMinCardinality(-1 :p))", "2:36", "from 0 up");
    add("SubclassOf(:A :B)", "2:1", "Did you mean SubClassOf?");
    add("SubClassOf(:A no:B)", "2:15", "prefix \"no:\" of no:B is not declared");
    add("SubClassOf(:A B)", "2:15", "as in :B");
    add("SubClassOf(:A, :B)", "2:14", "character \",\"");
    add("SubClassOf(:A <b)", "2:15", "IRI is never closed");
    add("Annotation(:n \"a\\\")", "2:15", "string is never closed");
    add("Annotation(:n \"a\"@1)", "2:15", "not a language tag");
    add("Declaration(:A)", "2:13", "an entity with its kind");
    add("ObjectComplementOf(:A)", "2:1", "Ontology needs an axiom");
    add("HasKey(:A :p)", "2:11", "bracketed lists");
    add("HasKey(:A () (ObjectInverseOf(:p)))", "2:15", "needs a data property");
    add("DatatypeDefinition(:t DatatypeRestriction(:u :low))", "2:46", "facet has no value");
    add(nested(1001), "2:18996", "more than 1000 levels");
}

void addXmlErrors()
{
    const auto add = [](const QString& content, const char* place, const char* words) {
        addError(xmlDocument(content), place, words);
    };
    addError("<html/>", "1:1", "starts with an Ontology element");
    addError("<Ontology>\n<Declaration>", "2:14", "cut short");
    addError("<Ontology/>\n<Ontology/>", "2:1", "after the end of the outermost element");
    addError("<Ontology versionIRI='v'/>", "1:1", "needs the attribute ontologyIRI");
    addError("<!DOCTYPE Ontology SYSTEM 'x.dtd'>\n<Ontology ontologyIRI='&e;'/>", "2:24", "is not declared");
    add("<SubClassOf>$A</SubClassOf>", "2:1", "too few arguments");
    add("<!--😀é--><SubclassOf\n/>", "2:10", "Did you mean SubClassOf?");
    add("<Annotation>$n\n<Litteral/></Annotation>", "3:1", "Did you mean Literal?");
    add("<SubClassOf>$A\n$p</SubClassOf>", "3:1", "needs a class expression here, but has ObjectProperty");
    add("<Declaration><Class/></Declaration>", "2:14", "needs the attribute IRI");
    add("<Declaration><Class IRI='a' abbreviatedIRI=':a'/></Declaration>", "2:14", "has both");
    add("<Declaration><Class abbreviatedIRI='no:A'/></Declaration>", "2:14", "is not declared");
    add("<Annotation>$n\n<Literal datatypeIri='#t'/></Annotation>", "3:1", "Did you mean datatypeIRI?");
    add("<Annotation>$n\n<Literal>a<b/></Literal></Annotation>", "3:11", "only text");
    add("<Declaration>\n  oops$A</Declaration>", "3:3", "text \"oops\"");
    add("<x:Declaration xmlns:x='urn:x'/>", "2:1", "namespace <urn:x>");
    add("<Declaration></Class>", "2:16", "does not match Declaration");
    add(QString("<Class IRI='a'>").repeated(2000), "2:15016", "more than 1000 levels");
    add(asXml(nested(1001)), "2:20010", "more than 1000 levels");
}

} // namespace

class OwlSyntaxTest : public QObject {
    Q_OBJECT

private slots:
    void mapsConstructs_data() { addMappingCases(); }
    void mapsConstructs()
    {
        QFETCH(QString, document);
        const OwlReading reading = readOwl(document);
        QTEST(outline(reading.graph), "triples");
        QVERIFY(reading.warnings.empty());
    }

    void readsDocuments_data()
    {
        QTest::addColumn<QString>("document");
        QTest::addColumn<QString>("triples");
        QTest::addColumn<QString>("warning");
        addDocument("no name", "# note\r\nOntology()#", "[a owl:Ontology]");
        addDocument("XML no name", "<Ontology/>", "[a owl:Ontology]");
        addDocument("version", "Ontology(<#o> <#v>)", ":o owl:versionIRI :v");
        addDocument("XML version", "<Ontology ontologyIRI='#o' versionIRI='#v'/>", ":o owl:versionIRI :v");
        addDocument("encoding", "<?xml version='1.0' encoding='ISO-8859-1'?><Ontology ontologyIRI='#é'/>",
                    ":é a owl:Ontology");
        addDocument("entities",
                    "<!DOCTYPE Ontology [<!ENTITY a '#'><!ENTITY b '&a;b'>]>"
                    "<Ontology ontologyIRI='&a;o'><Import>&b;</Import></Ontology>",
                    ":o owl:imports :b");
        addDocument("inner base", xmlDocument("<Import xml:base='sub/x'>a</Import><Import>b</Import>"),
                    ":o owl:imports <http://t/dir/b> . :o owl:imports <http://t/dir/sub/a>");
        addDocument("inherited language", xmlDocument("<Annotation xml:lang='fr'>$n<Literal>a</Literal></Annotation>"),
                    ":o :n \"a\"@fr");
        const QString slashed = "<Ontology xml:base='http://t/dir/in' ontologyIRI='#o'><Import>/a</Import></Ontology>";
        addDocument("standard base", slashed, ":o owl:imports <http://t/a>");
        addDocument("base of the OWL API", slashed + "\n<!-- Generated by the OWL API (version 4) -->",
                    ":o owl:imports <http://t/dir/in/a>", "where the standard gives <http://t/a>");
        addDocument("prefix twice", "Prefix(:=<a>) " + functionalDocument(""), "", "already stands for");
        addDocument("space", functionalDocument("Import(<#a b>)"), R"(:o owl:imports :a\u0020b)", "holds a space");
        addDocument("escape", functionalDocument(R"(Annotation(:n "\d"))"), R"(:o :n "\\d")", "backslash");
        addDocument("foreign attribute", "<Ontology ontologyIRI='#o' xmlns:x='urn:x' x:y=''/>", "", "x:y is no part");
    }
    void readsDocuments()
    {
        QFETCH(QString, document);
        QFETCH(QString, warning);
        const OwlReading reading = readOwl(document);
        QTEST(outline(reading.graph), "triples");
        QCOMPARE(reading.warnings.size(), warning.isEmpty() ? 0U : 1U);
        for (const Diagnostic& said : reading.warnings)
            QVERIFY2(QString::fromStdString(said.message).contains(warning), said.message.c_str());
    }

    void refuses_data()
    {
        QTest::addColumn<QString>("document");
        QTest::addColumn<QString>("start");
        QTest::addColumn<QString>("words");
        addFunctionalErrors();
        addXmlErrors();
    }
    void refuses()
    {
        QFETCH(QString, document);
        QFETCH(QString, start);
        QFETCH(QString, words);
        const QString error = errorOf(document);
        QVERIFY2(error.startsWith(start) && error.contains(words), qPrintable(error));
    }

    void refusesExternalEntities()
    {
        Scratch scratch;
        const QString error = errorOf("<!DOCTYPE Ontology [<!ENTITY e SYSTEM 'file://" + scratch.write("e.txt", "a") +
                                      "'>]>\n<Ontology><Import>&e;</Import></Ontology>");
        QVERIFY2(error.startsWith("in:2:19: error: ") && error.contains("nothing outside the file is read"),
                 qPrintable(error));
    }

    void readsUpToTheNestingLimit()
    {
        for (const QString& document : {functionalDocument(nested(1000)), xmlDocument(asXml(nested(1000)))})
            QCOMPARE(readOwl(document).graph.with(OWL::complementOf).size(), 999U);
    }

    void keepsLinesAndPrefixes()
    {
        for (const QString& document :
             {functionalDocument("Annotation(:n \"😀\r\n\")\nSubClassOf(\nAnnotation(rdfs:label \"a\") :A\n"
                                 "ObjectOneOf(\n:i))"),
              xmlDocument("<Annotation>$n<Literal>😀\r\n</Literal></Annotation>\n<SubClassOf\n><Annotation>"
                          "<AnnotationProperty abbreviatedIRI='rdfs:label'/><Literal>a</Literal></Annotation>$A\n"
                          "<ObjectOneOf>\n$i</ObjectOneOf></SubClassOf>")}) {
            const Graph graph = readOwl(document).graph;
            const auto line = [&](TermId predicate) { return graph.locate(graph.with(predicate)[0].place).line; };
            QCOMPARE(line(RDFS::subClassOf), 4U);
            QCOMPARE(line(OWL::annotatedSource), 4U);
            QCOMPARE(line(RDFS::label), 5U);
            QCOMPARE(line(OWL::oneOf), 6U);
            QCOMPARE(line(RDF::first), 7U);
            QCOMPARE(graph.prefixes().size(), 1U);
            QCOMPARE(graph.prefixes()[0].space, "http://t/dir/in#");
        }
    }

    void keepsLabelsLocalToAFile()
    {
        GraphBuilder builder;
        Diagnostics warnings;
        for (const std::string name : {"one", "two"}) {
            builder.beginFile(name);
            readFunctional({{name, "Ontology(<urn:o> SameIndividual(_:v _:v))"}, "", builder, warnings, {}});
        }
        QCOMPARE(outline(std::move(builder).finish()),
                 "<urn:o> a owl:Ontology . _:v owl:sameAs _:v . _:v_2 owl:sameAs _:v_2");
    }

    void resolvesReferences()
    {
        for (const auto& [reference, resolved] :
             {std::pair("", "s://h/a/b?q"), std::pair("#g", "s://h/a/b?q#g"), std::pair("?r", "s://h/a/b?r"),
              std::pair("c/./d/../e#../f", "s://h/a/c/e#../f"), std::pair("../../../c", "s://h/c"),
              std::pair("..", "s://h/"), std::pair(".", "s://h/a/"), std::pair("/c", "s://h/c"),
              std::pair("//g", "s://g"), std::pair("c/d:e", "s://h/a/c/d:e"), std::pair("u:A/../b", "u:A/../b")})
            QCOMPARE(resolveIri("s://h/a/b?q#f", reference), resolved);
        QCOMPARE(resolveIri("s://h", "c"), "s://h/c");
    }

    void stopsWhenCancelled()
    {
        std::stop_source stop;
        stop.request_stop();
        for (const QString& document : {functionalDocument(""), xmlDocument("")})
            QVERIFY_THROWS_EXCEPTION(Cancelled, std::ignore = readOwl(document, {stop.get_token()}));
    }

    void placesTheErrorsOfDamagedFiles()
    {
        const QString axioms = R"(SubClassOf(Annotation(:n "a") :A DataAllValuesFrom(:d :e DataOneOf("b"))) )"
                               "DLSafeRule(Body(ClassAtom(:A Variable(:x))) Head()) ClassAssertion(:A _:v)";
        const QString more = R"(HasKey(:A (:p) (:d)) DatatypeDefinition(:t DatatypeRestriction(:u :low "1\\"^^:u)))";
        std::mt19937 random(1);
        for (const QString& whole : {functionalDocument(axioms + more), xmlDocument(asXml(axioms))}) {
            for (qsizetype length = 0; length < whole.size(); ++length) {
                QVERIFY(errorOf(whole.left(length)).startsWith("in:"));
                const QString error = errorOf(QString(whole).remove(length, 1 + static_cast<qsizetype>(random() % 20)));
                QVERIFY2(error.isEmpty() || error.contains(QRegularExpression("^in:[1-3]:\\d+: ")), qPrintable(error));
            }
        }
    }
};

QTEST_APPLESS_MAIN(OwlSyntaxTest)
#include "owl_syntax_test.moc"
