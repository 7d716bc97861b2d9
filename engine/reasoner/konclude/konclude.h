#pragma once

#include "engine/base/diagnostic.h"
#include "engine/base/job.h"
#include "engine/reasoner/layer.h"

#include <chrono>
#include <string>

namespace ontogauge::reasoner {

/// The Konclude program: `$ONTOGAUGE_KONCLUDE`, or the one on the path. Empty if there is none.
[[nodiscard]] std::string findKonclude();

class KoncludeCrash : public InputError {
public:
    using InputError::InputError;
};

/// Runs Konclude as a child process. All the runs of one object share its time limit.
class Konclude {
public:
    /// The name by which a request loads the ontology.
    static constexpr const char* ontologyFile = "ontology.ofn";

    /// Throws InputError if there is no such program.
    Konclude(std::chrono::seconds timeLimit, Job job);

    /// Its response to an OWLlink request. `hasCases` says that the answers may rest on reasoning by cases, which
    /// needs a slower setting. Throws InputError if it fails or runs out of time; and Cancelled.
    [[nodiscard]] std::string respond(std::string_view ontology, std::string_view request, bool hasCases) const;

private:
    std::string m_program;
    std::chrono::seconds m_timeLimit;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    Job m_job;
};

} // namespace ontogauge::reasoner
