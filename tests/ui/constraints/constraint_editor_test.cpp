#include <QtTest>

#include "engine/authoring/drafts/draft.h"
#include "engine/owl/syntax/manchester/parser.h"
#include "engine/owl/syntax/manchester/writer.h"
#include "engine/rdf/syntax/writer.h"
#include "engine/validation/constraints/entity_finder.h"
#include "tests/support/modeller.h"
#include "tests/support/random_drafts.h"
#include "tests/support/reviews.h"
#include "ui/common/strings.h"
#include "ui/constraints/block_editor.h"

#include <QPlainTextEdit>

using namespace ontogauge;
using namespace ontogauge::testing;
using namespace ontogauge::ui;

namespace {

const QByteArray family = prefixes() + R"(
:Person a owl:Class . :Town a owl:Class . :Pet a owl:Class .
:Child rdfs:subClassOf :Person, [ owl:onProperty :parent ; owl:someValuesFrom :Person ] .
:parent a owl:ObjectProperty ; rdfs:domain :Person . :area a owl:DatatypeProperty ; rdfs:domain :Town .
:age a owl:DatatypeProperty ; rdfs:domain :Person ; rdfs:range xsd:integer .
:ann a :Person ; :age 350 . :bob a :Person ; :parent :ann ; :age 30 . :tom a :Child . :ely a :Town .
)";

const QByteArray rules = prefixes() + R"(
# Agreed in May
:HasParent a cstr:Prescriptive_constraint ;   # not descriptive!
    rdfs:label "Parent" ;
    cstr:condition_class :Person ;
    cstr:conclusion_class [ owl:onProperty :parent ; owl:someValuesFrom :Person ] .

# For the map
[]  rdfs:label 'Area' ;  a cstr:Descriptive_constraint ;
	cstr:condition_class :Town ; cstr:conclusion_class [ owl:onProperty :area ; owl:minCardinality 1 ] .
)";

const QStringList withoutParent{"ann unmet", "tom inferred-only"};
const QStringList byBothRules{"ann unmet", "ely unmet", "tom inferred-only"};

Sources familyAlone(Scratch& scratch)
{
    return {.files = {scratch.write("family.ttl", family).toStdString()}};
}

Sources familyWithRules(Scratch& scratch)
{
    return {.files = toStd({scratch.write("family.ttl", family), scratch.write("rules.ttl", rules)})};
}

} // namespace

class ConstraintEditorTest : public QObject {
    Q_OBJECT

private slots:
    void buildsAConstraintThatTheCommandLineAgreesWith()
    {
        Scratch scratch;
        Modeller me(scratch, familyAlone(scratch));
        Modeller::press(Qt::Key_1, Qt::ControlModifier);
        me.click("offerWriting");
        me.catchUp();
        Modeller::type("pers\n");
        QVERIFY(me.preview().contains("choose a property"));
        QVERIFY(!me.the("applyConstraint").isEnabled());
        me.choose("conclusion.0.kind", "some");
        me.click("conclusion.0.name");
        Modeller::press(Qt::Key_Down);
        const auto* offered = qobject_cast<QAbstractItemView*>(QApplication::activePopupWidget())->model();
        QCOMPARE((QStringList{offered->index(0, 0).data().toString(), offered->index(1, 0).data().toString()}),
                 (QStringList{"age", "parent"}));
        Modeller::type("par\n");
        Modeller::press(Qt::Key_Tab);
        Modeller::press(Qt::Key_Tab);
        Modeller::type("Person\n");
        me.retype("constraintLabel", "Every Person must have a stated parent");
        QCOMPARE(me.text("conclusionText"), "parent some Person");
        QCOMPARE(me.preview(), "3 checked: 1 passing, 1 only implied, 1 failing");
        QCOMPARE(me.text("sentence"), "Every Person has a parent that is a Person. This must be stated.");
        QCOMPARE(me.rows("previewFails") + me.rows("previewImplied") + me.rows("previewPasses"),
                 (QStringList{"ann", "tom", "bob"}));
        me.click("modeDescriptive");
        QCOMPARE(me.preview(), "3 checked: 2 passing, 0 only implied, 1 failing");
        me.click("modePrescriptive");
        photograph(me.window, "draft");

        me.click("applyConstraint");
        QCOMPARE(me.found(), withoutParent);
        QCOMPARE(me.rows("constraintList"), {"Every Person must have a stated parent"});
        Modeller::press(Qt::Key_S, Qt::ControlModifier);
        me.catchUp();
        QCOMPARE(readFile(scratch.path("family.ttl")), family);
        QCOMPARE(foundByCommandLine({scratch.path("family.ttl"), scratch.path("family-constraints.ttl")}),
                 withoutParent);
    }

    void keepsBlocksAndTextInStep()
    {
        Scratch scratch;
        Modeller me(scratch, familyWithRules(scratch));
        me.clickRow("constraintList", "Parent");
        me.retype("conclusionText", "age only xsd:integer[<= 120] or inverse parent min 2");
        QCOMPARE(me.text("conclusion.kind"), "any of");
        QCOMPARE(me.text("conclusion.0.0.limit0"), "120");
        QVERIFY(me.the("conclusion.1.inverse").property("checked").toBool());
        QCOMPARE(me.preview(), "3 checked: 2 passing, 0 only implied, 1 failing");

        me.retype("conclusion.0.0.limit0", "400");
        me.click("conclusion.1.inverse");
        me.retype("conclusion.1.count", "3");
        me.choose("conclusion.1.kind", "at most");
        me.choose("conclusion.kind", "all of");
        QCOMPARE(me.text("conclusionText"), "age only xsd:integer[<= 400] and parent max 3");
        me.click("conclusion.0.remove");
        me.click("conclusion.add");
        me.choose("conclusion.1.kind", "one of");
        me.retype("conclusion.1.value0", "bo\n");
        me.choose("conclusion.0.kind", "not");
        QCOMPARE(me.text("conclusionText"), "not (parent max 3) and {bob}");
    }

    void marksAnErrorInTheTextAndMendsIt()
    {
        Scratch scratch;
        Modeller me(scratch, familyWithRules(scratch));
        me.clickRow("constraintList", "Parent");
        me.retype("conclusionText", "parnet some Town");
        const auto marks = [&] { return me.the<QPlainTextEdit>("conclusionText").extraSelections(); };
        QCOMPARE(marks().at(0).cursor.selectedText(), "parnet");
        QVERIFY(me.text("textError").contains("no property"));
        QVERIFY(!me.the("applyConstraint").isEnabled());
        photograph(me.window, "error");

        me.clickRow("constraintList", "Area");
        me.clickRow("constraintList", "Parent");
        QCOMPARE(marks().at(0).cursor.selectedText(), "parnet");
        me.click("mendText");
        QVERIFY(marks().isEmpty());
        QCOMPARE(me.text("conclusion.0.0.name"), "Town");
        me.retype("conclusionText", "par\nex\n1 Ch\n");
        QCOMPARE(me.text("conclusionText"), "parent exactly 1 Child ");
    }

    void takesAClassDraggedFromTheTree()
    {
        Scratch scratch;
        Modeller me(scratch, familyWithRules(scratch));
        me.clickRow("constraintList", "Parent");
        me.drag("Child", "condition.0.name");
        QCOMPARE(me.text("conditionText"), "Child");
        me.drag("Pet", "conclusion.add");
        QCOMPARE(me.text("conclusionText"), "parent some Person and Pet");

        // A press may become a drag, so only a whole click narrows the list.
        const auto& tree = me.the<QAbstractItemView>("classTree");
        const QModelIndex last = tree.model()->index(tree.model()->rowCount() - 1, 0);
        QTest::mousePress(tree.viewport(), Qt::LeftButton, {}, tree.visualRect(last).center());
        QCOMPARE(me.window.controller().chosenClass(), noTerm);
        QTest::mouseRelease(tree.viewport(), Qt::LeftButton, {}, tree.visualRect(last).center());
        QCOMPARE(me.window.controller().chosenClass(), term(*me.window.controller().review(), "Town"));
    }

    void switchesDuplicatesDeletesAndUndoes()
    {
        Scratch scratch;
        Modeller me(scratch, familyWithRules(scratch));
        const QAbstractItemModelTester tester(me.the<QAbstractItemView>("constraintList").model());
        me.tick("Area");
        QCOMPARE(me.found(), withoutParent);
        QCOMPARE(me.rows("constraintList", 3), (QStringList{"off", "33% of 3"}));

        me.clickRow("constraintList", "Parent");
        Modeller::press(Qt::Key_D, Qt::ControlModifier);
        me.retype("conditionText", "Child");
        me.choose("constraintSeverity", "warning");
        Modeller::press(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(me.found(), withoutParent + QStringList{"tom inferred-only"});
        QCOMPARE(me.rows("constraintList"), (QStringList{"Area", "Parent", "Parent (copy)"}));
        QCOMPARE(me.rows("constraintList", 2).last(), "warning");

        me.clickRow("constraintList", "Parent");
        Modeller::press(Qt::Key_Delete);
        QCOMPARE(me.found(), {"tom inferred-only"});
        for (int step = 0; step < 6; ++step) {
            Modeller::press(Qt::Key_Z, Qt::ControlModifier);
            me.catchUp();
        }
        QCOMPARE(me.found(), byBothRules);
        QCOMPARE(me.rows("constraintList"), (QStringList{"Area", "Parent"}));
        QVERIFY(!me.window.isWindowModified());
    }

    void undoesChangesToADraftFirst()
    {
        Scratch scratch;
        Modeller me(scratch, familyWithRules(scratch));
        me.tick("Area");
        me.catchUp();
        me.clickRow("constraintList", "Parent");
        me.retype("conclusion.0.0.name", "Town");
        me.choose("conclusion.0.kind", "only");
        me.trigger("undo");
        QCOMPARE(me.text("conclusionText"), "parent some Town");
        me.trigger("undo");
        QCOMPARE(me.text("conclusionText"), "parent some Person");
        me.trigger("redo");
        QCOMPARE(me.text("conclusion.0.0.name"), "Town");
        QCOMPARE(me.found(), withoutParent);
        me.trigger("undo");
        me.trigger("undo");
        QCOMPARE(me.found(), byBothRules);
    }

    void convertsAmongTheThreeForms()
    {
        Scratch scratch;
        Modeller me(scratch, familyWithRules(scratch));
        me.clickRow("constraintList", "Parent");
        for (const auto& [form, spelling] :
             {std::pair{"SubclassOf-analogous form", ":Person cstr:prescriptive_constraint_conclusion"},
              {"SubclassOf-based form", "cstr:Type_of_subclassOf-based_prescriptive"},
              {"Individual-based form", "cstr:Prescriptive_constraint"}}) {
            me.choose("constraintForm", form);
            QVERIFY(me.window.findChild<QPlainTextEdit*>("constraintTurtle")
                        ->toPlainText()
                        .simplified()
                        .contains(spelling));
            me.trigger("save");
            QCOMPARE(me.found(), byBothRules);
            QCOMPARE(me.text("constraintForm"), form);
            QVERIFY2(readFile(scratch.path("rules.ttl")).contains(spelling), readFile(scratch.path("rules.ttl")));
            QCOMPARE(foundByCommandLine({scratch.path("family.ttl"), scratch.path("rules.ttl")}), byBothRules);
        }
    }

    void changesOnlyTheLinesOfTheEditedConstraint()
    {
        Scratch scratch;
        Modeller me(scratch, familyWithRules(scratch));
        me.clickRow("constraintList", "Parent");
        me.retype("condition.0.name", "Child");
        me.retype("constraintLabel", "Children");
        // Save takes the draft along, from whichever page.
        Modeller::press(Qt::Key_1, Qt::ControlModifier);
        Modeller::press(Qt::Key_S, Qt::ControlModifier);
        me.catchUp();
        QCOMPARE(readFile(scratch.path("rules.ttl")),
                 QByteArray(rules)
                     .replace("\"Parent\"", "\"Children\"")
                     .replace("condition_class :Person", "condition_class :Child"));
    }

    void staysInStepWithTheInspector()
    {
        Scratch scratch;
        Modeller me(scratch, familyWithRules(scratch));
        Controller& controller = me.window.controller();
        Modeller::press(Qt::Key_1, Qt::ControlModifier);
        QVERIFY(!me.window.findChild<QAction*>("deleteConstraint")->isEnabled());
        controller.inspect(Subject::ofConstraint(*controller.review(), 1));
        Modeller::press(Qt::Key_2, Qt::ControlModifier);
        me.catchUp();
        QCOMPARE(me.text("constraintLabel"), "Parent");

        Subject shown;
        const QObject watcher;
        connect(&controller, &Controller::inspected, &watcher, [&](const Subject& subject) { shown = subject; });
        me.clickRow("constraintList", "Area");
        me.click("modePrescriptive");
        me.click("applyConstraint");
        me.catchUp();
        QCOMPARE(shown.constraint(*controller.review()), 0U);
    }

    void asksBeforeADraftIsLost()
    {
        Scratch scratch;
        Modeller me(scratch, familyAlone(scratch));
        me.trigger("newConstraint");
        me.answers = {"Cancel", "Discard"};
        QVERIFY(!me.window.close());
        QVERIFY(me.window.close());
        QCOMPARE(me.asked, (QStringList{"unappliedQuestion", "unappliedQuestion"}));
    }

    void randomExpressionsSurviveBlocksTextAndTurtle()
    {
        const auto awkward = reviewOf(awkwardOntology);
        const SharedEntityFinder finder = std::make_shared<const EntityFinder>(awkward->result->model);
        BlockEditor blocks(
            finder, BlockEditor::Side::Conclusion, [] { return std::string(); }, [] {});
        // Each field is read as if it had just been typed, so what the blocks show is what is compared.
        const auto throughBlocks = [&](const ClassExpression& expression) {
            blocks.setExpression(expression);
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            for (QLineEdit* field : blocks.findChildren<QLineEdit*>(QRegularExpression("^conclusion")))
                emit field->textEdited(field->text());
            return blocks.expression();
        };
        RandomDrafts random(2);
        for (int round = 0; round < 60; ++round) {
            const ClassExpression first = random.expression(3);
            const std::string text = writeManchester(throughBlocks(first), *finder);
            const ConstraintDraft draft{.form = static_cast<Form>(round % 3),
                                        .condition = ClassExpression::builtIn(OWL::Thing),
                                        .conclusion = parseManchester(text, *finder).expression};
            QVERIFY2(draft.conclusion == first, (writeManchester(first, *finder) + " became " + text).c_str());
            const auto read =
                reviewOf(awkwardOntology + QByteArray::fromStdString(turtleOf(statementsOf(draft), awkward->graph())));
            QVERIFY2(throughBlocks(draftOf(read->model(), read->model().constraints.at(0)).value().conclusion) == first,
                     text.c_str());
        }
    }
};

QTEST_MAIN(ConstraintEditorTest)
#include "constraint_editor_test.moc"
