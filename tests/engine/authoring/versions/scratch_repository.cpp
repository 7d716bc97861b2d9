#include "tests/engine/authoring/versions/scratch_repository.h"

#include "tests/support/reviews.h"

#include <QDateTime>
#include <QDirIterator>
#include <QProcess>

namespace ontogauge::testing {

ScratchRepository::ScratchRepository(const QStringList& init)
{
    QDir().mkpath(m_scratch.path("project"));
    git(QStringList{"init", "--initial-branch=main"} + init);
}

QString ScratchRepository::git(const QStringList& arguments) const
{
    QProcessEnvironment environment;
    environment.insert("PATH", qEnvironmentVariable("PATH"));
    environment.insert("GIT_CONFIG_NOSYSTEM", "1");
    for (const QString role : {"GIT_AUTHOR_", "GIT_COMMITTER_"}) {
        environment.insert(role + "NAME", "Ann");
        environment.insert(role + "EMAIL", "ann@example.org");
        environment.insert(role + "DATE", QDate(2024, 1, 1).addDays(m_commits).toString(Qt::ISODate) + "T12:00:00Z");
    }
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(QString::fromStdString(path()));
    process.start("git", arguments);
    if (!process.waitForFinished() || process.exitCode() != 0)
        throw std::runtime_error("git failed: " + process.readAllStandardError().toStdString());
    return QString::fromUtf8(process.readAllStandardOutput()).trimmed();
}

std::string ScratchRepository::write(const QString& name, const QByteArray& content) const
{
    QFileInfo(QString::fromStdString(path(name))).dir().mkpath(".");
    m_scratch.write("project/" + name, content);
    return path(name);
}

std::string ScratchRepository::writeTurtle(const QString& name, const QByteArray& turtle) const
{
    return write(name, prefixes() + '\n' + turtle + '\n');
}

void ScratchRepository::commit(const QString& subject)
{
    ++m_commits;
    git({"add", "--all"});
    git({"commit", "--allow-empty", "--message", subject});
}

std::string ScratchRepository::path(const QString& name) const
{
    return (QDir(m_scratch.path("project")).canonicalPath() + '/' + name).toStdString();
}

std::map<QString, QByteArray> ScratchRepository::snapshot() const
{
    std::map<QString, QByteArray> entries;
    for (QDirIterator all(m_scratch.path(""), QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot,
                          QDirIterator::Subdirectories);
         all.hasNext();) {
        const QFileInfo entry(all.next());
        entries[entry.filePath()] = QByteArray::number(entry.lastModified().toMSecsSinceEpoch()) +
                                    (entry.isFile() ? readFile(entry.filePath()) : QByteArray());
    }
    return entries;
}

} // namespace ontogauge::testing
