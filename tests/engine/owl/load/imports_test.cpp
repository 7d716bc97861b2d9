#include <QtTest>

#include "engine/authoring/edit/editor.h"
#include "engine/owl/load/header.h"
#include "engine/owl/load/reader.h"
#include "tests/support/files.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray site = "http://example.org/";

/// An ontology at `site`, which imports others there.
QByteArray ontologyText(const QByteArray& name, const QByteArrayList& imports, const QByteArray& body = {})
{
    QByteArray text = prefixes() + "\n:" + name + " a owl:Ontology .\n";
    for (const QByteArray& other : imports)
        text += ':' + name + " owl:imports <" + site + other + "> .\n";
    return text + body;
}

QByteArray catalogText(const QByteArray& entries)
{
    return "<?xml version='1.0'?>\n<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>\n" + entries +
           "</catalog>";
}

QByteArray catalogEntry(const QByteArray& name, const QByteArray& uri)
{
    return "<uri name='" + site + name + "' uri='" + uri + "'/>\n";
}

struct ImportingFolder : Scratch {
    [[nodiscard]] Request requestFor(const QStringList& names) const
    {
        Request request;
        for (const QString& name : names)
            request.sources.files.push_back(path(name).toStdString());
        return request;
    }

    [[nodiscard]] QString filesRead(const Request& request)
    {
        last = reviewOrThrow(request);
        QStringList names;
        for (const SourceFile& file : last->graph().files())
            names << QDir(QFileInfo(path("")).canonicalFilePath())
                         .relativeFilePath(QString::fromStdString(realPath(file.path)));
        return names.join(' ');
    }

    [[nodiscard]] QString filesRead(const QString& name) { return filesRead(requestFor({name})); }

    [[nodiscard]] QString warnings() const
    {
        QStringList said;
        for (const Diagnostic& warning : last->readWarnings)
            said << QString::fromStdString(warning.text());
        return said.join('\n');
    }

    std::shared_ptr<const Review> last;
};

const QByteArray needsAge =
    ":Person cstr:descriptive_constraint_conclusion [ owl:onProperty :age ; owl:minCardinality 1 ] .\n";

} // namespace

class ImportsTest : public QObject {
    Q_OBJECT

private slots:
    void findsThemInTheFolderByWhatTheySayTheyAre()
    {
        ImportingFolder folder;
        folder.write("a.ttl", ontologyText("a", {"b", "c2"}));
        folder.write("ä strange name.TXT", ontologyText("b", {"a"}, "[] a :Thing ."));
        folder.write("c.ttl", ontologyText("c", {"b#"}, ":c owl:versionIRI :c2 ."));
        folder.write("b.ttl", ontologyText("other", {}));
        folder.write("broken.ttl", "Ontology ???");
        folder.write("picture.png", QByteArray(100, '\0'));
        QCOMPARE(folder.filesRead("a.ttl"), "a.ttl ä strange name.TXT c.ttl");
        QCOMPARE(folder.warnings(), "");
        QCOMPARE(folder.last->model().statements, 9U);
        QCOMPARE(folder.filesRead(folder.requestFor({"c.ttl", "a.ttl"})), "c.ttl a.ttl ä strange name.TXT");
    }

    void findsThemInAMergedFile()
    {
        ImportingFolder folder;
        const QByteArray version = ":b owl:versionIRI :b1 .";
        folder.write("b.ttl", ontologyText("b", {}, version));
        const QByteArray declaration = "\n<" + site + "b#C> a owl:Class .";
        folder.write("stub.ttl", ontologyText("a", {"b1"}, version + declaration));
        QCOMPARE(folder.filesRead("stub.ttl"), "stub.ttl b.ttl");
        QFile::remove(folder.path("stub.ttl"));
        folder.write("merged.ttl", ontologyText("a", {"b1"}, version + declaration.chopped(1) + "; rdfs:label 'c' ."));
        QCOMPARE(folder.filesRead("merged.ttl"), "merged.ttl");
        QVERIFY2(folder.warnings().contains("taken for a merged file"), qPrintable(folder.warnings()));
    }

    void takesTheUsersWordThenTheCatalogsThenTheFolder()
    {
        ImportingFolder folder;
        folder.write("top/a.ttl", ontologyText("a", {"b"}));
        for (const char* name : {"top/b.ttl", "my lib/b.ttl", "mine.ttl"})
            folder.write(name, ontologyText("b", {}));
        QCOMPARE(folder.filesRead("top/a.ttl"), "top/a.ttl top/b.ttl");
        for (const QByteArray& entries :
             {catalogEntry("b", "../my%20lib/b.ttl"), catalogEntry("b", "..\\my lib\\b.ttl"),
              "<group xml:base='../my%20lib/'>" + catalogEntry("b", "b.ttl") + "</group>"}) {
            folder.write("top/catalog-v001.xml", "\xEF\xBB\xBF" + catalogText(entries));
            QCOMPARE(folder.filesRead("top/a.ttl"), "top/a.ttl my lib/b.ttl");
        }
        Request request = folder.requestFor({"top/a.ttl"});
        request.sources.located[site.toStdString() + 'b'] = folder.path("mine.ttl").toStdString();
        QCOMPARE(folder.filesRead(request), "top/a.ttl mine.ttl");
    }

    void warnsOfAMissingOneAtItsLine()
    {
        ImportingFolder folder;
        folder.write("a.ttl", ontologyText("a", {"gone", "remote"}, ":a owl:imports owl: , rdfs: ."));
        folder.write("catalog-v001.xml", catalogText(catalogEntry("remote", "https://example.invalid/remote.owl")));
        QCOMPARE(folder.filesRead("a.ttl"), "a.ttl");
        QCOMPARE(folder.last->readWarnings.size(), 2U);
        const auto line = prefixes().count('\n') + 3;
        QVERIFY2(folder.warnings().contains(QString("a.ttl:%1: warning: The import <%2gone> was not found, so the "
                                                    "results may be incomplete.")
                                                .arg(line)
                                                .arg(site)),
                 qPrintable(folder.warnings()));
        QVERIFY(folder.warnings().contains("nothing is fetched"));
    }

    void survivesBadCatalogs()
    {
        ImportingFolder folder;
        folder.write("a.ttl", ontologyText("a", {"b", "c"}));
        folder.write("lib/b.ttl", ontologyText("b", {}));
        folder.write("catalog-v001.xml", catalogText(catalogEntry("b", "lib/b.ttl") + catalogEntry("c", "lib") +
                                                     "<nextCatalog catalog='catalog-v001.xml'/><uri"));
        QCOMPARE(folder.filesRead("a.ttl"), "a.ttl lib/b.ttl");
        QVERIFY(folder.warnings().contains("not well-formed") && folder.warnings().contains("missing or empty"));
    }

    void failsOnAnImportThatCannotBeRead()
    {
        ImportingFolder folder;
        folder.write("a.ttl", ontologyText("a", {"b"}));
        folder.write("b.ttl", ontologyText("b", {}, ":x :y"));
        QCOMPARE(folder.filesRead("a.ttl"), "a.ttl");
        QVERIFY(folder.warnings().contains("b.ttl may be it, but cannot be read"));
        folder.write("catalog-v001.xml", catalogText(catalogEntry("b", "b.ttl")));
        const Outcome outcome = review(folder.requestFor({"a.ttl"}));
        QVERIFY(!outcome.review && outcome.errors.back().file.ends_with("b.ttl") && outcome.errors.back().line != 0);
    }

    void placesFindingsAndLeavesImportedTermsOut()
    {
        ImportingFolder folder;
        folder.write("a.ttl", ontologyText("a", {"b"}, needsAge + ":mine a :Child . :theirs a owl:NamedIndividual ."));
        folder.write("b.ttl", ontologyText("b", {},
                                           ":Child rdfs:subClassOf :Person . :theirs a :Person ; :knows :mine ."
                                           ":other a :Person ."));
        Request request = folder.requestFor({"a.ttl"});
        const auto all = reviewOrThrow(request);
        QCOMPARE(all->result->violations.size(), 3U);
        QVERIFY(all->graph().locate(all->result->placeOf(term(*all, "other"))).file.ends_with("b.ttl"));
        request.skipImported = true;
        const auto own = reviewOrThrow(request, {}, all.get());
        QCOMPARE(own->result->violations.size(), 1U);
        QCOMPARE(own->result->violations[0].focus, term(*own, "mine"));
        QCOMPARE(own->result->individuals, 1U);
    }

    void readsWhatAnIntegrityFileImportsAsAxioms()
    {
        ImportingFolder folder;
        folder.write("a.ttl", prefixes() + ":tom a :Child .");
        folder.write("b.ttl", ontologyText("b", {}, ":Child rdfs:subClassOf :Person ."));
        Request request = folder.requestFor({"a.ttl"});
        request.sources.integrityFiles = {
            folder.write("ic.ttl", ontologyText("ic", {"b"}, ":Person rdfs:subClassOf :Named .")).toStdString()};
        QCOMPARE(violationsOf(*reviewOrThrow(request)), QStringList{"integrity tom unmet"});
    }

    void editsACopyOfAnImportedFile()
    {
        ImportingFolder folder;
        folder.write("a.ttl", ontologyText("a", {}, ":a owl:imports <http://others.example.com/b> ."));
        const std::string imported =
            folder
                .write("b.ttl", prefixes() +
                                    "<http://others.example.com/b> a owl:Ontology . <http://others.example.com/A> "
                                    "rdfs:subClassOf <http://others.example.com/B> .")
                .toStdString();
        Workspace workspace{folder.requestFor({"a.ttl"})};
        const auto before = reviewOrThrow(workspace.request);
        Editor editor;
        editor.setModel({workspace.request.sources, before->result->model});
        const Change change{.removed = {{Node::iri("http://others.example.com/A"), Node::builtIn(RDFS::subClassOf),
                                         Node::iri("http://others.example.com/B")}}};
        QVERIFY_THROWS_EXCEPTION(Unwritable, std::ignore = editor.change(workspace, change));
        workspace = editor.withCopy(workspace, imported, folder.path("copy.ttl").toStdString());
        const auto after = reviewOrThrow(editor.change(workspace, change).workspace.request);
        QCOMPARE(after->model().statements, before->model().statements - 1);
    }

    void aHeaderAloneReadsBackAsTheSameHeader_data()
    {
        QTest::addColumn<QStringList>("names");
        QTest::newRow("anonymous") << QStringList();
        QTest::newRow("named") << QStringList{"http://example.org/a"};
        QTest::newRow("with a version") << QStringList{"http://example.org/a", "http://example.org/a/1.0"};
    }

    /// The editor loads a large file of data as its header alone, and must still find the constraints that it imports.
    void aHeaderAloneReadsBackAsTheSameHeader()
    {
        QFETCH(QStringList, names);
        Header header{.imports = {{"http://example.org/b"}, {"my \"terms\".ttl"}}};
        for (const QString& name : names)
            header.names.push_back(name.toStdString());
        GraphBuilder graph;
        Diagnostics warnings;
        readContent("data.nt", headerText(header), graph, warnings);
        QVERIFY(warnings.empty());
        Header read = lastHeader(graph);
        for (Header::ImportDeclaration& declaration : read.imports)
            declaration.line = 0;
        QVERIFY2(read == header, headerText(header).c_str());
    }

    void keepsItsOptionsInAWorkspace()
    {
        const ImportingFolder folder;
        Workspace workspace{folder.requestFor({"a.ttl"})};
        workspace.request.sources.located["urn:b"] = folder.write("lib/b.ttl", "").toStdString();
        workspace.request.baseline = folder.write("base.json", "").toStdString();
        workspace.request.skipImported = true;
        const std::string path = folder.path("w.ontogauge").toStdString();
        const std::string text = workspaceText(workspace, path);
        QVERIFY(text.find("\"urn:b\": \"lib/b.ttl\"") != std::string::npos);
        Diagnostics warnings;
        QVERIFY(parseWorkspace(path, text, warnings).request == workspace.request);
        QVERIFY(warnings.empty());
    }
};

QTEST_GUILESS_MAIN(ImportsTest)
#include "imports_test.moc"
