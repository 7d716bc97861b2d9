#include "engine/authoring/notes/listed_notes.h"
#include "tests/ui/changes/change_reader.h"

#include "engine/validation/diff/difference.h"
#include "ui/changes/change_list.h"
#include "ui/common/strings.h"
#include "ui/history/history_panel.h"
#include "ui/review/chart_view.h"

#include <QtWidgets>

using namespace ontogauge;
using namespace ontogauge::testing;
using namespace ontogauge::ui;

namespace {

const QByteArray keptPets = R"(
:Animal a owl:Class . :Plant a owl:Class; owl:disjointWith :Animal . :Pet a owl:Class; rdfs:subClassOf :Animal .
:Wild a owl:Class; rdfs:subClassOf :Animal . :Puppy a owl:Class; rdfs:subClassOf :Dog .
:Named a cstr:Prescriptive_constraint; rdfs:label "Has a name"; cstr:condition_class :Animal;
    cstr:conclusion_class [owl:onProperty :name; owl:minCardinality 1] . :name a owl:DatatypeProperty .
)";
const QByteArray oldPets = keptPets + R"(
:Dog a owl:Class; rdfs:subClassOf :Wild; rdfs:comment "A tame wolf that barks at night." .
:Dodo a owl:Class; rdfs:subClassOf :Wild . :Fern a owl:Class; rdfs:subClassOf :Plant .
:Budgie a owl:Class; rdfs:label "budgerigar"; rdfs:subClassOf :Pet .
:rex a :Pet . :tom a :Pet . :kit a :Pet; :name "Kit" .
)";
const QByteArray newPets = keptPets + R"(
:Dog a owl:Class; rdfs:subClassOf :Pet; rdfs:comment "A tame wolf that barks at <b>strangers</b>." .
:Fern a owl:Class; rdfs:subClassOf :Plant, :Wild .
:Budgerigar a owl:Class; rdfs:label "budgerigar"; rdfs:subClassOf :Pet .
:rex a :Pet; :name "Rex" . :kit a :Pet; :name "Kit" . :fox a :Wild .
)";

Change newSubclass(const char* name, const char* parent)
{
    const std::string base = "http://example.org/";
    return {.added = {{Node::iri(base + name), Node::iri("http://www.w3.org/2000/01/rdf-schema#subClassOf"),
                       Node::iri(base + parent)}}};
}

} // namespace

#define VERIFY_HAS(text, part) QVERIFY2((text).contains(part), qPrintable(text))
#define VERIFY_LACKS(text, part) QVERIFY2(!(text).contains(part), qPrintable(text))

class ChangesPageTest : public QObject {
    Q_OBJECT

private slots:
    void showsTwoVersions()
    {
        ChangeReader me;
        me.compare(oldPets, newPets);
        QVERIFY(me.terms->isVisible());
        QCOMPARE(me.text("oldSide"), "old.ttl");
        photograph(me.desk.window, "terms");
        const QString terms = me.rows(me.terms);
        QVERIFY2(terms.startsWith("Breaking changes"), qPrintable(terms));
        for (const char* row :
             {"Added terms · 2", "Removed terms · 3", "budgerigar · probably renamed to http://example.org/Budgerigar",
              "Dog · moved from Wild to Pet", "+ SubClassOf Wild · new.ttl:", "\n− SubClassOf Wild\n",
              "Those that follow from others", "barks at [-night"})
            VERIFY_HAS(terms, QString(row));
        VERIFY_HAS(terms, QRegularExpression(R"(\{\+[^\n]*b>strangers)"));
        VERIFY_LACKS(terms, "old.ttl:");
        const QString follows = me.rows(me.consequences);
        for (const char* row :
             {"Newly unsatisfiable · 1\nFern\nby adding Fern SubClassOf Wild", "+ Dog SubClassOf Pet"})
            VERIFY_HAS(follows, QString(row));
        const QString findings = me.rows(me.findings);
        VERIFY_HAS(findings, QRegularExpression("New findings · 2\n.*fox.*\nFixed findings · 1\nHas a name · 1\nrex.*\n"
                                                "Findings gone with their objects · 1\nHas a name · 1\ntom",
                                                QRegularExpression::DotMatchesEverythingOption));
        QCOMPARE(me.text("newFindingCount"), "2");
        const std::vector<ChartLine>& bars = me.find<ChartView>("changeChart")->chart()->rows;
        const auto pet = std::ranges::find(bars, "Pet", &ChartLine::name);
        QVERIFY(pet != bars.end());
        QCOMPARE(pet->figure, "33% → 100% of 2 instances");
        QCOMPARE(pet->bar.share(), 1.0);
        QCOMPARE(pet->before, 1.0 / 3);
    }

    void narrowsByWordsAndByBranch()
    {
        ChangeReader me;
        me.compare(oldPets, newPets);
        QTest::keyClicks(me.find<QLineEdit>("changeFilter"), "NIGHT dog");
        QCOMPARE(me.text("changedTermCount"), "1");
        QCOMPARE(me.find<QWidget>("breakingCount")->parentWidget()->accessibleName(), "0 of 4 breaking");
        QCOMPARE(me.text("changedAxiomCount"), "+1 −1");
        VERIFY_LACKS(me.rows(me.terms), "SubClassOf");
        QCOMPARE(me.rows(me.consequences), "");
        me.find<QLineEdit>("changeFilter")->setText("example");
        QCOMPARE(me.text("changedTermCount"), "0");
        me.find<QLineEdit>("changeFilter")->clear();

        // Dog has left the branch, and Dodo is only in the old version.
        me.desk.window.controller().chooseClass(
            subjectInNewVersion(*me.comparer.difference(), "http://example.org/Wild"));
        QCOMPARE(me.text("branchChip"), "Wild");
        for (const char* term : {"\nDog ·", "\nDodo ·", "\nfox ·"})
            VERIFY_HAS(me.rows(me.terms), QString(term));
        VERIFY_LACKS(me.rows(me.terms), "budgerigar");
        VERIFY_LACKS(me.rows(me.findings), "rex");
        me.find<QAbstractButton>("branchChip")->click();
        VERIFY_HAS(me.rows(me.terms), "budgerigar");
    }

    void inspectsCopiesAndOpensTheSource()
    {
        ChangeReader me;
        me.compare(oldPets, newPets);
        me.click(me.terms, "Dog · moved");
        QCOMPARE(me.inspected(), "Dog");
        QVERIFY(me.terms->isExpanded(me.terms->currentIndex()));
        QTest::keySequence(me.terms, QKeySequence::Copy);
        me.wait();
        const QString copied = QGuiApplication::clipboard()->text();
        QVERIFY2(copied.startsWith("Dog · moved") && copied.contains("\n  ~ "), qPrintable(copied));

        QSignalSpy sources(&me.desk.window.controller(), &Controller::sourceWanted);
        me.click(me.terms, "− SubClassOf Wild");
        QTest::keyClick(me.terms, Qt::Key_Return);
        QCOMPARE(sources.size(), 0);
        me.click(me.terms, "+ SubClassOf Wild");
        QTest::keyClick(me.terms, Qt::Key_Return);
        QCOMPARE(sources.size(), 1);
        const Location place = sources[0][0].value<Subject>().source();
        QVERIFY(readFile(QString::fromStdString(place.file)).split('\n').at(place.line - 1).contains(":Plant, :Wild"));

        QSignalSpy inspected(&me.desk.window.controller(), &Controller::inspected);
        me.find<QTabBar>("changeTabs")->setCurrentIndex(2);
        me.wait();
        photograph(me.desk.window, "findings");
        me.click(me.findings, "fox");
        QVERIFY(inspected.back()[0].value<Subject>().violation(*me.desk.window.controller().review()) != nullptr);
    }

    void followsUnsavedEditsAndReadsTheOldVersionOnce()
    {
        ChangeReader me;
        me.open(me.scratch.write("pets.ttl", prefixes() + oldPets));
        QCOMPARE(me.text("changesOffer"), "Compare with an older version");
        QVERIFY(!me.find<QWidget>("compareWithLastCommitCard")->isVisible());
        QVERIFY(!me.find<QAction>("exportChangesText")->isEnabled());
        me.turnTo(0);
        me.desk.edits.change("edit", newSubclass("Dodo", "Pet"));
        me.wait();
        QVERIFY(!me.comparer.difference());
        me.turnTo(5);
        QCOMPARE(me.text("oldSide"), "The files as saved");
        QCOMPARE(me.text("changedAxiomCount"), "+1");
        QCOMPARE(me.comparer.difference()->after.review, me.desk.window.controller().review());

        const std::shared_ptr<const Review> old = me.comparer.difference()->before.review;
        me.click(me.terms, "+ SubClassOf Pet");
        me.desk.edits.change("edit", newSubclass("Budgie", "Wild"));
        QCOMPARE(me.text("changedAxiomCount"), "+2");
        QCOMPARE(me.comparer.difference()->before.review, old);
        VERIFY_HAS(me.terms->currentIndex().data().toString(), "+ SubClassOf Pet");
        me.desk.window.controller().amend([](Request& request) { request.reasoning.reasoner = Reasoner::Rdfs; });
        me.wait();
        QCOMPARE(me.comparer.difference()->before.review->request.reasoning.reasoner, Reasoner::Rdfs);

        QVERIFY(me.desk.window.saver().save());
        QCOMPARE(me.text("changesOffer"), "No changes");
        me.desk.edits.undo();
        QCOMPARE(me.text("changedAxiomCount"), "−1");
    }

    void comparesWithRevisions()
    {
        if (QStandardPaths::findExecutable("git").isEmpty())
            QSKIP("git is not installed");
        ChangeReader me;
        me.commit(oldPets, "First");
        me.git({"tag", "v1"});
        const QString path = me.commit(newPets, "Second <b>");
        me.scratch.write("pets.ttl", prefixes() + newPets + ":Cat rdfs:subClassOf :Pet .");
        me.open(path);
        QCOMPARE(me.text("oldSide"), "The last commit");
        VERIFY_HAS(me.text("oldSideDetail"), "Second <b>");
        QCOMPARE(me.text("changedTermCount"), "1");
        const std::shared_ptr<const Difference> first = me.comparer.difference();
        me.turnTo(0);
        me.turnTo(5);
        QCOMPARE(me.comparer.difference(), first);
        me.git({"commit", "-qam", "Third"});
        me.turnTo(0);
        me.turnTo(5);
        QCOMPARE(me.text("changesOffer"), "No changes");

        me.desk.user.stop();
        me.desk.trigger("compareWithRevision");
        me.wait();
        auto* revisions = me.find<QTreeWidget>("revisions");
        photograph(*revisions->window(), "revisions");
        QCOMPARE(me.find<QTabBar>("revisionKinds")->tabText(2), "Commits (3)");
        QTest::keyClicks(me.find<QLineEdit>("revision"), "first");
        QCOMPARE(me.find<QTabBar>("revisionKinds")->tabText(2), "Commits (1)");
        revisions->setCurrentIndex(ChangeReader::row(revisions, "v1"));
        QTest::keyClick(revisions, Qt::Key_Return);
        QCOMPARE(me.text("oldSide"), "v1");
        VERIFY_HAS(me.rows(me.terms), "Dodo");

        me.git({"tag", "release-2", "HEAD~1"});
        for (const auto& [typed, taken] : {std::pair("ase-", "release-2"), std::pair("v1", "v1")}) {
            me.desk.trigger("compareWithRevision");
            me.wait();
            auto* field = me.desk.window.findChildren<QLineEdit*>("revision").last();
            QTest::keyClicks(field, typed);
            QTest::keyClick(field, Qt::Key_Return);
            QCOMPARE(me.text("oldSide"), taken);
        }

        me.desk.trigger("showHistory");
        emit me.desk.window.findChild<HistoryPanel*>()->compareWanted("v9");
        QCOMPARE(me.text("comparisonHeadline"), "The old version could not be read.");
        VERIFY_HAS(me.text("comparisonAdvice"), QRegularExpression("v9.*\n.*still those from “v1”"));
        QVERIFY(me.terms->isVisible() && !me.find<QAction>("exportChangesText")->isEnabled());
    }

    void saysWhyItFailed()
    {
        ChangeReader me;
        me.compare("\n:a :b :c :d .", newPets);
        const QString errors = me.find<QPlainTextEdit>("comparisonErrors")->toPlainText();
        VERIFY_HAS(errors, QString("old.ttl:%1:").arg(prefixes().count('\n') + 2));
        VERIFY_HAS(errors, ":a :b :c :d .");
        photograph(me.desk.window, "failed");
        me.scratch.write("old.ttl", prefixes() + oldPets);
        me.find<QAbstractButton>("compareAgain")->click();
        QCOMPARE(me.text("comparisonHeadline"), "");
        QVERIFY(me.terms->isVisible());

        me.desk.trigger("compareWithSaved");
        me.desk.window.controller().jobs().cancelAll();
        QCOMPARE(me.text("comparisonHeadline"), "The comparison was stopped.");
        QVERIFY(me.terms->isVisible() && !me.comparer.isCurrent());
        me.desk.trigger("compareWithLastCommit");
        VERIFY_HAS(me.text("comparisonAdvice"), "git");
    }

    void survivesWhatHappensToTheOpenFiles()
    {
        ChangeReader me;
        me.compare(oldPets, newPets);
        Controller& controller = me.desk.window.controller();
        me.scratch.write("new.ttl", prefixes() + ":a :b :c :d .");
        controller.reload();
        me.desk.trigger("compareWithSaved");
        QCOMPARE(me.text("comparisonHeadline"), "The comparison was stopped.");
        me.scratch.write("new.ttl", prefixes() + newPets);
        controller.reload();
        QTRY_COMPARE(me.text("changesOffer"), "No changes");

        me.desk.trigger("compareWithSaved");
        controller.removeFile(me.scratch.path("new.ttl"));
        me.wait();
        QVERIFY(!me.comparer.difference() && !me.comparer.side());
    }

    void showsImportsHeadersAndWarningsApart()
    {
        ChangeReader me;
        for (const auto& [folder, parent, more] :
             {std::tuple("1/", ":Old", ""), {"2/", ":New", "; owl:versionInfo \"2\"; owl:imports <urn:gone>"}}) {
            QDir().mkpath(me.scratch.path(folder));
            me.scratch.write(folder + QString("base.ttl"),
                             prefixes() + "<urn:base> a owl:Ontology . :Base rdfs:subClassOf " + parent + '.');
            me.desk.answers << me.scratch.write(folder + QString("main.ttl"),
                                                prefixes() + "<urn:main> a owl:Ontology; owl:imports <urn:base>" +
                                                    more + ". <urn:main#A> a owl:Class .");
        }
        me.desk.trigger("compareTwoVersions");
        const QString rows = me.rows(me.terms);
        VERIFY_HAS(rows, QRegularExpression("^The comparison may be incomplete.*\n.*urn:gone"));
        VERIFY_HAS(rows, QRegularExpression("Ontology header · 1\n(.*\n)+From imports · \\d$"));
        VERIFY_LACKS(rows, "Base · moved");
        me.click(me.terms, "From imports");
        VERIFY_HAS(me.rows(me.terms), "Base · moved from Old to New");
    }

    void showsChangedAnswers()
    {
        const QByteArray question = R"(@prefix og: <urn:ontogauge:> .
            :Q a og:CompetencyQuestion; rdfs:label "Which pets are there?";
            og:expression "Pet"; og:get og:Instances .)";
        ChangeReader me;
        me.compare(oldPets + question, newPets + question);
        VERIFY_HAS(me.rows(me.consequences),
                   QRegularExpression("Competency questions · 1\nWhich pets are there\\? · still passes\n− .*tom"));
    }

    void takesAnOldFileForTheOneThatItResembles()
    {
        ChangeReader me;
        me.desk.window.controller().addFiles({me.scratch.write("pets-rules.ttl", prefixes() + keptPets),
                                              me.scratch.write("pets.ttl", prefixes() + ":rex a :Pet .")});
        me.wait();
        me.desk.answers << me.scratch.write("pets-1.ttl", prefixes() + ":rex a :Wild .");
        me.desk.trigger("compareWithFile");
        QCOMPARE(me.text("oldSideDetail"), "in place of pets.ttl");
        QCOMPARE(me.text("changedAxiomCount"), "+1 −1");
        me.desk.answers << me.scratch.write("old rules.ttl", prefixes());
        me.desk.trigger("compareWithFile");
        QCOMPARE(me.text("oldSideDetail"), "in place of pets-rules.ttl");
        QSignalSpy inspected(&me.desk.window.controller(), &Controller::inspected);
        me.click(me.terms, "Has a name");
        QCOMPARE(inspected.back()[0].value<Subject>().kind(), Subject::Kind::Constraint);
    }

    void exportsEachFormat()
    {
        ChangeReader me;
        me.compare(oldPets, newPets);
        for (const auto& [action, name] : {std::pair("exportChangesText", "c.txt"),
                                           {"exportChangesMarkdown", "c.md"},
                                           {"exportChangesHtml", "c.html"},
                                           {"exportChangesJson", "c.json"}}) {
            me.desk.answers << me.scratch.path(name);
            me.desk.trigger(action);
            me.wait();
            QVERIFY2(readFile(me.scratch.path(name)).contains("Dodo"), name);
        }
        QCOMPARE(QJsonDocument::fromJson(readFile(me.scratch.path("c.json")))["same"], false);
        QVERIFY(readFile(me.scratch.path("c.html")).contains("<html"));
    }

    void asksForANoteAndMarksIt()
    {
        ChangeReader me;
        me.compare(oldPets, newPets);
        me.desk.user.stop();
        QVERIFY(!me.find<QAction>("noteOnChange")->isEnabled());
        me.click(me.terms, "+ SubClassOf Wild");
        const std::shared_ptr<const Review> old = me.comparer.difference()->before.review;
        me.desk.trigger("noteOnChange");
        me.wait();
        me.find<QPlainTextEdit>("noteText")->setPlainText("A fern is no animal");
        me.find<QLineEdit>("noteAuthor")->setText("Ann");
        me.find<QAbstractButton>("addNote")->click();
        QTRY_VERIFY(me.rows(me.terms).contains("1 note"));
        VERIFY_HAS(me.rows(me.terms), QRegularExpression(R"(\+ SubClassOf Wild · .* · 1 note\nA fern is no animal)"));
        VERIFY_HAS(me.terms->currentIndex().data().toString(), "+ SubClassOf Wild");
        QCOMPARE(me.comparer.difference()->before.review, old);
        QVERIFY(me.comparer.isCurrent());
    }

    void aNoteStaysWithItsEntailment()
    {
        ChangeReader me;
        const QByteArray classes = "<http://example.org/> a owl:Ontology . :Dog a owl:Class . :Pet a owl:Class . ";
        me.compare(classes + ":Dog rdfs:subClassOf :Pet . :Dodo a owl:Class .", classes);
        me.desk.user.stop();
        me.click(me.terms, "Dog is no longer");
        QCOMPARE(me.inspected(), "Dog");
        me.click(me.terms, "Dodo was removed");
        QCOMPARE(me.inspected(), "Overview");

        me.find<QTabBar>("changeTabs")->setCurrentIndex(1);
        me.click(me.consequences, "− Dog SubClassOf Pet");
        me.desk.trigger("noteOnChange");
        me.wait();
        me.find<QPlainTextEdit>("noteText")->setPlainText("Is this meant?");
        me.find<QLineEdit>("noteAuthor")->setText("Ann");
        me.find<QAbstractButton>("addNote")->click();
        QTRY_VERIFY(me.rows(me.consequences).contains("1 note\nIs this meant?"));
        const ListedNote note = listedNotes(*me.desk.window.controller().review()).at(0);
        QCOMPARE(QString::fromStdString(note.about + ' ' + note.target.key),
                 "No longer follows: Dog SubClassOf Pet ea72ce0abfc9ed27");
    }

    void makesRowsOnlyAsTheyAreWanted()
    {
        QByteArray old;
        QByteArray now;
        for (int i = 0; i < 2000; ++i) {
            old += QString(":C%1 a owl:Class; rdfs:subClassOf :A .\n").arg(i).toUtf8();
            now += QString(":C%1 a owl:Class; rdfs:subClassOf :A, :B .\n").arg(i).toUtf8();
        }
        const QByteArray start = ":Essay a owl:Class; rdfs:comment \"" + QByteArray("so it goes on ").repeated(400);
        ChangeReader me;
        me.compare(old + start + "and ends.\" .", now + start + "and stops.\" .");
        QVERIFY(me.rows(me.terms).count('\n') < 100);
        me.click(me.terms, number(1971) + " more…");
        VERIFY_HAS(me.rows(me.terms), number(1771) + " more…");
        me.click(me.terms, "Changed terms");
        me.desk.trigger("copyChange");
        me.wait();
        QCOMPARE(QGuiApplication::clipboard()->text().count("+ SubClassOf B"), 2000);
        me.find<QLineEdit>("changeFilter")->setText("essay");
        QCOMPARE(me.rows(me.terms).count("goes"), 400);
        VERIFY_HAS(me.rows(me.terms), "[-ends");
    }
};

QTEST_MAIN(ChangesPageTest)
#include "changes_page_test.moc"
