#pragma once

#include <cstdint>
#include <exception>
#include <functional>
#include <stop_token>
#include <string>

namespace ontogauge::base {

/// Thrown by `Job::poll` once a stop is requested.
struct Cancelled : std::exception {};

/// What a job is doing.
struct JobStage {
    enum class Kind : std::uint8_t {
        Reading,
        Indexing,
        Reasoning,
        Checking,
        AskingStore,
        FetchingFromStore,
        LookingUpIdentifiers,
        ArrangingClasses,
        WritingReport
    };

    /// For a status line, in the current locale.
    [[nodiscard]] std::string text() const;

    Kind kind;
    std::string file; ///< The file being read, for `Reading`.

    bool operator==(const JobStage&) const = default;
};

/// Lets a long operation be cancelled and report its progress. The default does neither.
struct Job {
    std::stop_token stop;
    /// Called on the worker thread with the current stage and the fraction of it done, which is negative if unknown.
    std::function<void(const JobStage& stage, double share)> onProgress;

    /// Throws Cancelled if a stop was requested. Long loops call this every few milliseconds.
    void poll() const
    {
        if (stop.stop_requested())
            throw Cancelled();
    }

    void report(JobStage::Kind stage, double share = -1, const std::string& file = {}) const
    {
        poll();
        if (onProgress)
            onProgress({stage, file}, share);
    }
};

} // namespace ontogauge::base
