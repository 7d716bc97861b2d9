#include "tests/support/files.h"
#include "tests/support/programs.h"

#include <QtTest>

using namespace ontogauge::testing;

class QueryCommandTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        m_files.write("pets.ttl", "@prefix : <http://e/> .\n"
                                  "@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n"
                                  "@prefix owl: <http://www.w3.org/2002/07/owl#> .\n"
                                  ":Dog rdfs:subClassOf :Pet , [ owl:onProperty :eats ; owl:hasValue :meat ] .\n"
                                  ":rex a :Dog ; rdfs:label 'Rex' .\n");
        m_files.write("more.ttl", "<http://e/tom> a <http://e/Cat> .");
        m_files.write("graphs.trig", "PREFIX : <http://e/> :a :p _:x . :g { _:x :q 1 } _:h { :b :q 2 }");
    }

    void asksEachView()
    {
        const QByteArray query = "SELECT ?o { :rex a|:eats ?o FILTER(?o IN (:Dog, :Pet, :meat)) } ORDER BY ?o";
        const auto over = [&](const QStringList& options) {
            return ask(query, QStringList{"pets.ttl", "--format", "csv"} + options)
                .out.remove("http://e/")
                .simplified();
        };
        QCOMPARE(over({}), "o Dog");
        QCOMPARE(over({"--over", "stated"}), "o Dog Pet");
        QCOMPARE(over({"--over", "inferred"}), "o Dog Pet meat");
        QCOMPARE(over({"--over", "inferred", "--reasoner", "rdfs"}), "o Dog Pet");
    }

    void writesEachForm()
    {
        const Run table = ask("SELECT * { ?s rdfs:label ?label }", {"pets.ttl"});
        QCOMPARE(table.out, "?s    ?label\n----  ------\n:rex  \"Rex\"\n\n1 row\n");
        QCOMPARE(table.err, "");
        QCOMPARE(table.status, 0);
        QCOMPARE(ask("ASK { :rex a :Cat }", {"pets.ttl"}).out, "false\n");
        QCOMPARE(ask("ASK { :rex a :Dog }", {"pets.ttl", "--format", "json"}).json()["boolean"], true);
        const QByteArray construct = "CONSTRUCT { ?s :is ?c } { ?s a ?c }";
        QCOMPARE(ask(construct, {"pets.ttl"}).out.simplified(), "@prefix : <http://e/> . :rex :is :Dog .");
        QCOMPARE(ask(construct, {"pets.ttl", "--output", "is.nt"}).status, 0);
        QCOMPARE(readFile(m_files.path("is.nt")), "<http://e/rex> <http://e/is> <http://e/Dog> .\n");
    }

    void readsNamedGraphs()
    {
        const auto tsv = [&](const QByteArray& query, const QStringList& arguments) {
            return ask(query, arguments + QStringList{"--format", "tsv"}).out.section('\n', 1);
        };
        QCOMPARE(tsv("SELECT ?g ?s { GRAPH ?g { ?s a [] } }", {"pets.ttl", "--named", "http://e/g=more.ttl"}),
                 "<http://e/g>\t<http://e/tom>\n");
        QCOMPARE(tsv("SELECT ?s FROM <more.ttl> { ?s a [] }", {"pets.ttl"}), "<http://e/tom>\n");
        QCOMPARE(tsv("SELECT ?s FROM <g> { ?s a [] }", {"--base", "http://e/", "--named", "http://e/g=more.ttl"}),
                 "<http://e/tom>\n");
        const QByteArray across = "SELECT ?g ?n { :a :p ?x GRAPH ?g { ?x :q ?n } }";
        QCOMPARE(tsv(across, {"graphs.trig"}), "<http://e/g>\t1\n");
        QCOMPARE(tsv(across, {"graphs.trig", "--over", "inferred"}), "<http://e/g>\t1\n");
        QVERIFY(ask(across, {"graphs.trig"}).err.contains("graphs.trig:1: warning: GRAPH does not match a graph that"));
        QVERIFY(ask(across, {"pets.ttl"}).err.contains("GRAPH matches nothing"));
    }

    void runsSeveralQueriesAfterOneReading()
    {
        m_files.write("a.rq", "SELECT ?s { ?s a :Dog }");
        m_files.write("b.rq", "ASK FROM <more.ttl> { ?s a :Cat }");
        m_files.write("c.rq", "ASK { FILTER :unknown() }");
        m_files.write("d.rq", "ASK { GRAPH ?g {} }");
        const Run run =
            runCli({"query", "a.rq", "b.rq", "c.rq", "d.rq", "pets.ttl", "--format", "tsv", "--output", "out"},
                   m_files.path({}));
        QCOMPARE(run.status, 2);
        QVERIFY2(run.err.contains("c.rq:1:14: error"), qPrintable(run.err));
        QCOMPARE(QDir(m_files.path("out")).entryList(QDir::Files), (QStringList{"a.tsv", "b.tsv", "d.tsv"}));
        QCOMPARE(readFile(m_files.path("out/a.tsv")), "?s\n<http://e/rex>\n");
        QCOMPARE(readFile(m_files.path("out/b.tsv")), "true\n");
        QCOMPARE(readFile(m_files.path("out/d.tsv")), "false\n");
    }

    void readsAQueryAsPeopleSaveIt()
    {
        const QString query = "# Où ?\r\nSELECT ('''é\r\n''' AS ?x)\r\n{}";
        QStringEncoder utf16(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom);
        for (const QByteArray& bytes : QByteArrayList{"\xEF\xBB\xBF" + query.toUtf8(), utf16(query)})
            QCOMPARE(ask(bytes, {"pets.ttl", "--format", "tsv"}).out, "?x\n\"é\\n\"\n");
    }

    void answersAClassExpression()
    {
        m_files.write("zoo.ttl", "@prefix : <http://e/> .\n"
                                 "@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n"
                                 "@prefix owl: <http://www.w3.org/2002/07/owl#> .\n"
                                 ":eats a owl:ObjectProperty . :Meat a owl:Class ; rdfs:label 'raw meat' .\n"
                                 ":Hunter owl:equivalentClass [ owl:onProperty :eats ; owl:someValuesFrom :Meat ] ;\n"
                                 "    rdfs:subClassOf :Animal ; owl:disjointWith :Sheep .\n"
                                 ":Animal rdfs:subClassOf :Being . :Cat rdfs:subClassOf :Hunter .\n"
                                 ":Lion rdfs:subClassOf :Cat . :leo a :Lion . :rex :eats [ a :Meat ] .\n");
        const auto get = [&](const QStringList& options) {
            return runCli(QStringList{"query", "--expression", "eats some 'raw meat'", "zoo.ttl", "--format", "csv"} +
                              options,
                          m_files.path({}))
                .out.remove("http://e/")
                .simplified();
        };
        QCOMPARE(get({}), "term Cat Lion");
        QCOMPARE(get({"--direct"}), "term Cat");
        QCOMPARE(get({"--get", "superclasses"}), "term Animal Being");
        QCOMPARE(get({"--get", "superclasses", "--direct"}), "term Animal");
        QCOMPARE(get({"--get", "equivalents"}), "term Hunter");
        QCOMPARE(get({"--get", "instances"}), "term leo rex");
        QCOMPARE(get({"--get", "instances", "--direct"}), "term rex");
        QCOMPARE(get({"--get", "compatible"}), "term Animal Being Cat Hunter Lion Meat");
    }

    void refusesABadClassQuery()
    {
        for (const auto& [arguments, said] : std::initializer_list<std::pair<QStringList, QString>>{
                 {{"Dog and Pett", "pets.ttl"}, "--expression:1:9: error"},
                 {{"Dog"}, "name the files to ask"},
                 {{"Dog", "pets.ttl", "--over", "stated"}, "--over is for SPARQL"},
                 {{"Dog", "pets.ttl", "--format", "turtle"}, "turtle is for the graph"},
                 {{"Dog", "pets.ttl", "--output", "pets.ttl", "--format", "csv"}, "one of the input files"}}) {
            const Run run = runCli(QStringList{"query", "--expression"} + arguments, m_files.path({}));
            QVERIFY2(run.err.contains(said), qPrintable(run.err));
            QCOMPARE(run.status, 2);
        }
    }

    void seesWhatRulesInfer()
    {
        m_files.write("rules.ttl", "@prefix : <http://e/> . @prefix sh: <http://www.w3.org/ns/shacl#> .\n"
                                   ":Barking sh:targetClass :Dog ; sh:rule [ a sh:TripleRule ;\n"
                                   "    sh:subject sh:this ; sh:predicate :says ; sh:object :woof ] .\n");
        const QStringList inferred{"pets.ttl", "rules.ttl", "--over", "inferred"};
        QCOMPARE(ask("ASK { :rex :says :woof }", inferred).out, "false\n");
        QCOMPARE(ask("ASK { :rex :says :woof }", inferred + QStringList{"--rules"}).out, "true\n");
    }

    void refuses_data()
    {
        QTest::addColumn<QByteArray>("query");
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("said");
        const auto add = [](const char* query, const char* arguments, const char* said) {
            QTest::newRow(said) << QByteArray(query) << arguments << said;
        };
        add("ASK { ?s }", "missing.ttl", "q.rq:1:10: error: Found “}”");
        add("ASK { ?s no:p ?o }", "pets.ttl", "q.rq:1:10: error: The prefix no: is not declared.");
        add("ASK { SERVICE :s {} }", "pets.ttl", "SERVICE is not supported");
        add("ASK FROM <urn:example:g> {}", "pets.ttl", "urn:example:g");
        add("ASK FROM <missing.ttl> {}", "pets.ttl", "missing.ttl");
        add("ASK {}", "pets.ttl --format turtle", "turtle is for the graph");
        add("DESCRIBE :rex", "pets.ttl --format csv", "csv is for the results");
        add("ASK {}", "pets.ttl --named g", "--named takes IRI=FILE");
        add("ASK {}", "pets.ttl --output q.rq", "one of the input files");
        add("DESCRIBE :rex", "pets.ttl --output pets.ttl", "pets.ttl, which is one of the input files");
        add("ASK {}", "q.rq pets.ttl", "Several queries need --output FOLDER");
        add("ASK {}", "./q.rq pets.ttl --output twice", "would both go to");
        add("ASK {}", "pets.ttl --direct", "--direct is for a class expression");
        add("ASK {}", "pets.ttl --rules", "Add --over inferred");
        add("ASK {}", "pets.ttl q.rq", "Name the queries first");
    }

    void refuses()
    {
        QFETCH(QByteArray, query);
        QFETCH(QString, arguments);
        QFETCH(QString, said);
        const Run run = ask(query, arguments.split(' '));
        QVERIFY2(run.err.contains(said), qPrintable(run.err));
        QCOMPARE(run.status, 2);
        QCOMPARE(run.out, "");
    }

    void resultsThatAreCutShortDoNotLookWhole()
    {
        const QByteArray pattern = "{ ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?n ?o . ?p ?q ?r . ?s ?t ?u "
                                   "BIND(STRUUID() AS ?id) }";
        const QStringList limited{"pets.ttl", "--memory-limit", "1"};
        for (const auto& [form, format] : {std::pair("SELECT ?id", "csv"), std::pair("SELECT ?id", "json"),
                                           std::pair("CONSTRUCT { :a :id ?id }", "ntriples")}) {
            const Run run = ask(form + pattern, limited + QStringList{"--format", format});
            QCOMPARE(run.status, 2);
            QVERIFY2(run.err.contains("q.rq: error: The query was stopped at its memory limit"), qPrintable(run.err));
            QVERIFY(run.out.endsWith("\"These results are incomplete: the query was stopped.\n"));
        }
        QCOMPARE(ask("SELECT ?id" + pattern, limited + QStringList{"--output", "cut.csv"}).status, 2);
        QVERIFY(!QFile::exists(m_files.path("cut.csv")));
    }

private:
    [[nodiscard]] Run ask(const QByteArray& query, const QStringList& arguments) const
    {
        m_files.write("q.rq", query);
        return runCli(QStringList{"query", "q.rq"} + arguments, m_files.path({}));
    }

    Scratch m_files;
};

QTEST_GUILESS_MAIN(QueryCommandTest)
#include "query_command_test.moc"
