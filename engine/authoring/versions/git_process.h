#pragma once

#include "engine/authoring/layer.h"
#include "engine/base/job.h"

#include <memory>
#include <optional>
#include <string>
#include <vector>

class QProcess;

namespace ontogauge::authoring {

/// One run of `git`, with no shell. It takes no lock, runs no hook or monitor, and fetches nothing. Only the thread
/// that started it may use it. Each wait throws Cancelled once the job is stopped, and the destructor ends the process.
class GitProcess {
public:
    struct Ending {
        bool succeeded = false;
        std::string output;
        std::string complaint; ///< Git's standard error, in English and on one line.
    };

    /// Throws InputError if git is not installed.
    GitProcess(const std::string& folder, const std::vector<std::string>& arguments, const Job& job);
    GitProcess(const GitProcess&) = delete;
    GitProcess& operator=(const GitProcess&) = delete;
    ~GitProcess();

    void writeLine(const std::string& line);
    /// The next line without its end, or the next `size` bytes. Nothing if git ends first.
    [[nodiscard]] std::optional<std::string> readLine();
    [[nodiscard]] std::optional<std::string> read(std::size_t size);
    /// Closes git's input, and waits for the rest of its output.
    [[nodiscard]] Ending finish();

private:
    /// False if git has ended, so that no more will come.
    bool waitForMore();

    std::unique_ptr<QProcess> m_process;
    Job m_job;
};

/// The parts of git's output, each of which ends in `end`. The last may lack it.
[[nodiscard]] std::vector<std::string> splitOutput(std::string_view output, char end);

} // namespace ontogauge::authoring
