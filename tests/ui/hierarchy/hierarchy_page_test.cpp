#include <QtTest>

#include "tests/support/reviews.h"
#include "tests/ui/hierarchy/diagram_user.h"
#include "ui/common/class_drag.h"

#include <QAccessible>
#include <QComboBox>
#include <QLineEdit>
#include <QListView>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QTreeWidget>
#include <QUndoStack>

using namespace ontogauge;
using namespace ontogauge::testing;
using namespace ontogauge::ui;

namespace {

QByteArray patternCase(const QString& name = "01-subclass")
{
    return readFile(projectPath("tests/cases/pattern-" + name + ".ttl"));
}

constexpr Qt::KeyboardModifiers controlShift = Qt::ControlModifier | Qt::ShiftModifier;

} // namespace

class HierarchyPageTest : public QObject {
    Q_OBJECT

private slots:
    void repairsTheSubclassCaseByMouseAndUndoesIt()
    {
        DiagramUser user(patternCase());
        photograph(user.desk.window, "before");
        QCOMPARE(user.desk.violations(), 2U);
        QCOMPARE(user.text("linkShare"), "75%");
        QCOMPARE(user.frameOf("Pet").caption, "Partition");
        QVERIFY(user.box("Fish").breaks && user.box("Wolf").breaks && !user.box("Cat").breaks);
        const QString pairs = user.text("pairShare");

        user.drag(user.at("Fish"), user.captionOf("Cat"));
        QCOMPARE(user.desk.asked, QStringList());
        QCOMPARE(user.frameOf("Fish").content->members.size(), 3U);
        user.click(user.at("Wolf"));
        QVERIFY(!user.part<QAction>("makePartition").isEnabled());
        user.press("markLone");
        photograph(user.desk.window, "after");
        QCOMPARE(user.desk.violations(), 0U);
        QCOMPARE(user.review().result->completeness.headline(), Share(1));
        QCOMPARE(user.text("linkShare"), "100%");
        QVERIFY(user.text("pairShare") != pairs);

        user.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.desk.violations(), 1U);
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.text("linkShare"), "75%");
        QCOMPARE(user.text("pairShare"), pairs);
        QVERIFY(user.box("Fish").breaks && user.desk.edits.unsavedFiles().empty());
    }

    void repairsByKeyboardAndSaves()
    {
        DiagramUser user(patternCase());
        user.view.setFocus();
        user.key(Qt::Key_F8);
        QCOMPARE(user.current(), "Fish");
        QVERIFY(user.view.accessibleDescription().startsWith("Fish: Breaks the pattern."));
        user.key(Qt::Key_Down, Qt::ShiftModifier);
        user.key(Qt::Key_Down, Qt::ShiftModifier);
        user.key(Qt::Key_P, controlShift);
        QCOMPARE(user.frameOf("Fish").caption, "Partition");
        for (const Qt::Key key : {Qt::Key_Left, Qt::Key_Down, Qt::Key_Right})
            user.key(key);
        QCOMPARE(user.current(), "Wolf");
        user.key(Qt::Key_R, controlShift);
        QCOMPARE(user.frameOf("Wolf").caption, "Role or phase");
        user.key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(readFile(user.path).contains("owl:disjointUnionOf ( :Fish :Cat :Dog )"));
        QVERIFY(review({.sources = {.files = {user.path.toStdString()}, .patterns = {"subclass"}}}).review->conforms());
    }

    void acceptsProposedSetsAsOneStep()
    {
        DiagramUser user(prefixes() +
                         "\n:A rdfs:subClassOf :P . :B rdfs:subClassOf :P . :C rdfs:subClassOf :P . :D "
                         "rdfs:subClassOf :P . :X rdfs:subClassOf :A . :Y rdfs:subClassOf :A . :x a :A, :D .\n");
        user.press("proposeExclusionSets");
        auto& list = user.part<QTreeWidget>("exclusionList");
        QTreeWidgetItem& first = *list.topLevelItem(0);
        QCOMPARE((QStringList{first.text(0), first.text(2), list.topLevelItem(1)->text(0)}),
                 (QStringList{"P", "7", "A"}));
        QVERIFY(!user.part<QPushButton>("acceptExclusionSets").isEnabled());
        user.part<QAbstractButton>("allExclusionSets").click();
        first.setExpanded(true);
        QCOMPARE(first.child(3)->text(1), "Left out: it shares x with A");
        list.setCurrentItem(first.child(2));
        QTest::keyClick(&list, Qt::Key_Space);
        QCOMPARE(first.checkState(0), Qt::PartiallyChecked);
        user.press("acceptExclusionSets");
        QVERIFY(user.part<QPlainTextEdit>("diffView").toPlainText().contains("owl:disjointWith :B"));
        QCOMPARE(user.desk.edits.undoStack()->count(), 0);
        user.press("applyChange");
        QCOMPARE(user.desk.edits.undoStack()->count(), 1);
        QVERIFY(!user.box("B").breaks && !user.box("X").breaks && user.box("C").breaks);
        QCOMPARE(list.topLevelItemCount(), 1);
    }

    void asksBeforeCausingAClash()
    {
        DiagramUser user(patternCase() + ":nemo a :Fish, :Cat . :tom a :Cat . :Catfish rdfs:subClassOf :Cat, :Fish .");
        for (const bool anyway : {false, true}) {
            user.click(user.captionOf("Cat"));
            user.click(user.at("Fish"), Qt::ControlModifier);
            user.press("makeExclusive");
            photograph(user.desk.window, "question");
            QVERIFY(user.part<QWidget>("repairQuestion").isVisible());
            QCOMPARE(user.text("repairVictims"),
                     "1 individual would be in a clash: nemo.\n1 class could have no instance: Catfish.");
            QCOMPARE(user.desk.edits.undoStack()->count(), 0);
            user.press(anyway ? "repairAnyway" : "leaveRepair");
            QVERIFY(!user.part<QWidget>("repairQuestion").isVisible());
            QCOMPARE(user.review().clashes.size(), anyway ? 2U : 0U);
        }
        QVERIFY(user.box("Catfish").unsatisfiable);
    }

    void dropsTheQuestionWhenTheFilesChange()
    {
        DiagramUser user(patternCase() + ":nemo a :Fish, :Cat .");
        user.drag(user.at("Fish"), user.captionOf("Cat"));
        QVERIFY(user.part<QWidget>("repairQuestion").isVisible());
        user.desk.window.controller().reload();
        QVERIFY(!user.part<QWidget>("repairQuestion").isVisible());
    }

    void takesAClassFromTheTreeIntoAPartition()
    {
        DiagramUser user(patternCase() + ":Farm a owl:Class .");
        user.drag(user.at("Animal"), user.captionOf("Cat"));
        QCOMPARE(user.desk.edits.undoStack()->count(), 0);
        QMimeData dragged;
        dragged.setData(classMimeType, "http://example.org/Farm");
        QDragEnterEvent enter(user.captionOf("Pet"), Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QDropEvent drop(user.captionOf("Pet"), Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QApplication::sendEvent(user.view.viewport(), &enter);
        QApplication::sendEvent(user.view.viewport(), &drop);
        user.wait();
        QCOMPARE(user.box("Farm").frame, user.box("Pet").frame);
        QVERIFY(user.review().clashes.empty());
    }

    void addsASubclass()
    {
        DiagramUser user(patternCase());
        user.desk.user.stop();
        user.click(user.at("Wolf"));
        user.press("addSubclass");
        auto& name = user.part<QLineEdit>("newTermName");
        QTest::keyClicks(&name, "<b>grey</b> wolf");
        photograph(*name.window(), "dialog");
        QTest::keyClick(&name, Qt::Key_Return);
        user.wait();
        QCOMPARE(user.box("<b>grey</b> wolf").parent, user.box("Wolf").node);
        user.desk.trigger("undo");
        user.wait();
        QVERIFY(user.find("<b>grey</b> wolf") == nullptr);
    }

    void followsTheChosenClass()
    {
        DiagramUser user(patternCase());
        Controller& controller = user.desk.window.controller();
        const QSignalSpy inspected(&controller, &Controller::inspected);
        user.click(user.view.placeOf(user.box("Pet").toggle).center());
        QVERIFY(user.find("Cat") == nullptr && user.box("Pet").faultBelow);
        user.click(user.at("Pet"));
        QVERIFY(!inspected.isEmpty());
        QTest::mouseDClick(user.view.viewport(), Qt::LeftButton, {}, user.at("Pet"));
        QCOMPARE(controller.chosenClass(), term(user.review(), "Pet"));
        QCOMPARE(user.text("linkShare"), "80%");
        QVERIFY(user.find("Siamese") != nullptr && user.find("Wolf") == nullptr);
        user.key(Qt::Key_Backspace);
        QCOMPARE(user.text("diagramHeading"), "Animal");
        controller.chooseClass(Subject::ofTerm(user.review(), term(user.review(), "Wild")));
        QCOMPARE(user.view.drawing().boxes.size(), 2U);
    }

    void listsTheClassesThatAreNotExclusive()
    {
        DiagramUser user(patternCase());
        user.click(user.at("Fish"));
        user.press("findOverlaps");
        photograph(user.desk.window, "list");
        QCOMPARE(user.text("overlapHeading"), "4 classes are not exclusive with Fish");
        auto& list = user.part<QListView>("overlaps");
        const QModelIndex first = list.model()->index(0, 0);
        QCOMPARE(first.data().toString(), "Cat");
        QTRY_VERIFY(!list.visualRect(first).isEmpty());
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualRect(first).center());
        user.press("excludeFound");
        QCOMPARE(user.text("overlapHeading"), "2 classes are not exclusive with Fish");
    }

    void offersThePatternAndFollowsItsStrictForm()
    {
        DiagramUser user(patternCase(), {});
        user.press("checkPattern");
        QCOMPARE(user.desk.violations(), 2U);
        QVERIFY(!user.part<QAction>("checkPattern").isVisible());
        user.desk.edits.setPattern("subclass-partition", true, {});
        user.wait();
        QCOMPARE(user.text("linkShare"), "25%");
        QVERIFY(user.box("Cat").breaks);
    }

    void drawsAndRepairsATransitiveRelation()
    {
        DiagramUser user(patternCase("05-transitive"), {});
        QVERIFY(user.part<QLabel>("emptyDiagram").isVisible());
        QTest::keyClick(&user.part<QComboBox>("diagramRelation"), Qt::Key_End);
        user.wait();
        photograph(user.desk.window, "part");
        QCOMPARE(user.text("diagramHeading"), "car");
        QVERIFY(user.box("sticker").breaks && !user.box("piston").breaks);
        user.drag(user.at("sticker"), user.captionOf("body"));
        QCOMPARE(user.desk.violations(), 0U);
        QCOMPARE(user.text("linkShare"), "100%");
        user.press("reverseRelation");
        QCOMPARE(user.box("car").parent, user.box("engine").node);
    }

    void drawsInferredSubclassesAndTheRelationsOfAClass()
    {
        DiagramUser user(readFile(projectPath("resources/examples/bicycles.ttl")), {});
        const auto show = [&](const char* links, const char* name) {
            user.part<QComboBox>("diagramRelation").setCurrentText(links);
            const TermId named =
                user.review().graph().terms().findIri(std::string("https://example.org/bicycles#") + name);
            user.desk.window.controller().chooseClass(Subject::ofTerm(user.review(), named));
            user.wait();
        };
        show("Subclasses", "AssistedCycle");
        QCOMPARE(user.view.drawing().boxes.size(), 1U);
        show("With inferred", "AssistedCycle");
        QCOMPARE(user.frameOf("pedelec").caption, "Inferred");
        show("Relations of a class", "Wheel");
        QCOMPARE(user.frameOf("part").caption, "Superclasses");
        QCOMPARE(user.frameOf("truing").caption, "← is done to some");
        user.click(user.at("truing"));
        QVERIFY(!user.part<QAction>("markLone").isEnabled());
    }

    void opensWithinItsWidthAndWithNoGapsInAFrame()
    {
        const DiagramUser user(readFile(projectPath("resources/examples/bicycles.ttl")), {});
        const DiagramLayout& drawing = user.view.drawing();
        QVERIFY(drawing.frames.size() > 2 && drawing.size.width() <= user.view.viewport()->width());
        for (const DiagramFrame& frame : drawing.frames)
            QVERIFY(frame.rect.height() < static_cast<double>(frame.content->members.size() + 2) * 3.7 * drawing.unit);
    }

    void drawsAnUpwardRelationFromItsTopAndChecksIt()
    {
        DiagramUser user(prefixes() + ":in a owl:TransitiveProperty . :hall :in :house . :attic :in :house .", {});
        QTest::keyClick(&user.part<QComboBox>("diagramRelation"), Qt::Key_End);
        user.wait();
        QCOMPARE(user.text("diagramHeading"), "house");
        user.press("checkPattern");
        QCOMPARE(user.desk.model().title(user.desk.model().constraints.at(0)),
                 "Every asserted in link is also known as inInPartition");
        QCOMPARE(user.desk.violations(), 2U);
        user.click(user.captionOf("hall"));
        user.press("makePartition");
        QCOMPARE(user.desk.violations(), 0U);
    }

    void keepsFiveHundredSubclassesReadable()
    {
        QByteArray turtle = prefixes();
        for (int i = 0; i < 500; ++i)
            turtle += ":Beetle" + QByteArray::number(i) + " rdfs:subClassOf :Insect .\n";
        DiagramUser user(turtle + ":Larva rdfs:subClassOf :Beetle7 .");
        user.click(user.view.placeOf(user.box("Beetle7").toggle).center());
        const std::vector<DiagramBox> boxes = user.view.drawing().boxes;
        QCOMPARE(boxes.size(), 502U);
        for (const DiagramBox& a : boxes)
            QCOMPARE(std::ranges::count_if(boxes, [&](const DiagramBox& b) { return a.rect.intersects(b.rect); }), 1);
        QCOMPARE(user.view.zoom(), 1.0);
        QVERIFY(user.frameOf("Beetle0").rect.right() < user.view.viewport()->width());
        QCOMPARE(user.box("Beetle0").rect.top(), user.box("Beetle2").rect.top());

        user.key(Qt::Key_F3);
        QTest::keyClicks(QApplication::focusWidget(), "le437");
        user.key(Qt::Key_Return);
        photograph(user.desk.window, "found");
        QCOMPARE(user.current(), "Beetle437");
        QVERIFY(user.view.viewport()->rect().contains(user.at("Beetle437")));
        user.view.setFocus();
        user.key(Qt::Key_A, Qt::ControlModifier);
        user.press("makeExclusive");
        QCOMPARE(user.frameOf("Beetle0").caption, "Exclusive · 500");
        user.press("zoomToFit");
        QCOMPARE(user.view.verticalScrollBar()->maximum(), 0);
        user.press("actualSize");
        user.press("zoomIn");
        QCOMPARE(user.view.zoom(), 1.25);
    }

    void exportsSvgAndPng()
    {
        DiagramUser user(patternCase() + R"(:Fish rdfs:label "<fish> & \u0001chips" .)");
        user.desk.answers = {user.scratch.path("d.svg"), user.scratch.path("d.png")};
        user.desk.trigger("exportDiagramSvg");
        QTRY_VERIFY(QFile::exists(user.scratch.path("d.svg")));
        QXmlStreamReader svg(readFile(user.scratch.path("d.svg")));
        QStringList texts;
        while (!svg.atEnd())
            if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text")
                texts << svg.readElementText().simplified();
        QVERIFY(!svg.hasError());
        for (const char* expected : {"Animal", "Partition", "Not exclusive", "<fish> & chips"})
            QVERIFY2(texts.contains(expected), expected);

        user.desk.trigger("exportDiagramPng");
        QTRY_VERIFY(QFile::exists(user.scratch.path("d.png")));
        const QImage png(user.scratch.path("d.png"));
        QCOMPARE(png.size(), user.view.drawing().size.toSize() * 2);
        const auto inside = [&](const char* name) {
            return png.pixelColor(((user.frameOf(name).rect.topRight() + QPointF(-6, 6)) * 2).toPoint());
        };
        QVERIFY(inside("Wolf").red() > inside("Wolf").blue() && inside("Pet").red() < inside("Pet").blue());
    }

    void hasMenuEntriesAndNamesAndRestsWhenHidden()
    {
        DiagramUser user(patternCase());
        const auto& page = user.part<QWidget>("hierarchyPage");
        const auto actions = page.findChildren<QAction*>(QRegularExpression("."), Qt::FindDirectChildrenOnly);
        QVERIFY(actions.size() > 15);
        for (const QAction* action : actions)
            QVERIFY2(std::ranges::any_of(action->associatedObjects(),
                                         [](const QObject* holder) { return holder->inherits("QMenu"); }),
                     qPrintable(action->objectName()));
        for (QWidget* widget : page.findChildren<QWidget*>())
            if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr)
                QVERIFY2(!QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty(),
                         widget->metaObject()->className());
        user.click(user.at("Wolf"));
        user.key(Qt::Key_1, Qt::ControlModifier);
        QVERIFY(std::ranges::none_of(actions, &QAction::isEnabled));
    }
};

QTEST_MAIN(HierarchyPageTest)
#include "hierarchy_page_test.moc"
