#include <QtTest>

#include "engine/authoring/drafts/manchester_completion.h"
#include "engine/authoring/drafts/reshaping.h"
#include "engine/authoring/drafts/user_pattern.h"
#include "engine/owl/syntax/manchester/parser.h"
#include "engine/owl/syntax/manchester/writer.h"
#include "tests/support/files.h"
#include "tests/support/random_drafts.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray family = R"(
    :Person a owl:Class ; rdfs:subClassOf [ owl:onProperty :parent ; owl:someValuesFrom :Person ] .
    :Man rdfs:subClassOf :Person . :Town a owl:Class . :Adult a owl:Class .
    :parent a owl:ObjectProperty ; rdfs:domain :Person ; rdfs:range :Person .
    :mayor a owl:ObjectProperty ; rdfs:domain :Town ; rdfs:range :Person .
    :bornIn a owl:ObjectProperty ; rdfs:label "born in" ; rdfs:domain :Person ; rdfs:range :Town .
    :age a owl:DatatypeProperty ; rdfs:range xsd:integer .
    :Tom a :Man ; :age 350 . :Ann a :Person ; :parent :Tom ; :age 30 . :Ely a :Town .
)";

EntityFinder lexiconOf(const QByteArray& turtle)
{
    const auto review = reviewOf(turtle);
    return EntityFinder(review->result->model, {review, &review->closure()});
}

Node exNode(const std::string& name)
{
    return Node::iri("http://example.org/" + name);
}

QByteArray nTriples(const ConstraintDraft& draft)
{
    std::string text;
    for (const Statement& statement : statementsOf(draft)) {
        for (const Node& node : {statement.subject, statement.predicate, statement.object}) {
            if (node.kind != TermKind::Literal)
                text += node.isBlank() ? "_:" + node.text : '<' + node.text + '>';
            else
                text += quotedText(node.text, '"') + (node.language.empty() ? "" : '@' + node.language) +
                        (node.datatype.empty() ? "" : "^^<" + node.datatype + '>');
            text += ' ';
        }
        text += ".\n";
    }
    return QByteArray::fromStdString(text);
}

ConstraintDraft onlyDraft(const Review& review)
{
    const Model& model = review.model();
    if (model.constraints.size() + model.switchedOff.size() != 1)
        throw std::runtime_error("Exactly one constraint was expected.");
    return draftOf(model, model.constraints.empty() ? model.switchedOff.front() : model.constraints.front()).value();
}

QString text(const std::string& bytes)
{
    return QString::fromStdString(bytes);
}

std::vector<UserPattern> patternsIn(const QString& path)
{
    Diagnostics ignored;
    return readPatterns(path.toStdString(), ignored);
}

} // namespace

class DraftTest : public QObject {
    Q_OBJECT

private slots:
    void randomExpressionsSurviveTextAndStatements()
    {
        const EntityFinder finder = lexiconOf(awkwardOntology);
        RandomDrafts random(1);
        for (int round = 0; round < 300; ++round) {
            const ConstraintDraft draft{.form = static_cast<Form>(round % 3),
                                        .condition = random.expression(2),
                                        .conclusion = random.expression(4)};
            const std::string written = writeManchester(draft.conclusion, finder);
            const ParsedText parsed = parseManchester(written, finder);
            QVERIFY2(!parsed.error, (written + ": " + parsed.error.value_or(TextError()).message).c_str());
            QVERIFY2(parsed.expression == draft.conclusion, written.c_str());
            QVERIFY2(onlyDraft(*reviewOf(awkwardOntology + nTriples(draft))) == draft, written.c_str());
        }
    }

    void errorsHaveARangeAndAMend_data()
    {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("marked");
        QTest::addColumn<QString>("mend");
        QTest::addColumn<QString>("words");
        const auto add = [](const char* source, const char* marked, const char* mend, const char* words) {
            QTest::newRow(source) << source << marked << mend << words;
        };
        add("parent some Persn", "Persn", "Person", "no class");
        add("parnet some Person", "parnet", "parent", "no property");
        add("parent som Person", "som", "some", "After a property");
        add("born in some Town", "born in", "'born in'", "single quotes");
        add("Man adn Adult", "adn", "and", "cannot stand");
        add("Man Adult", "Adult", "", "“and” or “or”");
        add("(Man or Adult", "(", "", "never closed");
        add("Man)", ")", "", "closes nothing");
        add("'born in some Town", "'born in some Town", "", "never closed");
        add("parent min -1", "-1", "", "whole number");
        add("parent max 99999999999", "99999999999", "", "whole number");
        add("parent some", "", "", "missing");
        add("age some xsd:integer[length 2]", "length 2", "", "applies only");
        add("age some Person[> 2]", "Person", "", "Only a datatype");
        add("age value \"x\"^^xsd:integer", "\"x\"", "", "not a value");
        add("<Person>", "<Person>", "", "full IRI");
    }

    void errorsHaveARangeAndAMend()
    {
        QFETCH(QString, source);
        QFETCH(QString, words);
        const auto error = parseManchester(source.toStdString(), lexiconOf(family)).error;
        QVERIFY(error);
        QTEST(text(source.toStdString().substr(error->begin, error->end - error->begin)), "marked");
        QTEST(text(error->mend), "mend");
        QVERIFY2(text(error->message).contains(words), error->message.c_str());
    }

    void anAmbiguousLabelIsRefused()
    {
        const auto error = parseManchester("Bank", lexiconOf(awkwardOntology)).error;
        QVERIFY(error && text(error->message).contains("2 different terms"));
    }

    void textUsesTheNamesOnShow()
    {
        const EntityFinder finder = lexiconOf(":Country a owl:Class ; rdfs:label \"Pais\"@pt .");
        QCOMPARE(text(writeManchester(ClassExpression::named(exNode("Country").text), finder)), "Country");
    }

    void nestingIsLimited()
    {
        const EntityFinder finder = lexiconOf(family);
        QVERIFY(parseManchester(std::string(100'000, '('), finder).error);
        ClassExpression deep = ClassExpression::named(exNode("Man").text);
        while (deep.depth() < deepestEditable)
            deep = {.kind = Constructor::Not, .operands = {deep}};
        QVERIFY(parseManchester(writeManchester(deep, finder), finder).expression == deep);
        QVERIFY(parseManchester("not " + writeManchester(deep, finder), finder).error);
    }

    void completionOffersWhatFitsFirst()
    {
        const EntityFinder finder = lexiconOf(family);
        const auto first = [&](std::string_view typed, const char* subject = "Man") {
            const Completion found = completeManchester(typed, typed.size(), finder, exNode(subject).text);
            return found.choices.empty() ? QString() : text(found.choices.front().text);
        };
        QCOMPARE(first(""), "'born in'");
        QCOMPARE(first("", "Town"), "mayor");
        QCOMPARE(first("inverse ", "Town"), "'born in'");
        QCOMPARE(first("'born i"), "'born in'");
        QCOMPARE(first("parent ex"), "exactly");
        QCOMPARE(first("'born in' some "), "Town");
        QCOMPARE(first("parent min 2 "), "Person");
        QCOMPARE(first("'born in' value "), "Ely");
        QCOMPARE(first("age only "), "xsd:integer");
        QCOMPARE(first("age only xsd:integer["), ">=");
        QCOMPARE(first("Man a"), "and");
        QCOMPARE(first("parent some Thing"), "owl:Thing");
    }

    void everyFormGivesTheSameViolationsAndKeepsTheNotes()
    {
        for (const char* conclusion :
             {"[ owl:onProperty :parent ; owl:someValuesFrom :Person ]", ":Man", "owl:Nothing"}) {
            const auto original = reviewOf(family + R"(:C a cstr:Prescriptive_constraint ; sh:severity sh:Warning ;
                rdfs:label "Parent"@en, "Mère"@fr ; rdfs:comment "Two\nlines" ; rdfs:seeAlso [ rdfs:label "Rule 7" ] ;
                cstr:condition_class :Person ; cstr:conclusion_class )" +
                                           conclusion + " .");
            QVERIFY(!violationsOf(*original).isEmpty());
            ConstraintDraft draft = onlyDraft(*original);
            for (const Form form : {Form::SubclassAnalogous, Form::SubclassBased, Form::IndividualBased}) {
                draft.form = form;
                const auto converted = reviewOf(family + nTriples(draft));
                QCOMPARE(violationsOf(*converted), violationsOf(*original));
                QCOMPARE(converted->model().ontology->axioms.size(), original->model().ontology->axioms.size());
                draft = onlyDraft(*converted);
                QCOMPARE(draft.form, form);
                QCOMPARE(draft.severity, Severity::Warning);
                QVERIFY(draft.label == Node::tagged("Parent", "en"));
                QCOMPARE(text(draft.comment.text), "Two\nlines");
                QCOMPARE(draft.notes.size(), 3U);
            }
        }
    }

    void aMarkedClassGivesItsModeOnlyWhileThatIsWanted()
    {
        const QByteArray mark = ":Cat rdfs:subClassOf cstr:SubclassOf-based_prescriptive_constraint_condition .\n";
        ConstraintDraft draft =
            onlyDraft(*reviewOf(mark + ":Cat rdfs:subClassOf [ owl:onProperty :p ; owl:cardinality 1 ] ."));
        QVERIFY(statementsOf(draft).front().subject == exNode("Cat"));
        QCOMPARE(onlyDraft(*reviewOf(mark + nTriples(draft))).mode, Mode::Prescriptive);
        draft.mode = Mode::Descriptive;
        QCOMPARE(onlyDraft(*reviewOf(mark + nTriples(draft))).mode, Mode::Descriptive);
    }

    void anUnfinishedDraftSaysWhatItLacks()
    {
        const ConstraintDraft draft{.conclusion = newRequirement()};
        QCOMPARE(text(missingPartsOf(draft).at(0)), "In the condition, choose a class.");
        QCOMPARE(text(missingPartsOf(draft).at(1)), "In the conclusion, choose a property.");
        QVERIFY_THROWS_EXCEPTION(InputError, std::ignore = statementsOf(draft));
    }

    void aUsersPatternMakesTheRoundTrip()
    {
        const EntityFinder finder = lexiconOf(family);
        const ConstraintDraft draft{.condition = parseManchester("Person", finder).expression,
                                    .conclusion =
                                        parseManchester("parent some Person and age max 1", finder).expression,
                                    .label = Node::literal("Every person has a \"parent\", apparently")};
        UserPattern pattern = patternOf(
            draft, {{{exNode("Person"), Sort::Class}, "Who"}, {{exNode("parent"), Sort::Property}, "Who"}}, finder);
        pattern.title = "Linked";
        Scratch scratch;
        const QByteArray turtle = QByteArray::fromStdString(turtleOf(pattern));
        QVERIFY(patternsIn(scratch.write("linked.ttl", turtle)) == std::vector{pattern});

        const ConstraintDraft towns = filled(pattern, std::array{exNode("Town"), exNode("mayor")}, finder);
        QCOMPARE(text(writeManchester(towns.conclusion, finder)), "mayor some Town and age max 1");
        QCOMPARE(text(towns.label.text), "Every Town has a \"mayor\", apparently");
        QVERIFY(!missingPartsOf(filled(pattern, std::array{exNode("Town"), Node()}, finder)).empty());

        const auto checked = reviewOf(family + turtle);
        QVERIFY(checked->model().constraints.empty());
        QCOMPARE(checked->result->individuals, 3U);
    }

    void aMalformedPatternIsRefusedWithItsLine()
    {
        Scratch scratch;
        const QString path = scratch.write("bad.ttl", prefixes() + R"(
            [] a <urn:ontogauge:Pattern> ; rdfs:label "Bad" ; <urn:ontogauge:condition> "?who" .)");
        try {
            std::ignore = patternsIn(path);
            QFAIL("It was read.");
        } catch (const InputError& error) {
            QVERIFY(error.errors().front().line > 1);
            QVERIFY(text(error.errors().front().message).contains("?who"));
        }
    }

    void aGuessedEncodingIsReported()
    {
        Scratch scratch;
        const QString path =
            scratch.write("old.ttl", prefixes() + R"([] a <urn:ontogauge:Pattern> ; <urn:ontogauge:mode> "negative" ;
            <urn:ontogauge:condition> "Thing" ; rdfs:label )" +
                                         "\"R\xe8gle\" .");
        Diagnostics warnings;
        QCOMPARE(text(readPatterns(path.toStdString(), warnings).at(0).title), "Règle");
        QCOMPARE(warnings.size(), 1U);
    }

    void everyTemplateCanBeFilled()
    {
        const EntityFinder finder = lexiconOf(family);
        QStringList found;
        for (const UserPattern& pattern : patternsIn(projectPath("resources/templates/everyday.ttl"))) {
            std::vector<Node> values;
            values.reserve(pattern.blanks.size());
            for (const Blank& blank : pattern.blanks)
                values.push_back(blank.kind == Blank::Kind::Class      ? exNode("Person")
                                 : blank.kind == Blank::Kind::Property ? exNode("age")
                                                                       : *bareLiteral("30"));
            found << QString::number(
                violationsOf(*reviewOf(family + nTriples(filled(pattern, values, finder)))).size());
        }
        QCOMPARE(found.join(' '), "0 0 0 2 1 0 2");
    }
};

QTEST_GUILESS_MAIN(DraftTest)
#include "draft_test.moc"
