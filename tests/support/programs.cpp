#include "tests/support/programs.h"

#include <QJsonDocument>
#include <QProcess>

namespace ontogauge::testing {

QJsonObject Run::json() const
{
    const QJsonDocument document = QJsonDocument::fromJson(out.toUtf8());
    if (!document.isObject())
        throw std::runtime_error("no JSON report: " + err.toStdString());
    return document.object();
}

QString programsFolder()
{
    return PROGRAMS;
}

Run runProgram(const QString& name, const QStringList& arguments, const QString& folder)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(variable);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
    process.start(programsFolder() + '/' + name, arguments);
    if (!process.waitForFinished(300'000) || process.exitStatus() != QProcess::NormalExit)
        throw std::runtime_error(name.toStdString() + ": " + process.errorString().toStdString());
    return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
}

Run runInShell(const QString& line, const QString& folder)
{
    QProcess shell;
    shell.setWorkingDirectory(folder);
    shell.setProcessChannelMode(QProcess::MergedChannels);
    shell.start("bash", {"-e", "-o", "pipefail", "-c", "PATH=$0:$PATH; " + line, programsFolder()});
    if (!shell.waitForFinished(120'000))
        throw std::runtime_error("it hangs: " + line.toStdString());
    return {shell.exitCode(), shell.readAll()};
}

} // namespace ontogauge::testing
