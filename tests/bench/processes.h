#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tests/bench/row.h"

namespace ontogauge::testing::bench {

struct Usage {
    double seconds = 0;
    double cpuSeconds = 0;
    double peakBytes = 0;
    int status = 0; ///< The highest exit status, or 128 plus a signal's number.
};

/// The exit status that says that a program is not installed.
inline constexpr int notInstalled = 127;

/// Runs a program with its output thrown away. Each figure is the median of the runs, which end
/// at the first whose status is above 1.
[[nodiscard]] Usage measure(const std::vector<std::string>& command, unsigned runs);

/// Prints a line of figures, without its end.
void printUsage(const std::string& name, const Usage& usage);
/// Measures a peer and prints its line beside `ours`. Returns whether it ran.
bool runPeer(const Peer& peer, const Usage& ours, unsigned runs);

/// Calls `work` in a child process, and returns what it does; nothing if it threw or crashed. A process counts its
/// parent's memory in its own peak, so all that needs memory is done this way.
[[nodiscard]] std::optional<std::string> apart(const std::function<std::string()>& work);

[[nodiscard]] double median(std::vector<double> values);
[[nodiscard]] double secondsOf(const std::function<void()>& work);

/// The share of all cores that is in use while this process sleeps for a moment.
[[nodiscard]] double busyShareOfMachine();

} // namespace ontogauge::testing::bench
