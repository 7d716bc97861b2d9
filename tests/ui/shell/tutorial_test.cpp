// Follows the two tutorials, and takes the manual's pictures on the way: see `./dev screenshots`.

#include <QtTest>

#include "tests/support/modeller.h"
#include "ui/common/strings.h"
#include "ui/hierarchy/diagram_view.h"

#include <QtWidgets>

using namespace ontogauge;
using namespace ontogauge::testing;
using namespace ontogauge::ui;

namespace {

/// Whatever the tutorial quotes from the window must be what the window shows.
void findInTutorial(const QString& shown, const QString& name = "tutorial")
{
    const QString tutorial = QString(readFile(projectPath("docs/" + name + ".md"))).simplified();
    require(!shown.isEmpty() && tutorial.contains(shown), "the tutorial does not say: " + shown);
}

/// With no window manager, a dialog does not give the focus back.
void returnToWindow(Modeller& me)
{
    me.window.activateWindow();
    require(QTest::qWaitForWindowActive(&me.window), "the window is not active");
}

void readHeadline(Modeller& me)
{
    me.catchUp();
    findInTutorial(me.text("completeness") + " complete, with " + me.text("violationCount") + " violations");
}

void followTheReview(Modeller& me)
{
    Modeller::press(Qt::Key_1, Qt::ControlModifier);
    readHeadline(me);
    me.clickRow("violations", "Apothecary Jar");
    me.catchUp();
    findInTutorial(me.the<QTableView>("violations").currentIndex().siblingAtColumn(2).data().toString());
    photograph(me.window, "review");
    me.choose("reading", "As descriptive");
    readHeadline(me);
    me.choose("reading", "As written");
    me.catchUp();
}

void followTheConstraint(Modeller& me)
{
    Modeller::press(Qt::Key_2, Qt::ControlModifier);
    Modeller::press(Qt::Key_N, Qt::ControlModifier);
    me.catchUp();
    Modeller::type("person\n");
    me.choose("conclusion.0.kind", "some");
    me.click("conclusion.0.name");
    Modeller::type("birthplace\n");
    Modeller::press(Qt::Key_Tab);
    Modeller::press(Qt::Key_Tab);
    Modeller::type("town\n");
    me.retype("constraintLabel", "Every person has a stated birthplace");
    findInTutorial(me.preview());
    photograph(me.window, "constraints");
    me.click("modeDescriptive");
    findInTutorial(me.preview());
    me.click("modePrescriptive");
    me.click("applyConstraint");
    me.catchUp();
}

void followTheHierarchy(Modeller& me)
{
    Modeller::press(Qt::Key_3, Qt::ControlModifier);
    me.catchUp();
    const DiagramView& view = me.the<DiagramView>("diagram");
    for (const DiagramBox& box : view.drawing().boxes)
        if (QStringList{"room", "town"}.contains(view.drawing().nameOf(box.node)))
            QTest::mouseClick(view.viewport(), Qt::LeftButton, Qt::ControlModifier,
                              view.placeOf(box.rect).topLeft() + QPoint(9, 9));
    me.catchUp();
    const QString before = me.text("linkShare");
    photograph(me.window, "hierarchy");
    Modeller::press(Qt::Key_X, Qt::ControlModifier | Qt::ShiftModifier);
    require(me.rest(), "the repair did not end");
    me.catchUp();
    findInTutorial("from " + before + " to " + me.text("linkShare"));
    returnToWindow(me);
}

void followTheInterview(Modeller& me)
{
    Modeller::press(Qt::Key_4, Qt::ControlModifier);
    me.click("startInterview");
    me.catchUp();
    findInTutorial(me.text("question"));
    photograph(me.window, "interview");
    me.retype("answerText", "Pearl");
    me.catchUp();
    me.clickRow("answerList", "Pearl Pretend · artist");
    me.click("answer");
    me.catchUp();
    findInTutorial(me.text("interviewFigures"));
}

void followTheQuestions(Modeller& me)
{
    Modeller::press(Qt::Key_5, Qt::ControlModifier);
    me.catchUp();
    const QString question = "Which works are out on loan?";
    findInTutorial(question);
    me.clickRow("savedQueries", question);
    me.catchUp();
    require(me.the<QTableView>("results").model()->rowCount() >= 2, "the question has no answers");
    photograph(me.window, "query");
}

void followTheChanges(Modeller& me)
{
    Modeller::press(Qt::Key_6, Qt::ControlModifier);
    me.catchUp();
    findInTutorial('*' + me.the<QAbstractButton>("oldSide").text() + '*', "tutorial-review");
    findInTutorial(me.text("changedAxiomCount") + " axioms of " + me.text("changedTermCount") + " terms, and " +
                       me.text("breakingCount") + " breaking change",
                   "tutorial-review");
}

} // namespace

class TutorialTest : public QObject {
    Q_OBJECT

private slots:
    void tutorial()
    {
        const Scratch scratch;
        const QStringList files = scratch.copy(museumFiles());
        Modeller me(scratch, {.files = toStd(files)});
        me.trigger("light");
        followTheReview(me);
        followTheConstraint(me);
        followTheHierarchy(me);
        followTheInterview(me);

        Modeller::press(Qt::Key_S, Qt::ControlModifier);
        me.catchUp();
        QVERIFY(me.edits.unsavedFiles().empty());
        QVERIFY(readFile(files[1]).contains("Every person has a stated birthplace"));
        const QByteArray before = readFile(projectPath("resources/examples/museum.ttl"));
        const QByteArray after = readFile(files[0]);
        QVERIFY(after.size() > before.size() && after.count('#') == before.count('#'));
        QStringList written = QDir(scratch.path(".")).entryList({"*.ttl"});
        QCOMPARE(written.size(), 3);
        for (QString& name : written) {
            findInTutorial('`' + name + '`');
            name = scratch.path(name);
        }
        QCOMPARE(static_cast<std::size_t>(foundByCommandLine(written).size()), me.violations());
        followTheQuestions(me);
        me.answers << scratch.path("report.html");
        me.trigger("exportHtml");
        QTRY_VERIFY(QFile::exists(scratch.path("report.html")));
        QVERIFY(readFile(scratch.path("report.html")).contains("Every person has a stated birthplace"));
    }

    void ontology()
    {
        const Scratch scratch;
        const QString path = scratch.copy({projectPath("resources/examples/bicycles.ttl")}).front();
        Modeller me(scratch, {.files = {path.toStdString()}});
        const auto isQuoted = [](const QString& shown) { findInTutorial(shown, "tutorial-review"); };
        me.trigger("light");
        Modeller::press(Qt::Key_1, Qt::ControlModifier);
        me.click("offerReview");
        me.catchUp();
        isQuoted(me.text("completeness") + " of its terms are clean, with " + me.text("violationCount") +
                 " violations and " + me.text("clashCount") + " clashes");
        isQuoted(me.window.findChild<QAction*>("ownTerms")->text());
        isQuoted(me.rows("violations").front().section(" (", 0, 0));
        photograph(me.window, "branches");

        const auto apply = [&] {
            me.catchUp();
            me.click("applyChange");
            me.catchUp();
            returnToWindow(me);
        };
        me.user.stop();
        me.clickRow("violations", me.rows("violations").front());
        me.catchUp();
        me.click("fix");
        me.catchUp();
        const QString wrong = "'cargo bike' SubClassOf 'unassisted cycle'";
        isQuoted(wrong);
        me.clickRow("repairs", wrong);
        photograph(*QApplication::activeModalWidget(), "repairs");
        me.click("removeRepair");
        apply();
        QVERIFY(me.window.controller().review()->clashes.empty());
        isQuoted("rises to " + me.text("completeness"));

        isQuoted(me.text("fixableCount") + " violations are fixable");
        me.clickRow("violations", "No subclass link is redundant (1)");
        me.trigger("fixAll");
        apply();
        me.clickRow("violations", "CoasterBrake");
        me.catchUp();
        isQuoted(me.the("fix").accessibleName());
        me.click("fix");
        apply();
        followTheChanges(me);
        const QByteArrayList before = readFile(path).split('\n');
        Modeller::press(Qt::Key_S, Qt::ControlModifier);
        me.catchUp();
        QByteArrayList changed = readFile(path).split('\n');
        changed.removeIf([&](const QByteArray& line) { return before.contains(line); });
        QVERIFY2(changed.size() >= 3 && changed.size() <= 4, changed.join('\n'));
        QVERIFY(!me.window.controller().review()->reaches(Severity::Warning));
    }

    void release()
    {
        const Scratch scratch;
        const QByteArray old = readFile(projectPath("resources/examples/bicycles.ttl"));
        QByteArray now = old;
        now.replace(":MidMotor a", ":CrankMotor a")
            .replace("\"mid motor\"", "\"crank motor\"")
            .replace(":CargoBike a owl:Class ; rdfs:subClassOf :UnassistedCycle",
                     ":CargoBike a owl:Class ; rdfs:subClassOf :Cycle")
            .replace("runs only while its rider pedals.",
                     "helps only while its rider pedals, and no faster than the law allows.");
        Modeller me(scratch, {.files = {scratch.write("bicycles.ttl", now).toStdString()}});
        me.trigger("light");
        Modeller::press(Qt::Key_1, Qt::ControlModifier);
        me.click("offerReview");
        me.catchUp();
        Modeller::press(Qt::Key_6, Qt::ControlModifier);
        me.catchUp();
        me.answers << scratch.write("bicycles-1.0.ttl", old);
        me.click("compareWithFileCard");
        QTRY_VERIFY(me.answers.isEmpty());
        me.catchUp();
        returnToWindow(me);
        QCOMPARE(me.text("changedTermCount"), "4");
        auto& terms = me.the<QTreeView>("changedTerms");
        terms.setCurrentIndex(terms.model()
                                  ->match(terms.model()->index(0, 0), Qt::DisplayRole, "cargo bike · moved", 1,
                                          Qt::MatchStartsWith | Qt::MatchRecursive)
                                  .at(0));
        me.catchUp();
        photograph(me.window, "changes");
    }
};

QTEST_MAIN(TutorialTest)
#include "tutorial_test.moc"
