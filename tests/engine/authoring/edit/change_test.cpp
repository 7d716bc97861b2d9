#include <QtTest>

#include "engine/authoring/edit/change_builder.h"
#include "engine/authoring/edit/change_parts.h"
#include "engine/owl/load/reader.h"
#include "tests/engine/authoring/edit/bench.h"
#include "tests/support/reviews.h"

#include <random>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

Node exNode(const std::string& name)
{
    return Node::iri(ex(name));
}

Statement labelling(const std::string& name, const std::string& text)
{
    return {exNode(name), Node::builtIn(RDFS::label), Node::literal(text)};
}

Statement subclassing(const std::string& sub, const std::string& super)
{
    return {exNode(sub), Node::builtIn(RDFS::subClassOf), exNode(super)};
}

std::uint64_t meaningOf(const std::string& text)
{
    GraphBuilder builder;
    Diagnostics ignored;
    readContent("/a.ttl", text, builder, ignored);
    return CanonicalHashes(statementsOf(std::move(builder).finish())).whole();
}

/// The first triple with this predicate about a term.
TripleId tripleAbout(const Graph& graph, const std::string& name, TermId predicate)
{
    return graph.idOf(graph.with(graph.terms().findIri(ex(name)), predicate).front());
}

/// The text of a file after the change that `make` builds from its graph.
std::string afterBuilding(const QByteArray& text, const std::function<void(ChangeBuilder&, const Graph&)>& make)
{
    Bench bench(prefixes() + text);
    bench.workspace.repairsFile.clear();
    const auto model = bench.model();
    ChangeBuilder builder(model->graph());
    make(builder, model->graph());
    bench.take(bench.editor.change(bench.workspace, builder.change()));
    return bench.text().toStdString();
}

std::uint64_t meaningOfTurtle(const QByteArray& text)
{
    return meaningOf((prefixes() + text).toStdString());
}

/// A main file that imports a module of its own and an ontology of others.
struct Project {
    Project()
    {
        scratch.write(
            "part.ttl",
            prefixes() +
                "<http://example.org/part> a owl:Ontology .\n"
                ":Wheel a owl:Class ; rdfs:label \"weel\" .\n:Car rdfs:subClassOf :Thing ; rdfs:comment \"fast\" .\n");
        scratch.write("upper.ttl", prefixes() + "<http://upper.example.com/o> a owl:Ontology .\n"
                                                "<http://upper.example.com/Top> a owl:Class ; rdfs:label \"top\" .\n");
        const QByteArray main =
            "<http://example.org/main> a owl:Ontology ;\n"
            "  owl:imports <http://example.org/part>, <http://upper.example.com/o> .\n"
            ":Car a owl:Class ; rdfs:label \"car\" ; rdfs:subClassOf :Thing .\n:Thing a owl:Class .\n";
        workspace.request.sources.files = {scratch.write("main.ttl", prefixes() + main).toStdString()};
        Diagnostics ignored;
        editor.setModel({workspace.request.sources, loadModel(workspace.request.sources, ignored)});
    }

    /// Makes the change, and returns the names of the files that it changed.
    QStringList change(const Change& change)
    {
        const Sources before = workspace.request.sources;
        workspace = editor.change(workspace, change).workspace;
        QStringList names;
        for (const FilePatch& patch : editor.patchesBetween(before, workspace.request.sources))
            names << QString::fromStdString(nameOfFile(patch.path));
        return names;
    }

    Scratch scratch;
    Workspace workspace;
    Editor editor;
};

} // namespace

class ChangeTest : public QObject {
    Q_OBJECT

private slots:
    void patchesGoBothWays()
    {
        std::mt19937 random(QByteArray("patch").size());
        const auto text = [&] {
            std::string lines;
            for (auto count = random() % 30; count > 0; --count)
                lines += std::to_string(random() % 12) + (random() % 8 == 0 ? "" : "\n");
            return lines;
        };
        for (int round = 0; round < 2000; ++round) {
            const std::string before = text();
            const std::string after = text();
            const Patch patch = patchBetween(before, after);
            QCOMPARE(patched(before, patch), after);
            QCOMPARE(patched(after, inverseOf(patch, before)), before);
        }
    }

    void writesUnifiedHunks()
    {
        const std::string before = "a\nb\nc\nd\ne\nf\ng\nh\ni\nj\nk\nl";
        QCOMPARE(unifiedHunks(before, {{{1, 1}, "1"}, {{2, 4}, ""}, {{23, 23}, "\nm\n"}}),
                 "@@ -1,5 +1,4 @@\n-a\n-b\n+a1\n c\n d\n e\n"
                 "@@ -9,4 +8,5 @@\n i\n j\n k\n-l\n\\ No newline at end of file\n+l\n+m\n");
        QCOMPARE(unifiedHunks("a\n\nb\n\nc\n", {{{0, 7}, "A\n\nB\n\nC"}}),
                 "@@ -1,5 +1,5 @@\n-a\n+A\n \n-b\n+B\n \n-c\n+C\n");
        QCOMPARE(unifiedHunks("", {{{0, 0}, "a\n"}}), "@@ -0,0 +1,1 @@\n+a\n");
        QCOMPARE(unifiedHunks(before, {{{4, 8}, "c\nd\n"}}), "");
    }

    void keepsTheAnnotationsOfAChangedValue()
    {
        const auto text = [](const QByteArray& label) {
            return ":A rdfs:label \"" + label +
                   "\" .\n[] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:label ;\n"
                   "  owl:annotatedTarget \"" +
                   label + "\" ; :source \"book\" .\n";
        };
        QCOMPARE(afterBuilding(text("old"),
                               [](ChangeBuilder& builder, const Graph& graph) {
                                   builder.replaceObject(tripleAbout(graph, "A", RDFS::label), Node::literal("new"));
                               }),
                 (prefixes() + text("new")).toStdString());
    }

    void keepsTheAnnotationsOfAReshapedAxiom_data()
    {
        QTest::addColumn<QByteArray>("shape");
        const QByteArray annotation = "[] a owl:Axiom ; :source \"book\" ; owl:annotatedSource :A ; "
                                      "owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget ";
        QTest::newRow("copied") << ":A rdfs:subClassOf [ X ] .\n" + annotation + "[ X ] .\n";
        QTest::newRow("shared") << ":A rdfs:subClassOf _:r .\n_:r X .\n" + annotation + "_:r .\n";
    }

    void keepsTheAnnotationsOfAReshapedAxiom()
    {
        QFETCH(QByteArray, shape);
        const QByteArray old = QByteArray(shape).replace("X", "owl:onProperty :p ; owl:someValuesFrom :B");
        QCOMPARE(meaningOf(afterBuilding(old,
                                         [](ChangeBuilder& builder, const Graph& graph) {
                                             builder.replace(
                                                 tripleAbout(graph, "A", RDFS::subClassOf),
                                                 {{exNode("A"), Node::builtIn(RDFS::subClassOf), Node::blank("n")},
                                                  {Node::blank("n"), Node::builtIn(OWL::complementOf), exNode("C")}});
                                         })),
                 meaningOfTurtle(QByteArray(shape).replace("X", "owl:complementOf :C")));
        QCOMPARE(meaningOf(afterBuilding(old,
                                         [](ChangeBuilder& builder, const Graph& graph) {
                                             builder.remove(tripleAbout(graph, "A", RDFS::subClassOf));
                                         })),
                 meaningOfTurtle(""));
    }

    void removesEveryCopyOfAnAxiomWithNestedAnnotations()
    {
        const QByteArray other = ":B rdfs:subClassOf [ owl:complementOf :C ] .\n";
        const QByteArray text = other +
                                ":A rdfs:subClassOf [ owl:complementOf :C ], [ owl:complementOf :C ] .\n"
                                "_:a a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ;\n"
                                "  owl:annotatedTarget [ owl:complementOf :C ] ; :source \"book\" .\n"
                                "[] a owl:Annotation ; owl:annotatedSource _:a ; owl:annotatedProperty :source ;\n"
                                "  owl:annotatedTarget \"book\" ; :page 3 .\n";
        QCOMPARE(meaningOf(afterBuilding(text,
                                         [](ChangeBuilder& builder, const Graph& graph) {
                                             builder.remove(tripleAbout(graph, "A", RDFS::subClassOf));
                                         })),
                 meaningOfTurtle(other));
    }

    void removesAnAnnotatedGeneralAxiom()
    {
        const QByteArray text =
            "[ owl:complementOf :C ; rdfs:subClassOf :D ] .\n"
            "[] a owl:Axiom ; owl:annotatedSource [ owl:complementOf :C ] ; owl:annotatedProperty rdfs:subClassOf ;\n"
            "  owl:annotatedTarget :D ; :source \"book\" .\n[] a owl:AllDisjointClasses ; owl:members ( :A :B :C ) .\n";
        QCOMPARE(
            meaningOf(afterBuilding(text,
                                    [](ChangeBuilder& builder, const Graph& graph) {
                                        for (const TermId predicate : {TermId{RDFS::subClassOf}, TermId{OWL::members}})
                                            builder.remove(graph.idOf(graph.with(predicate).front()));
                                    })),
            meaningOfTurtle(""));
    }

    void tellsEqualBlankNodesApartByTheirOwners()
    {
        const auto text = [](const QByteArray& filler) {
            return ":A rdfs:subClassOf [ owl:complementOf :C ] .\n:B rdfs:subClassOf [ owl:complementOf :" + filler +
                   " ] .\n";
        };
        QCOMPARE(afterBuilding(text("C"),
                               [](ChangeBuilder& builder, const Graph& graph) {
                                   const TermId node =
                                       graph.triples()[tripleAbout(graph, "B", RDFS::subClassOf)].object;
                                   builder.replaceObject(graph.about(node).front(), exNode("D"));
                               }),
                 (prefixes() + text("D")).toStdString());
    }

    void tellsEqualBlankNodesApartByTheirUses()
    {
        const auto text = [](const QByteArray& more) { return "_:a :p 1 . _:b :p 1 " + more + ". :A :q _:b ."; };
        QCOMPARE(
            meaningOf(afterBuilding("_:b :p 1 . :A :q _:b . _:a :p 1 ; :r 2 . _:c :p 1 .",
                                    [](ChangeBuilder& builder, const Graph& graph) {
                                        builder.remove(graph.idOf(graph.with(graph.terms().findIri(ex("p"))).back()));
                                        builder.remove(graph.idOf(graph.with(graph.terms().findIri(ex("r"))).front()));
                                        const TermId used = graph.with(graph.terms().findIri(ex("q"))).front().object;
                                        builder.add({{builder.node(used), exNode("r"), Node::integer(3)}});
                                    })),
            meaningOfTurtle(text("; :r 3")));
    }

    void keepsAStatementWithItsAnnotations()
    {
        Project project;
        const Node note = Node::blank("note");
        QCOMPARE(project.change({.added = {{note, Node::builtIn(OWL::annotatedSource), exNode("Car")},
                                           {note, Node::builtIn(OWL::annotatedProperty), Node::builtIn(RDFS::comment)},
                                           {note, Node::builtIn(OWL::annotatedTarget), Node::literal("fast")}}}),
                 {"part.ttl"});
        const Statement comment{exNode("Car"), Node::builtIn(RDFS::comment), Node::literal("fast")};
        QCOMPARE(project.change({{comment}, {{exNode("Thing"), comment.predicate, comment.object}}}), {"part.ttl"});
    }

    void keepsTheOtherFactsOfAnAnonymousIndividual()
    {
        QCOMPARE(meaningOf(afterBuilding("[] a :Person ; rdfs:label \"x\" .\n",
                                         [](ChangeBuilder& builder, const Graph& graph) {
                                             builder.remove(graph.idOf(graph.with(RDFS::label).front()));
                                         })),
                 meaningOfTurtle("[] a :Person ."));
    }

    void sendsEachStatementToItsOwnFile()
    {
        Project project;
        QCOMPARE(project.change({{labelling("Wheel", "weel")}, {labelling("Wheel", "wheel")}}), {"part.ttl"});
        QCOMPARE(project.change({.added = {subclassing("Wheel", "Thing")}}), {"part.ttl"});
        QCOMPARE(project.change({.added = {labelling("Tyre", "tyre"), subclassing("Tyre", "Wheel")}}), {"part.ttl"});
        // The model knows nothing of that class.
        QCOMPARE(project.change({.added = {subclassing("Tyre", "Car")}}), {"part.ttl"});
        QCOMPARE(project.change({{labelling("Tyre", "tyre")}, {labelling("Tire", "tyre")}}), {"part.ttl"});
        QCOMPARE(project.change({{subclassing("Car", "Thing")}, {subclassing("Car", "Wheel")}}),
                 (QStringList{"main.ttl", "part.ttl"}));
        QCOMPARE(project.change({.added = {labelling("Car", "car")}}), QStringList());
        QCOMPARE(project.workspace.request.sources.files.size(), 1U);

        const Statement borrowed{Node::iri("http://upper.example.com/Top"), Node::builtIn(RDFS::label),
                                 Node::literal("top")};
        QVERIFY(refusalOf([&] { project.change({{borrowed}}); }).contains("upper.ttl is only imported"));
        QCOMPARE(project.change({.added = {{borrowed.subject, borrowed.predicate, Node::literal("peak")}}}),
                 {"main.ttl"});
        QVERIFY(refusalOf([&] { project.change({{labelling("Wheel", "weel")}}); }).contains("no longer in the files"));
    }

    void describesATermBeforeTheNextCheck()
    {
        Project project;
        project.change({.added = {subclassing("Tyre", "Wheel"),
                                  labelling("Tyre", "tyre"),
                                  {exNode("Car"), Node::builtIn(OWL::disjointWith), exNode("Tyre")}}});
        const Graph graph = project.editor.describe(project.workspace.request.sources, ex("Tyre"));
        QStringList said;
        for (const Triple& triple : graph.triples())
            said << QString::fromStdString(nameOfFile(graph.locate(triple.place).file) + ' ' +
                                           std::string(localName(graph.terms().text(triple.subject))) + ' ' +
                                           std::string(localName(graph.terms().text(triple.object))));
        said.sort();
        QCOMPARE(said.join(", "), "main.ttl Car Class, main.ttl Car Tyre, main.ttl Car car, part.ttl Tyre Wheel, "
                                  "part.ttl Tyre tyre, part.ttl Wheel Class, part.ttl Wheel weel");
    }

    void editsExcerptsAsItWouldTheWhole_data()
    {
        QTest::addColumn<QByteArray>("start");
        QTest::addColumn<QByteArray>("lineEnd");
        QTest::newRow("plain") << QByteArray() << QByteArray("\n");
        QTest::newRow("from Windows") << QByteArray("\xef\xbb\xbf") << QByteArray("\r\n");
    }

    /// One document is edited again and again through its index, and another is parsed whole each time.
    void editsExcerptsAsItWouldTheWhole()
    {
        QFETCH(QByteArray, start);
        QFETCH(QByteArray, lineEnd);
        constexpr std::uint32_t classes = 120;
        QByteArray text = start + prefixes();
        // Each blank node is used in one block and described in another.
        for (std::uint32_t i = 0; i < classes; ++i) {
            text +=
                QString("\n:C%1 a owl:Class ; rdfs:label \"é%1\" ;\n  rdfs:subClassOf _:class%1 .\n").arg(i).toUtf8();
            text += QString("_:class%1 owl:complementOf :C%2 .\n").arg(classes - 1 - i).arg(i / 2).toUtf8();
        }
        const auto bytes = std::make_shared<const std::string>(text.replace("\n", lineEnd).toStdString());
        Document indexed("/a.ttl", bytes, {}, 0);
        Document whole("/a.ttl", bytes, {}, SIZE_MAX);
        std::vector<Patch> undoing;
        std::mt19937 random(classes);
        for (int step = 0; step < 150; ++step) {
            GraphBuilder reader;
            Diagnostics ignored;
            readContent("/a.ttl", *whole.bytes(), reader, ignored);
            const Graph graph = std::move(reader).finish();
            ChangeBuilder builder(graph);
            const auto anyClass = [&] { return exNode('C' + std::to_string(random() % (classes + 20))); };
            const auto anyWith = [&](TermId predicate) {
                return graph.idOf(graph.with(predicate)[random() % graph.with(predicate).size()]);
            };
            const Node shared = Node::blank("shared");
            switch (random() % 5) {
            case 0: builder.remove(anyWith(RDFS::subClassOf)); break;
            case 1: builder.replaceObject(anyWith(RDFS::label), Node::literal("a\nb" + std::to_string(step))); break;
            case 2: builder.replaceObject(anyWith(OWL::complementOf), anyClass()); break;
            case 3: builder.declare(anyClass(), OWL::NamedIndividual); break;
            default:
                builder.add({{anyClass(), Node::builtIn(RDFS::subClassOf), shared},
                             {anyClass(), Node::builtIn(RDFS::subClassOf), shared},
                             {shared, Node::builtIn(OWL::complementOf), exNode("New" + std::to_string(step))}});
            }
            DocumentEdit edit{.removesWholeAxioms = true};
            for (const Change& part : partsOf(builder.change())) {
                append(edit.context, part.context);
                append(edit.removed, part.removed);
                append(edit.added, part.added);
            }
            const Document::Revision next = indexed.edited(edit);
            QCOMPARE(patched(*indexed.bytes(), next.patch), *next.document.bytes());
            undoing.push_back(inverseOf(next.patch, *indexed.bytes()));
            indexed = next.document;
            whole = whole.edited(edit).document;
            QCOMPARE(meaningOf(*indexed.bytes()), meaningOf(*whole.bytes()));
        }
        QVERIFY2(indexed.partAbout(ex("C7"), {}).triples().size() < classes, "Only some blocks are read");
        std::string undone = *indexed.bytes();
        for (const Patch& patch : undoing | std::views::reverse)
            undone = patched(undone, patch);
        QCOMPARE(undone, *bytes);
    }
};

QTEST_GUILESS_MAIN(ChangeTest)
#include "change_test.moc"
