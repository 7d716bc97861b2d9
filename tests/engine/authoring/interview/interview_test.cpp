#include <QtTest>

#include "engine/authoring/interview/agenda.h"
#include "engine/authoring/interview/answer_file.h"
#include "engine/authoring/interview/sheet_import.h"
#include "engine/authoring/interview/suggested_constraints.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

QByteArray personMust(const QByteArray& conclusion, const QByteArray& rest = {})
{
    return ":Person cstr:prescriptive_constraint_conclusion " + conclusion + " . :Tom a :Person . " + rest;
}

const QByteArray someParent = "[owl:onProperty :parent; owl:someValuesFrom :Person]";

/// Some files, and an expert who answers by way of one-row sheets.
struct Sitting {
    explicit Sitting(const QByteArray& turtle, std::vector<std::string> patterns = {})
    {
        const Outcome outcome =
            validation::review({.sources = {.files = {scratch.write("a.ttl", prefixes() + turtle).toStdString()},
                                            .patterns = std::move(patterns)}});
        if (!outcome.review)
            throw std::runtime_error(outcome.errors.back().text());
        review = outcome.review;
    }

    [[nodiscard]] Questions questions() const
    {
        return Agenda(std::make_shared<const Questioner>(review, "me"), limits).all();
    }
    [[nodiscard]] QString asked() const
    {
        QStringList texts;
        for (const Question& question : questions())
            texts << QString::fromStdString(question.text);
        return texts.join(" | ");
    }

    /// Answers the first question. Returns why that was refused, if it was.
    QString answer(const QString& cell)
    {
        const SheetImport taken = importSheet(review, {"", {{2, questions().at(0).id, cell.toStdString()}}},
                                              scratch.path("answers.ttl").toStdString(), "me");
        if (taken.answers.empty())
            return QString::fromStdString(taken.refused.at(0).message);
        trial = taken.trial;
        replaceAnswers(trial.path, trial.before, trial.after);
        review = trial.review;
        return {};
    }

    Scratch scratch;
    std::shared_ptr<const Review> review;
    Limits limits;
    DryRun trial;
};

} // namespace

class InterviewTest : public QObject {
    Q_OBJECT

private slots:
    void asksAndMends_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        QTest::addColumn<QString>("question");
        QTest::addColumn<QString>("answer");
        const auto row = [](const QByteArray& turtle, const char* question, const char* answer) {
            QTest::addRow("%s %s", question, answer) << turtle << question << answer;
        };
        const QByteArray ann = ":Ann a :Person; :parent :Ann . ";
        row(personMust(someParent, ann), "Who is a parent of Tom?", " aNN ");
        row(personMust(someParent, ann), "Who is a parent of Tom?", ":Ann");
        row(personMust(someParent, ann), "Who is a parent of Tom?", "<http://example.org/Ann>");
        row(personMust(someParent, ann), "Who is a parent of Tom?", "Exception: a foundling");
        row(personMust(someParent, ann + ":Person rdfs:subClassOf " + someParent + " ."),
            "The ontology says that Tom has a parent. Who is it?", "Ann");
        row(personMust(someParent, ":Tom :parent :Ann . :Ann :parent :Tom ."),
            "Ann is a parent of Tom. Is Ann a Person?", "Yes");
        row(personMust("[owl:onProperty :worksFor; owl:someValuesFrom :Firm]"), "Tom works for which Firm?",
            "New & Co.");
        row(personMust("[owl:onProperty [owl:inverseOf :teaches]; owl:someValuesFrom :Coach]"),
            "Which Coach teaches Tom?", "Al");
        row(personMust("[owl:onProperty :pet; owl:minCardinality 3]", ":Tom :pet :Rex ."),
            "Which pet does Tom have? At least 3 are needed, and so far there is Rex.", "Fido | Tibbs");
        const QByteArray two =
            personMust("[owl:onProperty :mother; owl:maxCardinality 1]",
                       ":Tom :mother :Ann . :Eve :motherOf :Tom . :motherOf owl:inverseOf :mother .");
        for (const char* answer : {"Eve", "same", "Ann = Eve"})
            row(two,
                "Tom has Ann and Eve as mother, but only 1 is allowed. Which of these is wrong, or are two of them the "
                "same?",
                answer);
        row(personMust("[owl:onProperty :bornInTown; owl:minCardinality 1]"), "Tom was born in which town?", "Lyon");
        row(personMust("[owl:onProperty :hue; owl:someValuesFrom [owl:oneOf (:red :green)]]"),
            "Which hue does Tom have?", "RED");
        row(personMust("[owl:onProperty :size; owl:maxCardinality 1]", ":Tom :size 1.50, 2 ."),
            "Tom has 1.50 and 2 as size, but only 1 is allowed. Which of these is wrong?", "1,5");
        row(personMust("[owl:onProperty :pal; owl:maxCardinality 1]",
                       ":Tom :pal :a, :b . :a rdfs:label 'Jo' . :b rdfs:label 'Jo' ."),
            "Tom has Jo (a) and Jo (b) as pal, but only 1 is allowed. Which of these is wrong, or are two of them the "
            "same?",
            "Jo (b)");
        row(personMust("[owl:unionOf (:Man :Woman)]"), "Is Tom a Man or a Woman?", "man");
        row(personMust("[owl:onProperty :home; owl:hasValue :Lyon]"), "Is it true that Lyon is a home of Tom?", "yes");
        row(personMust("[owl:onProperty :age; owl:allValuesFrom xsd:integer]", ":Tom :age 'old' ."),
            "It is recorded that “old” is the age of Tom, but it must be a whole number. What is the right value?",
            "80");
        row(personMust("[owl:onProperty :pet; owl:allValuesFrom :Dog]", ":Tom :pet :Car ."),
            "Car is a pet of Tom. Is Car a Dog?", "wrong");
        row(personMust("[owl:onProperty :size; owl:someValuesFrom [a rdfs:Datatype; owl:oneOf ('S' 'M')]]"),
            "Which size does Tom have?", "m");
        row(personMust("[owl:onProperty rdfs:label; owl:someValuesFrom [owl:onDatatype rdf:PlainLiteral; "
                       "owl:withRestrictions ([rdf:langRange 'fr'])]]",
                       ":Tom rdfs:label 'Tom'@en ."),
            "What is the French label of Tom?", "Thomas");
        row(":Bot rdfs:subClassOf :Robot . :Tom a :Bot . :Robot cstr:conclusion_class owl:Nothing .",
            "Tom is a Robot, which is not allowed. Is this fact wrong?", "yes");
        row(":part a sub:MandatoryOutRelationType; rdfs:domain :Piece; sub:leafObjectType :Atom . :wheel a :Piece .",
            "What are the parts of wheel, or does it have none?", "none");
    }

    void asksAndMends()
    {
        QFETCH(QByteArray, turtle);
        QFETCH(QString, question);
        QFETCH(QString, answer);
        Sitting sitting(turtle);
        QCOMPARE(sitting.asked(), question);
        QCOMPARE(sitting.answer(answer), "");
        QCOMPARE(violationsOf(*sitting.review), QStringList());
        QVERIFY(sitting.review->clashes.empty());
        QCOMPARE(readFile(sitting.scratch.path("a.ttl")), prefixes() + turtle);
    }

    void refusesWithAReason()
    {
        Sitting parents(personMust(
            someParent,
            ":Dog owl:disjointWith :Person . :Rex a :Dog . :Tom rdfs:label 'Tom' . "
            ":a1 a :Person; rdfs:label 'Ann'; :parent :Tom . :a2 a :Person; rdfs:label 'Ann'; :parent :Tom ."));
        QVERIFY(parents.answer("rex").endsWith("Rex is a Dog, and so cannot be a Person."));
        QVERIFY(parents.answer("Ann").contains("ambiguous"));
        QCOMPARE(parents.asked().count("Tom"), 1);
        QVERIFY(parents.answer("None").contains("does not name a Person"));
        Sitting colours(personMust("[owl:onProperty :hue; owl:onClass :Hue; owl:qualifiedCardinality 1]",
                                   ":Hue owl:equivalentClass [owl:oneOf (:red :green)] ."));
        QVERIFY(colours.answer("blue").endsWith("“blue” is not red or green."));
        QVERIFY(colours.answer("red | green").endsWith("Only 1 value is allowed here."));
        QVERIFY(parents.answer("exception").contains("needs a reason"));
        Sitting ages(personMust("[owl:onProperty :age; owl:someValuesFrom [owl:onDatatype xsd:integer; "
                                "owl:withRestrictions ([xsd:maxInclusive 120])]]"));
        QVERIFY(ages.answer("121").endsWith("“121” is not a whole number (at most 120)."));
        QVERIFY(ages.answer("1,5").contains("is not a whole number"));
    }

    void saysWhatAnAnswerWouldCause()
    {
        Sitting sitting(personMust(someParent, ":parent a owl:IrreflexiveProperty . :Al a :Bot ."));
        QVERIFY(sitting.answer("Tom").contains("there would be a clash"));
        QCOMPARE(sitting.answer("Al"), "");
        QCOMPARE(sitting.trial.violations, std::vector<std::string>{"Al has no stated parent that is a Person."});
    }

    void followsNewObjectsToADepth()
    {
        Sitting sitting(personMust(someParent));
        sitting.limits.depth = 2;
        for (const char* name : {"Ann", "Bea", "Cy"}) {
            QCOMPARE(sitting.questions().size(), 1U);
            QCOMPARE(sitting.answer(name), "");
            QVERIFY(sitting.trial.violations.empty());
        }
        QCOMPARE(sitting.asked(), "");
        QCOMPARE(violationsOf(*sitting.review), QStringList{"prescriptive Cy unmet"});
        QCOMPARE(sitting.review->result->individuals, 4U);
    }

    void goesOnAfterNoAndDontKnow()
    {
        Sitting sitting(personMust(someParent, ":Tom :parent :Rex ."));
        QCOMPARE(sitting.answer("no"), "");
        QCOMPARE(sitting.asked(), "Who is a parent of Tom?");
        QCOMPARE(sitting.answer("Don’t know"), "");
        QCOMPARE(sitting.asked(), "");
        QCOMPARE(Agenda(std::make_shared<const Questioner>(sitting.review, "another"), {}).all().size(), 1U);
    }

    void asksAgainWhenAnAnswerIsUndone()
    {
        Sitting sitting(
            personMust("[owl:onProperty :pet; owl:minCardinality 1], [owl:onProperty :pet; owl:maxCardinality 0]"));
        const QString first = sitting.asked();
        for (const char* answer : {"Rex", "yes", "Rex", "yes"})
            QCOMPARE(sitting.answer(answer), "");
        QCOMPARE(sitting.asked(), first);
    }

    void asksAboutSubclasses()
    {
        Sitting sitting(":Cat rdfs:subClassOf :Pet . :Fish rdfs:subClassOf :Pet . :Guide rdfs:subClassOf :Cat .",
                        {"subclass"});
        for (const auto& [question, answer] :
             {std::pair("Is Guide a role or a passing phase of a Cat, and not a kind of its own?", "yes"),
              {"Is every Pet one of these, and only one: Cat, Fish?", "no"},
              {"Can something be both a Cat and a Fish?", "no"}}) {
            QCOMPARE(sitting.asked().section(" | ", 0, 0), question);
            QCOMPARE(sitting.answer(answer), "");
        }
        QVERIFY(sitting.review->conforms());
    }

    void asksFirstWhatIsMostSevereAndClosesMost()
    {
        Sitting sitting(":A cstr:descriptive_constraint_conclusion :X . :B cstr:descriptive_constraint_conclusion :Y . "
                        "[] a cstr:Descriptive_constraint; cstr:condition_class :C; cstr:conclusion_class :W, :Z; "
                        "sh:severity sh:Info . :a a :C . :b a :A . :c a :A, :B .");
        QCOMPARE(sitting.asked(), "Is c a X? | Is c a Y? | Is b a X? | Is a a W? | Is a a Z?");
        sitting.limits.classIri = "http://example.org/B";
        QCOMPARE(sitting.asked(), "Is c a X? | Is c a Y?");
    }

    void keepsRecordsOutOfTheReview()
    {
        const auto review =
            reviewOf(personMust(someParent) +
                     "@prefix og: <urn:ontogauge:> . @prefix prov: <http://www.w3.org/ns/prov#> . :Bob a :Person . "
                     ":r a og:Answer; og:focus :Tom; prov:wasAttributedTo :me; og:retracts [rdf:subject :Bob; "
                     "rdf:predicate rdf:type; rdf:object :Person] . :me a prov:Agent; rdfs:label 'Me' .");
        QCOMPARE(violationsOf(*review), QStringList{"prescriptive Tom unmet"});
        QCOMPARE(review->result->individuals, 1U);
        QCOMPARE(review->result->classes.size(), 1U);
        QCOMPARE(review->model().records.at(0).who, "Me");
        QVERIFY(!tryReview("[] a <urn:ontogauge:Answer>; <urn:ontogauge:retracts> [rdf:subject :a] .").review);
    }

    void opensTheFirstFormatOfAnswers()
    {
        const Run run = runCli({"check", projectPath("resources/examples/family.ttl"),
                                projectPath("tests/engine/authoring/interview/answers-1.ttl"), "--format", "json"});
        QCOMPARE(run.status, 0);
        const QJsonObject report = run.json();
        QCOMPARE(report["individuals"].toInt(), 3);
        QCOMPARE(report["completeness"]["individuals"].toDouble(), 1.0);
        QCOMPARE(report["waived"][0]["reason"].toString(), "The register was lost.");
    }

    void suggestsWhatNoConstraintCovers()
    {
        QByteArray turtle =
            ":Oil rdfs:subClassOf :Painting . :Painting rdfs:subClassOf :Work . :w a :Work . :odd a :Oil; :title 't'; "
            ":size 1 . "
            ":Work cstr:descriptive_constraint_conclusion [owl:onProperty :title; owl:minCardinality 1] . ";
        for (const QByteArray name : {":a", ":b", ":c", ":d", ":e"})
            turtle += name + " a :Oil; :creator :ann; :title 't' . ";
        const auto review = reviewOf(turtle);
        const std::vector<SuggestedConstraint> found = suggestConstraints(*review);
        QCOMPARE(found.size(), 1U);
        QCOMPARE(found[0].sentence, "5 of 6 instances of Painting have exactly one creator.");
        QCOMPARE(found[0].exceptions, std::vector{term(*review, "odd")});
    }
};

QTEST_GUILESS_MAIN(InterviewTest)
#include "interview_test.moc"
