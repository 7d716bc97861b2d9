// Each file in data/habits is a list of edits to the samples beside that folder, with the lines that each must change.
// An edit begins with `== TITLE`, and has lines `in FILE`, `remove TURTLE`, `add TURTLE` and `rename OLD NEW`. Then
// come its changed lines, after `-` and `+`, with the unchanged line before each run of them, or `refused WORDS`.

#include "tests/engine/authoring/edit/rdf_syntaxes/rdf_edits.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"

#include "engine/rdf/syntax/editable_text.h"

#include <QtTest>

using namespace ontogauge;
using namespace ontogauge::testing;
using namespace ontogauge::testing::rdf_edits;

namespace {

const std::string zooNamespace = "http://example.org/zoo#";

std::string afterChange(const std::string& name, const std::string& text, const Change& change,
                        std::size_t wholeBelow = SIZE_MAX)
{
    const Document document('/' + name, std::make_shared<const std::string>(text), {}, wholeBelow);
    return *document.edited(editFor(change)).document.bytes();
}

QString withLinesBefore(const std::string& before, const std::string& after)
{
    const QStringList lines = QString::fromStdString(unifiedHunks(before, patchBetween(before, after))).split('\n');
    const auto changes = [&](qsizetype i) { return lines.value(i).startsWith('-') || lines.value(i).startsWith('+'); };
    QString shown;
    for (qsizetype i = 0; i < lines.size(); ++i)
        if (changes(i) || (lines[i].startsWith(' ') && changes(i + 1)))
            shown += (changes(i) ? lines[i] : '|' + lines[i].mid(1)) + '\n';
    return shown;
}

} // namespace

class RdfHabitsTest : public QObject {
    Q_OBJECT

private slots:
    void changesTheLinesMeant_data()
    {
        QTest::addColumn<QStringList>("lines");
        for (const char* name : {"rdfxml", "turtle"}) {
            const QString cases = QString::fromStdString(rdfSample(std::string("habits/") + name + ".txt"));
            for (const QString& one : cases.split("== ", Qt::SkipEmptyParts))
                QTest::addRow("%s: %s", name, qPrintable(one.section('\n', 0, 0)))
                    << one.split('\n', Qt::SkipEmptyParts).mid(1);
        }
    }

    void changesTheLinesMeant()
    {
        QFETCH(QStringList, lines);
        std::map<QString, std::string> said;
        QString expected;
        for (const QString& line : lines) {
            if (line.front().isLetter())
                said[line.section(' ', 0, 0)] += line.section(' ', 1).toStdString();
            else
                expected += line + '\n';
        }
        const std::string text = rdfSample(said["in"]);
        Change change{zooStatements(said["remove"]), zooStatements(said["add"])};
        if (const std::string& names = said["rename"]; !names.empty())
            change =
                renamingInGraph(graphInBytes('/' + said["in"], text), zooNamespace + names.substr(0, names.find(' ')),
                                zooNamespace + names.substr(names.find(' ') + 1));
        for (const std::size_t wholeBelow : {SIZE_MAX, std::size_t{0}}) {
            try {
                const QString changed = withLinesBefore(text, afterChange(said["in"], text, change, wholeBelow));
                QVERIFY2(changed == expected && said["refused"].empty(), qPrintable('\n' + changed));
            } catch (const Inexpressible& error) {
                QVERIFY2(!said["refused"].empty() && QString(error.what()).contains(said["refused"].c_str()),
                         error.what());
            }
        }
    }

    void aRestrictionThatGainsAnAnnotationGainsALabel()
    {
        const Statements axiom = zooStatements(
            ":Lion rdfs:subClassOf _:r . _:r a owl:Restriction ; owl:onProperty :eats ; owl:someValuesFrom :Zebra .");
        const Change change{.added = zooStatements(
                                "[] a owl:Axiom ; owl:annotatedSource :Lion ; owl:annotatedProperty rdfs:subClassOf ;"
                                " owl:annotatedTarget _:r ; rdfs:comment 'Often.' ."),
                            .context = axiom};
        const std::string text = rdfSample("protege.owl");
        const QString changed = QString::fromStdString(changedLines(text, afterChange("a.owl", text, change)));
        QVERIFY2(changed.contains(QRegularExpression(
                     R"re(^- +<owl:Restriction>\n\+ +<owl:Restriction (rdf:nodeID="genid\d+")>\n(\+.*\n){3})re"
                     R"re(\+ +<owl:annotatedTarget \1/>\n(\+.*\n){2}$)re")),
                 qPrintable(changed));
    }

    void aTripleTermWithANewBlankNodeReplacesAValue()
    {
        for (const char* name : {"protege.ttl", "sorted.nt"}) {
            const Change change{zooStatements(":Lion rdfs:label 'lion'@en ."),
                                zooStatements(":Lion rdfs:label <<( _:x :eats :Zebra )>> .")};
            QVERIFY(afterChange(name, rdfSample(name), change).find(" <<( _:genid") != std::string::npos);
        }
    }

    void aRootWithoutChildrenOrWithoutRdfIsEdited()
    {
        const std::string rdf = " xmlns:rdf=\"" + std::string(RDF::space) + '"';
        const Change change{.added = zooStatements("<urn:a> rdf:value 'x' .")};
        QCOMPARE(afterChange("a.rdf", "<rdf:RDF" + rdf + "/>", change),
                 "<rdf:RDF" + rdf +
                     ">\n    <rdf:Description rdf:about=\"urn:a\">\n        <rdf:value>x</rdf:value>\n    "
                     "</rdf:Description>\n</rdf:RDF>");
        const std::string alone = "<rdf:Bag" + rdf + " rdf:about=\"urn:a\"";
        QCOMPARE(afterChange("a.rdf", alone + "/>", change), alone + ">\n    <rdf:value>x</rdf:value>\n</rdf:Bag>");
        QVERIFY_THROWS_EXCEPTION(Inexpressible,
                                 afterChange("a.rdf", alone + "/>", {.added = zooStatements("<urn:b> rdf:value 1 .")}));
    }

    void whatAnEntityStatesIsLeftAlone()
    {
        const std::string text = "<!DOCTYPE r:RDF [<!ENTITY v '<r:value>1</r:value>'>]>\n<r:RDF xmlns:r='" +
                                 std::string(RDF::space) +
                                 "'>\n<r:Bag r:about='urn:a'>&v;<r:value>2</r:value></r:Bag>\n</r:RDF>\n";
        QVERIFY(afterChange("a.rdf", text, {zooStatements("<urn:a> rdf:value '2' .")}).find(">&v;</r:Bag>") !=
                std::string::npos);
        QVERIFY_THROWS_EXCEPTION(Inexpressible, afterChange("a.rdf", text, {zooStatements("<urn:a> rdf:value '1' .")}));
    }

    void aNarrowEncodingGetsCharacterReferences()
    {
        for (const std::string old : {"caf\xe9", "cafe"}) {
            const std::string text = "<?xml version='1.0' encoding='ISO-8859-1'?>\n<r:RDF xmlns:r='" +
                                     std::string(RDF::space) + "'>\n<r:Bag r:about='urn:a'><r:value>" + old +
                                     "</r:value></r:Bag>\n</r:RDF>\n";
            const std::string after = afterChange("a.rdf", text, {.added = zooStatements("<urn:a> rdf:value '→' .")});
            QVERIFY2(after.find(old + "</r:value><r:value>&#8594;</r:value>") != std::string::npos, after.c_str());
        }
    }

    void theOwlApiReadsTheIntendedAxioms()
    {
        const Scratch folder;
        const QString owlApi = projectPath("tests/support/owl-api");
        const Change change{
            zooStatements(
                ":Lion rdfs:label 'lion'@en . :Animal owl:disjointUnionOf ( :Lion :Zebra ) . :Plant a owl:Class ."
                ":Lion rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :eats ; owl:someValuesFrom :Zebra ] ."),
            zooStatements(
                ":Lion rdfs:label 'big <cat> & \"king\"'@en . :Animal owl:disjointUnionOf ( :Gnu :Lion :Zebra ) ."
                ":Lion rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :eats ; owl:allValuesFrom [ a owl:Class ;"
                " owl:unionOf ( :Gnu :Zebra ) ] ] . :Gnu a owl:Class ; rdfs:subClassOf _:r . _:r a owl:Restriction ;"
                " owl:onProperty :eats ; owl:someValuesFrom :Grass . [] a owl:Axiom ; owl:annotatedSource :Gnu ;"
                " owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget _:r ; rdfs:comment 'Mostly.' ."
                ":legs a owl:DatatypeProperty ; rdfs:range [ a rdfs:Datatype ; owl:oneOf ( 2 4 ) ] ."
                "[] a owl:AllDisjointClasses ; owl:members ( :Gnu :Grass :Lion ) .")};
        QString command = '"' + owlApi + "\" compare";
        for (const auto& [name, intended] :
             {std::pair{"protege.owl", "intended-xml.ofn"}, {"protege.ttl", "intended-turtle.ofn"}}) {
            const bool isXml = std::string_view(name).ends_with(".owl");
            folder.write(name, afterChange(name, rdfSample(name), change).c_str());
            folder.write(intended, QByteArray(rdfSample("intended.ofn").c_str())
                                       .replace("Whatever a", isXml ? "Whatever a" : "Whatever\na"));
            command += QString(" %1 %2").arg(intended, name);
        }
        const Run run = runInShell(command, folder.path(""));
        if (run.status == 127)
            QSKIP("A Java compiler or libowlapi-java is not installed.");
        QVERIFY2(run.out.count("compared") == 2 &&
                     !run.out.contains(QRegularExpression("missing|extra|ambiguous|implied|failed|unreadable")),
                 qPrintable(run.out));
    }
};

QTEST_GUILESS_MAIN(RdfHabitsTest)
#include "rdf_habits_test.moc"
