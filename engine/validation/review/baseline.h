#pragma once

#include "engine/base/job.h"
#include "engine/validation/check/result.h"

#include <map>

namespace ontogauge::validation {

/// What an earlier JSON report found.
struct Baseline {
    /// A violation, or a clash if it has no constraint.
    struct Finding {
        std::string constraint;
        std::string focus; ///< As the report names it.
        std::string key;   ///< The stable id of a blank focus node or of a clash, if the report has one.
        std::string message;
    };

    std::string path;
    std::vector<Finding> findings;
    std::map<std::string, std::string> titles; ///< By the constraint's id.
    std::map<std::string, Share> classes;      ///< The completeness of each class, by IRI.
    std::map<std::string, Share> branches;     ///< Likewise, of each branch.
    Completeness completeness;
    Diagnostics warnings;
};

/// Throws InputError if the file is anything but a JSON report with its violations.
[[nodiscard]] Baseline readBaseline(const std::string& path, const Job& job = {});

} // namespace ontogauge::validation
