#pragma once

#include "engine/authoring/versions/version_source.h"
#include "tests/engine/authoring/versions/scratch_repository.h"
#include "tests/support/reviews.h"

#include <QDir>
#include <QScopeGuard>

namespace ontogauge::testing {

inline VersionSource sourceOf(std::vector<std::string> files, std::string revision = {})
{
    VersionSource source;
    source.request.sources.files = std::move(files);
    source.revision = std::move(revision);
    return source;
}

inline Version versionAt(const std::string& revision, std::vector<std::string> files)
{
    const VersionSource source = sourceOf(std::move(files), revision);
    return readOlderVersion(source, source.request.sources);
}

/// The sorted names of a version's classes: in full, or else what follows the last `/`.
inline QString classesOf(const Version& version, bool inFull = false)
{
    QStringList names;
    for (const ClassResult& named : version.review->result->classes)
        if (const QString iri = QString::fromStdString(std::string(version.review->graph().terms().text(named.term)));
            !iri.startsWith("http://www.w3.org/"))
            names << (inFull ? iri : iri.section('/', -1));
    names.sort();
    return names.join(' ');
}

/// Each as "name: message", with the file's name only.
inline QString linesOf(const Diagnostics& diagnostics)
{
    QStringList lines;
    for (const Diagnostic& said : diagnostics)
        lines << QString::fromStdString(said.file).section('/', -1) + ": " + QString::fromStdString(said.message);
    return lines.join('\n');
}

/// Those that are about a file.
inline QString warningsOf(const Version& version)
{
    Diagnostics warnings = version.review->notChecked();
    std::erase_if(warnings, [](const Diagnostic& said) { return said.file.empty(); });
    return linesOf(warnings);
}

inline QString errorOf(const std::function<void()>& act)
{
    try {
        act();
    } catch (const InputError& error) {
        return linesOf(error.errors());
    }
    return "no error";
}

inline QByteArray catalogWith(const QByteArray& iri, const QByteArray& target)
{
    return R"(<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><uri name=")" + iri + R"(" uri=")" + target +
           R"("/></catalog>)";
}

/// Sets an environment variable for as long as the result lives.
[[nodiscard]] inline auto withVariable(const char* name, const std::string& value)
{
    const QByteArray before = qgetenv(name);
    qputenv(name, QByteArray::fromStdString(value));
    return qScopeGuard([=] { before.isEmpty() ? qunsetenv(name) : qputenv(name, before); });
}

/// Makes this the current folder for as long as the result lives.
[[nodiscard]] inline auto withinFolder(const std::string& folder)
{
    const QString before = QDir::currentPath();
    QDir::setCurrent(QString::fromStdString(folder));
    return qScopeGuard([=] { QDir::setCurrent(before); });
}

} // namespace ontogauge::testing
