#include "engine/reasoner/konclude/konclude.h"

#include "engine/base/text.h"

#include <QFile>
#include <QFileInfo>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <sys/prctl.h>
#include <unistd.h>

#include <csignal>

namespace ontogauge::reasoner {
namespace {

constexpr const char* programVariable = "ONTOGAUGE_KONCLUDE";
constexpr int pollMilliseconds = 20;

QStringList arguments(bool hasCases)
{
    QStringList all{"owllinkfile", "-i", "request.xml", "-o", "response.xml", "-w", "2"};
    // Without it, some small ontologies with a union never finish.
    all << "+Konclude.Calculation.Precomputation.ForceFullCompletionGraphConstruction=true";
    // With the cache, it misses what follows for one individual from the cases of another.
    if (hasCases)
        all << "+Konclude.Calculation.Optimization.CompletionGraphCaching=false";
    return all;
}

void writeFile(const QTemporaryDir& folder, std::string_view name, std::string_view text)
{
    QFile file(folder.filePath(QString::fromUtf8(name)));
    if (!folder.isValid() || !file.open(QIODevice::WriteOnly) ||
        file.write(text.data(), std::ssize(text)) != std::ssize(text) || !file.flush())
        throw InputError(Text::tr("The files for the DL reasoner cannot be written to the temporary folder: %1.")
                             .with((folder.isValid() ? file.errorString() : folder.errorString()).toStdString()));
}

/// A process whose whole group is killed with it, as Konclude is often started by a script.
class Child : public QProcess {
public:
    Child()
    {
        setChildProcessModifier([] {
            setpgid(0, 0);
            prctl(PR_SET_PDEATHSIG, SIGKILL); // NOLINT(cppcoreguidelines-pro-type-vararg)
        });
    }
    ~Child() override
    {
        if (state() == NotRunning || processId() <= 0)
            return;
        ::kill(-static_cast<pid_t>(processId()), SIGKILL);
        waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(Child)
};

} // namespace

std::string findKonclude()
{
    const QString chosen = qEnvironmentVariable(programVariable, "");
    if (chosen.contains('/'))
        return QStandardPaths::findExecutable(QFileInfo(chosen).absoluteFilePath()).toStdString();
    return QStandardPaths::findExecutable(chosen.isEmpty() ? "Konclude" : chosen).toStdString();
}

Konclude::Konclude(std::chrono::seconds timeLimit, Job job)
    : m_program(findKonclude()), m_timeLimit(timeLimit), m_job(std::move(job))
{
    if (!m_program.empty())
        return;
    const std::string chosen = qEnvironmentVariable(programVariable).toStdString();
    throw InputError(chosen.empty()
                         ? Text::tr("The DL reasoner needs Konclude, which is not installed. Install the package "
                                    "konclude, or set %1 to the program.")
                               .with(programVariable)
                         : Text::tr("The DL reasoner needs Konclude, but %1 names “%2”, which is not a program.")
                               .with(programVariable, chosen));
}

std::string Konclude::respond(std::string_view ontology, std::string_view request, bool hasCases) const
{
    const QTemporaryDir folder;
    writeFile(folder, ontologyFile, ontology);
    writeFile(folder, "request.xml", request);

    Child child;
    child.setWorkingDirectory(folder.path());
    child.setStandardInputFile(QProcess::nullDevice());
    child.setStandardOutputFile(QProcess::nullDevice());
    child.setStandardErrorFile(QProcess::nullDevice());
    child.start(QString::fromStdString(m_program), arguments(hasCases));
    if (!child.waitForStarted())
        throw InputError(Text::tr("Konclude, the DL reasoner, could not be started from %1: %2.")
                             .with(m_program, child.errorString().toStdString()));
    while (!child.waitForFinished(pollMilliseconds) && child.state() != QProcess::NotRunning) {
        m_job.poll();
        if (std::chrono::duration_cast<std::chrono::seconds>(std::chrono::steady_clock::now() - m_start) >= m_timeLimit)
            throw InputError(Text::tr("Konclude, the DL reasoner, did not finish within %n {second|seconds}, so "
                                      "nothing was checked. Allow it more time, or use --reasoner owl.",
                                      nullptr, m_timeLimit.count())
                                 .str());
    }
    if (child.exitStatus() == QProcess::CrashExit)
        throw KoncludeCrash(Text::tr("Konclude, the DL reasoner, crashed, so nothing was checked.").str());
    if (child.exitCode() != 0)
        throw InputError(Text::tr("Konclude, the DL reasoner, failed with exit status %1, so nothing was checked.")
                             .with(child.exitCode()));
    QFile response(folder.filePath("response.xml"));
    return response.open(QIODevice::ReadOnly) ? response.readAll().toStdString() : std::string();
}

} // namespace ontogauge::reasoner
