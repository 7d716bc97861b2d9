#include "engine/reasoner/konclude/konclude.h"

#include "engine/base/text.h"

#include <QFile>
#include <QFileInfo>
#include <QProcess>
#include <QStandardPaths>

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <csignal>

namespace ontogauge::reasoner {
namespace {

constexpr const char* programVariable = "ONTOGAUGE_KONCLUDE";
constexpr int pollMilliseconds = 20;

class Crash : public InputError {
public:
    using InputError::InputError;
};

/// A file in memory, which a child process that inherits it can open by `path`.
class MemoryFile {
public:
    explicit MemoryFile(std::string_view text)
    {
        // If a standard stream is closed, the first descriptor may be its number, which the child needs.
        const int first = memfd_create("konclude", MFD_CLOEXEC);
        const int descriptor = fcntl(first, F_DUPFD_CLOEXEC, STDERR_FILENO + 1); // NOLINT(*-vararg)
        close(first);
        if (!m_file.open(descriptor, QIODevice::ReadWrite | QIODevice::Unbuffered, QFile::AutoCloseHandle) ||
            m_file.write(text.data(), std::ssize(text)) != std::ssize(text))
            throw InputError(Text::tr("The files for the DL reasoner cannot be made in memory: %1.")
                                 .with(m_file.errorString().toStdString()));
    }

    [[nodiscard]] int descriptor() const { return m_file.handle(); }
    [[nodiscard]] QString path() const { return "/dev/fd/" + QString::number(descriptor()); }
    [[nodiscard]] std::string text() { return m_file.seek(0) ? m_file.readAll().toStdString() : std::string(); }

private:
    QFile m_file;
};

QStringList arguments(const MemoryFile& request, const MemoryFile& response, bool hasCases)
{
    QStringList all{"owllinkfile", "-i", request.path(), "-o", response.path(), "-w", "2"};
    // Without it, some small ontologies with a union never finish.
    all << "+Konclude.Calculation.Precomputation.ForceFullCompletionGraphConstruction=true";
    // With the cache, it misses what follows for one individual from the cases of another.
    if (hasCases)
        all << "+Konclude.Calculation.Optimization.CompletionGraphCaching=false";
    return all;
}

/// A process whose whole group is killed with it, as Konclude is often started by a script.
class Child : public QProcess {
public:
    explicit Child(std::array<int, 3> inherited)
    {
        setChildProcessModifier([inherited] {
            for (const int descriptor : inherited)
                fcntl(descriptor, F_SETFD, 0); // NOLINT(*-vararg)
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

void Konclude::requireTimeLeft() const
{
    if (std::chrono::duration_cast<std::chrono::seconds>(std::chrono::steady_clock::now() - m_start) >= m_timeLimit)
        throw InputError(
            Text::tr("Konclude, the DL reasoner, did not finish within %n {second|seconds}, so nothing was "
                     "checked. Allow it more time, or use --reasoner owl.",
                     nullptr, m_timeLimit.count())
                .str());
}

DlAnswers Konclude::ask(std::string_view ontology, const DlQuestions& questions, bool hasCases) const
{
    try {
        return askOnce(ontology, questions, hasCases);
    } catch (const Crash&) {
        // Konclude can crash when asked for the instances of an unsatisfiable class, or about an inconsistent ontology.
        // So this classifies first, and asks again without those classes.
        DlAnswers aboutClasses =
            askOnce(ontology, {.onlyConsistency = questions.onlyConsistency, .classes = questions.classes}, hasCases);
        if (!aboutClasses.consistent)
            return aboutClasses;
        DlQuestions fewer = questions;
        for (const Pair pair : aboutClasses.subsumptions)
            if (pair.to == ExprPool::nothing)
                fewer.withoutInstances.insert(pair.from);
        return askOnce(ontology, fewer, hasCases);
    }
}

DlAnswers Konclude::askOnce(std::string_view ontology, const DlQuestions& questions, bool hasCases) const
{
    requireTimeLeft();
    const MemoryFile document(ontology);
    const MemoryFile request(writeRequest(questions, document.path().toStdString()));
    MemoryFile response("");

    Child child({document.descriptor(), request.descriptor(), response.descriptor()});
    child.setStandardInputFile(QProcess::nullDevice());
    child.setStandardOutputFile(QProcess::nullDevice());
    child.setStandardErrorFile(QProcess::nullDevice());
    child.start(QString::fromStdString(m_program), arguments(request, response, hasCases));
    if (!child.waitForStarted())
        throw InputError(Text::tr("Konclude, the DL reasoner, could not be started from %1: %2.")
                             .with(m_program, child.errorString().toStdString()));
    while (!child.waitForFinished(pollMilliseconds) && child.state() != QProcess::NotRunning) {
        m_job.poll();
        requireTimeLeft();
    }
    if (child.exitStatus() == QProcess::CrashExit)
        throw Crash(Text::tr("Konclude, the DL reasoner, crashed, so nothing was checked.").str());
    if (child.exitCode() != 0)
        throw InputError(Text::tr("Konclude, the DL reasoner, failed with exit status %1, so nothing was checked.")
                             .with(child.exitCode()));
    return readResponse(response.text(), questions);
}

} // namespace ontogauge::reasoner
