#include "tests/ui/query/query_user.h"
#include "tests/ui/shell/audit.h"
#include "ui/common/theme.h"

using namespace ontogauge;
using namespace ontogauge::testing;

#define VERIFY_HAS(text, part) QVERIFY2((text).contains(part), qPrintable(text))

namespace {

constexpr const char* pets = R"(
    :Dog rdfs:subClassOf :Pet . :X_01 rdfs:subClassOf :Dog ; rdfs:label 'guide dog' . :Pet a owl:Class .
    :Cat rdfs:subClassOf :Pet ; owl:disjointWith :Dog .
    :Bo a :X_01 ; rdfs:label '<b>Bo</b>' ; :age 1 . :Rex a :Dog ; :age 7 . :Zed a :Pet ; :note '=1+1' .
)";
constexpr const char* allPets = "SELECT ?x { ?x a :Pet } ORDER BY ?x";
constexpr const char* endless =
    "SELECT ?a { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?n ?o . ?p ?q ?r . ?s ?t ?u ."
    " ?v ?w ?x . ?y ?z ?zz }";
constexpr int inferredView = 2;

QColor colourAt(const QPlainTextEdit& editor, int position)
{
    const QTextBlock block = editor.document()->findBlock(position);
    for (const QTextLayout::FormatRange& range : block.layout()->formats())
        if (const int at = position - block.position() - range.start; at >= 0 && at < range.length)
            return range.format.foreground().color();
    return {};
}

} // namespace

class QueryPageTest : public QObject {
    Q_OBJECT

private slots:
    void runsEachFormAndMarksWhatIsOnlyInferred()
    {
        QueryUser user(pets);
        user.run(allPets);
        QCOMPARE(user.rows(), "Zed");
        QCOMPARE(user.text("inferredCount"), "");
        user.choose("queryView", inferredView);
        QCOMPARE(user.rows(), "<b>Bo</b>*, Rex*, Zed");
        QCOMPARE(user.text("inferredCount"), "2 only inferred");
        VERIFY_HAS(user.text("resultSummary"), "3 rows");
        VERIFY_HAS(user.table().model()->index(0, 0).data(Qt::ToolTipRole).toString(), "&lt;b&gt;Bo");
        QCOMPARE(faultsOfScreen(user.desk.window), QStringList());
        user.run("ASK { :Rex a :Pet }");
        QCOMPARE(user.rows(), "Yes*");
        user.run("CONSTRUCT { ?x :is 'old'@en } { ?x :age 7 }");
        QCOMPARE(user.rows(), "Rex http://example.org/is old (en)");
        user.run("DESCRIBE :Rex");
        VERIFY_HAS(user.rows(), "Rex rdf:type Pet*");
        user.run("SELECT ?x { ?x a :Dgo }");
        VERIFY_HAS(user.text("noRows"), "The files do not use :Dgo.");
    }

    void inspectsExplainsCopiesAndExports()
    {
        QueryUser user(pets);
        user.choose("queryView", inferredView);
        user.run("SELECT ?x ?note { ?x a :Pet OPTIONAL { ?x :note ?note } } ORDER BY ?x");
        user.click(user.table(), 1);
        QVERIFY(user.shownIn("inspector").startsWith("Rex|"));
        user.trigger("explainRow");
        for (const char* line :
             {"Why this row?", "Rex · rdf:type: Pet · inferred", "Every Dog is a Pet. · kennel.ttl:2"})
            VERIFY_HAS(user.shownIn("inspector"), line);

        user.table().selectAll();
        user.trigger("copyCells");
        QCOMPARE(QGuiApplication::clipboard()->text(), "<b>Bo</b>\t\nRex\t\nZed\t'=1+1");
        user.click(user.table(), 0);
        user.trigger("copyTerms");
        QCOMPARE(QGuiApplication::clipboard()->text(), "<http://example.org/Bo>");

        QVERIFY(!user.part<QAction>("exportResults-turtle").isVisible());
        user.desk.answers << user.scratch.path("pets.srj");
        user.desk.user.start();
        user.trigger("exportResults-json");
        QTRY_VERIFY(QFile::exists(user.scratch.path("pets.srj")));
        const QJsonDocument json = QJsonDocument::fromJson(readFile(user.scratch.path("pets.srj")));
        QCOMPARE(json["results"]["bindings"][2]["note"]["value"].toString(), "=1+1");
    }

    void answersAClassExpression()
    {
        QueryUser user(pets);
        user.choose("queryLanguage", 1);
        user.run("Pet");
        QCOMPARE(user.rows().remove('*'), "Cat, Dog, guide dog");
        user.trigger("directAnswers");
        QCOMPARE(user.rows(), "Cat, Dog");
        user.press("directOnly");
        user.choose("queryRelation", 4);
        user.run("'guide dog'");
        QCOMPARE(user.rows(), "Dog, guide dog, Pet");
        QCOMPARE(faultsOfScreen(user.desk.window), QStringList());
        user.choose("queryRelation", 3);
        user.run("Pet and age some xsd:integer[> 5]");
        QCOMPARE(user.rows(), "Rex*");
        user.trigger("explainRow");
        VERIFY_HAS(user.shownIn("inspector"), "Rex is");
        user.run("Pet and Dgo");
        VERIFY_HAS(user.text("queryError"), "Dgo");
        QCOMPARE(user.rows(), "");
    }

    void highlightsCompletesAndShowsErrorsInPlace()
    {
        QueryUser user(pets);
        QTest::keyClicks(&user.editor(), "SELECT ?x { ?x a guide d");
        QVERIFY(QApplication::activePopupWidget() != nullptr);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
        QCOMPARE(user.editor().toPlainText(), "SELECT ?x { ?x a :X_01 ");
        QTextCursor onId = user.editor().textCursor();
        onId.setPosition(19);
        const QPoint point = user.editor().cursorRect(onId).center();
        QHelpEvent hover(QEvent::ToolTip, point, user.editor().mapToGlobal(point));
        QApplication::sendEvent(user.editor().viewport(), &hover);
        VERIFY_HAS(QToolTip::text(), "guide dog");

        const QString text = "SELECT ?x {\n  ?x :note '''é😀\n''' ; :age ?n OOPS }";
        user.run(text);
        QVERIFY(user.text("queryError").startsWith("Line 3: "));
        QCOMPARE(user.editor().extraSelections().value(0).cursor.selectedText(), "OOPS");
        QCOMPARE(user.editor().textCursor().position(), text.indexOf("OOPS"));
        for (const char* theme : {"dark", "light"}) {
            user.trigger(theme);
            QCOMPARE(colourAt(user.editor(), 0), colours().accent);
            QCOMPARE(colourAt(user.editor(), static_cast<int>(text.lastIndexOf("'''"))), colours().warning);
            QCOMPARE(colourAt(user.editor(), static_cast<int>(text.indexOf("?n"))), colours().variable);
        }
        user.run("SELECT ?x { ?x :age ?n FILTER (:twice(?n) > 1) }");
        QCOMPARE(user.text("resultSummary"), "The query failed");
        QCOMPARE(user.editor().extraSelections().value(0).cursor.selectedText(), ":twice");
    }

    void neverShowsAPartAsTheWhole()
    {
        QueryUser user(pets);
        for (const char* way : {"stopQuery", "cancel"}) {
            user.start(endless);
            QTRY_VERIFY(user.table().model()->rowCount() > 0);
            user.desk.trigger(way);
            QVERIFY(user.text("resultSummary").startsWith("Incomplete: "));
            VERIFY_HAS(user.text("resultNotice"), "not the whole answer");
            QVERIFY(!user.desk.window.controller().jobs().isBusy());
            QCOMPARE(user.desk.window.controller().state(), Controller::State::Current);
        }
        user.run(endless);
        QCOMPARE(user.table().model()->rowCount(), 2'000'000);
        QVERIFY(user.text("resultSummary").startsWith("Incomplete: "));
        VERIFY_HAS(user.text("resultNotice"), "ontogauge-cli query");
        user.table().scrollToBottom();
        QCOMPARE(faultsOfScreen(user.desk.window), QStringList());
    }

    void marksResultsThatAreOutOfDate()
    {
        QueryUser user(pets);
        user.run(allPets);
        user.scratch.write("kennel.ttl", prefixes() + pets + ":Abe a :Pet .");
        user.trigger("reload");
        QCOMPARE(user.rows(), "Zed");
        VERIFY_HAS(user.text("resultSummary"), "out of date");
        user.press("runAgain");
        QCOMPARE(user.rows(), "Abe, Zed");
        QCOMPARE(user.text("resultNotice"), "");
    }

    void savesEditsAndDeletesAQuestion()
    {
        QueryUser user(pets);
        user.choose("queryView", inferredView);
        user.editor().setPlainText(allPets);
        user.trigger("saveAsQuestion");
        QCOMPARE(user.shownIn("expectedTerms"), "<b>Bo</b>|\nRex|\nZed|\n");
        QCOMPARE(faultsOfScreen(user.part<QDialog>("saveQueryDialog")), QStringList());
        user.choose("expectation", 3);
        user.store("Which \"pets\" are there?");
        QCOMPARE(user.saved(), "Which \"pets\" are there?: passes");
        QCOMPARE(user.list().currentIndex().row(), 1);

        user.run("SELECT ?x { ?x a :Dog }");
        QCOMPARE(user.desk.violations(), 0U);
        user.click(user.list(), 0);
        user.click(user.list(), 1);
        QCOMPARE(user.editor().toPlainText(), "SELECT ?x { ?x a :Dog }");
        user.trigger("applyQuery");
        QCOMPARE(user.saved(), "Which \"pets\" are there?: fails");
        VERIFY_HAS(user.text("savedState"), "Zed");
        user.trigger("editSavedQuery");
        user.part<QListWidget>("expectedTerms").findItems("Zed", Qt::MatchExactly).at(0)->setCheckState(Qt::Unchecked);
        user.store("Which dogs?");
        QCOMPARE(user.saved(), "Which dogs?: passes");

        user.trigger("deleteSavedQuery");
        QCOMPARE(user.saved(), "");
        user.trigger("undo");
        user.click(user.list(), 1);
        user.trigger("undo");
        user.trigger("undo");
        QCOMPARE(user.saved(), "Which \"pets\" are there?: passes");
        QCOMPARE(user.editor().toPlainText(), allPets);
        user.trigger("save");
        VERIFY_HAS(QString(readFile(user.scratch.path("kennel-constraints.ttl"))), "og:returnsExactly");
        QCOMPARE(readFile(user.path), prefixes() + pets);
    }

    void keepsAQuestionOpenUntilItHasAQuery()
    {
        QueryUser user(pets);
        user.trigger("addQuestion");
        QVERIFY(!user.part<QPushButton>("storeQuery").isEnabled());
        user.store("Which cats are there?");
        QCOMPARE(user.saved(), "Which cats are there?: open");
        user.choose("queryLanguage", 1);
        user.editor().setPlainText("Cat");
        user.trigger("save");
        QCOMPARE(user.saved(), "Which cats are there?: fails");
        VERIFY_HAS(QString(readFile(user.scratch.path("kennel-constraints.ttl"))), "og:expression");
    }

    void showsChecksOnTheOtherPages()
    {
        QueryUser user(pets);
        user.run("SELECT ?x ?age { ?x :age ?age FILTER (?age > 5) }");
        user.trigger("saveAsCheck");
        user.part<QLineEdit>("queryMessage").setText("{?x} is {?age}");
        user.store("No pet is old");
        QCOMPARE(user.saved(), "No pet is old: 1 found");

        user.turnTo(0);
        VERIFY_HAS(user.shownIn("violations"), "Rex|forbidden|is 7");
        user.click(user.part<QTableView>("violations"), 1);
        VERIFY_HAS(user.shownIn("inspector"), "age: 7");
        VERIFY_HAS(user.shownIn("inspector"), "Open it on the Query page");
        QVERIFY(user.part<QAction>("waive").isEnabled() && !user.part<QPushButton>("quickFix").isVisible());

        user.turnTo(1);
        QCOMPARE(user.shownIn("constraintList"), "No pet is old|query|error|1 found|\n");
        QCOMPARE(faultsOfScreen(user.desk.window), QStringList());
        user.press("openOnQueryPage");
        QCOMPARE(user.text("savedTitle"), "No pet is old");
        QCOMPARE(user.rows(), "Rex 7");
        user.turnTo(1);
        QAbstractItemModel& constraints = *user.part<QTreeView>("constraintList").model();
        constraints.setData(constraints.index(0, 0), Qt::Unchecked, Qt::CheckStateRole);
        user.rest();
        QCOMPARE(user.saved(), "No pet is old: off");
        user.trigger("deleteConstraint");
        QCOMPARE(user.saved(), "");
    }

    void takesQueryFilesAsChecks()
    {
        QueryUser user(pets);
        QMimeData dropped;
        dropped.setUrls(
            {QUrl::fromLocalFile(user.scratch.write("pets.rq", "SELECT ?x { ?x a <http://example.org/Pet> }")),
             QUrl::fromLocalFile(user.scratch.write("texts.rq", "SELECT ?e { VALUES ?e { 'one' 'two' } }")),
             QUrl::fromLocalFile(user.scratch.write("unknown.rq", "SELECT ?x { ?x ?p ?o FILTER <urn:f>(?x) }"))});
        QDragEnterEvent enter({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QApplication::sendEvent(user.editor().viewport(), &enter);
        QDropEvent drop({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QApplication::sendEvent(user.editor().viewport(), &drop);
        user.rest();
        QCOMPARE(user.saved(), "pets: 1 found, texts: 2 found, unknown: not checked");
        user.trigger("over-inferred");
        QVERIFY(user.saved().startsWith("pets: 3 found"));
        user.click(user.list(), 1);
        QCOMPARE(user.table().model()->rowCount(), 3);
        QVERIFY(!user.part<QAction>("editSavedQuery").isEnabled());

        // Rows that name no object are told apart.
        user.turnTo(0);
        user.click(user.part<QTableView>("violations"), 6);
        VERIFY_HAS(user.shownIn("inspector"), "two");
        user.trigger("waive");
        user.part<QLineEdit>("waiverReason").setText("Known");
        user.press("confirmWaiver");
        VERIFY_HAS(user.saved(), "texts: 1 found");
        VERIFY_HAS(user.shownIn("inspector"), "Known");

        user.trigger("listFiles");
        VERIFY_HAS(user.shownIn("fileList"), "pets.rq|query check|");
    }

    void leadsFromAShapeToItsQuery()
    {
        QueryUser user(pets + QByteArray(":Young a sh:NodeShape ; sh:targetClass :Dog ; sh:sparql [ sh:select "
                                         "'SELECT $this { $this <http://example.org/age> ?n FILTER (?n > 5) }' ] ;"
                                         " sh:rule [ a sh:TripleRule ; sh:subject sh:this ; sh:predicate :says ;"
                                         " sh:object 'woof' ] ."));
        user.turnTo(1);
        user.press("openOnQueryPage");
        QCOMPARE(user.rows(), "Rex");
        user.trigger("rules");
        user.choose("queryView", inferredView);
        user.run("SELECT ?what { :Rex :says ?what }");
        QCOMPARE(user.rows(), "woof*");
        user.trigger("explainRow");
        VERIFY_HAS(user.shownIn("inspector"), "rule");
    }
};

QTEST_MAIN(QueryPageTest)
#include "query_page_test.moc"
