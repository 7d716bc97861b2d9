#include "tests/engine/authoring/versions/version_fixtures.h"

#include <QtTest>

using namespace ontogauge::testing;

/// Which files each of two versions is read from.
class VersionsTest : public QObject {
    Q_OBJECT

private slots:
    void aRevisionHasItsOwnImportsAndCatalog()
    {
        ScratchRepository repo;
        const std::string main = repo.writeTurtle("src/main.ttl", ":o owl:imports :lib, :near . :Dog a owl:Class .");
        repo.write("src/catalog-v001.xml", catalogWith("http://example.org/lib", "../old/lib.ttl"));
        repo.writeTurtle("old/lib.ttl", ":lib a owl:Ontology . :OldLib a owl:Class .");
        repo.writeTurtle("src/other.ttl", ":near a owl:Ontology . :OldNear a owl:Class .");
        repo.commit("First");
        repo.git({"rm", "-r", "old"});
        repo.write("src/catalog-v001.xml", catalogWith("http://example.org/lib", "../new/lib.ttl"));
        repo.writeTurtle("new/lib.ttl", ":lib a owl:Ontology . :NewLib a owl:Class .");
        repo.writeTurtle("src/other.ttl", ":near a owl:Ontology . :NewNear a owl:Class .");
        repo.commit("Second");

        const auto folder = withinFolder(repo.path("src"));
        const auto [before, after] = readVersions(sourceOf({"main.ttl"}, "HEAD~1"), sourceOf({"main.ttl"}));
        QCOMPARE(classesOf(before), "Dog OldLib OldNear");
        QCOMPARE(classesOf(after), "Dog NewLib NewNear");
        QCOMPARE(warningsOf(before), "");
        QCOMPARE(before.review->inputs(),
                 (std::vector<std::string>{"catalog-v001.xml", "main.ttl", "../old/lib.ttl", "other.ttl"}));
        QCOMPARE(before.name, "HEAD~1");
        QCOMPARE(before.commit, repo.git({"rev-parse", "--short", "HEAD~1"}).toStdString());
        QCOMPARE(after.name, "working copy");
        QCOMPARE(classesOf(readVersions(sourceOf({main}, "HEAD"), sourceOf({main}, "HEAD~1")).second),
                 "Dog OldLib OldNear");
    }

    void anImportThatWasAddedLaterIsMissing()
    {
        ScratchRepository repo;
        const std::string main = repo.writeTurtle("main.ttl", ":o owl:imports :lib . :Dog a owl:Class .");
        repo.commit("First");
        repo.writeTurtle("lib.ttl", ":lib a owl:Ontology . :Lib a owl:Class .");
        repo.commit("Second");
        const Version old = versionAt("HEAD~1", {main});
        QCOMPARE(classesOf(old), "Dog");
        QVERIFY(warningsOf(old).contains("<http://example.org/lib> was not found"));
    }

    void anImportOfTheRevisionComesBeforeAnUntrackedOne()
    {
        ScratchRepository repo;
        const std::string main = repo.writeTurtle("main.ttl", ":o owl:imports :lib .");
        repo.writeTurtle("lib.n3", ":lib a owl:Ontology . :Old a owl:Class .");
        repo.commit("First");
        repo.writeTurtle("lib.ttl", ":lib a owl:Ontology . :New a owl:Class .");
        QCOMPARE(classesOf(versionAt("HEAD", {main})), "Old");
    }

    void relativeIrisAndImportsOfARevision()
    {
        ScratchRepository repo;
        const std::string main = repo.writeTurtle("a/main.ttl", "<> owl:imports <../b/lib.ttl> . <#Dog> a owl:Class .");
        repo.writeTurtle("b/lib.ttl", "<#Old> a owl:Class .");
        repo.commit("First");
        repo.writeTurtle("b/lib.ttl", "<#New> a owl:Class .");
        const QString root = "file://" + QString::fromStdString(repo.path("a")).chopped(1);
        QCOMPARE(classesOf(versionAt("HEAD", {main}), true), root + "a/main.ttl#Dog " + root + "b/lib.ttl#Old");
    }

    void contextsQueriesAndTheWorkspaceOfARevision()
    {
        ScratchRepository repo;
        const auto writeAll = [&](const QByteArray& age) {
            repo.write("terms.jsonld", "{\"@context\": {\"it\": \"http://example.org/" + age + "\"}}");
            repo.write("checks/deep/" + age + ".rq", "SELECT ?x { ?x <urn:none> ?y }");
            repo.write("listed/" + age + "Listed.rq", "SELECT ?x { ?x <urn:none> ?y }");
            repo.write("profile.txt", "WARN\tfile:listed/" + age + "Listed.rq\n");
            repo.write(
                age + ".jsonld",
                "{\"@context\": \"https://example.org/terms\", \"@graph\": [{\"@id\": \"urn:x\", \"@type\": \"it\"}]}");
            return repo.write("p.ontogauge",
                              "{\"format\": 1, \"files\": [{\"path\": \"" + age +
                                  ".jsonld\"}], \"verify\": [\"checks\"], \"verifyProfile\": \"profile.txt\"}");
        };
        const std::string workspace = writeAll("Old");
        repo.commit("First");
        repo.git({"rm", "-r", "checks", "listed", "Old.jsonld"});
        writeAll("New");
        repo.commit("Second");
        VersionSource source = sourceOf({repo.path("New.jsonld")}, "HEAD~1");
        source.workspace = workspace;
        source.withOptions = [](Request request) {
            request.reasoning.reasoner = Reasoner::Rdfs;
            return request;
        };
        const Version old = readOlderVersion(source, source.request.sources);
        QCOMPARE(classesOf(old), "Old");
        QCOMPARE(warningsOf(old), "");
        QCOMPARE(old.review->request.reasoning.reasoner, Reasoner::Rdfs);
        QStringList checks;
        for (const Constraint& constraint : old.review->model().constraints)
            checks << QString::fromStdString(old.review->model().title(constraint));
        checks.sort();
        QCOMPARE(checks.join(' '), "Old OldListed");
    }

    void unsavedTextIsOfTheWorkingCopyAlone()
    {
        ScratchRepository repo;
        const std::string main = repo.writeTurtle("main.ttl", ":Dog a owl:Class .");
        repo.commit("First");
        VersionSource now = sourceOf({main});
        now.request.sources.unsaved[main] =
            std::make_shared<const std::string>("<urn:/Cat> a <http://www.w3.org/2002/07/owl#Class> .");
        now.request.baseline = repo.path("no such baseline");
        VersionSource then = now;
        then.revision = "HEAD";
        const auto [before, after] = readVersions(then, now);
        QCOMPARE(classesOf(before), "Dog");
        QCOMPARE(classesOf(after), "Cat");
    }

    void filesThatAreAddedOrRenamed()
    {
        ScratchRepository repo;
        const QByteArray many = "<#A> a owl:Class . <#B> a owl:Class . <#C> a owl:Class .";
        repo.writeTurtle("before.ttl", many);
        repo.write("pets.owl", "Prefix(:=<http://example.org/>) Ontology(Declaration(Class(:Pet)))");
        repo.writeTurtle("cats-v1.9.ttl", ":Cat a owl:Class .");
        repo.commit("First");
        QVERIFY(QFile::remove(QString::fromStdString(repo.path("cats-v1.9.ttl"))));
        QCOMPARE(classesOf(versionAt("HEAD", {repo.write("cats-v2.0.ttl", "")})), "Cat");
        repo.git({"mv", "before.ttl", "after.ttl"});
        repo.git({"rm", "pets.owl"});
        const std::string pets = repo.writeTurtle("src/pets.ttl", ":Pet a owl:Class . :Toy a owl:Class .");
        const std::string added = repo.write("added.nt", "<urn:/New> <urn:p> <urn:o> .");

        const Version renamed =
            versionAt("HEAD", {repo.path("after.ttl"), added, repo.write("after.review-notes.ttl", "")});
        QCOMPARE(classesOf(renamed), "after.ttl#A after.ttl#B after.ttl#C");
        QCOMPARE(warningsOf(renamed), "added.nt: That revision does not have this file.\nafter.ttl: In the repository, "
                                      "this file was then before.ttl.");
        QCOMPARE(classesOf(versionAt("HEAD", {pets})), "Pet");

        VersionSource source = sourceOf({added}, "HEAD");
        source.request.classes = {"New"};
        source.request.sources.patterns = {"quality"};
        const Version empty = readOlderVersion(source, source.request.sources);
        QCOMPARE(empty.review->model().statements, 0U);
        QCOMPARE(linesOf(empty.review->diagnostics), "added.nt: That revision does not have this file.");
    }

    void whatGitDoesNotTrackIsReadAsItIsNow()
    {
        ScratchRepository repo;
        const std::string main = repo.writeTurtle("main.ttl", ":o owl:imports :lib . :rex a :Dog .");
        repo.write("catalog-v001.xml", catalogWith("http://example.org/lib", "mirror/lib.ttl"));
        repo.write(".gitignore", "mirror/\n");
        repo.commit("First");
        repo.writeTurtle("mirror/lib.ttl", ":lib a owl:Ontology . :Lib a owl:Class .");
        VersionSource source =
            sourceOf({main, repo.outside().write("far.ttl", prefixes() + ":Far a owl:Class .").toStdString()}, "HEAD");
        source.request.sources.shapeFiles = {
            repo.writeTurtle("shapes.ttl", ":S sh:targetClass :Dog ; sh:property [ sh:path :name ; sh:minCount 1 ] .")};
        const Version old = readOlderVersion(source, source.request.sources);
        QCOMPARE(classesOf(old), "Dog Far Lib");
        QCOMPARE(old.review->result->violations.size(), 1U);
        const QString said = ": Git does not have this file at that revision, so it is read as it is now.";
        QCOMPARE(warningsOf(old), "far.ttl" + said + "\nlib.ttl" + said + "\nshapes.ttl" + said);
    }

    void linksAreThoseOfTheRevision()
    {
        ScratchRepository repo;
        const auto link = [&](const char* target, const char* name) {
            QFile::remove(QString::fromStdString(repo.path(name)));
            QVERIFY(QFile::link(target, QString::fromStdString(repo.path(name))));
        };
        repo.writeTurtle("v1/a.ttl", ":o owl:imports <../loop.ttl> . :One a owl:Class .");
        repo.writeTurtle("v2/a.ttl", ":Two a owl:Class .");
        link("v1", "latest");
        link("loop.ttl", "loop.ttl");
        repo.commit("First");
        link("v2", "latest");
        const QString door = repo.outside().path("door");
        QVERIFY(QFile::link(QString::fromStdString(repo.path()), door));
        const Version old = versionAt("HEAD", {door.toStdString() + "/latest/a.ttl"});
        QCOMPARE(classesOf(old), "One");
        QVERIFY(warningsOf(old).contains("loop.ttl> was not found"));
    }

    void aSubmoduleIsReadAtItsCommitOfTheTime()
    {
        ScratchRepository lib;
        lib.writeTurtle("lib.ttl", ":Old a owl:Class .");
        lib.commit("Old");
        lib.writeTurtle("lib.ttl", ":New a owl:Class .");
        lib.commit("New");
        ScratchRepository repo;
        const std::string main = repo.writeTurtle("main.ttl", ":o owl:imports <lib/lib.ttl> .");
        repo.git({"-c", "protocol.file.allow=always", "submodule", "add", QString::fromStdString(lib.path()), "lib"});
        repo.git({"-C", "lib", "checkout", "HEAD~1"});
        repo.commit("First");
        repo.git({"-C", "lib", "checkout", "main"});
        QCOMPARE(classesOf(versionAt("HEAD", {main})), "Old");

        repo.git({"update-index", "--cacheinfo", "160000," + QString(40, '1') + ",lib"});
        repo.git({"commit", "--message", "A commit that the submodule lacks"});
        const Version stale = versionAt("HEAD", {main});
        QCOMPARE(classesOf(stale), "New");
        QVERIFY(warningsOf(stale).startsWith("lib.ttl: Git does not have this file"));
    }

    void largeFileStorage()
    {
        ScratchRepository repo;
        const QByteArray content = prefixes() + ":Big a owl:Class .";
        const QByteArray hash = QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex();
        const std::string main =
            repo.write("big.ttl", "version https://git-lfs.github.com/spec/v1\noid sha256:" + hash + "\nsize " +
                                      QByteArray::number(content.size()) + '\n');
        repo.commit("First");
        repo.write("big.ttl", content);
        QCOMPARE(classesOf(versionAt("HEAD", {main})), "Big");
        repo.writeTurtle("big.ttl", ":Other a owl:Class .");
        QVERIFY(errorOf([&] { (void)versionAt("HEAD", {main}); }).startsWith("big.ttl: At HEAD: Git LFS holds"));
        repo.write(".git/lfs/objects/" + hash.left(2) + '/' + hash.mid(2, 2) + '/' + hash, content);
        QCOMPARE(classesOf(versionAt("HEAD", {main})), "Big");
    }

    void oddNames()
    {
        ScratchRepository repo({"--object-format=sha256"});
        for (const QString name : {"-x.ttl", ":(glob)* ü.ttl", "two\nlines/$(a) \"b\" #%20.ttl"}) {
            const std::string file = repo.writeTurtle(name, ":Old a owl:Class .");
            repo.commit("Add");
            repo.writeTurtle(name, ":New a owl:Class .");
            QCOMPARE(classesOf(versionAt("HEAD", {file})), "Old");
        }
    }

    void anErrorNamesItsRevision()
    {
        ScratchRepository repo;
        const std::string main = repo.writeTurtle("main.ttl", ":Dog a oops:Class .");
        repo.commit("First");
        repo.writeTurtle("main.ttl", ":Dog a owl:Class .");
        setProcessLocale(Locale::English);
        const ScopedLocale french(Locale::French);
        try {
            (void)readVersions(sourceOf({main}, "main"), sourceOf({main}));
            QFAIL("It was read.");
        } catch (const InputError& error) {
            const Diagnostic& said = error.errors().back();
            QCOMPARE(said.file, main);
            QCOMPARE(said.line, 2U);
            QVERIFY2(QString::fromStdString(said.message).contains(QRegularExpression("main.*préfixe")),
                     said.message.c_str());
        }
    }

    void twoFilesNameTheSameTerms()
    {
        const ScratchRepository files;
        for (const QByteArray age : {"old", "new"}) {
            files.writeTurtle(age + "/src/" + age + ".ttl", "<> owl:imports <../lib/lib.ttl> . <#Dog> a owl:Class .");
            files.writeTurtle(age + "/lib/lib.ttl", "<#" + age + "> a owl:Class .");
        }
        const auto [before, after] =
            readVersions(sourceOf({files.path("old/src/old.ttl")}), sourceOf({files.path("new/src/new.ttl")}));
        QCOMPARE(classesOf(after), "lib.ttl#new new.ttl#Dog");
        QCOMPARE(classesOf(before, true), classesOf(after, true).replace("#new", "#old"));
        QCOMPARE(before.name, files.path("old/src/old.ttl"));

        files.writeTurtle("old/alone.ttl", "<> owl:imports <mine.ttl> .");
        files.writeTurtle("new/alone.ttl", "<> owl:imports <mine.ttl> .");
        files.writeTurtle("new/mine.ttl", ":Mine a owl:Class .");
        QCOMPARE(
            classesOf(
                readVersions(sourceOf({files.path("old/alone.ttl")}), sourceOf({files.path("new/alone.ttl")})).first),
            "");
    }

    void aStoredQueryNamesTheSameTermsToo()
    {
        const ScratchRepository files;
        const QByteArray turtle = "<#rex> a <#Dog> . :q a <urn:ontogauge:QueryCheck> ; <urn:ontogauge:sparql> 'SELECT "
                                  "?this { ?this a <#Dog> }' .";
        const auto [before, after] = readVersions(sourceOf({files.writeTurtle("old.ttl", turtle)}),
                                                  sourceOf({files.writeTurtle("new.ttl", turtle)}));
        QCOMPARE(after.review->result->violations.size(), 1U);
        QCOMPARE(violationsOf(*before.review), violationsOf(*after.review));
    }

    void versionsInOneFolderDoNotImportEachOther()
    {
        const ScratchRepository files;
        const std::string older =
            files.writeTurtle("old.ttl", ":o a owl:Ontology ; owl:imports :lib . :Old a owl:Class .");
        const std::string newer =
            files.writeTurtle("new.ttl", ":o a owl:Ontology ; owl:imports :lib . :New a owl:Class .");
        const std::string lib =
            files.writeTurtle("lib.ttl", ":lib a owl:Ontology ; owl:imports :o . :Lib a owl:Class .");
        for (const char* target : {"none.ttl", "old.ttl", "new.ttl"}) {
            files.write("catalog-v001.xml", catalogWith("http://example.org/o", target));
            const auto [before, after] = readVersions(sourceOf({older}), sourceOf({newer}));
            QCOMPARE(classesOf(before), "Lib Old");
            QCOMPARE(classesOf(after), "Lib New");
        }
        // Another ontology that imports the first is no version of it.
        QCOMPARE(classesOf(readVersions(sourceOf({newer}), sourceOf({lib})).second), "Lib New");
    }
};

QTEST_GUILESS_MAIN(VersionsTest)
#include "versions_test.moc"
