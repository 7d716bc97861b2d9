#pragma once

#include "engine/base/diagnostic.h"
#include "engine/base/job.h"
#include "engine/reasoner/konclude/owllink.h"

#include <chrono>
#include <string>

namespace ontogauge::reasoner {

/// The Konclude program: `$ONTOGAUGE_KONCLUDE`, or the one on the path. Empty if there is none.
[[nodiscard]] std::string findKonclude();

/// Runs Konclude as a child process. All the runs of one object share its time limit. The files that it reads and
/// writes are in memory and have no name in any folder, so none is left behind, however a run ends.
class Konclude {
public:
    /// Throws InputError if there is no such program.
    Konclude(std::chrono::seconds timeLimit, Job job);

    /// Its answers about an ontology in functional syntax. `hasCases` says that they may rest on reasoning by cases,
    /// which needs a slower setting. Throws InputError if it fails or runs out of time; and Cancelled.
    [[nodiscard]] DlAnswers ask(std::string_view ontology, const DlQuestions& questions, bool hasCases) const;

private:
    void requireTimeLeft() const;
    [[nodiscard]] DlAnswers askOnce(std::string_view ontology, const DlQuestions& questions, bool hasCases) const;

    std::string m_program;
    std::chrono::seconds m_timeLimit;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    Job m_job;
};

} // namespace ontogauge::reasoner
