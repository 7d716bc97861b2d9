#include <QtTest>

#include "engine/reasoner/konclude/konclude.h"
#include "tests/engine/reasoner/builtin/shorthand.h"
#include "tests/support/files.h"
#include "tests/support/reviews.h"

#include <thread>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

constexpr const char* programVariable = "ONTOGAUGE_KONCLUDE";

Request withDl(bool openWorld = false)
{
    return {.reasoning = {Reasoner::Dl, openWorld, std::chrono::seconds(60)}};
}

/// Makes Konclude a shell script for as long as it lasts. `$3` is the request, and `$5` the file for the response.
class Mock {
public:
    explicit Mock(const QByteArray& commands) : m_before(qgetenv(programVariable))
    {
        const QString script = m_scratch.write("konclude", "#!/bin/sh\n" + commands + '\n');
        QFile::setPermissions(script, QFile::ReadOwner | QFile::ExeOwner);
        qputenv(programVariable, script.toUtf8());
    }
    ~Mock() { qputenv(programVariable, m_before); }
    Q_DISABLE_COPY_MOVE(Mock)

private:
    Scratch m_scratch;
    QByteArray m_before;
};

QString errorOf(const Outcome& outcome)
{
    return outcome.review || outcome.errors.empty() ? "" : QString::fromStdString(outcome.errors.front().message);
}

} // namespace

#define NEEDS_KONCLUDE()                                                                                               \
    if (findKonclude().empty())                                                                                        \
    QSKIP("Konclude is not installed.")

class DlReasonerTest : public QObject {
    Q_OBJECT

private slots:
    void concludes_data()
    {
        QTest::addColumn<QString>("turtle");
        QTest::addColumn<QString>("found"); // The instances of :Goal.
        QTest::addColumn<int>("partlyUsed");
        const auto row = [](const char* name, const QString& turtle, const QString& found, int partlyUsed = 0) {
            QTest::newRow(name) << turtle << found << partlyUsed;
        };
        // Cases that part at one individual and meet at another, which the built-in reasoner does not follow.
        const QString cases = ":a a {:L or :R}; :to :b. :L rdfs:subClassOf {:to only :B}. "
                              ":R rdfs:subClassOf {:to only :B2}. :B2 rdfs:subClassOf :B. ";
        const QString overFive = "[owl:onDatatype xsd:integer; owl:withRestrictions([xsd:minExclusive 5])]";
        const QString all = " rdfs:subClassOf :Goal. ";
        row("nothing at all", ":Goal a owl:Class.", "");
        row("cases across a relation",
            ":a a :X; :p :b. :b :p :c; a {:X or :Y}. :c a :Y. "
            "[owl:intersectionOf(:X {:p some :Y})] rdfs:subClassOf :Z. "
            "{:Z or {:p some :Z}}" +
                all,
            "a");
        row("a blank node and odd names", cases + ":b :q [a :Odd\\(\\)]. :B rdfs:subClassOf {:q only :Goal}.", "_");
        row("a pun", cases + ":b a owl:Class, owl:ObjectProperty, owl:Thing. :x a :b; :b :y. :B" + all, "b");
        row("cases about a class as a value", cases + ":b a owl:Class. :B" + all, "", 2);
        row("a loop among cases", ":a :p :a; a {:L or :R}. {:L and {:p self}}" + all + "{:R and {:p self}}" + all, "a");
        row("named individuals", ":a :p :b. :c :p []. {:p some owl:NamedIndividual}" + all, "a");
        row("equality by counting", ":a a {:p max 2}; :p :b, :c, :d. :b owl:differentFrom :c, :d. :d a :Goal.", "c");
        row("a rule after cases, and cases after it",
            cases + ":x a swrl:Variable. [a swrl:Imp; swrl:body([a swrl:ClassAtom; swrl:classPredicate :B; "
                    "swrl:argument1 :x]); swrl:head([a swrl:ClassAtom; swrl:classPredicate :C; swrl:argument1 :x])]. "
                    ":C rdfs:subClassOf [owl:oneOf(:c :d)]. :b owl:differentFrom :d. :c a :Goal.",
            "b", 1);
        row("a key among Horn axioms", ":K owl:hasKey(:id). :a a :K; :id 1. :b a :K, :Goal; :id 01.", "a");
        row("a key among cases", cases + ":B owl:hasKey(:id). :b :id 1. :c a :B, :Goal; :id 1.", "b", 1);
        row("a limit on a transitive property",
            ":p a owl:TransitiveProperty, owl:FunctionalProperty. :a :p :b. :b :p :c. :c a :Goal.", "b", 1);
        row("a count of a transitive property", ":p a owl:TransitiveProperty. :a a {:p max 1}; :p :b, :c. :c a :Goal.",
            "b", 1);
        row("irregular chains",
            ":r owl:propertyChainAxiom(:p :q). :q owl:propertyChainAxiom(:r :p). :a :p :b. :b :q :c. :c :p :d. "
            ":q rdfs:domain :Goal.",
            "a b", 2);
        row("a chain out to an implied value and back",
            ":t owl:propertyChainAxiom(:q :r {inverse :r} :q). :a :q :b. :b :q :c; a {:r some :B}. "
            "{:t(?x,?y) implies :Goal(?y)}.",
            "c", 1);
        row("an unsatisfiable class",
            ":B rdfs:subClassOf :C, {:s some {:t some :A}}. :A rdfs:subClassOf :B. "
            ":E rdfs:subClassOf {:p some :B}, :A; owl:equivalentClass {:s some :E}; owl:disjointWith :A. "
            ":s owl:propertyChainAxiom(:p :s). :c a :C. :b :p :b. :C" +
                all,
            "c");
        row("the top property", ":a a {owl:topObjectProperty only :Goal}. :b a :B.", "a b");
        row("a text with a language is no string", ":a :n 'x'@en. :b :n 'x\"\\\\)'. {:n some xsd:string}" + all, "b");
        row("dates, patterns and long numbers",
            ":a :n '2020-01-01'^^xsd:date. :b :n 'abc'. :c :n 'xbc'. :d :n 123456789012345678901234567890. :e :n 5. "
            "{:n some {xsd:date or " +
                overFive + " [owl:onDatatype xsd:string; owl:withRestrictions([xsd:pattern 'a.*'])]}}" + all,
            "a b d");
        row("cases over data",
            ":a a {:n some xsd:integer}. :b a {:n some xsd:decimal}. {:n some " + overFive + "}" + all +
                "{:n some [owl:onDatatype xsd:integer; owl:withRestrictions([xsd:maxInclusive 5])]}" + all,
            "", 1);
        row("counting data", ":n rdfs:range xsd:boolean. :a a {:n min 2}. :b a {:n min 1}. {:n value true}" + all, "",
            1);
        row("an unknown datatype",
            ":n rdfs:range :odd. :odd a rdfs:Datatype. :a :n 'x'^^:odd. :b :n 1. "
            ":n rdfs:domain :Goal.",
            "a b", 1);
        row("a property of both kinds", ":p rdfs:range :B. :a :p 'text'. :b :p :c. {:p some :B}" + all, "b");
        row("disjoint data properties among cases",
            ":m a owl:DatatypeProperty; owl:propertyDisjointWith :n. :Guest rdfs:subClassOf {:n value 'guest'}. "
            ":x a {:Guest or :Goal}; :m 'guest'.",
            "x", 1);
        row("the greatest maximum", ":x a {:p max 2147483647}, :Goal; :p :y.", "x", 1);
        row("the greatest maximum as a case", ":x a {{:p max 2147483647} or :Goal}; :p :y.", "", 1);
        row("one less than the greatest maximum", ":x a {{:p max 2147483646} or :Goal}; :p :y.", "");
        row("a key on the one instance of a class",
            ":K owl:hasKey(:p). :A rdfs:subClassOf {:q some {{oneOf :a} and :K}}, {oneOf :b}, :K. "
            ":a :p :c; a :Goal. :b :p :c; a :A.",
            "a");
        row("a pattern inside another",
            ":a a {:n some [owl:onDatatype xsd:string; owl:withRestrictions([xsd:pattern 'a+'])]}. "
            "{:n some [owl:onDatatype xsd:string; owl:withRestrictions([xsd:pattern 'a*'])]}" +
                all,
            "", 2);
        row("a choice of data values inside a case",
            ":a a {:Goal or {:n some xsd:boolean}}. {:n value true}" + all + "{:n value false}" + all, "", 1);
        row("equality in every case of an enumeration", ":c a {oneOf :a :b}; :n 0. :a a {:n max 1}; :n 2. :b a :Goal.",
            "b");
        row("annotations", ":a a :A; rdfs:label 'a'. :b a :A. :A rdfs:label 'A'. {rdfs:label some xsd:string}" + all,
            "A a");
    }

    void concludes()
    {
        NEEDS_KONCLUDE();
        QFETCH(QString, turtle);
        const auto review = reviewOf(expanded(turtle), withDl());
        QStringList instances;
        for (const TermId node :
             review->result->matcher->instances(review->model().expressions().findClass(term(*review, "Goal"))))
            instances << shortName(*review, node);
        instances.sort();
        QTEST(instances.join(' '), "found");
        QTEST(static_cast<int>(review->partlyUsed.size()), "partlyUsed");
    }

    void knowsRelationsThatAreNotStated()
    {
        NEEDS_KONCLUDE();
        const auto review = reviewOf(expanded(":a a {:p min 2}, {:p only {oneOf :b :c}}."), withDl());
        QCOMPARE(review->closure().known(term(*review, "p")).size(), 2U);
        QCOMPARE(review->closure().stated(term(*review, "p")).size(), 0U);
    }

    void takesNoRelationFromOneCase()
    {
        NEEDS_KONCLUDE();
        // a is b or c, and only in the second case does c have b for t.
        const auto review = reviewOf(
            expanded(":A rdfs:subClassOf {{inverse :q} some {{oneOf :c} and {{inverse :q} value :b}}}, "
                     "{{:t some {:s value :b}} or {{inverse :p} some {:n some {oneOf true 1}}}}. "
                     ":C rdfs:subClassOf {:m min 2 rdfs:Literal}, {oneOf :c :b}. {:p value :b} rdfs:subClassOf :C. "
                     "{{inverse :r} value :c} rdfs:subClassOf :B. :t owl:propertyChainAxiom(:s :p). "
                     ":r rdfs:subPropertyOf :s. :b a :B, :C. :a :p :b; :r :a."),
            withDl());
        const Relation& known = review->closure().known(term(*review, "t"));
        QVERIFY(known.contains({term(*review, "a"), term(*review, "b")}));
        QVERIFY(!known.contains({term(*review, "c"), term(*review, "b")}));
    }

    void findsARelationThatAChainGivesInEveryCase()
    {
        NEEDS_KONCLUDE();
        const auto review =
            reviewOf(expanded(":D rdfs:subClassOf {:p value :b}. :p rdfs:subPropertyOf :s. :a a owl:Thing. "
                              ":s a owl:TransitiveProperty. {not {:s some :D}} rdfs:subClassOf :D."),
                     withDl());
        QVERIFY(review->closure().known(term(*review, "s")).contains({term(*review, "a"), term(*review, "b")}));
    }

    void listsAMergeThatKoncludeCanMiss()
    {
        NEEDS_KONCLUDE();
        // d is a Goal in both cases, but Konclude does not see that in the first.
        const auto review = reviewOf(
            expanded(":p a owl:InverseFunctionalProperty. :C rdfs:subClassOf {:p some {{inverse :p} some :Goal}}. "
                     ":a a :L; :to :d. :L rdfs:subClassOf {{:to only :C} or {:to only :Goal}}."),
            withDl());
        QCOMPARE(review->partlyUsed.size(), 1U);
        QCOMPARE(review->model().ontology->axioms[review->partlyUsed.front()].kind, AxiomKind::InverseFunctional);
    }

    void classifies()
    {
        NEEDS_KONCLUDE();
        const auto review = reviewOf(expanded(":A rdfs:subClassOf {:p min 3}, {:p only [owl:oneOf(:b :c)]}. "
                                              ":B rdfs:subClassOf {:p min 2}, {:p only [owl:oneOf(:b :c)]}. "
                                              ":C owl:equivalentClass {:p value :b}."),
                                     withDl());
        QVERIFY(review->closure().hierarchy.isSub(term(*review, "B"), term(*review, "C")));
        QVERIFY(!review->closure().hierarchy.isSub(term(*review, "C"), term(*review, "B")));
        QCOMPARE(review->clashes.size(), 1U);
        QCOMPARE(review->clashes.front().objects, std::vector{term(*review, "A")});
    }

    void readsTheOpenWorld()
    {
        NEEDS_KONCLUDE();
        const QByteArray turtle = expanded(
            ":Child rdfs:subClassOf {:parent some :Person}. :stated a :Child; :parent :mum. :mum a :Person. "
            ":implied a :Child. :closed a :Guest; :eats :kale. :kale a :Plant. :vegan a :Guest, {:eats only :Plant}. "
            ":Child cstr:prescriptive_constraint_conclusion {:parent some :Person}. "
            ":Guest cstr:descriptive_constraint_conclusion {:eats only :Plant}.");
        const QByteArray integrity = expanded(":Guest rdfs:subClassOf {:eats max 1}, {:eats min 1}.");
        const QStringList always{"integrity vegan unmet", "prescriptive implied inferred-only"};
        QCOMPARE(violationsOf(*reviewOf(turtle, withDl(), integrity)), always);
        Request request = withDl(true);
        QCOMPARE(violationsOf(*reviewOf(turtle, request, integrity)), QStringList{"descriptive closed unmet"} + always);
        request.as = Mode::Prescriptive;
        QCOMPARE(violationsOf(*reviewOf(turtle, request)),
                 QStringList({"prescriptive closed unmet", always[1], "prescriptive vegan inferred-only"}));
    }

    void namesTheAxiomsOfAnInconsistency_data()
    {
        QTest::addColumn<QStringList>("atFault");
        QTest::newRow("found by the built-in reasoner")
            << QStringList{":a a :A.", ":A rdfs:subClassOf {:p only :B}.", ":a :p :b.", ":b a {not :B}."};
        QTest::newRow("found by Konclude")
            << QStringList{":a a :A.", ":A rdfs:subClassOf {:p min 3}.", ":p rdfs:range [owl:oneOf(:b :c)]."};
        QTest::newRow("found by Konclude and a key") << QStringList{":a a {:L or :R}.",
                                                                    ":a :to :b.",
                                                                    ":L rdfs:subClassOf {:to only :K}.",
                                                                    ":R rdfs:subClassOf {:to only :K2}.",
                                                                    ":K2 rdfs:subClassOf :K.",
                                                                    ":K owl:hasKey(:id).",
                                                                    ":b :id 1.",
                                                                    ":c :id 1.",
                                                                    ":c a :K.",
                                                                    ":b owl:differentFrom :c."};
    }

    void namesTheAxiomsOfAnInconsistency()
    {
        NEEDS_KONCLUDE();
        QFETCH(const QStringList, atFault);
        // Each statement at fault is on an even line, after one that is not.
        QString turtle;
        std::vector<std::uint32_t> lines;
        for (const QString& statement : atFault) {
            turtle += QString(":u%1 a :U%1; :p :v%1. :U%1 rdfs:subClassOf :V.\n%2\n").arg(lines.size()).arg(statement);
            lines.push_back(2 * size32(lines) + 2);
        }
        const Outcome outcome = tryReview(expanded(turtle), withDl());
        QVERIFY2(errorOf(outcome).contains("inconsistent"), qPrintable(errorOf(outcome)));
        std::vector<std::uint32_t> named;
        for (const Diagnostic& error : outcome.errors)
            if (error.message.starts_with("part of the contradiction: "))
                named.push_back(error.line - outcome.errors[1].line + 2);
        QCOMPARE(named, lines);
    }

    void asksOnlyWhatMatters_data()
    {
        QTest::addColumn<QString>("turtle");
        QTest::addColumn<bool>("everyRelation");
        QTest::addColumn<int>("questions");
        const QString cases = ":a a {{:p value :b} or {:q value :b}}. :q rdfs:subPropertyOf :p. :Far rdfs:subClassOf "
                              "{:far some :Far}. ";
        QTest::newRow("no constraint") << cases << false << 0;
        QTest::newRow("one property") << cases + "owl:Thing cstr:descriptive_constraint_conclusion {:p only :B}."
                                      << false << 2;
        QTest::newRow("every property that can have pairs") << cases << true << 4;
        QTest::newRow("only Horn axioms") << ":a a {:p value :b}." << true << 0;
        QTest::newRow("cases that no individual meets")
            << ":a :p :b. :p rdfs:range :B. :U rdfs:subClassOf {:A or :B}." << true << 0;
        QTest::newRow("classes that are the same")
            << cases + ":C a owl:Class; owl:sameAs :D. :D a owl:Class." << true << 4;
    }

    void asksOnlyWhatMatters()
    {
        NEEDS_KONCLUDE();
        QFETCH(const QString, turtle);
        QFETCH(const bool, everyRelation);
        const Scratch scratch;
        const Mock spy("cat $3 >> '" + scratch.path("request").toUtf8() + "'; exec '" +
                       QByteArray::fromStdString(findKonclude()) + "' \"$@\"");
        Request request = withDl();
        request.reasoning.everyRelation = everyRelation;
        const auto review = reviewOf(expanded(turtle), request);
        const auto questions = static_cast<int>(readFile(scratch.path("request")).count("<GetFlattenedObjectProperty"));
        QTEST(questions, "questions");
        if (questions != 0)
            QVERIFY(review->closure().known(term(*review, "p")).contains({term(*review, "a"), term(*review, "b")}));
    }

    void leavesNoFileWhileKoncludeRuns()
    {
        // So none can be left after a signal either, not even one that cannot be caught.
        Scratch scratch;
        const QString temporary = scratch.path("temporary");
        QVERIFY(QDir().mkpath(temporary));
        const Mock mock("test -s $3 && ls -A \"$TMPDIR\" > '" + scratch.path("listing").toUtf8() + "'; exit 3");
        Request request = withDl();
        request.sources.files = {scratch.write("a.ttl", prefixes() + ":a a :A.").toStdString()};
        const QByteArray before = qgetenv("TMPDIR");
        qputenv("TMPDIR", temporary.toUtf8());
        const Outcome outcome = review(request);
        qputenv("TMPDIR", before);
        QVERIFY(errorOf(outcome).contains("exit status 3"));
        QVERIFY(QFile::exists(scratch.path("listing")));
        QCOMPARE(readFile(scratch.path("listing")), "");
    }

    void saysHowKoncludeFailed_data()
    {
        QTest::addColumn<QByteArray>("commands");
        QTest::addColumn<QString>("said");
        const auto responding = [](const QByteArray& xml) { return "echo '" + xml + "' > $5"; };
        const QByteArray start = "<ResponseMessage><KB/><OK/><BooleanResponse result=\"true\"/>"
                                 "<ClassHierarchy><ClassSynset/></ClassHierarchy>";
        const auto listing = [&](const QByteArray& members) {
            return responding(start + "<SetOfIndividualSynsets>" + members +
                              "</SetOfIndividualSynsets><SetOfIndividuals/></ResponseMessage>");
        };
        QTest::newRow("a crash") << QByteArray("kill -KILL $$") << "crashed";
        QTest::newRow("an error") << QByteArray("exit 3") << "exit status 3";
        QTest::newRow("no answer") << QByteArray("true") << "cannot be read";
        QTest::newRow("no XML") << responding("hello") << "cannot be read";
        QTest::newRow("cut short") << responding(start) << "cannot be read";
        QTest::newRow("answers missing") << responding(start + "</ResponseMessage>") << "cannot be read";
        QTest::newRow("no individuals") << listing("") << "cannot be read";
        QTest::newRow("a stranger") << listing("<IndividualSynset><I IRI=\"urn:og:i999999\"/></IndividualSynset>")
                                    << "cannot be read";
        QTest::newRow("a hang") << QByteArray("sleep 600") << "did not finish within 3 seconds";
    }

    void saysHowKoncludeFailed()
    {
        QFETCH(QByteArray, commands);
        QFETCH(QString, said);
        const Mock mock(commands);
        Request request = withDl();
        if (commands.startsWith("sleep"))
            request.reasoning.timeLimit = std::chrono::seconds(3);
        const QString error = errorOf(tryReview(":a a :A.", request));
        QVERIFY2(error.contains(said), qPrintable(error));
    }

    void seesInconsistencyBehindACrash()
    {
        const Mock mock("grep -q GetInstances $3 && kill -KILL $$\n"
                        "echo '<ResponseMessage><KB/><OK/><BooleanResponse result=\"false\"/>' > $5");
        const QString error = errorOf(tryReview(":a a :A.", withDl()));
        QVERIFY2(error.contains("inconsistent"), qPrintable(error));
    }

    void saysThatKoncludeIsMissing()
    {
        const Mock restores("");
        const Scratch empty;
        qputenv(programVariable, empty.path("absent").toUtf8());
        QVERIFY(findKonclude().empty());
        QVERIFY(errorOf(tryReview(":a a :A.", withDl())).contains("absent”, which is not a program"));
    }

    void cancelEndsKonclude()
    {
        Scratch scratch;
        const QString note = scratch.path("started");
        const Mock mock("sleep 600 & echo $! > '" + note.toUtf8() + ".new'; mv '" + note.toUtf8() + ".new' '" +
                        note.toUtf8() + "'; wait");
        Request request = withDl();
        request.sources.files = {scratch.write("a.ttl", prefixes() + ":a a :A.").toStdString()};
        Outcome outcome;
        {
            const std::jthread worker([&](const std::stop_token& stop) { outcome = review(request, {stop}); });
            QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(note), 60'000);
        }
        QVERIFY(!outcome.review && outcome.errors.empty());
        const QString said = QString::fromUtf8(readFile(note)).trimmed();
        // A process that has ended has no program, even before it is reaped.
        QTRY_VERIFY(!QFile::exists("/proc/" + said + "/exe"));
    }
};

QTEST_GUILESS_MAIN(DlReasonerTest)
#include "dl_reasoner_test.moc"
