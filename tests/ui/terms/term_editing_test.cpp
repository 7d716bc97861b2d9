// Editing, adding, moving and refactoring terms in the window.

#include "tests/ui/shell/audit.h"
#include "tests/ui/terms/term_user.h"
#include "ui/common/strings.h"

#include <QClipboard>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray zoo = "<http://example.org/> a owl:Ontology .\n"
                       ":Animal a owl:Class ; rdfs:label \"animal\"@en .\n"
                       ":Pet a owl:Class ; rdfs:label \"pet\"@en .\n"
                       ":Cat a owl:Class ; rdfs:label \"cat\"@en ; rdfs:subClassOf :Animal .\n"
                       ":Lion a owl:Class ; rdfs:subClassOf :Cat .\n"
                       ":eats a owl:ObjectProperty .\n"
                       ":tom a :Cat .\n";

} // namespace

class TermEditingTest : public QObject {
    Q_OBJECT

private slots:
    void changesALabelInItsLine()
    {
        TermUser user;
        user.open(zoo);
        user.choose("Cat");
        QVERIFY(!user.shows("termEditor"));
        user.trigger("editTerm");
        user.click("rdfs:label · en · cat");
        QCOMPARE(faultsOfScreen(user.desk.window).join("|"), "");
        user.enter("<b>cat</b>");
        QCOMPARE(user.label("termTitle"), "<b>cat</b>");
        QVERIFY(!user.shows("rowForm"));
        QCOMPARE(user.saved(), QByteArray(zoo).replace("\"cat\"", "\"<b>cat</b>\""));
        user.trigger("undo");
        QCOMPARE(user.label("termTitle"), "cat");
        user.choose("Pet");
        QCOMPARE(user.label("termTitle"), "pet");
        user.trigger("editTerm");
        QVERIFY(user.shows("inspector"));
    }

    void addsSourcesAxiomsAndFacts()
    {
        TermUser user;
        user.open(zoo);
        user.choose("Cat");
        user.trigger("editTerm");
        user.click("animal", LineCommand::AddSource);
        user.type("rowProperty", "rdfs:comment");
        user.enter("Linnaeus");
        user.click("animal");
        user.enter("eats some anmal");
        QVERIFY(user.label("rowNote").contains("anmal"));
        user.press("mendRow");
        user.press("applyRow");
        QCOMPARE(user.lines().mid(2, 3),
                 QStringList({"Subclass of", "eats some animal", "rdfs:comment · en · Linnaeus"}));
        user.click("eats some animal", LineCommand::Remove);
        user.rest();
        QVERIFY(!user.saved().contains("Linnaeus"));

        emit user.desk.window.controller().editWanted(user.subject("tom"), {});
        user.rest();
        user.click("Facts");
        user.rest();
        QTest::keyClicks(&user.find<QWidget>("rowText"), "ea");
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
        QCOMPARE(user.find<QPlainTextEdit>("rowText").toPlainText(), "eats ");
        user.enter("eats tom");
        QVERIFY(user.states("tom", term(*user.desk.window.controller().review(), "eats"), "tom"));
    }

    void editsInQuickSuccession()
    {
        TermUser user;
        user.open(zoo);
        emit user.desk.window.controller().editWanted(user.subject("eats"), {});
        user.rest();
        for (const char* line : {"Transitive", "Functional", "Transitive", "Symmetric"})
            user.click(line);
        user.rest();
        QCOMPARE(user.desk.edits.undoStack()->count(), 4);
        const QString text = user.saved();
        QVERIFY2(text.contains("FunctionalProperty") && text.contains("SymmetricProperty") &&
                     !text.contains("Transitive"),
                 qPrintable(text));
    }

    void opensOnTheWantedStatement()
    {
        TermUser user;
        user.open(zoo +
                  "[ a owl:Restriction ; owl:onProperty :eats ; owl:someValuesFrom :Cat ] rdfs:subClassOf :Animal .\n");
        Controller& controller = user.desk.window.controller();
        const Graph& graph = controller.review()->graph();
        const TermId restriction = graph.with(OWL::onProperty).front().subject;
        emit controller.editWanted(user.subject("Cat"),
                                   statementsOf(graph, graph.idOf(graph.with(restriction, RDFS::subClassOf).front())));
        user.rest();
        QCOMPARE(user.find<QPlainTextEdit>("rowText").toPlainText(), "eats some cat SubClassOf animal");

        const Node licence = Node::iri("http://purl.org/dc/terms/license");
        emit controller.editWanted(user.subject(""), {{Node::iri("http://example.org/"), licence, {}}});
        user.enter("https://example.org/free");
        QVERIFY2(user.saved().contains("license> <https://example.org/free>"), qPrintable(user.saved()));
    }

    void keepsWhatIsTypedUntilItIsApplied()
    {
        TermUser user;
        user.open(zoo);
        user.choose("Cat");
        user.trigger("editTerm");
        user.click("rdfs:label · en · cat");
        user.type("rowText", "kitten");
        user.choose("Pet");
        user.click("animal");
        QVERIFY(!user.desk.window.close());
        user.desk.window.controller().open({.files = {":/examples/family.ttl"}});
        QCOMPARE(user.label("rowNote"), "Apply or cancel this first.");
        QCOMPARE(user.saved(), QByteArray(zoo).replace("\"cat\"", "\"kitten\""));
        QCOMPARE(user.label("termTitle"), "pet");
    }

    void keepsWhatIsTypedAcrossAKill_data()
    {
        QTest::addColumn<QString>("row");
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        QTest::newRow("annotation") << "rdfs:label · en · cat" << QByteArray("\"cat\"@en") << QByteArray("\"pet\"@en");
        QTest::newRow("axiom") << "animal" << QByteArray("Of :Animal") << QByteArray("Of :Pet");
    }

    void keepsWhatIsTypedAcrossAKill()
    {
        QFETCH(QString, row);
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        TermUser user;
        user.open(zoo);
        user.choose("Cat");
        user.trigger("editTerm");
        user.click(row);
        user.type("rowText", "pet");
        const QDir kept(user.scratch.path("settings/unsaved"));
        QTRY_COMPARE_WITH_TIMEOUT(QDir(kept.path()).entryList({"*.json"}).size(), 1, 60'000);
        // The copy has no lock, like the file of a program that was killed.
        QVERIFY(QFile::copy(kept.filePath(kept.entryList({"*.json"}).front()), kept.filePath("killed.json")));
        user.desk.user.stop();
        Desk next(user.scratch);
        next.answers = {"Restore"};
        next.window.saver().offerRecovery();
        QVERIFY(next.settle() && next.rest());
        QCOMPARE(next.window.findChild<QPlainTextEdit*>("rowText")->toPlainText(), "pet");
        next.trigger("save");
        QCOMPARE(readFile(qt(next.edits.request().sources.files.front())),
                 prefixes() + '\n' + QByteArray(zoo).replace(from, to));
    }

    void pastesNothingFromAnEmptyClipboard()
    {
        TermUser user;
        user.open(zoo);
        user.choose("Cat");
        user.trigger("editTerm");
        user.click("rdfs:label · en · cat");
        QApplication::clipboard()->setMimeData(new QMimeData);
        user.find<QPlainTextEdit>("rowText").paste();
        QCOMPARE(user.find<QPlainTextEdit>("rowText").toPlainText(), "cat");
    }

    void explainsWhatIsBorrowed()
    {
        TermUser user;
        user.scratch.write(
            "up.ttl",
            prefixes() +
                "<http://other.org/up> a owl:Ontology . <http://other.org/up#U> a owl:Class ; rdfs:comment 'theirs' .");
        user.open(zoo + "<http://example.org/> owl:imports <http://other.org/up> .");
        const Review& review = *user.desk.window.controller().review();
        user.desk.window.controller().inspect(
            Subject::ofTerm(review, review.graph().terms().findIri("http://other.org/up#U")));
        user.trigger("editTerm");
        user.click("rdfs:comment · up.ttl · theirs");
        QVERIFY(!user.shows("rowForm"));
        QVERIFY(!user.desk.window.findChild<QAction*>("removeRow")->isEnabled());
        QCOMPARE(user.label("termNote"), "The borrowed file up.ttl states this, so it cannot be changed here.");
    }

    void addsTermsWithIdsFromTheChosenRange()
    {
        TermUser user;
        user.scratch.write("zoo-idranges.owl", "idprefix: \"http://example.org/Z_\", iddigits: 3\n"
                                               "Datatype: a allocatedto: \"Al\" xsd:integer[>= 1, < 10]\nDatatype: b "
                                               "allocatedto: \"Bo\" xsd:integer[>= 10, < 20]\n");
        user.open(":Z_001 a owl:Class ; rdfs:label 'animal' .\n");
        user.choose("Z_001");
        user.trigger("addChild");
        user.type("newTermName", "cat");
        QVERIFY(!user.find<QPushButton>("acceptTermDialog").isEnabled());
        user.find<QComboBox>("newTermRange").setCurrentIndex(1);
        QCOMPARE(faultsOfScreen(user.find<QDialog>("newTermDialog")).join("|"), "");
        // The next term is asked for before the check has seen this one.
        connect(
            &user.find<QDialog>("newTermDialog"), &QDialog::accepted, this, [&] { user.desk.trigger("addSibling"); },
            Qt::QueuedConnection);
        user.press("acceptTermDialog");
        QCOMPARE(user.label("termDialogHeading"), "Under animal");
        user.type("newTermName", "dog");
        user.type("newTermLanguage", "en-GB");
        user.press("acceptTermDialog");
        QVERIFY(user.states("Z_010", RDFS::subClassOf, "Z_001"));
        QVERIFY(user.states("Z_011", RDFS::subClassOf, "Z_001"));
        QCOMPARE(user.label("termTitle"), "dog");
        QCOMPARE(user.find<TermTree>("classTree").currentIndex().data().toString(), "dog");
        QCOMPARE(user.lines().value(1), "rdfs:label · en-GB · dog");
    }

    void movesByDraggingAndByCommand()
    {
        TermUser user;
        user.open(zoo);
        user.drag("Cat", "Pet");
        QCOMPARE(user.saved(), QByteArray(zoo).replace("subClassOf :Animal", "subClassOf :Pet"));
        user.drag("Cat", "Animal", Qt::ControlModifier);
        QVERIFY(user.states("Cat", RDFS::subClassOf, "Pet") && user.states("Cat", RDFS::subClassOf, "Animal"));
        user.drag("Lion", "");
        QVERIFY(!user.states("Lion", RDFS::subClassOf, "Cat"));

        user.choose("Pet");
        user.trigger("moveTerm");
        user.type("otherTerm", "cat");
        QCOMPARE(user.label("termDialogNote"), "pet cannot go under cat, which is at or below it.");
        user.type("otherTerm", "animal");
        user.press("acceptTermDialog");
        user.press("applyChange");
        QVERIFY(user.states("Pet", RDFS::subClassOf, "Animal"));
    }

    void refactorsInOneStepAfterTheDiff_data()
    {
        QTest::addColumn<QByteArray>("field");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("expected");
        QTest::newRow("renameTerm") << QByteArray("renamedIri") << "http://example.org/Felid"
                                    << ":tom a :Felid";
        QTest::newRow("deprecateTerm") << QByteArray("otherTerm") << "pet"
                                       << "isReplacedBy> :Pet";
        QTest::newRow("mergeTerm") << QByteArray("otherTerm") << "pet"
                                   << ":tom a :Pet";
        QTest::newRow("deleteTerm") << QByteArray() << ""
                                    << ":tom a :Animal";
    }

    void refactorsInOneStepAfterTheDiff()
    {
        QFETCH(const QByteArray, field);
        QFETCH(const QString, typed);
        QFETCH(const QString, expected);
        TermUser user;
        user.open(zoo);
        QContextMenuEvent click(QContextMenuEvent::Mouse, user.placeInTree("Cat"), {});
        QCoreApplication::sendEvent(user.find<TermTree>("classTree").viewport(), &click);
        auto& menu = user.find<QMenu>("termMenu");
        menu.setActiveAction(user.desk.window.findChild<QAction*>(QTest::currentDataTag()));
        QTest::keyClick(&menu, Qt::Key_Return);
        user.rest();
        QCOMPARE(user.find<QListWidget>("termUses").item(0)->text(), "Lion SubClassOf cat  ·  zoo.ttl:6");
        QCOMPARE(faultsOfScreen(user.find<QDialog>("refactoringDialog")).join("|"), "");
        if (!field.isEmpty())
            user.type(field, typed);
        user.press("acceptTermDialog");
        QVERIFY(user.find<QPlainTextEdit>("diffView").toPlainText().contains(expected));
        QCOMPARE(user.desk.edits.undoStack()->count(), 0);
        user.press("applyChange");
        QVERIFY(user.saved().contains(expected));
        user.trigger("undo");
        QCOMPARE(user.saved(), zoo);
    }

    void startsAnOntology()
    {
        TermUser user;
        user.press("startNew");
        user.type("ontologyTitle", "Big cats");
        user.type("ontologyFile", user.scratch.write("taken.ttl", "# Mine\n"));
        QVERIFY(!user.find<QPushButton>("acceptTermDialog").isEnabled());
        user.type("ontologyFile", user.path = user.scratch.path("cats.ttl"));
        QCOMPARE(faultsOfScreen(user.find<QDialog>("newOntologyDialog")).join("|"), "");
        user.press("acceptTermDialog");
        user.type("newTermName", "snow leopard");
        user.press("acceptTermDialog");
        const QString text = user.saved();
        QVERIFY2(text.contains("\"Big cats\"@en") && text.contains(":SnowLeopard a owl:Class") &&
                     text.contains("\"snow leopard\"@en"),
                 qPrintable(text));
        QCOMPARE(user.desk.model().own->judged().size(), 1U);
    }
};

QTEST_MAIN(TermEditingTest)
#include "term_editing_test.moc"
