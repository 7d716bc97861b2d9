// Holds this build to what release 7254baa stored and promised. 7254baa/about.txt says what each file is.

#include <QtTest>

#include "tests/support/files.h"
#include "tests/support/programs.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

QString releasePath(const QString& name)
{
    return projectPath("tests/released/7254baa/" + name);
}

/// A copy of the release's files, which a test may change.
struct ReleasedProject {
    ReleasedProject()
    {
        for (const QString& name : QDir(releasePath("")).entryList(QDir::Files))
            scratch.write(name, readFile(releasePath(name)));
    }

    [[nodiscard]] Run run(const QString& line) const { return runCli(line.split(' '), scratch.path("")); }

    Scratch scratch;
};

/// The paths at which `now` lacks or changes something of `released`. It may have further keys.
QStringList breaksOf(const QJsonValue& released, const QJsonValue& now, const QString& path = "$")
{
    QStringList breaks;
    if (released.isObject() && now.isObject()) {
        for (const QString& key : released.toObject().keys())
            breaks << breaksOf(released[key], now[key], path + '.' + key);
    } else if (released.isArray() && now.isArray() && released.toArray().size() == now.toArray().size()) {
        for (qsizetype i = 0; i < released.toArray().size(); ++i)
            breaks << breaksOf(released[i], now[i], path + '[' + QString::number(i) + ']');
    } else if (released != now) {
        breaks << path;
    }
    return breaks;
}

} // namespace

class ReleasedTest : public QObject {
    Q_OBJECT

private slots:
    void theWorkspaceGivesTheSameReport()
    {
        const Run run = ReleasedProject().run("check museum.ontogauge --format json");
        QCOMPARE(run.status, 0);
        const QJsonObject expected = QJsonDocument::fromJson(readFile(releasePath("expected.json"))).object();
        QVERIFY(!expected["violations"].toArray().isEmpty());
        QCOMPARE(breaksOf(expected, run.json()), QStringList());
    }

    void aLostKeyOrAChangedValueIsABreak()
    {
        const auto json = [](const char* text) { return QJsonDocument::fromJson(text).object(); };
        const QJsonObject released = json(R"({"a": [{"b": 1}], "c": null})");
        QCOMPARE(breaksOf(released, json(R"({"a": [{"b": 1, "new": 2}], "c": null})")), QStringList());
        QCOMPARE(breaksOf(released, json(R"({"a": [{"b": 2}]})")), (QStringList{"$.a[0].b", "$.c"}));
        QCOMPARE(breaksOf(released, json(R"({"a": [], "c": null})")), QStringList{"$.a"});
    }

    void theSheetsAreReadIntoTheAnswers()
    {
        const ReleasedProject project;
        const auto records = [&] { return readFile(project.scratch.path("museum-answers.ttl")).count("a og:Answer"); };
        const qsizetype before = records();
        QCOMPARE(project.run("answers sheet-en.csv museum.ontogauge --output museum-answers.ttl --by en").status, 0);
        QCOMPARE(records() - before, 9);
        QCOMPARE(project.run("answers sheet-fr.csv museum.ontogauge --output museum-answers.ttl --by fr").status, 0);
        QCOMPARE(records() - before, 9 + 7);
        QVERIFY(readFile(project.scratch.path("museum-answers.ttl"))
                    .startsWith(readFile(releasePath("museum-answers.ttl"))));

        const QJsonObject report = project.run("check museum.ontogauge --format json").json();
        QCOMPARE(report["violations"].toArray().size(), 39);
        QCOMPARE(report["waived"].toArray().size(), 4);
    }

    void everyCommandKeepsItsOptions()
    {
        const QStringList lines = QString(readFile(releasePath("options.txt"))).split('\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 8);
        for (const QString& line : lines) {
            const QStringList words = line.split(' ', Qt::SkipEmptyParts);
            const QStringList help = runCli({words.front(), "--help"}).out.split(QRegularExpression("[\\s,]+"));
            for (const QString& option : words.mid(1))
                QVERIFY2(help.contains(option), qPrintable(words.front() + ' ' + option));
        }
    }
};

QTEST_GUILESS_MAIN(ReleasedTest)
#include "released_test.moc"
