#include "engine/base/parallel.h"
#include "engine/rdf/graph/vocabulary.h"
#include "tests/engine/owl/syntax/obo/obo_cases.h"
#include "tests/engine/owl/syntax/obo/statement_texts.h"
#include "tests/engine/rdf/syntax/graphs.h"
#include "tests/support/files.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

Read readOboText(const QByteArray& text, std::size_t pieceSize = defaultPieceSize,
                 std::vector<SpannedTriple>* spans = nullptr)
{
    return readBytes(text, "test",
                     {.syntax = Syntax::Obo, .base = "http://e/", .pieceSize = pieceSize, .spans = spans});
}

QStringList without(QStringList statements, const QString& pattern)
{
    const QRegularExpression unwanted(pattern);
    statements.removeIf([&](const QString& statement) { return statement.contains(unwanted); });
    return statements;
}

const char* const declarationPattern = "^\\S+ <type> <(Class|ObjectProperty|AnnotationProperty|NamedIndividual)>$";
const char* const tagLabelPattern = "^<(oboInOwl#\\S+|IAO_0000115|IAO_0100001|IAO_000042[457])> <label> ";

/// The statements, but for those that every stanza and tag gives.
QString essenceOf(const Read& read)
{
    if (read.error)
        return read.said();
    const QStringList statements = without(statementTexts(read.graph), declarationPattern);
    return without(without(statements, tagLabelPattern), "^\\S+ <oboInOwl#id> ").join('\n');
}

/// The statements that only `some` has.
QStringList missingFrom(const QStringList& others, QStringList some)
{
    const QSet<QString> known(others.begin(), others.end());
    some.removeIf([&](const QString& statement) { return known.contains(statement); });
    return some;
}

/// Many terms, with repeated stanzas, undeclared names and loose clauses spread among them.
QByteArray manyOboTerms()
{
    QString text = "ontology: t\ndefault-namespace: n\n";
    for (int i = 0; i < 300; ++i)
        text +=
            QString("\n[Term]\nid: T:%1\nname: é %1\ndef: \"d\" \\\n[A:%1 b]\nrelationship: r%2 U:%3\nunion_of: T:%3\n")
                .arg(i % 250)
                .arg(i % 7)
                .arg(i / 3);
    return text.toUtf8() + "\n[Typedef]\nid: r1\nxref: RO:1\n";
}

/// All that a reading gives, down to its term ids.
QString everythingOf(const QByteArray& text, std::size_t pieceSize)
{
    std::vector<SpannedTriple> spans;
    const Read read = readOboText(text, pieceSize, &spans);
    QString all = read.said() + read.lines();
    for (const auto& [subject, predicate, object, span] : read.error ? std::vector<SpannedTriple>() : spans)
        all += QString("%1 %2 %3 %4 %5\n").arg(subject).arg(predicate).arg(object).arg(span.begin).arg(span.end);
    return all;
}

} // namespace

class OboTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { setThreadCount(0); }

    void mapping_data() { addOboMappingCases(); }
    void mapping()
    {
        QFETCH(QByteArray, obo);
        QFETCH(QByteArray, functional);
        const Read expected =
            readBytes("Prefix(:=<http://purl.obolibrary.org/obo/>) "
                      "Prefix(t:=<http://purl.obolibrary.org/obo/t#>) "
                      "Prefix(oio:=<http://www.geneontology.org/formats/oboInOwl#>) Ontology(:t.owl " +
                      functional + ')');
        QVERIFY2(!expected.error, qPrintable(expected.said()));
        const Read read = readOboText(obo);
        QCOMPARE(read.said(), "");
        QCOMPARE(essenceOf(read), essenceOf(expected));
    }

    void looseness_data() { addOboLoosenessCases(); }
    void looseness()
    {
        QFETCH(QByteArray, loose);
        QFETCH(QByteArray, strict);
        QFETCH(QString, warning);
        const Read read = readOboText(loose);
        QVERIFY(!read.error);
        QCOMPARE(read.said().left(warning.size()), warning);
        QCOMPARE(essenceOf(read), essenceOf(readOboText(strict)));
    }

    void errors_data() { addOboErrorCases(); }
    void errors()
    {
        QFETCH(QByteArray, obo);
        QFETCH(QString, error);
        const Read read = readOboText(obo);
        QVERIFY(read.error);
        QCOMPARE(read.said().left(error.size()), error);
    }

    void saysEachLoosenessOnceAndFailsStrictOnlyForLosses()
    {
        const Read read = readOboText("[Term]\nid: a\ndef: \"a\"\n[Term]\nid: b\ndef: \"b\"\n[Other]\n[Other]\n");
        QCOMPARE(read.warnings.size(), 2);
        QCOMPARE(read.warnings[0].level, Diagnostic::Level::Warning);
        QCOMPARE(read.warnings[1].level, Diagnostic::Level::NotChecked);
    }

    void namesTheOntology()
    {
        QCOMPARE(essenceOf(readOboText("ontology: go\ndata-version: releases/1")),
                 "<go.owl> <type> <Ontology>\n<go.owl> <versionIRI> <go/releases/1/go.owl>");
        QCOMPARE(essenceOf(readOboText("ontology: http://e/o")), "<http://e/o> <type> <Ontology>");
        // The OWL API writes an empty tag for an anonymous ontology.
        QCOMPARE(essenceOf(readOboText("ontology: \n[Term]\nid: a\nis_a: b")),
                 "<#a> <subClassOf> <#b>\n<.owl> <type> <Ontology>");
        QCOMPARE(essenceOf(readOboText("[Term]\nid: a\nis_a: b")),
                 "<TEMP#a> <subClassOf> <TEMP#b>\n<TEMP> <type> <Ontology>");
    }

    void declaresWhatItUses()
    {
        const Read read =
            readOboText("ontology: t\n[Term]\nid: T:1\nxref: A:1\nis_a: owl:Thing\nrelationship: R:1 T:2\n"
                        "property_value: P:1 T:3\nproperty_value: R:1 T:3\nproperty_value: R:2 T:3\n"
                        "[Typedef]\nid: R:2\n[Instance]\nid: I:1\nrelationship: R:2 I:2\n");
        const QStringList statements = statementTexts(read.graph);
        QCOMPARE(
            statements.filter(QRegularExpression(declarationPattern)).join('\n').remove(" <type>"),
            "<I_1> <NamedIndividual>\n<I_2> <NamedIndividual>\n<P_1> <AnnotationProperty>\n<R_1> <ObjectProperty>\n"
            "<R_2> <ObjectProperty>\n<T_1> <Class>\n<T_2> <Class>\n<oboInOwl#hasDbXref> <AnnotationProperty>\n"
            "<oboInOwl#id> <AnnotationProperty>");
        QCOMPARE(statements.filter("<label>"),
                 QStringList("<oboInOwl#hasDbXref> <label> \"database_cross_reference\""));
        QVERIFY(statements.contains("<T_1> <oboInOwl#id> \"T:1\""));
    }

    void declaresWhatOwlAxiomsUse()
    {
        const Read read = readOboText("owl-axioms: AnnotationAssertion(:a :x :y) "
                                      "ClassAssertion(ObjectSomeValuesFrom(:p DataHasValue(:d \"1\")) :i)");
        QCOMPARE(statementTexts(read.graph).filter(QRegularExpression("^<.> <type> <")).join(' ').remove(" <type>"),
                 "<a> <AnnotationProperty> <d> <DatatypeProperty> <i> <NamedIndividual> <p> <ObjectProperty>");
    }

    void givesLinesAndSpans()
    {
        const QByteArray text = "ontology: t\n"
                                "data-version: 1 ! one\n"
                                "owl-axioms: Declaration(Class(:T_1))\\nDisjointClasses(:A :B) ! two\n"
                                "[Term]\n"
                                "id: T:1\n"
                                "  def: \"é \\\n"
                                "b\" [A:1] {q=\"v\"}  ! three\n"
                                "is_a: T:2 ! four\n"
                                "union_of: T:2\n"
                                "union_of: T:3 ! five\n"
                                "[Term]\n"
                                "id: T:2";
        std::vector<SpannedTriple> spans;
        const Read read = readOboText(text, defaultPieceSize, &spans);
        QCOMPARE(spans.size(), read.graph.triples().size());
        const auto placeOf = [&](TermId predicate) {
            const auto [subject, unused, object, span] =
                *std::ranges::find(spans, predicate, &SpannedTriple::predicate);
            const Triple& triple = read.graph.triples()[read.graph.find(subject, predicate, object)];
            return QString::number(read.graph.locate(triple.place).line) + ' ' +
                   text.sliced(static_cast<qsizetype>(span.begin), static_cast<qsizetype>(span.end - span.begin));
        };
        QCOMPARE(placeOf(OWL::versionIRI), "2 data-version: 1");
        QCOMPARE(placeOf(OWL::disjointWith), "3 DisjointClasses(:A :B)");
        QCOMPARE(placeOf(OWL::annotatedSource), "6 def: \"é \\\nb\" [A:1] {q=\"v\"}");
        QCOMPARE(placeOf(RDFS::subClassOf), "8 is_a: T:2");
        QCOMPARE(placeOf(OWL::unionOf), "9 union_of: T:2\nunion_of: T:3");
        // A term is at its own stanza, and one that has none is where it is first used.
        const auto lineOf = [&](const std::string& name) {
            const TermId term = Node::iri("http://purl.obolibrary.org/obo/" + name).findIn(read.graph.terms());
            return read.graph.locate(read.graph.subjectPlace(term)).line;
        };
        QCOMPARE(lineOf("T_1"), 5);
        QCOMPARE(lineOf("T_2"), 12);
        QCOMPARE(lineOf("T_3"), 10);
    }

    void doesNotDependOnPiecesOrThreads()
    {
        const QByteArray good = manyOboTerms();
        const QByteArray bad = QByteArray(good).replace("name: é 100\n", "oops\n").replace("xref: RO:1", "oops");
        QVERIFY(readOboText(bad).said().startsWith("806:1: "));
        for (const QByteArray& text : {good, bad}) {
            setThreadCount(1);
            const QString expected = everythingOf(text, std::size_t{1} << 24U);
            setThreadCount(3);
            for (const std::size_t pieceSize : {1U, 700U, 5000U})
                QCOMPARE(everythingOf(text, pieceSize), expected);
        }
    }

    void agreesWithTheOwlApiOnBspo()
    {
        const QString folder = sharedPath("suites/obo/bspo");
        if (folder.isEmpty())
            QSKIP("The public suites are not here.");
        const QStringList ours = statementTexts(readPath(folder + "/bspo.obo").graph);
        const QStringList theirs = statementTexts(readPath(folder + "/bspo.obo.owlapi.ofn").graph);
        QVERIFY(theirs.size() > 3000);
        QCOMPARE(missingFrom(theirs, ours).join('\n'), "");
        QCOMPARE(missingFrom(ours, theirs).join('\n'), "");
    }

    void agreesWithReleases_data()
    {
        QTest::addColumn<QString>("name");
        for (const char* const name : {"omo/omo", "pato/pato-base", "ro-core/core", "uo/uo"})
            QTest::newRow(name) << QString(name);
    }
    /// A released .obo is made from the .owl and holds less, so each of its logical axioms and labels is in that.
    void agreesWithReleases()
    {
        QFETCH(QString, name);
        const QString folder = sharedPath("suites/obo");
        if (folder.isEmpty())
            QSKIP("The public suites are not here.");
        const Read read = readPath(folder + '/' + name + ".obo");
        QVERIFY2(!read.error, qPrintable(read.said()));
        static const QRegularExpression compared(
            "^(<\\S+|\\[.*\\]) <(label|subClassOf|equivalentClass|disjointWith|subPropertyOf|inverseOf|domain|range|"
            "propertyChainAxiom)> ");
        // An id without a prefix does not say which namespace it had in the .owl.
        const QStringList ours =
            without(without(statementTexts(read.graph), tagLabelPattern), "<pato/pato-base#").filter(compared);
        // OBO has no language tags.
        QStringList theirs = statementTexts(readPath(folder + '/' + name + ".owl").graph);
        theirs.replaceInStrings(QRegularExpression("\"@[\\w-]+$"), "\"");
        QVERIFY(ours.size() > 50);
        QCOMPARE(missingFrom(theirs, ours).join('\n'), "");
    }

    /// fastobo gives the properties of tags no labels, declares less, and misspells the properties of the header.
    void agreesWithFastobo()
    {
        const QString folder = sharedPath("suites/obo/fastobo-owl");
        if (folder.isEmpty())
            QSKIP("The public suites are not here.");
        // In these, it departs from the OWL API and from the specification.
        const QStringList exceptions{
            "qualifier.input.obo",         // The qualifier `comment` is not mapped to rdfs:comment.
            "subsetdef.input.obo",         // Its OWL/XML has a full IRI as an AbbreviatedIRI.
            "typedef_shorthand.input.obo", // A shorthand is a property of its own.
        };
        const auto statementsIn = [&](const QString& name) {
            return without(essenceOf(readPath(folder + '/' + name)).split('\n'), "^<tst.owl> <oboInOwl");
        };
        const QStringList inputs = QDir(folder).entryList({"*.input.obo"});
        QCOMPARE(inputs.size(), 13);
        for (const QString& input : inputs)
            if (!exceptions.contains(input))
                QCOMPARE(statementsIn(input), statementsIn(QString(input).replace(".input.obo", ".output.owl")));
    }
};

QTEST_APPLESS_MAIN(OboTest)
#include "obo_test.moc"
