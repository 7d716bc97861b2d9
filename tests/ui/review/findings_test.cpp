// Waiving, comparing with a baseline and exporting, in the window.

#include <QtTest>

#include "tests/ui/review/reviewer.h"

#include <QDialog>
#include <qcustomplot.h>

using namespace ontogauge;
using namespace ontogauge::testing;

class FindingsTest : public QObject {
    Q_OBJECT

private slots:
    void waivesWithAReasonAndWithdraws()
    {
        Reviewer user;
        QVERIFY(!user.find<QAction>("waive")->isEnabled());
        user.clickRow(2);
        QVERIFY(user.desk.rest());
        QTest::mouseClick(user.find<QAbstractButton>("waiveButton"), Qt::LeftButton);
        auto* reason = user.find<QLineEdit>("waiverReason");
        QVERIFY(reason->isVisible() && !user.find<QAbstractButton>("confirmWaiver")->isEnabled());
        QTest::keyClicks(reason, "Lives <b>at sea</b>");
        photograph(user.desk.window, "asking");
        QTest::keyClick(reason, Qt::Key_Return);
        QTRY_COMPARE(user.rows(), "Home (1); <b>Eve</b>; Age (1); bo; Waived (1); bo");
        QCOMPARE(user.figure("waivedCount"), "1");
        QVERIFY(readFile(user.scratch.path("town-answers.ttl")).contains("og:Waived"));
        QVERIFY(user.inspected().contains("Lives <b>at sea</b>"));
        photograph(user.desk.window, "waived");

        user.find<QComboBox>("standingFilter")->setCurrentText("Waived");
        QCOMPARE(user.rows(), "Waived (1); bo");
        user.clickRow(1);
        QVERIFY(user.desk.rest() && !user.find<QAbstractButton>("waiveButton")->isVisible());
        QTest::mouseClick(user.find<QAbstractButton>("withdrawButton"), Qt::LeftButton);
        QTRY_COMPARE(user.figure("violationCount"), "3");
        QCOMPARE(user.rows(), "");
    }

    void comparesWithABaseline()
    {
        Reviewer user;
        QVERIFY(!user.exported("exportJson", "base.json").isEmpty());
        user.scratch.write("town.ttl", town + ":eve :home :lyon . :fay a :Man .");
        user.desk.answers << user.scratch.path("base.json");
        user.desk.trigger("chooseBaseline");
        QTRY_COMPARE_WITH_TIMEOUT(user.rows(),
                                  "Home (2); bo; fay; Age (1); bo; Fixed since the baseline (1); <b>Eve</b>", 60'000);
        QCOMPARE(user.figure("newCount") + user.figure("fixedCount"), "11");
        QCOMPARE(user.table->model()->index(2, 1).data().toString(), "new · unmet");
        QVERIFY2(user.bars().contains("Man −17 points · 50% of 4"), qPrintable(user.bars()));
        user.clickRow(6);
        QVERIFY(user.inspected().contains("passes"));
        photograph(user.desk.window, "compared");
        user.desk.trigger("changes");
        auto* notes = user.desk.window.findChild<QDialog*>();
        QVERIFY(notes->findChild<OutlineView*>()->model()->index(0, 0).data().toString().startsWith("Man: 67% → 50%"));
        photograph(*notes, "changes");
        user.find<QComboBox>("standingFilter")->setCurrentText("New");
        QCOMPARE(user.rows(), "Home (1); fay");

        user.desk.answers << user.scratch.path("base.json");
        user.desk.trigger("exportJson");
        QTRY_COMPARE_WITH_TIMEOUT(user.figure("newCount") + user.figure("fixedCount"), "00", 60'000);
        QVERIFY(!readFile(user.scratch.path("base.json")).contains("classChanges"));

        user.scratch.write("base.json", "gone wrong");
        QTRY_VERIFY_WITH_TIMEOUT(user.find<QAbstractButton>("dropBaseline") != nullptr, 60'000);
        user.find<QAbstractButton>("dropBaseline")->click();
        QVERIFY(user.desk.settle() && user.desk.rest() && !user.find<QLabel>("newCount")->isVisible());
    }

    void showsADeletedObjectAsGone()
    {
        Reviewer user;
        user.scratch.write("town.ttl", town + ":fay a :Man ; :age 3 .");
        QTRY_COMPARE_WITH_TIMEOUT(user.figure("violationCount"), "4", 60'000);
        QVERIFY(!user.exported("exportJson", "base.json").isEmpty());
        user.scratch.write("town.ttl", town + ":eve :home :lyon .");
        user.desk.answers << user.scratch.path("base.json");
        user.desk.trigger("chooseBaseline");
        const QString gone = "Gone with the object that was deleted (1); fay";
        QTRY_COMPARE_WITH_TIMEOUT(
            user.rows(), "Home (1); bo; Age (1); bo; Fixed since the baseline (1); <b>Eve</b>; " + gone, 60'000);
        QCOMPARE(user.figure("fixedCount") + user.figure("goneCount"), "11");
        photograph(user.desk.window, "gone");
        user.find<QComboBox>("standingFilter")->setCurrentText("Gone");
        QCOMPARE(user.rows(), gone);
        user.find<QComboBox>("standingFilter")->setCurrentText("Fixed");
        QCOMPARE(user.rows(), "Fixed since the baseline (1); <b>Eve</b>");
    }

    void theHeatMapHasRoomForALongName()
    {
        const QByteArray name = "Every person lives in a known town";
        Reviewer user;
        user.scratch.write("town.ttl", QByteArray(town).replace("\"Home\"", '"' + name + '"'));
        QTRY_VERIFY_WITH_TIMEOUT(user.rows().contains(name), 60'000);
        user.find<QComboBox>("chartKind")->setCurrentIndex(2);
        QVERIFY(user.desk.rest());
        const auto* plot = user.find<QWidget>("chart")->findChild<QCustomPlot*>();
        QStringList slanted;
        for (int i = 0; i < plot->itemCount(); ++i)
            if (const auto* text = qobject_cast<QCPItemText*>(plot->item(i)); text != nullptr && text->rotation() != 0)
                slanted << text->text();
        QCOMPARE(slanted.join(' '), name + " Age");
    }

    void exportsAllOrWhatTheFilterShows()
    {
        Reviewer user;
        QVERIFY(user.exported("exportPdf", "r.pdf").startsWith("%PDF"));
        QVERIFY(user.exported("exportXlsx", "r.xlsx").contains("xl/worksheets/sheet2.xml"));
        QVERIFY(user.exported("exportMarkdown", "r.md").contains("Home"));
        QVERIFY(user.exported("exportShacl", "r.ttl").contains("sh:ValidationReport"));
        QVERIFY(user.exported("exportSarif", "r.sarif").contains("startLine"));
        QVERIFY(user.exported("exportJunit", "r.xml").contains("<testsuites"));
        user.click({2});
        QCOMPARE(user.rows(), "Home (1); <b>Eve</b>");
        QCOMPARE(user.exported("exportHtml", "all.html").count("class=\"finding\""), 3);
        const QByteArray html = user.exported("exportFilteredHtml", "some.html");
        QCOMPARE(html.count("class=\"finding\""), 1);
        QVERIFY(html.contains("the class Woman") && html.contains("<b>50%</b> of 2 instances"));
        user.desk.trigger("clearFilters");
        QTest::keyClicks(user.find<QLineEdit>("violationFilter"), "bo");
        QCOMPARE(user.rows(), "Home (1); bo; Age (1); bo");
        const QJsonDocument json = QJsonDocument::fromJson(user.exported("exportFilteredJson", "some.json"));
        QCOMPARE(json["violations"].toArray().size(), 2);
        QCOMPARE(json["filter"], "the words “bo”");
    }
};

QTEST_MAIN(FindingsTest)
#include "findings_test.moc"
