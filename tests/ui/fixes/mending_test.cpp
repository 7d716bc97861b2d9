#include "engine/authoring/edit/file_edits.h"
#include "tests/ui/review/reviewer.h"
#include "tests/ui/shell/audit.h"
#include "ui/hierarchy/hierarchy_page.h"
#include "ui/outline/outline_delegate.h"
#include "ui/review/violation_table.h"

#include <QtWidgets>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray untidyShop = prefixes() + R"(
: a owl:Ontology ; rdfs:label "Shop" ; <http://purl.org/dc/terms/license> :free .
:Tool a owl:Class ; rdfs:label "tool " ; rdfs:comment "A thing to work with." .
:Saw a owl:Class ; rdfs:label "saw" ; rdfs:subClassOf :Tool .
:Jigsaw a owl:Class ; rdfs:label "jig  saw" ; rdfs:subClassOf :Saw , :Tool ; rdfs:comment "A saw for curves." .
:Hacksaw a owl:Class ; rdfs:label "hacksaw" ; rdfs:subClassOf :Saw , :Tool ; rdfs:comment "A saw for metal." .
)";

const QByteArray wrongPizzas = prefixes() + R"(
:Pizza a owl:Class ; owl:disjointWith :Dessert .
:Dessert a owl:Class .
:Topping a owl:Class .
:Cheese a owl:Class ; rdfs:subClassOf :Topping ; owl:disjointWith :Herb .
:Herb a owl:Class ; rdfs:subClassOf :Topping .
:toppedWith a owl:ObjectProperty ; rdfs:domain :Pizza .
:Sundae a owl:Class ; rdfs:subClassOf :Dessert ,
    [ a owl:Restriction ; owl:onProperty :toppedWith ; owl:someValuesFrom :Topping ] .
:Pesto a owl:Class ; rdfs:subClassOf :Cheese , :Herb .
:Genovese a owl:Class ; rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :toppedWith ; owl:someValuesFrom :Pesto ] .
)";

/// Works the fixes of the Review page with the mouse. Whatever cannot be done throws.
struct Fixing : Reviewer {
    explicit Fixing(const QByteArray& turtle, const char* pack = nullptr) : Reviewer(turtle)
    {
        desk.user.stop();
        if (pack != nullptr)
            desk.window.controller().setPattern(pack, true);
        if (!turtle.isEmpty())
            wait();
    }

    void wait()
    {
        if (!desk.rest() || !desk.settle() || !desk.rest())
            throw std::runtime_error("the window did not come to rest");
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    template <typename Widget = QWidget>
    [[nodiscard]] Widget& shown(const char* name, const QString& start = {}) const
    {
        const QWidget* const top = QApplication::activeModalWidget();
        for (Widget* widget : (top != nullptr ? top : &desk.window)->findChildren<Widget*>(name))
            if (widget->isVisible() && widget->accessibleName().startsWith(start))
                return *widget;
        throw std::runtime_error(std::string("nothing shows as ").append(name));
    }

    void press(const char* button, const QString& start = {})
    {
        QTest::mouseClick(&shown(button, start), Qt::LeftButton);
        wait();
    }

    /// The first row at or after `from` that starts so.
    [[nodiscard]] int row(const QString& start, int from = 0) const
    {
        return table->model()->match(table->model()->index(from, 0), Qt::DisplayRole, start).value(0).row();
    }

    void choose(int at, Qt::KeyboardModifiers keys = {})
    {
        table->scrollTo(table->model()->index(at, 0));
        QTest::mouseClick(table->viewport(), Qt::LeftButton, keys,
                          table->visualRect(table->model()->index(at, 0)).center());
        wait();
    }

    /// Clicks a word that ends the line of a cited axiom.
    void act(const QString& axiom, CitedAxiom::Act wanted)
    {
        for (int level = 0; level < 4 && !entry(axiom).isValid(); ++level) {
            inspector->expandAll();
            wait();
        }
        inspector->scrollTo(entry(axiom));
        const QRect line = inspector->visualRect(entry(axiom));
        const auto* delegate = dynamic_cast<const OutlineDelegate*>(inspector->itemDelegate());
        for (int y = line.bottom(); y > line.top(); y -= 4)
            for (int x = line.left(); x < line.right(); x += 4)
                if (delegate->actAt({x, y}) == wanted) {
                    QTest::mouseClick(inspector->viewport(), Qt::LeftButton, {}, {x, y});
                    return wait();
                }
        throw std::runtime_error("no such link at " + axiom.toStdString() + " in\n" + inspected().toStdString());
    }

    /// Opens the repairs of a root cause, and selects one.
    void pickRepair(const QString& root, const QString& axiom)
    {
        choose(row("Root cause: " + root));
        press("fix", "Find repairs");
        auto& repairs = shown<QTableWidget>("repairs");
        const QTableWidgetItem* const item = repairs.findItems(axiom, Qt::MatchExactly).at(0);
        QTest::mouseClick(repairs.viewport(), Qt::LeftButton, {}, repairs.visualItemRect(item).center());
        photograph(*repairs.window(), "repairs");
    }

    [[nodiscard]] QByteArray saved(const QString& name = "town.ttl")
    {
        desk.trigger("save");
        wait();
        return readFile(scratch.path(name));
    }
};

} // namespace

class MendingTest : public QObject {
    Q_OBJECT

private slots:
    void aFixShowsItsDiffAndIsOneStep()
    {
        Fixing me(untidyShop, "quality");
        QCOMPARE(me.figure("fixableCount"), "4");
        me.choose(me.row("jig saw", me.row("Labels have no stray")));
        me.press("fix", "Change it to “jig saw”");
        QVERIFY(me.shown<QPlainTextEdit>("diffView").toPlainText().contains("rdfs:label \"jig saw\""));
        me.press("cancelChange");
        QVERIFY(me.desk.edits.unsavedFiles().empty());
        me.press("fix");
        me.press("applyChange");
        QCOMPARE(me.figure("fixableCount"), "3");
        QCOMPARE(me.saved(), QByteArray(untidyShop).replace("jig  saw", "jig saw"));
    }

    void aFindingWithNoFixOpensAnEditorOrAPage()
    {
        Fixing me(untidyShop, "quality");
        QSignalSpy wanted(&me.desk.window.controller(), &Controller::editWanted);
        me.choose(me.row("saw", me.row("Every term has a definition")));
        me.press("fix", "Add a value for rdfs:comment");
        QCOMPARE(wanted.size(), 1);
        QCOMPARE(wanted[0][0].value<Subject>().termName(), "http://example.org/Saw");
        QVERIFY(wanted[0][1].value<Statements>() ==
                Statements(1, {Node::iri("http://example.org/Saw"), Node::builtIn(RDFS::comment), Node::iri("")}));
        QVERIFY(me.find<QWidget>("termRows")->isVisible());

        Fixing arranging(untidyShop, "subclass");
        arranging.choose(arranging.row("saw"));
        arranging.press("fix", "Arrange the subclasses of saw");
        QVERIFY(arranging.desk.window.findChild<HierarchyPage*>()->isVisible());
        const Controller& controller = arranging.desk.window.controller();
        QCOMPARE(controller.chosenClass(), term(*controller.review(), "Saw"));
    }

    void fixAllMendsAGroupOrASelectionInOneStep()
    {
        Fixing me(untidyShop, "quality");
        const int steps = me.desk.edits.undoStack()->count();
        auto& table = dynamic_cast<ViolationTable&>(*me.table);
        QVERIFY(table.buttonAt(me.row("Every term has a definition")).isEmpty());
        const int group = me.row("No subclass link is redundant");
        table.scrollTo(table.model()->index(group, 0));
        photograph(me.desk.window, "fixes");
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.buttonAt(group).center());
        me.wait();
        me.press("applyChange");
        QCOMPARE(me.saved(), QByteArray(untidyShop).replace(":Saw , :Tool", ":Saw"));
        QCOMPARE(me.desk.edits.undoStack()->count(), steps + 1);
        me.desk.trigger("undo");
        me.wait();
        QCOMPARE(me.saved(), untidyShop);

        me.choose(me.row("tool", me.row("Labels have no stray")));
        me.choose(me.row("saw", me.row("Every term has a definition")), Qt::ControlModifier);
        me.choose(me.row("hacksaw", me.row("No subclass link")), Qt::ControlModifier);
        QCOMPARE(me.shown<QLabel>("selectionCount").text(), "3 selected · 2 fixable");
        QCOMPARE(faultsOfScreen(me.desk.window), QStringList());
        me.press("fixSelection");
        QVERIFY(me.shown<QLabel>("changeExplanation").text().startsWith("1 more needs your judgement"));
        me.press("applyChange");
        QCOMPARE(me.saved(),
                 QByteArray(untidyShop)
                     .replace("\"tool \"", "\"tool\"")
                     .replace("hacksaw\" ; rdfs:subClassOf :Saw , :Tool", "hacksaw\" ; rdfs:subClassOf :Saw"));
    }

    void aSelectionIsWaivedInOneStep()
    {
        Fixing me(untidyShop, "quality");
        me.table->setFocus();
        QTest::keyClick(me.table, Qt::Key_A, Qt::ControlModifier);
        me.press("waiveSelection");
        QTest::keyClicks(&me.shown("waiverReason"), "as <b>sold</b>");
        me.wait();
        QCOMPARE(me.shown<QPlainTextEdit>("diffView").toPlainText().count("as <b>sold</b>"), 5);
        QCOMPARE(faultsOfScreen(*QApplication::activeModalWidget()), QStringList());
        QVERIFY(!QFile::exists(me.scratch.path("town-answers.ttl")));
        me.press("confirmWaiver");
        QCOMPARE(me.figure("waivedCount"), "5");
        QCOMPARE(me.desk.violations(), 0U);
        QVERIFY(!me.find<QLabel>("fixableCount")->isVisible());
        QTest::keyClick(me.table, Qt::Key_A, Qt::ControlModifier);
        me.press("withdrawSelection");
        me.press("confirmWaiver");
        QCOMPARE(me.desk.violations(), 5U);
    }

    void aPizzaIsRepairedByClicks()
    {
        Fixing me(wrongPizzas);
        me.pickRepair("Pesto", "Pesto SubClassOf Cheese");
        QCOMPARE(me.shown<QTableWidget>("repairs").rowCount(), 3);
        QCOMPARE(faultsOfScreen(*QApplication::activeModalWidget()), QStringList());
        const QString details = me.shown<QPlainTextEdit>("repairDetails").toPlainText();
        QVERIFY2(details.contains("Satisfiable again: Pesto and Genovese") || details.contains("Genovese and Pesto"),
                 qPrintable(details));
        me.press("removeRepair");
        me.press("applyChange");
        QVERIFY(QApplication::activeModalWidget() == nullptr);

        me.choose(me.row("Root cause: Sundae"));
        QSignalSpy wanted(&me.desk.window.controller(), &Controller::editWanted);
        me.act("Whatever has", CitedAxiom::Act::Edit);
        QCOMPARE(wanted.at(0).at(1).value<Statements>().front().predicate.text, builtInIri(RDFS::domain));
        QVERIFY(me.find<QWidget>("termRows")->isVisible());
        me.choose(me.row("Root cause: Sundae"));
        me.act("Whatever has", CitedAxiom::Act::Remove);
        QVERIFY(me.shown<QLabel>("changeExplanation").text().endsWith("No other reason remains."));
        me.press("applyChange");
        QVERIFY(me.desk.window.controller().review()->clashes.empty());
        QCOMPARE(me.saved(),
                 QByteArray(wrongPizzas).replace(":Cheese , :Herb", ":Herb").replace(" ; rdfs:domain :Pizza", ""));
    }

    void saysThatAnotherReasonRemains()
    {
        Fixing me(wrongPizzas + ":Sundae rdfs:subClassOf :Pizza .");
        me.pickRepair("Sundae", "Pizza DisjointWith Dessert");
        QVERIFY(me.shown<QLabel>("repairSummary").text().startsWith("2 reasons were found."));
        me.press("closeRepairs");
        me.act("Every Sundae is a Pizza", CitedAxiom::Act::Remove);
        QVERIFY(me.shown<QLabel>("changeExplanation").text().startsWith("This is not enough"));
        me.press("cancelChange");
    }

    void anAxiomOfSeveralClassesIsEditedOrRemovedByKeys()
    {
        Fixing me(prefixes() + ":Bat a owl:Class ; rdfs:subClassOf :Bird , :Mammal .\n"
                               "[] a owl:AllDisjointClasses ; owl:members ( :Bird :Fish :Mammal ) .\n");
        const auto pressOnAxiom = [&](Qt::Key key) {
            me.desk.trigger("overview");
            me.wait();
            me.inspector->setCurrentIndex(me.entry("DisjointClasses"));
            QTest::keyClick(me.inspector, key);
            me.wait();
        };
        pressOnAxiom(Qt::Key_Delete);
        QVERIFY(me.shown<QLabel>("changeExplanation").text().startsWith("This clears the clash of Bat."));
        QVERIFY(me.shown<QPlainTextEdit>("diffView").toPlainText().contains("- [] a owl:AllDisjointClasses"));
        me.press("cancelChange");
        pressOnAxiom(Qt::Key_F2);
        const QString row = me.shown<QAbstractItemView>("termRows").currentIndex().data().toString();
        QVERIFY2(row.contains("Fish") && row.contains("Mammal"), qPrintable(row));
    }

    void saysWhyABorrowedAxiomStays()
    {
        Fixing me({});
        const QByteArray up = prefixes() + "@prefix up: <http://other.example/up#> . ";
        me.scratch.write("up.ttl",
                         up + "<http://other.example/up> a owl:Ontology . up:B a owl:Class ; owl:disjointWith up:C .");
        QVERIFY(
            me.desk.open(me.scratch.write("town.ttl", up + ": a owl:Ontology ; owl:imports <http://other.example/up> . "
                                                           ":A a owl:Class ; rdfs:subClassOf up:B , up:C .")));
        me.wait();
        const QModelIndex theirs = me.entry("up:B DisjointWith");
        QVERIFY(theirs.data().toString().endsWith("borrowed"));
        QVERIFY(theirs.data(Qt::ToolTipRole).toString().contains("is not one of the project"));
        me.inspector->setCurrentIndex(theirs);
        QTest::keyClick(me.inspector, Qt::Key_Delete);
        me.wait();
        QVERIFY(QApplication::activeModalWidget() == nullptr && me.desk.edits.unsavedFiles().empty());
    }

    void theRealPizzaIsRepairedByClicks()
    {
        const QString original = sharedPath("ontologies/pizza/pizza.owl");
        if (original.isEmpty())
            QSKIP("The shared ontologies are not here.");
        Fixing me({});
        const auto before = std::make_shared<const std::string>(readFile(original).toStdString());
        QVERIFY(me.desk.open(me.scratch.write("pizza.owl", readFile(original))));
        me.wait();
        for (const auto& [root, axiom] : {std::pair("Cheesey", "CheeseyVegetableTopping SubClassOf CheeseTopping"),
                                          {"IceCream", "IceCream SubClassOf hasTopping some FruitTopping"}}) {
            me.pickRepair(root, axiom);
            me.press("removeRepair");
            me.press("applyChange");
        }
        QVERIFY(me.desk.window.controller().review()->clashes.empty());
        const auto after = std::make_shared<const std::string>(me.saved("pizza.owl").toStdString());
        const QStringList lines =
            QString::fromStdString(unifiedDiff(std::array{FileEdit{"pizza.owl", before, after}})).split('\n').mid(2);
        const QStringList removed = lines.filter(QRegularExpression("^-"));
        QCOMPARE(lines.filter(QRegularExpression("^\\+")), QStringList());
        QCOMPARE(removed.size(), 9);
        QVERIFY(removed.join("").contains("#CheeseTopping") && removed.join("").contains("#FruitTopping"));
    }
};

QTEST_MAIN(MendingTest)
#include "mending_test.moc"
