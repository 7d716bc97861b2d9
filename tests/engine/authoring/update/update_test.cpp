// The commands `update` and `fix`, as users run them.

#include "tests/support/files.h"
#include "tests/support/programs.h"

#include <QtTest>

using namespace ontogauge::testing;

namespace {

const QByteArray prefixLines = "@prefix : <http://example.org/zoo#> .\n"
                               "@prefix owl: <http://www.w3.org/2002/07/owl#> .\n"
                               "@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n\n";

const QByteArray zooText = prefixLines +
                           ":Lion a owl:Class ;\n"
                           "    rdfs:subClassOf :Animal , [ owl:onProperty :eats ; owl:someValuesFrom :Zebra ] ;\n"
                           "    rdfs:label \"lion\" .\n\n"
                           "[] a owl:Axiom ; owl:annotatedSource :Lion ; owl:annotatedProperty rdfs:label ;\n"
                           "    owl:annotatedTarget \"lion\" ; rdfs:comment \"Checked.\" .\n\n"
                           ":Zebra a owl:Class ;\n"
                           "    rdfs:label \"zebra\" .\n";

QByteArray zooWith(const QList<std::pair<QByteArray, QByteArray>>& changes)
{
    QByteArray text = zooText;
    for (const auto& [from, to] : changes)
        text.replace(from, to);
    return text;
}

Run runUpdateIn(const Scratch& folder, const QByteArray& update, const QStringList& arguments = {"zoo.ttl"})
{
    folder.write("u.ru", update);
    return runCli(QStringList{"update", "u.ru"} + arguments, folder.path(""));
}

QByteArray syntaxSample(const QString& name)
{
    return readFile(projectPath("tests/engine/authoring/edit/rdf_syntaxes/data/" + name));
}

} // namespace

class UpdateTest : public QObject {
    Q_OBJECT

private slots:
    void changesTheFile_data()
    {
        QTest::addColumn<QByteArray>("update");
        QTest::addColumn<QByteArray>("expected");
        QTest::addColumn<QString>("said");
        const auto row = [](const char* name, const QByteArray& update, const QByteArray& expected,
                            const QString& said) { QTest::newRow(name) << update << expected << said; };
        const QByteArray axiom =
            zooText.mid(zooText.indexOf("[] a"), zooText.indexOf(":Zebra a") - zooText.indexOf("[] a"));
        row("INSERT DATA", "INSERT DATA { :Zebra a owl:Class ; rdfs:comment 'Striped.' }",
            zooWith({{"\"zebra\" .", "\"zebra\" ;\n    rdfs:comment \"Striped.\" ."}}),
            "0 replaced, 1 added, 0 removed");
        row("DELETE DATA takes the annotation along", "DELETE DATA { :Lion rdfs:label 'lion', 'absent' }",
            zooWith({{" ;\n    rdfs:label \"lion\"", ""}, {axiom, ""}}), "0 replaced, 0 added, 1 removed");
        row("DELETE WHERE takes the restriction along",
            "DELETE WHERE { ?c rdfs:subClassOf ?r . ?r owl:onProperty :eats }",
            zooWith({{" , [ owl:onProperty :eats ; owl:someValuesFrom :Zebra ]", ""}}), "2 removed");
        row("a new object keeps the annotation",
            "DELETE { ?c rdfs:label ?l } INSERT { ?c rdfs:label ?u } WHERE { ?c rdfs:label ?l BIND(UCASE(?l) AS ?u) }",
            zooWith({{"\"lion\"", "\"LION\""}, {"\"zebra\"", "\"ZEBRA\""}}), "2 replaced, 0 added, 0 removed");
        row("so does a new predicate", "DELETE { ?c rdfs:label ?l } INSERT { ?c :name ?l } WHERE { ?c rdfs:label ?l }",
            zooWith({{"rdfs:label", ":name"}}), "2 replaced");
        row("and a new subject", "DELETE { :Lion ?p ?o } INSERT { :Leo ?p ?o } WHERE { :Lion ?p ?o }",
            zooWith({{":Lion", ":Leo"}}), "4 replaced");
        row("DELETE DATA and INSERT DATA change a value",
            "DELETE DATA { :Lion rdfs:label 'lion' } ; INSERT DATA { :Lion rdfs:label 'cat' }",
            zooWith({{"\"lion\"", "\"cat\""}}), "1 replaced, 0 added, 0 removed");
        row("in either order", "INSERT DATA { :Lion rdfs:label 'cat' } ; DELETE DATA { :Lion rdfs:label 'lion' }",
            zooWith({{"\"lion\"", "\"cat\""}}), "1 replaced");
        row("and after a pattern", "DELETE WHERE { :Lion rdfs:label ?l } ; INSERT DATA { :Lion rdfs:label 'cat' }",
            zooWith({{"\"lion\"", "\"cat\""}}), "1 replaced");
        row("a later deletion wins", "INSERT { ?c :legs 4 } WHERE { ?c a owl:Class } ; DELETE DATA { :Lion :legs 4 }",
            zooWith({{"\"zebra\" .", "\"zebra\" ;\n    :legs 4 ."}}), "1 added");
        row("an owl:Axiom goes with its last annotation", "DELETE WHERE { ?a rdfs:comment 'Checked.' }",
            zooWith({{axiom, ""}}), "1 removed");
        row("and with a statement that it names", "DELETE WHERE { ?s ?p 'lion' }",
            zooWith({{" ;\n    rdfs:label \"lion\"", ""}, {axiom, ""}}), "2 removed");
        row("inside a restriction",
            "DELETE { ?r owl:someValuesFrom ?c } INSERT { ?r owl:allValuesFrom ?c } WHERE { ?r owl:someValuesFrom ?c }",
            zooWith({{"someValues", "allValues"}}), "1 replaced");
        row("each solution has its own blank nodes", "INSERT { ?c :sign [ :says ?l ] } WHERE { ?c rdfs:label ?l }",
            zooWith({{"label \"lion\" .", "label \"lion\" ;\n    :sign [ :says \"lion\" ] ."},
                     {"\"zebra\" .", "\"zebra\" ;\n    :sign [ :says \"zebra\" ] ."}}),
            "4 added");
        row("an operation sees those before it",
            "INSERT DATA { :Zebra :legs 3 } ;\nPREFIX z: <http://example.org/zoo#>\n"
            "DELETE { ?c z:legs ?n } INSERT { ?c z:legs ?m } WHERE { ?c z:legs ?n BIND(?n + 1 AS ?m) } ;",
            zooWith({{"\"zebra\" .", "\"zebra\" ;\n    :legs 4 ."}}), "u.ru:3: Statements: 1 replaced");
        row("but not its own result",
            "INSERT { ?c :legs 4 . :Lion :legs ?n } WHERE { ?c rdfs:label 'zebra' OPTIONAL { ?c :legs ?n } }",
            zooWith({{"\"zebra\" .", "\"zebra\" ;\n    :legs 4 ."}}), "1 added");
        row("what is deleted and inserted stays", "DELETE { ?s ?p ?o } INSERT { ?s ?p ?o } WHERE { ?s ?p ?o }", zooText,
            "No file needs");
        row("operations that cancel out", "INSERT DATA { :Zebra :legs 4 } ; DELETE DATA { :Zebra :legs 4 }", zooText,
            "No file needs");
        row("a literal is no subject", "INSERT { ?l :of ?c } WHERE { ?c rdfs:label ?l }", zooText, "0 added");
        row("a misspelt variable", "DELETE { ?c rdfs:label ?lable } WHERE { ?c rdfs:label ?label }", zooText,
            "u.ru:1:1: warning: WHERE gives ?lable no value");
        row("a failed cast",
            "DELETE { :Zebra ?p ?l } INSERT { :Zebra ?p ?n } WHERE { :Zebra ?p ?l FILTER isLiteral(?l) "
            "BIND(xsd:integer(?l) AS ?n) }",
            zooWith({{" ;\n    rdfs:label \"zebra\"", ""}}), "1 match deletes statements with nothing in their place");
        row("no operation", "# Nothing yet.", zooText, "No file needs");
    }

    void changesTheFile()
    {
        QFETCH(QByteArray, update);
        QFETCH(QByteArray, expected);
        QFETCH(QString, said);
        const Scratch folder;
        const QString path = folder.write("zoo.ttl", zooText);
        const Run run = runUpdateIn(folder, update);
        QVERIFY2(run.status == 0 && run.out.isEmpty() && run.err.contains(said), qPrintable(run.err));
        QVERIFY2(readFile(path) == expected, readFile(path));
    }

    void refusesWithThePlace()
    {
        const Scratch folder;
        const QString path = folder.write("zoo.ttl", zooText);
        const QList<std::pair<QByteArray, QString>> cases{
            {"LOAD <other.ttl>", "2:1: error: LOAD is not supported"},
            {"clear default", "2:1: error: clear is not supported"},
            {"DROP ALL", "2:1: error: DROP is not supported"},
            {"WITH :g DELETE { ?s ?p ?o } WHERE { ?s ?p ?o }", "2:1: error: WITH is not supported"},
            {"INSERT DATA { :a :b :c . GRAPH :g { :a :b :c } }", "2:26: error: GRAPH is not supported"},
            {"DELETE { ?s ?p ?o } WHERE { GRAPH :g { ?s ?p ?o } }", "2:29: error: GRAPH is not supported"},
            {"DELETE { ?s ?p ?o } USING :g WHERE { ?s ?p ?o }", "2:21: error: USING is not supported"},
            {"SELECT * { ?s ?p ?o }", "2:1: error: SELECT begins a query"},
            {"INSERT DATA { :a ?p :c }", "2:18: error: DATA takes no variables"},
            {"INSERT DATA { 'a' :b :c }", "2:15: error: A statement must begin"},
            {"DELETE DATA { :a :b _:c }", "2:21: error: DELETE takes no blank nodes"},
            {"DELETE WHERE { ?a :b [ :c 1 ] }", "2:22: error: DELETE takes no blank nodes"},
            {"DELETE { ?a :b (1) } WHERE {}", "2:17: error: DELETE takes no blank nodes"},
            {"INSERT { :a :b :c }", "WHERE must come here"},
            {"INSERT DATA {} INSERT DATA {}", "2:16: error: Found “INSERT”. The update must end here"},
            {"INSERT { :a :b ?c } WHERE { BIND(:unknown(1) AS ?c) }", "2:34: error"}};
        for (const auto& [update, error] : cases) {
            const Run run = runUpdateIn(folder, "INSERT DATA { :Zebra :legs 4 } ;\n" + update);
            QVERIFY2(run.status == 2 && run.err.contains(error), qPrintable(update + '\n' + run.err));
            QCOMPARE(readFile(path), zooText);
        }
        QCOMPARE(runUpdateIn(folder, "", {}).status, 2);
        QCOMPARE(runUpdateIn(folder, "", {"missing.ttl"}).status, 2);
    }

    void aDryRunPrintsADiffThatMakesTheSameChange()
    {
        const QByteArray update = "DELETE { ?c rdfs:label ?l } INSERT { ?c rdfs:label 'cat' } WHERE { VALUES ?c { "
                                  "<http://example.org/zoo#Lion> } ?c rdfs:label ?l }";
        const Scratch folder;
        const QString path = folder.write("zoo.owl", syntaxSample("protege.owl"));
        const Run run = runUpdateIn(folder, update, {"zoo.owl", "--dry-run"});
        QCOMPARE(readFile(path), syntaxSample("protege.owl"));
        QVERIFY2(run.out.startsWith("--- a/zoo.owl\n+++ b/zoo.owl\n@@") && run.err.contains("zoo.owl would be changed"),
                 qPrintable(run.out + run.err));
        folder.write("u.diff", run.out.toUtf8());
        QCOMPARE(runInShell("cp zoo.owl other.owl && patch -s other.owl u.diff", folder.path("")).status, 0);
        QCOMPARE(runUpdateIn(folder, update, {"zoo.owl"}).status, 0);
        QCOMPARE(readFile(path), readFile(folder.path("other.owl")));
    }

    void changesAllFilesOrNone()
    {
        const Scratch folder;
        const QString turtle = folder.write("zoo.ttl", zooText);
        const QString xml = folder.write("more.rdf", syntaxSample("entities.rdf"));
        const auto rename = [&](const QByteArray& property) {
            return runUpdateIn(
                folder, "DELETE { ?c rdfs:label ?l } INSERT { ?c " + property + " ?l } WHERE { ?c rdfs:label ?l }",
                {"zoo.ttl", "more.rdf"});
        };
        const Run refused = rename("<http://example.org/42>");
        QVERIFY2(refused.status == 2 && refused.err.contains("no XML name") && refused.err.contains("--to turtle"),
                 qPrintable(refused.err));
        QVERIFY(readFile(turtle) == zooText && readFile(xml) == syntaxSample("entities.rdf"));
        QCOMPARE(rename("rdfs:comment").status, 0);
        QCOMPARE(readFile(turtle), zooWith({{"rdfs:label", "rdfs:comment"}}));
        QCOMPARE(readFile(xml), syntaxSample("entities.rdf").replace("rdfs:label", "rdfs:comment"));
    }

    void changesAnAxiomInEachFileThatHasIt()
    {
        const Scratch folder;
        const QByteArray text =
            prefixLines + ":Lion rdfs:subClassOf [ owl:onProperty :eats ; owl:someValuesFrom :Zebra ] .\n";
        const QStringList paths{folder.write("a.ttl", text), folder.write("b.ttl", text)};
        QCOMPARE(
            runUpdateIn(folder, "DELETE { ?r ?p :Zebra } INSERT { ?r ?p :Gnu } WHERE { ?r ?p :Zebra }", paths).status,
            0);
        for (const QString& path : paths)
            QCOMPARE(readFile(path), QByteArray(text).replace("Zebra", "Gnu"));
        QCOMPARE(runUpdateIn(folder, "DELETE WHERE { :Lion rdfs:subClassOf ?r }", paths).status, 0);
        for (const QString& path : paths)
            QVERIFY(!readFile(path).contains("eats"));
    }

    void changesTheCopyThatAnAnnotationHas()
    {
        const Scratch folder;
        const QByteArray text = prefixLines +
                                ":Lion rdfs:subClassOf [ owl:onProperty :eats ; owl:someValuesFrom :Zebra ] .\n"
                                "[] a owl:Axiom ; owl:annotatedSource :Lion ; owl:annotatedProperty rdfs:subClassOf ; "
                                "rdfs:comment \"Seen.\" ;\n"
                                "    owl:annotatedTarget [ owl:onProperty :eats ; owl:someValuesFrom :Zebra ] .\n";
        for (const QByteArray filler : {":Gnu", "[ owl:complementOf :Gnu ]"}) {
            const QString path = folder.write("zoo.ttl", text);
            runUpdateIn(folder, "DELETE { ?r owl:someValuesFrom ?c } INSERT { ?r owl:someValuesFrom " + filler +
                                    " } WHERE { :Lion rdfs:subClassOf ?r . ?r owl:someValuesFrom ?c }");
            QCOMPARE(readFile(path).simplified(), QByteArray(text).replace(":Zebra", filler).simplified());
        }
    }

    void renamesInTwoOperationsInEitherOrder()
    {
        const Scratch folder;
        const QByteArray text = "Prefix(:=<http://example.org/zoo#>)\nOntology(\nDeclaration(Class(:Lion))\n"
                                "SubClassOf(Annotation(:source \"book\") :Lion :Cat)\n)\n";
        const QByteArray objects = "DELETE { ?s ?p :Lion } INSERT { ?s ?p :Leo } WHERE { ?s ?p :Lion } ;";
        const QByteArray subjects = "DELETE { :Lion ?p ?o } INSERT { :Leo ?p ?o } WHERE { :Lion ?p ?o } ;";
        for (const QByteArray& update : {objects + subjects, subjects + objects}) {
            const QString path = folder.write("zoo.ofn", text);
            QCOMPARE(runUpdateIn(folder, objects + "DELETE WHERE { :Cat ?p ?o }", {path}).status, 2);
            QCOMPARE(runUpdateIn(folder, update, {path}).status, 0);
            QCOMPARE(readFile(path), QByteArray(text).replace("Lion", "Leo"));
        }
    }

    void movesANamespaceInPlace()
    {
        const Scratch folder;
        const QByteArray update =
            "DELETE { ?s ?p ?o } INSERT { ?t ?p ?q } WHERE { ?s ?p ?o "
            "BIND(IRI(REPLACE(STR(?s), 'old', 'new')) AS ?t) BIND(IRI(REPLACE(STR(?o), 'old', 'new')) AS ?q) "
            "FILTER isIRI(?s) }";
        for (const QByteArray& text :
             {prefixLines + "# Gnus\n<urn:old#Gnu> a owl:Class ; rdfs:subClassOf <urn:old#Beast> . # wild\n\n"
                            "<urn:old#Beast> a owl:Class .\n\n# Yaks\n<urn:old#Yak> a owl:Class ; rdfs:subClassOf "
                            "<urn:old#Beast> .\n",
              QByteArray(
                  "Ontology(\nSubClassOf(<urn:old#Yak> <urn:old#Beast>) # tame\nDeclaration(Class(<urn:old#Beast>))\n"
                  "SubClassOf(<urn:old#Gnu> <urn:old#Beast>) # wild\n)\n")}) {
            const QString path = folder.write("zoo.owl", text);
            QCOMPARE(runUpdateIn(folder, update, {path}).status, 0);
            QCOMPARE(readFile(path), QByteArray(text).replace("old", "new"));
        }
    }

    void writesAReplacementIntoOboOnce()
    {
        const Scratch folder;
        const QByteArray text = "format-version: 1.2\nontology: zoo\n\n[Term]\nid: ZOO:1\nreplaced_by: ZOO:2\n";
        const QString path = folder.write("zoo.obo", text);
        QCOMPARE(
            runUpdateIn(folder,
                        "PREFIX o: <http://purl.obolibrary.org/obo/> INSERT DATA { o:ZOO_1 o:IAO_0100001 o:ZOO_2 }",
                        {path})
                .status,
            0);
        QCOMPARE(readFile(path), text);
    }

    void leavesTheLabelsThatOboImplies()
    {
        const Scratch folder;
        const QByteArray text =
            "format-version: 1.2\nontology: zoo\n\n[Term]\nid: ZOO:1\nname: lion\ndef: \"A cat.\" [PMID:1]\n";
        const QString path = folder.write("zoo.obo", text);
        const Run run = runUpdateIn(folder,
                                    "DELETE { ?c rdfs:label ?l } INSERT { ?c rdfs:label ?u } WHERE { ?c rdfs:label ?l "
                                    "BIND(UCASE(?l) AS ?u) } ; DELETE WHERE { ?a ?p 'PMID:1' }",
                                    {path});
        QVERIFY2(run.status == 0 && run.err.contains("OBO only implies"), qPrintable(run.err));
        QCOMPARE(readFile(path), QByteArray(text).replace("lion", "LION").replace("PMID:1", ""));
    }

    void dropsAnElementThatWouldOnlyRepeatADeclaration()
    {
        const Scratch folder;
        const QByteArray start = "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' "
                                 "xmlns:owl='http://www.w3.org/2002/07/owl#'>\n  <owl:Class rdf:about='urn:a'/>\n";
        const QString path = folder.write(
            "zoo.owl", start + "  <owl:Class rdf:about='urn:a'>\n    <owl:disjointWith rdf:resource='urn:b'/>\n"
                               "  </owl:Class>\n</rdf:RDF>\n");
        QCOMPARE(runUpdateIn(folder, "DELETE WHERE { ?a owl:disjointWith ?b }", {path}).status, 0);
        QCOMPARE(readFile(path), start + "</rdf:RDF>\n");
    }

    void leavesBorrowedFiles()
    {
        const Scratch folder;
        const QByteArray header = "\n<http://example.org/zoo> a owl:Ontology ; owl:imports <http://other.net/life> .\n";
        const QByteArray life = prefixLines + "<http://other.net/life> a owl:Ontology .\n<http://other.net/life#Being> "
                                              "a owl:Class ; rdfs:label 'being' ;\n"
                                              " rdfs:subClassOf [ owl:onProperty <http://other.net/life#has> ] .\n";
        const QString path = folder.write("zoo.ttl", zooText + header);
        const QString borrowed = folder.write("life.ttl", life);
        const Run run = runUpdateIn(folder,
                                    "DELETE { ?c rdfs:label ?l } INSERT { ?c rdfs:label ?u } WHERE { ?c rdfs:label ?l "
                                    "BIND(UCASE(?l) AS ?u) } ;\n"
                                    "INSERT { ?r a owl:Restriction } WHERE { ?r owl:onProperty ?p }",
                                    {"zoo.ttl", "--import", "http://other.net/life=life.ttl"});
        QVERIFY2(run.status == 0 && run.err.count("1 match is only in life.ttl, which is borrowed") == 2,
                 qPrintable(run.err));
        QCOMPARE(readFile(path), zooWith({{"\"lion\"", "\"LION\""},
                                          {"\"zebra\"", "\"ZEBRA\""},
                                          {"[ owl:on", "[ a owl:Restriction ; owl:on"}}) +
                                     header);
        QCOMPARE(readFile(borrowed), life);
    }

    void addsToBorrowedTermsOnlyIfTheyAreNamedOrUsed()
    {
        const Scratch folder;
        const QString path =
            folder.write("zoo.ttl", prefixLines + "<http://example.org/zoo> a owl:Ontology ; owl:imports <urn:life> .\n"
                                                  ":Lion a owl:Class ; rdfs:subClassOf <urn:life:Used> .\n");
        folder.write("life.ttl", prefixLines + "<urn:life> a owl:Ontology . <urn:life:Used> a owl:Class .\n"
                                               "<urn:life:Named> a owl:Class . <urn:life:Other> a owl:Class .\n");
        const Run run =
            runUpdateIn(folder, "INSERT { ?c :seen 1 } WHERE { ?c a ?kind } ; INSERT DATA { <urn:life:Named> :seen 2 }",
                        {"zoo.ttl", "--import", "urn:life=life.ttl"});
        QVERIFY2(run.status == 0 && run.err.contains("3 matches are only in life.ttl"), qPrintable(run.err));
        const QByteArray text = readFile(path);
        QVERIFY2(text.count(":seen 1") == 3 && text.contains("<urn:life:Used> :seen 1") &&
                     text.contains("<urn:life:Named> :seen 2"),
                 text);
    }

    void mendsAMalformedConstraint()
    {
        const Scratch folder;
        const QString path =
            folder.write("zoo.ttl", prefixLines + ":S a <http://www.w3.org/ns/shacl#NodeShape> ;\n"
                                                  "    <http://www.w3.org/ns/shacl#targetNode> :red ;\n"
                                                  "    <http://www.w3.org/ns/shacl#in> :red .\n");
        QCOMPARE(runCli({"check", path}).status, 2);
        QCOMPARE(runUpdateIn(folder, "DELETE { ?s sh:in ?v } INSERT { ?s sh:in ( ?v ) } WHERE { ?s sh:in ?v }").status,
                 0);
        QCOMPARE(runCli({"check", path}).status, 0);
    }

    void aReadOnlyFileAllowsOnlyADryRun()
    {
        const Scratch folder;
        const QString path = folder.write("zoo.ttl", zooText);
        QVERIFY(QFile::setPermissions(path, QFile::ReadOwner));
        const QByteArray update = "PREFIX vet: <http://vet.example/> INSERT DATA { :Zebra vet:legs 4 }";
        QVERIFY(runUpdateIn(folder, update, {"zoo.ttl", "--dry-run"})
                    .out.contains("+@prefix vet: <http://vet.example/> ."));
        const Run run = runUpdateIn(folder, update);
        QVERIFY2(run.status == 2 && run.err.contains("read-only"), qPrintable(run.err));
        QCOMPARE(readFile(path), zooText);
    }

    void aQueryStillRefusesAnUpdate()
    {
        const Scratch folder;
        const Run run =
            runCli({"query", folder.write("u.rq", "DELETE WHERE { ?s ?p ?o }"), folder.write("zoo.ttl", zooText)});
        QVERIFY2(run.status == 2 && run.err.contains("begins an update"), qPrintable(run.err));
    }

    void fixingTwiceChangesNothingMoreAndKeepsTheHierarchy_data()
    {
        QTest::addColumn<QString>("name");
        for (const char* name :
             {"protege.owl", "entities.rdf", "protege.ttl", "blocks.ttl", "graphs.trig", "sorted.nt"})
            QTest::newRow(name) << name;
    }

    void fixingTwiceChangesNothingMoreAndKeepsTheHierarchy()
    {
        QFETCH(QString, name);
        const Scratch folder;
        const QString path = folder.write(name, syntaxSample(name));
        const auto run = [&](const QStringList& arguments) {
            return runCli(arguments + QStringList{name}, folder.path(""));
        };
        const Run spoilt =
            runUpdateIn(folder,
                        "PREFIX : <http://example.org/zoo#> INSERT DATA { :Cub a owl:Class ; rdfs:label ' lion  cub ' ;"
                        " rdfs:subClassOf :Lion, :Being . :Lion rdfs:subClassOf :Being . :Being a owl:Class . :Being "
                        "rdfs:subClassOf :Entity ."
                        " :Entity rdfs:label 'entity' }",
                        {name});
        QVERIFY2(spoilt.status == 0, qPrintable(spoilt.err));
        const QByteArray before = readFile(path);
        const auto inferred = [&] { return run({"infer"}).out.split('\n').filter("#subClassOf>").join('\n'); };
        const QString hierarchy = inferred();
        QVERIFY(hierarchy.contains(
            "#Cub> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <http://example.org/zoo#Entity>"));

        const Run dry = run({"fix", "--dry-run", "--constraint", "QualityLabelSpacing"});
        QVERIFY2(dry.out.count(QRegularExpression("\n[-+][^-+]")) == 2 && dry.out.contains("lion cub"),
                 qPrintable(dry.out + dry.err));
        QCOMPARE(readFile(path), before);

        const Run first = run({"fix"});
        QVERIFY2(first.status == 0 && first.err.count("a safe fix") == 3, qPrintable(first.err));
        const QByteArray fixed = readFile(path);
        QVERIFY(fixed.contains("lion cub"));
        QCOMPARE(inferred(), hierarchy);
        const Run second = run({"fix"});
        QVERIFY2(second.status == 0 && second.err.contains("No file needs a change"), qPrintable(second.err));
        QCOMPARE(readFile(path), fixed);
    }

    void fixGatesOnWhatIsLeft()
    {
        const Scratch folder;
        const QByteArray text = "@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n"
                                "<urn:zoo:Lion> a rdfs:Class ; rdfs:label \"lion \" .\n";
        const QString path = folder.write("zoo.ttl", text);
        QCOMPARE(runCli({"fix", path, "--fail-on", "sometimes"}).status, 2);
        const auto dry = runCli({"fix", path, "--dry-run", "--fail-on", "info"});
        QVERIFY2(dry.status == 1 && dry.out.startsWith("--- ") && !dry.out.contains("violation"), qPrintable(dry.out));
        QCOMPARE(readFile(path), text);
        const auto run = runCli({"fix", path, "--format", "json", "--fail-on", "never"});
        QCOMPARE(run.status, 0);
        QCOMPARE(run.out, runCli({"check", path, "--pattern", "quality", "--format", "json"}).out);
        QVERIFY(readFile(path).contains("\"lion\""));
    }

    void fixSaysWhenItCannotHelp()
    {
        const Scratch folder;
        const QString path = folder.write("zoo.ttl", zooText);
        QVERIFY(runCli({"fix", path, "--pattern", "subclass"}).err.contains("Add --pattern quality"));
        QCOMPARE(runCli({"fix", path, "--constraint", "Unknown"}).status, 2);
        QCOMPARE(runCli({"fix"}).status, 2);
        QCOMPARE(readFile(path), zooText);
    }
};

QTEST_GUILESS_MAIN(UpdateTest)
#include "update_test.moc"
