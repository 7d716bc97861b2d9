#include <QtTest>

#include "engine/authoring/edit/change_builder.h"
#include "engine/base/encoding.h"
#include "engine/validation/records/frozen_text.h"
#include "tests/engine/authoring/edit/bench.h"

#include <random>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray header = "# Règles de la maison\n"
                          "@prefix : <http://example.org/> .\n"
                          "@prefix cstr: <http://www.webkb.org/kb/it/CSTR#> .\n"
                          "@prefix owl: <http://www.w3.org/2002/07/owl#> .\n"
                          "@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . # last prefix\n\n";

const QByteArray commented = header +
                             "# People\n"
                             "[] a cstr:Prescriptive_constraint ;   # agreed in May\n"
                             "\trdfs:label \"Parent\"@en, 'Parent déclaré'@fr ;\n"
                             "\t# who is checked\n"
                             "\tcstr:condition_class :Person ; :owner [ :name \"Ann\" ] ;\n"
                             "\tcstr:conclusion_class [ owl:onProperty :parent ; # not :mother\n"
                             "\t\towl:someValuesFrom :Person ] .\n\n"
                             ":odd   :values 1.0, \"1\"^^<http://www.w3.org/2001/XMLSchema#boolean>, 1e0, <rel>,\n"
                             "  \"\"\"two # lines\n\\u00e9\"\"\", ( 1 () [] ), _:B1, _:b1 . _:b1 :next _:b1 .\n"
                             ":Pet cstr:descriptive_constraint_conclusion [ owl:onProperty :keeper ; "
                             "owl:minCardinality 1 ] .\n"
                             ":Car rdfs:subClassOf cstr:SubclassOf-based_prescriptive_constraint_condition, "
                             ":Vehicle,\n  [ owl:onProperty :wheel ; owl:someValuesFrom :Wheel ] .\n"
                             ":Person rdfs:subClassOf [ owl:onProperty :head ; owl:someValuesFrom :Head ] .\n"
                             "# The end";

QByteArray encoded(const QByteArray& text, const TextForm& form)
{
    return QByteArray::fromStdString(encodeText(text.toStdString(), form).value());
}

QStringList axiomsOf(const Model& model)
{
    QStringList axioms;
    for (const Axiom& axiom : model.ontology->axioms)
        if (const std::string text = FrozenText(model.expressions(), model.graph().terms()).axiom(axiom);
            text.find("_:") == std::string::npos && axiom.kind == AxiomKind::SubClassOf)
            axioms << QString::fromStdString(text);
    axioms.sort();
    return axioms;
}

Statement link(const std::string& subject, TermId predicate, const std::string& object)
{
    return {Node::iri(ex(subject)), Node::builtIn(predicate), Node::iri(ex(object))};
}

void changeAtRandom(ConstraintDraft& draft, std::mt19937& random)
{
    const std::string number = std::to_string(random() % 1000);
    switch (random() % 8) {
    case 0: draft.form = static_cast<Form>(random() % 3); break;
    case 1: draft.mode = std::array{Mode::Descriptive, Mode::Prescriptive, Mode::Negative}.at(random() % 3); break;
    case 2: draft.label = Node::tagged("“\\\"\n#" + number, "en"); break;
    case 3: draft.message = Node::literal(random() % 2 == 0 ? "" : "Mend " + number); break;
    case 4: draft.severity = static_cast<Severity>(random() % 3); break;
    case 5: draft.active = !draft.active; break;
    case 6:
        draft.condition = random() % 2 == 0 ? ClassExpression::named(ex("C" + number)) : some("q", "C" + number);
        break;
    default: draft.conclusion = {.kind = Constructor::Or, .operands = {some("p", "D" + number), some("r", "E")}};
    }
    if (draft.mode == Mode::Negative)
        draft.conclusion = {};
    else if (draft.conclusion == ClassExpression())
        draft.conclusion = some("p", "F" + number);
}

} // namespace

class EditTest : public QObject {
    Q_OBJECT

private slots:
    void changesOnlyItsOwnText_data()
    {
        QTest::addColumn<QString>("encoding");
        QTest::addColumn<bool>("mark");
        QTest::addColumn<QString>("lineEnd");
        QTest::newRow("plain") << "" << false << "\n";
        QTest::newRow("CRLF") << "" << false << "\r\n";
        QTest::newRow("BOM") << "" << true << "\n";
        QTest::newRow("UTF-16LE") << "UTF-16LE" << true << "\r\n";
        QTest::newRow("UTF-16BE") << "UTF-16BE" << false << "\n";
        QTest::newRow("Windows-1252") << "WINDOWS-1252" << false << "\r\n";
    }

    void changesOnlyItsOwnText()
    {
        QFETCH(QString, encoding);
        QFETCH(bool, mark);
        QFETCH(QString, lineEnd);
        const TextForm form{encoding.toStdString(), mark, lineEnd.toStdString()};
        QByteArray expected = commented;
        Bench bench(encoded(expected, form));
        std::string id = bench.edit(bench.idOf("Parent"), [](auto& draft) { draft.label.text = "Père → fils"; });
        expected.replace("\"Parent\"", encoding == "WINDOWS-1252" ? "\"Père \\u2192 fils\"" : "\"Père → fils\"");
        QCOMPARE(bench.text(), encoded(expected, form));

        id = bench.edit(id, [](auto& draft) { draft.severity = Severity::Warning; });
        expected.replace("# last prefix\n", "# last prefix\n@prefix sh: <http://www.w3.org/ns/shacl#> .\n");
        expected.replace(":Person ] .\n\n", ":Person ] ;\n\tsh:severity sh:Warning .\n\n");
        QCOMPARE(bench.text(), encoded(expected, form));

        id = bench.edit(id, [](auto& draft) { draft.conclusion = some("mother", "Woman"); });
        expected.replace(
            "[ owl:onProperty :parent ; # not :mother\n\t\towl:someValuesFrom :Person ]",
            "[ a owl:Restriction ;\n\t\towl:onProperty :mother ; # not :mother\n\t\towl:someValuesFrom :Woman ]");
        expected.replace("shacl#> .\n", "shacl#> .\n@prefix og: <urn:ontogauge:> .\n");
        expected.replace("sh:Warning .", "sh:Warning ;\n\tog:id \"" + QByteArray::fromStdString(id) + "\" .");
        QCOMPARE(bench.text(), encoded(expected, form));

        bench.edit(id, [](auto& draft) { draft.severity = Severity::Error; });
        QCOMPARE(bench.text(), encoded(expected.replace(" ;\n\tsh:severity sh:Warning", ""), form));
    }

    void writesBytesAsWindowsDoes()
    {
        QCOMPARE(encoded("é\n", {"UTF-16LE", true, "\r\n"}), QByteArray("\xff\xfe\xe9\0\r\0\n\0", 8));
        QCOMPARE(encoded("é€\n", {"WINDOWS-1252"}), QByteArray("\xe9\x80\n"));
    }

    void convertsAmongTheFormsAndKeepsAnnotations()
    {
        for (const char* title : {"Parent", "Pet", "Car"}) {
            Bench bench(commented);
            const QStringList axioms = axiomsOf(*bench.model());
            std::string id = bench.idOf(title);
            const ConstraintDraft first = bench.draft(id);
            for (const int form : {1, 2, 0, 2, 1, 0}) {
                id = bench.edit(id, [&](auto& draft) { draft.form = static_cast<Form>(form); });
                const ConstraintDraft now = bench.draft(id);
                QCOMPARE(now.form, static_cast<Form>(form));
                QVERIFY(now.condition == first.condition && now.conclusion == first.conclusion);
                QVERIFY(now.mode == first.mode && now.label == first.label);
                QCOMPARE(now.notes.size(), first.notes.size());
                QCOMPARE(axiomsOf(*bench.model()), axioms);
                QVERIFY(bench.text().contains("'Parent déclaré'@fr"));
            }
            QVERIFY2(!bench.text().contains("owl:Axiom") && !bench.text().contains("equivalentClass"), bench.text());
        }
    }

    void keepsTheAnnotationsOfTwinsApart()
    {
        for (const Form form : {Form::SubclassAnalogous, Form::SubclassBased}) {
            Bench bench(header);
            ConstraintDraft draft{.form = form,
                                  .condition = ClassExpression::named(ex("A")),
                                  .conclusion = some("p", "B"),
                                  .active = false};
            bench.take(bench.editor.addConstraint(bench.workspace, draft));
            draft.active = true;
            bench.take(bench.editor.addConstraint(bench.workspace, draft));
            draft.condition.iri = ex("C");
            bench.take(bench.editor.addConstraint(bench.workspace, draft));
            QCOMPARE(bench.model()->switchedOff.size(), 1U);
            QCOMPARE(bench.model()->constraints.size(), 2U);
        }
    }

    void refusesToTurnAxiomsAndConstraintsIntoEachOther()
    {
        Bench bench(commented + "\n:Van rdfs:subClassOf :Car, [ owl:onProperty :door ; owl:minCardinality 3 ] .");
        const auto refusal = [&](const Change& change) {
            return refusalOf([&] { std::ignore = bench.editor.change(bench.workspace, change); });
        };
        QVERIFY(refusal({.added = {link("Person", RDFS::subClassOf, "Car")}}).contains("axiom “Person → head some"));
        QVERIFY(refusal({.removed = {link("Van", RDFS::subClassOf, "Car")}}).contains("constraint “Van → door min"));
        QVERIFY(refusal({{link("Van", RDFS::subClassOf, "Car")}, {link("Person", RDFS::subClassOf, "Car")}})
                    .contains("axiom “Person → head some"));
        const auto model = bench.model();
        const TermId door = model->graph().terms().findIri(ex("door"));
        ChangeBuilder renaming(model->graph());
        for (const Triple& triple : model->graph().with(OWL::onProperty))
            if (triple.object == door)
                renaming.replaceTerm(model->graph().idOf(triple), door, Node::iri(ex("hatch")));
        QVERIFY(!renaming.change().isEmpty());
        QCOMPARE(refusal(renaming.change()), "");
        QCOMPARE(refusal({.added = {link("Cab", RDFS::subClassOf, "Car")}}), "");

        ConstraintDraft draft = bench.draft(bench.idOf("Car"));
        draft.condition = ClassExpression::named(draft.origin.markedClass = ex("Person"));
        QVERIFY(refusalOf([&] {
                    std::ignore = bench.editor.addConstraint(bench.workspace, draft);
                }).contains("it would be an axiom"));
    }

    void removesWithAnnotationsAndKeepsWhatIsShared()
    {
        const QByteArray shared = "_:r owl:onProperty :p ; owl:minCardinality 1 .\n";
        Bench bench(header + ":A cstr:descriptive_constraint_conclusion _:r .\n:B rdfs:subClassOf _:r .\n" + shared +
                    "[] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedTarget _:r ; rdfs:label \"One\" ;\n"
                    "  owl:annotatedProperty cstr:descriptive_constraint_conclusion .\n");
        bench.take(bench.editor.removeConstraint(bench.workspace, bench.idOf("One")));
        QCOMPARE(bench.text(), header + ":B rdfs:subClassOf _:r .\n" + shared);
    }

    void keepsAConstraintThatStandsInsideItsAnnotation()
    {
        Bench bench(header +
                    "[] a owl:Axiom ; rdfs:label \"One\" ; owl:annotatedTarget :B ;\n"
                    "  owl:annotatedProperty cstr:descriptive_constraint_conclusion ; owl:annotatedSource\n"
                    "  [ owl:unionOf ( :A [ owl:complementOf :C ] ) ; cstr:descriptive_constraint_conclusion :B ] .\n");
        ConstraintDraft expected = bench.draft(bench.idOf("One"));
        expected.label.text.clear();
        QVERIFY(bench.draft(bench.edit(bench.idOf("One"), [](auto& draft) { draft.label.text.clear(); })) == expected);
        QVERIFY(!bench.text().contains("owl:Axiom"));
    }

    void repairsInPlace()
    {
        Bench bench(header +
                    ":A a owl:Class ; # root\n  owl:disjointUnionOf ( :B :C ) .\n:B rdfs:subClassOf :A, :X .\n");
        const auto partition = [](const std::vector<Node>& members) {
            Statements statements;
            const Node head = addList(statements, members);
            statements.push_back({Node::iri(ex("A")), Node::builtIn(OWL::disjointUnionOf), head});
            return statements;
        };
        Change change{partition({Node::iri(ex("B")), Node::iri(ex("C"))}),
                      partition({Node::iri(ex("B")), Node::iri(ex("C")), Node::iri(ex("D"))})};
        change.removed.push_back(link("B", RDFS::subClassOf, "X"));
        change.added.push_back(link("D", OWL::disjointWith, "X"));
        bench.take(bench.editor.change(bench.workspace, change));
        QCOMPARE(bench.text(), header + ":A a owl:Class ; # root\n  owl:disjointUnionOf ( :B :C :D ) .\n"
                                        ":D owl:disjointWith :X .\n:B rdfs:subClassOf :A .\n");
    }

    void writesAwkwardTermsAndRespectsPrefixes()
    {
        const QByteArray start = "PREFIX owl: <urn:mine:>\nPREFIX e: <http://example.org/>\ne:a e:b e:c .\n"
                                 "PREFIX e: <urn:other:>\ne:a e:b e:c .\n";
        Bench bench(start);
        Statements added{link("a", OWL::sameAs, "odd(name).")};
        for (const Node& value :
             {Node::literal("1", Node::builtIn(XSD::boolean).text),
              Node::literal("abc", Node::builtIn(XSD::integer).text), Node::literal(std::string_view("a\0b", 3)),
              Node::tagged("x", "en-GB-x-a-very-long-tag")})
            added.push_back({Node::iri(ex("z")), Node::iri(ex("value")), value});
        bench.take(bench.editor.change(bench.workspace, {.added = added}));
        const auto model = bench.model();
        for (const Statement& statement : added)
            QVERIFY(std::ranges::any_of(model->graph().triples(), [&](const Triple& triple) {
                return statementsOf(model->graph(), model->graph().idOf(triple)).front() == statement;
            }));
        QVERIFY(bench.text().contains("\nPREFIX xsd: <http://www.w3.org/2001/XMLSchema#>\ne:a"));
    }

    void keepsAnIntegrityAxiomWhileOnlyItsAnnotationsChange()
    {
        const QByteArray axioms = header + ":A rdfs:subClassOf [ owl:onProperty :p ; owl:minCardinality 1 ] .\n"
                                           ":X owl:equivalentClass :Y .\n";
        Bench bench(axioms);
        bench.workspace.request.sources = {{bench.scratch.write("b.ttl", header).toStdString()}, {bench.path}};
        std::string id = bench.edit(bench.idOf("A"), [](auto& draft) { draft.active = false; });
        id = bench.edit(id, [](auto& draft) { draft.label.text = "Needs p"; });
        QCOMPARE(bench.model()->switchedOff.at(0).mode, Mode::Integrity);
        for (const QByteArray& line : axioms.mid(header.size()).split('\n'))
            QVERIFY(bench.text().contains(line));
        bench.edit(id, [](auto& draft) { draft.mode = Mode::Descriptive; });
        QCOMPARE(bench.model()->switchedOff.at(0).mode, Mode::Descriptive);
        QVERIFY(refusalOf([&] {
                    std::ignore = bench.editor.removeConstraint(bench.workspace, bench.idOf("X"));
                }).contains("also change the constraint “Y → X”"));
    }

    void offersACopyOfWhatItCannotWriteBack()
    {
        Bench bench(QByteArray("{'@id': 'http://example.org/A', 'http://www.w3.org/2000/01/rdf-schema#subClassOf': "
                               "{'@id': 'http://example.org/B'}}")
                        .replace('\'', '"'),
                    "a.jsonld");
        const Change change{.removed = {link("A", RDFS::subClassOf, "B")}};
        QVERIFY(refusalOf([&] { std::ignore = bench.editor.change(bench.workspace, change); }).contains("JSON-LD"));
        QCOMPARE(bench.editor.fileForConstraints(bench.sources()),
                 bench.scratch.path("a-constraints.ttl").toStdString());
        const std::string copy = bench.scratch.path("a.ttl").toStdString();
        bench.workspace = bench.editor.withCopy(bench.workspace, bench.path, copy);
        QCOMPARE(bench.model()->graph().triples().size(), 1U);
        bench.take(bench.editor.change(bench.workspace, change));
        QCOMPARE(bench.sources().files, std::vector{copy});
        QVERIFY(bench.model()->graph().triples().empty());
    }

    void survivesRandomEdits()
    {
        for (unsigned seed = 0; seed < 8; ++seed) {
            std::mt19937 random(seed);
            const QByteArray start =
                seed == 0 ? readFile(projectPath("resources/examples/museum-constraints.ttl")) : commented;
            Bench bench(start);
            const QStringList axioms = axiomsOf(*bench.model());
            for (int step = 0; step < 40; ++step) {
                const auto model = bench.model();
                std::vector<Constraint> all = model->constraints;
                append(all, model->switchedOff);
                // Competency questions are edited as queries, not as drafts.
                std::erase_if(all, [](const Constraint& constraint) { return constraint.query != nullptr; });
                const std::string id = all.at(random() % all.size()).id;
                ConstraintDraft draft = bench.draft(id);
                changeAtRandom(draft, random);
                const auto kind = random() % 8;
                if (kind == 0) {
                    draft.iri.clear();
                    draft.condition = ClassExpression::named(ex("New" + std::to_string(step)));
                }
                std::string made;
                const QString refusal = refusalOf([&] {
                    made = bench.take(kind == 0 ? bench.editor.addConstraint(bench.workspace, draft)
                                      : kind == 1 && all.size() > 2
                                          ? bench.editor.removeConstraint(bench.workspace, id)
                                          : bench.editor.replaceConstraint(bench.workspace, id, draft));
                });
                QVERIFY2(refusal.isEmpty(),
                         qPrintable(refusal + '\n' + QString::fromStdString(id) + '\n' + bench.text()));
                QCOMPARE(axiomsOf(*bench.model()), axioms);
                if (made.empty())
                    continue;
                ConstraintDraft read = bench.draft(made);
                QCOMPARE(read.notes.size(), draft.notes.size());
                read.notes = draft.notes;
                read.origin = draft.origin;
                if (kind == 0)
                    read.iri.clear();
                else
                    QCOMPARE(made, id);
                QVERIFY2(read == draft, bench.text());
            }
            for (const QByteArray& line : start.split('\n'))
                if (const qsizetype comment = line.indexOf("# "); comment >= 0)
                    QVERIFY2(bench.text().contains(line.mid(comment)), line);
        }
    }
};

QTEST_GUILESS_MAIN(EditTest)
#include "edit_test.moc"
