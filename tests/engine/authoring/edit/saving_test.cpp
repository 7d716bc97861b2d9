#include <QtTest>

#include "engine/authoring/edit/recovery.h"
#include "tests/engine/authoring/edit/bench.h"

#include <sys/resource.h>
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

} // namespace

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
