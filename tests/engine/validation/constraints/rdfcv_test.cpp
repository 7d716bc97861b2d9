#include <QtTest>

#include "engine/authoring/drafts/constraint_types.h"
#include "engine/authoring/interview/answer.h"
#include "engine/output/export/exports.h"
#include "engine/rdf/graph/rdfcv.h"
#include "engine/validation/explain/explainer.h"
#include "tests/engine/validation/constraints/type_cases.h"
#include "tests/support/files.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

QString allSaid(const Diagnostics& diagnostics)
{
    QString text;
    for (const Diagnostic& diagnostic : diagnostics)
        text += QString::fromStdString(diagnostic.text()) + '\n';
    return text;
}

int stepsIn(const Explanation& explanation)
{
    int count = 1;
    for (const Explanation& detail : explanation.details())
        count += stepsIn(detail);
    return count;
}

} // namespace

class RdfCvTest : public QObject {
    Q_OBJECT

private slots:
    void eachTypeHasAFormACaseAndARowInTheManual()
    {
        const QString manual = readFile(projectPath("docs/constraint-types.md"));
        const std::vector<TypeCase> cases = typeCases();
        const std::vector<ConstraintType> types = constraintTypes();
        QCOMPARE(types.size(), 81);
        for (int number = 1; number <= 81; ++number) {
            const auto isOf = [number](const TypeCase& one) { return one.type == number; };
            QCOMPARE(std::ranges::count(types, number, &ConstraintType::number), 1);
            QVERIFY2(std::ranges::any_of(cases,
                                         [&](const TypeCase& one) { return isOf(one) && one.data.contains(":good"); }),
                     qPrintable(QString::number(number)));
            QVERIFY(
                std::ranges::any_of(cases, [&](const TypeCase& one) { return isOf(one) && !one.violating.isEmpty(); }));
            QVERIFY(manual.contains(QString("\n| %1 | ").arg(number)));
        }
    }

    void types_data()
    {
        QTest::addColumn<int>("index");
        for (int index = 0; const TypeCase& one : m_cases)
            QTest::newRow(qPrintable(one.name)) << index++;
    }

    void types()
    {
        QFETCH(int, index);
        const TypeCase& one = m_cases.at(static_cast<std::size_t>(index));
        const std::shared_ptr<const Review> review = reviewOf(one.constraints + one.data);
        const Result& result = *review->result;
        QCOMPARE(fociOf(*review), one.violating);
        QVERIFY(!one.data.contains(":good") ||
                std::ranges::any_of(result.constraints, [&](const ConstraintResult& each) {
                    return contains(each.checked, term(*review, "good"));
                }));
        const auto explainer = std::make_shared<const Explainer>(review->result);
        const Questioner questioner(review);
        for (const Violation& violation : result.violations) {
            const std::string message = Messages(result).violation(violation);
            QVERIFY2(message.find(review->names().plain(violation.focus)) != std::string::npos, message.c_str());
            QVERIFY(stepsIn(explainer->verdict(violation.constraint, violation.focus)) > 3);
            QVERIFY(!questioner.questionsFor(violation).empty());
        }
    }

    void exportsFindTheSameOrSayWhatIsLost_data() { types_data(); }

    void exportsFindTheSameOrSayWhatIsLost()
    {
        QFETCH(int, index);
        const TypeCase& one = m_cases.at(static_cast<std::size_t>(index));
        const std::shared_ptr<const Review> review = reviewOf(one.constraints + one.data);
        const QByteArray ontology = one.constraints.left(one.constraints.indexOf('\n'));
        for (const Language language : {Language::Shacl, Language::RdfCv}) {
            const ExportedConstraints made = translateConstraints(review->model(), language);
            if (made.turtle.find("is left out") != std::string::npos || ontology.contains("constrainingElement"))
                continue;
            ++m_exported.at(static_cast<std::size_t>(language));
            const auto again = reviewOf(ontology + one.data + '\n' + QByteArray::fromStdString(made.turtle),
                                        {.as = Mode::Prescriptive});
            QVERIFY2(fociOf(*again) == fociOf(*review), made.turtle.c_str());
        }
    }

    void mostTypesAreExported()
    {
        QVERIFY2(m_exported[0] >= 65 && m_exported[1] >= 65,
                 qPrintable(QString("%1 %2").arg(m_exported[0]).arg(m_exported[1])));
    }

    void everyNamespaceAndSpellingIsRead()
    {
        for (const std::string_view space : RDFCV::spaces) {
            for (const char* element :
                 {"\">=\"", "\"Minimum Qualified Cardinality Restrictions\"", "\"minimum cardinality\""}) {
                const auto review = reviewOf("@prefix cv: <" + QByteArray(space.data(), std::ssize(space)) +
                                             "> . "
                                             "[] cv:contextClass :A ; cv:leftProperties ( :p ) ; cv:classes ( :B ) ; "
                                             "cv:constrainingValue \"1\" ; cv:constrainingElement " +
                                             element + " . :good a :A ; :p :x . :x a :B . :bad a :A .");
                QCOMPARE(violationsOf(*review), QStringList{"prescriptive bad unmet"});
                QCOMPARE(review->result->individuals, 3);
            }
        }
    }

    void inferenceMeetsOnlyADescriptiveOne()
    {
        const QByteArray start =
            rdfCvPrefix() +
            ":A rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom :B ] . :tom a :A . "
            "[] rdfcv:contextClass :A ; rdfcv:leftProperties ( :p ) ; rdfcv:constrainingElement 'required properties' ";
        QCOMPARE(violationsOf(*reviewOf(start + '.')), QStringList{"prescriptive tom inferred-only"});
        QVERIFY(reviewOf(start + '.', {.as = Mode::Descriptive})->conforms());
        QVERIFY(reviewOf(start + "; a cstr:Descriptive_constraint .")->conforms());
    }

    void severities()
    {
        const auto severityIn = [this](int type) {
            const TypeCase& one = *std::ranges::find(m_cases, type, &TypeCase::type);
            const auto review = reviewOf(one.constraints + one.data);
            return review->model().constraints[review->result->violations.at(0).constraint].severity;
        };
        QCOMPARE(severityIn(41), Severity::Error);
        QCOMPARE(severityIn(45), Severity::Warning);
        QCOMPARE(severityIn(46), Severity::Warning);
        QCOMPARE(severityIn(81), Severity::Info);
    }

    void fixesAreOffered()
    {
        const auto fixIn = [this](int type) {
            const TypeCase& one = *std::ranges::find(m_cases, type, &TypeCase::type);
            const auto review = reviewOf(one.constraints + one.data);
            return Questioner(review)
                .questionsFor(review->result->violations.at(0))
                .at(0)
                .choices.at(0)
                .change.added.at(0)
                .object.text;
        };
        QCOMPARE(fixIn(81), "true");
        QCOMPARE(fixIn(29), "a b");
        QCOMPARE(fixIn(5), "http://example.org/x");
    }

    void errors_data()
    {
        QTest::addColumn<QByteArray>("row");
        QTest::addColumn<QString>("said");
        const auto add = [](const char* name, const char* row, const char* said) {
            QTest::newRow(name) << QByteArray(row) << said;
        };
        add("misspelt element", "rdfcv:constrainingElement 'symetric property'", "Did you mean “symmetric property”");
        add("no element", "rdfcv:classes ( :B )", "Add rdfcv:constrainingElement");
        add("misspelt term", "rdfcv:constrainingElement 'vocabulary' ; rdfcv:leftProperty ( :p )",
            "Did you mean rdfcv:leftProperties");
        add("no property", "rdfcv:constrainingElement 'required properties'",
            "needs 1 property in rdfcv:leftProperties");
        add("no count",
            "rdfcv:constrainingElement 'minimum cardinality' ; rdfcv:leftProperties ( :p ) ; rdfcv:constrainingValue "
            "'x'",
            "a whole number");
        add("pattern", "rdfcv:constrainingElement 'REGEX' ; rdfcv:leftProperties ( :p ) ; rdfcv:constrainingValue '(a'",
            "has a mistake");
        add("namespace", "<http://e/cv#constrainingElement> 'vocabulary'", "not in a namespace of RDF-CV");
        add("circle",
            "rdfcv:constrainingElement 'union' ; rdfcv:classes ( _:a ) . [] rdfcv:contextClass _:a ; "
            "rdfcv:constrainingElement 'negation' ; "
            "rdfcv:classes ( _:b ) . [] rdfcv:contextClass _:b ; rdfcv:constrainingElement 'negation' ; rdfcv:classes "
            "( _:a )",
            "defined by itself");
    }

    void errors()
    {
        QFETCH(QByteArray, row);
        QFETCH(QString, said);
        const QString errors = allSaid(tryReview(rdfCvPrefix() + "\n[] rdfcv:contextClass :A ; " + row + " .").errors);
        QVERIFY2(errors.contains(said) && errors.contains("test.ttl:2"), qPrintable(errors));
    }

    void hartmannsExamples_data()
    {
        QTest::addColumn<QByteArray>("more");
        QTest::addColumn<QString>("violating");
        const auto add = [](const char* name, const char* violating, const char* more = "") {
            QTest::newRow(name) << QByteArray(more) << violating;
        };
        add("universal-quantification-on-properties[simple-constraints]", "Hamlet The-Great-Gatsby");
        add("asymmetric-object-properties[complex-constraints]", "Alexander The-Lord-Of-The-Rings Worf");
        add("asymmetric-object-properties[simple-constraints]", "Alexander The-Lord-Of-The-Rings Worf");
        add("minimum-qualified-cardinality-restrictions-on-properties[simple-constraints]", "Sisko Spock");
        add("disjoint-classes[complex-constraints]", "TheDoctor");
        add("inverse-properties[simple-constraints]", "Picard The-Lord-Of-The-Rings");
        add("existential-quantification-on-properties[simple-constraints]", "Worf");
        add("RDF-CV 2 OWL/minimum-qualified-cardinality-restrictions-01", "bad", ":bad a :Publication .");
        add("context-specific-exclusive-or-of-properties[complex-constraints]", "both neither",
            ":one a :Human ; :name 'a' . :other a :Human ; :givenName 'a' . :both a :Human ; :name 'a' ; :givenName "
            "'b' . :neither a :Human .");
    }

    void hartmannsExamples()
    {
        QFETCH(QByteArray, more);
        QFETCH(QString, violating);
        const QString folder = sharedPath("suites/rdf-cv/examples");
        if (folder.isEmpty())
            QSKIP("The examples of RDF-CV are not there.");
        const auto review =
            reviewOf(readFile(folder + "/defaultNamespaceDeclarations.ttl") + '\n' +
                     readFile(folder + "/constraints and data/" + QTest::currentDataTag() + ".ttl") + '\n' + more);
        QCOMPARE(fociOf(*review).join(' '), violating);
    }

    void testsInsideCstr()
    {
        const QByteArray start = "@prefix og: <urn:ontogauge:> . :good a :A ; :p 1 ; :q 2 ; :t 'Ab'@en . :bad a :A ; "
                                 ":p 2 ; :q 2 ; :t 'ab'@fr . "
                                 ":A cstr:prescriptive_constraint_conclusion ";
        for (const char* test : {"[ og:valuesOf :p ; og:lessThan :q ]",
                                 "[ owl:onProperty :t ; owl:allValuesFrom [ og:matches '^[A-Z]' ] ]",
                                 "[ owl:onProperty :t ; owl:someValuesFrom [ og:inLanguage 'en' ] ]"})
            QCOMPARE(fociOf(*reviewOf(start + test + " .")), QStringList{"bad"});
        QVERIFY(allSaid(reviewOf(":A rdfs:subClassOf [ <urn:ontogauge:matches> 'a' ] .")->diagnostics)
                    .contains("Put it in a constraint"));
        QVERIFY(allSaid(tryReview(start + "[ og:matches 'a' ] .", {.reasoning = {Reasoner::Dl, true}}).errors)
                    .contains("Leave out --open-world"));
    }

private:
    const std::vector<TypeCase> m_cases = typeCases();
    std::array<int, 2> m_exported{};
};

QTEST_GUILESS_MAIN(RdfCvTest)
#include "rdfcv_test.moc"
