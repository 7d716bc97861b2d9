#include "engine/base/containers.h"
#include "engine/base/parallel.h"
#include "engine/rdf/graph/vocabulary.h"
#include "tests/engine/owl/syntax/manchester/document_cases.h"
#include "tests/engine/rdf/syntax/graphs.h"
#include "tests/support/files.h"

#include <QtTest>

namespace ontogauge::testing {
namespace {

/// An ontology whose frames start on line 2.
QByteArray manchesterDocument(QString frames)
{
    return "Prefix: : <http://e/> Ontology: <o>\n" + frames.replace('`', '"').toUtf8();
}

Read readFrames(const QString& frames, ReadOptions options = {})
{
    options.syntax = Syntax::Manchester;
    options.base = "http://e/";
    return readBytes(manchesterDocument(frames), "test", options);
}

/// Removes the declarations of the entities whose IRIs start with `space`.
void removeDeclarations(Graph& graph, std::string_view space)
{
    constexpr auto types =
        std::to_array<TermId>({OWL::Class, RDFS::Datatype, OWL::ObjectProperty, OWL::DatatypeProperty,
                               OWL::AnnotationProperty, OWL::NamedIndividual});
    std::vector<TripleId> declarations;
    for (const Triple& triple : graph.with(RDF::type))
        if (contains(types, triple.object) && graph.terms().isIri(triple.subject) &&
            graph.terms().text(triple.subject).starts_with(space))
            declarations.push_back(graph.idOf(triple));
    graph.remove(declarations);
}

/// Removes the `owl:inverseOf` triples between names, which may be written either way round, and returns their pairs.
std::set<std::set<std::string_view>> takeInverses(Graph& graph)
{
    std::set<std::set<std::string_view>> pairs;
    std::vector<TripleId> triples;
    for (const Triple& triple : graph.with(OWL::inverseOf))
        if (graph.terms().isIri(triple.subject) && graph.terms().isIri(triple.object)) {
            pairs.insert(std::set{graph.terms().text(triple.subject), graph.terms().text(triple.object)});
            triples.push_back(graph.idOf(triple));
        }
    graph.remove(triples);
    return pairs;
}

/// Stands for imports that declare a data property `d` and a datatype `t`.
class DeclaringImports : public LinkedFiles {
public:
    ContextFile context(const std::string& /*url*/) override { return {}; }
    Graph importsClosure(std::span<const std::string> iris) override
    {
        requests.emplace_back(iris.begin(), iris.end());
        return readBytes("Prefix(:=<http://e/>) Ontology(Declaration(DataProperty(:d)) Declaration(Datatype(:t)))")
            .graph;
    }

    std::vector<std::vector<std::string>> requests;
};

/// Everything that came of reading, with the ids of the terms.
QString outcomeOfFrames(const QString& frames, std::size_t pieceSize)
{
    std::vector<SpannedTriple> spans;
    const Read read = readFrames(frames, {.pieceSize = pieceSize, .spans = &spans});
    if (read.error)
        return read.said();
    QString outcome = read.lines() + read.said();
    for (const auto& [subject, predicate, object, span] : spans)
        outcome += QString(" %1,%2,%3,%4,%5").arg(subject).arg(predicate).arg(object).arg(span.begin).arg(span.end);
    return outcome;
}

} // namespace

class ManchesterDocumentTest : public QObject {
    Q_OBJECT

private slots:
    void framesGiveTheirAxioms_data() { addFrameCases(); }
    void framesGiveTheirAxioms()
    {
        QFETCH(QString, frames);
        QFETCH(QString, axioms);
        QFETCH(QString, warning);
        Read read = readFrames(frames);
        const Read twin = readBytes("Prefix(:=<http://e/>) Prefix(v:=<urn:swrl:var#>) Ontology(<o> " +
                                    axioms.replace('`', '"').toUtf8() + ")");
        QVERIFY2(!read.error && !twin.error, qPrintable(read.said() + twin.said()));
        removeDeclarations(read.graph, "");
        QVERIFY2(isomorphic(read.graph, twin.graph), qPrintable(read.text() + "\n\n" + twin.text()));
        QVERIFY2(read.warnings.size() == (warning.isEmpty() ? 0 : 1) && read.said().contains(warning),
                 qPrintable(read.said()));
    }

    void framesDeclareTheirSubjects()
    {
        const Read read =
            readFrames("Import: <b> Class: Annotations: n i A Datatype: t ObjectProperty: p DataProperty: d "
                       "AnnotationProperty: n Individual: A Individual: _:x Class: not A");
        const Read twin =
            readBytes("Prefix(:=<http://e/>) Ontology(<o> Import(<b>) Declaration(Annotation(:n :i) Class(:A)) "
                      "Declaration(Datatype(:t)) Declaration(ObjectProperty(:p)) Declaration(DataProperty(:d)) "
                      "Declaration(AnnotationProperty(:n)) Declaration(NamedIndividual(:A)))");
        QVERIFY2(!read.error && isomorphic(read.graph, twin.graph), qPrintable(read.text()));
    }

    void anAnnotatedFrameGivesTheKindOfItsName()
    {
        const Read read = readFrames("Class: A SubClassOf: d min 1 t "
                                     "Datatype: Annotations: Annotations: m 1 n `a`@en, n `b`^^u t");
        QCOMPARE(read.said(), "");
        QCOMPARE(read.graph.with(OWL::onDataRange).size(), 1U);
    }

    void theHeaderIsOptional()
    {
        const ReadOptions options{Syntax::Manchester};
        QCOMPARE(readBytes("# Nothing.", "test", options).text(), "");
        QCOMPARE(readBytes("Class: <http://e/A>", "test", options).graph.triples().size(), 1U);
        QCOMPARE(readBytes("Class: <http://e/A> Import: <http://e/b>", "test", options).graph.triples().size(), 3U);
        QVERIFY(readBytes("Class: A", "test", options).said().contains("default namespace"));
    }

    void aPrefixMayBeSpeltLikeAHeading()
    {
        const Read read = readBytes("Prefix: Class: <http://e/> Prefix: rule: = <http://e/r>\n"
                                    "Class: Class:A SubClassOf: rule:",
                                    "test", {Syntax::Manchester});
        QVERIFY2(read.text().contains("<A> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <r>"),
                 qPrintable(read.text()));
    }

    void errorsSayWhereAndWhat_data() { addFrameErrorCases(); }
    void errorsSayWhereAndWhat()
    {
        QFETCH(QString, frames);
        QFETCH(QString, place);
        QFETCH(QString, words);
        const Read read = readFrames(frames);
        QVERIFY2(read.error && read.said().startsWith(place + ':') && read.said().contains(words),
                 qPrintable(read.said()));
    }

    void importsAreAskedOnlyAboutOpenKinds()
    {
        DeclaringImports imports;
        const Read settled = readFrames(
            "Import: <b> Class: A SubClassOf: d some t, d min 1, d max 1 xsd:int, d value 1", {.linked = &imports});
        QVERIFY(!settled.error && imports.requests.empty());

        const Read open = readFrames("Import: <b> Class: A SubClassOf: d min 1 u, e max 1 t Import: c "
                                     "Rule: d(?x, ?y) -> t(?z)",
                                     {.linked = &imports});
        QCOMPARE(open.said(), "");
        QVERIFY(imports.requests == std::vector<std::vector<std::string>>({{"http://e/b", "http://e/c"}}));
        QCOMPARE(open.graph.with(OWL::onDataRange).size(), 2U);
        QVERIFY(open.text().contains("DatavaluedPropertyAtom") && open.text().contains("DataRangeAtom"));
    }

    void statementsHaveLinesAndSpans()
    {
        const QString frames = "Class: A # 2\n"
                               "  Annotations: n `x\n"
                               "y`\n"
                               "  SubClassOf: Annotations: m i\n"
                               "    B,\n"
                               "    C and\n"
                               "    p some D # 8\n"
                               "  DisjointWith: Annotations: m j E\n"
                               "Class: E DisjointWith: Annotations: m j  A\n"
                               "  HasKey:\n"
                               "SameIndividual: i, j\n";
        std::vector<SpannedTriple> spans;
        const Read read = readFrames(frames, {.spans = &spans});
        const Graph& graph = read.graph;
        const auto lineOf = [&](TermId predicate) { return graph.locate(graph.with(predicate).front().place).line; };
        QCOMPARE(lineOf(graph.terms().findIri("http://e/n")), 3U);
        QCOMPARE(lineOf(RDFS::subClassOf), 6U);
        QCOMPARE(lineOf(OWL::someValuesFrom), 8U);
        QCOMPARE(lineOf(OWL::disjointWith), 9U);
        QCOMPARE(lineOf(OWL::hasKey), 11U);
        QCOMPARE(lineOf(OWL::sameAs), 12U);
        QCOMPARE(graph.locate(graph.subjectPlace(graph.terms().findIri("http://e/E"))).line, 10U);

        std::map<TextSpan, int> counts;
        for (const SpannedTriple& triple : spans) {
            QVERIFY(graph.has(triple.subject, triple.predicate, triple.object));
            ++counts[triple.span];
        }
        QStringList slices;
        for (const auto& [span, count] : counts)
            slices << manchesterDocument(frames).left(qsizetype(span.end)).mid(qsizetype(span.begin)).simplified() +
                          '=' + QString::number(count);
        QCOMPARE(slices.join('|').replace('"', '`'),
                 "Ontology: <o>=1|Class: A=1|n `x y`=1|Annotations: m i B=6|C and p some D=10|Annotations: m j E=6|"
                 "Class: E=1|Annotations: m j A=6|HasKey:=1|SameIndividual: i, j=1");
    }

    void piecesDoNotChangeTheResult()
    {
        QString frames;
        for (int i = 0; i < 30; ++i)
            frames += QString("Class: A%1 Annotations: n `\nClass: X%1 # \\`\nDataProperty: p%1 ` DisjointWith: "
                              "Annotations: n _:x A%2\n SubClassOf: p%1 min 1 B, d max 1 t, :a#b\n%3")
                          .arg(i)
                          .arg(i ^ 1)
                          .arg(i == 20 ? "Prefix: x: <x> Import: x:y\n" : "");
        for (const QString& text : {frames + "DataProperty: d", frames + "Class: (\n" + frames + "Class: )"}) {
            setThreadCount(1);
            const QString whole = outcomeOfFrames(text, defaultPieceSize);
            QVERIFY2(whole.contains("object properties: p0, p1,") || whole.contains("is missing"),
                     qPrintable(whole.right(600)));
            setThreadCount(3);
            for (const std::size_t pieceSize : {1U, 37U, 150U, 900U})
                QCOMPARE(outcomeOfFrames(text, pieceSize), whole);
        }
        setThreadCount(0);
    }

    void nestingAndGrowthAreLimited()
    {
        const auto below = [](const QString& text) {
            return readFrames("ObjectProperty: p Class: A SubClassOf: " + text);
        };
        QVERIFY(!below(QString("p some (").repeated(400) + 'B' + QString(400, ')')).error);
        for (const char* opening : {"(", "not ", "p some ", "Annotations: "})
            QVERIFY(below(QString(opening).repeated(100'000)).said().contains("1000 levels"));
        QVERIFY(below(QString("p onlysome ").repeated(50) + 'B').said().contains("4 levels"));
        QVERIFY(readFrames("ValuePartition: p A " + QString("[B ").repeated(100'000)).said().contains("1000 levels"));
        QVERIFY(
            readFrames("Class: " + QString("A or ").repeated(2000) + "B SubClassOf: " + QString("C,").repeated(5000))
                .said()
                .contains("1000 times"));
    }

    void suitePairsAgree()
    {
        const QString folder = sharedPath("suites/manchester/horned-owl");
        if (folder.isEmpty())
            QSKIP("The Manchester syntax suite is not here.");
        // These twins do not say the same. The first is about another individual, the second has two more axioms, and
        // the third has one declaration fewer.
        const QStringList unequal{"annotation_assertion", "gci_and_other_class_relations",
                                  "withimport/import-property"};
        const QDir manchester(folder + "/owl-manchester");
        QStringList differing;
        int pairs = 0;
        for (QDirIterator files(manchester.path(), {"*.omn"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString name = manchester.relativeFilePath(files.next()).chopped(4);
            Read read = readPath(files.filePath());
            QVERIFY2(read.said().isEmpty(), qPrintable(name + ": " + read.said()));
            const QString twinPath = folder + "/owl-functional/" + name + ".ofn";
            if (!QFile::exists(twinPath))
                continue;
            Read twin = readPath(twinPath);
            // The OWL API writes a frame for each built-in term that is used, but no declaration.
            removeDeclarations(read.graph, "http://www.w3.org/");
            removeDeclarations(twin.graph, "http://www.w3.org/");
            ++pairs;
            if (takeInverses(read.graph) != takeInverses(twin.graph) || !isomorphic(read.graph, twin.graph))
                differing << name;
        }
        differing.sort();
        QCOMPARE(differing.join(' '), unequal.join(' '));
        QCOMPARE(pairs, 135);
    }
};

} // namespace ontogauge::testing

QTEST_GUILESS_MAIN(ontogauge::testing::ManchesterDocumentTest)
#include "manchester_document_test.moc"
