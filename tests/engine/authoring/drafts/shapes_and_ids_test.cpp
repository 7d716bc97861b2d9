#include <QtTest>

#include "engine/authoring/drafts/draft_json.h"
#include "engine/authoring/drafts/shape_blocks.h"
#include "engine/authoring/edit/shape_change.h"
#include "engine/owl/syntax/manchester/parser.h"
#include "engine/owl/syntax/manchester/writer.h"
#include "engine/validation/constraints/entity_finder.h"
#include "engine/validation/constraints/queries/saved_query.h"
#include "tests/engine/authoring/edit/bench.h"
#include "tests/support/programs.h"
#include "tests/support/random_drafts.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray library = prefixes() + R"(
@prefix og: <urn:ontogauge:> .
:Book a owl:Class . :Map a owl:Class . :Person a owl:Class . :Firm a owl:Class .
:by a owl:ObjectProperty . :cites a owl:ObjectProperty .
:title a owl:DatatypeProperty . :year a owl:DatatypeProperty . :sold a owl:DatatypeProperty .
:ann a :Person ; :year 1950 . :acme a :Firm . :bare a :Book . :chart a :Map .
:odes a :Book ; :by :ann ; :title "Odes"@en ; :year 1990 ; :sold 1995 ; :cites :bare .
:list a :Book ; :by :acme, :ann ; :title "list", "Liste"@de ; :year 2020 ; :sold 2001 .
)";

const QByteArray bookShape = R"(
:BookShape a sh:NodeShape ;
    sh:targetClass :Book ;
    sh:property [
        sh:path :by ;   # who wrote it
        sh:name "Author"@en, "Auteur"@fr ;
        sh:order 1 ;
        sh:minCount 1 ;
        sh:nodeKind sh:IRI ;
        sh:class :Person ;
        sh:message "Needs an author"@en, "Il faut un auteur"@fr ;
    ] ;
    sh:property [
        sh:path :title ;
        sh:maxCount 1 ;
    ] .
)";

const QByteArray rulesInXml = R"(<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'
  xmlns:owl='http://www.w3.org/2002/07/owl#' xmlns:sh='http://www.w3.org/ns/shacl#'
  xmlns:cstr='http://www.webkb.org/kb/it/CSTR#' xml:base='http://example.org/'>
  <owl:Ontology rdf:about='rules'/>
  <owl:Class rdf:about='Atlas'/>
  <cstr:Constraint>
    <cstr:condition_class rdf:resource='Map'/>
    <cstr:conclusion_class rdf:resource='http://www.w3.org/2002/07/owl#Nothing'/>
  </cstr:Constraint>
  <sh:NodeShape rdf:about='BookShape'>
    <sh:targetClass rdf:resource='Book'/>
    <sh:property rdf:parseType='Resource'>
      <sh:path rdf:resource='title'/>
      <sh:maxCount rdf:datatype='http://www.w3.org/2001/XMLSchema#integer'>1</sh:maxCount>
    </sh:property>
  </sh:NodeShape>
</rdf:RDF>
)";

struct Shapes : Bench {
    explicit Shapes(const QByteArray& shapes) : Bench(library + shapes) {}

    [[nodiscard]] ClassExpression parsed(const std::string& text) const
    {
        const ParsedText read = parseManchester(text, EntityFinder(model()));
        if (read.error)
            throw std::runtime_error(text + ": " + read.error->message);
        return read.expression;
    }
    [[nodiscard]] ShapeBlocks blocks(const std::string& id) const
    {
        const auto loaded = model();
        return blocksOfShape(*loaded, *findConstraint(*loaded, id));
    }
    [[nodiscard]] std::string written(const ClassExpression& e) const
    {
        return writeManchester(e, EntityFinder(model()));
    }
    std::string reshape(const std::string& id, const std::function<void(ConstraintDraft&)>& change)
    {
        ConstraintDraft changed = blocks(id).draft;
        change(changed);
        return take(editor.replaceConstraint(workspace, id, changed));
    }
    std::string conclude(const std::string& id, const std::string& text)
    {
        return reshape(id, [&](ConstraintDraft& draft) { draft.conclusion = parsed(text); });
    }
    [[nodiscard]] std::set<std::string> ids() const
    {
        std::set<std::string> found;
        const auto loaded = model();
        for (const auto* constraints : {&loaded->constraints, &loaded->switchedOff})
            for (const Constraint& constraint : *constraints)
                found.insert(constraint.id);
        return found;
    }
    /// The objects at fault, with no reasoner.
    [[nodiscard]] QString failing() const
    {
        const auto read = reviewOrThrow({.sources = sources(), .reasoning = {Reasoner::None}});
        QStringList names;
        for (const Violation& violation : read->result->violations)
            names << shortName(*read, violation.focus);
        names.sort();
        names.removeDuplicates();
        return names.join(' ');
    }
};

QByteArray withoutKeptIds(const QByteArray& text)
{
    return QString(text).remove(QRegularExpression(" *og:id \"[^\"]*\" ;\n")).toUtf8();
}

} // namespace

class ShapesAndIdsTest : public QObject {
    Q_OBJECT

private slots:
    void showsShapesAsBlocks_data()
    {
        QTest::addColumn<QByteArray>("shape");
        QTest::addColumn<QString>("shown");
        const auto add = [](const char* shape, const char* shown) {
            QTest::newRow(shape) << QByteArray(shape) << shown;
        };
        add("sh:path :by ; sh:minCount 1 ; sh:maxCount 1 ; sh:class :Person", "by exactly 1 and by only Person");
        add("sh:path [ sh:inversePath :by ] ; sh:hasValue :odes", "inverse by value odes");
        add("sh:path :year ; sh:datatype xsd:integer ; sh:minInclusive 1", "year only xsd:integer[>= 1]");
        add("sh:path :by ; sh:qualifiedValueShape [ sh:class :Firm ] ; sh:qualifiedMaxCount 0", "by max 0 Firm");
        add("sh:or ( [ sh:class :Map ] [ sh:path :by ; sh:minCount 2 ] )", "Map or by min 2");
        add("sh:path :year ; sh:lessThan :sold ; sh:nodeKind sh:Literal", "year < sold");
        add("sh:path ( :by :year ) ; sh:minCount 1",
            "Its sh:path is more than a property or its inverse, which the blocks cannot show.");
        add("sh:or ( :T [ sh:class :Map ] ) ; sh:nodeKind sh:IRI",
            "The blocks cannot show sh:nodeKind sh:IRI and sh:or (T …).");
        add("sh:not [ sh:class :Map ; rdfs:comment 'would be lost' ]",
            "The blocks cannot show sh:not [rdfs:comment \"would be lost\"].");
        add("sh:sparql [ sh:select 'SELECT $this {}' ]", "The blocks cannot show SPARQL.");
    }

    void showsShapesAsBlocks()
    {
        QFETCH(QByteArray, shape);
        Shapes shapes(":S sh:targetClass :Book ; " + shape + " .");
        const ShapeBlocks blocks = shapes.blocks(ex("S"));
        QTEST(
            QString::fromStdString(blocks.obstacle.empty() ? shapes.written(blocks.draft.conclusion) : blocks.obstacle),
            "shown");
        const auto model = shapes.model();
        QCOMPARE(refusalOf([&] { shapes.reshape(ex("S"), [](auto&) {}); }).isEmpty(), blocks.obstacle.empty());
        QVERIFY(!blocks.obstacle.empty() || replacingShape(*model, model->constraints.at(0), blocks.draft).isEmpty());
        shapes.take(shapes.editor.removeConstraint(shapes.workspace, ex("S")));
        QVERIFY(shapes.ids().empty());
    }

    void changesOnlyTheStatementsThatDiffer()
    {
        Shapes shapes(bookShape);
        const std::string id = shapes.idOf("BookShape: Author");
        QCOMPARE(shapes.conclude(id, "by min 2 and by only Firm"), id);
        QByteArray expected = library + bookShape;
        expected.replace("sh:minCount 1", "sh:minCount 2").replace("sh:class :Person", "sh:class :Firm");
        QCOMPARE(withoutKeptIds(shapes.text()), expected);
        shapes.reshape(id, [&](ConstraintDraft& draft) {
            draft.label.text = "Citation";
            draft.message.text = "Needs two";
            draft.conclusion = shapes.parsed("cites min 2 and cites only Firm");
        });
        expected.replace("\"Author\"", "\"Citation\"").replace("Needs an author", "Needs two");
        QCOMPARE(withoutKeptIds(shapes.text()), expected.replace("sh:path :by", "sh:path :cites"));
        QCOMPARE(shapes.text().count("og:id"), 1);
    }

    void meansWhatItsBlocksSay()
    {
        const std::vector<std::string> pool{"by min 1",
                                            "by max 1",
                                            "by min 2",
                                            "by only Person",
                                            "by some Firm",
                                            "by exactly 1 Person",
                                            "by value ann",
                                            "by only {ann}",
                                            "by only {ann, acme}",
                                            "by only (year min 1)",
                                            "by only (Person or Firm)",
                                            "not (cites min 1)",
                                            "inverse cites max 0",
                                            "year < sold",
                                            "year >= sold",
                                            "year only xsd:integer[<= 2000]",
                                            "year only xsd:integer[> 1995]",
                                            "(title min 2 or cites some Book)",
                                            "Book"};
        std::mt19937 random(3);
        for (int round = 0; round < 60; ++round) {
            std::string text = "by max 5";
            for (unsigned more = 1 + random() % 3; more > 0; --more)
                text += " and " + pool.at(random() % pool.size());
            Shapes shapes(round % 2 == 0 ? ":S sh:targetClass :Book ; sh:not [ sh:class :Map ] ."
                                         : ":S sh:targetClass :Book ; sh:property [ sh:path :by ; sh:minCount 1 ; "
                                           "sh:class :Person ; sh:nodeKind sh:IRI ] .");
            shapes.conclude(*shapes.ids().begin(), text);
            Shapes inCstr("");
            inCstr.take(inCstr.editor.addConstraint(
                inCstr.workspace, {.condition = inCstr.parsed("Book"), .conclusion = inCstr.parsed(text)}));
            QVERIFY2(shapes.failing() == inCstr.failing(), text.c_str() + shapes.text().mid(library.size()));
            QVERIFY(!shapes.text().contains("cstr:Pre"));
        }
    }

    void refusesWhatShaclCannotSay()
    {
        Shapes shapes(bookShape);
        const std::string id = shapes.idOf("BookShape: Author");
        QVERIFY(refusalOf([&] { shapes.conclude(id, "by Self"); }).contains("nothing for “Self”"));
        QVERIFY(refusalOf([&] { shapes.conclude(id, "Map"); }).contains("needs a requirement on a property"));
        QVERIFY(refusalOf([&] {
                    shapes.reshape(id,
                                   [&](ConstraintDraft& draft) { draft.condition = shapes.parsed("Book and Map"); });
                }).contains("can target"));
        QCOMPARE(shapes.text(), library + bookShape);
    }

    void keepsTheIdsOfAllThatAnEditTouches()
    {
        Shapes shapes(bookShape + ":BookShape sh:property :Dated . :MapShape sh:targetClass :Map ; sh:property :Dated, "
                                  "[ sh:path :cites ; sh:node :BookShape ] . :Dated sh:path :year ; sh:minCount 1 .");
        std::set<std::string> ids = shapes.ids();
        QCOMPARE(ids.size(), 5U);
        const std::string author = shapes.idOf("BookShape: Author");
        const std::string dated = shapes.idOf("MapShape: year");
        shapes.conclude(dated, "year exactly 1");
        QCOMPARE(shapes.ids(), ids);
        shapes.reshape(author, [&](ConstraintDraft& draft) { draft.condition = shapes.parsed("Book or Firm"); });
        QVERIFY(shapes.failing().contains("acme"));
        QCOMPARE(shapes.ids(), ids);
        shapes.reshape(author, [](ConstraintDraft& draft) { draft.active = false; });
        QCOMPARE(shapes.model()->switchedOff.at(0).id, author);
        for (const std::string& id : {dated, author}) {
            shapes.take(shapes.editor.removeConstraint(shapes.workspace, id));
            ids.erase(id);
            QCOMPARE(shapes.ids(), ids);
        }
        QVERIFY(!shapes.text().contains("Auteur"));
        const auto read = reviewOrThrow({.sources = shapes.sources()});
        QVERIFY(read->diagnostics.empty());
    }

    void editsAClassThatIsAShapeInItsFileOfShapes()
    {
        Shapes shapes("");
        const QByteArray apart = prefixes() + "\n:Book a sh:NodeShape ;\n    sh:class :Map .\n";
        const std::string path = shapes.scratch.write("shapes.ttl", apart).toStdString();
        shapes.workspace.request.sources.shapeFiles = {path};
        QVERIFY(shapes.blocks(ex("Book")).targets.empty());
        shapes.conclude(ex("Book"), "Map and not Firm");
        QVERIFY(QByteArray::fromStdString(*shapes.sources().unsaved.at(path)).contains("sh:not"));
        shapes.take(shapes.editor.removeConstraint(shapes.workspace, ex("Book")));
        QVERIFY(shapes.ids().empty());
        QCOMPARE(shapes.text(), library);
    }

    void editsAModuleInItsOwnSyntax()
    {
        Shapes shapes("<http://example.org/> a owl:Ontology ; owl:imports <http://example.org/rules> .");
        const std::string module = shapes.scratch.write("rules.rdf", rulesInXml).toStdString();
        shapes.workspace.request.sources.located["http://example.org/rules"] = module;
        const std::set<std::string> ids = shapes.ids();
        shapes.conclude(shapes.idOf("BookShape: title"), "title max 7");
        shapes.edit(shapes.idOf("Forbidden"), [](ConstraintDraft& draft) { draft.condition.iri = ex("Firm"); });
        QCOMPARE(shapes.ids(), ids);
        QCOMPARE(shapes.failing(), "acme");
        QVERIFY(shapes.sources().unsaved.at(module)->find(">7</sh:maxCount>") != std::string::npos);
    }

    void switchesOnAShapeUnderOneThatIsOff()
    {
        Shapes shapes(
            ":S sh:deactivated true ; sh:targetClass :Book ; sh:property [ sh:path ( :by :year ) ; sh:minCount 1 ] .");
        for (const bool on : {true, false, true}) {
            const auto model = shapes.model();
            const Constraint& only = (on ? model->switchedOff : model->constraints).at(0);
            shapes.take(shapes.editor.change(shapes.workspace, switchingShape(*model, only, on)));
            QCOMPARE(shapes.failing(), on ? "bare" : "");
            QCOMPARE(shapes.ids(), std::set{only.id});
        }
    }

    void keepsWaiversThroughEdits_data()
    {
        QTest::addColumn<QByteArray>("constraint");
        const QByteArray needed = "[ owl:onProperty :by ; owl:minCardinality 1 ]";
        const QByteArray sides = " cstr:condition_class :Book ; cstr:conclusion_class " + needed + " .";
        QTest::newRow("blank") << "[] a cstr:Prescriptive_constraint ;" + sides;
        QTest::newRow("named") << ":C a cstr:Prescriptive_constraint ;" + sides;
        QTest::newRow("analogous") << ":Book cstr:prescriptive_constraint_conclusion " + needed + " .";
        QTest::newRow("based")
            << ":Book a cstr:Type_of_subclassOf-based_prescriptive_constraint_condition ; rdfs:subClassOf " + needed +
                   " .";
    }

    void keepsWaiversThroughEdits()
    {
        QFETCH(QByteArray, constraint);
        Shapes bench(constraint);
        const std::string id = *bench.ids().begin();
        const QString waivers =
            bench.scratch.write("waivers.ttl", library.left(library.indexOf(":Book a")) +
                                                   "[] a og:Answer ; og:outcome og:Waived ; og:constraint <" +
                                                   id.c_str() + "> ; og:focus :bare .");
        const auto status = [&] {
            return runCli({"check", bench.scratch.write("saved.ttl", bench.text()), waivers}).status;
        };
        QCOMPARE(bench.edit(id, [](ConstraintDraft& draft) { draft.severity = Severity::Warning; }), id);
        QVERIFY(!bench.text().contains("og:id"));
        QCOMPARE(bench.edit(id, [](ConstraintDraft& draft) { draft.severity = Severity::Error; }), id);
        QCOMPARE(bench.edit(id, [](ConstraintDraft& draft) { draft.conclusion = some("by", "Person"); }), id);
        QCOMPARE(bench.failing(), "bare");
        QCOMPARE(status(), 0);
        for (const Form form : {Form::SubclassAnalogous, Form::IndividualBased, Form::SubclassBased}) {
            QCOMPARE(bench.edit(id, [&](ConstraintDraft& draft) { draft.form = form; }), id);
            QCOMPARE(status(), 0);
        }
        QCOMPARE(bench.edit(id, [](ConstraintDraft& draft) { draft.conclusion = some("by", "Firm"); }), id);
        QCOMPARE(status(), 1);
    }

    void keepsTheNumbersOfEqualConstraints()
    {
        QByteArray three;
        for (const char* label : {"A", "B", "C"})
            three += QByteArray("[] rdfs:label '") + label +
                     "' ; cstr:condition_class :Map ; cstr:conclusion_class owl:Nothing .\n";
        Shapes bench(three);
        const std::array ids{bench.idOf("A"), bench.idOf("B"), bench.idOf("C")};
        bench.edit(ids[0], [](ConstraintDraft& draft) { draft.label.text = "Z"; });
        bench.edit(ids[1], [](ConstraintDraft& draft) { draft.condition.iri = ex("Firm"); });
        QCOMPARE((std::array{bench.idOf("Z"), bench.idOf("B"), bench.idOf("C")}), ids);
    }

    void keepsTheIdOfASavedQuery()
    {
        Shapes bench("[] a og:CompetencyQuestion ; rdfs:label 'Which books?' .");
        const auto model = bench.model();
        SavedQuery saved = model->constraints.at(0).query->saved;
        saved.expression = "Book";
        bench.take(bench.editor.change(bench.workspace, replacingQuery(*model, model->constraints[0], saved)));
        QCOMPARE(bench.model()->constraints.at(0).query->saved.expression, "Book");
        QCOMPARE(bench.ids(), std::set{model->constraints[0].id});
    }

    void givesNewConstraintsAnIri()
    {
        Shapes bench("");
        for (const Form form : {Form::IndividualBased, Form::SubclassAnalogous, Form::SubclassBased}) {
            ConstraintDraft draft{.form = form, .condition = bench.parsed("Book"), .conclusion = some("by", "Firm")};
            const std::string id = bench.take(bench.editor.addConstraint(bench.workspace, draft));
            QVERIFY2(id.starts_with("urn:uuid:"), id.c_str());
            draft.conclusion = some("by", "Person");
            QCOMPARE(bench.take(bench.editor.replaceConstraint(bench.workspace, id, draft)), id);
        }
        QCOMPARE(bench.ids().size(), 3U);
    }

    void keepsDraftsAsJson()
    {
        RandomDrafts random(4);
        for (int round = 0; round < 50; ++round) {
            const ConstraintDraft draft{
                .form = static_cast<Form>(round % 3),
                .conclusion = {.kind = Constructor::Or,
                               .operands = {random.expression(3), {.kind = Constructor::Value, .values = {Node()}}}},
                .label = Node::tagged("“é”\n", "fr"),
                .notes = {{Node::blank("self"), Node::iri(ex("p")),
                           Node::tripleTerm({Node::iri(ex("a")), Node::iri(ex("b")), Node::integer(1)})}},
                .origin = {Mode::Descriptive, {ex("Rule")}, ex("Book")}};
            QVERIFY(draftFromJson(jsonOfDraft(draft)) == draft);
        }
        QVERIFY(!draftFromJson({}));
        QVERIFY(!draftFromJson(jsonOfDraft({.condition = {.kind = Constructor::Some}})));
    }
};

QTEST_GUILESS_MAIN(ShapesAndIdsTest)
#include "shapes_and_ids_test.moc"
