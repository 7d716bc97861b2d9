#include "tests/bench/processes.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <fstream>
#include <numeric>
#include <system_error>
#include <thread>

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace ontogauge::testing::bench {
namespace {

int orThrow(int result, const char* call)
{
    if (result < 0)
        throw std::system_error(errno, std::generic_category(), call);
    return result;
}

Usage runOnce(std::vector<std::string> command)
{
    std::vector<char*> arguments;
    arguments.reserve(command.size() + 1);
    for (std::string& word : command)
        arguments.push_back(word.data());
    arguments.push_back(nullptr);
    int status = 0;
    rusage used{};
    const double seconds = secondsOf([&] {
        const pid_t child = orThrow(fork(), "fork");
        if (child == 0) {
            dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
            dup2(STDOUT_FILENO, STDERR_FILENO);
            execvp(arguments.front(), arguments.data());
            _exit(notInstalled);
        }
        orThrow(wait4(child, &status, 0, &used), "wait4");
    });
    const auto toSeconds = [](timeval time) {
        return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
    };
    return {seconds, toSeconds(used.ru_utime) + toSeconds(used.ru_stime), static_cast<double>(used.ru_maxrss) * 1024,
            WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status)};
}

} // namespace

Usage measure(const std::vector<std::string>& command, unsigned runs)
{
    std::fflush(stdout);
    std::array<std::vector<double>, 3> figures;
    int status = 0;
    for (unsigned run = 0; run < runs && status <= 1; ++run) {
        const Usage usage = runOnce(command);
        figures[0].push_back(usage.seconds);
        figures[1].push_back(usage.cpuSeconds);
        figures[2].push_back(usage.peakBytes);
        status = std::max(status, usage.status);
    }
    return {median(figures[0]), median(figures[1]), median(figures[2]), status};
}

void printUsage(const std::string& name, const Usage& usage)
{
    std::printf("  %-24s %7.3f s %7.3f s CPU %7.0f MB", name.c_str(), usage.seconds, usage.cpuSeconds,
                usage.peakBytes / 1e6);
}

bool runPeer(const Peer& peer, const Usage& ours, unsigned runs)
{
    Usage usage = peer.setUp.empty() ? Usage() : measure(peer.setUp, 1);
    if (usage.status == 0)
        usage = measure(peer.command, peer.slow ? 1 : std::min(runs, ours.seconds < 1 ? runs : 3));
    if (usage.status == notInstalled) {
        std::printf("  %-24s not installed\n", peer.name.c_str());
    } else if (usage.status != 0) {
        std::printf("  %-24s failed with status %d\n", peer.name.c_str(), usage.status);
    } else {
        printUsage(peer.name, usage);
        std::printf("   ours takes %.2f x its time\n", ours.seconds / usage.seconds);
    }
    return usage.status == 0;
}

std::optional<std::string> apart(const std::function<std::string()>& work)
{
    std::fflush(stdout);
    std::array<int, 2> ends{};
    orThrow(pipe(ends.data()), "pipe");
    const pid_t child = orThrow(fork(), "fork");
    if (child == 0) {
        try {
            const std::string text = work();
            std::fflush(stdout);
            _exit(write(ends[1], text.data(), text.size()) == std::ssize(text) ? 0 : 1);
        } catch (const std::exception& error) {
            std::printf("  FAILED: %s\n", error.what());
            std::fflush(stdout);
            _exit(1);
        }
    }
    close(ends[1]);
    std::string text;
    std::array<char, 4096> buffer{};
    for (ssize_t count = 0; (count = read(ends[0], buffer.data(), buffer.size())) > 0;)
        text.append(buffer.data(), static_cast<std::size_t>(count));
    close(ends[0]);
    int status = 0;
    orThrow(waitpid(child, &status, 0), "waitpid");
    return status == 0 ? std::optional(text) : std::nullopt;
}

double busyShareOfMachine()
{
    // The first line of /proc/stat has the ticks of all cores by kind. The fourth and fifth kinds are idle.
    const auto ticks = [] {
        std::ifstream stat("/proc/stat");
        std::string label;
        stat >> label;
        std::array<double, 8> kinds{};
        for (double& kind : kinds)
            stat >> kind;
        return std::pair(std::accumulate(kinds.begin(), kinds.end(), 0.0), kinds[3] + kinds[4]);
    };
    const auto [allBefore, idleBefore] = ticks();
    std::this_thread::sleep_for(std::chrono::milliseconds(200));
    const auto [all, idle] = ticks();
    return all == allBefore ? 0 : 1 - (idle - idleBefore) / (all - allBefore);
}

double median(std::vector<double> values)
{
    std::ranges::sort(values);
    return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

double secondsOf(const std::function<void()>& work)
{
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

} // namespace ontogauge::testing::bench
