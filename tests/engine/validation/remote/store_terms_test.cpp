// Literals, long lists and blank nodes, which stores treat in their own ways. Each check must agree with one of files.

#include <QtTest>

#include "engine/validation/remote/http.h"
#include "tests/engine/validation/remote/store_comparison.h"
#include "tests/engine/validation/remote/test_store.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/web_server.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// Returns `pattern` once for each number below `count`, which replaces its `#`.
QByteArray repeated(const QByteArray& pattern, int count)
{
    QByteArray text;
    for (int i = 0; i < count; ++i)
        text += QByteArray(pattern).replace('#', QByteArray::number(i)) + ' ';
    return text;
}

/// Returns an object of the class :A for each value of :d, with `more` said of each.
QByteArray objectsWith(const QByteArrayList& values, const QByteArray& more = {})
{
    QByteArray data;
    for (int i = 0; const QByteArray& value : values)
        data += ":n" + QByteArray::number(++i) + " a :A ; :d " + value + more + " .\n";
    return data;
}

QByteArray shapesWith(const QByteArrayList& tests)
{
    QByteArray shapes;
    for (const QByteArray& test : tests)
        shapes += "[] sh:targetClass :A ; sh:path :d ; " + test + " .\n";
    return shapes;
}

QByteArray rangesOf(const QByteArrayList& ranges)
{
    QByteArray rules;
    for (const QByteArray& range : ranges)
        rules +=
            ":A cstr:prescriptive_constraint_conclusion [ owl:onProperty :d ; owl:allValuesFrom " + range + " ] .\n";
    return rules;
}

const QByteArray hasCity = ":HasCity a sh:PropertyShape ; sh:targetClass :Address ; sh:path :city ; sh:minCount 1 .";

/// Passes a request on to the store, keeps the first rows of the answer, and numbers their blank nodes from 0.
QByteArray limitedAnswer(const Endpoint& store, const QByteArray& request, qsizetype mostRows)
{
    QNetworkRequest forwarded(QUrl(QString::fromStdString(store.address)));
    forwarded.setHeader(QNetworkRequest::ContentTypeHeader, "application/x-www-form-urlencoded");
    forwarded.setRawHeader("Accept", "application/sparql-results+json");
    const Job job;
    const QByteArray answer =
        Http(std::chrono::seconds(60), job).post(forwarded, request.mid(request.indexOf("query="))).body;
    QStringList labels;
    QJsonArray rows;
    for (const QJsonValue solution : QJsonDocument::fromJson(answer)["results"]["bindings"].toArray()) {
        QJsonObject row = solution.toObject();
        for (const QString& variable : row.keys()) {
            if (row.value(variable)["type"] != "bnode")
                continue;
            labels << row.value(variable)["value"].toString();
            row[variable] = QJsonObject{{"type", "bnode"}, {"value", QString::number(labels.indexOf(labels.last()))}};
        }
        if (rows.size() < mostRows)
            rows << row;
    }
    return WebServer::reply(200, QJsonDocument(QJsonObject{{"results", QJsonObject{{"bindings", rows}}}}).toJson());
}

QStringList keysOf(const Review& review)
{
    QStringList keys;
    for (const Violation& violation : review.result->violations)
        keys << QString::fromStdString(review.model().ids->of(violation.focus));
    keys.sort();
    return keys;
}

void addTextCases()
{
    QTest::newRow("Zürich")
        << QByteArray("[] sh:targetClass :A ; sh:path :city ; sh:in ( 'Zürich' 'Bern' ) . "
                      "[] sh:targetClass :A ; sh:path :city ; sh:pattern '^\\\\p{L}+$' . "
                      "[] sh:targetClass :A ; sh:path :state ; sh:not [ sh:hasValue 'fermé' ] .")
        << QByteArray(":a a :A ; :city 'Zürich' ; :state 'open' . :b a :A ; :city 'Bern' ; :state 'fermé' .") << 1;
    QTest::newRow("text beyond ASCII")
        << shapesWith({"sh:in ( 'é' 'é'@fr-CH '日本😀' :é )", "sh:hasValue 'É'", "sh:maxLength 1", "sh:minLength 3",
                       "sh:pattern '^é$' ; sh:flags 'i'", "sh:pattern '^.{3}$'", "sh:languageIn ( 'fr' )",
                       "sh:minInclusive 'é'", "sh:lessThan :e", "sh:equals :e", "sh:disjoint :e",
                       "sh:uniqueLang true"}) +
               rangesOf({"[ owl:oneOf ( 'é' 'Ａ' ) ]",
                         "[ owl:onDatatype xsd:string ; owl:withRestrictions ( [ xsd:length 1 ] ) ]"})
        << objectsWith({"'é'", "'é'^^xsd:string", "'É'", "'é'@fr-CH", "'e'@fry", "'日本😀'", "'😀'", "'Ａ'", ":é", "''",
                        "'ö'@de, 'ü'@de"},
                       " ; :e 'Ａ'")
        << 0;
    QTest::newRow("text in a condition")
        << QByteArray("[] cstr:condition_class [ owl:onProperty :d ; owl:hasValue 'fermé' ] ; "
                      "cstr:conclusion_class owl:Nothing . "
                      "[ owl:intersectionOf ( :A [ owl:onProperty :d ; owl:hasValue 'é' ] ) ] "
                      "cstr:prescriptive_constraint_conclusion :B . "
                      "[ owl:complementOf [ owl:onProperty :d ; owl:hasValue 'é' ] ] "
                      "cstr:descriptive_constraint_conclusion :A . "
                      ":B cstr:prescriptive_constraint_conclusion :C . [] sh:targetNode 'é', 'éé' ; sh:maxLength 1 "
                      "; sh:property [ sh:path [ sh:inversePath :d ] ; sh:minCount 1 ; sh:property [ sh:path :d ; "
                      "sh:maxCount 0 ] ] .")
        << objectsWith({"'fermé'", "'é'", "'é' ; a :B", "'e'"}) + ":o a :C . [] a :A ; :d 'é' ." << 10;
    QTest::newRow("dialects of patterns")
        << shapesWith({"sh:pattern '^\\\\i\\\\c*$'", "sh:pattern '^\\\\w+$'", "sh:pattern '^\\\\d+$'",
                       "sh:pattern 'c$'", "sh:pattern '^[a-z-[b]]+$'", "sh:pattern '^\\\\p{IsBasicLatin}+$'",
                       "sh:pattern 'a b' ; sh:flags 'x'", "sh:pattern '.' ; sh:flags 'q'", "sh:pattern '\\\\\\\\u'"})
        << objectsWith({"'abc'", "'a_b'", "'٣'", "'abc\\n'", "'a.c'", "'ac'"}) << 0;
}

void addDatatypeCases()
{
    QTest::newRow("derived datatypes")
        << rangesOf({"xsd:token", "xsd:NCName", "xsd:language", "xsd:normalizedString", "xsd:string",
                     "xsd:dateTimeStamp", "xsd:dateTime", "xsd:unsignedByte", "xsd:integer", "rdf:PlainLiteral",
                     "[ owl:oneOf ( 'abc' 7 ) ]"})
        << objectsWith({"'abc'", "'abc'^^xsd:token", "' a'", "'a b'", "'a b'^^xsd:NCName", "'x'@en", "7", "300", "7.5",
                        "'2020-01-01T10:00:00Z'^^xsd:dateTime", "'2020-01-01T10:00:00'^^xsd:dateTime",
                        "'2020-01-01T10:00:00Z'^^xsd:dateTimeStamp"})
        << 0;
    QTest::newRow("ill-formed dates") << shapesWith({"sh:datatype xsd:date", "sh:maxInclusive '2021-01-01'^^xsd:date"})
                                      << objectsWith({"'2020-01-01'^^xsd:date", "'2020-13-01'^^xsd:date"}) << 2;
    const QByteArrayList values{"true",
                                "1.50",
                                "'a'@en-GB",
                                "'P1D'^^xsd:duration",
                                "'P1Y2M'^^xsd:duration",
                                "1234567.891e0",
                                "'INF'^^xsd:double"};
    QTest::newRow("values that a store respells")
        << shapesWith({"sh:in ( " + values.join(' ') + " )",
                       "sh:or ( [ sh:not [ sh:datatype xsd:double ] ] [ sh:minExclusive 1234568.5 ] )",
                       "sh:or ( [ sh:not [ sh:datatype xsd:double ] ] [ sh:maxExclusive 1234568 ] )",
                       "sh:datatype xsd:duration", "sh:minInclusive 2"})
        << objectsWith(values) << 12;
    QTest::newRow("what a store takes for a number")
        << shapesWith({"sh:datatype xsd:decimal", "sh:datatype xsd:integer", "sh:minInclusive 2"})
        << objectsWith({"2", "2.5", "'2'", "'INF'^^xsd:double"}) << 7;
}

void addListCases()
{
    const QByteArray codes = objectsWith({"'c1'", "'x'", ":c1", ":x"});
    QTest::newRow("200 texts") << shapesWith({"sh:in ( " + repeated("'c#'", 200) + ')'}) << codes << 3;
    QTest::newRow("1,100 texts") << shapesWith({"sh:in ( " + repeated("'c#'", 1100) + ')'}) << codes << 3;
    QTest::newRow("5,000 IRIs") << shapesWith({"sh:in ( " + repeated(":c#", 5000) + ')'}) << codes << 3;
    QTest::newRow("many alternatives") << shapesWith({"sh:or ( " + repeated("[ sh:hasValue :c# ]", 300) + ')'}) << codes
                                       << 3;
    QTest::newRow("many targets")
        << ":S sh:targetNode " + repeated(":n#,", 600) +
               ":o ; sh:property [ sh:path :d ; sh:nodeKind sh:IRI ; sh:property [ sh:path :e ; sh:minCount 1 ] ] ."
        << codes << 6;
    QTest::newRow("many shapes with targets")
        << repeated(":S# sh:targetNode " + repeated(":n#,", 90) + ":o# ; sh:path :d ; sh:nodeKind sh:IRI .", 6) << codes
        << 12;
}

void addShapeCases()
{
    QTest::newRow("a repeated path after a step")
        << QByteArray("[] sh:targetNode :a, :b, :c, :x ; sh:path ( :p [ sh:zeroOrMorePath :q ] ) ; sh:hasValue :z .")
        << QByteArray(":a :p :z . :b :p :y . :c :p :x, :y . :y :q :z .") << 1;
    QTest::newRow("an absent target on a path of length zero")
        << QByteArray("[] sh:targetNode :a, :absent ; sh:path [ sh:zeroOrOnePath :p ] ; sh:property [ sh:path :q ; "
                      "sh:maxCount 0 ] .")
        << QByteArray(":a :p :b . :b :q :c .") << 1;
    QTest::newRow("every component of a shape")
        << QByteArray(":S sh:targetClass :A ; sh:closed true ; sh:ignoredProperties ( rdf:type ) ; sh:property "
                      "[ sh:path :p ; sh:minCount 2 ; sh:maxCount 2 ; sh:class :B ; sh:nodeKind sh:IRI ; "
                      "sh:property [ sh:path :q ; sh:minCount 1 ] ] .")
        << QByteArray(":a a :A ; :p :c ; :r 1 . :b a :A ; :p :c, :d, [] . :c a :B . :d :q 2 .") << 5;
}

void addBlankNodeCases()
{
    QTest::newRow("blank nodes across answers")
        << hasCity + ":HasAmount sh:targetClass :Price ; sh:path :amount ; sh:minCount 1 . "
                     ":Zip sh:targetClass :Address ; sh:path ( :code :text ) ; sh:pattern '^[0-9]+$' ."
        << QByteArray("[] a :Address . [] a :Price . [] a :Price . [] a :Address, :Price . "
                      "[] a :Address ; :city 'Bern' ; :code [ :text 'x' ] . [] a :Address ; :city 'Rome' ; :code [ "
                      ":text '1' ] .")
        << 6;
    QTest::newRow("blank nodes in blank nodes")
        << hasCity
        << QByteArray(":ann :home [ :open true ; :in [ :floor 1 ; :at [ a :Address ; :geo [ :lat 1 ] ] ] ; :other "
                      "[ :x 1 ] ] .")
        << 1;
    QTest::newRow("blank nodes in lists and cycles")
        << hasCity
        << ":ann :homes ( " + repeated("#", 9) +
               "[ a :Address ] ) . _:a a :Address ; :near _:b . _:b :near _:a ; :x 1 ."
        << 2;
}

} // namespace

class StoreTermsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        m_store = TestStore::start(20'000);
        if (!m_store)
            QSKIP("The store is not installed.");
    }

    void cleanupTestCase() { m_store.reset(); }

    void agreesWithFiles_data()
    {
        QTest::addColumn<QByteArray>("rules");
        QTest::addColumn<QByteArray>("data");
        QTest::addColumn<int>("violations");
        addTextCases();
        addDatatypeCases();
        addListCases();
        addShapeCases();
        addBlankNodeCases();
    }

    /// A count of 0 stands for many violations, and one at least for each constraint.
    void agreesWithFiles()
    {
        QFETCH(QByteArray, rules);
        QFETCH(QByteArray, data);
        QFETCH(int, violations);
        rules += ":A a owl:Class .";
        const auto local = reviewOf(rules + data);
        const auto stored = reviewOf(rules, {.endpoint = m_store->load(prefixes() + data)});
        QCOMPARE(compare(*stored, *local), std::ssize(local->result->constraints));
        QCOMPARE(keysOf(*stored), keysOf(*local));
        QCOMPARE(figuresOf(*stored), figuresOf(*local));
        QCOMPARE(stored->result->ofIndividuals.violating, local->result->ofIndividuals.violating);
        if (violations != 0)
            QCOMPARE(std::ssize(stored->result->violations), violations);
        else
            QVERIFY(std::ranges::all_of(stored->result->constraints,
                                        [](const ConstraintResult& each) { return each.tally.violating != 0; }));
    }

    void manyIndividualsInTheOntology()
    {
        const QByteArray rules =
            ":Code owl:equivalentClass [ owl:oneOf ( " + repeated(":c#", 600) +
            ") ] . "
            "owl:Thing cstr:descriptive_constraint_conclusion [ owl:onProperty :d ; owl:maxCardinality 0 ] .";
        const QByteArray data = ":a :d :c1 .";
        const auto stored = reviewOf(rules, {.endpoint = m_store->load(prefixes() + data)});
        QCOMPARE(violationsOf(*stored), QStringList{"descriptive a unmet c1"});
        QCOMPARE(stored->result->individuals, 601U);
        QCOMPARE(stored->result->constraints[0].tally.checked, 601U);
    }

    void aDatatypeThatTheStoreLosesIsNotChecked()
    {
        const auto stored = reviewOf(shapesWith({"sh:datatype xsd:int"}),
                                     {.endpoint = m_store->load(prefixes() + objectsWith({"'7'^^xsd:int", "'x'"}))});
        if (stored->result->fromStore(0)->wasRun)
            QCOMPARE(violationsOf(*stored), QStringList{"shacl n2 unmet x"});
        else
            QVERIFY(notCheckedIn(*stored).contains("does not keep the datatype xsd:int"));
    }

    void writtenQueriesAreRightOrSaySo()
    {
        const QByteArray data = objectsWith({"'Zürich'", "'Zürich'^^xsd:string", "'Zürich'@de-CH", "'c1'", "'é'", "1"});
        const auto review = reviewOf(shapesWith({"sh:in ( 'Zürich' 'Zürich'@de-CH " + repeated("'c#'", 250) + ')',
                                                 "sh:hasValue 'é'", "sh:maxLength 2", "sh:pattern '\\\\w'"}) +
                                     rangesOf({"xsd:token"}) + data);
        QCOMPARE(compareQueries(*review, m_store->load(prefixes() + data)), 3);
    }

    void manyBlankNodes()
    {
        constexpr int count = 50'001;
        const auto stored =
            reviewOf(hasCity, {.endpoint = m_store->load(prefixes() + repeated("[] a :Address .", count))});
        QCOMPARE(std::ssize(stored->result->violations), count);
        QCOMPARE(stored->result->completeness.individuals, Share(0));
        QCOMPARE(notCheckedIn(*stored), "");
    }

    /// Only a limit of rows together with labels that change leaves no way to know a blank node again.
    void blankNodesBehindALimitOfRows()
    {
        const Endpoint endpoint = m_store->load(prefixes() + repeated("[] a :Address ; :zip '#' .", 12));
        const WebServer limiting([&](const QByteArray& request) { return limitedAnswer(endpoint, request, 5); });
        const auto stored =
            reviewOf(hasCity + ":Zip sh:targetClass :Address ; sh:path :zip ; sh:minCount 1 ; sh:maxLength 1 .",
                     {.endpoint = {limiting.address().toStdString(), endpoint.graph}});
        QCOMPARE(stored->result->violations.size(), 12U);
        QVERIFY(notCheckedIn(*stored).contains("renames its blank nodes in each answer"));
        QVERIFY(notCheckedIn(*stored).contains("was not checked. It reads blank nodes"));
    }

    void aRefusedQueryIsMadeUpForHere()
    {
        const Endpoint endpoint = m_store->load(prefixes() + ":hq a :Address . :depot a :Address ; :city 'Bern' .");
        const WebServer refusing([&](const QByteArray& request) {
            return request.contains("city") && request.contains("OPTIONAL") ? WebServer::reply(500, "Too deep")
                                                                            : limitedAnswer(endpoint, request, 100);
        });
        const auto stored = reviewOf(hasCity, {.endpoint = {refusing.address().toStdString(), endpoint.graph}});
        QCOMPARE(violationsOf(*stored), QStringList{"shacl hq unmet"});
        QCOMPARE(stored->result->constraints[0].tally.checked, 2U);
    }

    void aBaselineKnowsBlankNodes()
    {
        const QByteArray before =
            ":ann :address [ a :Address ; :zip '1' ] . :cat :address [ a :Address ; :zip '3' ; :city 'Rome' ] .";
        const QByteArray after =
            ":ann :address [ a :Address ; :zip '1' ; :city 'Bern' ] . :cat :address [ a :Address ; :zip '3' ] .";
        QCOMPARE(changes(reportOf(before), after), "1 new, 1 fixed, 0 unchecked");
        QCOMPARE(changes(reportOf(":hq a :Address . " + before), before), "0 new, 1 fixed, 0 unchecked");
        QCOMPARE(changes(reportOf(before), "# Nothing was loaded."), "0 new, 0 fixed, 1 unchecked");
    }

    void anOlderBaselineIsToldToBeMadeAgain()
    {
        const QByteArray data = "[] a :Address ; :zip '1' .";
        const QString older =
            reportOf(data).replace("_:fetched", "_:stored").replace("ontogauge:node:", "ontogauge:node:0");
        QCOMPARE(changes(older, data), "0 new, 0 fixed, 0 unchecked, Make it again");
    }

    void aWaiverKnowsItsBlankNode()
    {
        const QByteArray data = ":ann :address [ a :Address ; :zip '1' ] . :cat :address [ a :Address ; :zip '3' ] .";
        const QByteArray key = keysOf(*reviewOf(hasCity + data)).first().toUtf8();
        const auto stored = reviewOf(
            hasCity + "[] a <urn:ontogauge:Answer> ; <urn:ontogauge:constraint> :HasCity ; <urn:ontogauge:focus> <" +
                key + "> ; <urn:ontogauge:outcome> <urn:ontogauge:Waived> .",
            {.endpoint = m_store->load(prefixes() + data)});
        QCOMPARE(stored->result->waivers.size(), 1U);
        QCOMPARE(keysOf(*stored), keysOf(*reviewOf(hasCity + data)).mid(1));
    }

    void theShaclReportHasStandardComponents()
    {
        const QString report = reportOf(":hq a :Address .", "shacl");
        QVERIFY2(report.contains("sh:sourceConstraintComponent sh:MinCountConstraintComponent"), qPrintable(report));
        QVERIFY(report.contains(QRegularExpression("sh:resultPath \\S*city")));
        QVERIFY(!report.contains("ShapeConstraintComponent"));
    }

private:
    /// Checks that the data, in the store, has a city for each address.
    QString reportOf(const QByteArray& data, const QString& format = "json", const QStringList& more = {})
    {
        const Endpoint endpoint = m_store->load(prefixes() + data + '\n');
        const Run run = runCli(QStringList{"check", m_scratch.write("shapes.ttl", prefixes() + hasCity), "--format",
                                           format, "--endpoint", QString::fromStdString(endpoint.address), "--graph",
                                           QString::fromStdString(endpoint.graph)} +
                               more);
        m_warnings = run.err;
        return run.out;
    }

    QString changes(const QString& baseline, const QByteArray& data)
    {
        const QString report =
            reportOf(data, "json", {"--baseline", m_scratch.write("baseline.json", baseline.toUtf8())});
        const QJsonValue counts = QJsonDocument::fromJson(report.toUtf8())["baseline"];
        return QString("%1 new, %2 fixed, %3 unchecked")
                   .arg(counts["new"].toInt(-1))
                   .arg(counts["fixed"].toInt(-1))
                   .arg(counts["unchecked"].toInt(-1)) +
               (counts["gone"].toInt(-1) != 0 ? ", some gone" : "") +
               (m_warnings.contains("Make it again") ? ", Make it again" : "");
    }

    std::unique_ptr<TestStore> m_store;
    Scratch m_scratch;
    QString m_warnings;
};

QTEST_GUILESS_MAIN(StoreTermsTest)
#include "store_terms_test.moc"
