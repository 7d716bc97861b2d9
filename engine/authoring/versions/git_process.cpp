#include "engine/authoring/versions/git_process.h"

#include "engine/base/diagnostic.h"
#include "engine/base/text.h"

#include <QProcess>
#include <QStandardPaths>

namespace ontogauge::authoring {
namespace {

constexpr int gitPollMilliseconds = 20;

/// A git hook that runs us passes on variables such as GIT_DIR, which would lead git to another repository or index.
/// Only those that say where git and its settings are stay.
QProcessEnvironment gitEnvironment()
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const QString& name : environment.keys())
        if (name.startsWith("GIT_") && !name.startsWith("GIT_CONFIG_") && name != "GIT_EXEC_PATH" &&
            name != "GIT_CEILING_DIRECTORIES" && name != "GIT_DISCOVERY_ACROSS_FILESYSTEM")
            environment.remove(name);
    environment.insert("LC_ALL", "C");
    environment.insert("GIT_OPTIONAL_LOCKS", "0");
    environment.insert("GIT_TERMINAL_PROMPT", "0");
    // A partial clone would fetch what it lacks. An older git does not know the first of these.
    environment.insert("GIT_NO_LAZY_FETCH", "1");
    environment.insert("GIT_ALLOW_PROTOCOL", "none");
    return environment;
}

} // namespace

GitProcess::GitProcess(const std::string& folder, const std::vector<std::string>& arguments, const Job& job)
    : m_process(std::make_unique<QProcess>()), m_job{job.stop}
{
    m_job.poll();
    QStringList all{"-C", QString::fromStdString(folder), "--no-pager"};
    for (const char* setting : {"core.fsmonitor=", "core.hooksPath=/dev/null", "log.showSignature=false"})
        all << "-c" << setting;
    for (const std::string& argument : arguments)
        all << QString::fromStdString(argument);
    m_process->setProcessEnvironment(gitEnvironment());
    const QString program = QStandardPaths::findExecutable("git");
    if (!program.isEmpty())
        m_process->start(program, all);
    if (program.isEmpty() || !m_process->waitForStarted())
        throw InputError(Text::tr("Earlier revisions are read with git, which is not installed or cannot be started. "
                                  "Install the package git.")
                             .str());
}

GitProcess::~GitProcess()
{
    if (m_process->state() == QProcess::NotRunning)
        return;
    m_process->kill();
    m_process->waitForFinished();
}

void GitProcess::writeLine(const std::string& line)
{
    m_process->write(QByteArray::fromStdString(line + '\n'));
}

bool GitProcess::waitForMore()
{
    m_job.poll();
    if (m_process->state() == QProcess::NotRunning)
        return false;
    m_process->waitForReadyRead(gitPollMilliseconds);
    return true;
}

std::optional<std::string> GitProcess::readLine()
{
    while (!m_process->canReadLine())
        if (!waitForMore())
            return std::nullopt;
    return m_process->readLine().chopped(1).toStdString();
}

std::optional<std::string> GitProcess::read(std::size_t size)
{
    std::string bytes(size, '\0');
    for (std::size_t filled = 0; filled < size;) {
        const qint64 count = m_process->read(bytes.data() + filled, static_cast<qint64>(size - filled));
        if (count > 0)
            filled += static_cast<std::size_t>(count);
        else if (!waitForMore())
            return std::nullopt;
    }
    return bytes;
}

GitProcess::Ending GitProcess::finish()
{
    m_process->closeWriteChannel();
    while (m_process->state() != QProcess::NotRunning && !m_process->waitForFinished(gitPollMilliseconds))
        m_job.poll();
    return {m_process->exitStatus() == QProcess::NormalExit && m_process->exitCode() == 0,
            m_process->readAllStandardOutput().toStdString(),
            m_process->readAllStandardError().simplified().toStdString()};
}

std::vector<std::string> splitOutput(std::string_view output, char end)
{
    std::vector<std::string> parts;
    while (!output.empty()) {
        const std::string& part = parts.emplace_back(output.substr(0, output.find(end)));
        output.remove_prefix(std::min(part.size() + 1, output.size()));
    }
    return parts;
}

} // namespace ontogauge::authoring
