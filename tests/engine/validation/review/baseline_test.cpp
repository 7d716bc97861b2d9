// Living with findings: baselines and waivers.

#include <QtTest>

#include "engine/authoring/interview/answer_file.h"
#include "engine/output/report/report.h"
#include "engine/rdf/syntax/writer.h"
#include "tests/support/files.h"
#include "tests/support/reviews.h"

#include <random>
#include <sstream>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray ageRule = "[] a cstr:Prescriptive_constraint ; cstr:condition_class :Person ; cstr:conclusion_class "
                           "[ owl:onProperty :age ; owl:minCardinality 1 ] . :Cat owl:disjointWith :Dog .\n";

/// A file that changes, with the answers and the baseline that go with it.
struct Project : Scratch {
    const Review& check(const QByteArray& data, const QByteArray& rules = ageRule)
    {
        request.sources.files = {write("data.ttl", prefixes() + rules + data).toStdString()};
        if (QFile::exists(path("answers.ttl")))
            request.sources.files.push_back(path("answers.ttl").toStdString());
        last = reviewOrThrow(request);
        return *last;
    }

    void takeBaseline(bool summary = false)
    {
        std::ostringstream out;
        writeReport(*last, {Format::Json, summary}, out);
        request.baseline = write("baseline.json", QByteArray::fromStdString(out.str())).toStdString();
    }

    void record(const Answer& answer)
    {
        const DryRun trial = tryAnswers(*last, path("answers.ttl").toStdString(), std::array{answer}, "tester");
        replaceAnswers(trial.path, trial.before, trial.after);
        last = trial.review;
    }

    /// "new/fixed/unchecked"
    QString compare(const QByteArray& data, const QByteArray& rules = ageRule)
    {
        const Comparison& found = *check(data, rules).comparison;
        return QString("%1/%2/%3").arg(found.newCount).arg(found.fixed.size()).arg(found.unchecked);
    }

    Request request;
    std::shared_ptr<const Review> last;
};

} // namespace

class BaselineTest : public QObject {
    Q_OBJECT

private slots:
    void failsOnlyOnWhatIsNew()
    {
        Project project;
        project.check(":al a :Person . :bo a :Person . :rex a :Cat, :Dog .");
        project.takeBaseline();
        QCOMPARE(project.compare("\n\n:rex a :Dog, :Cat ; rdfs:label 'Rex' .\n:bo a :Person .\n:al a :Person ."),
                 "0/0/0");
        QVERIFY(!project.last->reaches(Severity::Info) && !project.last->conforms());
        QCOMPARE(project.compare(":al a :Person ; :age 3 . :bo a :Person . :cy a :Person ."), "1/2/0");
        QVERIFY(project.last->reaches(Severity::Error));
        QVERIFY(!project.last->isNew(project.last->result->violations[0]) &&
                project.last->isNew(project.last->result->violations[1]));
        QCOMPARE(project.compare(":al a :Person . :bo a :Person . :tom a :Cat, :Dog ."), "1/1/0");
        QVERIFY(project.last->reaches(Severity::Error));
    }

    void followsAnObjectThatGainsALesserName()
    {
        Project project;
        project.check(":zed a :Person .");
        project.takeBaseline();
        QCOMPARE(project.compare(":zed a :Person ; owl:sameAs :al ."), "0/0/0");
    }

    void knowsBlankNodesByWhatIsSaidOfThem()
    {
        Project project;
        project.check("_:a a :Person ; :name 'A' . _:b a :Person ; :name 'B' . :x :has [ a :Person ], [ a :Person ] . "
                      "[] a :Cat, :Dog .");
        project.takeBaseline();
        const QByteArray relabelled =
            "_:q a :Dog, :Cat . :x :has _:m, _:n . _:m a :Person . _:n a :Person . _:a :name 'B' ; a :Person . ";
        QCOMPARE(project.compare(relabelled + "[] a :Person ; :name 'A' ."), "0/0/0");
        QCOMPARE(project.compare(relabelled + "_:b a :Person ; :name 'C' ."), "1/1/0");
        QCOMPARE(project.compare(relabelled + "[] a :Person ; :name 'A' . :x :has [ a :Person ] ."), "1/0/0");
    }

    void holdsInAnyOrderOfTheStatements()
    {
        Project project;
        const QByteArray museum = readFile(projectPath("resources/examples/museum.ttl")) +
                                  readFile(projectPath("resources/examples/museum-constraints.ttl")) +
                                  "[] a :Painting ; :creator [ a :Artist ] ; :material [ a :Artist, :Work ] .";
        std::ostringstream triples;
        writeNTriples(project.check(museum, "").graph(), triples);
        project.request.sources.patterns = {"restrictions", "quality", "subclass"};
        QVERIFY(project.check(museum, "").result->violations.size() > 100 && !project.last->clashes.empty());
        project.takeBaseline();
        QByteArrayList lines = QByteArray::fromStdString(triples.str()).replace("_:", "_:other").split('\n');
        for (const unsigned seed : {1U, 2U, 3U}) {
            std::shuffle(lines.begin(), lines.end(), std::mt19937(seed));
            QCOMPARE(project.compare(lines.join('\n'), ""), "0/0/0");
        }
    }

    void callsNothingFixedThatWasNotChecked()
    {
        Project project;
        const QByteArray data = ":al a :Person, :Cat . :bo a :Person . [] a :Person .";
        project.check(data);
        project.takeBaseline();
        QCOMPARE(project.compare(data, ""), "0/0/3");
        QVERIFY(std::ranges::any_of(project.last->diagnostics, [](const Diagnostic& said) {
            return said.message.starts_with("3 violations of this baseline were not checked");
        }));
        project.request.classes = {"Cat"};
        QCOMPARE(project.compare(data), "0/0/2");
    }

    void tellsGoneFromFixed_data()
    {
        QTest::addColumn<QString>("pack");
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QString& before, const QString& after, const QString& expected,
                            const QString& pack = {}) { QTest::newRow(name) << pack << before << after << expected; };
        const QString two = ":al a :Person . :bo a :Person . ";
        row("one of each", two, ":bo a :Person ; :age 1 .", "fixed bo; gone al");
        row("nothing left to check", two, "", "gone al; gone bo");
        row("still mentioned", two, ":bo a :Person ; :knows :al .", "gone al");
        row("no longer checked", two, ":al a :Cat . :bo a :Person .", "fixed al");
        row("merged", ":al a :Person .", ":bo a :Person ; :age 1 ; owl:sameAs :al .", "fixed al");
        const QString owned = "[] a cstr:Descriptive_constraint ; cstr:condition_class :Cat ; cstr:conclusion_class "
                              "[ owl:onProperty [ owl:inverseOf :feeds ] ; owl:minCardinality 1 ] . "
                              ":owns rdfs:range :Cat . ";
        row("only ever mentioned", owned + ":al :owns :tom .", owned + ":al :owns :tom ; :feeds :tom .", "fixed tom");
        row("with its last mention", owned + ":al :owns :tom .", owned, "gone tom");
        row("clashes", ":rex a :Cat, :Dog . :tom a :Cat, :Dog .", ":tom a :Cat .", "fixed tom; gone rex");
        row("an unsatisfiable class", ":Cog rdfs:subClassOf :Cat, :Dog .", ":owns rdfs:range :Cog .", "gone Cog");
        const QString blank = ":al :knows [ a :Person ; :name 'A' %1 ] . ";
        row("a blank node mended", blank.arg(""), blank.arg("; :age 1"), "fixed _");
        row("a blank node deleted", blank.arg("") + "[] a :Person .", "[] a :Person .", "gone _");
        const QString query =
            ":q a <urn:ontogauge:QueryCheck> ; <urn:ontogauge:sparql> 'SELECT %1 { ?x a <http://example.org/Cat> }' . ";
        row("a query's object", query.arg("?x") + ":a a :Cat . :b a :Cat .", query.arg("?x") + ":b a :Dog .",
            "fixed b; gone a");
        row("a row with no object", query.arg("(1 AS ?n)") + ":a a :Cat .", query.arg("(1 AS ?n)"), "fixed row");
        const QString pets =
            "<http://example.org/> a owl:Ontology . :Pet a owl:Class . :Fish a owl:Class ; rdfs:subClassOf :Pet . ";
        row("a class that others mention", pets + ":Eel a owl:Class ; rdfs:subClassOf :Pet .",
            pets + ":Fish owl:disjointWith :Eel .", "gone Eel", "quality");
        row("a deprecated class", pets + ":Eel a owl:Class ; rdfs:subClassOf :Pet .",
            pets + ":Eel a owl:Class ; owl:deprecated true .", "fixed Eel", "quality");
        row("a typo", pets + ":Fish rdfs:subClassOf :Pte ; rdfs:lable 'fish' .", pets, "fixed Pte; fixed lable",
            "quality");
    }

    void tellsGoneFromFixed()
    {
        QFETCH(const QString, pack);
        QFETCH(const QString, before);
        QFETCH(const QString, after);
        Project project;
        if (!pack.isEmpty())
            project.request.sources.patterns = {pack.toStdString()};
        project.check(before.toUtf8());
        project.takeBaseline();
        const Review& now = project.check(after.toUtf8());
        QCOMPARE(now.comparison->unchecked, 0U);
        QStringList found;
        for (const Comparison::Fixed& fixed : now.comparison->fixed) {
            const std::string& focus = fixed.finding->focus;
            found << (fixed.isGone ? "gone " : "fixed ") + QString::fromStdString(focus.starts_with("_:") ? "_"
                                                                                  : focus.starts_with("urn:")
                                                                                      ? "row"
                                                                                      : std::string(localName(focus)));
        }
        found.sort();
        found.removeDuplicates();
        QTEST(found.join("; "), "expected");
    }

    void showsTheChangeByClass()
    {
        Project project;
        const QByteArray classes =
            ":Man rdfs:subClassOf :Person . :Woman rdfs:subClassOf :Person . :c a :Person ; :age 1 .";
        project.check(classes + ":a a :Man . :b a :Woman ; :age 1 .");
        project.takeBaseline();
        const Review& now = project.check(classes + ":a a :Man ; :age 1 . :b a :Woman .");
        QStringList changes;
        for (const Comparison::ClassChange& change : now.comparison->changes)
            changes << shortName(now, change.term) + ' ' +
                           QString::fromStdString(pointsBetween(change.before, change.now));
        QCOMPARE(changes, QStringList({"Woman −100 points", "Man +100 points"}));
    }

    void readsAReportThatHasNoKeys()
    {
        Project project;
        const QByteArray data = ":al a :Person . _:b a :Person . :rex a :Cat, :Dog .";
        project.check(data);
        project.takeBaseline();
        project.write("baseline.json", QString(readFile(project.path("baseline.json")))
                                           .remove(QRegularExpression(", .key.: .[a-z0-9:]*."))
                                           .toUtf8());
        QCOMPARE(project.compare(data), "0/0/0");
        QVERIFY(project.last->comparison->warnings.at(0).message.find("only by their labels") != std::string::npos);
    }

    void refusesWhatIsNoBaseline()
    {
        Project project;
        project.check(":al a :Person .");
        project.takeBaseline(true);
        QVERIFY(review(project.request).errors.back().message.ends_with("without --summary."));
        for (const char* text :
             {"", "[]", "{}", "error: text", "{\"violations\": [1]}", "{\"format\": 2, \"violations\": []}"}) {
            project.write("baseline.json", text);
            const Outcome outcome = review(project.request);
            QVERIFY2(!outcome.review && outcome.errors.back().file == project.request.baseline, text);
        }
    }

    void waivesAndWithdraws()
    {
        Project project;
        const Review& first = project.check(":al a :Person .");
        project.takeBaseline();
        QVERIFY_THROWS_EXCEPTION(InputError, std::ignore = waiverOf(first, first.result->violations[0], " "));
        project.record(waiverOf(first, first.result->violations[0], "Born at sea"));
        QCOMPARE(project.compare("\n\n:al a :Person ."), "0/0/0");
        QVERIFY(project.last->conforms());
        QCOMPARE(project.last->result->waivers.at(0).record->said, "Born at sea");
        project.record(withdrawalOf(*project.last, project.last->result->waivers[0]));
        QVERIFY(project.last->result->waivers.empty() && !project.last->conforms());
        project.record(waiverOf(*project.last, project.last->result->violations[0], "After all"));
        QCOMPARE(project.check(":al a :Person .").result->waivers.at(0).record->said, "After all");
    }

    void waivesOneBlankNodeAtATime()
    {
        Project project;
        const Review& first = project.check(":x :has _:a, _:b . _:a a :Person . _:b a :Person .");
        project.record(waiverOf(first, first.result->violations[0], "One of them"));
        const Review& later = project.check("_:a a :Person ; :name 'Other' . :x :has [ a :Person ], [ a :Person ] .");
        QCOMPARE(later.result->waivers.size(), 1U);
        QCOMPARE(later.result->violations.size(), 2U);
        QVERIFY(later.result->waivers[0].violation.focus != later.graph().terms().findBlank("a"));
    }

    /// Stored waivers and baselines hold these.
    void keepsItsKeysFromReleaseToRelease()
    {
        Project project;
        const Review& now = project.check(":x :has [ a :Person ; :home [ :name 'Lyon'@fr ] ] . :rex a :Cat, :Dog .");
        QCOMPARE(now.model().ids->of(now.result->violations.at(0).focus).c_str(),
                 "urn:ontogauge:node:f33e42718ba59e1c");
        QCOMPARE(keyOf(now, now.clashes.at(0)).c_str(), "7706d63f839f15e6");
        QCOMPARE(now.model().constraints.at(0).id.c_str(), "urn:ontogauge:constraint:b937dbb78f4d89b3");
    }
};

QTEST_GUILESS_MAIN(BaselineTest)
#include "baseline_test.moc"
