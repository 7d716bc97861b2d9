#include <QtTest>

#include "tests/engine/authoring/edit/bench.h"
#include "tests/support/desk.h"
#include "tests/support/reviews.h"
#include "ui/editing/change_dialog.h"
#include "ui/shell/file_sets.h"

#include <QDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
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

EditResult addConstraint(Desk& desk, const ConstraintDraft& draft)
{
    return desk.edit([&](const auto& done) { desk.edits.addConstraint(draft, done); });
}

EditResult removeConstraint(Desk& desk, const std::string& id)
{
    return desk.edit([&](const auto& done) { desk.edits.removeConstraint(id, done); });
}

EditResult change(Desk& desk, const Change& change)
{
    return desk.edit([&](const auto& done) { desk.edits.change("Change", change, done); });
}

Change relabelling(const std::string& name, const std::string& from, const std::string& to)
{
    const auto label = [&](const std::string& text) {
        return Statement{Node::iri(ex(name)), Node::builtIn(RDFS::label), Node::literal(text)};
    };
    return {{label(from)}, {label(to)}};
}

/// A main file, and a module of the same project that it imports.
QString writeModules(Scratch& scratch)
{
    scratch.write("part.ttl",
                  prefixes() +
                      "<http://example.org/part> a owl:Ontology .\n:Wheel a owl:Class ; rdfs:label \"weel\" .\n");
    return scratch.write(
        "main.ttl", prefixes() + "<http://example.org/main> a owl:Ontology ; owl:imports <http://example.org/part> .\n"
                                 ":Car a owl:Class ; rdfs:label \"kar\" .\n");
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
        QCOMPARE(review(desk.edits.previewOf(needs("parent"))({})).review->model().constraints.at(0).id,
                 EditSession::previewId);
        QVERIFY(!desk.window.isWindowModified());

        const EditResult added = addConstraint(desk, needs("parent"));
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
        desk.edits.setPattern("restrictions", true);
        QVERIFY(desk.settle() && desk.window.isWindowModified());
        desk.trigger("undo");
        QVERIFY(!desk.window.isWindowModified());

        Desk other(scratch);
        QVERIFY(other.open(workspace));
        QCOMPARE(other.violations(), 1U);
    }

    void queuesEditsThatOutrunTheCheck()
    {
        Scratch scratch;
        Desk desk(scratch);
        const QString file = scratch.write("people.ttl", people + rule);
        QVERIFY(desk.open(file));
        const std::string shown = desk.model().constraints.at(0).id;
        ConstraintDraft draft = draftOf(desk.model(), desk.model().constraints.at(0)).value_or(ConstraintDraft());
        EditResult last;
        for (const char* property : {"m", "mo", "mother", "mothers"}) {
            draft.conclusion.iri = ex(property);
            desk.edits.replaceConstraint(shown, draft, [&](const EditResult& result) { last = result; });
        }
        desk.trigger("undo");
        QVERIFY2(desk.edits.isBusy() && desk.edits.undoStack()->count() == 0, "An edit is a job");
        QVERIFY(desk.settle() && last);
        QCOMPARE(desk.edits.undoStack()->index(), 3);
        desk.trigger("redo");
        QVERIFY(desk.settle());
        QCOMPARE(desk.model().constraints.at(0).id, last.constraintId);
        QCOMPARE(desk.violations(), 2U);

        const QSignalSpy checks(&desk.window.controller(), &Controller::stateChanged);
        desk.trigger("save");
        QVERIFY(readFile(file).contains(":mother"));
        QTest::qWait(600);
        QVERIFY2(checks.isEmpty(), "Our own save is no reason to read again");

        desk.edits.undoStack()->setIndex(0);
        QVERIFY(desk.settle() && desk.window.isWindowModified());
        QCOMPARE(desk.violations(), 1U);
        desk.trigger("save");
        QCOMPARE(readFile(file), people + rule);
    }

    void cancelsAnEdit()
    {
        Scratch scratch;
        Desk desk(scratch);
        QVERIFY(desk.open(scratch.write("people.ttl", people)) && desk.rest());
        const QMetaObject::Connection cancelling =
            connect(&desk.window.controller().jobs(), &JobRunner::progressChanged, this, [&] {
                disconnect(cancelling);
                desk.window.controller().jobs().cancelAll();
            });
        const EditResult result = change(desk, subclass("Child"));
        QVERIFY(!result && result.refusal.isEmpty());
        QVERIFY(desk.rest() && !desk.window.isWindowModified());
        QVERIFY(change(desk, subclass("Child")));
    }

    void undoesALargeFileInTheBackground()
    {
        Scratch scratch;
        Desk desk(scratch);
        const QByteArray text =
            people + ":Car rdfs:label \"a\" .\n" + QByteArray("# A long comment.\n").repeated(250'000);
        const QString file = scratch.write("people.ttl", text);
        QVERIFY(desk.open(file));
        QVERIFY(change(desk, relabelling("Car", "a", "bb")) && change(desk, relabelling("Car", "bb", "ccc")));
        desk.trigger("undo");
        QVERIFY(desk.edits.isBusy());
        QVERIFY2(change(desk, relabelling("Car", "bb", "d")), "It waits for the undo");
        desk.trigger("undo");
        desk.trigger("undo");
        desk.window.controller().jobs().cancelAll();
        QVERIFY(desk.settle() && !desk.window.isWindowModified());
        desk.trigger("redo");
        desk.trigger("redo");
        desk.trigger("save");
        QCOMPARE(readFile(file), QByteArray(text).replace("\"a\"", "\"d\""));
    }

    void showsTheDiffAndTheConsequencesFirst()
    {
        Scratch scratch;
        Desk desk(scratch);
        const QByteArray text =
            prefixes() +
            ":Cat rdfs:subClassOf :Animal ; rdfs:label \"<b>cat</b>\" .\n:Plant owl:disjointWith :Animal .\n";
        QVERIFY(desk.open(scratch.write("a.ttl", text)));
        const auto propose = [&](const Change& made) {
            return proposeChange(&desk.window, desk.window.controller(), desk.edits,
                                 {"Move", {}, [made](const Job&) { return made; }});
        };
        const Statement harmful{Node::iri(ex("Cat")), Node::builtIn(RDFS::subClassOf), Node::iri(ex("Plant"))};
        QDialog* dialog = propose({.added = {harmful}});
        QVERIFY(desk.rest());
        photograph(*dialog, "change");
        QVERIFY(dialog->findChild<QPlainTextEdit*>()->toPlainText().contains(":Plant"));
        QVERIFY(dialog->findChild<QLabel*>("changeConsequences")
                    ->text()
                    .contains("1 class could have no instance: <b>cat</b>"));
        QVERIFY(!desk.window.isWindowModified());
        dialog->findChild<QPushButton*>("applyChange")->click();
        QVERIFY(desk.settle() && desk.window.isWindowModified());

        dialog = propose(relabelling("Cat", "dog", "cat"));
        QVERIFY(desk.rest());
        QVERIFY(dialog->findChild<QLabel*>("changeConsequences")->text().contains("no longer in the files"));
        QVERIFY(!dialog->findChild<QPushButton*>("applyChange")->isEnabled());
    }

    void savesAModuleWithItsImporterOrNeither()
    {
        Scratch scratch;
        Desk desk(scratch);
        const QString main = writeModules(scratch);
        const QString part = scratch.path("part.ttl");
        const QByteArray mainText = readFile(main);
        QVERIFY(desk.open(main));
        QVERIFY(change(desk, relabelling("Car", "kar", "car")) && change(desk, relabelling("Wheel", "weel", "wheel")));
        const QFile::Permissions usual = QFile::permissions(part);
        QFile::setPermissions(part, QFile::ReadOwner);
        desk.trigger("save");
        QCOMPARE(desk.asked, QStringList{"saveFailed"});
        QCOMPARE(readFile(main), mainText);
        QFile::setPermissions(part, usual);
        desk.trigger("save");
        QVERIFY(readFile(main).contains("\"car\"") && readFile(part).contains("\"wheel\""));
        QVERIFY(desk.settle() && !desk.window.isWindowModified());
        QCOMPARE(desk.edits.request().sources.files.size(), 1U);
    }

    void restoresTheEditsOfAModuleAndTheDrafts()
    {
        Scratch scratch;
        const QString main = QDir::current().relativeFilePath(writeModules(scratch));
        {
            Desk killed(scratch);
            QVERIFY(killed.open(main) && change(killed, relabelling("Wheel", "weel", "wheel")));
            killed.edits.setDrafts("other", "half a thought");
            QTRY_COMPARE_WITH_TIMEOUT(QDir(scratch.path("settings/unsaved")).entryList({"*.json"}).size(), 1, 60'000);
        }
        Desk desk(scratch);
        desk.answers = {"Restore"};
        desk.window.saver().offerRecovery();
        QVERIFY(desk.settle());
        QCOMPARE(desk.edits.drafts("other"), "half a thought");
        QVERIFY(change(desk, relabelling("Wheel", "wheel", "road wheel")));
        desk.answers = {"Save"};
        QVERIFY(desk.window.close());
        QVERIFY(readFile(scratch.path("part.ttl")).contains("\"road wheel\""));
        QVERIFY(QDir(scratch.path("settings/unsaved")).isEmpty());
    }

    void undoesRandomEditsToTheSameBytes()
    {
        Scratch scratch;
        Desk desk(scratch);
        const QString file = scratch.write("people.ttl", QByteArray(people + rule).replace("\n", "\r\n"));
        QVERIFY(desk.open(file));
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
            const EditResult result =
                kind == 1   ? addConstraint(desk, draft)
                : kind == 2 ? desk.edit([&](const auto& done) { desk.edits.replaceConstraint(shown, draft, done); })
                            : change(desk, subclass(name));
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
        QVERIFY(change(desk, subclass("Child")));
        scratch.write("people.ttl", people);
        QTRY_VERIFY_WITH_TIMEOUT(desk.advice().contains("edits are kept"), 60'000);
        QVERIFY(desk.settle());
        photograph(desk.window, "banner");
        QCOMPARE(desk.violations(), 1U);

        desk.answers = {"Save", "Cancel"};
        QVERIFY(!desk.window.close());
        QCOMPARE(desk.asked, (QStringList{"saveFirst", "saveFailed"}));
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
        const EditResult calledOff = removeConstraint(desk, id);
        QVERIFY(!calledOff && calledOff.refusal.isEmpty());
        desk.answers = {"Choose a file…", scratch.path("mine.ttl"), "Edit a copy…", scratch.path("family.ttl")};
        QVERIFY(addConstraint(desk, needs("friend")) && removeConstraint(desk, id));
        QVERIFY(!removeConstraint(desk, id));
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
            QVERIFY(killed.open(file) && addConstraint(killed, needs("parent")));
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
