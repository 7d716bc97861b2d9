#include "tests/support/files.h"

#include <QDir>

#include <stdexcept>

namespace ontogauge::testing {

QString projectPath(const QString& relative)
{
    return QStringLiteral(PROJECT_ROOT "/") + relative;
}

QString sharedPath(const QString& relative)
{
    const QString path = qEnvironmentVariable("ONTOGAUGE_SHARED", projectPath("../shared")) + '/' + relative;
    return QFile::exists(path) ? path : QString();
}

QStringList museumFiles()
{
    return {projectPath("resources/examples/museum.ttl"), projectPath("resources/examples/museum-constraints.ttl")};
}

QByteArray readFile(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw std::runtime_error("cannot read " + path.toStdString());
    return file.readAll();
}

QString Scratch::write(const QString& name, const QByteArray& content) const
{
    QFileInfo(path(name)).dir().mkpath(".");
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        throw std::runtime_error("cannot write " + file.fileName().toStdString());
    return file.fileName();
}

QStringList Scratch::copy(const QStringList& paths) const
{
    QStringList copies;
    for (const QString& original : paths)
        copies << write(QFileInfo(original).fileName(), readFile(original));
    return copies;
}

} // namespace ontogauge::testing
