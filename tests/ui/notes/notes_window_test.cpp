#include <QtTest>

#include "engine/authoring/notes/listed_notes.h"
#include "tests/support/desk.h"
#include "tests/support/reviews.h"
#include "tests/ui/shell/audit.h"
#include "ui/outline/outline_view.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QTreeWidget>

using namespace ontogauge;
using namespace ontogauge::testing;
using namespace ontogauge::ui;

namespace {

const QByteArray pets = prefixes() + R"(
:Pet a owl:Class ; cstr:prescriptive_constraint_conclusion [ owl:onProperty :owner ; owl:someValuesFrom :Person ] .
:Dog a owl:Class ; rdfs:label "dog" ; rdfs:comment "Barks." ; owl:disjointWith :Cat ; rdfs:subClassOf :Pet .
:Catdog a owl:Class ; rdfs:subClassOf :Cat , :Dog .
:rex a :Pet ; rdfs:label "Rex" .
)";

/// Someone who reviews the pets in the window.
struct Reviewer {
    Reviewer(const Scratch& scratch, const QString& path) : desk(scratch), controller(desk.window.controller())
    {
        desk.user.stop();
        desk.settings.setValue("expert", "Ann");
        controller.open({.files = {path.toStdString()}});
        wait();
    }

    template <typename Widget>
    [[nodiscard]] QList<Widget*> all(const char* name) const
    {
        QList<Widget*> found = desk.window.findChildren<Widget*>(name);
        found.removeIf([](const Widget* widget) { return !widget->isVisible(); });
        return found;
    }
    template <typename Widget>
    [[nodiscard]] Widget& find(const char* name) const
    {
        if (all<Widget>(name).isEmpty())
            throw std::runtime_error(std::string("not on show: ") + name);
        return *all<Widget>(name).front();
    }
    void wait()
    {
        if (!desk.rest())
            throw std::runtime_error("the window did not come to rest");
    }
    void press(const char* name)
    {
        QTest::mouseClick(&find<QPushButton>(name), Qt::LeftButton);
        wait();
    }
    void command(const char* name)
    {
        desk.trigger(name);
        wait();
    }
    void inspect(const Subject& subject)
    {
        controller.inspect(subject);
        wait();
    }
    void inspect(const char* name) { inspect(Subject::ofTerm(review(), term(review(), name))); }
    void write(const QString& text)
    {
        QTest::keyClicks(&find<QPlainTextEdit>("noteText"), text);
        press("addNote");
    }
    void note(const char* name, const QString& text)
    {
        inspect(name);
        command("noteOnSubject");
        write(text);
    }
    /// The first line of the inspector that has this text; invalid if there is none.
    [[nodiscard]] QModelIndex line(const QString& text) const
    {
        const auto& view = find<OutlineView>("inspector");
        QModelIndex index = view.model()->index(0, 0);
        while (index.isValid() && !index.data().toString().contains(text))
            index = view.indexBelow(index);
        return index;
    }
    /// A column of the list of all notes.
    [[nodiscard]] QString column(int index) const
    {
        const auto& rows = find<QTreeWidget>("noteRows");
        QStringList cells;
        for (int i = 0; i < rows.topLevelItemCount(); ++i)
            cells << rows.topLevelItem(i)->text(index);
        return cells.join('|');
    }
    [[nodiscard]] const Review& review() const { return *controller.review(); }

    Desk desk;
    Controller& controller;
};

} // namespace

class NotesWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aNoteOnATermIsSavedShownAndFoundAgain()
    {
        const Scratch scratch;
        const QString path = scratch.write("pets.ttl", pets);
        {
            Reviewer bob(scratch, path);
            QVERIFY(!bob.desk.window.findChild<QAction*>("noteOnSubject")->isEnabled());
            const std::shared_ptr<const Review> before = bob.controller.review();
            bob.inspect("Dog");
            QVERIFY(!bob.line("Review notes").isValid());
            bob.command("noteOnSubject");
            QCOMPARE(bob.find<QLabel>("noteTarget").text(), "dog");
            QVERIFY(!bob.find<QPushButton>("addNote").isEnabled());
            bob.find<QLineEdit>("noteAuthor").selectAll();
            QTest::keyClicks(&bob.find<QLineEdit>("noteAuthor"), "Bob");
            QVERIFY(bob.find<QLabel>("noteFile").text().endsWith("pets.bob.review-notes.ttl"));
            bob.write("<b>Too broad</b> & %1");
            QVERIFY(bob.all<QDialog>("noteDialog").isEmpty());
            QVERIFY(bob.line("<b>Too broad</b> & %1").data().toString().contains("Bob"));
            QCOMPARE(bob.desk.settings.value("expert").toString(), "Bob");
            QCOMPARE(&bob.review().closure(), &before->closure());
            QCOMPARE(readFile(path), pets);
            photograph(bob.desk.window, "inspector");
        }
        Reviewer ann(scratch, path);
        QVERIFY(ann.line("Review notes · 1 open").isValid());
        ann.inspect("Cat");
        QVERIFY(!ann.line("Review notes").isValid());
        ann.inspect("Dog");
        auto& view = ann.find<OutlineView>("inspector");
        view.setCurrentIndex(ann.line("Too broad"));
        QTest::keyClick(&view, Qt::Key_Return);
        ann.wait();
        QCOMPARE(ann.find<QLabel>("earlierNote").text(), "<b>Too broad</b> & %1");
        QCOMPARE(ann.find<QLabel>("earlierNote").textFormat(), Qt::PlainText);
        QVERIFY(ann.all<QPushButton>("withdrawNote").isEmpty());
        ann.press("settleNote");
        QVERIFY(ann.find<QLabel>("noteByline").text().endsWith("settled by Ann"));
        QVERIFY(ann.line("Review notes · 1 settled").isValid() && !ann.line("Too broad").isValid());
        photograph(ann.find<QDialog>("noteDialog"), "dialog");
        QCOMPARE(faultsOfScreen(ann.find<QDialog>("noteDialog")), QStringList());
        ann.press("settleNote");
        QVERIFY(ann.line("Too broad").isValid());
    }

    void aLineOfTheInspectorTakesANote_data()
    {
        QTest::addColumn<QString>("inspected");
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("listed");
        QTest::newRow("axiom") << "Dog"
                               << "DisjointWith"
                               << "Axiom: dog DisjointWith Cat";
        QTest::newRow("definition") << "Dog"
                                    << "Barks."
                                    << "Axiom: dog rdfs:comment \"Barks.\"";
        QTest::newRow("annotation") << "Dog"
                                    << "label"
                                    << "Axiom: dog rdfs:label \"dog\"";
        QTest::newRow("violation") << "rex"
                                   << "owner"
                                   << "Finding: Rex has no";
        QTest::newRow("clash") << "Catdog"
                               << "Nothing can be"
                               << "Finding: Nothing can be a Catdog";
    }
    void aLineOfTheInspectorTakesANote()
    {
        QFETCH(QString, inspected);
        QFETCH(QString, line);
        QFETCH(QString, listed);
        const Scratch scratch;
        Reviewer ann(scratch, scratch.write("pets.ttl", pets));
        ann.inspect(qPrintable(inspected));
        auto& view = ann.find<OutlineView>("inspector");
        QVERIFY(ann.line(line).isValid());
        view.scrollTo(ann.line(line));
        const QPoint at = view.visualRect(ann.line(line)).center();
        QContextMenuEvent event(QContextMenuEvent::Mouse, at, view.viewport()->mapToGlobal(at));
        QApplication::sendEvent(view.viewport(), &event);
        auto* menu = view.findChild<QMenu*>();
        menu->setActiveAction(ann.desk.window.findChild<QAction*>("noteOnLine"));
        QTest::keyClick(menu, Qt::Key_Return);
        ann.wait();
        ann.write("Is it?");
        QVERIFY2(ann.line("Is it?").data().toString().contains(listed),
                 qPrintable(ann.line("Is it?").data().toString()));
        ann.command("allNotes");
        QVERIFY2(ann.column(2).startsWith(listed), qPrintable(ann.column(2)));
    }

    void theListFiltersGoesToTargetsAndSettles()
    {
        const Scratch scratch;
        const QString path = scratch.write("pets.ttl", pets + ":Fish a owl:Class .");
        Reviewer ann(scratch, path);
        ann.command("allNotes");
        QVERIFY(ann.find<QLabel>("noteCount").text().startsWith("There are no review notes yet"));
        QVERIFY(!ann.find<QPushButton>("settleChosenNote").isEnabled());
        ann.note("Fish", "Drop it");
        const Subject violation = Subject::ofViolation(ann.review(), ann.review().result->violations[0]);
        ann.inspect(violation);
        ann.command("noteOnSubject");
        ann.write("A stray");
        QVERIFY(ann.line("A stray").isValid());
        emit ann.controller.noteWanted({NoteTarget::Kind::Change, "http://example.org/Dog", "", "dog was added"});
        ann.write("Welcome");
        QCOMPARE(ann.column(1), "Welcome|Drop it|A stray");

        auto& rows = ann.find<QTreeWidget>("noteRows");
        rows.setCurrentItem(rows.topLevelItem(0));
        ann.press("settleChosenNote");
        QCOMPARE(ann.column(1), "Drop it|A stray|Welcome");
        QCOMPARE(ann.column(0), "Open|Open|Settled");
        QCOMPARE(rows.currentItem()->text(1), "Drop it");

        scratch.write("pets.ttl", pets);
        ann.controller.reload();
        ann.wait();
        QCOMPARE(rows.currentItem()->text(2), "Term, no longer there: Fish");
        QVERIFY(!ann.find<QPushButton>("goToNoted").isEnabled());
        photograph(ann.find<QDialog>("noteList"), "list");
        QCOMPARE(faultsOfScreen(ann.find<QDialog>("noteList")), QStringList());
        ann.find<QComboBox>("noteState").setCurrentIndex(1);
        QCOMPARE(ann.column(1), "Drop it|A stray");
        QTest::keyClicks(&ann.find<QLineEdit>("noteFilter"), "STRAY rex");
        QCOMPARE(ann.column(1), "A stray");
        const QSignalSpy inspected(&ann.controller, &Controller::inspected);
        ann.press("goToNoted");
        QVERIFY(inspected.at(0).at(0).value<Subject>() == violation);
        ann.press("openNote");
        QCOMPARE(ann.find<QLabel>("earlierNote").text(), "A stray");
    }

    void aReplyComesAfterWhatItAnswersAndTheInspectorKeepsItsPlace()
    {
        const Scratch scratch;
        QByteArray wordy = pets + ":Dog skos:definition '" + QByteArray("A word. ").repeated(200) + "' .";
        for (int i = 0; i < 12; ++i)
            wordy += ":Dog owl:disjointWith :C" + QByteArray::number(i) + " . ";
        Reviewer ann(scratch,
                     scratch.write("pets.ttl", "@prefix skos: <http://www.w3.org/2004/02/skos/core#> . " + wordy));
        ann.inspect("Dog");
        QScrollBar& bar = *ann.find<OutlineView>("inspector").verticalScrollBar();
        QTRY_VERIFY(bar.maximum() > 100); // The view lays out its lines a moment after it gets them.
        bar.setValue(100);
        ann.note("Dog", "Why?");
        QCOMPARE(bar.value(), 100);
        ann.note("Dog", "Because.");
        ann.command("noteOnSubject");
        ann.press("settleNote");
        QCOMPARE(ann.all<QLabel>("earlierNote").at(0)->text(), "Why?");
        QCOMPARE(ann.all<QLabel>("earlierNote").at(1)->text(), "Because.");
        ann.press("closeNote");
        ann.inspect("Cat");
        QCOMPARE(bar.value(), 0);
    }

    void unsavedEditsAndTheirHistoryStay()
    {
        const Scratch scratch;
        const QString path = scratch.write("pets.ttl", pets);
        Reviewer ann(scratch, path);
        const Change wolf{
            .added = {{Node::iri("http://example.org/Wolf"), Node::builtIn(RDF::type), Node::builtIn(OWL::Class)}}};
        QVERIFY(ann.desk.edit([&](const auto& done) { ann.desk.edits.change("Add", wolf, done); }));
        ann.wait();
        ann.note("Wolf", "New");
        QCOMPARE(ann.desk.edits.unsavedFiles(), std::vector{path.toStdString()});
        QCOMPARE(readFile(path), pets);
        QVERIFY(!listedNotes(ann.review()).at(0).isTargetGone);
        ann.desk.edits.undo();
        ann.wait();
        QVERIFY(listedNotes(ann.review()).at(0).isTargetGone);
    }

    void aWorkspaceFindsTheNotesAndIsNotChangedByOne()
    {
        const Scratch scratch;
        {
            Reviewer ann(scratch, scratch.write("pets.ttl", pets));
            ann.note("Dog", "Before");
            ann.desk.answers << scratch.path("all.ontogauge");
            ann.desk.user.start(20);
            QVERIFY(ann.desk.window.saver().saveWorkspaceAs());
        }
        Reviewer ann(scratch, scratch.path("all.ontogauge"));
        ann.note("Dog", "After");
        QVERIFY(ann.line("Before").isValid() && ann.line("After").isValid());
        QVERIFY(!ann.desk.window.isWindowModified());
    }

    void whatIsTypedIsNeverLost()
    {
        const Scratch scratch;
        Reviewer ann(scratch, scratch.write("pets.ttl", pets));
        ann.inspect("Dog");
        ann.command("noteOnSubject");
        QTest::keyClicks(&ann.find<QPlainTextEdit>("noteText"), "Half a");
        ann.press("closeNote");
        ann.note("Cat", "Other");
        ann.inspect("Dog");
        ann.command("noteOnSubject");
        const QString file = scratch.path("pets.ann.review-notes.ttl");
        QVERIFY(QFile::setPermissions(file, QFile::ReadOwner));
        ann.write(" thought");
        QVERIFY(ann.find<QLabel>("noteProblem").text().contains("read-only"));
        QVERIFY(QFile::setPermissions(file, QFile::ReadOwner | QFile::WriteOwner));
        ann.press("addNote");
        QVERIFY(ann.line("Half a thought").isValid());

        ann.command("noteOnSubject");
        ann.press("withdrawNote");
        QVERIFY(ann.all<QLabel>("earlierNote").isEmpty() && !ann.line("Review notes").isValid());
        QCOMPARE(ann.find<QPlainTextEdit>("noteText").toPlainText(), "Half a thought");
    }

    void aChangedFileOfNotesIsReadAgain()
    {
        const Scratch scratch;
        Reviewer ann(scratch, scratch.write("pets.ttl", pets));
        ann.note("Dog", "Frist");
        const QString name = "pets.ann.review-notes.ttl";
        scratch.write(name, readFile(scratch.path(name)).replace("Frist", "First of all"));
        QTRY_VERIFY_WITH_TIMEOUT(ann.line("First of all").isValid(), 60'000);
    }

    void notesOnAnExampleGoToTheHomeFolder()
    {
        const Scratch scratch;
        const QByteArray home = qgetenv("HOME");
        const auto restore = qScopeGuard([&] { qputenv("HOME", home); });
        qputenv("HOME", scratch.path("").toUtf8());
        Reviewer ann(scratch, ":/examples/museum.ttl");
        emit ann.controller.noteWanted({NoteTarget::Kind::Change, "urn:x", "", "x"});
        ann.write("One");
        emit ann.controller.noteWanted({NoteTarget::Kind::Change, "urn:x", "", "x"});
        ann.write("Two");
        QVERIFY(QFile::exists(scratch.path("museum.ann.review-notes.ttl")));
        QCOMPARE(listedNotes(ann.review()).size(), 2U);
    }
};

QTEST_MAIN(NotesWindowTest)
#include "notes_window_test.moc"
