#include <QtTest>

#include "engine/authoring/interview/questioner.h"
#include "engine/output/export/exports.h"
#include "engine/output/report/report.h"
#include "engine/validation/explain/explainer.h"
#include "tests/support/files.h"
#include "tests/support/reviews.h"

#include <sstream>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray crates = ":a a :Crate ; :holds :x , :y ; :mass 3 . :b a :Crate ; :holds :y ; :mass 12 . :c a :Crate . "
                          ":x :mass 1 . :y :mass 8 ; :holds :z . :z :mass 2 . ";
const QByteArray onCrates = ":S sh:targetClass :Crate ; ";
const QByteArray heavy = "sh:sparql [ sh:select 'SELECT $this ?value { $this :mass ?value FILTER(?value > 5) }' ] ";
const QByteArray limitComponent =
    ":Limit sh:parameter [ sh:path :below ], [ sh:path :slack ; sh:optional true ] ; sh:validator [ "
    "sh:message '{$value} is not below {$below}.' ; sh:ask 'ASK { FILTER($value < $below + COALESCE($slack, 0)) }' ] "
    ". ";
const QByteArray overFunction = ":over a sh:SPARQLFunction ; sh:parameter [ sh:path :value ; sh:order 1 ], "
                                "[ sh:path :bound ; sh:order 2 ] ; sh:ask 'ASK { FILTER($value > $bound) }' . ";
const QByteArray insideRule =
    ":R sh:targetSubjectsOf :holds ; sh:rule [ sh:construct 'CONSTRUCT { ?part :inside $this } "
    "{ { $this :holds ?part } UNION { $this :holds/^:inside ?part } }' ] . ";

/// Each as "focus value...".
QStringList shapeFaultsOf(const Review& review)
{
    return violationsOf(review).replaceInStrings(QRegularExpression("^shacl (\\S+) unmet"), "\\1");
}

QStringList messagesOf(const Review& review)
{
    QStringList messages;
    for (const Violation& violation : review.result->violations)
        messages << QString::fromStdString(Messages(*review.result).violation(violation));
    return messages;
}

QString wholeText(const Explanation& step)
{
    QString text = QString::fromStdString(step.text) + '\n';
    for (const Explanation& detail : step.makeDetails ? step.makeDetails() : std::vector<Explanation>())
        text += wholeText(detail);
    return text;
}

QString shaclReportOf(const Review& review)
{
    std::ostringstream written;
    writeReport(review, {.format = Format::Shacl}, written);
    return QString::fromStdString(written.str());
}

QStringList addedBy(const QByteArray& turtle)
{
    const auto review = reviewOf(turtle, {.rules = true});
    QStringList lines;
    for (const Triple& fact : review->model().ontology->ruleFacts)
        lines << shortName(*review, fact.subject) + ' ' + shortName(*review, fact.predicate) + ' ' +
                     shortName(*review, fact.object);
    lines.sort();
    return lines;
}

void addShapeRows()
{
    QTest::addColumn<QByteArray>("shapes");
    QTest::addColumn<QString>("faults");
    const auto row = [](const char* name, const QByteArray& shapes, const char* faults) {
        QTest::newRow(name) << shapes << faults;
    };
    row("alone", onCrates + heavy + '.', "b 12");
    row("not", onCrates + "sh:not [ " + heavy + "] .", "a, c");
    row("or", onCrates + "sh:or ( [ " + heavy + "] [ sh:hasValue :a ] ) .", "b 12");
    row("node", onCrates + "sh:property [ sh:path :holds ; sh:node [ " + heavy + "] ] .", "a y, b y");
    row("qualified",
        onCrates + "sh:property [ sh:path :holds ; sh:qualifiedMinCount 1 ; sh:qualifiedValueShape [ " + heavy +
            "] ] .",
        "b, c");
    row("path",
        onCrates + "sh:property [ sh:path ( [ sh:oneOrMorePath :holds ] :mass ) ; sh:sparql [ sh:select "
                   "\"SELECT $this ?value { $this $PATH ?value FILTER(?value = STRLEN('$PATH') - 3) }\" ] ] .",
        "a 2, b 2");
    row("$this is no key",
        onCrates + "sh:sparql [ sh:select 'SELECT $this ?value { $this :holds/(:holds?)/^:holds ?value } "
                   "GROUP BY ?value HAVING(COUNT(*) > 1)' ] .",
        "a");
    row("$this beside one group",
        onCrates + "sh:sparql [ sh:select 'SELECT $this { $this :holds ?x } HAVING(COUNT(?x) < 2)' ] .", "b, c");
    row("deactivated", onCrates + "sh:class :Crate ; sh:sparql [ sh:deactivated true ; sh:select 'broken' ] .", "");
    row("aggregate",
        onCrates + "sh:sparql [ sh:select 'SELECT $this { OPTIONAL { $this :holds ?x } } GROUP BY $this "
                   "HAVING(COUNT(?x) != 1)' ] .",
        "a, c");
    row("declared prefix",
        onCrates + "sh:sparql [ sh:prefixes :o ; sh:select 'SELECT $this { $this owl:mass 3 }' ] . "
                   ":o owl:imports :v1 . :p owl:versionIRI :v1 ; sh:declare [ sh:prefix 'owl' ; sh:namespace "
                   "'http://example.org/' ] .",
        "a");
    row("ask", limitComponent + onCrates + "sh:property [ sh:path :mass ; :below 3 ] .", "a 3, b 12");
    row("optional", limitComponent + onCrates + "sh:property [ sh:path :mass ; :below 3 ; :slack 1 ] .", "b 12");
    row("two values", limitComponent + onCrates + "sh:property [ sh:path :mass ; :below 3 , 5 ] .", "a 3, b 12, b 12");
    row("validator by kind",
        ":Has sh:parameter [ sh:path :has ] ; sh:nodeValidator [ sh:select 'SELECT $this { $this :mass $has }' ] ; "
        "sh:propertyValidator [ sh:select 'SELECT $this ?value { $this $PATH ?value . ?value :mass $has }' ] . " +
            onCrates + ":has 12 ; sh:property [ sh:path :holds ; :has 1 ] .",
        "a x, b");
    row("target",
        ":S sh:target [ sh:select 'SELECT ?this { ?this :mass ?m VALUES ?m { 3 8 } }' ] ; sh:targetNode :z ; sh:class "
        ":Crate .",
        "y, z");
    row("target type",
        ":Holding sh:parameter [ sh:path :part ] ; sh:select 'SELECT ?this { ?this :holds $part }' . "
        ":S sh:target [ a :Holding ; :part :y ] ; sh:property [ sh:path :holds ; sh:maxCount 1 ] .",
        "a x y");
    row("function",
        overFunction + onCrates + "sh:sparql [ sh:select 'SELECT $this { $this :mass ?m FILTER :over(?m, 5) }' ] .",
        "b");
    row("recursive function",
        ":depth a sh:SPARQLFunction ; sh:parameter [ sh:path :of ] ; sh:select 'SELECT (COALESCE(MAX(:depth(?x)) + 1, "
        "0) AS ?d) { $of :holds ?x }' . " +
            onCrates + "sh:sparql [ sh:select 'SELECT $this { FILTER(:depth($this) = 2) }' ] .",
        "a, b");
    row("expression", overFunction + onCrates + "sh:expression [ :over ( [ sh:path :mass ] 5 ) ] .", "a, c");
    row("set expressions",
        overFunction + onCrates +
            "sh:expression [ :over ( [ sh:path :mass ; sh:nodes [ sh:intersection ( "
            "[ sh:path :holds ] [ sh:union ( :x :z ) ] ) ] ] 0 ) ] .",
        "b, c");
}

void addErrorRows()
{
    QTest::addColumn<QByteArray>("shapes");
    QTest::addColumn<int>("line");
    QTest::addColumn<QString>("said");
    const auto row = [](const QByteArray& shapes, int line, const char* said) {
        QTest::newRow(shapes) << shapes << line << said;
    };
    const auto select = [](const char* text) { return onCrates + "sh:sparql [\nsh:select '''" + text + "''' ] ."; };
    row(select("SELECT $this {\n\n $this :mass }"), 4, "");
    row(select("SELECT $this {\\n\\n\\n $this :mass }") + "\n:d a :Crate .\n:e a :Crate .", 2, "");
    row(select("SELECT $this { $this :mass ?m\n MINUS { $this :holds :x } }"), 3, "MINUS");
    row(select("SELECT $this {\n VALUES ?m { 3 } }"), 3, "VALUES");
    row(select("SELECT $this {\n BIND(1 AS $currentShape) }"), 3, "with AS");
    row(select("SELECT $this { FILTER EXISTS {\n SELECT ?x { ?x :mass 3 } } }"), 3, "subquery");
    row(select("SELECT $this { $this $PATH 3 }"), 2, "no sh:path");
    row(select("ASK {}"), 2, "form SELECT");
    row(select("SELECT $this (true AS ?failure) {}"), 2, "?failure");
    row(onCrates + "sh:not [ sh:sparql [] ] .", 1, "sh:select");
    row(":S sh:target [ sh:select 'SELECT ?x { ?x a :Crate }' ] ; sh:class :Box .", 1, "?this");
    row(onCrates +
            "sh:sparql [ sh:prefixes :o ; sh:select 'SELECT $this { $this e:p 1 }' ] . :o sh:declare [ sh:prefix 'e' ; "
            "sh:namespace 'urn:a' ] ,\n[ sh:prefix 'e' ; sh:namespace 'urn:b' ] .",
        2, "declared both");
    row(select("SELECT $this { FILTER :f() }") + "\n:f a sh:SPARQLFunction ; sh:ask 'ASK {' .", 3, "");
    row(select("SELECT $this { FILTER :f() }") + "\n:f a sh:SPARQLFunction ; sh:ask 'ASK { FILTER :f() }' .", 3,
        "100 deep");
    row(onCrates + "sh:expression _:e . _:e sh:union ( _:e :a ) .", 1, "contains itself");
    row(onCrates + "sh:rule [ sh:subject sh:this ; sh:object 1 ] .", 1, "sh:predicate");
    row(onCrates + "\nsh:rule [ sh:construct 'CONSTRUCT { $this :mass ?n } { $this :mass ?m BIND(?m + 1 AS ?n) }' ] .",
        2, "do not come to an end");
}

} // namespace

class ShaclSparqlTest : public QObject {
    Q_OBJECT

private slots:
    void findsTheFaults_data() { addShapeRows(); }
    void findsTheFaults()
    {
        QFETCH(const QByteArray, shapes);
        QFETCH(const QString, faults);
        const auto review = reviewOf(crates + shapes);
        QCOMPARE(shapeFaultsOf(*review).join(", "), faults);
        for (const Diagnostic& said : review->notChecked())
            QVERIFY2(said.message.find("import") != std::string::npos, said.text().c_str());
        const auto explainer = std::make_shared<const Explainer>(review->result);
        const Questioner questioner(review);
        for (const Violation& violation : review->result->violations) {
            QVERIFY(!Messages(*review->result).violation(violation).empty());
            QVERIFY(wholeText(explainer->verdict(violation.constraint, violation.focus)).count('\n') > 3);
            QVERIFY(!questioner.questionsFor(violation).empty());
        }
        QVERIFY(shaclReportOf(*review).count("sh:focusNode") >= std::ssize(review->result->violations));
    }

    void anExportFindsTheSame_data() { addShapeRows(); }
    void anExportFindsTheSame()
    {
        QFETCH(const QByteArray, shapes);
        const auto review = reviewOf(crates + shapes);
        const std::string turtle = translateConstraints(review->model(), Language::Shacl).turtle;
        const auto foci = [](const Review& each) {
            return shapeFaultsOf(each).replaceInStrings(QRegularExpression(" .*"), "");
        };
        QVERIFY2(foci(*reviewOf(crates + '\n' + QByteArray::fromStdString(turtle))) == foci(*review), turtle.c_str());
    }

    void saysWhereItIsIllFormed_data() { addErrorRows(); }
    void saysWhereItIsIllFormed()
    {
        QFETCH(const QByteArray, shapes);
        QFETCH(const int, line);
        QFETCH(const QString, said);
        const Outcome outcome = tryReview(crates + shapes, {.rules = true});
        QVERIFY(!outcome.review);
        const Diagnostic& error = outcome.errors.back();
        QVERIFY2(static_cast<int>(error.line) == line && QString::fromStdString(error.message).contains(said),
                 error.text().c_str());
    }

    void aQueryThatCannotRunChecksNothing()
    {
        const QByteArray unknown = "sh:sparql [ sh:select 'SELECT $this { FILTER :f($this) }' ] ";
        for (const QByteArray& shapes : QByteArrayList{
                 onCrates + unknown + '.', onCrates + "sh:not [ " + unknown + "] .",
                 ":S sh:target [ sh:select 'SELECT ?this { ?this :mass ?m FILTER :f(?m) }' ] ; sh:class :Box ."}) {
            const auto review = reviewOf(crates + shapes);
            QCOMPARE(review->result->constraints.at(0).tally.checked, 0);
            QVERIFY(!review->result->completeness.individuals);
            QCOMPARE(review->notChecked().size(), 1);
        }
        QCOMPARE(shapeFaultsOf(*reviewOf(crates + onCrates + "sh:in ( :a :b ) ; " + unknown + '.')), QStringList{"c"});
    }

    void aLimitStopsTheRun()
    {
        const Outcome outcome = tryReview(
            crates + onCrates + "\nsh:sparql [ sh:select 'SELECT * { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }' ] .",
            {.memoryLimit = 1});
        QVERIFY(!outcome.review);
        QVERIFY2(outcome.errors.back().line == 2 &&
                     outcome.errors.back().message.find("memory limit") != std::string::npos,
                 outcome.errors.back().text().c_str());
    }

    void messagesAreFilledForEachSolution()
    {
        const auto review = reviewOf(
            crates +
            ":x rdfs:label 'the tin' . :S sh:targetNode :a ; sh:sparql [ sh:severity sh:Info ; "
            "sh:message '{$this} has {?part} at {?value}{?none}.'@en , '{?part} est là.'@fr ; "
            "sh:resultAnnotation [ sh:annotationProperty :part ] ; sh:select "
            "'SELECT $this ?part (?m * 50 AS ?value) (:holds AS ?path) { $this :holds ?part . ?part :mass ?m }' ] .");
        QCOMPARE(messagesOf(*review), QStringList{"a has the tin at 50{?none}. a has y at 400{?none}."});
        QCOMPARE(review->model().constraints[0].severity, Severity::Info);
        const QString report = shaclReportOf(*review);
        for (const char* part : {"sh:value 400", "sh:value 50", "\"y est là.\"@fr", "/part> <http://example.org/y>"})
            QVERIFY2(report.count(QString::fromUtf8(part)) == 1, qPrintable(report));
        for (const char* part : {"sh:sourceConstraint ", "sh:resultPath <http://example.org/holds>", "sh:Info"})
            QVERIFY2(report.count(part) == 2, qPrintable(report));
        QCOMPARE(messagesOf(*reviewOf(crates + onCrates + heavy + '.')),
                 QStringList{"b is selected by the query: ?value = 12."});
        QCOMPARE(
            messagesOf(*reviewOf(crates + limitComponent + onCrates + "sh:property [ sh:path :mass ; :below 5 ] .")),
            QStringList{"12 is not below 5."});
        QCOMPARE(messagesOf(*reviewOf(crates + onCrates +
                                      "sh:sparql [ sh:message 'No.' ; sh:select 'SELECT $this (STR(?m) AS ?message) { "
                                      "$this :mass ?m }' ] .")),
                 (QStringList{"3", "12"}));
    }

    void theViewIsChosen()
    {
        const QByteArray text =
            ":has owl:inverseOf :of . :Toy rdfs:subClassOf [ owl:onProperty :of ; owl:hasValue :kim ] . "
            ":a a :Toy ; :of :kim . :b a :Toy . :c a :Toy . :kim :has :b . :S sh:targetClass :Toy ; "
            "sh:sparql [ sh:select 'SELECT $this { FILTER NOT EXISTS { $this :of ?x } }' ] .";
        QCOMPARE(shapeFaultsOf(*reviewOf(text)), (QStringList{"b", "c"}));
        QCOMPARE(shapeFaultsOf(*reviewOf(text, {.over = View::Stated})), QStringList{"c"});
        QCOMPARE(shapeFaultsOf(*reviewOf(text, {.over = View::Inferred})), QStringList());
        QCOMPARE(shapeFaultsOf(*reviewOf(text, {.as = Mode::Prescriptive})),
                 QStringList{"prescriptive c inferred-only"});
        QCOMPARE(shapeFaultsOf(*reviewOf(text, {.as = Mode::Descriptive})), QStringList());
    }

    void theShapesGraphIsApartFromTheData()
    {
        const Scratch scratch;
        const QString shapes = scratch.write(
            "shapes.ttl", prefixes() + onCrates +
                              ":mass 12 ; sh:sparql [ sh:select 'SELECT $this { $this :mass ?m "
                              "GRAPH $shapesGraph { ?any :mass ?m } FILTER NOT EXISTS { $currentShape ?p ?o } }' ] .");
        const QString data = scratch.write("data.ttl", prefixes() + crates);
        QCOMPARE(shapeFaultsOf(*reviewOrThrow(
                     {.sources = {.files = {data.toStdString()}, .shapeFiles = {shapes.toStdString()}}})),
                 QStringList{"b"});
    }

    void queriesLeaveTheIdsOfOtherConstraints()
    {
        const auto ids = [](const QByteArray& query, const QByteArray& target) {
            const auto review = reviewOf(crates + onCrates + target +
                                         "sh:class :Crate ; sh:property :P , [ sh:path :holds ; sh:minCount 1 ; "
                                         "sh:node [ sh:nodeKind sh:IRI ; " +
                                         query + "] ; " + query + "] ; " + query +
                                         ". :P sh:path :mass ; sh:minCount 1 . :T " + target + "sh:property :P .");
            QSet<QString> found;
            for (const Constraint& constraint : review->model().constraints)
                found << QString::fromStdString(constraint.id);
            return found;
        };
        const QSet<QString> before = ids("", "");
        const QSet<QString> after = ids(heavy, "sh:target [ sh:select 'SELECT ?this { ?this :mass 8 }' ] ; ");
        QCOMPARE(before.size(), 3);
        QCOMPARE(after.size(), 6);
        QVERIFY(after.contains(before));
        QCOMPARE(reviewOf(crates + onCrates + heavy + '.')->model().constraints.at(0).id, "http://example.org/S");
    }

    void rulesRunUntilTheyAddNothing()
    {
        QCOMPARE(addedBy(crates + insideRule),
                 (QStringList{"x inside a", "y inside a", "y inside b", "z inside a", "z inside b", "z inside y"}));
        QCOMPARE(addedBy(crates + onCrates +
                         "sh:rule [ sh:subject sh:this ; sh:predicate :light ; sh:object true ; sh:condition [ " +
                         heavy +
                         "], [ sh:path :holds ; sh:minCount 1 ] ], "
                         "[ sh:deactivated true ; sh:construct 'broken' ], [ sh:subject 1 ; sh:predicate :p ; "
                         "sh:object sh:this ] ."),
                 QStringList{"a light true"});
        QCOMPARE(addedBy(crates + onCrates +
                         "sh:rule [ sh:subject sh:this ; sh:predicate :light ; sh:object [ sh:filterShape [ " + heavy +
                         "] ; sh:nodes [ sh:path :holds ] ] ] ."),
                 QStringList{"a light x"});
        QCOMPARE(addedBy(crates + onCrates +
                         "sh:rule [ sh:construct 'CONSTRUCT { $this :lid [ :mass ?m ] } { $this :mass ?m }' ] ."),
                 (QStringList{"_ mass 12", "_ mass 3", "a lid _", "b lid _"}));
        QCOMPARE(addedBy(crates + onCrates +
                         "sh:rule [ sh:construct 'CONSTRUCT { $this :tag ?t } { BIND(BNODE() AS ?t) }' ] ."),
                 (QStringList{"a tag _", "b tag _", "c tag _"}));
    }

    void rulesKeepTheirOrder()
    {
        const auto added = [](const char* order) {
            return addedBy(
                crates +
                ":S sh:targetNode :c ; sh:rule [ sh:order 2 ; sh:subject sh:this ; sh:predicate :mass ; sh:object 5 ], "
                "[ sh:order " +
                order + " ; sh:construct 'CONSTRUCT { $this :mass 0 } { FILTER NOT EXISTS { $this :mass ?m } }' ] .");
        };
        QCOMPARE(added("10"), QStringList{"c mass 5"});
        QCOMPARE(added("1.5"), (QStringList{"c mass 0", "c mass 5"}));
    }

    void whatRulesAddIsInferred()
    {
        const QByteArray text = crates + insideRule +
                                ":S sh:targetNode :x ; sh:path :inside ; sh:minCount 1 ; "
                                "sh:sparql [ sh:select 'SELECT $this { FILTER NOT EXISTS { $this :inside :a } }' ] .";
        const Scratch scratch;
        const auto without =
            reviewOrThrow({.sources = {.files = {scratch.write("crates.ttl", prefixes() + text).toStdString()}}});
        QCOMPARE(shapeFaultsOf(*without), (QStringList{"x", "x"}));
        QCOMPARE(without->notChecked().size(), 1);
        Request request = without->request;
        request.rules = true;
        const auto with = review(request, {}, without.get(), Disk::Unchanged).review;
        QVERIFY(with && with->conforms() && with->notChecked().empty());
        QCOMPARE(with->model().statements, without->model().statements);
        QCOMPARE(with->graph().triples().size(), without->graph().triples().size());
        QVERIFY(reviewOf(text + " :o sh:entailment sh:Rules .")->conforms());
        for (const Reasoner reasoner : {Reasoner::None, Reasoner::Owl}) {
            QVERIFY(reviewOf(text, {.reasoning = {reasoner}, .as = Mode::Descriptive, .rules = true})->conforms());
            QCOMPARE(shapeFaultsOf(*reviewOf(text, {.reasoning = {reasoner}, .as = Mode::Prescriptive, .rules = true})),
                     QStringList(2, "prescriptive x inferred-only"));
        }
        for (const auto& [each, words] :
             {std::pair(with, "The SHACL rule at"),
              std::pair(reviewOf(text, {.as = Mode::Descriptive, .rules = true}), "A SHACL rule adds")}) {
            const auto explainer = std::make_shared<const Explainer>(each->result);
            const QString told =
                wholeText(explainer->verdict(0, term(*each, "x"))) + wholeText(explainer->verdict(1, term(*each, "x")));
            QVERIFY2(told.contains(words), qPrintable(told));
        }
    }

    void newTermsOfRulesAreChecked()
    {
        const auto review = reviewOf(
            crates + onCrates +
                "sh:rule [ sh:construct '''CONSTRUCT { ?tag a :Tag ; :grams ?g } "
                "{ $this :mass ?m BIND(IRI(CONCAT(STR($this), 'Tag')) AS ?tag) BIND(?m * 1000 AS ?g) }''' ] . "
                ":Tag rdfs:subClassOf :Label . :T sh:targetClass :Label ; sh:path :grams ; sh:maxInclusive 5000 .",
            {.rules = true});
        QCOMPARE(shapeFaultsOf(*review), QStringList{"bTag 12000"});
        QCOMPARE(review->result->findClass(term(*review, "Label"))->instances, 2);
        for (const Format format : {Format::Text, Format::Json, Format::Html, Format::Shacl, Format::Sarif}) {
            std::ostringstream written;
            writeReport(*review, {.format = format}, written);
            QVERIFY(written.view().find("bTag") != std::string_view::npos);
        }
    }
};

QTEST_GUILESS_MAIN(ShaclSparqlTest)
#include "shacl_sparql_test.moc"
