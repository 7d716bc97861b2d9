// RDF/XML, and what OWL/XML shares with it: the XML parser, its limits, and parsing in pieces.

#include "engine/base/parallel.h"
#include "tests/engine/rdf/syntax/graphs.h"
#include "tests/engine/rdf/syntax/xml/rdfxml_cases.h"

#include <QtTest>

#include <random>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// The body begins on line 2.
QByteArray owlXmlDocument(const QByteArray& body, const QByteArray& doctype = {})
{
    return doctype + "<Ontology xmlns='http://www.w3.org/2002/07/owl#' ontologyIRI='o'>\n" + body + "</Ontology>";
}

Read readStrictly(const QByteArray& content)
{
    return readBytes(content, "test", {Syntax::RdfXml, "http://e/"});
}

/// For each statement in the order stated, the last part of its predicate and the text of its span.
QStringList spansOf(const QByteArray& content)
{
    std::vector<SpannedTriple> spans;
    const Read read = readBytes(content, "test", {.base = "http://e/", .spans = &spans});
    QStringList slices;
    for (const SpannedTriple& triple : spans) {
        const std::string slice = content.toStdString().substr(triple.span.begin, triple.span.end - triple.span.begin);
        slices << QString::fromStdString(std::string(localName(read.graph.terms().text(triple.predicate))) + ' ' +
                                         slice);
    }
    return slices;
}

/// All that comes of reading: the warnings, the error, the terms and statements with their ids, lines and spans.
QString outcomeWithPieces(const QByteArray& content, Syntax syntax, std::size_t pieceSize)
{
    std::vector<SpannedTriple> spans;
    const std::optional<Syntax> named = content.size() % 2 == 0 ? std::optional(syntax) : std::nullopt;
    const Read read =
        readBytes(content, "test", {.syntax = named, .base = "http://e/", .pieceSize = pieceSize, .spans = &spans});
    std::string outcome;
    for (const Diagnostic& warning : read.warnings)
        outcome += warning.text() + '\n';
    if (read.error)
        return QString::fromStdString(outcome + read.error->text());
    for (const Prefix& prefix : read.graph.prefixes())
        outcome += prefix.name + '=' + prefix.space + '\n';
    for (const auto& [subject, predicate, object, span] : spans)
        for (const std::size_t number :
             {std::size_t{subject}, std::size_t{predicate}, std::size_t{object}, span.begin, span.end})
            outcome += std::to_string(number) + ' ';
    return QString::fromStdString(outcome) + read.lines();
}

/// Has places that look like the end of a child of the root but are not, and children longer than a piece.
QByteArray rdfXmlToCut()
{
    const QByteArray decoy = QByteArray("</C>\n<C>").repeated(40);
    QByteArray body;
    for (int round = 0; round < 4; ++round)
        body += "<C r:ID='c" + QByteArray::number(round % 3) + "'\n e:t='>'><p r:nodeID='n'/><r:li>&t;</r:li></C>\n" +
                "<!-- " + decoy + " --><C about='x y'><p><![CDATA[" + decoy + "]]></p></C>&node;\n" +
                "<C xmlns:n='n:' xml:lang='de'><n:p r:parseType='Collection'>" +
                QByteArray("<C><q>é</q></C>\n").repeated(30) + "</n:p></C>" + QByteArray("<D/>\n").repeated(60) +
                (round == 2 ? "<Ț/>" : "");
    return "\n<?xml version='1.0'?>\n" +
           rdfXmlDocument(body, "<!DOCTYPE a [<!ENTITY t 'text'><!ENTITY node '<N/>'>]>\n") + "\n<!-- </r:RDF> -->\n";
}

/// Changes a prefix on the way.
QByteArray owlXmlToCut()
{
    QByteArray body;
    for (int round = 0; round < 4; ++round)
        body += "<Prefix name='p' IRI='n" + QByteArray::number(round) + "/'/>\n<!--" +
                QByteArray("</SubClassOf>\n").repeated(30) + "-->" +
                QByteArray("<SubClassOf><Class abbreviatedIRI='p:A'/>\n<ObjectOneOf><AnonymousIndividual nodeID='n'/>"
                           "<NamedIndividual IRI='i j'/></ObjectOneOf></SubClassOf>\n"
                           "<Annotation><AnnotationProperty IRI='n'/><Literal xml:lang='fr'>é</Literal></Annotation>")
                    .repeated(4);
    return owlXmlDocument(body);
}

void compareBeginning(const QString& said, const QString& expected)
{
    QCOMPARE(expected.isEmpty() ? said : said.left(expected.size()), expected);
}

} // namespace

class XmlTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { setThreadCount(0); }

    void valid_data() { addValidRdfXml(); }
    void valid()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, said);
        for (const Read& read : {readBytes(content), readStrictly(content)}) {
            QTEST(read.text(), "statements");
            compareBeginning(read.said(), said);
            QCOMPARE(read.warnings.size(), said.isEmpty() ? 0U : 1U);
            QVERIFY(survivesWriting(read.graph));
            if (said.contains("RDF 1.2"))
                QCOMPARE(read.warnings.front().level, Diagnostic::Level::NotChecked);
        }
    }

    void loose_data() { addLooseRdfXml(); }
    void loose()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, said);
        const Read read = readBytes(content);
        QTEST(read.text(), "statements");
        QCOMPARE(read.warnings.size(), 1U);
        compareBeginning(read.said(), said);
        QCOMPARE(read.warnings.front().level == Diagnostic::Level::NotChecked, read.said().contains("left out"));
        const Read strictly = readStrictly(content);
        QVERIFY(strictly.error);
        compareBeginning(strictly.said(), said);
    }

    void refused_data() { addRefusedRdfXml(); }
    void refused()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, said);
        const Read read = readBytes(content);
        QVERIFY(read.error);
        compareBeginning(read.said(), said);
    }

    void spansOfRdfXml()
    {
        const QByteArray list = "<l r:parseType='Collection'><r:Description/> <D>\n</D></l>";
        const QByteArray reified = "<ț r:ID='s'>é</ț>";
        const QStringList expected{"type <C r:about='a'\n e:t = \"'>\">",
                                   "t e:t = \"'>\"",
                                   "u e:u='1'",
                                   "p <p r:resource='b' e:u='1'/>",
                                   "first <r:Description/>",
                                   "first <D>\n</D>",
                                   "rest <D>\n</D>",
                                   "type <D>",
                                   "rest </l>",
                                   "l " + list,
                                   "ț " + reified,
                                   "type " + reified,
                                   "subject " + reified,
                                   "predicate " + reified,
                                   "object " + reified,
                                   "q &e;"};
        QCOMPARE(spansOf(rdfXmlDocument("<C r:about='a'\n e:t = \"'>\"><p r:resource='b' e:u='1'/>" + list + reified +
                                            "&e;</C>",
                                        "\n<!DOCTYPE a [<!ENTITY e '<q>x</q>'>]>")),
                 expected);
    }

    void spansOfOwlXml()
    {
        const QByteArray axiom = "<SubClassOf><Class IRI='é'/>\n<ObjectComplementOf><Class IRI='B'/>"
                                 "</ObjectComplementOf></SubClassOf>";
        QStringList slices = spansOf(owlXmlDocument("<Import>i</Import> <!-- c --> " + axiom + '\n'));
        slices.sort();
        QCOMPARE(slices, (QStringList{"complementOf " + axiom, "imports <Import>i</Import>", "subClassOf " + axiom,
                                      "type " + owlXmlDocument("").split('\n').front(), "type " + axiom}));
    }

    void owlXmlHasLongEntitiesAndControlCharacters()
    {
        const QByteArray words = QByteArray("word").repeated(5000);
        const Read read =
            readBytes(owlXmlDocument("<Annotation><AnnotationProperty IRI='n'/><Literal>&e;\x0c</Literal></Annotation>",
                                     "<!DOCTYPE a [<!ENTITY e '" + words + "'>]>"));
        QVERIFY(read.text().contains("<o> <n> \"" + words + "\\f\""));
        compareBeginning(read.said(), "2:54: There is a control character here, number 12.");
    }

    void piecesGiveWhatTheWholeGives_data()
    {
        QTest::addColumn<QByteArray>("whole");
        QTest::addColumn<bool>("isOwl");
        QTest::newRow("RDF/XML") << rdfXmlToCut() << false;
        QTest::newRow("OWL/XML") << owlXmlToCut() << true;
    }

    /// Also when the text is damaged, and when the syntax is named, which happens for about half of the texts.
    void piecesGiveWhatTheWholeGives()
    {
        QFETCH(QByteArray, whole);
        QFETCH(bool, isOwl);
        const Syntax syntax = isOwl ? Syntax::OwlXml : Syntax::RdfXml;
        const Read undamaged = readBytes(whole);
        QVERIFY2(!undamaged.error && undamaged.graph.triples().size() > 50, qPrintable(undamaged.said()));
        const QByteArrayList marks{"<", ">", "/", "'", "&", "x", "\n", "\x0b", "ț", "<!--", "</r:RDF>", "</Ontology>"};
        std::mt19937 random(1);
        for (int round = 0; round < 50; ++round) {
            QByteArray content = whole + QByteArray(round % 2, ' ');
            if (round > 1)
                content.insert(static_cast<qsizetype>(random() % content.size()), marks.at(round % marks.size()));
            const QString expected = outcomeWithPieces(content, syntax, defaultPieceSize);
            for (const auto& [threads, pieceSize] : {std::pair(1U, 1U), std::pair(3U, 70U), std::pair(2U, 900U)}) {
                setThreadCount(threads);
                QCOMPARE(outcomeWithPieces(content, syntax, pieceSize), expected);
            }
        }
    }

    void thePlainScannerReadsAsExpatDoes_data()
    {
        QTest::addColumn<bool>("isOwl");
        QTest::addColumn<QByteArray>("outer");
        QTest::addColumn<QByteArray>("inner");
        QTest::newRow("OWL/XML") << true << QByteArray("<Declaration><Class IRI='A'/></Declaration>")
                                 << QByteArray("<Annotation><!-- a-b --><AnnotationProperty IRI='n&amp;m' /><Literal "
                                               "xml:lang='fr'>é]&lt;</Literal ></Annotation>");
        QTest::newRow("RDF/XML") << false << QByteArray("<C r:about='a'/>")
                                 << QByteArray(
                                        "<C e:t='&amp;'><p>\n é</p><p r:parseType='Literal'><!--c--><b/>&lt;</p></C>");
    }

    /// Expat reads a file of one piece, and PlainXmlScanner is tried on the inner pieces of a file of several.
    void thePlainScannerReadsAsExpatDoes()
    {
        QFETCH(bool, isOwl);
        QFETCH(QByteArray, outer);
        QFETCH(QByteArray, inner);
        const Syntax syntax = isOwl ? Syntax::OwlXml : Syntax::RdfXml;
        QByteArrayList marks{"]]>",    "--",    "&#65;", "&e;",     "&quot;",        "\uffff",
                             "\uff0c", "<?p?>", "<a/>",  "<!---->", "<![CDATA[<]]>", " IRI='x'"};
        for (const char mark : std::string_view("<>/'\"&;=:.1 \t\n\r\x0b"))
            marks << QByteArray(1, mark);
        setThreadCount(1);
        for (const QByteArray& mark : std::as_const(marks)) {
            for (qsizetype at = 0; at <= inner.size(); ++at) {
                const QByteArray body = outer + QByteArray(inner).insert(at, mark) + outer + outer;
                const QByteArray content = isOwl ? owlXmlDocument(body) : rdfXmlDocument(body);
                QCOMPARE(outcomeWithPieces(content, syntax, 1), outcomeWithPieces(content, syntax, defaultPieceSize));
            }
        }
    }

    void theLimitOnGrowthIsForTheWholeFile()
    {
        const QByteArray content = rdfXmlDocument(QByteArray("<C><p>&e;</p></C>\n").repeated(2500),
                                                  "<!DOCTYPE a [<!ENTITY e '" + QByteArray(4000, 'x') + "'>]>");
        const QString expected = outcomeWithPieces(content, Syntax::RdfXml, defaultPieceSize);
        QVERIFY(expected.contains("Entities make this file more than 20 times as large"));
        QCOMPARE(outcomeWithPieces(content, Syntax::RdfXml, 1000), expected);
    }
};

QTEST_GUILESS_MAIN(XmlTest)
#include "xml_test.moc"
