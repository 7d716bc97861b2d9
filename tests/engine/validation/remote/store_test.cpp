#include <QtTest>

#include "engine/output/export/exports.h"
#include "engine/validation/remote/queries.h"
#include "tests/engine/reasoner/builtin/random_ontology.h"
#include "tests/engine/validation/constraints/school.h"
#include "tests/engine/validation/constraints/type_cases.h"
#include "tests/engine/validation/remote/store_comparison.h"
#include "tests/engine/validation/remote/test_store.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"

#include <sstream>

using namespace ontogauge;
using namespace ontogauge::testing;

class StoreTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        m_store = TestStore::start(qEnvironmentVariableIsSet("ONTOGAUGE_LUBM") ? 5000 : 25);
        if (!m_store)
            QSKIP("The store is not installed.");
    }

    void cleanupTestCase() { m_store.reset(); }

    void aStoreGivesTheEnginesReport()
    {
        const auto local = reviewOf(schoolOntology + schoolData());
        const auto stored = reviewOf(schoolOntology, {.endpoint = m_store->load(prefixes() + schoolData())});
        QCOMPARE(compare(*stored, *local), std::ssize(local->result->constraints) - 1);
        QVERIFY(std::ranges::all_of(local->result->constraints,
                                    [](const ConstraintResult& each) { return each.tally.violating != 0; }));
        QVERIFY(std::ranges::any_of(stored->diagnostics, [](const Diagnostic& said) {
            return said.message.find("Head EquivalentTo leads some School") != std::string::npos;
        }));
        QCOMPARE(stored->result->individuals, local->result->individuals);
        QCOMPARE(stored->names().label(term(*stored, "ann")), "Ann \"A\" <b>");
        // Who is a Head follows from a definition, which no query has.
        QCOMPARE(figuresOf(*stored), figuresOf(*local).filter(QRegularExpression("^(?!Head )")));
    }

    void theCommandLineWritesEveryReport()
    {
        const Scratch scratch;
        const Endpoint endpoint = m_store->load(prefixes() + schoolData());
        const QStringList check{"check",      scratch.write("school.ttl", prefixes() + schoolOntology),
                                "--endpoint", QString::fromStdString(endpoint.address),
                                "--graph",    QString::fromStdString(endpoint.graph),
                                "--format"};
        const QJsonObject report = runCli(check + QStringList{"json"}).json();
        QCOMPARE(report["store"]["endpoint"], QString::fromStdString(endpoint.address));
        QCOMPARE(report["violations"][0]["line"], QJsonValue(QJsonValue::Null));
        QStringList partly;
        for (const QJsonValue constraint : report["constraints"].toArray())
            if (!constraint["fullReasoning"].toBool())
                partly << constraint["notPushed"][0].toString();
        QCOMPARE(partly, QStringList{"Head EquivalentTo leads some School"});
        for (const char* format : {"text", "html", "csv", "shacl", "sarif", "junit"}) {
            const Run run = runCli(check + QStringList{format});
            QCOMPARE(run.status, 1);
            QVERIFY2(run.out.contains("s39"), format);
        }
    }

    void bothKindsOfQueryGiveTheEnginesViolations() { checkQueries(prefixes() + schoolOntology + schoolData(), 9); }

    void theExampleToo()
    {
        checkQueries(readFile(projectPath("resources/examples/museum.ttl")) +
                         readFile(projectPath("resources/examples/museum-constraints.ttl")),
                     1);
    }

    void randomOntologiesToo()
    {
        // With any of these in the ontology, hardly a query claims full reasoning.
        static const QRegularExpression beyond(
            "sameAs|Functional|hasKey|Cardinality|oneOf|isjoint|complementOf|Nothing|different");
        for (const unsigned seed : chosenSeeds(16)) {
            QByteArrayList statements = randomOntology(seed, Logic::Any);
            statements.removeIf([seed](const QByteArray& each) {
                return seed % 5 != 0 && !each.contains("cstr:") && QString(each).contains(beyond);
            });
            checkQueries(prefixes() + statements.join('\n'), 0);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("seed %1").arg(seed)));
        }
        QVERIFY2(m_compared >= 20, qPrintable(QString::number(m_compared)));
    }

    void integrityAxiomsAndShapes()
    {
        const QByteArray rules =
            ":S sh:targetClass :A ; sh:closed true ; sh:ignoredProperties ( rdf:type ) ; sh:property "
            "[ sh:path ( :p [ sh:inversePath :q ] ) ; sh:minCount 1 ], [ sh:path :p ; sh:nodeKind sh:IRI ; sh:property "
            "[ sh:path :t ; sh:uniqueLang true ] ] . "
            ":B rdfs:subClassOf :A .";
        const QByteArray axioms = ":p a owl:TransitiveProperty, owl:AsymmetricProperty, owl:IrreflexiveProperty, "
                                  "owl:InverseFunctionalProperty ; "
                                  "rdfs:subPropertyOf :q ; owl:inverseOf :r ; owl:propertyDisjointWith :q ; "
                                  "rdfs:domain :A . :A owl:hasKey ( :p ) .";
        const QByteArray data =
            ":a a :B ; :p :b, 1 . :b a :A ; :p :c, :a, 1 ; :q :c ; :t 'a'@en, 'b'@en . :c :p :c ; :r :b .";
        const auto local = reviewOf(rules + data, {}, axioms);
        QCOMPARE(compare(*reviewOf(rules, {.endpoint = m_store->load(prefixes() + data)}, axioms), *local), 13);
    }

    void termsOfEveryKind()
    {
        // The values are spelt as Virtuoso gives them back.
        QByteArray data;
        for (int i = 0; const char* value :
                        {"50", "45", "4.5", "'7'^^xsd:int", "-3", "'200.0'^^xsd:double", "'1'^^xsd:boolean", "'x'",
                         "'5'", "'b c'^^xsd:string", "'x'@en", "'y'@en-GB", ":iri", "'2020-01-01'^^xsd:date",
                         "'2030-01-01'^^xsd:date", "'2020-01-01T10:00:00Z'^^xsd:dateTime", "'z'^^:odd"})
            data += QString(":n%1 a :A ; :d %2 ; :e 45 ; :f 'x' ; :g '2025-01-01'^^xsd:date .\n")
                        .arg(++i)
                        .arg(value)
                        .toUtf8();
        QByteArray rules;
        for (const char* test :
             {"sh:datatype xsd:integer", "sh:datatype xsd:string", "sh:datatype xsd:boolean",
              "sh:datatype rdf:langString", "sh:maxInclusive 45", "sh:minExclusive 0", "sh:minInclusive 'c'",
              "sh:maxExclusive '2025-01-01'^^xsd:date", "sh:minInclusive '2019-01-01T00:00:00Z'^^xsd:dateTime",
              "sh:in ( 45 'x' '1'^^xsd:boolean :iri )", "sh:hasValue 'x'@en", "sh:languageIn ( 'en' )",
              "sh:nodeKind sh:Literal", "sh:pattern '^[x5]'", "sh:lessThan :e", "sh:lessThanOrEquals :f",
              "sh:lessThan :g", "sh:equals :e", "sh:disjoint :f"})
            rules += QByteArray("[] sh:targetClass :A ; sh:path :d ; ") + test + " .\n";
        rules +=
            "[] sh:targetNode 45, 'x', :iri ; sh:datatype xsd:string . [] sh:targetObjectsOf :d ; sh:maxInclusive 46 .";
        for (const char* range : {"xsd:decimal", "xsd:nonNegativeInteger", "xsd:string", "rdfs:Literal",
                                  "[ owl:onDatatype xsd:integer ; owl:withRestrictions ( [ xsd:maxInclusive 45 ] ) ]"})
            rules += QByteArray(":A cstr:prescriptive_constraint_conclusion [ owl:onProperty :d ; owl:allValuesFrom ") +
                     range + " ] .\n";
        const Endpoint endpoint = m_store->load(prefixes() + data);
        const auto local = reviewOf(rules + data);
        QCOMPARE(compare(*reviewOf(rules, {.endpoint = endpoint}), *local), 26);
        QCOMPARE(compareQueries(*local, endpoint), 20);
    }

    void pathsOfEveryKind()
    {
        const QByteArray data = ":a a :A ; :p :b ; :q :e . :b a :A ; :p :c . :c a :A ; :p :a ; :q :d . :d a :A ; :q :d "
                                ". :e a :A . :f a :A ; :q :a .";
        QByteArray rules;
        for (const char* path : {"[ sh:oneOrMorePath :p ]", "[ sh:zeroOrMorePath :q ]", "[ sh:zeroOrOnePath :p ]",
                                 "( [ sh:zeroOrMorePath :p ] :q )", "( :q [ sh:zeroOrOnePath :p ] )",
                                 "[ sh:oneOrMorePath [ sh:alternativePath ( :p [ sh:inversePath :q ] ) ] ]",
                                 "[ sh:oneOrMorePath ( :p :p ) ]", "[ sh:inversePath [ sh:oneOrMorePath :q ] ]"})
            for (const char* test : {"sh:maxCount 0", "sh:minCount 2", "sh:class :A"})
                rules += QByteArray("[] sh:targetClass :A ; sh:targetNode :absent ; sh:path ") + path + " ; " + test +
                         " .\n";
        const Endpoint endpoint = m_store->load(prefixes() + data);
        const auto local = reviewOf(rules + data);
        QCOMPARE(compare(*reviewOf(rules, {.endpoint = endpoint}), *local), 24);
        QCOMPARE(compareQueries(*local, endpoint), 24);
    }

    void types_data()
    {
        QTest::addColumn<int>("index");
        for (int index = 0; const TypeCase& one : m_cases)
            QTest::newRow(qPrintable(one.name)) << index++;
    }

    /// The manual says which types a store can check.
    void types()
    {
        QFETCH(int, index);
        const TypeCase& one = m_cases.at(static_cast<std::size_t>(index));
        const auto stored = reviewOf(one.constraints, {.endpoint = m_store->load(prefixes() + one.data)});
        const QString row = QString(readFile(projectPath("docs/constraint-types.md")))
                                .section(QString("\n| %1 | ").arg(one.type), 1)
                                .section('\n', 0, 0);
        if (compare(*stored, *reviewOf(one.constraints + one.data)) != std::ssize(stored->result->constraints))
            QVERIFY2(!row.endsWith("| yes |"), qPrintable(row));
        else
            QVERIFY2(!row.endsWith("| no |"), qPrintable(row));
    }

    void theQueriesOfShapesAreSaidNotToBeChecked()
    {
        const auto review =
            reviewOf(":S sh:targetClass :A ; sh:nodeKind sh:Literal ; sh:sparql [ sh:select 'SELECT $this {}' ] ; "
                     "sh:rule [ sh:subject sh:this ; sh:predicate :p ; sh:object 1 ] . "
                     ":T sh:target [ sh:select 'SELECT ?this { ?this a :A }' ] ; sh:nodeKind sh:Literal .",
                     {.endpoint = m_store->load(prefixes() + ":a a :A ."), .rules = true});
        QCOMPARE(violationsOf(*review), QStringList{"shacl a unmet"});
        QCOMPARE(review->notChecked().size(), 3);
    }

    void queryChecksRunInTheStore()
    {
        const QByteArray data = ":a :age 30 ; rdfs:label 'Ann' . :b :age 3 . :c :age 40 ; :likes :a .";
        const QByteArray checks =
            "@prefix og: <urn:ontogauge:> . "
            ":Old a og:QueryCheck ; og:sparql 'SELECT ?x ?y { ?x :age ?n OPTIONAL { ?x :likes ?y } FILTER(?n > 25) }' "
            ". "
            ":None a og:QueryCheck ; og:sparql 'ASK { ?x :age 99 }' . "
            ":Odd a og:QueryCheck ; og:sparql 'SELECT ?x { ?x :age ?n FILTER :unknown(?n) }' . "
            ":Who a og:CompetencyQuestion ; rdfs:label 'Who?' ; og:sparql 'SELECT ?x { ?x :age 3 }' ; "
            "og:returnsExactly :a .";
        const auto stored = reviewOf(checks, {.endpoint = m_store->load(prefixes() + data)});
        QCOMPARE(violationsOf(*stored).size(), 3);
        QCOMPARE(violationsOf(*stored), violationsOf(*reviewOf(checks + data)));
        QCOMPARE(stored->names().label(term(*stored, "a")), "Ann");
        QCOMPARE(stored->notChecked().size(), 1);
    }

    void aQueryThatWouldWriteIsNotSent()
    {
        const Endpoint endpoint = m_store->load(prefixes() + ":a a :A .");
        for (const char* query :
             {"INSERT DATA { :b a :A }", "SELECT ?s { ?s ?p ?o } } } INSERT { :b a :A } WHERE { { {",
              "SELECT ?s { SERVICE :x { ?s ?p ?o } }", "SELECT ?s { ?s ?p ?o FILTER sql:f() }", "ASK { ?s ?p ?o }"}) {
            const auto review = reviewOf(
                rdfCvPrefix() +
                    "[] rdfcv:contextClass :A ; rdfcv:constrainingElement 'SPARQL' ; rdfcv:constrainingValue '" +
                    query + "' .",
                {.endpoint = endpoint});
            QVERIFY(!review->result->fromStore(0)->wasRun);
            QVERIFY(std::ranges::any_of(review->diagnostics, [](const Diagnostic& said) {
                return said.message.find("query is not sent") != std::string::npos;
            }));
        }
    }

    /// Set ONTOGAUGE_LUBM to the ontology, the constraints and the data, parted by colons.
    void lubm()
    {
        const QStringList files = qEnvironmentVariable("ONTOGAUGE_LUBM").split(':');
        if (files.size() != 3)
            QSKIP("ONTOGAUGE_LUBM names no files.");
        Request request{.sources = {.files = {files[0].toStdString(), files[1].toStdString()}},
                        .endpoint = m_store->load(readFile(files[2]))};
        const auto stored = reviewOrThrow(request);
        request.endpoint = {};
        request.sources.files.push_back(files[2].toStdString());
        const auto local = reviewOrThrow(request);
        qInfo() << compare(*stored, *local) << "constraints with full reasoning";
        for (std::uint32_t i = 0; i < local->result->constraints.size(); ++i)
            qInfo() << local->model().constraints[i].id.c_str() << stored->result->constraints[i].tally.violating
                    << local->result->constraints[i].tally.violating
                    << stored->result->fromStore(i)->notPushedDown.size();
        const QStringList ours = figuresOf(*local);
        for (const QString& figures : figuresOf(*stored))
            qInfo() << figures << (ours.contains(figures) ? "" : "differs");
        checkGenericQueries(*local);
    }

private:
    void checkQueries(const QByteArray& turtle, int leastFull)
    {
        const auto review = reviewOf(turtle);
        const int full = compareQueries(*review, m_store->load(turtle));
        m_compared += full;
        QVERIFY2(full >= leastFull, qPrintable(QString::number(full)));
        checkGenericQueries(*review);
    }

    void checkGenericQueries(const Review& review)
    {
        const Result& result = *review.result;
        std::ostringstream graph;
        const auto isQuery = [](const Constraint& constraint) { return constraint.query != nullptr; };
        QCOMPARE(writeClones(result, graph),
                 static_cast<std::size_t>(std::ranges::count_if(review.model().constraints, isQuery)));
        const Endpoint endpoint = m_store->load(QByteArray::fromStdString(graph.str()));
        for (const Mode mode : {Mode::Descriptive, Mode::Prescriptive, Mode::Negative}) {
            QStringList found;
            for (const std::string& name : sparql::genericQueries())
                if (name.ends_with(std::string("-").append(modeNames.at(static_cast<std::size_t>(mode)))))
                    found += fociFrom(endpoint, QString::fromStdString(sparql::genericQuery(name)),
                                      {"?constraint", "?focus"});
            std::vector<Violation> expected;
            std::ranges::copy_if(result.violations, std::back_inserter(expected), [&](const Violation& each) {
                return result.constraints[each.constraint].mode == mode;
            });
            found.sort();
            QCOMPARE(found, namesIn(review, expected));
        }
        const QStringList share =
            fociFrom(endpoint, QString::fromStdString(sparql::genericQuery("completeness")), {"?completeness"});
        QVERIFY2(std::abs(share.at(0).toDouble() - *result.completeness.objects) < 1e-4, qPrintable(share.at(0)));
    }

    const std::vector<TypeCase> m_cases = typeCases();
    std::unique_ptr<TestStore> m_store;
    int m_compared = 0;
};

QTEST_GUILESS_MAIN(StoreTest)
#include "store_test.moc"
