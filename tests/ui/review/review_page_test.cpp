#include <QtTest>

#include "tests/ui/review/reviewer.h"

using namespace ontogauge;
using namespace ontogauge::testing;

class ReviewPageTest : public QObject {
    Q_OBJECT

private slots:
    void opensChartsFiltersAndExports()
    {
        Reviewer user;
        QCOMPARE(user.figure("completeness"), "67%");
        QCOMPARE(user.bars(), "Person 60% of 5; Boy 0% of 1; Woman 50% of 2; Man 67% of 3; Town");
        QCOMPARE(user.rows(), "Home (2); <b>Eve</b>; bo; Age (1); bo");
        photograph(user.desk.window, "all");

        user.click({2});
        QCOMPARE(user.rows(), "Home (1); <b>Eve</b>");
        QCOMPARE(user.figure("completeness"), "50%");
        QCOMPARE(user.figure("impliedCount"), "1");
        QCOMPARE(user.tree->currentIndex().data().toString(), "Woman");
        QCOMPARE(user.chart->chart()->rows.size(), 5U);
        QTest::mouseClick(user.find<QAbstractButton>("classChip"), Qt::LeftButton);
        QCOMPARE(user.figure("violationCount"), "3");

        const QJsonDocument report = QJsonDocument::fromJson(user.exported("exportJson", "report.json"));
        QCOMPARE(report["violations"].toArray().size(), 3);
        QCOMPARE(report["violations"][1]["status"].toString(), "inferred-only");
        QVERIFY(user.exported("exportCsv", "report.csv").contains("Eve</b> has no stated home"));
        QVERIFY(user.exported("exportText", "report.txt").contains("town.ttl:9: [inferred-only]"));
    }

    void goesIntoSubclassesAndBack()
    {
        Reviewer user;
        user.click({3});
        QTest::mouseDClick(user.chart->viewport(), Qt::LeftButton, {}, user.chart->rectOf({3}).center());
        QCOMPARE(user.bars(), "Boy 0% of 1; Man 67% of 3");
        user.desk.trigger("chartUp");
        QCOMPARE(user.figure("chartTitle"), "Person");
        QCOMPARE(user.bars().count(';'), 3);
        QTest::keyClick(user.chart, Qt::Key_Down);
        QCOMPARE(user.rows(), "Home (1); bo; Age (1); bo");
        QTest::keyClick(user.chart, Qt::Key_Return);
        QCOMPARE(user.bars(), "Boy 0% of 1");
    }

    void followsTheTree()
    {
        Reviewer user;
        QTest::keyClicks(user.find<QLineEdit>("classSearch"), "wom");
        QVERIFY(user.desk.rest());
        QTest::keyClick(user.find<QLineEdit>("classSearch"), Qt::Key_Return);
        QCOMPARE(user.bars(), "Woman 50% of 2");
        QVERIFY(user.inspected().contains("2 instances: 1 complete, 1 only implied, 0 incomplete."));
    }

    void chartsByConstraintAndAsAHeatMap()
    {
        Reviewer user;
        user.find<QComboBox>("chartKind")->setCurrentText("By constraint");
        QCOMPARE(user.bars(), "Home 60% of 5; Age 0% of 1");
        user.click({1});
        QCOMPARE(user.rows(), "Age (1); bo");
        user.click({1});
        QCOMPARE(user.rows(), "Home (2); <b>Eve</b>; bo; Age (1); bo");
        user.click({1});
        QCOMPARE(user.rows(), "Age (1); bo");

        user.find<QComboBox>("chartKind")->setCurrentIndex(2);
        QCOMPARE(user.bars().count(';'), 3);
        user.click({3, 0});
        QCOMPARE(user.rows(), "Home (1); bo");
        photograph(user.desk.window, "heat");
        const QByteArray numbers = user.exported("exportChartCsv", "chart.csv");
        QVERIFY2(numbers.contains("Woman,Home,1,1,0,0.5\r\n") && !numbers.contains("Woman,Age"), numbers);
    }

    void hasATableBehindEachChart()
    {
        Reviewer user;
        auto* table = user.find<QTableView>("chartTable");
        new QAbstractItemModelTester(table->model(), table);
        const auto line = [&](int row) {
            QStringList cells;
            for (int column = 0; user.desk.rest() && column < table->model()->columnCount(); ++column)
                cells << (row < 0 ? table->model()->headerData(column, Qt::Horizontal)
                                  : table->model()->index(row, column).data())
                             .toString();
            return cells.join('|');
        };
        user.desk.trigger("chartAsTable");
        QVERIFY(table->isVisible() && !user.chart->isVisible());
        QCOMPARE(line(-1), "Class|complete|only implied|incomplete|Completeness");
        QCOMPARE(line(2), "Woman|1|1|0|50% of 2");
        table->setCurrentIndex(table->model()->index(2, 0));
        QTest::keyClick(table, Qt::Key_Down);
        QCOMPARE(user.tree->currentIndex().data().toString(), "Man");
        QTest::keyClick(table, Qt::Key_Return);
        QCOMPARE(user.bars(), "Boy 0% of 1; Man 67% of 3");
        QCOMPARE(table->currentIndex().data().toString(), "Man");

        user.find<QComboBox>("chartKind")->setCurrentIndex(1);
        QCOMPARE(line(1), "Home|2|0|1|67% of 3");
        user.find<QComboBox>("chartKind")->setCurrentIndex(2);
        QCOMPARE(line(-1), "Class|Home|Age");
        QCOMPARE(line(1), "Man|67% of 3|0% of 1");
        table->setCurrentIndex(table->model()->index(1, 2));
        QCOMPARE(user.rows(), "Age (1); bo");
    }

    void exportsPictures()
    {
        Reviewer user;
        const QImage image = QImage::fromData(user.exported("exportChartPng", "chart.png"));
        QSet<QRgb> seen;
        for (int y = image.height() / 3; y < image.height(); ++y)
            for (int x = 0; x < image.width(); x += 40)
                seen << image.pixel(x, y);
        for (const QColor& colour : {lightColours().complete, lightColours().implied, lightColours().incomplete})
            QVERIFY(seen.contains(colour.rgb()));
        QVERIFY(user.exported("exportChartPdf", "chart.pdf").startsWith("%PDF"));
    }

    void filtersAndGroups()
    {
        Reviewer user;
        user.find<QComboBox>("grouping")->setCurrentText("Group by object");
        QCOMPARE(user.rows(), "<b>Eve</b> (1); Home; bo (2); Home; Age");
        user.clickRow(0);
        QCOMPARE(user.rows(), "<b>Eve</b> (1); bo (2); Home; Age");
        QTest::keyClick(user.table, Qt::Key_Right);
        QCOMPARE(user.rows().count(';'), 4);
        user.find<QComboBox>("grouping")->setCurrentText("No groups");
        user.find<QComboBox>("severityFilter")->setCurrentText("Warnings");
        QCOMPARE(user.rows(), "bo");
        user.find<QComboBox>("modeFilter")->setCurrentText("Prescriptive");
        QCOMPARE(user.figure("noViolations"), "No violation matches these filters.");
        user.desk.trigger("clearFilters");
        QTest::keyClicks(user.find<QLineEdit>("violationFilter"), "IMPLIED home");
        QCOMPARE(user.rows(), "<b>Eve</b>");
        QVERIFY(user.table->model()->index(0, 0).data(Qt::ToolTipRole).toString().contains("&lt;b&gt;Eve"));
    }

    void readsTheConstraintsInEitherMode()
    {
        Reviewer user;
        user.find<QComboBox>("reading")->setCurrentText("As descriptive");
        QCOMPARE(user.rows(), "Home (1); bo; Age (1); bo");
        user.find<QComboBox>("reasoner")->setCurrentText("RDFS");
        QCOMPARE(user.figure("violationCount"), "3");
        QCOMPARE(user.figure("impliedCount"), "0");
    }

    void explainsAViolationAndFollowsNames()
    {
        Reviewer user;
        user.clickRow(1);
        QTRY_VERIFY(user.inspected().contains("It is implied, though, because"));
        user.inspector->expand(user.entry("<b>Eve</b> has a home"));
        QVERIFY2(user.inspected().contains("Every Woman has a home that is a Town. · town.ttl:3"),
                 qPrintable(user.inspected()));
        photograph(user.desk.window, "proof");

        QTest::mouseClick(user.inspector->viewport(), Qt::LeftButton, {},
                          user.inspector->visualRect(user.entry("<b>Eve</b>")).topLeft() + QPoint(2 * gap(), gap()));
        QVERIFY2(user.inspected().contains("Classes · 2\nWoman\nPerson · inferred"), qPrintable(user.inspected()));
        user.inspector->expand(user.entry("Person · inferred"));
        QTRY_VERIFY(user.inspected().contains("Every Woman is a Person. · town.ttl:3"));
        user.desk.trigger("back");
        QTRY_VERIFY(user.inspected().contains("Checked because"));
        user.desk.trigger("forward");
        QVERIFY(user.inspected().contains("Classes · 2"));
    }

    void showsClashesWithNoConstraints()
    {
        Reviewer user(prefixes() + ":Cat owl:disjointWith :Fish .\n:tom a :Cat, :Fish .");
        QCOMPARE(user.rows(), "The ontology contradicts itself (1); tom");
        QVERIFY(user.find<QWidget>("offerRestrictions")->isVisible());
        user.clickRow(1);
        QTRY_VERIFY(user.inspected().contains("tom is a Fish. · town.ttl:2"));
    }

    void reloadsAChangedFileAndKeepsTheLastGoodResult()
    {
        Reviewer user;
        user.click({2});
        user.scratch.write("town.ttl", town + ":fay a :Woman .");
        QTRY_COMPARE_WITH_TIMEOUT(user.rows(), "Home (2); <b>Eve</b>; fay", 30'000);
        user.scratch.write("town.ttl", town + ":fay a Woman .");
        QTRY_VERIFY_WITH_TIMEOUT(user.figure("bannerAdvice").contains("out of date"), 30'000);
        QCOMPARE(user.rows(), "Home (2); <b>Eve</b>; fay");
    }

    void cancelsACheck()
    {
        Reviewer user;
        user.desk.trigger("reload");
        user.desk.window.controller().jobs().cancelAll();
        QCOMPARE(user.figure("bannerHeadline"), "Cancelled.");
        QTest::mouseClick(user.find<QAbstractButton>("retry"), Qt::LeftButton);
        QVERIFY(user.desk.settle());
    }

    void opensRealOntologies_data()
    {
        QTest::addColumn<QString>("file");
        for (const char* file : {"primer/primer.rdfxml.xml", "pizza/pizza.owl", "foaf/foaf.rdf"})
            QTest::newRow(file) << file;
    }

    /// It also opens everything in the inspector, for each class.
    void opensRealOntologies()
    {
        QFETCH(QString, file);
        const QString path = sharedPath("ontologies/" + file);
        if (path.isEmpty())
            QSKIP("The public ontologies are not here.");
        Reviewer user{QByteArray()};
        Controller& controller = user.desk.window.controller();
        controller.open({.files = {path.toStdString()}, .patterns = {"quality", "subclass"}});
        QVERIFY(user.desk.settle());
        QVERIFY(user.rows().size() > 100);
        const SharedReview review = controller.review();
        for (std::size_t i = 0; i < review->result->classes.size(); i += 5) {
            const TermId named = review->result->classes[i].term;
            controller.inspect(Subject::ofTerm(*review, named));
            QVERIFY(user.inspected().startsWith(QString::fromStdString(review->names().display(named))));
            for (QModelIndex at = user.inspector->model()->index(0, 0); at.isValid();
                 at = user.inspector->indexBelow(at))
                if (!at.parent().parent().isValid())
                    user.inspector->expand(at);
            QVERIFY2(!user.inspected().contains("a fault of its own"), qPrintable(user.inspected()));
        }
    }
};

QTEST_MAIN(ReviewPageTest)
#include "review_page_test.moc"
