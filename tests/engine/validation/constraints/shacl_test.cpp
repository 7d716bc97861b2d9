#include <QtTest>

#include "engine/authoring/edit/workspace.h"
#include "engine/authoring/interview/answer.h"
#include "engine/output/export/exports.h"
#include "engine/validation/explain/explainer.h"
#include "tests/engine/validation/constraints/type_cases.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray parents = R"(
:Child rdfs:subClassOf :Person, [ owl:onProperty :parent ; owl:someValuesFrom :Person ] .
:mother rdfs:subPropertyOf :parent . :age rdfs:domain :Person .
:ann a :Person . :bob a :Person ; :mother :ann . :cy :age 3 . :dan a :Person ; :parent :ann . :tom a :Child .
)";
const QByteArray needsParent =
    ":S sh:targetClass :Person ; sh:property [ sh:path :parent ; sh:minCount 1 ; sh:class :Person ] .";

bool warns(const Review& review, const char* words)
{
    return std::ranges::any_of(review.diagnostics,
                               [&](const Diagnostic& said) { return said.message.find(words) != std::string::npos; });
}

} // namespace

class ShaclTest : public QObject {
    Q_OBJECT

private slots:
    void shapesUseNoInferenceUnlessAsked()
    {
        QCOMPARE(violationsOf(*reviewOf(parents + needsParent)),
                 (QStringList{"shacl ann unmet", "shacl bob unmet", "shacl tom unmet"}));
        QCOMPARE(violationsOf(*reviewOf(parents + needsParent, {.as = Mode::Prescriptive})),
                 (QStringList{"prescriptive ann unmet", "prescriptive cy unmet", "prescriptive tom inferred-only"}));
        QCOMPARE(fociOf(*reviewOf(parents + needsParent, {.as = Mode::Descriptive})), (QStringList{"ann", "cy"}));
        QCOMPARE(reviewOf(parents + needsParent)->result->individuals, 5);
    }

    void termsAreComparedAsWritten()
    {
        const QByteArray text =
            ":a owl:sameAs :b ; :p 01 . :b a :A . :c a :A ; :p 1 . :S sh:targetClass :A ; sh:path :p ; sh:hasValue 1 .";
        const auto review = reviewOf(text);
        QCOMPARE(fociOf(*review), QStringList{"b"});
        QCOMPARE(review->result->findClass(term(*review, "A"))->tally.violating, 1);
        QVERIFY(reviewOf(text, {.as = Mode::Descriptive})->conforms());
    }

    void aFileOfShapesIsKeptApart()
    {
        const Scratch scratch;
        const QString shapes =
            scratch.write("shapes.ttl", prefixes() + needsParent + " :Pet rdfs:subClassOf :Person . :eve a :Person .");
        const QString data = scratch.write("data.ttl", prefixes() + ":rex a :Pet . :ann a :Person .");
        Workspace workspace{{.sources = {.files = {data.toStdString()}, .shapeFiles = {shapes.toStdString()}}}};
        const auto review = reviewOrThrow(workspace.request);
        QCOMPARE(fociOf(*review), QStringList{"ann"});
        QCOMPARE(review->result->individuals, 2);
        QVERIFY(warns(*review, "kept apart"));
        const QString saved = scratch.write("w.ontogauge", QByteArray::fromStdString(workspaceText(
                                                               workspace, scratch.path("w.ontogauge").toStdString())));
        for (const QStringList& files : {QStringList{saved}, QStringList{data, "--shapes", shapes}}) {
            const Run run = runCli(QStringList{"check", "--format", "json"} + files);
            QCOMPARE(run.status, 1);
            QCOMPARE(run.json()["constraints"][0]["mode"], "shacl");
            QCOMPARE(run.json()["violations"].toArray().size(), 1);
        }
        QCOMPARE(runCli({"check", "--format", "json", data, shapes}).json()["violations"].toArray().size(), 3);
    }

    void eachPropertyShapeKeepsItsSeverity()
    {
        const auto review =
            reviewOf(":a a :A ; :p :b . :S sh:targetClass :A ; sh:severity sh:Info ; sh:property [ sh:path :p ; "
                     "sh:name 'part' ; "
                     "sh:severity sh:Warning ; sh:maxCount 0 ; sh:property [ sh:path :q ; sh:minCount 1 ] ] .");
        QCOMPARE(violationsOf(*review), (QStringList{"shacl a unmet b", "shacl b unmet"}));
        QCOMPARE(review->model().title(review->model().constraints[0]), "S: p/q");
        QCOMPARE(review->model().constraints[1].severity, Severity::Warning);
        QCOMPARE(review->model().title(review->model().constraints[1]), "S: part");
    }

    void aRecursiveShapeFailsOnlyForAReason()
    {
        const auto review = reviewOf(
            ":S sh:targetNode :a, :c ; sh:property [ sh:path :name ; sh:minCount 1 ], [ sh:path :next ; sh:node :S ] . "
            ":a :name 1 ; :next :b . :b :name 1 ; :next :a . "
            ":c :name 1 ; :next :d . :d :name 1 ; :next :e . :e :name 1 ; :next :c, :f . :f :name 1 ; :next :g .");
        QCOMPARE(violationsOf(*review), QStringList{"shacl c unmet d"});
        QVERIFY(warns(*review, "refers to itself"));
    }

    void patternsOfJavaAreRun()
    {
        QCOMPARE(violationsOf(*reviewOf(":metre a :Unit ; :code 'm' ; :symbol 'm' . :foot a :Unit ; :code 'ft i' . "
                                        ":S a sh:NodeShape ; sh:targetClass :Unit ; sh:property "
                                        "[ sh:path :code ; sh:pattern '^[\\\\x21-\\\\x7e]+$' ], "
                                        "[ sh:path :symbol ; sh:minCount 1 ] .")),
                 (QStringList{"shacl foot unmet", "shacl foot unmet ft i"}));
        QCOMPARE(violationsOf(*reviewOf(":a a :Doc ; :title 'Final' . :b a :Doc ; :title 'DRAFT 2' ; :author :x . "
                                        ":S a sh:NodeShape ; sh:targetClass :Doc ; sh:property "
                                        "[ sh:path :title ; sh:pattern '^(?!DRAFT).*' ], "
                                        "[ sh:path :author ; sh:minCount 1 ] .")),
                 (QStringList{"shacl a unmet", "shacl b unmet DRAFT 2"}));
    }

    void patternsOfJavaAreRunInEveryLanguage()
    {
        const QByteArray data = ":good a :A ; :p 'abb' . :bad a :A ; :p 'aba' . ";
        const QByteArray pattern = "'(a)(b)\\\\2(?<!a)'";
        const QByteArray cstr = ":A cstr:prescriptive_constraint_conclusion [ owl:onProperty :p ; owl:allValuesFrom ";
        const QByteArray row = "@prefix cv: <http://RDF-Constraints-Vocabulary.org/rdfcv#> . [] cv:contextClass :A ; "
                               "cv:leftProperties ( :p ) ; cv:constrainingValue " +
                               pattern + " ; cv:constrainingElement ";
        for (const QByteArray& constraint :
             {cstr + "[ owl:onDatatype xsd:string ; owl:withRestrictions ( [ xsd:pattern " + pattern + " ] ) ] ] .",
              cstr + "[ <urn:ontogauge:matches> " + pattern + " ] ] .", row + "'xsd:pattern' .", row + "'REGEX' ."})
            QCOMPARE(fociOf(*reviewOf(data + constraint)), QStringList{"bad"});
    }

    void theStepLimitGivesNoVerdict()
    {
        const QByteArray data = ":a :p '" + QByteArray(60, 'a') + "!' .\n";
        const QByteArray test = "sh:pattern '^(?=a)(a+)+$'";
        for (const QByteArray& shape : {test, QByteArray("sh:not [ " + test + " ]")}) {
            const Outcome outcome = tryReview(data + ":S sh:targetObjectsOf :p ; " + shape + " .");
            QVERIFY(!outcome.review);
            QVERIFY(QString::fromStdString(outcome.errors.back().message).contains("too many steps"));
            QCOMPARE(outcome.errors.back().line, 2);
        }
        // Here the class decides the verdict, and only the wording of it tries the pattern.
        const auto review = reviewOf(data + ":a a :A . [ owl:unionOf ( :A [ owl:onProperty :p ; owl:someValuesFrom [ "
                                            "<urn:ontogauge:matches> '^(?=a)(a+)+$' ] ] ) ] "
                                            "cstr:descriptive_constraint_conclusion :B .");
        QVERIFY(Messages(*review->result).violation(review->result->violations.at(0)).starts_with("a violates"));
        const auto explainer = std::make_shared<const Explainer>(review->result);
        QVERIFY(explainer->verdict(0, term(*review, "a")).details().back().text.starts_with("The pattern"));
    }

    void patterns_data()
    {
        QTest::addColumn<QByteArray>("said");
        QTest::addColumn<QByteArray>("good");
        QTest::addColumn<QByteArray>("bad");
        const auto add = [](const char* said, const char* good, const char* bad) {
            QTest::newRow(said) << QByteArray(said) << QByteArray(good) << QByteArray(bad);
        };
        add("'b'", "abc", "ac");
        add("'^[^a]+$' ; sh:flags 'i'", "bc", "bA");
        add("'^b$' ; sh:flags 'm'", "a\\nb", "ab");
        add("'a.b' ; sh:flags 's'", "a\\nb", "ab");
        add("'a b [ ]' ; sh:flags 'x'", "ab ", "a b");
        add("'a.(' ; sh:flags 'q'", "a.(", "ab(");
        add(R"('^(?:\\w+?)\\d{2}?$')", "é١٢", "é1");
        add("'^[a-z-[b]]$'", "a", "b");
    }

    void patterns()
    {
        QFETCH(QByteArray, said);
        QFETCH(QByteArray, good);
        QFETCH(QByteArray, bad);
        QCOMPARE(fociOf(*reviewOf(":S sh:targetSubjectsOf :p ; sh:path :p ; sh:pattern " + said + " . :good :p '" +
                                  good + "' . :bad :p '" + bad + "' .")),
                 QStringList{"bad"});
    }

    void errors_data()
    {
        QTest::addColumn<QByteArray>("shape");
        QTest::addColumn<QString>("said");
        const auto add = [](const char* shape, const char* said) { QTest::newRow(shape) << QByteArray(shape) << said; };
        add("sh:path :p ; sh:minCount 'many'", "sh:minCount takes a whole number");
        add("sh:property [ sh:minCount 1 ]", "a shape with an sh:path");
        add("sh:nodeKind :IRI", "sh:nodeKind takes sh:IRI");
        add("sh:path _:p ; sh:minCount 1 . _:p sh:inversePath _:p", "contains itself");
        add("sh:in :a", "A list is needed");
        add(R"(sh:pattern '(a)\\2')", "does not come before it");
        add("sh:pattern 'a{0,9999999}'", "too large");
        add("sh:class 'A'", "sh:class takes a class");
    }

    void errors()
    {
        QFETCH(QByteArray, shape);
        QFETCH(QString, said);
        const Diagnostics errors = tryReview("\n:S sh:targetClass :A ; " + shape + " .").errors;
        QVERIFY2(!errors.empty() && QString::fromStdString(errors.back().message).contains(said),
                 errors.empty() ? "no error" : errors.back().message.c_str());
        QCOMPARE(errors.back().line, 2);
    }

    void violationsAreExplainedAndAskedAbout()
    {
        const auto review =
            reviewOf(":Kid rdfs:subClassOf :Person .\n:tom a :Kid .\n:S sh:targetClass :Person ; "
                     "sh:property [ sh:path :age ; sh:minCount 1 ; sh:datatype xsd:integer ; sh:defaultValue 0 ] .");
        const Violation& violation = review->result->violations.at(0);
        QCOMPARE(Messages(*review->result).violation(violation), "tom has no stated age.");
        QCOMPARE(statementsOf(std::make_shared<const Explainer>(review->result)->verdict(0, violation.focus)).size(),
                 2);
        const Questioner questioner(review);
        const Question question = questioner.questionsFor(violation).at(0);
        QCOMPARE(question.fields.at(0).kind, Field::Kind::Number);
        QCOMPARE(question.choices.at(0).text, "Use the default: 0");
        const Node seven = Node::literal("7", question.fields[0].datatype);
        QCOMPARE(answerTo(questioner, question, {.values = {{seven}}}).change.added.at(0).object, seven);
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 std::ignore = answerTo(questioner, question, {.values = {{Node::literal("seven")}}}));
    }

    void theExampleSurvivesExport()
    {
        const Scratch scratch;
        const QString museum = projectPath("resources/examples/museum.ttl");
        const QString constraints = projectPath("resources/examples/museum-constraints.ttl");
        const auto found = [&](const QString& rules) {
            QStringList lines;
            for (const QJsonValue each : runCli({"check", museum, rules, "--as", "prescriptive", "--format", "json"})
                                             .json()["violations"]
                                             .toArray())
                lines << each["focus"].toString();
            lines.sort();
            return lines;
        };
        QVERIFY(found(constraints).size() > 10);
        for (const char* language : {"shacl", "rdf-cv"}) {
            const Run run = runCli({"export", museum, constraints, "--pattern", "subclass", "--to", language,
                                    "--output", scratch.path("out.ttl")});
            // The pattern, and the four competency questions.
            QCOMPARE(run.err.count("is left out"), 5);
            QVERIFY(readFile(scratch.path("out.ttl")).startsWith("# "));
            QCOMPARE(found(scratch.path("out.ttl")), found(constraints));
        }
    }

    void brickRunsOnItsBuildings()
    {
        const QString folder = sharedPath("ontologies/brick");
        if (folder.isEmpty())
            QSKIP("Brick is not there.");
        for (const auto& [building, count] : {std::pair("/soda_brick.ttl", 28), std::pair("/rice_brick.ttl", 46)}) {
            const auto review = reviewOrThrow({.sources = {.files = {(folder + "/Brick-full.ttl").toStdString(),
                                                                     (folder + building).toStdString()}}});
            QCOMPARE(std::ssize(review->result->violations), count);
            QVERIFY(warns(*review, "This sh:rule was not run"));
        }
    }
};

QTEST_GUILESS_MAIN(ShaclTest)
#include "shacl_test.moc"
