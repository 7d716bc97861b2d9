#include <QtTest>

#include "tests/engine/validation/remote/virtuoso.h"
#include "tests/support/modeller.h"
#include "tests/support/reviews.h"
#include "ui/common/strings.h"

#include <QCheckBox>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QTabBar>

using namespace ontogauge;
using namespace ontogauge::testing;
using namespace ontogauge::ui;

namespace {

const QByteArray bookTerms = prefixes() + ":Novel rdfs:subClassOf :Book . :printed a owl:DatatypeProperty . "
                                          ":written a owl:DatatypeProperty . :title a owl:DatatypeProperty . ";
const QByteArray bookData = R"(
:emma a :Novel ; :written 1814 ; :printed 1815 ; :title "Emma"@en .
:odd a :Book ; :written 1990 ; :printed 1890 ; :title "odd "@fr .
)";

Sources books(const Scratch& scratch)
{
    return {.files = {scratch.write("books.ttl", bookTerms + bookData).toStdString()}};
}

void openDialog(Modeller& me, const char* action)
{
    me.user.stop();
    me.trigger(action);
    QVERIFY(QTest::qWaitFor([] { return QApplication::activeModalWidget() != nullptr; }, 60'000));
    QVERIFY(QTest::qWaitForWindowActive(QApplication::activeModalWidget()));
}

void leaveDialog(Modeller& me, const char* button)
{
    me.click(button);
    me.window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&me.window));
    me.user.start();
    me.catchUp();
}

QString queryOnShow(Modeller& me, const char* tabs)
{
    auto& bar = me.the<QTabBar>(tabs);
    bar.setCurrentIndex(bar.count() - 1);
    me.catchUp();
    return me.the<QPlainTextEdit>("constraintSparql").toPlainText();
}

} // namespace

class LanguagesTest : public QObject {
    Q_OBJECT

private slots:
    void aTypeIsFoundFilledInAndDeleted()
    {
        const Scratch scratch;
        Modeller me(scratch, books(scratch));
        openDialog(me, "gallery");
        auto& list = me.the<QListWidget>("galleryList");
        const auto inSight = [&] {
            QStringList rows;
            for (int row = 0; row < list.count(); ++row)
                if (!list.isRowHidden(row))
                    rows << list.item(row)->text();
            return rows;
        };
        me.retype("gallerySearch", "hartmann");
        QCOMPARE(inSight().size(), 81 + 10);
        photograph(*QApplication::activeModalWidget(), "types");
        me.retype("gallerySearch", "value comparison");
        QCOMPARE(inSight(), (QStringList{"Numbers and dates", "Compare two properties"}));
        me.retype("blank.context", "Book");
        me.retype("blank.left", "written");
        QVERIFY(!me.the("applyPattern").isEnabled());
        me.retype("blank.right", "printed");
        QCOMPARE(me.preview(), "2 checked: 1 passing, 0 only implied, 1 failing");
        photograph(*QApplication::activeModalWidget(), "type-form");
        leaveDialog(me, "applyPattern");
        QCOMPARE(me.found(), QStringList{"odd unmet"});
        QVERIFY(me.text("whyFixed").contains("RDF Constraints Vocabulary"));
        QVERIFY(queryOnShow(me, "fixedViews").contains("SELECT DISTINCT ?focus"));
        photograph(me.window, "type-query");
        me.trigger("deleteConstraint");
        me.catchUp();
        QVERIFY(me.model().constraints.empty());
        QCOMPARE(me.model().statements, 12);
    }

    void testsAreBlocks()
    {
        const Scratch scratch;
        Modeller me(scratch, books(scratch));
        me.trigger("newConstraint");
        me.catchUp();
        Modeller::type("Book\n");
        me.choose("conclusion.0.kind", "compare");
        me.retype("conclusion.0.name", "printed");
        me.choose("conclusion.0.order", "is at least");
        me.retype("conclusion.0.value0", "written");
        QCOMPARE(me.the<QPlainTextEdit>("conclusionText").toPlainText(), "printed >= written");
        QCOMPARE(me.preview(), "2 checked: 1 passing, 0 only implied, 1 failing");
        me.retype("conclusionText",
                  R"(written < printed and title some (language "fr") and title only (matches "^[A-Z]"))");
        QCOMPARE(me.preview(), "2 checked: 0 passing, 0 only implied, 2 failing");
        me.retype("conclusion.1.0.value0", "en");
        QCOMPARE(me.preview(), "2 checked: 1 passing, 0 only implied, 1 failing");
        photograph(me.window, "test-blocks");
        me.retype("conclusion.2.0.value0", "(");
        QVERIFY(me.preview().contains("has a mistake"));
        me.retype("conclusion.2.0.value0", "^E");
        const QString query = queryOnShow(me, "constraintViews");
        QVERIFY2(query.contains("<http://example.org/Novel>") && query.contains("REGEX"), qPrintable(query));
        photograph(me.window, "editor-query");
        me.click("applyConstraint");
        me.catchUp();
        QCOMPARE(me.found(), QStringList{"odd unmet"});
        QCOMPARE(me.text("conclusion.2.0.value0"), "^E");
    }

    void aComparisonInAConditionAsksForItsValues()
    {
        const Scratch scratch;
        const QByteArray undated = ":draft a :Book ; :written 2001 . :lost a :Book .";
        Modeller me(scratch, {.files = {scratch.write("books.ttl", bookTerms + bookData + undated).toStdString()}});
        const auto conditionText = [&] { return me.the<QPlainTextEdit>("conditionText").toPlainText(); };
        me.trigger("newConstraint");
        me.catchUp();
        me.click("modeForbidden");
        me.choose("condition.0.kind", "compare");
        me.retype("condition.0.name", "printed");
        me.retype("condition.0.value0", "written");
        QCOMPARE(conditionText(), "printed < written and printed min 1 and written min 1");
        QCOMPARE(me.preview(), "1 object matches, and would be reported.");
        QVERIFY(me.window.findChild<QWidget*>("previewAbsence")->isHidden());
        photograph(me.window, "comparison");

        me.click("condition.0.required");
        QCOMPARE(conditionText(), "printed < written");
        QCOMPARE(me.preview(), "3 objects match, and would be reported.");
        QCOMPARE(me.text("previewAbsence"),
                 "2 of them match only because there is no value for “printed” or “written”.");
        photograph(me.window, "comparison-of-nothing");

        // Under `not`, asking for the values would make the objects without them match.
        me.click("condition.0.required");
        me.choose("condition.0.kind", "not");
        QCOMPARE(conditionText(), "not (printed < written)");
        QVERIFY(me.window.findChild<QWidget*>("condition.0.0.required") == nullptr);
        me.choose("condition.0.kind", "compare");
        me.click("applyConstraint");
        me.catchUp();
        QCOMPARE(me.found(), QStringList{"odd forbidden"});
        QVERIFY(me.the<QCheckBox>("condition.0.required").isChecked());
    }

    void thePreviewCountsWhatPassesWithNoValue()
    {
        const Scratch scratch;
        Modeller me(scratch,
                    {.files = {scratch.write("books.ttl", bookTerms + bookData + ":lost a :Book .").toStdString()}});
        me.trigger("newConstraint");
        me.catchUp();
        Modeller::type("Book\n");
        me.retype("conclusionText", "title max 1");
        QCOMPARE(me.preview(), "3 checked: 3 passing, 0 only implied, 0 failing");
        QCOMPARE(me.text("previewAbsence"), "1 of them passes with no value for “title” to test.");
    }

    void shapesAreAddedShownAndExported()
    {
        const Scratch scratch;
        Modeller me(scratch, books(scratch));
        me.answers << scratch.write(
            "shapes.ttl",
            prefixes() + ":Titles sh:targetObjectsOf :title ; sh:languageIn ( 'en' ) . "
                         ":BookShape sh:targetClass :Book ; sh:property [ sh:path :written ; sh:lessThan :printed ] .");
        me.trigger("addShapes");
        QTRY_COMPARE(me.violations(), 2);
        me.catchUp();
        QCOMPARE(me.rows("constraintList", 1), (QStringList{"SHACL", "SHACL"}));
        photograph(me.window, "shapes");
        me.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&me.window));
        Modeller::press(Qt::Key_1, Qt::ControlModifier);
        const std::shared_ptr<const Review> review = me.window.controller().review();
        const Violation& ofLiteral = review->result->violations.back();
        me.window.controller().inspect(Subject::ofVerdict(*review, ofLiteral.constraint, ofLiteral.focus));
        QCOMPARE(Subject::ofTerm(*review, ofLiteral.focus).term(*review), ofLiteral.focus);
        QVERIFY(me.rest());
        photograph(me.window, "shape-review");
        me.answers << scratch.path("out.ttl") << "OK";
        me.trigger("exportRdfCv");
        QTRY_VERIFY(me.asked.contains("exportLosses"));
        QVERIFY(readFile(scratch.path("out.ttl")).contains("\"is less than\""));
    }

    void aStoreFillsTheReviewPage()
    {
        if (!Virtuoso::isInstalled())
            QSKIP("Virtuoso is not installed.");
        Virtuoso store(100);
        const Endpoint endpoint = store.load(prefixes() + bookData);
        const Scratch scratch;
        Modeller me(
            scratch,
            {.files = {scratch.write("rules.ttl", bookTerms + ":Book cstr:prescriptive_constraint_conclusion :Novel .")
                           .toStdString()}});
        openDialog(me, "connectToStore");
        me.retype("storeAddress", "localhost");
        me.click("connectStore");
        QVERIFY(me.text("storeFault").contains("starts with http://"));
        me.retype("storeAddress", qt(endpoint.address));
        me.retype("storeGraph", qt(endpoint.graph));
        me.retype("storePassword", "s3cret");
        photograph(*QApplication::activeModalWidget(), "store-dialog");
        leaveDialog(me, "connectStore");
        QCOMPARE(me.found(), QStringList{"odd unmet"});
        QVERIFY(me.preview().contains("in a store"));
        Modeller::press(Qt::Key_1, Qt::ControlModifier);
        const std::shared_ptr<const Review> review = me.window.controller().review();
        QCOMPARE(review->result->completeness.individuals, 0.5);
        me.window.controller().inspect(Subject::ofVerdict(*review, 0, review->result->violations[0].focus));
        QVERIFY(me.rest());
        photograph(me.window, "store-review");
        QVERIFY(workspaceText({me.window.controller().request()}, "w.ontogauge").find("s3cret") == std::string::npos);
        me.trigger("leaveStore");
        QTRY_COMPARE(me.violations(), 0);
    }
};

QTEST_MAIN(LanguagesTest)
#include "languages_test.moc"
