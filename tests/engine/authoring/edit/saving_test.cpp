#include <QtTest>

#include "engine/authoring/edit/recovery.h"
#include "tests/engine/authoring/edit/bench.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

Bytes bytes(std::string text)
{
    return std::make_shared<const std::string>(std::move(text));
}

std::string sample()
{
    return projectPath("tests/engine/authoring/edit/data/format-1.ontogauge").toStdString();
}

/// If positive: the process is killed at this one of its next calls to `rename` and `fsync`.
int callsUntilKill = 0; // NOLINT(cppcoreguidelines-avoid-non-const-global-variables)

void countCall()
{
    if (--callsUntilKill == 0)
        std::ignore = raise(SIGKILL);
}

/// Three files in two folders, of which one is new.
struct Trio {
    Trio()
    {
        for (const std::string& path : paths)
            texts[path] = bytes("<urn:a> <urn:b> 'new' . #" + std::string(path == paths[1] ? 2000 : 0, '#'));
    }

    /// For each file, `o` if it is as before and `n` if it is saved.
    [[nodiscard]] QString states() const
    {
        QString found;
        for (const std::string& path : paths)
            found += bytesOf({}, path) == *texts.at(path)                    ? 'n'
                     : bytesOf({}, path) == (path == paths[2] ? "" : "#old") ? 'o'
                                                                             : '?';
        return found;
    }

    [[nodiscard]] QStringList hidden() const
    {
        return QDir(scratch.path("")).entryList({".*-*"}, QDir::Files | QDir::Hidden) +
               QDir(scratch.path("sub")).entryList({".*-*"}, QDir::Files | QDir::Hidden);
    }

    /// Returns false if the save ended before that call.
    [[nodiscard]] bool saveAndKillAt(int call) const
    {
        const pid_t child = fork();
        if (child == 0) {
            callsUntilKill = call;
            DiskFiles().save(texts);
            _exit(0);
        }
        int status = 0;
        waitpid(child, &status, 0);
        return WIFSIGNALED(status);
    }

    Scratch scratch;
    std::array<std::string, 3> paths{scratch.write("a.ttl", "#old").toStdString(),
                                     scratch.write("sub/b.ttl", "#old").toStdString(),
                                     scratch.path("sub/c.ttl").toStdString()};
    std::map<std::string, Bytes> texts;
};

} // namespace

// These two take the place of the C library's.
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name,cppcoreguidelines-pro-type-vararg)
extern "C" int rename(const char* from, const char* to) noexcept
{
    countCall();
    return renameat(AT_FDCWD, from, AT_FDCWD, to);
}

extern "C" int fsync(int descriptor)
{
    countCall();
    return static_cast<int>(syscall(SYS_fsync, descriptor));
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name,cppcoreguidelines-pro-type-vararg)

class SavingTest : public QObject {
    Q_OBJECT

private slots:
    void keepsPermissionsAndLinks()
    {
        Scratch scratch;
        const QString real = scratch.write("real.ttl", "old");
        const QString link = scratch.path("link.ttl");
        QVERIFY(QFile::setPermissions(real, QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup));
        const QFile::Permissions permissions = QFile::permissions(real);
        QVERIFY(QFile::link("real.ttl", link));
        DiskFiles().save({{link.toStdString(), bytes("new")}});
        QCOMPARE(readFile(real), "new");
        QVERIFY(QFileInfo(link).isSymLink());
        QCOMPARE(QFile::permissions(real), permissions);
    }

    void losesNothingWhenASaveFails_data()
    {
        QTest::addColumn<int>("size");
        QTest::newRow("within a buffer") << 2000;
        QTest::newRow("large") << 100'000;
    }

    void losesNothingWhenASaveFails()
    {
        QFETCH(int, size);
        Scratch scratch;
        const QString file = scratch.write("a.ttl", "old");
        const std::string path = file.toStdString();
        const Sources sources{.files = {path}, .unsaved = {{path, bytes(std::string(size, '#'))}}};
        DiskFiles disk;
        disk.remember(path);
        const auto save = [&] { return refusalOf([&] { disk.save(sources.unsaved); }); };

        // A limit on the size of files makes a write fail half way, as a full disk does.
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit small{1000, usual.rlim_max};
        std::ignore = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &small);
        const QString full = save();
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY2(full.contains("Cannot write this file: File too large"), qPrintable(full));
        QCOMPARE(QDir(scratch.path("")).entryList(QDir::Files | QDir::Hidden), {"a.ttl"});
        QCOMPARE(readFile(file), "old");

        QFile::setPermissions(file, QFile::ReadOwner);
        QVERIFY(save().contains("a.ttl is read-only"));
        QCOMPARE(readFile(file), "old");

        QFile::setPermissions(file, QFile::ReadOwner | QFile::WriteOwner);
        scratch.write("a.ttl", "odd");
        QVERIFY(save().contains("a.ttl has changed on disk"));
        QCOMPARE(readFile(file), "odd");
        QCOMPARE(disk.unsaved(sources), std::vector{path});
        disk.save(sources.unsaved, std::array{path});
        QVERIFY(disk.unsaved(sources).empty());
    }

    void savesNoFileIfTheDiskFillsUp()
    {
        const Trio trio;
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit small{1000, usual.rlim_max};
        std::ignore = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &small);
        const QString full = refusalOf([&] { DiskFiles().save(trio.texts); });
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY2(full.contains("b.ttl: error: Cannot write this file: File too large"), qPrintable(full));
        QCOMPARE(trio.states(), "ooo");
        QCOMPARE(trio.hidden(), QStringList());
        QFile::setPermissions(trio.scratch.path("a.ttl"), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        DiskFiles().save(trio.texts);
        QCOMPARE(trio.states(), "nnn");
        QCOMPARE(trio.hidden(), QStringList());
        QVERIFY(QFile::permissions(trio.scratch.path("a.ttl")).testFlag(QFile::ExeOwner));
    }

    void savesAllFilesOrNoneAcrossAKill()
    {
        QSet<QString> leftByTheKill;
        for (int call = 1;; ++call) {
            const Trio trio;
            if (!trio.saveAndKillAt(call))
                break;
            const QString left = trio.states();
            leftByTheKill << left;
            Diagnostics warnings;
            std::ignore = loadModel({.files = {trio.paths.at(static_cast<std::size_t>(call % 2))}}, warnings);
            QCOMPARE(trio.states(), left == "ooo" ? "ooo" : "nnn");
            QCOMPARE(
                std::ranges::any_of(warnings, [](const Diagnostic& one) { return one.message.starts_with("A save"); }),
                left != "ooo" && left != "nnn");
            DiskFiles().save(trio.texts);
            QCOMPARE(trio.hidden(), QStringList());
        }
        QCOMPARE(leftByTheKill, (QSet<QString>{"ooo", "noo", "nno", "nnn"}));
    }

    void leavesAFileThatChangedAfterTheKill()
    {
        for (int call = 1;; ++call) {
            Trio trio;
            QVERIFY(trio.saveAndKillAt(call));
            if (trio.states() != "noo")
                continue;
            trio.scratch.write("sub/b.ttl", "#by hand");
            Diagnostics warnings;
            std::ignore = loadModel({.files = {trio.paths[1]}}, warnings);
            QCOMPARE(trio.states(), "n?n");
            QCOMPARE(bytesOf({}, trio.paths[1] + ".unsaved"), *trio.texts.at(trio.paths[1]));
            return;
        }
    }

    void findsTheEditsThatTheFirstReleaseKept()
    {
        Scratch scratch;
        scratch.write("recovery/r.json", QByteArray("{'workspace': '{`format`: 1, `files`: [{`path`: `../a.ttl`}]}', "
                                                    "'edited': [{'file': 0, 'text': 'bmV3', 'seen': 'b2xk'}]}")
                                             .replace('\'', '"')
                                             .replace('`', "\\\""));
        const UnsavedWork found = Recovery(scratch.path("recovery").toStdString()).adopt().value_or(UnsavedWork());
        QCOMPARE(found.seen.size(), 1U);
        QCOMPARE(*found.seen.begin()->second, "old");
        QCOMPARE(*found.workspace.request.sources.unsaved.begin()->second, "new");
    }

    void findsTheEditsOfAKilledProgram()
    {
        Scratch scratch;
        const std::string folder = scratch.path("recovery").toStdString();
        const std::string old = scratch.write("old.ttl", "before").toStdString();
        const std::string fresh = scratch.path("new.ttl").toStdString();
        UnsavedWork work{.seen = {{old, bytes("before")}, {fresh, nullptr}}};
        work.workspace.request.sources = {.files = {old, fresh},
                                          .unsaved = {{old, bytes("\xff")}, {fresh, bytes("n")}}};
        const pid_t child = fork();
        if (child == 0) {
            Recovery recovery(folder);
            recovery.keep(work);
            std::ignore = raise(SIGKILL);
        }
        waitpid(child, nullptr, 0);

        Recovery next(folder);
        const UnsavedWork found = next.adopt().value_or(UnsavedWork());
        QCOMPARE(found.workspace.request.sources.files, work.workspace.request.sources.files);
        QCOMPARE(*found.workspace.request.sources.unsaved.at(old), "\xff");
        QCOMPARE(*found.seen.at(old), "before");
        QVERIFY(!found.seen.at(fresh));
        QVERIFY2(!Recovery(folder).adopt(), "The edits of a running program are its own");
        next.clear();
        QVERIFY(QDir(scratch.path("recovery")).isEmpty());
    }

    void readsFormat1()
    {
        Diagnostics warnings;
        const Workspace workspace = readWorkspace(sample(), warnings);
        const Request& request = workspace.request;
        QCOMPARE(request.sources.files, (std::vector{workspace.repairsFile, workspace.constraintsFile}));
        QVERIFY(workspace.repairsFile.ends_with("/resources/examples/museum.ttl"));
        QVERIFY(request.sources.integrityFiles.at(0).ends_with("/data/house-rules.ttl"));
        QCOMPARE(request.sources.patterns, std::vector<std::string>{"restrictions"});
        QCOMPARE(request.sources.language, "fr");
        QVERIFY(request.reasoning == (Reasoning{Reasoner::Rdfs, false, std::chrono::seconds(60)}));
        QVERIFY(request.as == Mode::Descriptive);
        QCOMPARE(request.classes, std::vector<std::string>{"Work"});
        QCOMPARE(warnings.size(), 3U);
        QVERIFY(review(request).review);
    }

    void keepsUnknownKeysWhenSavedElsewhere()
    {
        Diagnostics warnings;
        const Workspace first = readWorkspace(sample(), warnings);
        Scratch scratch;
        const std::string path = scratch.path("moved.ontogauge").toStdString();
        saveBytes(path, workspaceText(first, path));
        const Workspace second = readWorkspace(path, warnings);
        QVERIFY(second.request.sources == first.request.sources && second.request.reasoning == first.request.reasoning);
        QCOMPARE(second.repairsFile, first.repairsFile);
        const QJsonDocument json = QJsonDocument::fromJson(readFile(QString::fromStdString(path)));
        QVERIFY(json["files"][0]["path"].toString().startsWith("../"));
        QCOMPARE(json["files"][0]["colour"].toString(), "green");
        QCOMPARE(json["options"]["zoom"].toInt(), 2);
        QCOMPARE(json["remarks"]["owner"].toString(), "Régie des œuvres");
    }

    void findsFilesWhoseAccentsAreSpeltOtherwise()
    {
        Scratch scratch;
        scratch.write("mus\u00e9e.ttl", "");
        const QString path =
            scratch.write("w.ontogauge", "{\"format\": 1, \"files\": [{\"path\": \"muse\u0301e.ttl\"}]}");
        Diagnostics warnings;
        QVERIFY(readWorkspace(path.toStdString(), warnings).request.sources.files.front().ends_with("/mus\u00e9e.ttl"));
    }

    void refusesBadWorkspaces_data()
    {
        QTest::addColumn<QString>("json");
        QTest::addColumn<QString>("message");
        const QString start = "{'format': 1, 'files': [{'path': 'a.ttl'}], ";
        QTest::newRow("newer") << "{'format': 2}"
                               << "format 2, from a newer Ontogauge";
        QTest::newRow("no format") << "[]"
                                   << "no format number";
        QTest::newRow("not JSON") << "{'format': 1,\n'files' []}"
                                  << "w.ontogauge:2:";
        QTest::newRow("no files") << "{'format': 1}"
                                  << "no file to check";
        QTest::newRow("bare path") << "{'format': 1, 'files': ['a.ttl']}"
                                   << "must be like";
        QTest::newRow("type") << start + "'patterns': 'subclass'}"
                              << "must be a list";
        QTest::newRow("choice") << start + "'options': {'reasoner': 'elk'}}"
                                << "one of none, rdfs, owl, dl";
    }

    void refusesBadWorkspaces()
    {
        QFETCH(QString, json);
        QFETCH(QString, message);
        Diagnostics warnings;
        const QString said = refusalOf(
            [&] { std::ignore = parseWorkspace("w.ontogauge", json.replace('\'', '"').toStdString(), warnings); });
        QVERIFY2(said.contains(message), qPrintable(said));
    }
};

QTEST_GUILESS_MAIN(SavingTest)
#include "saving_test.moc"
