#include <QtTest>

#include "engine/authoring/edit/constraint_diff.h"
#include "engine/validation/constraints/patterns.h"
#include "tests/support/modeller.h"
#include "tests/support/reviews.h"
#include "ui/common/strings.h"

using namespace ontogauge;
using namespace ontogauge::testing;
using namespace ontogauge::ui;

namespace {

const QByteArray machines = prefixes() + R"(
:Car rdfs:subClassOf :Machine . :Pump rdfs:subClassOf :Machine . :Bolt a owl:Class . :Firm a owl:Class .
:Pump rdfs:subClassOf [ owl:onProperty :maker ; owl:someValuesFrom :Firm ] .
:part a owl:TransitiveProperty ; rdfs:domain :Piece ; rdfs:range :Piece . :slot rdfs:subPropertyOf :part .
:car a :Car ; :slot :pump ; :maker :acme . :pump a :Pump ; :part :bolt, :seal . :bolt a :Bolt . :acme a :Firm .
)";

/// The gallery is worked by hand, so no one answers dialogs while it is open.
struct GalleryUser : Modeller {
    explicit GalleryUser(Scratch& scratch)
        : Modeller(scratch, {.files = {scratch.write("machines.ttl", machines).toStdString()}})
    {
    }

    void look(const QString& item)
    {
        user.stop();
        trigger("gallery");
        QVERIFY(QTest::qWaitFor([] { return QApplication::activeModalWidget() != nullptr; }, 60'000));
        QVERIFY(QTest::qWaitForWindowActive(QApplication::activeModalWidget()));
        clickRow("galleryList", item);
    }

    void leaveBy(const char* button)
    {
        photograph(*QApplication::activeModalWidget(), button);
        click(button);
        backToWindow();
    }

    void backToWindow()
    {
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        user.start();
        catchUp();
    }
};

} // namespace

class GalleryTest : public QObject {
    Q_OBJECT

private slots:
    void previewsWhatEachBuiltInPatternThenFinds()
    {
        Scratch scratch;
        GalleryUser me(scratch);
        for (const Pattern& pattern : builtInPatterns()) {
            me.look(qt(pattern.title));
            const QString summary = me.preview();
            me.leaveBy("applyPattern");
            const QStringList found = me.found();
            QCOMPARE(found, foundByCommandLine({scratch.path("machines.ttl"), "--pattern", qt(pattern.name)}));
            QSet<QString> objects;
            for (const QString& line : found)
                objects << line.section(' ', 0, 0);
            const QRegularExpressionMatch counts =
                QRegularExpression("(\\d+) only implied, (\\d+) failing").match(summary);
            QCOMPARE(counts.captured(1).toInt() + counts.captured(2).toInt(), objects.size());

            photograph(me.window, qt(pattern.name));
            QVERIFY(me.text("whyFixed").contains("cannot be edited"));
            QVERIFY(!me.window.findChild<QAction*>("deleteConstraint")->isEnabled());
            me.click("switchPatternOff");
            me.catchUp();
            QVERIFY(me.rows("constraintList").isEmpty());
        }
    }

    void offersPatternsWhereThereAreNoConstraints()
    {
        Scratch scratch;
        GalleryUser me(scratch);
        Modeller::press(Qt::Key_1, Qt::ControlModifier);
        photograph(me.window, "offers");
        me.click("offerSubclass");
        QCOMPARE(me.found(), {"Machine unmet"});
        me.trigger("undo");
        me.catchUp();
        me.click("offerReview");
        me.catchUp();
        QCOMPARE(me.window.controller().request().sources.patterns, std::vector<std::string>{"review"});

        Modeller::press(Qt::Key_2, Qt::ControlModifier);
        me.catchUp();
        me.clickRow("constraintList", "A property has one domain");
        me.catchUp();
        me.choose("projectSeverity", "error");
        me.catchUp();
        QCOMPARE(authoring::findConstraint(me.model(), "urn:ontogauge:QualityOneDomain")->severity, Severity::Error);
        me.click("switchPatternOff");
        me.catchUp();
        QVERIFY(me.model().constraints.empty());
    }

    void switchesOneConstraintOfAPack()
    {
        Scratch scratch;
        GalleryUser me(scratch);
        me.edits.setPattern("subclass", true, {});
        me.edits.setPattern("subclass-partition", true, {});
        QCOMPARE(me.found().size(), 2);
        me.tick("Every subclass is in a partition");
        QCOMPARE(me.found().size(), 1);
        me.clickRow("constraintList", "Every subclass is in a partition");
        QVERIFY(me.preview().contains("switched off"));
        me.answers = {scratch.path("w.ontogauge")};
        me.trigger("saveWorkspaceAs");
        QCOMPARE(foundByCommandLine({scratch.path("w.ontogauge")}), {"Machine unmet"});
        QVERIFY(foundByCommandLine({scratch.path("machines.ttl"), scratch.path("machines-constraints.ttl")}).isEmpty());
        me.tick("Every subclass is in a partition");
        QCOMPARE(me.found().size(), 2);
    }

    void marksAProperty_data()
    {
        QTest::addColumn<QString>("item");
        QTest::addColumn<QStringList>("blanks");
        QTest::addColumn<QStringList>("failing");
        QTest::newRow("transitive") << "Any transitive relation" << QStringList{"relation=part", "exact=slot"}
                                    << QStringList{"pump"};
        QTest::newRow("outgoing") << "Mandatory outgoing relation" << QStringList{"property=part"}
                                  << QStringList{"bolt", "seal"};
        QTest::newRow("leaves") << "Mandatory outgoing relation" << QStringList{"property=part", "leaves=Bolt"}
                                << QStringList{"seal"};
        QTest::newRow("incoming") << "Mandatory incoming relation" << QStringList{"property=part"}
                                  << QStringList{"car"};
    }

    void marksAProperty()
    {
        QFETCH(QString, item);
        QFETCH(QStringList, blanks);
        QFETCH(QStringList, failing);
        Scratch scratch;
        GalleryUser me(scratch);
        me.look(item);
        QVERIFY(!me.the("applyPattern").isEnabled());
        for (const QString& blank : blanks)
            me.retype("blank." + blank.section('=', 0, 0), blank.section('=', 1) + '\n');
        QVERIFY(me.preview().contains("checked"));
        QCOMPARE(me.rows("previewFails"), failing);
        me.leaveBy("applyPattern");
        QCOMPARE(me.found().replaceInStrings(" unmet", ""), failing);
        me.trigger("save");
        QCOMPARE(foundByCommandLine({scratch.path("machines.ttl"), scratch.path("machines-constraints.ttl")}),
                 me.found());

        QVERIFY(me.text("whyFixed").contains("mark on a property in machines-constraints.ttl"));
        QVERIFY(me.preview().contains("checked"));
        photograph(me.window, "mark");
        me.trigger("deleteConstraint");
        me.catchUp();
        QVERIFY(me.model().constraints.empty());
    }

    void savesAUsersPatternAndFillsItIn()
    {
        Scratch scratch;
        GalleryUser me(scratch);
        me.look("Required value");
        me.retype("blank.class", "Car\n");
        me.retype("blank.property", "maker\n");
        me.leaveBy("editPattern");
        me.retype("conclusion.0.0.name", "Firm\n");

        me.user.stop();
        me.trigger("saveAsPattern");
        QVERIFY(QTest::qWaitForWindowActive(QApplication::activeModalWidget()));
        me.retype("patternTitle", "Made by a firm");
        me.retype("prompt0", "Product");
        me.click("isBlank1");
        me.click("isBlank2");
        photograph(*QApplication::activeModalWidget(), "pattern");
        me.click("savePattern");
        me.answers = {scratch.path("mine.ttl")};
        me.user.start();
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(scratch.path("mine.ttl")), 60'000);
        me.backToWindow();
        me.click("discardConstraint");

        me.look("Made by a firm");
        me.retype("blank.product", "Mach\n");
        QCOMPARE(me.preview(), "2 checked: 1 passing, 1 only implied, 0 failing");
        me.leaveBy("applyPattern");
        QCOMPARE(me.found(), {"pump inferred-only"});
        QCOMPARE(me.rows("constraintList"), {"Every Machine has a stated “maker”"});

        scratch.write("mine.ttl", "[] a <urn:ontogauge:Pattern> .");
        me.look("mine.ttl");
        QVERIFY(!me.the("applyPattern").isEnabled());
        me.click("forgetPatternFile");
        QVERIFY(!me.rows("galleryList").contains("mine.ttl"));
    }

    void showsIntegrityAxiomsThatHaveNoBlocks()
    {
        Scratch scratch;
        const QString axioms = scratch.write("rules.ttl", prefixes() + "\n:part a owl:SymmetricProperty .");
        Modeller me(scratch,
                    {.files = toStd({scratch.write("machines.ttl", machines)}), .integrityFiles = toStd({axioms})});
        QCOMPARE(me.text("whyFixed"),
                 "No class expression can say this axiom, so it has no blocks. Change it in rules.ttl:2.");
        QVERIFY(me.preview().endsWith("2 failing"));
        me.trigger("deleteConstraint");
        QVERIFY(me.found().isEmpty());
    }

    void previewsAnIntegrityAxiomInItsOwnMode()
    {
        Scratch scratch;
        const QString axioms = scratch.write(
            "rules.ttl", prefixes() + ":Car rdfs:subClassOf [ owl:onProperty :owner ; owl:minCardinality 1 ] .");
        const QString data = scratch.write(
            "cars.ttl", machines + ":Car rdfs:subClassOf [ owl:onProperty :owner ; owl:hasValue :acme ] .");
        Modeller me(scratch, {.files = toStd({data}), .integrityFiles = toStd({axioms})});
        QVERIFY(me.the("axiomNotice").isVisible());
        QCOMPARE(me.preview(), "1 checked: 1 passing, 0 only implied, 0 failing");
        photograph(me.window, "axiom");
        me.retype("conclusion.0.0.name", "Thing\n");
        QCOMPARE(me.preview(), "1 checked: 0 passing, 1 only implied, 0 failing");
    }
};

QTEST_MAIN(GalleryTest)
#include "gallery_test.moc"
