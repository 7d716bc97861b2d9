#include <QtTest>

#include "engine/authoring/edit/editor.h"
#include "engine/owl/load/formats.h"
#include "tests/support/files.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray contextUrl = "https://example.org/contexts/v1/people";

/// A context in which the key `name` stands for `http://e/<property>`.
QByteArray contextNaming(const QByteArray& property)
{
    return R"({"@context": {"name": "http://e/)" + property + "\"}}";
}

QByteArray dataUsing(const QByteArray& url = contextUrl)
{
    return "{\n\"@context\": \"" + url + R"(", "@id": "http://e/ann", "name": "Ann"})";
}

QByteArray catalogMapping(const QByteArray& url, const QByteArray& file)
{
    return "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><uri name='" + url + "' uri='" + file +
           "'/></catalog>";
}

/// The local names of the predicates that are not built in.
QString ownPredicates(const Graph& graph)
{
    QStringList names;
    for (const TermId predicate : graph.predicates())
        if (const std::string_view iri = graph.terms().text(predicate); iri.starts_with("http://e/"))
            names << QString::fromStdString(std::string(localName(iri)));
    return names.join(' ');
}

/// `ownPredicates` of the review, or else its error.
QString outcomeOf(const Request& request)
{
    const Outcome outcome = review(request);
    return outcome.review ? ownPredicates(outcome.review->graph())
                          : QString::fromStdString(outcome.errors.back().text());
}

Request requestOf(const QString& path)
{
    return {.sources = {.files = {path.toStdString()}}};
}

const QByteArray manchesterUsingImport = "Prefix: : <http://e/>\nOntology: <http://e/a>\nImport: <http://e/b>\n"
                                         "Class: A SubClassOf: p min 1 B\n";

const QByteArray oboTerm = "\n[Term]\nid: X:1\nname: one\n";

} // namespace

class LinkedFilesTest : public QObject {
    Q_OBJECT

private slots:
    void recognisesByContent_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("expected");
        const auto row = [](const QByteArray& text, const char* expected) {
            QTest::addRow("%s", text.left(50).toPercentEncoding(" :").data()) << text << expected;
        };
        row("## Ranges\nPrefix: rdf: <urn:r>", "manchester");
        row("Ontology:<urn:o>", "manchester");
        row("Class: <urn:a>", "manchester");
        row("Prefix: <urn:p>\n:a :b :c .", "turtle");
        row("# New terms\nDeclaration(Class(<urn:a>))", "functional");
        row("SubClassOf (<urn:a> <urn:b>)", "functional");
        row("format-version:1.4", "obo");
        row("! " + QByteArray(5000, 'x') + "\n[Typedef]\nid: p", "obo");
        row("date: 01:01:2020 10:00\n" + QByteArray(5000, '\n') + oboTerm, "obo");
        row("ontology: x\n", "obo");
        row("ontology: a owl:Ontology .", "turtle");
        row("date:a date:b date:c .", "turtle");
        row(dataUsing(), "jsonld");
        row("[\n{}]", "jsonld");
        row("[ ]\n", "jsonld");
        row("{ // a note\n}", "jsonld");
        row("// a note\n" + dataUsing(), "jsonld");
        row("// a note\n<urn:a> <urn:p> [] .", "turtle");
        row("```json\n{}\n```", "This begins with a Markdown code fence");
        row("{\"http://e/p\": 1}", "jsonld");
        row("{\"a\": \"" + QByteArray(5000, 'x') + "\", \"@context\": {}}", "jsonld");
        row("[] <urn:p> 1 .", "turtle");
        row("{ <urn:a> <urn:p> 1 }", "turtle");
        row("{\"name\": \"Ann\", \"home\": \"http://e/\"}", "This is JSON, but not JSON-LD");
        row("{ \"graphs\" : [ ] }", "This is OBO Graphs JSON");
    }

    void recognisesByContent()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        std::string found;
        try {
            Diagnostics warnings;
            found = recogniseFormat({"file", text.toStdString()}, warnings).name;
        } catch (const InputError& error) {
            found = error.errors().front().message;
        }
        QCOMPARE(QString::fromStdString(found).left(expected.size()), expected);
    }

    void takesAContextFromTheUserThenTheCatalogThenTheFolder()
    {
        const Scratch folder;
        Request request = requestOf(folder.write("data.jsonld", dataUsing()));
        folder.write("people.json", contextNaming("byName"));
        QCOMPARE(outcomeOf(request), "byName");
        folder.write("v1/people.jsonld", contextNaming("byLongerName"));
        QCOMPARE(outcomeOf(request), "byLongerName");
        folder.write("catalog-v001.xml", catalogMapping(contextUrl, "lib/c.txt"));
        folder.write("lib/c.txt", "\xEF\xBB\xBF" + contextNaming("byCatalog"));
        QCOMPARE(outcomeOf(request), "byCatalog");
        const std::string chosen = folder.write("mine.json", contextNaming("byUser")).toStdString();
        request.sources.contexts["http://example.org/contexts/v1/people/"] = chosen;
        QCOMPARE(outcomeOf(request), "byUser");
        QVERIFY(contains(reviewOrThrow(request)->inputs(), chosen));
    }

    void aMissingContextIsAnErrorThatSaysWhatToDo()
    {
        const Scratch folder;
        const Request request = requestOf(folder.write("people.jsonld", dataUsing()));
        folder.write("people", "Not a context.");
        folder.write("ontology.ttl", prefixes());
        folder.write("catalog-v001.xml", catalogMapping(contextUrl, "ontology.ttl"));
        QCOMPARE(review(request).missingContext, contextUrl.toStdString());
        const QString error = outcomeOf(request);
        for (const QString& part :
             QStringList{"people.jsonld:2:13: error", "ontology.ttl, which is not a JSON-LD context",
                         "--context " + contextUrl + "=FILE"})
            QVERIFY2(error.contains(part), qPrintable(error));
    }

    void oneFileNameNeverStandsForTwoContexts()
    {
        const Scratch folder;
        folder.write("context.jsonld", contextNaming("p"));
        Request request = requestOf(folder.write("a.jsonld", dataUsing("https://a.example/context.jsonld")));
        QCOMPARE(outcomeOf(request), "p");
        request.sources.files.push_back(
            folder.write("b.jsonld", dataUsing("https://b.example/context.jsonld")).toStdString());
        QVERIFY(outcomeOf(request).contains("is taken for the context <https://a.example/context.jsonld>"));
    }

    void aRelativeContextIsTheFileItNames()
    {
        const Scratch folder;
        folder.write("lib/c.json", contextNaming("p"));
        QCOMPARE(outcomeOf(requestOf(folder.write("data/a.jsonld", dataUsing("../lib/c.json")))), "p");
    }

    void theLocationOfAContextIsNotThatOfAnImport()
    {
        const Scratch folder;
        Request request = requestOf(folder.write("a.ttl", prefixes() + ":a owl:imports <" + contextUrl + "> ."));
        request.sources.contexts[contextUrl.toStdString()] = folder.write("lib/c", contextNaming("p")).toStdString();
        QCOMPARE(reviewOrThrow(request)->model().layout.imports.at(0).path, "");
    }

    void readsALargeFileAgainWhenItsContextChanges()
    {
        const Scratch folder;
        Request request = requestOf(folder.path("data.jsonld"));
        request.sources.unsaved[request.sources.files[0]] =
            std::make_shared<const std::string>(dataUsing().toStdString() + std::string(300'000, ' '));
        std::string& context = request.sources.contexts[contextUrl.toStdString()];
        context = folder.write("one.json", contextNaming("one")).toStdString();
        const auto before = reviewOrThrow(request);
        context = folder.write("two.json", contextNaming("two")).toStdString();
        QCOMPARE(ownPredicates(reviewOrThrow(request, {}, before.get())->graph()), "two");
    }

    void keepsContextsInAWorkspaceAndInACopy()
    {
        const Scratch folder;
        Workspace workspace{requestOf(folder.write("data.jsonld", dataUsing()))};
        workspace.request.sources.contexts[contextUrl.toStdString()] =
            folder.write("lib/c.json", contextNaming("p")).toStdString();
        const std::string path = folder.path("w.ontogauge").toStdString();
        Diagnostics warnings;
        QVERIFY(parseWorkspace(path, workspaceText(workspace, path), warnings).request == workspace.request);
        QVERIFY(warnings.empty());

        const std::string copy = folder.path("copy.ttl").toStdString();
        const Request copied = Editor().withCopy(workspace, workspace.request.sources.files[0], copy).request;
        QCOMPARE(copied.sources.files, std::vector{copy});
        QCOMPARE(outcomeOf(copied), "p");
    }

    void findsAnImportInEachNewSyntaxInTheFolder_data()
    {
        QTest::addColumn<QByteArray>("iri");
        QTest::addColumn<QByteArray>("content");
        const QByteArray obo = "http://purl.obolibrary.org/obo/x.";
        QTest::newRow("OBO") << obo + "owl"
                             << "ontology: x\n" + oboTerm;
        QTest::newRow("OBO by its own address") << obo + "obo"
                                                << "ontology: x\n" + oboTerm;
        QTest::newRow("Manchester") << QByteArray("urn:x") << QByteArray("Ontology: <urn:x>");
        QTest::newRow("JSON-LD") << QByteArray("urn:x")
                                 << "{\"@context\": \"" + contextUrl +
                                        "\", \"@id\": \"urn:x\", \"@type\": \"Ontology\"}";
    }

    void findsAnImportInEachNewSyntaxInTheFolder()
    {
        QFETCH(QByteArray, iri);
        QFETCH(QByteArray, content);
        const Scratch folder;
        folder.write("people.jsonld", "{\"@context\": {\"@vocab\": \"http://www.w3.org/2002/07/owl#\"}}");
        folder.write("other.txt", content);
        const Request request = requestOf(folder.write("a.ttl", prefixes() + ":a owl:imports <" + iri + "> ."));
        QVERIFY(reviewOrThrow(request)->model().layout.imports.at(0).path.ends_with("/other.txt"));
    }

    /// The declarations are two imports away, in a cycle, and in another syntax.
    void manchesterTakesTheKindsOfNamesFromTheImportsClosure()
    {
        const Scratch folder;
        const Request request = requestOf(folder.write("a.omn", manchesterUsingImport));
        folder.write("b.omn", "Ontology: <http://e/b>\nImport: <http://e/a>\nImport: <http://e/c>\n");
        const QByteArray header = prefixes() + "@prefix e: <http://e/> . e:c a owl:Ontology .";
        const auto qualifierWith = [&](const QByteArray& declarations) {
            folder.write("c.ttl", header + declarations);
            const auto reviewed = reviewOrThrow(request);
            return !reviewed->readWarnings.empty()                    ? reviewed->readWarnings.front().text()
                   : reviewed->graph().with(OWL::onDataRange).empty() ? "class"
                                                                      : "data range";
        };
        QCOMPARE(qualifierWith("e:p a owl:DatatypeProperty . e:B a rdfs:Datatype ."), "data range");
        QCOMPARE(qualifierWith("e:p a owl:ObjectProperty . e:B a owl:Class ."), "class");
    }
};

QTEST_GUILESS_MAIN(LinkedFilesTest)
#include "linked_files_test.moc"
