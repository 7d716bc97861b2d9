// Each page's commands run in order, in a folder with the examples. A command must succeed, unless its line ends in
// "# exit status N". In a `console` block, the lines after a command must be in what it prints.

#include <QtTest>

#include "tests/support/files.h"
#include "tests/support/programs.h"

using namespace ontogauge::testing;

namespace {

struct ShownCommand {
    QString line;
    QStringList output;
};

QStringList manualPages()
{
    QStringList pages{"README.md"};
    for (const QString& name : QDir(projectPath("docs")).entryList({"*.md"}))
        pages << "docs/" + name;
    return pages;
}

std::vector<ShownCommand> commandsOn(const QString& page)
{
    std::vector<ShownCommand> commands;
    QString block;
    for (const QString& line : QString(readFile(projectPath(page))).replace("\\\n", "").split('\n')) {
        if (line.startsWith("```"))
            block = line.mid(3);
        else if (block == "sh" || (block == "console" && line.startsWith("$ ")))
            commands.push_back({block == "sh" ? line : line.mid(2)});
        else if (block == "console" && line.trimmed() != "…")
            commands.back().output << line;
    }
    return commands;
}

/// For a command that would build, install, open a window or need a store: the first of its words that is not known.
QString unknownWordIn(const QString& line)
{
    const QStringList words = line.section(" #", 0, 0).split(' ', Qt::SkipEmptyParts);
    if (words[0] == "./dev")
        return runInShell("./dev help", projectPath(".")).out.contains("./dev " + words[1] + ' ') ? "" : words[1];
    const qsizetype program = words.indexOf("ontogauge-cli");
    for (const QString& word : program < 0 ? QStringList() : words.filter(QRegularExpression("^--")))
        if (!runCli({words[program + 1], "--help"}).out.contains(word + ' '))
            return word;
    return {};
}

QStringList anchorsOf(const QString& path)
{
    QStringList anchors;
    for (QString line : QString(readFile(path)).split('\n').filter(QRegularExpression("^#+ ")))
        anchors << line.remove(QRegularExpression("^#+ |[^\\w -]")).toLower().replace(' ', '-');
    return anchors;
}

} // namespace

class ManualTest : public QObject {
    Q_OBJECT

private slots:
    void runsTheCommands()
    {
        const QRegularExpression cannotRun(R"(^(\./dev|sudo|cmake|ontogauge) |--endpoint)");
        int ran = 0;
        for (const QString& page : manualPages()) {
            const Scratch scratch;
            for (const QFileInfo& example : QDir(projectPath("resources/examples")).entryInfoList(QDir::Files))
                scratch.write(example.fileName(), readFile(example.filePath()));
            for (const ShownCommand& command : commandsOn(page)) {
                if (command.line.contains(cannotRun) || command.line.startsWith("cp -r resources/examples")) {
                    QCOMPARE(unknownWordIn(command.line), "");
                    continue;
                }
                const Run run = runInShell(command.line, scratch.path("."));
                const QByteArray story = (page + ": " + command.line + '\n' + run.out.right(1500)).toUtf8();
                QVERIFY2(run.status == command.line.section("# exit status ", 1).toInt(), story);
                for (const QString& line : command.output)
                    QVERIFY2(run.out.split('\n').contains(line), story + "\nlacks: " + line.toUtf8());
                ++ran;
            }
        }
        QVERIFY(ran >= 20);
    }

    void hasNoBrokenLinks()
    {
        const QString readme = readFile(projectPath("README.md"));
        for (const QString& page : manualPages()) {
            QVERIFY2(page == "README.md" || readme.contains('(' + page + ')'), qPrintable(page));
            const QFileInfo file(projectPath(page));
            const QString text = readFile(file.filePath());
            for (const QRegularExpressionMatch& link :
                 QRegularExpression(R"(\]\((?!http)([^)#]*)#?([^)]*)\))").globalMatch(text)) {
                const QString target =
                    link.captured(1).isEmpty() ? file.filePath() : file.dir().filePath(link.captured(1));
                QVERIFY2(QFile::exists(target) &&
                             (link.captured(2).isEmpty() || anchorsOf(target).contains(link.captured(2))),
                         qPrintable(page + ": " + link.captured()));
            }
        }
    }
};

QTEST_GUILESS_MAIN(ManualTest)
#include "manual_test.moc"
