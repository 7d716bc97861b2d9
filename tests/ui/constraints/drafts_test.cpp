#include <QtTest>

#include "tests/support/modeller.h"
#include "tests/support/reviews.h"
#include "ui/common/strings.h"
#include "ui/editing/saver.h"

#include <QLineEdit>
#include <QPlainTextEdit>
#include <QUndoStack>

using namespace ontogauge;
using namespace ontogauge::testing;
using namespace ontogauge::ui;

namespace {

const QByteArray dogsAndRules = prefixes() + R"(
@prefix og: <urn:ontogauge:> .
:Dog a owl:Class . :Person a owl:Class . :owner a owl:ObjectProperty . :vet a owl:ObjectProperty .
:rex a :Dog . :fido a :Dog ; :owner :ann . :ann a :Person .
:Owned a cstr:Prescriptive_constraint ; rdfs:label "Owned" ; cstr:condition_class :Dog ;
    cstr:conclusion_class [ owl:onProperty :owner ; owl:minCardinality 1 ] .
:Which a og:CompetencyQuestion ; rdfs:label "Which dogs?" ; og:sparql "SELECT ?d { ?d a :Dog }" .
:DogShape sh:targetClass :Dog ;
    sh:property [
        sh:path :vet ;
        sh:name "Vet" ;
        sh:nodeKind sh:IRI ;
        sh:maxCount 1 ;
    ] ;
    sh:property [ sh:path ( :owner :vet ) ; sh:name "Far" ; sh:maxCount 3 ] .
)";

Sources kennelIn(const Scratch& scratch)
{
    return {.files = {scratch.write("kennel.ttl", dogsAndRules).toStdString()}};
}

void triggerAndWait(Modeller& me, const char* action)
{
    me.trigger(action);
    me.catchUp();
}

} // namespace

class DraftsTest : public QObject {
    Q_OBJECT

private slots:
    void undoesAndRedoesThroughApplyAndDiscard()
    {
        const Scratch scratch;
        Modeller me(scratch, kennelIn(scratch));
        const auto seen = [&] {
            return me.rows("constraintList") + me.rows("constraintList", 3) +
                   QStringList{me.window.isWindowModified() ? "modified" : "saved"};
        };
        std::vector<QStringList> history{seen()};
        const auto did = [&] {
            me.catchUp();
            history.push_back(seen());
            require(me.edits.undoStack()->count() + 1 == std::ssize(history), "It was not one step");
        };
        me.clickRow("constraintList", "Owned");
        me.retype("conclusionText", "vet min 1");
        did();
        QVERIFY(!me.window.isWindowModified());
        me.click("discardConstraint");
        did();
        me.trigger("duplicateConstraint");
        did();
        me.retype("constraintLabel", "Seen");
        did();
        me.click("applyConstraint");
        did();
        me.retype("conditionText", "Person");
        did();
        me.trigger("deleteConstraint");
        did();
        for (std::size_t i = history.size() - 1; i-- > 0;) {
            triggerAndWait(me, "undo");
            QCOMPARE(seen(), history[i]);
        }
        for (std::size_t i = 1; i < history.size(); ++i) {
            triggerAndWait(me, "redo");
            QCOMPARE(seen(), history[i]);
        }
    }

    void showsTheDraftThatItUndoes()
    {
        const Scratch scratch;
        Modeller me(scratch, kennelIn(scratch));
        me.clickRow("constraintList", "Owned");
        me.retype("constraintLabel", "Kept");
        me.retype("conditionText", "Person");
        me.clickRow("constraintList", "DogShape: Vet");
        Modeller::press(Qt::Key_1, Qt::ControlModifier);
        triggerAndWait(me, "undo");
        QCOMPARE(me.text("constraintLabel"), "Kept");
        QCOMPARE(me.text("conditionText"), "Dog");
    }

    void keepsWhatIsTypedWhileAnEditIsPending()
    {
        const Scratch scratch;
        Modeller me(scratch, kennelIn(scratch));
        me.clickRow("constraintList", "Owned");
        me.trigger("duplicateConstraint");
        me.retype("constraintLabel", "Seen");
        // None of these lets the event loop run.
        me.trigger("applyChanges");
        me.trigger("applyChanges");
        auto* label = me.window.findChild<QLineEdit*>("constraintLabel");
        emit label->textEdited("Seen twice");
        triggerAndWait(me, "save");
        QCOMPARE(me.rows("constraintList").filter("Seen"), {"Seen twice"});
        QCOMPARE(readFile(scratch.path("kennel.ttl")).count("\"Seen twice\""), 1);
        QVERIFY(!me.rows("constraintList", 3).contains("not applied"));
    }

    void recoversDraftsAfterAKill()
    {
        const Scratch scratch;
        const auto kept = [&] {
            const QFileInfoList files = QDir(scratch.path("settings/unsaved")).entryInfoList({"*.json"});
            const QJsonDocument work = QJsonDocument::fromJson(files.isEmpty() ? "" : readFile(files[0].filePath()));
            return QByteArray::fromBase64(work["drafts"]["query"].toString().toLatin1());
        };
        {
            Modeller killed(scratch, kennelIn(scratch));
            killed.clickRow("constraintList", "Owned");
            killed.retype("conclusionText", "vet sme");
            killed.trigger("newConstraint");
            killed.retype("constraintLabel", "Half");
            killed.choose("conclusion.0.kind", "only");
            Modeller::press(Qt::Key_5, Qt::ControlModifier);
            killed.catchUp();
            killed.the<QPlainTextEdit>("sparqlEditor").setPlainText("ASK { scratch");
            killed.clickRow("savedQueries", "Which dogs?");
            killed.the<QPlainTextEdit>("sparqlEditor").setPlainText("SELECT ?unfinished");
            QTRY_VERIFY_WITH_TIMEOUT(kept().contains("unfinished"), 60'000);
        }
        Modeller me(scratch, {.files = {scratch.write("other.ttl", prefixes() + ":A a owl:Class .").toStdString()}});
        me.answers = {"Restore"};
        me.window.saver().offerRecovery();
        me.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&me.window));
        me.catchUp();
        QVERIFY(!me.window.isWindowModified());
        me.clickRow("constraintList", "Half");
        QCOMPARE(me.text("conclusion.0.kind"), "only");
        QVERIFY(me.preview().contains("choose a property"));
        me.clickRow("constraintList", "Owned");
        QCOMPARE(me.text("conclusionText"), "vet sme");
        Modeller::press(Qt::Key_5, Qt::ControlModifier);
        me.catchUp();
        QCOMPARE(me.text("savedTitle"), "Which dogs?");
        QCOMPARE(me.text("sparqlEditor"), "SELECT ?unfinished");
        QVERIFY(me.edits.drafts("query").find("ASK { scratch") != std::string::npos);
    }

    void showsTargetsThatTheBlocksCannotChange()
    {
        const Scratch scratch;
        const QString file = scratch.write(
            "a.ttl", dogsAndRules + ":Person a sh:NodeShape ; sh:property [ sh:path :vet ; sh:minCount 1 ] .");
        Modeller me(scratch, {.files = {file.toStdString()}});
        me.clickRow("constraintList", "Person: vet");
        QCOMPARE(me.text("fixedTargets"), "It checks Person. The blocks cannot change that.");
        QVERIFY(me.the("fixedTargets").height() > 0);
        me.clickRow("constraintList", "Owned");
        QCOMPARE(me.text("condition.0.name"), "Dog");
    }

    void editsSwitchesAndDeletesShapes()
    {
        const Scratch scratch;
        Modeller me(scratch, kennelIn(scratch));
        me.clickRow("constraintList", "DogShape: Vet");
        QVERIFY(me.text("noticeText").contains("sh:nodeKind sh:IRI"));
        me.choose("conclusion.0.kind", "exactly");
        QCOMPARE(me.preview(), "2 checked: 0 passing, 0 only implied, 2 failing");
        photograph(me.window, "shape");
        triggerAndWait(me, "save");
        QCOMPARE(me.found(), (QStringList{"fido unmet", "rex unmet", "rex unmet"}));
        QCOMPARE(foundByCommandLine({scratch.path("kennel.ttl")}), me.found());
        QCOMPARE(me.text("conclusionText"), "vet exactly 1");
        me.tick("DogShape: Vet");
        QCOMPARE(me.found(), {"rex unmet"});

        me.clickRow("constraintList", "DogShape: Far");
        QVERIFY(me.text("whyFixed").contains("sh:path"));
        me.tick("DogShape: Far");
        me.catchUp();
        QCOMPARE(me.model().switchedOff.size(), 2U);
        triggerAndWait(me, "deleteConstraint");
        QCOMPARE(me.rows("constraintList").filter("DogShape"), {"DogShape: Vet"});
    }
};

QTEST_MAIN(DraftsTest)
#include "drafts_test.moc"
