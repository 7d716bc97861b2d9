#include "engine/authoring/versions/history.h"
#include "engine/authoring/versions/history_cache.h"
#include "tests/engine/authoring/versions/version_fixtures.h"

#include <QtTest>

#include <thread>

using namespace ontogauge::testing;

namespace {

QString listedRevisions(const std::vector<std::string>& paths, RevisionKind kind, std::size_t count,
                        std::string Revision::*field = &Revision::name)
{
    QStringList texts;
    for (const Revision& revision : listRevisions(paths, kind, count))
        texts << QString::fromStdString(revision.*field);
    return texts.join(' ');
}

/// Four dogs, of which the first `named` have the name that a shape asks for.
QByteArray dogsWithNames(int named)
{
    QByteArray turtle = ":Dog rdfs:subClassOf :Pet .\n";
    for (int dog = 0; dog < 4; ++dog)
        turtle += ":dog" + QByteArray::number(dog) + " a :Dog" + (dog < named ? " ; :name 'x' .\n" : " .\n");
    return turtle;
}

constexpr const char* dogShape = ":Named a sh:PropertyShape ; sh:targetClass :Dog ; sh:path :name ; sh:minCount 1 .";

} // namespace

/// Asking git, and the history of completeness.
class GitTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> m_caches;

private slots:
    void init() { qputenv("XDG_CACHE_HOME", m_caches.emplace().path("cache").toUtf8()); }

    void listsCommitsTagsAndBranches()
    {
        ScratchRepository repo;
        const std::vector<std::string> paths{repo.path("b.ttl")};
        QCOMPARE(listedRevisions(paths, RevisionKind::Commits, 9), "");
        repo.writeTurtle("a.ttl", ":A a owl:Class .");
        repo.commit("add");
        repo.git({"tag", "v9"});
        repo.git({"tag", "v10"});
        repo.git({"branch", "old"});
        repo.write("README", "");
        repo.commit("unrelated");
        repo.git({"mv", "a.ttl", "b.ttl"});
        repo.commit("rename");
        repo.git({"checkout", "-b", "topic"});
        repo.writeTurtle("b.ttl", ":B a owl:Class .");
        repo.commit("draft");
        repo.git({"checkout", "main"});
        repo.git({"merge", "--no-ff", "--message", "merge", "topic"});
        repo.git({"tag", "--annotate", "--message", "Not the subject", "v2"});
        repo.git({"tag", "of-a-file", "HEAD:b.ttl"});

        QCOMPARE(listedRevisions(paths, RevisionKind::Commits, 9, &Revision::subject), "merge rename add");
        QCOMPARE(listedRevisions(paths, RevisionKind::Commits, 1), "v2");
        QCOMPARE(listedRevisions(paths, RevisionKind::Tags, 9), "v2 v10 v9");
        QCOMPARE(listRevisions(paths, RevisionKind::Tags, 1),
                 (std::vector<Revision>{{repo.git({"rev-parse", "HEAD"}).toStdString(), "v2", "2024-01-05", "merge"}}));
        QCOMPARE(listedRevisions(paths, RevisionKind::Branches, 9), "topic main old");
        QCOMPARE(findRevision(paths, "topic~1").subject, "rename");
        QCOMPARE(classesOf(versionAt("old...", paths)), "A");
        QCOMPARE(classesOf(versionAt(":/draft", paths)), "B");
    }

    void tellsWhatIsCheckedOut()
    {
        ScratchRepository repo;
        const std::vector<std::string> paths{repo.write("a.ttl", "# one\n"), repo.path("mirror.ttl")};
        QVERIFY(!checkedOut(paths));
        repo.write(".gitignore", "mirror.ttl\n");
        repo.write("mirror.ttl", "");
        repo.commit("First");
        repo.git({"tag", "v1"});
        QCOMPARE(checkedOut(paths)->revision.name, "v1");
        QVERIFY(!checkedOut(paths)->isModified);
        repo.write("a.ttl", "# one\r\n");
        QVERIFY(!checkedOut(paths)->isModified);
        QVERIFY(checkedOut(std::vector{paths[0], repo.write("new.ttl", "")})->isModified);
        repo.write("a.ttl", "# two\n");
        QVERIFY(checkedOut(paths)->isModified);
        QVERIFY(!checkedOut(std::vector{repo.path("new.ttl")}));
        QVERIFY(!checkedOut(std::vector{repo.outside().write("far.ttl", "").toStdString()}));
    }

    void saysWhatIsWrong()
    {
        ScratchRepository repo;
        const std::string main = repo.writeTurtle("a.ttl", ":A a owl:Class .");
        repo.commit("First");
        repo.commit("Second");
        const auto errorAt = [](const std::string& revision, const std::string& file) {
            return errorOf([&] { (void)versionAt(revision, {file}); });
        };
        QCOMPARE(errorAt("mainn", main), ": The git repository has no revision “mainn”. Did you mean main?");
        for (const std::string revision : {"--all", "--output=x", "^HEAD", "HEAD:a.ttl", "HEAD~1..HEAD", "HEAD; ls"})
            QVERIFY2(errorAt(revision, main).startsWith(": The git repository has no revision"), revision.c_str());
        const auto ceiling = withVariable("GIT_CEILING_DIRECTORIES", QDir::tempPath().toStdString());
        QCOMPARE(errorAt("HEAD", repo.outside().write("far.ttl", "").toStdString()),
                 "far.ttl: This file is not in a git repository, so it has no earlier revisions.");

        repo.git({"clone", "--depth=1", "file://" + QString::fromStdString(repo.path()), "../shallow"});
        QVERIFY(errorAt("HEAD~1", repo.path("../shallow/a.ttl")).contains("This is a shallow clone"));

        const auto noPrograms = withVariable("PATH", repo.path());
        QVERIFY(errorAt("HEAD", main).contains("git, which is not installed"));
        QVERIFY(!checkedOut(std::vector{main}));
    }

    void aPartialCloneIsNotFilled()
    {
        ScratchRepository repo;
        repo.git({"config", "uploadpack.allowFilter", "true"});
        repo.writeTurtle("a.ttl", ":o owl:imports :lib . :Oldest a owl:Class .");
        repo.writeTurtle("lib.ttl", ":lib a owl:Ontology . :Lib a owl:Class .");
        repo.write("dump.ttl", "# unrelated");
        repo.commit("First");
        repo.writeTurtle("a.ttl", ":o owl:imports :lib . :A a owl:Class .");
        repo.commit("Second");
        repo.git({"rm", "dump.ttl"});
        repo.commit("Third");
        repo.git({"clone", "--filter=blob:none", "file://" + QString::fromStdString(repo.path()), "../partial"});
        const auto before = repo.snapshot();
        const std::string main = repo.path("../partial/a.ttl");
        QCOMPARE(classesOf(versionAt("HEAD~1", {main})), "A Lib");
        const QString error = errorOf([&] { (void)versionAt("HEAD~2", {main}); });
        QVERIFY(error.startsWith("a.ttl: At HEAD~2: The clone lacks this version"));
        QVERIFY(repo.snapshot() == before);
        // The advice works.
        repo.git(QStringList{"-C", "../partial"} + error.section("“git ", 1).section("”", 0, 0).split(' '));
        QCOMPARE(classesOf(versionAt("HEAD~2", {main})), "Lib Oldest");
    }

    void theRepositoryIsLeftAsItIs()
    {
        ScratchRepository repo;
        repo.writeTurtle("a.ttl", dogsWithNames(1));
        repo.write(".gitattributes", "*.ttl filter=mark diff=mark\n");
        repo.commit("First");
        repo.git({"mv", "a.ttl", "b.ttl"});
        repo.commit("Second");
        // Each of these would leave a file, and the index is out of date, so that git would like to refresh it.
        const QString mark =
            QString::fromStdString(repo.write(".git/hooks/post-index-change", "#!/bin/sh\ntouch \"$0.ran\"\ncat\n"));
        QVERIFY(QFile::setPermissions(mark, QFile::ReadOwner | QFile::ExeOwner));
        for (const char* setting : {"core.fsmonitor", "filter.mark.clean", "filter.mark.smudge", "diff.mark.textconv"})
            repo.git({"config", setting, mark});
        const std::vector<std::string> paths{repo.writeTurtle("b.ttl", dogsWithNames(1))};
        const ScratchRepository other;
        const auto before = repo.snapshot();

        // As in a hook of another repository.
        const auto folder = withVariable("GIT_DIR", other.path(".git"));
        const auto index = withVariable("GIT_INDEX_FILE", repo.path("index"));
        const auto trace = withVariable("GIT_TRACE", repo.path("trace"));
        const auto [old, now] = readVersions(sourceOf(paths, "HEAD~1"), sourceOf(paths));
        QCOMPARE(classesOf(old), "Dog Pet");
        QVERIFY(!checkedOut(paths)->isModified);
        const std::vector<Revision> revisions = historyRevisions(*now.review, RevisionKind::Commits, 9);
        QCOMPARE(revisions.size(), 2U);
        QCOMPARE(historyPointAt(now.review->request, revisions.front()).gap, "");
        QVERIFY(repo.snapshot() == before);
    }

    void canBeCancelled()
    {
        ScratchRepository repo;
        const std::vector<std::string> paths{repo.writeTurtle("a.ttl", ":A a owl:Class .")};
        repo.commit("First");
        std::stop_source stop;
        const Job job{stop.get_token(), [&](const JobStage&, double) { stop.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, (void)readVersions(sourceOf(paths, "HEAD"), sourceOf(paths), job));
        QVERIFY_THROWS_EXCEPTION(Cancelled, (void)checkedOut(paths, job));

        // A git that never answers.
        const QString git =
            QString::fromStdString(repo.write("bin/git", "#!/bin/sh\n: >\"$0.runs\"\nexec /bin/sleep 600\n"));
        QVERIFY(QFile::setPermissions(git, QFile::ReadOwner | QFile::ExeOwner));
        const auto programs = withVariable("PATH", repo.path("bin"));
        std::stop_source later;
        const std::jthread user([&](const std::stop_token& ended) {
            while (!QFile::exists(git + ".runs") && !ended.stop_requested())
                QThread::msleep(5);
            later.request_stop();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, (void)listRevisions(paths, RevisionKind::Tags, 9, {later.get_token()}));
    }

    void historyHasFiguresAndGaps()
    {
        ScratchRepository repo;
        repo.commit("Nothing yet");
        repo.git({"tag", "v0"});
        for (const int named : {1, -1, 3}) {
            repo.writeTurtle("dogs.ttl", named < 0 ? "oops" : dogsWithNames(named));
            repo.commit("Change");
            repo.git({"tag", "v" + repo.git({"rev-list", "--count", "HEAD~1"})});
        }
        const Request request = sourceOf({repo.path("dogs.ttl"), repo.writeTurtle("shapes.ttl", dogShape)}).request;
        const std::shared_ptr<const Review> review = reviewOrThrow(request);
        std::vector<HistoryPoint> points;
        for (const Revision& revision : historyRevisions(*review, RevisionKind::Tags, 9))
            points.push_back(historyPointAt(request, revision));
        QCOMPARE(points.size(), 4U);
        QCOMPARE(points[0].gap, "dogs.ttl: That revision does not have this file.");
        QCOMPARE(points[1].figures.at("individuals"), (HistoryPoint::Count{4, 3}));
        QCOMPARE(points[1].classes.at("http://example.org/Pet").completeness(), 0.25);
        QCOMPARE(points[1].constraints.at("http://example.org/Named").completeness(), 0.25);
        QCOMPARE(points[1].caveats.size(), 1U);
        QVERIFY(points[2].gap.starts_with("dogs.ttl:2: "));
        QCOMPARE(points[3].figures, historyPointOf(*review).figures);
        QCOMPARE(points[3].figures.at("checks").completeness(), review->result->completeness.checks);
    }

    void theCacheIsUsedOnlyWhileItIsRight()
    {
        ScratchRepository repo;
        repo.writeTurtle("dogs.ttl", ":o owl:imports :more .\n" + dogsWithNames(1));
        repo.commit("First");
        Request request = sourceOf({repo.path("dogs.ttl"), repo.writeTurtle("shapes.ttl", dogShape)}).request;
        const Revision head = listRevisions(request.sources.files, RevisionKind::Commits, 1).at(0);
        HistoryPoint point;
        const auto look = [&] {
            bool isRead = false;
            point = historyPointAt(request, head, {{}, [&](const JobStage&, double) { isRead = true; }});
            const HistoryPoint::Count count = point.figures["individuals"];
            return QString("%1 of %2 %3").arg(count.violating).arg(count.all).arg(isRead ? "read" : "cached");
        };
        QCOMPARE(look(), "3 of 4 read");
        const HistoryPoint first = point;
        repo.writeTurtle("dogs.ttl", dogsWithNames(4));
        QCOMPARE(look(), "3 of 4 cached");
        QVERIFY(point == first);

        const QString entry = QDir(historyCacheFolder()).entryInfoList(QDir::Files).at(0).filePath();
        const QByteArray whole = readFile(entry);
        for (const QByteArray& damaged : {QByteArray(whole).replace(",4,3]", ",4,2]"), whole.left(90), QByteArray()}) {
            QFile file(entry);
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(damaged) >= 0 && file.flush());
            QCOMPARE(look(), "3 of 4 read");
        }
        QCOMPARE(look(), "3 of 4 cached");

        repo.writeTurtle("more.ttl", ":more a owl:Ontology . :stray a :Dog .");
        QCOMPARE(look(), "4 of 5 read");
        repo.writeTurtle("shapes.ttl", QByteArray(dogShape).replace("minCount 1", "maxCount 0 "));
        QCOMPARE(look(), "1 of 5 read");
        request.skipImported = true;
        QCOMPARE(look(), "1 of 4 read");
        QCOMPARE(look(), "1 of 4 cached");
    }
};

QTEST_GUILESS_MAIN(GitTest)
#include "git_test.moc"
