#include <QtTest>

#include "tests/engine/authoring/edit/bench.h"
#include "tests/support/desk.h"
#include "tests/support/reviews.h"
#include "ui/shell/file_sets.h"

#include <QUndoStack>

#include <random>

using namespace ontogauge;
using namespace ontogauge::testing;
using namespace ontogauge::ui;

namespace {

const QByteArray people = prefixes() + "\n# People\n:ann a :Person .\n:bob a :Person ; :parent :ann .\n";
const QByteArray rule = "\n# Agreed in May\n[] a cstr:Prescriptive_constraint ; rdfs:label \"Parent\" ;\n"
                        "  cstr:condition_class :Person ;\n"
                        "  cstr:conclusion_class [ owl:onProperty :parent ; owl:someValuesFrom :Person ] .\n";

ConstraintDraft needs(const std::string& property)
{
    return {.condition = ClassExpression::named(ex("Person")), .conclusion = some(property, "Person")};
}

Change subclass(const std::string& name)
{
    return {.added = {{Node::iri(ex(name)), Node::builtIn(RDFS::subClassOf), Node::iri(ex("Person"))}}};
}

} // namespace

class EditingWindowTest : public QObject {
    Q_OBJECT

private slots:
    void savesANewConstraintAndAWorkspace()
    {
        Scratch scratch;
        Desk desk(scratch);
        QVERIFY(desk.open(scratch.write("people.ttl", people)));
        const DraftPreview preview = desk.edits.preview(needs("parent"));
        QCOMPARE(review(preview.request).review->model().constraints.at(0).id, preview.constraintId);
        QVERIFY(!desk.window.isWindowModified());

        const EditResult added = desk.edits.addConstraint(needs("parent"));
        QVERIFY(desk.settle() && desk.window.isWindowModified());
        QCOMPARE(desk.model().constraints.at(0).id, added.constraintId);
        QCOMPARE(desk.violations(), 1U);
        QVERIFY(!QFile::exists(scratch.path("people-constraints.ttl")));

        const QString workspace = scratch.path("w.ontogauge");
        desk.answers = {workspace};
        desk.trigger("saveWorkspaceAs");
        QCOMPARE(desk.window.windowTitle(), "w.ontogauge[*] – Ontogauge");
        QVERIFY(!desk.window.isWindowModified());
        QCOMPARE(readFile(scratch.path("people.ttl")), people);
        QCOMPARE(recentFileSets(desk.settings).at(0).title, "w.ontogauge");
        QVERIFY(desk.edits.setPattern("restrictions", true) && desk.window.isWindowModified());
        desk.trigger("undo");
        QVERIFY(!desk.window.isWindowModified());

        Desk other(scratch);
        QVERIFY(other.open(workspace));
        QCOMPARE(other.violations(), 1U);
    }

    void mergesEditsThatOutrunTheCheck()
    {
        Scratch scratch;
        Desk desk(scratch);
        const QString file = scratch.write("people.ttl", people + rule);
        QVERIFY(desk.open(file));
        const std::string shown = desk.model().constraints.at(0).id;
        const ConstraintDraft first = draftOf(desk.model(), desk.model().constraints.at(0)).value_or(ConstraintDraft());
        ConstraintDraft draft = first;
        EditResult last;
        for (const char* property : {"m", "mo", "mother"}) {
            draft.conclusion.iri = ex(property);
            last = desk.edits.replaceConstraint(shown, draft, "conclusion");
        }
        QCOMPARE(desk.edits.undoStack()->count(), 1);
        QVERIFY(desk.settle());
        QCOMPARE(desk.model().constraints.at(0).id, last.constraintId);
        QCOMPARE(desk.violations(), 2U);

        const QSignalSpy checks(&desk.window.controller(), &Controller::stateChanged);
        desk.trigger("save");
        QVERIFY(readFile(file).contains(":mother"));
        QTest::qWait(600);
        QVERIFY2(checks.isEmpty(), "Our own save is no reason to read again");

        desk.trigger("undo");
        QVERIFY(desk.settle() && desk.window.isWindowModified());
        QCOMPARE(desk.violations(), 1U);
        desk.trigger("save");
        QCOMPARE(readFile(file), people + rule);

        draft = first;
        draft.label.text = "Parents";
        QVERIFY(desk.edits.replaceConstraint(shown, draft, "label") &&
                desk.edits.replaceConstraint(shown, first, "label"));
        QVERIFY(!desk.edits.undoStack()->canUndo() && !desk.window.isWindowModified());
    }

    void undoesRandomEditsToTheSameBytes()
    {
        Scratch scratch;
        Desk desk(scratch);
        const QString file = scratch.write("people.ttl", QByteArray(people + rule).replace("\n", "\r\n"));
        QVERIFY(desk.open(file));
        desk.edits.setRepairsFile(file.toStdString());
        const std::string shown = desk.model().constraints.at(0).id;
        const auto text = [&] {
            const Sources sources = desk.window.controller().request().sources;
            return sources.unsaved.empty() ? readFile(file).toStdString() : *sources.unsaved.begin()->second;
        };
        std::vector<std::string> history{text()};
        std::mt19937 random(QByteArray("seed").size());
        for (int step = 0; step < 60 || history.size() > 1; ++step) {
            const std::string name = 'p' + std::to_string(step);
            const auto kind = step < 60 ? random() % 4 : 0;
            if (kind == 0 && history.size() > 1) {
                desk.trigger("undo");
                history.pop_back();
                QCOMPARE(text(), history.back());
                continue;
            }
            ConstraintDraft draft = needs(name);
            draft.form = static_cast<Form>(random() % 3);
            const EditResult result = kind == 1   ? desk.edits.addConstraint(draft)
                                      : kind == 2 ? desk.edits.replaceConstraint(shown, draft)
                                                  : desk.edits.change("Add a subclass", subclass(name));
            QVERIFY2(result.done, qPrintable(result.refusal));
            history.push_back(text());
        }
        QVERIFY(!desk.window.isWindowModified());
    }

    void keepsEditsWhenTheFileChangesOnDisk()
    {
        Scratch scratch;
        Desk desk(scratch);
        const QString file = scratch.write("people.ttl", people + rule);
        QVERIFY(desk.open(file));
        desk.answers = {"OK"};
        QVERIFY(desk.edits.change("Add a subclass", subclass("Child")));
        scratch.write("people.ttl", people);
        QTRY_VERIFY_WITH_TIMEOUT(desk.advice().contains("edits are kept"), 60'000);
        QVERIFY(desk.settle());
        photograph(desk.window, "banner");
        QCOMPARE(desk.violations(), 1U);

        desk.answers = {"Save", "Cancel"};
        QVERIFY(!desk.window.close());
        QCOMPARE(desk.asked, (QStringList{"repairsFile", "saveFirst", "saveFailed"}));
        desk.answers = {"Save a copy…", scratch.path("mine.ttl")};
        desk.trigger("save");
        QCOMPARE(readFile(file), people);
        QCOMPARE(readFile(scratch.path("mine.ttl")), people + rule + "\n:Child rdfs:subClassOf :Person .\n");
        QVERIFY(desk.advice().isEmpty() && !desk.window.isWindowModified());

        scratch.write("mine.ttl", people);
        QTRY_COMPARE_WITH_TIMEOUT(desk.violations(), 0U, 60'000);
    }

    void offersFilesBesideABuiltInExample()
    {
        Scratch scratch;
        Desk desk(scratch);
        QVERIFY(desk.open(":/examples/family.ttl"));
        const std::string id = desk.model().constraints.at(0).id;
        const EditResult calledOff = desk.edits.removeConstraint(id);
        QVERIFY(!calledOff && calledOff.refusal.isEmpty());
        desk.answers = {"Choose a file…", scratch.path("mine.ttl"), "Edit a copy…", scratch.path("family.ttl")};
        QVERIFY(desk.edits.addConstraint(needs("friend")) && desk.edits.removeConstraint(id));
        QVERIFY(!desk.edits.removeConstraint(id));
        QVERIFY(desk.advice().contains("no longer in the files"));
        desk.answers = {"OK"};
        QVERIFY(desk.edits.chooseRepairsFile());
        photograph(desk.window, "banner");
        desk.trigger("save");
        QVERIFY(desk.settle());
        QCOMPARE(desk.model().constraints.size(), 1U);
        QVERIFY(readFile(scratch.path("mine.ttl")).contains("friend"));
        QVERIFY(!readFile(scratch.path("family.ttl")).contains("cstr:condition_class"));
    }

    void offersUnsavedEditsAtTheNextStart()
    {
        Scratch scratch;
        const QString file = scratch.write("people.ttl", people);
        const auto kept = [&] { return QDir(scratch.path("settings/unsaved")).entryList({"*.json"}).size(); };
        {
            Desk killed(scratch);
            QVERIFY(killed.open(file) && killed.edits.addConstraint(needs("parent")));
            QTRY_COMPARE_WITH_TIMEOUT(kept(), 1, 60'000);
        }
        Desk desk(scratch);
        desk.answers = {"Ask me next time", "Restore"};
        desk.window.saver().offerRecovery();
        desk.window.saver().offerRecovery();
        QVERIFY(desk.settle() && desk.window.isWindowModified());
        QCOMPARE(desk.violations(), 1U);
        desk.answers = {"Save"};
        QVERIFY(desk.window.close());
        QVERIFY(readFile(scratch.path("people-constraints.ttl")).contains("cstr:Prescriptive_constraint"));
        QCOMPARE(kept(), 0);
    }
};

QTEST_MAIN(EditingWindowTest)
#include "editing_window_test.moc"
