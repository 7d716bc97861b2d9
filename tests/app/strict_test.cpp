// What counts as not checked, and what --strict makes of it.

#include <QtTest>

#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// One line, with data and a shape that checks it. A case's own statements follow from line 2 on.
const QByteArray sound = prefixes() +
                         "@prefix dash: <http://datashapes.org/dash#> . "
                         "@prefix cv: <http://RDF-Constraints-Vocabulary.org/rdfcv#> . "
                         ":p a :Part ; :name 'p' . :a :owns :p . :b :owns :p . :Tool a owl:Class . "
                         ":S a sh:NodeShape ; sh:targetClass :Part ; sh:property [ sh:path :name ; sh:minCount 1 ] .\n";

const QByteArray scripted = ":S sh:js [ sh:jsFunctionName 'f' ] .";

struct Gate : Scratch {
    explicit Gate(const QByteArray& more) { write("a.ttl", sound + more); }

    [[nodiscard]] Run check(const QString& arguments) const
    {
        return runCli(QStringList{"check"} + arguments.split(' '), path(""));
    }
};

/// Each entry of `notChecked` as "file:line message".
QStringList notCheckedIn(const QJsonObject& report)
{
    QStringList lines;
    for (const QJsonValue entry : report["notChecked"].toArray())
        lines << QString("%1:%2 %3")
                     .arg(entry["file"].toString())
                     .arg(entry["line"].toInt())
                     .arg(entry["message"].toString());
    return lines;
}

} // namespace

class StrictTest : public QObject {
    Q_OBJECT

private slots:
    void failsOnWhatWasNotChecked_data()
    {
        QTest::addColumn<QByteArray>("more");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("said"); // A regular expression for the one entry.
        const auto row = [](const QByteArray& more, const char* said, const char* options = "") {
            QTest::newRow(more + options) << more << options << said;
        };
        row(":o owl:imports :gone .", "a.ttl:2 The import .* was not found");
        row(":S sh:sparql [ sh:select 'SELECT $this { FILTER :f($this) }' ] .",
            "a.ttl:2 .* was not checked.*example.org/f");
        row(":S sh:not [ sh:sparql [ sh:select 'SELECT $this { FILTER :f($this) }' ] ] .",
            "a.ttl:2 .S. was not checked");
        row(":T sh:sparql [ sh:select 'SELECT $this {}' ] .", "a.ttl:2 .*it has no target");
        row(":T sh:target [ sh:select 'SELECT ?this { VALUES ?this { :p :gone } }' ] ; sh:class :Part .",
            "a.ttl:2 .*gone>, which no file mentions");
        row(":T sh:rule [ sh:subject sh:this ] .", "a.ttl:2 .*as its shape has no target", " --rules");
        row(":S sh:rule [ sh:construct 'CONSTRUCT { $this :q ?x } { BIND(:f(1) AS ?x) }' ] .",
            "a.ttl:2 A rule was not run", " --rules");
        row(scripted, "a.ttl:2 This sh:js ");
        row(":S sh:rule [ sh:condition [ sh:class :Part ] ; sh:subject sh:this ] .", "a.ttl:2 This sh:rule ");
        row(":S sh:expression [ :count sh:this ] .", "a.ttl:2 .*node expression is not supported");
        row(":S sh:select 'SELECT $this {}' .", "a.ttl:2 This sh:select ");
        row(":o sh:entailment :rdfs .", "a.ttl:2 This sh:entailment ");
        row(":T sh:target [ a :Unknown ] ; sh:class :Tool .", "a.ttl:2 This sh:target ");
        row(":C sh:parameter [ sh:path :lang ; sh:datatype xsd:string ], [ sh:path :x ; sh:optional true ] ; "
            "sh:validator [ sh:jsFunctionName 'x' ] .\n:S sh:node [ :lang 'de' ] .\n:p :lang 'en' .",
            "a.ttl:3 The constraint component C ");
        row(":S dash:singleLine true .", "a.ttl:2 This dash:singleLine ");
        row(":S sh:mincount 1 .", "a.ttl:2 .*Did you mean sh:minCount");
        row(":S sh:node :Missing .", "a.ttl:2 Missing is used as a shape");
        row(":S sh:minCount 1 .", "a.ttl:2 .*has no sh:path");
        row(":S sh:property [ sh:path :name ; sh:qualifiedMinCount 2 ] .", "a.ttl:2 .*no sh:qualifiedValueShape");
        row(":S sh:closed '1'^^xsd:boolean .", "a.ttl:2 .*Write true");
        row(":T a sh:NodeShape ;\nsh:property [ sh:path :name ; sh:minCount 2 ] .", "a.ttl:2 .*it has no target");
        row(":T sh:node :U .\n:U sh:node :T .", "a.ttl:2 .*it has no target");
        row(":T <https://www.w3.org/ns/shacl#targetClass> :Part .", "a.ttl:2 .*not the namespace of SHACL");
        row(":T sh:targetClass :Tool ; sh:nodeKind sh:IRI .", "a.ttl:2 .T. checks nothing");
        row(":Tool cstr:prescriptive_constraint_conclusion :Part .", "a.ttl:2 .* checks nothing");
        row(":owns a sub:MandatoryOutRelationTyp .", "a.ttl:2 .*Did you mean sub:MandatoryOutRelationType");
        row(":Part owl:disjointwith :Tool .", "a.ttl:2 .*Did you mean owl:disjointWith");
        row("[] cv:constrainingElement 'SPARQL' ; cv:contextClass :Part ; cv:constrainingValue 'SELECT ?x {' .",
            "a.ttl:2 .* was not checked");
        row(":Part rdfs:subClassOf [ owl:someValuesFrom :Tool ] .", "a.ttl:2 An axiom is left out");
        row(":S sh:deactivated true .", ":0 There are no constraints");
        row("", ":0 Nothing was checked: the chosen classes", " --class Tool");
        row(":t a :Tool .", ":0 Nothing was checked: the chosen classes", " --class Tool");
        row("", "other.ttl:0 .*as SHACL shapes, but it has none", " --shapes other.ttl");
        row("", "other.ttl:0 .*no axiom to check", " --integrity other.ttl");
        row("", "idle.ttl:1 .* checks nothing", " --integrity idle.ttl");
    }

    void allowsAConstraintThatIsOnlyListed()
    {
        const Gate gate(":Part rdfs:subClassOf [ owl:onProperty :in ; owl:someValuesFrom :Box ] . :Box rdfs:subClassOf "
                        "[ owl:onProperty :n ; owl:hasValue 1 ], [ owl:onProperty :n ; owl:hasValue 2 ], "
                        "[ owl:onProperty :n ; owl:hasValue 3 ] .\n"
                        ":Three a cstr:Descriptive_constraint ; rdfs:label 'Three' ; cstr:condition_class :Part ; "
                        "cstr:conclusion_class [ owl:onProperty :in ; owl:someValuesFrom "
                        "[ owl:onProperty :n ; owl:minCardinality 3 ] ] .");
        const Run run = gate.check("a.ttl --format json --strict --fail-on never");
        QCOMPARE(run.status, 0);
        QCOMPARE(run.json()["partlyUsedAxioms"].toArray(), QJsonArray{"Constraint: Three"});
        QVERIFY(gate.check("a.ttl").out.contains("implied values meet it.\n  a.ttl:3: Three\n"));
    }

    void failsOnWhatWasNotChecked()
    {
        QFETCH(const QByteArray, more);
        QFETCH(const QString, options);
        QFETCH(const QString, said);
        const Gate gate(more);
        gate.write("other.ttl", prefixes() + ":Other a owl:Class .");
        gate.write("idle.ttl", prefixes() + ":Tool rdfs:subClassOf :Part .");
        const Run lenient = gate.check("a.ttl --format json" + options);
        const QStringList found = notCheckedIn(lenient.json());
        QVERIFY2(found.size() == 1 && found[0].contains(QRegularExpression('^' + said)), qPrintable(found.join('\n')));
        QJsonObject warning = lenient.json()["notChecked"][0].toObject();
        warning["level"] = "warning";
        QVERIFY(lenient.json()["diagnostics"].toArray().contains(warning));
        QCOMPARE(lenient.status, 0);

        const Run strict = gate.check("a.ttl --format json --strict --fail-on never" + options);
        QCOMPARE(strict.status, 2);
        QCOMPARE(strict.out, lenient.out);
    }

    void passesWhereAllWasChecked_data()
    {
        QTest::addColumn<QByteArray>("more");
        QTest::addColumn<QString>("options");
        const auto row = [](const QByteArray& more, const char* options = "") {
            QTest::newRow(more + options + ' ') << more << options;
        };
        row("");
        row("", " --pattern quality --pattern subclass --pattern restrictions");
        row("", " --shapes a.ttl");
        row(":Tool cstr:conclusion_class owl:Nothing .");
        row("", " --integrity forbids.ttl");
        row(":T sh:targetSubjectsOf :old ; sh:path :old ; sh:maxCount 0 .");
        row(":S sh:sparql [ sh:select 'x' ; sh:deactivated true ] .");
        row(":T sh:deactivated true ; sh:targetClass :Part ; sh:property [ sh:path :x ; sh:sparql [] ] .");
        row(":C sh:parameter [ sh:path :lang ; sh:datatype xsd:string ] ; sh:validator [ sh:ask 'x' ] .");
        row(":S sh:or ( :T [ sh:class :Tool ] ) . :T sh:class :Part .");
        row(":S sh:descripton 'typo' ; rdfs:lable 'typo' .");
        row(":Kind rdfs:subClassOf sh:NodeShape, rdfs:Class . :Part a :Kind ; sh:nodeKind sh:IRI .");
        row("[] cv:constrainingElement 'severity level' ; cv:contextClass :Tool ; cv:constrainingValue 'warning' . "
            "[] cv:constrainingElement '>=' ; cv:contextClass :Part ; cv:leftProperties ( :name ) ; "
            "cv:constrainingValue 1 .");
    }

    void passesWhereAllWasChecked()
    {
        QFETCH(const QByteArray, more);
        QFETCH(const QString, options);
        const Gate gate(more);
        gate.write("forbids.ttl", prefixes() + ":Tool rdfs:subClassOf owl:Nothing .");
        const Run run = gate.check("a.ttl --format json --strict --summary" + options);
        QVERIFY2(run.json()["notChecked"] == QJsonArray(), qPrintable(run.err));
        QCOMPARE(run.status, 0);
    }

    void outranksViolations()
    {
        QCOMPARE(Gate(":q a :Part .").check("a.ttl --strict").status, 1);
        QCOMPARE(Gate(":q a :Part ." + scripted).check("a.ttl --strict --min-completeness 1").status, 2);
    }

    void readsAWorkspace()
    {
        const Gate gate("");
        gate.write("w.ontogauge", "{\"format\": 1, \"files\": [{\"path\": \"a.ttl\"}]}");
        QCOMPARE(gate.check("w.ontogauge --strict").status, 0);
        gate.write("w.ontogauge", "{\"format\": 1, \"files\": [{\"path\": \"a.ttl\"}], \"pattern\": [\"quality\"]}");
        const Run run = gate.check("w.ontogauge --strict --format json");
        QCOMPARE(run.status, 2);
        QVERIFY(notCheckedIn(run.json()).at(0).startsWith("w.ontogauge:0 The key"));
        QCOMPARE(run.err.count("Did you mean"), 1);
    }

    void listsEachPlaceButPrintsFew()
    {
        const Run run = Gate(QByteArray(":S sh:rule [] .\n").repeated(40) + scripted).check("a.ttl --format json");
        const QStringList found = notCheckedIn(run.json());
        QCOMPARE(found.size(), 41);
        QVERIFY(found[39].startsWith("a.ttl:41 This sh:rule") && found[40].startsWith("a.ttl:42 This sh:js"));
        QCOMPARE(run.err.count('\n'), 6);
        QVERIFY(run.err.contains("35 more places") && run.err.contains("a.ttl:42: warning: This sh:js"));
    }

    void everyReportSaysSo()
    {
        const Gate gate(scripted);
        for (const QString name : {"r.txt", "r.html", "r.ttl", "r.sarif", "r.xml"}) {
            QCOMPARE(gate.check("a.ttl --strict --summary --output " + name).status, 2);
            QVERIFY2(readFile(gate.path(name)).contains("sh:js was not run"), qPrintable(name));
        }
        QVERIFY(readFile(gate.path("r.xml")).contains("failures=\"0\" errors=\"1\""));
        const QJsonValue result = QJsonDocument::fromJson(readFile(gate.path("r.sarif")))["runs"][0]["results"][0];
        QCOMPARE(result["ruleId"], "urn:ontogauge:not-checked");
        QCOMPARE(result["locations"][0]["physicalLocation"]["region"]["startLine"], 2);
        QVERIFY(!gate.check("a.ttl --format junit").out.contains("<error"));
        QVERIFY(!gate.check("a.ttl --format sarif").out.contains("not-checked"));
    }
};

QTEST_GUILESS_MAIN(StrictTest)
#include "strict_test.moc"
